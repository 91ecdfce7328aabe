"""The checks of members and joints."""

from collections.abc import Sequence

from rcstudio.calc.checks import Verdict, overall
from rcstudio.calc.frame_checks import FrameChecks
from rcstudio.calc.frame_methods.checks import design_forces, write
from rcstudio.calc.members.verdicts import Line
from rcstudio.calc.words import VERDICTS
from rcstudio.calc.working import Working
from rcstudio.messages import Message, tr
from rcstudio.project.descriptions import described
from rcstudio.project.item import Item
from rcstudio.report import tables
from rcstudio.report.chapters.frames import each_frame
from rcstudio.report.chapters.inputs import draw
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
_MOST_WORKED = 80  # members, or joints, of one frame
_Checked = Sequence[tuple[Item, list[Line]]]


def _name(item: Item) -> str:
    return " + ".join(item.members or item.nodes)


def _order(line: Line) -> tuple[int, bool, bool, str]:
    """By kind and then the long term first, whatever the ratios."""
    kind = line.topic.kind if line.topic.kind in _KINDS else "detailing"
    group, name = line.group, line.combination
    lasting = bool(group and name and group.terms[group.names.index(name)] == "long")
    return list(_KINDS).index(kind), not lasting, not name, line.topic.title.template


def _urgency(line: Line) -> tuple[float, ...]:
    """Rounded, so that the first of two mirrored members governs every check."""
    return tuple(round(each, 9) for each in line.urgency)


def _overview(text: Manuscript, checks: FrameChecks, checked: _Checked) -> None:
    kinds = [kind for kind in _KINDS if any(line.topic.kind == kind for _, lines in checked for line in lines)]

    def worst(item: Item, lines: list[Line], kind: str) -> Cell:
        """A detailing rule that is just met has a ratio of 1, which says nothing of strength."""
        of_kind = [line for line in lines if line.topic.kind == kind and line.ratio is not None]
        if not (line := max(of_kind, key=lambda each: each.ratio or 0, default=None)):
            return None
        return VERDICTS[Verdict.OK] if kind == "detailing" and not line.fails else line.check(item)

    def row(item: Item, lines: list[Line]) -> list[Cell]:
        mark = checks.result.frame.members[item.members[0]].section if item.members else ""
        verdict = VERDICTS[overall(line.check(item) for line in lines)]
        return [_name(item), mark, *(worst(item, lines, kind) for kind in kinds), verdict]

    titles = [Message("Item"), Message("Mark"), *(_KINDS[kind] for kind in kinds), Message("Verdict")]
    text.rows(list(map(Column, titles)), (row(*each) for each in checked), tr("The largest ratio of each kind"))


def _in_detail(text: Manuscript, checks: FrameChecks, checked: _Checked, *, every: bool) -> None:
    """The worst instance of each check, and then its working, or that of `every` instance."""
    worst: dict[object, tuple[Item, Line]] = {}
    for item, line in ((item, line) for item, lines in checked for line in lines):
        if line.topic not in worst or _urgency(line) > _urgency(worst[line.topic][1]):
            worst[line.topic] = item, line
    ordered = sorted(worst.values(), key=lambda each: _order(each[1]))
    text.table(tables.checks_table([line.check(item) for item, line in ordered]))

    def is_worked(line: Line) -> bool:
        """Detailing is the same for every member of a mark."""
        governs, detailing = worst[line.topic][1] is line, line.topic.check == "detailing"
        if every:
            return governs or line.fails or not detailing
        return governs and (line.fails or not detailing)

    for item, lines in checked if text.depth != "summary" else ():
        shown = sorted((line for line in lines if line.ratio is not None and is_worked(line)), key=_order)
        working = Working()
        if shown and shown[0].group:
            with working.part(Message("{item}: {check}", item=_name(item), check=Message("Design forces"))):
                if grid := design_forces(checks, shown[0], working):
                    working.add(grid)
        for line in shown:
            write(line, working, _name(item))
        text.working(working)


def _works_every(text: Manuscript, checked: _Checked) -> bool:
    """Says so, if all the working is wanted but would run to thousands of pages."""
    if text.depth == "all" and len(checked) > _MOST_WORKED:
        text.say(tr("There are more than {count}, so only the governing ones are worked.", count=_MOST_WORKED))
    return text.depth == "all" and len(checked) <= _MOST_WORKED


def members(text: Manuscript) -> None:
    for result in each_frame(text):
        checks = text.results.members[result.item.name]
        text.say(checks.obstacle or "")
        if not (checked := checks.lines_of(Item(members=tuple(result.frame.members)))):
            continue
        draw(text, result.item, "checks")
        _overview(text, checks, checked)
        every = _works_every(text, checked)
        for mark in (name for name in text.results.project.sections if name in checks.sections):
            text.heading(3, tr("Mark {name}", name=mark))
            text.say(described(checks.sections[mark]))
            own = [(item, lines) for item, lines in checked if result.frame.members[item.members[0]].section == mark]
            _in_detail(text, checks, own, every=every)


def joints(text: Manuscript) -> None:
    for name, checks in text.results.members.items():
        text.heading(2, tr("Frame {name}", name=name))
        if checked := checks.lines_of(Item(nodes=tuple(checks.result.frame.nodes))):
            _overview(text, checks, checked)
            _in_detail(text, checks, checked, every=_works_every(text, checked))
