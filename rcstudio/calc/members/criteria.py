"""A requirement on many instances at once. The same function, given one instance, writes its working."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from rcstudio.calc.members.marks import Marks
from rcstudio.calc.working import Comparison, Sweep, Working
from rcstudio.errors import ProjectError
from rcstudio.formula import Number
from rcstudio.mechanics.arrays import Floats
from rcstudio.messages import Message
from rcstudio.project.beam_bars import MIDDLE
from rcstudio.records import record

SWEEP = Sweep()


@record(eq=False)
class Topic:
    """One line among a member's checks."""

    check: str  # its name in JSON
    title: Message
    cure: Message
    detailing: bool = False  # it is a rule of detailing, although its name in JSON is another

    @property
    def kind(self) -> str:
        """What it is ranked and summed up with."""
        return "detailing" if self.detailing else self.check


class MarkWork:
    """A piece of working whose first argument is the mark. For one run of a stack, it is given that run's own."""

    def __init__(self, work: Callable[..., Comparison], mark: Marks, *arguments: object) -> None:
        self._work, self._mark, self._arguments = work, mark, arguments

    def __call__(self, working: Working, **inputs: Number) -> Comparison:
        return self._work(self._mark, *self._arguments, working, **inputs)

    def at(self, run: int) -> "MarkWork":
        return MarkWork(self._work, self._mark.at(run), *self._arguments)


@dataclass(eq=False)
class Criterion:
    """Its arrays end in (combination, run). Those that hold for every combination have just one."""

    topic: Topic
    work: Callable[..., Comparison]
    inputs: dict[str, Number]
    ratios: Floats
    zone: int = MIDDLE
    face: int | None = None
    by_combination: bool = True
    reach: Number = None  # how far the zone's cut-off bars must go to pass, if that is the way to pass

    def show(self, combination: int, run: int, working: Working) -> Comparison:
        work = self.work.at(run) if isinstance(self.work, MarkWork) else self.work
        return work(working, **{key: self.given(key, combination, run) for key in self.inputs})

    def given(self, key: str, combination: int, run: int) -> Any:
        values = np.atleast_2d(self.inputs[key])
        return values[min(combination, len(values) - 1), min(run, values.shape[1] - 1)].item()


@record
class Unchecked:
    topic: Topic
    why: Message
    runs: Number = True  # a flag for each


def criterion(
    topic: Topic,
    work: Callable[..., Comparison],
    applies: Number,
    zone: int = MIDDLE,
    face: int | None = None,
    /,
    **inputs: Number,
) -> Criterion:
    """Where it does not apply, the ratio is −1."""
    with np.errstate(all="ignore"):
        found = work(SWEEP, **inputs)
        demand, capacity = (found.limit, found.value) if found.at_least else (found.value, found.limit)
        # A value that is no number fails.
        ratios = np.where(np.less_equal(demand, 0), 0.0, np.fmin(demand / np.abs(np.maximum(capacity, 0)), np.inf))
    ratios = np.atleast_2d(np.where(applies, ratios, -1.0))
    return Criterion(topic, work, inputs, ratios, zone, face, np.ndim(applies) > 1)


def guarded(topic: Topic, make: Callable[[], Iterable[Criterion | Unchecked]]) -> Iterator[Criterion | Unchecked]:
    try:
        yield from list(make())
    except ProjectError as error:
        yield Unchecked(topic, error.cause)
