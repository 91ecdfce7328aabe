"""Symbols, numbers and expressions as typst mathematics. No user's text passes through here."""

import math
import re
from collections.abc import Sequence
from itertools import pairwise

from rcstudio.report.expressions import Call, Expression, Input, chosen
from rcstudio.units import Unit

_FIGURES = 5
_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_WRAPPED = {
    "sqrt": "sqrt({})",
    "ceil": "ceil({})",
    "floor": "floor({})",
    "exp": "exp({})",
    "sin": "sin({})",
    "cos": "cos({})",
}


def symbol(text: str) -> str:
    """From the notation of `Variable.symbol`, such as A′_s or M/bD²."""
    pieces = re.findall(r"tan|cot|k̄|_[A-Za-z0-9]+(?:,[a-z]+)?|\S", text)
    special = {"′": "'", "²": "^2", "/": " slash ", "tan": " tan ", "cot": " cot ", "k̄": " macron(k)"}
    return "".join(
        f'_"{piece[1:]}"' if piece[0] == "_" else special.get(piece, f" {piece}") for piece in pieces
    ).strip()


def number(value: float, figures: int = _FIGURES) -> str:
    if not math.isfinite(value):
        return "?" if math.isnan(value) else "oo" if value > 0 else "-oo"
    rounded = float(f"{value:.{figures}g}")
    if not rounded or 1e-4 <= abs(rounded) < 1e7:
        return f"{(round(value) if abs(rounded) >= 10**figures else rounded) + 0.0:.7g}"
    digits, exponent = f"{value:.{figures - 1}e}".split("e")
    return f"{float(digits):g} times 10^({int(exponent)})"


def in_unit(value: float, unit: Unit) -> str:
    """`value` is in N and mm."""
    return number(value / unit.size) + (" degree" if unit.label == "°" else _label(unit))


def terms(source: str) -> list[str]:
    """A sum in pieces, each but the first with its sign."""
    starts, depth = [0], 0
    for found in re.finditer(r"[()]|(?<=[^=] )[-+](?= )", source):
        depth += {"(": 1, ")": -1}.get(found[0], 0)
        if not depth and found[0] in "+-":
            starts.append(found.start())
    return [source[start:stop] for start, stop in pairwise([*starts, len(source)])]


def _label(unit: Unit) -> str:
    return f' thin #unit("{unit.label}")' if unit.label else ""


class Printer:
    """Writes an expression with a given text for each input. With `values`, those texts are numbers."""

    def __init__(self, texts: Sequence[str], values: Sequence[float] | None = None) -> None:
        self._texts, self._values = texts, values

    def __call__(self, expression: Expression, tightness: int = _SUM) -> str:
        text, own = self._write(expression)
        return f"({text})" if own < tightness else text

    def _write(self, expression: Expression) -> tuple[str, int]:
        if isinstance(expression, Call):
            return self._call(expression)
        text = self._texts[expression.index] if isinstance(expression, Input) else number(expression, figures=6)
        return text, _SUM if text.startswith("-") else _PRODUCT if re.search("times|tan|cot|slash", text) else _ATOM

    def _call(self, call: Call) -> tuple[str, int]:
        first, last = call.arguments[0], call.arguments[-1]
        match call.name:
            case "+" | "-":
                right = self(last, _PRODUCT if call.name == "-" else _SUM)
                return f"{self(first)} {call.name} {f'({right})' if right.startswith('-') else right}", _SUM
            case "neg":
                return f"-{self(first, _PRODUCT)}", _SUM
            case "*":
                left, right = self(first), self(last, _PRODUCT)
                left = left if isinstance(first, float) else self(first, _PRODUCT)
                beside = self._values is None and not right[0].isdigit() and not right.startswith("frac")
                return f"{left} {'thin' if beside else 'times' if self._values else 'dot'} {right}", _PRODUCT
            case "/":
                return f"frac({self(first)}, {self(last)})", _PRODUCT
            case "^":
                return f"{self(first, _ATOM)}^({self._exponent(last)})", _POWER
            case "times_pi":
                return f"pi {'times' if self._values else 'thin'} {self(first, _PRODUCT)}", _PRODUCT
            case "by_range":
                return self._by_range(call), _PRODUCT
            case "min" | "max":
                at = chosen(call, self._values) if self._values else None
                parts = (f"underline({self(each)})" if i == at else self(each) for i, each in enumerate(call.arguments))
                return f"{call.name}({', thick '.join(parts)})", _ATOM
        return _WRAPPED[call.name].format(self(first)), _ATOM

    def _exponent(self, exponent: Expression) -> str:
        thirds = 3 * exponent if isinstance(exponent, float) and not exponent.is_integer() else math.nan
        return f"{thirds:g} slash 3" if thirds.is_integer() else self(exponent)

    def _by_range(self, call: Call) -> str:
        subject, *rest = (self(each) for each in call.arguments)
        limits, results = rest[:-1:2], [*rest[1:-1:2], rest[-1]]
        conditions = [f"{subject} <= {limits[0]}"]
        conditions += [f"{low} < {subject} <= {high}" for low, high in pairwise(limits)]
        conditions.append(f"{subject} > {limits[-1]}")
        if self._values:
            at = ((chosen(call, self._values) or 0) - 1) // 2
            return f"underline({results[at]}) quad ({conditions[at]})"
        rows = (f"{result} & quad {condition}" for result, condition in zip(results, conditions, strict=True))
        return f"cases({', '.join(rows)})"
