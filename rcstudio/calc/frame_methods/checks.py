"""The working of a member's or a joint's checks, and the section at the place that governs."""

import numpy as np

from rcstudio.calc.action import result_under
from rcstudio.calc.checks import Verdict, ratio_text
from rcstudio.calc.frame_checks import FrameChecks
from rcstudio.calc.frame_methods.study import FrameStudy, FrameSubject, Place
from rcstudio.calc.members.bending import STRESSES
from rcstudio.calc.members.marks import SIGNS, Mark
from rcstudio.calc.members.verdicts import Line
from rcstudio.calc.methods.study import finding
from rcstudio.calc.working import Grid, Working
from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project.beam_bars import END, MIDDLE, START
from rcstudio.project.item import Item
from rcstudio.project.model import Action
from rcstudio.units import FORCE, KN, KNM, LENGTH, MOMENT, raw_amount

_PICK = Message("Click a member or a joint to see its checks.")
_FORCES = (
    (Message("Combination"), None),
    (Message("M start"), MOMENT),
    (Message("M max"), MOMENT),
    (Message("M min"), MOMENT),
    (Message("M end"), MOMENT),
    ("Q", FORCE),
    ("QE", FORCE),
    ("N", FORCE),
)


def study(subject: FrameSubject) -> FrameStudy:
    made, checks = FrameStudy(), subject.checks
    assert checks
    made.ratios, made.place = checks.governing(), checks.obstacle or _PICK
    picked = checks.lines_of(subject.chosen)
    if not picked:
        _of_frame(made, checks)
        return made
    item, lines = picked[0]
    lines.sort(key=lambda line: line.topic.title.template != subject.chosen.topic)
    for line in lines[:1]:
        made.findings += [
            finding(Message("{item}: {check}", item=item.label, check=line.title), ratio_text(line.ratio))
        ]
        made.conclusions += [line.check(item).note]
        made.place = place_of(checks, item, line)
    for line in lines if not subject.chosen.topic else lines[:1]:
        write(line, made.working)
    with made.working.part(Message("Design forces")):
        if lines and (grid := design_forces(checks, lines[0], made.working)):
            made.tabulate(grid)
    return made


def _of_frame(made: FrameStudy, checks: FrameChecks) -> None:
    governing = checks.governing()
    with made.working.part(None):
        if checks.obstacle:
            raise ProjectError(checks.obstacle)
        made.working.say(_PICK)
    if not governing:
        return
    item, worst = max(governing, key=lambda each: (each[1].ratio is not None, each[1].urgency))
    verdicts = [line.check(item).verdict for _, line in governing]
    made.findings += [
        finding(Message("Largest ratio"), f"{ratio_text(worst.ratio)} ({item.label})"),
        finding(Message("Failing"), str(verdicts.count(Verdict.NG))),
        finding(Message("Not wholly checked"), str(verdicts.count(Verdict.NOT_CHECKED))),
    ]


def write(line: Line, working: Working) -> None:
    with working.part(line.title):
        if line.why:
            raise ProjectError(line.why)
        line.show(working)
        if line.fails:
            working.say(line.topic.cure)


def design_forces(checks: FrameChecks, line: Line, working: Working) -> Grid | None:
    if not (group := line.group):
        return None
    if checks.result.frame.design.faces:
        working.say(Message("End moments are those of the node, but for the earthquake's part, which is at the face."))
    else:
        working.say(Message("End moments are those of the node."))
    working.state(Message("Clear length"), "l", float(group.x[0, line.run, -1]), LENGTH)
    rows = [
        (name, M[0], M.max(), M.min(), M[-1], np.abs(Q).max(), np.abs(QE).max(), N[np.abs(N).argmax()])
        for name, N, Q, M, QE in zip(
            group.names, *(each[:, line.run] for each in (group.N, group.Q, group.M, group.QE)), strict=True
        )
    ]
    return Grid(_FORCES, [(name, *map(float, values)) for name, *values in rows])


def place_of(checks: FrameChecks, item: Item, line: Line) -> Place | Message:
    group, criterion = line.group, line.criterion
    if not group or not checks.checker:
        return Message("The working of a joint's checks is on the Working tab.")
    if not isinstance(mark := checks.checker.marks[group], Mark):
        return mark
    zone, face = (min(criterion.zone, 3), criterion.face) if criterion else (MIDDLE, None)
    M, x = group.M[:, line.run], group.x[:, line.run]
    size = np.abs(M) if face is None else M * SIGNS[face]
    if line.topic.check == "shear" and not group.column:
        size = np.abs(group.Q[:, line.run])
    elif zone in (START, END):
        size = np.where(np.arange(M.shape[1]) == (M.shape[1] - 1) * zone // 2, size, -np.inf)
    elif not group.column:
        size = np.where(np.abs(x / x[:, -1:] - 0.5) <= 0.25, size, -np.inf)
    at = group.names.index(line.combination) if line.combination else int(size.max(axis=1).argmax())
    station = int(size[at].argmax())
    if criterion and line.topic is STRESSES:
        station = int(np.abs(M[at] - criterion.inputs["M"][line.instance]).argmin())
    else:
        share = x[at, station] / x[at, -1]
        zone = START if share < 0.25 else END if share > 0.75 else MIDDLE
    N, Q = (float(each[at, line.run, station]) / KN for each in (group.N, group.Q))
    action = Action(round(N, 9) + 0.0, round(float(M[at, station]) / KNM, 9) + 0.0, round(Q, 9) + 0.0, group.terms[at])
    title = Message(
        "{mark}, {distance} from the start's face, {case}",
        mark=group.mark, distance=raw_amount(float(x[at, station]), LENGTH), case=group.names[at],
    )  # fmt: skip
    return Place(group.mark, item.members[0], group.names[at], title, result_under(mark.models[zone], action, Item()))
