"""What lies outside every check. It has no line among them, so it is said wherever they are summed up."""

from rcstudio.messages import Message
from rcstudio.project.model import Basis, Project

SCOPE = Message("Scope")
OF_FRAMES: dict[Basis, Message] = {
    "aij": Message(
        "Outside a frame's checks: anything out of its plane, bars within an inner joint, laps, hooks at corners, "
        "the bond and anchorage of column bars, anchorage at a hinge, joints at a footing, deflection and crack width."
    ),
    "1931": Message(
        "Outside a frame's checks: anything out of its plane, joints, anchorage, laps, the required horizontal "
        "capacity, deflection and crack width."
    ),
}
OF_BRIDGES = Message(
    "Outside a bridge's checks: bending in plan, the legs under loads across the bridge, torsion, skew, the deck's "
    "bending from the girders' unequal deflection, bent-up bars, anchorage, piers and foundations."
)
OF_PORTALS = Message(
    "Outside a portal's checks: earth pressure, earthquake, temperature, uneven loads, anchorage and foundations."
)


def outside_the_checks(project: Project) -> list[Message]:
    parts = (project.frames, OF_FRAMES[project.basis]), (project.portals, OF_PORTALS), (project.bridges, OF_BRIDGES)
    return [message for present, message in parts if present]
