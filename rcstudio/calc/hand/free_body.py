"""A joint or a member cut free, with every force on it. In N and mm; points and forces are complex, with y upwards."""

import numpy as np

from rcstudio.calc.case import TO_STANDARD, CaseResult, loading_of
from rcstudio.calc.frame_model import FrameModel
from rcstudio.messages import Message
from rcstudio.records import record

_MOST_LOADS = 6  # more are drawn as their resultant


@record
class Acting:
    name: Message
    at: complex  # from the joint, or from the member's start
    force: complex
    moment: float = 0.0  # anticlockwise
    cut: complex | None = None  # for a cut member: the direction out of the body

    @property
    def about_origin(self) -> float:
        return self.moment + (self.at.conjugate() * self.force).imag


@record
class FreeBody:
    name: str
    span: complex  # zero for a joint
    acting: list[Acting]


def _on_member(model: FrameModel, result: CaseResult, member: int, end: int) -> tuple[complex, complex, float]:
    """The member's direction, and the force and the moment that the node puts on this end of it."""
    along, sign = complex(*model.skeleton.directions[member]), -1 if end else 1
    N, Q, M = (result.end_forces[member, :, end] / TO_STANDARD).tolist()
    return along, sign * complex(N, Q) * along, -sign * M


def joint_body(model: FrameModel, result: CaseResult, name: str) -> FreeBody:
    node, names, acting = model.node_index[name], list(model.frame.members), []
    for member, end in np.argwhere(model.skeleton.ends == node).tolist():
        along, force, moment = _on_member(model, result, member, end)
        acting.append(
            Acting(Message("Member {name}", name=names[member]), 0j, -force, -moment, -along if end else along)
        )
    for title, (Fx, Fy, Mz) in (
        (Message("Load"), loading_of(result).nodal[0, node].tolist()),
        (Message("Reaction"), (result.reactions[node] / TO_STANDARD).tolist()),
    ):
        acting += [Acting(title, 0j, complex(Fx, Fy), Mz)] if Fx or Fy or Mz else []
    return FreeBody(name, 0j, acting)


def member_body(model: FrameModel, result: CaseResult, name: str) -> FreeBody:
    index, loading, member = model.member_index[name], loading_of(result), model.frame.members[name]
    length, acting = float(model.skeleton.lengths[index]), []
    for end, node in enumerate((member.start, member.end)):
        along, force, moment = _on_member(model, result, index, end)
        acting.append(
            Acting(Message("End at {node}", node=node), end * length * along, force, moment, along if end else -along)
        )
    lines, points = loading.lines, loading.points
    spread = [
        (place, complex(*intensity) * (end - start) / 2)
        for (start, end), pair in zip(
            lines.reach[lines.member == index].tolist(), lines.intensity[lines.member == index].tolist(), strict=True
        )
        for place, intensity in zip(((2 * start + end) / 3, (start + 2 * end) / 3), pair, strict=True)
    ]
    single = [
        (at, complex(*force))
        for at, force in zip(
            points.at[points.member == index].tolist(), points.force[points.member == index].tolist(), strict=True
        )
    ]
    together: dict[float, complex] = {}
    for at, force in single:
        together[at] = together.get(at, 0j) + force
    if len(together) > _MOST_LOADS:
        acting.append(_resultant(Message("Point loads"), single, along, length))
    else:
        acting += [Acting(Message("Point load"), at * along, force * along) for at, force in together.items()]
    acting += [_resultant(Message("Distributed loads"), spread, along, length)] if spread else []
    return FreeBody(name, length * along, acting)


def _resultant(title: Message, forces: list[tuple[float, complex]], along: complex, length: float) -> Acting:
    """At its line of action if that crosses the member, and otherwise at the middle with a couple."""
    total, moment = sum(force for _, force in forces), sum(at * force.imag for at, force in forces)
    crosses = abs(total.imag) > 1e-9 and 0 <= moment / total.imag <= length
    at = moment / total.imag if crosses else length / 2
    return Acting(title, at * along, total * along, 0.0 if crosses else moment - at * total.imag)
