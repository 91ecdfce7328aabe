"""All the checks of one frame's members, joints and capacity. Unlike its forces, they depend on the bars."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

from rcstudio.calc.checks import Check, Verdict, or_why_not, overall
from rcstudio.calc.frame import CALCULATING, FrameResult
from rcstudio.messages import Message
from rcstudio.project.item import Item
from rcstudio.project.model import Section

# Imported on first use: at start-up, a frame only waits.
if TYPE_CHECKING:
    from rcstudio.calc.capacity.assessment import Capacity
    from rcstudio.calc.members.checker import Checker
    from rcstudio.calc.members.demands import Demands
    from rcstudio.calc.members.runs import Runs
    from rcstudio.calc.members.verdicts import Line, Verdicts

PENDING = Message("The pushover is being calculated.")
_MOST_OPENED = 24
_LONG_LIST, _SHORT_LIST = 1000, 200
_CAPACITY = Message("Horizontal capacity")
_SAFETY = Message("Safety in shear, bond and joints")
_NO_EARTHQUAKE = Message("No combination has an earthquake, so these checks do not apply.")


class _Owners:
    """The runs and joints, with where their verdicts are. `capacity` is that from which they were made."""

    def __init__(self, capacity: object, found: list[tuple[Item, list[tuple[Verdicts, int]]]]) -> None:
        self.capacity, self.places = capacity, found
        self.governing: list[tuple[Item, Line]] = []
        for item, places in found:
            lines = [line for verdicts, index in places if (line := verdicts.governing[index])]
            if lines:
                self.governing.append((item, max(lines, key=lambda line: line.urgency) if lines[1:] else lines[0]))
        self.ranked = sorted(self.governing, key=lambda each: each[1].urgency, reverse=True)
        self.failing = sum(line.fails for _, line in self.governing)


class FrameChecks:
    """Nothing is worked out until it is asked for. The pushover is slow, so it waits for `push`."""

    def __init__(
        self,
        result: FrameResult,
        sections: Mapping[str, Section],
        earlier: FrameChecks | None = None,
        *,
        waiting: bool = False,
    ) -> None:
        self.result = result
        self.sections = {
            name: sections[name] for name in dict.fromkeys(each.section for each in result.frame.members.values())
        }
        self.capacity: Capacity | Message | None = PENDING if result.frame.pushover and result.cases else None
        self._kept: _Owners | None = None
        self.roles = {name: each.role for name, each in self.sections.items()}
        self.waiting, self._earlier = waiting, earlier
        if waiting:
            self.capacity, self.demands, self.checker, self.verdicts, self.obstacle = None, None, None, [], CALCULATING
            self.runs, self._earlier = None, earlier._earlier if earlier and earlier.waiting else earlier
            return
        earlier, self._earlier = earlier._earlier if earlier and earlier.waiting else earlier, None
        if earlier and earlier.result is result and earlier.roles == self.roles and "demands" in vars(earlier):
            self.runs, self.demands = earlier.runs, earlier.demands
            for group in self.demands.groups if self.demands else ():
                if earlier.sections[group.mark] is not self.sections[group.mark]:
                    group.solved.clear()

    def still_holds(self, result: FrameResult, sections: Mapping[str, Section]) -> bool:
        return (
            not self.waiting
            and result is self.result
            and all(sections[name] is each for name, each in self.sections.items())
        )

    @functools.cached_property
    def runs(self) -> Runs | None:
        from rcstudio.calc.members.runs import Runs

        return Runs(self.result.model, self.roles) if self.result.model and self.result.cases else None

    @functools.cached_property
    def demands(self) -> Demands | None:
        from rcstudio.calc.members.demands import Demands

        return Demands(self.result, self.runs) if self.runs else None

    @functools.cached_property
    def checker(self) -> Checker | None:
        from rcstudio.calc.members.checker import Checker

        return Checker(self.demands, self.sections) if self.demands else None

    @functools.cached_property
    def verdicts(self) -> list[Verdicts]:
        return self.checker.verdicts() if self.checker else []

    @functools.cached_property
    def joints(self) -> Verdicts:
        from rcstudio.calc.members.verdicts import Verdicts

        return Verdicts(self.checker.of_joints(), len(self.checker.joints)) if self.checker else Verdicts([], 0)

    @functools.cached_property
    def obstacle(self) -> Message | None:
        """Why no member, or not every combination, can be checked."""
        if why := self.result.why_not(""):
            return why
        return (
            None
            if self.verdicts
            else Message("There are no combinations. Give the cases their kinds, or add your own.")
        )

    def pushed(self, watch: Callable[[], None] = lambda: None) -> Capacity | Message:
        """Changes nothing here, so that it may run on another thread once `verdicts` is known."""
        from rcstudio.calc.capacity.assessment import Capacity

        checker = self.checker
        assert checker
        return or_why_not(lambda: Capacity(checker, self.verdicts, watch))

    def push(self, watch: Callable[[], None] = lambda: None) -> None:
        if self.capacity is PENDING:
            self.capacity = self.pushed(watch)

    def _owners(self) -> Iterator[tuple[Item, list[tuple[Verdicts, int]]]]:
        """Each run and joint, with where its verdicts are."""
        if not (checker := self.checker) or not self.verdicts:
            return
        name = self.result.item.name
        margins = (
            {} if isinstance(self.capacity, Message | None) else {each.group: each for each in self.capacity.margins}
        )
        places = {
            run: [(each, index) for each in (found, margins.get(found.group)) if each]
            for found in self.verdicts
            for index, run in enumerate(found.group.runs.tolist() if found.group else ())
        }
        for run, members in enumerate(checker.runs.members):
            yield Item("frame", name, members=members, method="checks"), places[run]
        for index, meeting in enumerate(checker.joints):
            yield Item("frame", name, nodes=(meeting.node,), method="checks"), [(self.joints, index)]

    @property
    def _known(self) -> _Owners:
        if self._kept is None or self._kept.capacity is not self.capacity:
            self._kept = _Owners(self.capacity, list(self._owners()))
        return self._kept

    def governing(self) -> list[tuple[Item, Line]]:
        """The most urgent line of each run and joint."""
        return self._known.governing

    def lines_of(self, chosen: Item) -> list[tuple[Item, list[Line]]]:
        """Of the selected runs and joints, each with its most urgent line first."""
        nodes, members = set(chosen.nodes), set(chosen.members)
        return [
            (
                item,
                sorted(
                    (line for verdicts, index in places for line in verdicts.lines(index)),
                    key=lambda line: line.urgency,
                    reverse=True,
                ),
            )
            for item, places in (self._known.places if nodes or members else ())
            if not (nodes.isdisjoint(item.nodes) and members.isdisjoint(item.members))
        ]

    def _whole_frame(self) -> list[Check]:
        item = replace(self.result.item, method="checks")
        unchecked = [Check(item, "bending", Message("Members"), None, self.obstacle)] if self.obstacle else []
        return [*unchecked, *self.result.checks, *self._capacity_checks()]

    def _left_out(self) -> list[Check]:
        """Checks that do not apply. They are listed, but keep no frame from passing."""
        checker = self.checker
        if not checker or checker.basis != "aij" or checker.demands.seismic:
            return []
        item = replace(self.result.item, method="checks")
        checked = any(not isinstance(each, Message) for each in checker.marks.values())
        return [Check(item, "shear", _SAFETY, None, _NO_EARTHQUAKE)] if checked else []

    def _capacity_checks(self) -> Iterator[Check]:
        item, found = replace(self.result.item, method="capacity"), self.capacity
        if isinstance(found, Message):
            yield Check(item, "capacity", _CAPACITY, None, found)
        elif found:
            from rcstudio.calc.capacity.verdicts import capacity_checks

            yield from capacity_checks(found, item, _CAPACITY)

    @property
    def checks(self) -> list[Check]:
        lines = (
            line.check(item)
            for item, places in self._owners()
            for verdicts, index in places
            for line in verdicts.lines(index)
        )
        return [*self._whole_frame(), *self._left_out(), *lines]

    @property
    def verdict(self) -> Verdict:
        return overall([*self._whole_frame(), *(line.check(item) for item, line in self._known.ranked[:1])])

    def failures(self) -> list[Check]:
        failing = [item for item, line in self.governing() if line.fails]
        chosen = Item(
            nodes=sum((each.nodes for each in failing), ()), members=sum((each.members for each in failing), ())
        )
        lines = [line.check(item) for item, found in self.lines_of(chosen) for line in found if line.fails]
        return [*(each for each in self._whole_frame() if each.verdict is Verdict.NG), *lines]

    def summary(self, chosen: Item) -> list[Check]:
        """The check that governs each member and joint, but all the checks of those that are selected."""
        own = (chosen.kind, chosen.name) == ("frame", self.result.item.name)
        opened = dict(self.lines_of(chosen)) if own and len(chosen.nodes + chosen.members) <= _MOST_OPENED else {}
        listed, known, rest = self.governing(), self._known, []
        if len(listed) > _LONG_LIST:
            listed = [*known.ranked[:_SHORT_LIST]]
            item, line = known.ranked[_SHORT_LIST]
            note = Message(
                "The worst of the other {count} members and joints, of which {failing} fail. Select one to list it.",
                count=len(known.ranked) - _SHORT_LIST,
                failing=max(known.failing - _SHORT_LIST, 0),
            )
            rest = [replace(line.check(replace(item, members=(), nodes=())), note=note)]
        blocks = {item: [line] for item, line in listed} | opened
        lines = (line.check(item) for item, block in blocks.items() for line in block)
        return [*self._whole_frame(), *self._left_out(), *lines, *rest]
