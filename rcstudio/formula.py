"""A rule is written once, as a function of plain arithmetic with its symbol, unit and citation attached.

Its arguments are annotated with `Variable`s. It takes numbers or arrays in N and mm, or sympy symbols.
"""

import functools
from collections.abc import Callable
from typing import Any, TypeAlias, get_type_hints

import numpy as np

from rcstudio.messages import Message
from rcstudio.records import record
from rcstudio.units import Kind

Number: TypeAlias = Any  # a float, an array or a sympy expression

_HALVINGS = 52


@record
class Variable:
    symbol: str  # "_" starts the subscript
    kind: Kind
    name: Message
    example: float  # in the standard unit
    signed: bool = False


def variables_of(function: Callable[..., object]) -> dict[str, Variable]:
    hints = get_type_hints(function, include_extras=True)
    return {key: hint.__metadata__[0] for key, hint in hints.items() if hasattr(hint, "__metadata__")}


@record(eq=False)
class Rule:
    """With `between`, the function is an equation: it takes the unknown first, and is zero at the result."""

    function: Callable[..., Number]
    symbol: str
    kind: Kind
    title: Message
    source: Message
    empirical: bool = False  # its constants have units, so it holds in N and mm only
    note: Message | None = None  # where it holds, or how it departs from the printed text
    between: Callable[..., tuple[Number, Number]] | None = None  # from the inputs, two ends that enclose the root

    def __call__(self, *values: Number) -> Number:
        if self.between is None:
            return self.function(*values)
        return _bisect(lambda unknown: self.function(unknown, *values), *self.between(*values))

    @functools.cached_property
    def variables(self) -> dict[str, Variable]:
        return variables_of(self.function)

    @property
    def inputs(self) -> tuple[Variable, ...]:
        return tuple(self.variables.values())

    @property
    def path(self) -> str:
        """Project files name a rule by this, and its inputs by their parameters, so neither may be renamed."""
        return f"{self.function.__module__.removeprefix('rcstudio.rules.')}.{self.function.__name__}"


def rule(
    symbol: str, kind: Kind, title: Message, source: Message, **more: Any
) -> Callable[[Callable[..., Number]], Rule]:
    return lambda function: Rule(function, symbol, kind, title, source, **more)


def _bisect(function: Callable[[Number], Number], low: Number, high: Number) -> Number:
    """NaN where the ends enclose no root. Plain arithmetic, so that it is quick on single numbers too."""
    at_low = function(low)
    enclosed, step = at_low * function(high) <= 0, high - low
    for _ in range(_HALVINGS):
        step = step / 2
        low = low + step * (function(low + step) * at_low > 0)
    return np.where(enclosed, low, np.nan)


def _by_range(value: Number, *limits_and_results: Number) -> Number:
    *pairs, result = limits_and_results
    for limit, below in reversed(list(zip(pairs[::2], pairs[1::2], strict=True))):
        result = np.where(value <= limit, below, result)
    return result


NUMERIC: dict[str, Callable[..., Number]] = {
    "sqrt": np.sqrt,
    "exp": np.exp,
    "sin": np.sin,
    "cos": np.cos,
    "ceil": lambda value: np.ceil(np.round(value, 9)),
    "floor": lambda value: np.floor(np.round(value, 9)),
    "times_pi": lambda value: np.pi * value,
    "min": lambda *values: functools.reduce(np.minimum, values),
    "max": lambda *values: functools.reduce(np.maximum, values),
    "by_range": _by_range,
}


def _either(name: str) -> Callable[..., Number]:
    """A helper that computes on numbers and stays as written on symbols."""

    def helper(*values: Number) -> Number:
        for value in values:
            if hasattr(value, "free_symbols"):
                import sympy

                return sympy.Function(name)(*values)
        return NUMERIC[name](*values)

    return helper


sqrt, exp, sin, cos, round_up, round_down, times_pi, smallest, largest = map(
    _either, ("sqrt", "exp", "sin", "cos", "ceil", "floor", "times_pi", "min", "max")
)
# by_range(x, 27, a, 36, b, c) is a up to x = 27, b up to 36, and c beyond.
by_range = _either("by_range")
