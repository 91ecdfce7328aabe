"""The checks of members and joints."""

from collections.abc import Sequence

from rcstudio.calc.checks import overall
from rcstudio.calc.frame_checks import FrameChecks
from rcstudio.calc.frame_methods.checks import design_forces, write
from rcstudio.calc.members.verdicts import Line
from rcstudio.calc.words import VERDICTS
from rcstudio.calc.working import Working
from rcstudio.messages import Message, tr
from rcstudio.project.descriptions import described
from rcstudio.project.item import Item
from rcstudio.report import tables
from rcstudio.report.chapters.frames import draw, each_frame
from rcstudio.report.manuscript import Manuscript
from rcstudio.report.tables import Cell, Column

_KINDS = {
    "bending": Message("Bending"),
    "axial": Message("Axial force"),
    "shear": Message("Shear"),
    "bond": Message("Bond"),
    "anchorage": Message("Anchorage"),
    "joint": Message("Joints"),
    "detailing": Message("Detailing"),
}
_Checked = Sequence[tuple[Item, list[Line]]]


def _name(item: Item) -> str:
    return " + ".join(item.members or item.nodes)


def _overview(text: Manuscript, checks: FrameChecks, checked: _Checked) -> None:
    kinds = [kind for kind in _KINDS if any(line.topic.check == kind for _, lines in checked for line in lines)]

    def row(item: Item, lines: list[Line]) -> list[Cell]:
        of_kinds = ([line for line in lines if line.topic.check == kind and line.ratio is not None] for kind in kinds)
        worst = [max(each, key=lambda line: line.ratio or 0).check(item) if each else None for each in of_kinds]
        mark = checks.result.frame.members[item.members[0]].section if item.members else ""
        return [_name(item), mark, *worst, VERDICTS[overall(line.check(item) for line in lines)]]

    titles = [Message("Item"), Message("Mark"), *(_KINDS[kind] for kind in kinds), Message("Verdict")]
    text.rows(list(map(Column, titles)), (row(*each) for each in checked), tr("The largest ratio of each kind"))


def _in_detail(text: Manuscript, checks: FrameChecks, checked: _Checked) -> None:
    """The worst instance of each check, and then the working that the depth asks for."""
    worst: dict[object, tuple[Item, Line]] = {}
    for item, line in ((item, line) for item, lines in checked for line in lines):
        if line.topic not in worst or line.urgency > worst[line.topic][1].urgency:
            worst[line.topic] = item, line
    text.table(tables.checks_table([line.check(item) for item, line in worst.values()]))
    for item, lines in checked if text.depth != "summary" else ():
        governing = [line for line in lines if worst[line.topic][1] is line]
        if text.depth == "all":
            # Detailing is the same for every member of a mark.
            shown = [line for line in lines if line.topic.check != "detailing" or line.fails or line in governing]
        else:
            shown = [line for line in governing if line.topic.check != "detailing" or line.fails]
        shown, working = [line for line in shown if line.ratio is not None], Working()
        if shown and shown[0].group:
            with working.part(Message("{item}: {check}", item=_name(item), check=Message("Design forces"))):
                if grid := design_forces(checks, shown[0], working):
                    working.add(grid)
        for line in shown:
            write(line, working, _name(item))
        text.working(working)


def members(text: Manuscript) -> None:
    for result in each_frame(text):
        checks = text.results.members[result.item.name]
        text.say(checks.obstacle or "")
        if not (checked := checks.lines_of(Item(members=tuple(result.frame.members)))):
            continue
        draw(text, result.item, "checks")
        _overview(text, checks, checked)
        for mark in (name for name in text.results.project.sections if name in checks.sections):
            text.heading(3, tr("Mark {name}", name=mark))
            text.say(described(checks.sections[mark]))
            _in_detail(
                text, checks, [each for each in checked if result.frame.members[each[0].members[0]].section == mark]
            )


def joints(text: Manuscript) -> None:
    for name, checks in text.results.members.items():
        text.heading(2, tr("Frame {name}", name=name))
        if checked := checks.lines_of(Item(nodes=tuple(checks.result.frame.nodes))):
            _overview(text, checks, checked)
            _in_detail(text, checks, checked)
