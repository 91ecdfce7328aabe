"""From criteria to the lines of the checks table: for each member and topic, the instance that governs."""

import functools
from collections.abc import Iterator, Sequence

import numpy as np

from rcstudio.calc.checks import Check, exceeds
from rcstudio.calc.members.criteria import Criterion, Topic, Unchecked
from rcstudio.calc.members.demands import Group
from rcstudio.calc.working import Comparison, Working
from rcstudio.mechanics.arrays import some
from rcstudio.messages import Message
from rcstudio.project.item import Item
from rcstudio.records import record

ZONE_NAMES = (Message("start"), Message("span"), Message("end"), Message("whole length"))
_FACE_NAMES = (Message("top"), Message("bottom"))


@record
class Line:
    """One topic of one run or joint."""

    topic: Topic
    ratio: float | None
    why: Message | None = None
    criterion: Criterion | None = None
    instance: tuple[int, int] = (0, 0)  # combination and run of the criterion, which may cover a whole stack
    combination: str = ""
    group: Group | None = None
    run: int = 0  # within the group

    @property
    def fails(self) -> bool:
        return self.ratio is not None and exceeds(self.ratio, 1)

    @property
    def urgency(self) -> tuple[bool, bool, bool, float]:
        """Failures first, then what was not checked, then strength before detailing."""
        fails = self.fails
        return fails, self.ratio is None, fails or self.topic.kind != "detailing", self.ratio or 0.0

    def show(self, working: Working) -> Comparison:
        assert self.criterion
        return self.criterion.show(*self.instance, working)

    @property
    def place(self) -> Message | None:
        each = self.criterion
        if each is None or not (each.inputs or each.zone != 1) or each.topic.check == "joint":
            return None
        if each.face is not None:
            return Message("{zone}, {face}", zone=ZONE_NAMES[each.zone], face=_FACE_NAMES[each.face])
        return ZONE_NAMES[each.zone] if each.zone != 1 or "x" in each.inputs else None

    @property
    def title(self) -> Message:
        about = [each for each in (self.place, self.combination) if each]
        title = self.topic.title
        for each in about:
            title = Message("{title}, {direction}", title=title, direction=each)
        return title

    def text(self, units: object = None) -> str:
        """The note. It is worked out only if someone reads it."""
        parts = [self.show(Working()).note]
        parts = [Message("{place}: {note}", place=self.place, note=parts[0])] if self.place else parts
        note = Message("{note}. {cure}", note=parts[0], cure=self.topic.cure) if self.fails else parts[0]
        return note.text(units)  # type: ignore[arg-type]

    def check(self, item: Item) -> Check:
        about = item.about(self.combination, self.topic.title.template)
        note = self.why or Message("{note}", note=self)
        return Check(about, self.topic.check, self.topic.title, self.ratio, note, self.topic.detailing)


class Verdicts:
    """Of the runs of one group or one stack, or of all the joints."""

    def __init__(self, found: Sequence[Criterion | Unchecked], count: int, group: Group | None = None) -> None:
        self.group, self._count = group, count
        self._first = 0  # of its runs among those of the criteria
        self._criteria = [each for each in found if isinstance(each, Criterion)]
        flagged = [(each, np.broadcast_to(each.runs, count)) for each in found if isinstance(each, Unchecked)]
        self._unchecked = [(each, flags.tolist()) for each, flags in flagged if some(flags)]
        self._worst = np.empty((len(self._criteria), count))
        for row, each in zip(self._worst, self._criteria, strict=True):
            row[:] = np.maximum.reduce(each.ratios)
        # A detailing rule that is met says nothing of how hard a member works, so it ranks last.
        detail = np.array([each.topic.kind == "detailing" for each in self._criteria], dtype=bool)[:, None]
        self._ranked = np.where(detail & (self._worst >= 0) & ~exceeds(self._worst, 1), -0.5, self._worst)

    def of(self, group: Group, first: int, common: "Verdicts") -> "Verdicts":
        """Those of one group, whose runs start at `first`, followed by the verdicts that are common to its runs."""
        own, count = Verdicts.__new__(Verdicts), len(group.runs)
        own.group, own._count, own._first, runs = group, count, first, slice(first, first + count)
        own._criteria = self._criteria + common._criteria
        own._unchecked = [(each, flags[runs]) for each, flags in self._unchecked]
        own._unchecked += [(each, flags * count) for each, flags in common._unchecked]
        own._worst = np.concatenate([self._worst[:, runs], common._worst.repeat(count, axis=1)])
        own._ranked = np.concatenate([self._ranked[:, runs], common._ranked.repeat(count, axis=1)])
        return own

    def _line(self, index: int, run: int) -> Line:
        each = self._criteria[index]
        among = min(self._first + run, each.ratios.shape[1] - 1)
        at = int(each.ratios[:, among].argmax())
        name = self.group.names[at] if self.group and each.by_combination else ""
        return Line(each.topic, self._worst.item(index, run), None, each, (at, among), name, self.group, run)

    def _not_checked(self, run: int) -> Iterator[Line]:
        return (
            Line(each.topic, None, each.why, group=self.group, run=run) for each, flags in self._unchecked if flags[run]
        )

    def lines(self, run: int) -> list[Line]:
        best: dict[Topic, int] = {}
        ratios = self._worst[:, run].tolist()
        for index, each in enumerate(self._criteria):
            if ratios[index] >= 0 and (each.topic not in best or ratios[index] > ratios[best[each.topic]]):
                best[each.topic] = index
        return [
            *(self._line(index, run) for index in best.values()),
            *{each.topic: each for each in self._not_checked(run)}.values(),
        ]

    @functools.cached_property
    def governing(self) -> list[Line | None]:
        """For each run: its worst line, or one that was not checked if none fails."""
        found: list[Line | None] = []
        indices = self._ranked.argmax(axis=0).tolist() if self._criteria else [None] * self._count
        for run, index in enumerate(indices):
            line = self._line(index, run) if index is not None and self._worst[index, run] >= 0 else None
            found.append(line if not self._unchecked or (line and line.fails) else next(self._not_checked(run), line))
        return found
