"""What a study asks to have drawn, as data."""

from collections.abc import Sequence
from typing import TypeAlias

from rcstudio.calc.checks import Check
from rcstudio.calc.frame import FrameResult
from rcstudio.mechanics.arrays import Floats
from rcstudio.messages import Message
from rcstudio.project.bridges import Bridge
from rcstudio.project.model import Frame, Portal
from rcstudio.records import record
from rcstudio.units import Kind


@record
class PortalOutline:
    portal: Portal
    slab: float  # whole thicknesses
    leg: float
    haunch: tuple[float, float] = (0.0, 0.0)  # depth, and length from the face
    hinged: bool = False
    editable: bool = False
    title: Message | None = None
    notes: Sequence[Message] = ()


@record
class SolvedFrame:
    result: FrameResult
    case: str


@record(eq=False)
class InfluenceScene:
    frame: Frame
    points: Floats  # (place, x or y) along the deck
    ordinates: Floats
    kind: Kind
    axles: Sequence[tuple[float, float]]  # x, and the load in N
    first: float  # the first axle, from the deck's left end
    cut: tuple[str, float] | str  # a member and a share of its length, or a supported node
    title: Message
    effect: int = 2  # as in `Probe`, but the one that is drawn
    turned: bool = False  # the first axle is on the right
    trailing: tuple[float, float] | None = None  # the stretch of x under the load that follows

    @property
    def offsets(self) -> list[float]:
        """Of the axles from the first, towards the right."""
        return [x - self.axles[0][0] for x, _ in self.axles]


@record
class CrossSection:
    bridge: Bridge
    slab: float
    depth: float
    web: float
    girders: Sequence[float]  # from the left edge
    chosen: int
    vehicles: Sequence[tuple[float, float]]  # centre and width
    wheels: Sequence[tuple[float, float]]  # place, and the chosen girder's share
    shares: tuple[Floats, Floats]  # the chosen girder's share of a load at each place
    title: Message
    strip: float | None = None  # the middle of the strip of a slab that is checked


@record
class CheckList:
    checks: Sequence[Check]
    topic: str  # of the one that is selected


Scene: TypeAlias = PortalOutline | SolvedFrame | InfluenceScene | CrossSection | CheckList
