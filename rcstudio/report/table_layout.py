"""How a table is fitted to the width of a page of the report."""

import math
from collections.abc import Iterator

from rcstudio.calc.checks import Check, Verdict
from rcstudio.report.tables import Table
from rcstudio.report.text import text_width
from rcstudio.report.typeset import Data
from rcstudio.units import UnitSystem

_ROOM = 122  # letters that fit across the page
_PADDING = 2  # letters between two columns
_PROSE, _WIDEST = 22, 70  # letters: a wider column may wrap, and gains no more room beyond the second
_TITLE = 12  # a longer one wraps
_FOLD_FROM, _PAGE_ROWS = 9, 50
_SMALLEST = 0.6


def laid_out(table: Table, units: UnitSystem) -> Iterator[Data]:
    """Empty columns are left out. A long, narrow table comes a page at a time, in panels side by side."""
    kept = [at for at in range(len(table.columns)) if any(row[at] not in (None, "") for row in table.rows)]
    columns = [table.columns[at] for at in kept]
    rows = [[table.columns[at].text(row[at], units) for at in kept] for row in table.rows]
    headings = [(str(column.title), units.unit(column.kind).label if column.kind else "") for column in columns]
    widths = [
        max(min(text_width(title), _TITLE), len(unit), *map(text_width, cells))
        for (title, unit), cells in zip(headings, zip(*rows, strict=True), strict=True)
    ]
    whole = sum(widths) + _PADDING * len(widths)
    wrapped = sum(min(width, _PROSE) + _PADDING for width in widths)
    common = {
        "headings": headings,
        "numeric": [bool(table.columns[at].kind) or any(isinstance(r[at], Check) for r in table.rows) for at in kept],
        # Where all cannot keep to one line, the long columns share what the others leave.
        "shares": [min(width, _WIDEST) if width > _PROSE and whole > _ROOM else 0 for width in widths],
        "size": max(min(1.0, _ROOM / wrapped), _SMALLEST),
    }
    failing = [any(isinstance(cell, Check) and cell.verdict is Verdict.NG for cell in row) for row in table.rows]

    def panel(start: int, stop: int) -> Data:
        return {"rows": rows[start:stop], "failing": failing[start:stop]}

    across = min(_ROOM // (whole + 2 * _PADDING), math.ceil(len(rows) / _FOLD_FROM))
    if across < 2:
        yield {**common, "panels": [panel(0, len(rows))]}
        return
    pages = math.ceil(len(rows) / (across * _PAGE_ROWS))
    each = math.ceil(len(rows) / (across * pages))
    panels = [panel(start, start + each) for start in range(0, len(rows), each)]
    for first in range(0, len(panels), across):
        yield {**common, "panels": panels[first : first + across]}
