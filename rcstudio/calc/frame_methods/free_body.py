"""The selected joint or member in equilibrium."""

from rcstudio.calc.frame_methods.study import FrameStudy, FrameSubject
from rcstudio.calc.hand.free_body import joint_body, member_body
from rcstudio.calc.working import Grid
from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.units import FORCE, LENGTH, MOMENT

_COLUMNS = (
    (Message("Acting"), None),
    ("x", LENGTH),
    ("y", LENGTH),
    ("Fx", FORCE),
    ("Fy", FORCE),
    ("Mz", MOMENT),
    (Message("About the origin"), MOMENT),
)


def study(subject: FrameSubject) -> FrameStudy:
    made, chosen = FrameStudy(), subject.chosen
    with made.working.part(Message("Free body")):
        model, solved = subject.model, subject.solved()
        if len(chosen.members) == 1:
            body = member_body(model, solved, chosen.members[0])
        elif len(chosen.nodes) == 1:
            body = joint_body(model, solved, chosen.nodes[0])
        else:
            raise ProjectError(Message("Click a joint or a member."))
        made.beside = body
        force, moment = sum(each.force for each in body.acting), sum(each.about_origin for each in body.acting)
        rows = [
            (each.name, each.at.real, each.at.imag, each.force.real, each.force.imag, each.moment, each.about_origin)
            for each in body.acting
        ]
        made.tabulate(Grid(_COLUMNS, [*rows, (Message("Sum"), None, None, force.real, force.imag, None, moment)]))
        made.working.say(
            Message("x is to the right and y up, from the joint or the member's start. Moments are anticlockwise.")
        )
        for name, value, kind in (("ΣFx", force.real, FORCE), ("ΣFy", force.imag, FORCE), ("ΣM", moment, MOMENT)):
            made.find(name, value, kind)
    return made
