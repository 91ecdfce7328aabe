"""The working of a member's or a joint's checks, and the section at the place that governs."""

from collections.abc import Sequence

import numpy as np

from rcstudio.calc.action import result_under
from rcstudio.calc.checks import ratio_text
from rcstudio.calc.frame_checks import FrameChecks
from rcstudio.calc.frame_methods.study import FrameStudy, FrameSubject, Place
from rcstudio.calc.members.bending import STRESSES, as_action
from rcstudio.calc.members.marks import SIGNS, Mark
from rcstudio.calc.members.verdicts import Line
from rcstudio.calc.methods.study import finding
from rcstudio.calc.plates.joint import joint_plate
from rcstudio.calc.plates.plate import Plate
from rcstudio.calc.scope import OF_FRAMES, SCOPE
from rcstudio.calc.words import VERDICTS
from rcstudio.calc.working import Grid, LateWorking, Working
from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project.beam_bars import END, MIDDLE, START
from rcstudio.project.item import Item
from rcstudio.units import FORCE, LENGTH, MOMENT, raw_amount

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
    """With nothing selected, it is of the member or joint that governs the frame."""
    made, checks, topic = FrameStudy(), subject.checks, subject.chosen.topic
    assert checks
    made.ratios, made.place = checks.governing(), checks.obstacle or _PICK
    picked = checks.lines_of(subject.chosen)
    if not picked and made.ratios:
        picked, topic = checks.lines_of(_of_frame(made, made.ratios)), ""
    picked = [each for each in picked if each[1]]
    if not picked:
        with made.working.part(None):
            raise ProjectError(checks.obstacle or _PICK)
        return made
    item, lines = made.checked = max(picked, key=lambda each: each[1][0].urgency)
    shown = [line for line in lines if line.topic.title.template == topic] or lines
    line = made.line = shown[0]
    made.place = place_of(checks, item, line)
    if not made.findings:
        check = line.check(item)
        title = Message("{item}: {check}", item=item.label, check=check.title)
        verdict = Message("{ratio} {verdict}", ratio=ratio_text(line.ratio), verdict=VERDICTS[check.verdict])
        made.findings.append(finding(title, verdict))
        made.conclusions.append(check.note)
    made.table = _forces_table(line)

    def write_all(working: Working) -> None:
        for each in shown:
            write(each, working, item.label)
        with working.part(Message("Design forces")):
            if grid := design_forces(checks, line, working):
                working.add(grid)
        with working.part(SCOPE):
            working.say(OF_FRAMES[checks.result.basis])

    made.working = LateWorking(write_all)
    return made


def _of_frame(made: FrameStudy, governing: Sequence[tuple[Item, Line]]) -> Item:
    """Returns the member or joint with the largest ratio."""
    item, worst = max(governing, key=lambda each: (each[1].ratio is not None, each[1].urgency))
    if worst.ratio is not None:
        made.findings.append(finding(Message("Largest ratio"), f"{ratio_text(worst.ratio)} ({item.label})"))
    made.findings.append(
        Message(
            "{failing} of {count} members and joints fail",
            failing=sum(line.fails for _, line in governing),
            count=len(governing),
        )
    )
    if unchecked := sum(line.ratio is None for _, line in governing):
        made.findings.append(finding(Message("Not wholly checked"), str(unchecked)))
    return item


def write(line: Line, working: Working, owner: str = "") -> None:
    with working.part(Message("{item}: {check}", item=owner, check=line.title) if owner else line.title):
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
    return _forces_table(line)


def _forces_table(line: Line) -> Grid | None:
    if not (group := line.group):
        return None
    N, Q, M, QE = (each[:, line.run] for each in (group.N, group.Q, group.M, group.QE))
    largest_N = N[np.arange(len(N)), np.abs(N).argmax(axis=1)]
    columns = M[:, 0], M.max(axis=1), M.min(axis=1), M[:, -1], *np.abs([Q, QE]).max(axis=2), largest_N
    return Grid(_FORCES, list(zip(group.names, *np.array(columns).tolist(), strict=True)))


def place_of(checks: FrameChecks, item: Item, line: Line) -> Place | Plate | Message:
    group, criterion = line.group, line.criterion
    assert checks.checker
    runs = checks.checker.runs
    if not group:
        meeting = next(each for each in checks.checker.joints if each.node in item.nodes)
        return joint_plate(meeting, runs, checks.sections)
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
    N, moment, Q = (float(each[at, line.run, station]) for each in (group.N, group.M, group.Q))
    action = as_action(N, moment, Q, group.terms[at])
    title = Message(
        "{mark}, {distance} from the start's face, {case}",
        mark=group.mark, distance=raw_amount(float(x[at, station]), LENGTH), case=group.names[at],
    )  # fmt: skip
    run, members = int(group.runs[line.run]), item.members
    along = float(x[at, station] + runs.faces[run, 0])
    starts = runs.offsets[runs.chains[run]]
    index = max(int(starts.searchsorted(along)) - 1, 0)
    cut = members[index], (along - float(starts[index])) / checks.result.frame.length(members[index])
    return Place(group.mark, members[0], group.names[at], title, result_under(mark.models[zone], action, Item()), cut)
