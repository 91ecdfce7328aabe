"""What the commands print."""

from rcstudio.calc.design.outcome import Outcome
from rcstudio.calc.results import Results
from rcstudio.calc.scope import outside_the_checks
from rcstudio.calc.words import BASES
from rcstudio.messages import tr
from rcstudio.report import tables
from rcstudio.report.all_tables import all_tables
from rcstudio.report.tables import Column, Table
from rcstudio.report.text import text_width
from rcstudio.units import SI, UnitSystem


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
