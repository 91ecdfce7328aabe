"""The checks of a portal or a bridge: for each part and rule, the place that governs, with its working."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial

from rcstudio.calc.checks import Check, exceeds, or_why_not
from rcstudio.calc.members.verdicts import Line
from rcstudio.calc.working import Comparison, Working
from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project.item import Item
from rcstudio.records import record


@record
class Judged:
    check: Check
    show: Callable[[Working], object]

    def write(self, working: Working) -> None:
        with working.part(self.check.title):
            if self.check.ratio is None:
                raise ProjectError(self.check.note)
            self.show(working)


def _keyed(item: Item, title: Message) -> Item:
    return replace(item, topic=title.text(lookup=str))


def judge(item: Item, check: str, title: Message, work: Callable[[Working], Comparison]) -> Judged:
    found = or_why_not(lambda: work(Working()))
    ratio, note = (None, found) if isinstance(found, Message) else (found.ratio, found.note)
    return Judged(Check(_keyed(item, title), check, title, ratio, note), work)


def unchecked(item: Item, check: str, title: Message, why: Message) -> Judged:
    return Judged(Check(_keyed(item, title), check, title, None, why), lambda _: None)


def governing(item: Item, part: Message, lines: Iterable[tuple[str, Line]]) -> list[Judged]:
    """`lines` are each with the name of its member."""
    worst: dict[object, tuple[str, Line]] = {}
    for member, line in lines:
        if line.topic not in worst or line.urgency > worst[line.topic][1].urgency:
            worst[line.topic] = member, line
    found = []
    for member, line in worst.values():
        title = Message("{item}: {check}", item=part, check=line.topic.title)
        check = replace(line.check(item), title=title, item=replace(_keyed(item, title), case=line.combination))
        if (
            line.ratio is None
            or line.topic.check != "detailing"
            or exceeds(line.ratio, 1)
            or line.topic.title.template == "Slenderness"
        ):
            found.append(Judged(check, partial(_show, member, line)))
    return found


def _show(member: str, line: Line, working: Working) -> None:
    working.say(Message("{item}: {check}", item=member, check=line.title))
    line.show(working)
