"""A rule's expression as it is written, traced once with sympy. It gives the formula and the governing branch."""

import functools
import math
from collections.abc import Iterator, Sequence
from typing import Any, TypeAlias

from rcstudio.formula import NUMERIC, Rule
from rcstudio.records import record


@record
class Input:
    index: int  # among the rule's inputs; the unknown of an equation comes after them


@record
class Call:
    name: str  # "+", "-", "*", "/", "^", "neg", or a helper of `formula`
    arguments: tuple["Expression", ...]


Expression: TypeAlias = float | Input | Call

_OPERATORS: dict[str, Any] = {
    "+": lambda a, b: a + b,
    "-": lambda a, b: a - b,
    "*": lambda a, b: a * b,
    "/": lambda a, b: a / b if b else a * math.inf,
    "^": lambda a, b: a**b if a >= 0 or b.is_integer() else math.nan,
    "neg": lambda a: -a,
}


@functools.cache
def expression_of(rule: Rule) -> Expression:
    import sympy

    symbols = sympy.symbols(f"x:{len(rule.inputs) + 1}")
    with sympy.evaluate(False):
        traced = rule.function(*(symbols[-1:] if rule.between else ()), *symbols[:-1])
    return _as_written(traced)


def _as_written(node: Any) -> Expression:
    """sympy keeps a − b as a + (−1)·b, and a/b as a·b⁻¹."""
    if node.is_Number:
        return float(node)
    if node.is_Symbol:
        return Input(int(node.name[1:]))
    parts = tuple(map(_as_written, node.args))
    if node.is_Pow:
        return Call("/", (1.0, parts[0])) if parts[1] == -1 else Call("^", parts)
    if node.is_Add or node.is_Mul:
        return functools.reduce(_sum if node.is_Add else _product, parts)
    return Call(node.func.__name__, parts)


def _sum(left: Expression, right: Expression) -> Expression:
    taken = _without_minus(right)
    return Call("+", (left, right)) if taken is None else Call("-", (left, taken))


def _without_minus(term: Expression) -> Expression | None:
    """None unless it begins with one."""
    match term:
        case Call("neg", (taken,)):
            return taken
        case Call("*" | "/", (first, second)) if (positive := _without_minus(first)) is not None:
            return Call(term.name, (positive, second))
        case float() if term < 0:
            return -term
    return None


def _product(left: Expression, right: Expression) -> Expression:
    match left, right:
        case _, Call("/", (1.0, divisor)):
            return Call("/", (left, divisor))
        case -1.0, _:
            return Call("neg", (right,))
    return Call("*", (left, right))


def evaluate(expression: Expression, values: Sequence[float]) -> float:
    if isinstance(expression, float):
        return expression
    if isinstance(expression, Input):
        return float(values[expression.index])
    function = _OPERATORS.get(expression.name) or NUMERIC[expression.name]
    return float(function(*(evaluate(each, values) for each in expression.arguments)))


def chosen(call: Call, values: Sequence[float]) -> int | None:
    """The position of the argument that governs a minimum, a maximum or a choice by range."""
    if call.name not in ("min", "max", "by_range"):
        return None
    numbers = [evaluate(each, values) for each in call.arguments]
    if call.name == "by_range":
        return next((at + 1 for at in range(1, len(numbers) - 1, 2) if numbers[0] <= numbers[at]), len(numbers) - 1)
    return (min if call.name == "min" else max)(range(len(numbers)), key=numbers.__getitem__)


def governing(expression: Expression, values: Sequence[float]) -> Iterator[Expression]:
    """What governs each minimum or maximum that the result depends on."""
    if not isinstance(expression, Call):
        return
    at = chosen(expression, values)
    for argument in expression.arguments if at is None else [expression.arguments[at]]:
        passes_on = isinstance(argument, Call) and argument.name in ("min", "max")
        if expression.name in ("min", "max") and not passes_on:
            yield argument
        yield from governing(argument, values)
