"""From criteria to the lines of the checks table: for each member and topic, the instance that governs."""

import functools
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from rcstudio.calc.checks import Check, exceeds
from rcstudio.calc.members.criteria import Criterion, Topic, Unchecked
from rcstudio.calc.members.demands import Group
from rcstudio.calc.working import Comparison, Working
from rcstudio.mechanics.arrays import Floats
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
    instance: tuple[int, int] = (0, 0)
    combination: str = ""
    group: Group | None = None
    run: int = 0  # within the group

    @property
    def fails(self) -> bool:
        return self.ratio is not None and exceeds(self.ratio, 1)

    @property
    def urgency(self) -> tuple[bool, bool, bool, float]:
        """Failures first, then what was not checked, then strength before detailing."""
        return self.fails, self.ratio is None, self.fails or self.topic.kind != "detailing", self.ratio or 0.0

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
        about = replace(item, case=self.combination, topic=self.topic.title.template)
        return Check(about, self.topic.check, self.topic.title, self.ratio, self.why or Message("{note}", note=self))


class Verdicts:
    """Of the runs of one group, or of all the joints."""

    def __init__(self, found: Sequence[Criterion | Unchecked], count: int, group: Group | None = None) -> None:
        self.group, self._count = group, count
        self._criteria = [each for each in found if isinstance(each, Criterion)]
        self._unchecked = [(each, np.broadcast_to(each.runs, count)) for each in found if isinstance(each, Unchecked)]
        self._worst = np.empty((len(self._criteria), count))
        for row, each in zip(self._worst, self._criteria, strict=True):
            row[:] = each.ratios.max(axis=0)

    @functools.cached_property
    def _ranked(self) -> Floats:
        """A detailing rule that is met says nothing of how hard a member works, so it ranks last."""
        detail = np.array([each.topic.kind == "detailing" for each in self._criteria], dtype=bool)[:, None]
        return np.where(detail & (self._worst >= 0) & ~exceeds(self._worst, 1), -0.5, self._worst)

    def _line(self, index: int, run: int) -> Line:
        each = self._criteria[index]
        at = int(each.ratios[:, min(run, each.ratios.shape[1] - 1)].argmax())
        name = self.group.names[at] if self.group and each.by_combination else ""
        instance = at, min(run, each.ratios.shape[1] - 1)
        return Line(each.topic, float(self._worst[index, run]), None, each, instance, name, self.group, run)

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
            found.append(line if line and line.fails else next(self._not_checked(run), line))
        return found
