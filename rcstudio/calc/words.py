"""What the keys of the model are called when they are shown."""

from rcstudio.calc.checks import Verdict
from rcstudio.messages import Message
from rcstudio.project.bridges import BridgeKind
from rcstudio.project.loadings import ENVELOPES
from rcstudio.project.model import Basis, CaseKind, Direction, Role, Support, Term

BASES: dict[Basis, Message] = {"aij": Message("AIJ (present day)"), "1931": Message("1931 (pre-war)")}
ROLES: dict[Role, Message] = {"beam": Message("Beam"), "column": Message("Column")}
TERMS: dict[Term, Message] = {
    "long": Message("Long term"),
    "short": Message("Short term"),
    "earthquake": Message("Earthquake"),
}
SUPPORTS: dict[Support, Message] = {"fixed": Message("Fixed"), "pin": Message("Pin"), "roller": Message("Roller")}
DIRECTIONS: dict[Direction, Message] = {
    "down": Message("Down"),
    "right": Message("Right"),
    "normal": Message("Normal"),
}
CASE_KINDS: dict[CaseKind, Message] = {
    "dead": Message("Dead"),
    "live": Message("Live"),
    "seismic": Message("Seismic"),
    "wind": Message("Wind"),
    "snow": Message("Snow"),
    "temperature": Message("Temperature"),
    "shrinkage": Message("Shrinkage"),
    "settlement": Message("Settlement"),
    "other": Message("Other"),
}
VERDICTS = {Verdict.OK: Message("OK"), Verdict.NG: Message("NG"), Verdict.NOT_CHECKED: Message("Not checked")}
SWITCHES = {
    "slab_width": Message("Slab's cooperating width"),
    "axial": Message("Axial deformation"),
    "shear": Message("Shear deformation"),
    "rigid_zones": Message("Rigid joint zones"),
    "rigid_floors": Message("Rigid floors"),
    "springs": Message("Spring supports"),
}
ENVELOPE_TITLES = dict(
    zip(
        ENVELOPES,
        (Message("Envelope, long term"), Message("Envelope, short term"), Message("Envelope of all")),
        strict=True,
    )
)
BRIDGE_KINDS: dict[BridgeKind, Message] = {
    "slab": Message("Slab bridge"),
    "girder": Message("T-girder bridge"),
    "portal": Message("Portal bridge"),
}
