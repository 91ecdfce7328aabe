"""Working as data for the typst template: formula, numbers put in, result, citation and what governed."""

import sys
from typing import Any

from rcstudio.calc.checks import ratio_text
from rcstudio.calc.working import Comparison, Entry, Equation, Fact, Grid, Obstacle, Part, Step, Working
from rcstudio.messages import Message, tr
from rcstudio.report import maths
from rcstudio.report.expressions import expression_of, governing
from rcstudio.units import COUNT, SI, Kind, UnitSystem

Data = dict[str, Any]
_MOST_ROWS = 120
_DUST = 1e-3  # N·mm


def typeset(working: Working, units: UnitSystem, *, whole: bool = False) -> list[Data]:
    """One entry for each part. Keys that end in "_math" hold typst mathematics; all else is literal text."""
    writer = _Writer(working.units or units, sys.maxsize if whole else _MOST_ROWS)
    return [writer.part(part) for part in working.parts if part.entries]


class _Writer:
    def __init__(self, units: UnitSystem, most_rows: int) -> None:
        self._units, self._most_rows = units, most_rows
        self._stated: set[tuple[str, str]] = set()

    def part(self, part: Part) -> Data:
        rows: list[Data] = []
        for entry in part.entries:
            # A material's value that several steps need is worked out for each; once is enough to read.
            if (row := self._entry(entry)) and not (isinstance(entry, Step) and self._repeats(row, rows)):
                rows.append(row)
        return {"title": part.title.text(self._units) if part.title else "", "rows": rows}

    @staticmethod
    def _repeats(row: Data, rows: list[Data]) -> bool:
        """Not straight after a remark such as "Floor 3F", which would be left with nothing under it."""
        return any(each.get("chain_math") == row["chain_math"] for each in rows) and rows[-1]["kind"] != "remark"

    def _entry(self, entry: Entry) -> Data:
        units = self._units
        match entry:
            case Step():
                return self._step(entry)
            case Fact(name, symbol, value, kind):
                self._is_new(symbol, value)
                return {"kind": "step", "name": name.text(units), "chain_math": [self._stated_as(symbol, value, kind)]}
            case Comparison():
                return self._comparison(entry)
            case Grid():
                return self._grid(entry)
            case Equation(name, terms, right, kind):
                links = [
                    f"{'-' if value < 0 else '+'} {maths.number(abs(value))} thin {maths.symbol(symbol)}"
                    for value, symbol in terms
                ]
                links[:1] = [link.removeprefix("+") for link in links[:1]]
                right_side = f"= {maths.in_unit(right if abs(right) > _DUST else 0, units.unit(kind))}"
                return {"kind": "step", "name": name.text(units), "chain_math": [*links, right_side]}
            case Obstacle(cause):
                return {"kind": "obstacle", "text": cause.text(units)}
        return {"kind": "remark", "text": entry.text(units)}

    def _is_new(self, symbol: str, value: float) -> bool:
        key = symbol, f"{value:.9g}"
        new = key not in self._stated
        self._stated.add(key)
        return new

    def _stated_as(self, symbol: str, value: float, kind: Kind) -> str:
        return f"{maths.symbol(symbol)} = {maths.in_unit(value, self._units.unit(kind))}"

    def _step(self, step: Step) -> Data:
        rule, units, expression = step.rule, self._units, expression_of(step.rule)
        # Constants of an empirical formula belong to N and mm.
        system, own = SI if rule.empirical else units, maths.symbol(rule.symbol)
        inputs = list(zip(rule.inputs, step.values, strict=True))
        symbolic = maths.Printer([*(maths.symbol(each.symbol) for each, _ in inputs), own])
        numbers = [self._put_in(value, each.kind, system) for each, value in inputs]
        values = [*step.values, step.result]
        numeric = maths.Printer([*numbers, own], values)
        coherent, shown = system.coherent(rule.kind), units.unit(rule.kind)
        result = maths.in_unit(step.result, coherent)
        if rule.between:
            chain = [f"{symbolic(expression)} = 0", f"quad {numeric(expression)} = 0", f"quad => {own} = {result}"]
        else:
            chain = [f"{own} = {symbolic(expression)}", f"= {numeric(expression)}", f"= {result}"]
        if shown.label != coherent.label:
            chain.append(f"= {maths.in_unit(step.result, shown)}")
        legend = [
            {"name": each.name.text(units), "value_math": self._stated_as(each.symbol, value, each.kind)}
            for each, value in inputs
            if self._is_new(each.symbol, value)
        ]
        self._is_new(rule.symbol, step.result)
        notes = [rule.note.text(units)] if rule.note else []
        if system is not units:
            notes.append(tr("This formula holds in N and mm only."))
        return {
            "kind": "step",
            "name": rule.title.text(units),
            "source": rule.source.text(units),
            "chain_math": chain,
            "result_math": self._stated_as(rule.symbol, step.result, rule.kind),
            "governs_math": [symbolic(each) for each in governing(expression, values)],
            "governs": tr("Governs:"),
            "legend": legend,
            "note": " ".join(notes),
        }

    @staticmethod
    def _put_in(value: float, kind: Kind, system: UnitSystem) -> str:
        unit = system.coherent(kind)
        return maths.in_unit(value, unit) if unit.label == "°" else maths.number(value / unit.size)

    def _comparison(self, each: Comparison) -> Data:
        unit = self._units.unit(each.kind)
        relation = (("<=", ">"), (">=", "<"))[each.at_least][each.fails]
        limit = f"{maths.symbol(each.limit_symbol)} = " * bool(each.limit_symbol) + maths.in_unit(each.limit, unit)
        return {
            "kind": "step",
            "name": each.name.text(self._units),
            "source": each.source.text(self._units) if each.source else "",
            "chain_math": [self._stated_as(each.symbol, each.value, each.kind), f"{relation} {limit}"],
            "verdict": f"{ratio_text(each.ratio)}  {tr('NG') if each.fails else tr('OK')}",
            "fails": each.fails,
        }

    def _grid(self, grid: Grid) -> Data:
        units = self._units

        def text(cell: Message | str | float | None, kind: Kind | None) -> str:
            if cell is None or isinstance(cell, str | Message):
                return cell.text(units) if isinstance(cell, Message) else cell or ""
            assert kind
            return (units.exact if kind is COUNT else units.number)(cell / kind.standard.size, kind).replace("-", "−")

        return {
            "kind": "grid",
            "note": tr("The first {shown} of {count} rows.", shown=self._most_rows, count=len(grid.rows))
            if len(grid.rows) > self._most_rows
            else "",
            "headings": [units.heading(str(title), kind) if kind else str(title) for title, kind in grid.columns],
            "cells": [
                text(cell, kind)
                for row in grid.rows[: self._most_rows]
                for cell, (_, kind) in zip(row, grid.columns, strict=True)
            ],
        }
