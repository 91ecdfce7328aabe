"""Tables as text: aligned for a terminal, or tab-separated for a spreadsheet."""

import csv
import io
import unicodedata
from collections.abc import Sequence

from rcstudio.calc.checks import Check
from rcstudio.calc.design.outcome import Outcome
from rcstudio.calc.results import Results
from rcstudio.calc.scope import outside_the_checks
from rcstudio.calc.words import BASES
from rcstudio.messages import Message, tr
from rcstudio.report import tables
from rcstudio.report.all_tables import all_tables
from rcstudio.report.tables import Cell, Column, Table
from rcstudio.units import SI, UnitSystem


def text_width(text: str) -> int:
    return sum(2 if unicodedata.east_asian_width(character) in "WF" else 1 for character in text)


def aligned(table: Table, units: UnitSystem) -> str:
    grid = [[column.heading(units) for column in table.columns]]
    grid += [[column.text(cell, units) for column, cell in zip(table.columns, row, strict=True)] for row in table.rows]
    widths = [max(text_width(row[index]) for row in grid) for index in range(len(table.columns))]
    grid.insert(1, ["-" * width for width in widths])

    def padded(text: str, width: int, column: Column) -> str:
        padding = " " * (width - text_width(text))
        return padding + text if column.kind else text + padding

    return "\n".join("  ".join(map(padded, row, widths, table.columns)).rstrip() for row in grid)


def results_text(results: Results) -> str:
    project = results.project
    parts = [f"{project.title}\n{tr('Basis')}: {BASES[project.basis]}".strip()]
    parts += [f"{title}\n{aligned(table, SI)}" for title, table in all_tables(results)]
    parts += map(str, outside_the_checks(project))
    if results.ok is None:
        parts.append(tr("Nothing could be checked."))
    else:
        parts.append(tr("Every check that was made passes.") if results.ok else tr("At least one check fails."))
    return "\n\n".join(parts)


def design_text(outcome: Outcome) -> str:
    parts = [aligned(tables.changes_table(outcome), SI)] if outcome.changes else []
    lines = [*map(str, outcome.failures), str(outcome.verdict)]
    if not outcome.failures and outcome.after.ok is False:
        lines.append(tr("A section that is in no frame fails a check."))
    return "\n\n".join([*parts, "\n".join(lines)])


def as_literal(text: str) -> str:
    """What a spreadsheet would take for a formula stays text."""
    return "'" + text if text.lstrip().startswith(("=", "+", "-", "@")) else text


def for_spreadsheet(columns: Sequence[Column], rows: Sequence[Sequence[Cell]], units: UnitSystem) -> str:
    def text(column: Column, cell: Cell) -> str:
        if cell is None or (isinstance(cell, Check) and cell.ratio is None):
            return ""
        shown = column.text(cell, units)
        return as_literal(shown) if isinstance(cell, str | Message) else shown

    stream = io.StringIO()
    writer = csv.writer(stream, delimiter="\t", lineterminator="\n")
    writer.writerow(column.heading(units) for column in columns)
    writer.writerows(map(text, columns, row) for row in rows)
    return stream.getvalue()
