"""A record of how a result was reached. Keeping it is cheap; it is typeset only when someone looks.

Every value in it is in N and mm.
"""

import contextlib
import functools
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from rcstudio.calc.checks import exceeds, ratio_of
from rcstudio.errors import ProjectError
from rcstudio.formula import Number, Rule
from rcstudio.messages import Message
from rcstudio.records import record
from rcstudio.units import Kind, UnitSystem, raw_amount


@record
class Step:
    rule: Rule
    values: tuple[float, ...]
    result: float


@record
class Fact:
    """A value that comes from the input, a table or a solver."""

    name: Message
    symbol: str
    value: float
    kind: Kind


@record
class Comparison:
    name: Message
    kind: Kind
    symbol: str
    value: float
    limit_symbol: str
    limit: float
    at_least: bool = False
    source: Message | None = None

    @property
    def ratio(self) -> float:
        return ratio_of(self.limit, self.value) if self.at_least else ratio_of(self.value, self.limit)

    @property
    def fails(self) -> bool:
        return bool(exceeds(self.ratio, 1))

    @property
    def note(self) -> Message:
        value, limit = raw_amount(self.value, self.kind), raw_amount(self.limit, self.kind)
        if self.at_least:
            return Message("{value}; at least {limit}", value=value, limit=limit)
        return Message("{value}; at most {limit}", value=value, limit=limit)


@record
class Grid:
    """Titles are messages or symbols. A cell is a number, words or None."""

    columns: Sequence[tuple[Any, Kind | None]]
    rows: Sequence[Sequence[Any]]
    members: Sequence[str] = ()  # that each row is about, if any


@record
class Equation:
    """Linear, with unknowns of the same kind as its right-hand side."""

    name: Message
    terms: Sequence[tuple[float, str]]
    right: float
    kind: Kind


@record
class Obstacle:
    """Why the working stops here."""

    cause: Message


Entry: TypeAlias = Step | Fact | Comparison | Grid | Equation | Obstacle | Message


@dataclass
class Part:
    title: Message | None
    entries: list[Entry] = field(default_factory=list)


class Working:
    def __init__(self) -> None:
        self.parts = [Part(None)]
        self.units: UnitSystem | None = None  # in which it must be shown, whatever the user prefers

    @property
    def entries(self) -> list[Entry]:
        return [entry for part in self.parts for entry in part.entries]

    def add(self, *entries: Entry) -> None:
        self.parts[-1].entries += entries

    def use(self, rule: Rule, *values: float) -> float:
        """Apply a rule and record it: the number used is the number shown."""
        result = float(rule(*values))
        self.add(Step(rule, values, result))
        return result

    def say(self, message: Message) -> None:
        self.add(message)

    def state(self, name: Message, symbol: str, value: float, kind: Kind) -> float:
        self.add(Fact(name, symbol, value, kind))
        return value

    def compare(self, comparison: Comparison) -> Comparison:
        self.add(comparison)
        return comparison

    @contextlib.contextmanager
    def part(self, title: Message | None) -> Iterator[None]:
        """A part that lacks what it needs says so, and the next one goes on."""
        self.parts.append(Part(title))
        try:
            yield
        except ProjectError as error:
            self.add(Obstacle(error.cause))


class LateWorking(Working):
    """Written only when someone first reads it."""

    def __init__(self, write: Callable[[Working], None]) -> None:
        self._write, self.units = write, None

    @functools.cached_property
    def parts(self) -> list[Part]:  # type: ignore[override]
        self._write(written := Working())
        return written.parts


class Sweep(Working):
    """Runs a piece of working on arrays, for a chart, and keeps nothing."""

    def add(self, *entries: Entry) -> None:
        pass

    def use(self, rule: Rule, *values: Number) -> Number:
        return rule(*values)
