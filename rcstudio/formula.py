"""A rule is written once, as a function of plain arithmetic with its symbol, unit and citation attached.

Its arguments are annotated with `Variable`s. It takes numbers or arrays in N and mm, or sympy symbols.
"""

import functools
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeAlias, get_type_hints

import numpy as np

from rcstudio.messages import Message
from rcstudio.units import Kind

Number: TypeAlias = Any  # a float, an array or a sympy expression


@dataclass(frozen=True)
class Variable:
    symbol: str  # "_" starts the subscript
    kind: Kind
    name: Message
    example: float  # in the standard unit


@dataclass(frozen=True, eq=False)
class Rule:
    function: Callable[..., Number]
    symbol: str
    kind: Kind
    title: Message
    source: Message
    empirical: bool  # its constants have units, so it holds in N and mm only

    def __call__(self, *values: Number) -> Number:
        return self.function(*values)

    @functools.cached_property
    def inputs(self) -> tuple[Variable, ...]:
        hints = get_type_hints(self.function, include_extras=True)
        return tuple(hint.__metadata__[0] for name, hint in hints.items() if name != "return")


def rule(
    symbol: str, kind: Kind, title: Message, source: Message, *, empirical: bool = False
) -> Callable[[Callable[..., Number]], Rule]:
    return lambda function: Rule(function, symbol, kind, title, source, empirical)


def _either(name: str, numeric: Callable[..., Number]) -> Callable[..., Number]:
    """A helper that computes on numbers and stays as written on symbols."""

    def helper(*values: Number) -> Number:
        if any(hasattr(value, "free_symbols") for value in values):
            import sympy

            return sympy.Function(name)(*values)
        return numeric(*values)

    return helper


def _by_range(value: Number, *limits_and_results: Number) -> Number:
    *pairs, result = limits_and_results
    for limit, below in reversed(list(zip(pairs[::2], pairs[1::2], strict=True))):
        result = np.where(value <= limit, below, result)
    return result


sqrt = _either("sqrt", np.sqrt)
smallest = _either("min", lambda *values: functools.reduce(np.minimum, values))
largest = _either("max", lambda *values: functools.reduce(np.maximum, values))
# by_range(x, 27, a, 36, b, c) is a up to x = 27, b up to 36, and c beyond.
by_range = _either("by_range", _by_range)
