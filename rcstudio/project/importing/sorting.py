"""Which rows under the headings are actions, and which are notes, totals or the headings again."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from rcstudio.messages import Message
from rcstudio.project.importing.cells import Row, refusal
from rcstudio.project.importing.headings import continues, force_columns
from rcstudio.project.importing.layout import Layout
from rcstudio.project.importing.values import find_term, is_bare_number, is_blank, starts_as_number
from rcstudio.units import plain

_NOTE = re.compile(r"[(\[]?(?:[※*#]|注|備考|単位|出典|(?:notes?|remarks?|source|units?)\b)", re.IGNORECASE)
_TOTAL = re.compile(r"(?:総?合|小|総)?計|平均値?|(?:sub-?|grand)?totals?|sum|average|mean", re.IGNORECASE)
_EXTREME = re.compile(r"最[大小]値?|max(?:imum)?|min(?:imum)?", re.IGNORECASE)
_SPLIT_NUMBER = re.compile(r"(?:^|,)[-+▲△(]?[1-9]\d{0,2},\d{3}(?:\.\d*)?\)?(?:,|$)")


@dataclass
class Sorted:
    actions: list[Row] = field(default_factory=list)
    remarks: list[Row] = field(default_factory=list)  # titles and notes
    totals: list[Row] = field(default_factory=list)
    repeats: list[Row] = field(default_factory=list)  # of the headings


def sort_rows(layout: Layout) -> Sorted:
    found, forces = Sorted(remarks=list(layout.titles)), layout.forces
    for row in layout.titles:
        if len(forces) > 1 and all(is_bare_number(row[column].text) for column in forces):
            raise refusal(row.number, min(forces), Message("This row has numbers, but lies above the headings."))
    header = [_texts(row) for row in layout.header]
    for row in layout.body:
        numbers = any(starts_as_number(row[column].text) for column in forces)
        if not numbers and _texts(row) in header:
            found.repeats.append(row)
        elif not numbers and _is_header(row, forces):
            cause = Message("Other headings or units begin here. Import one table at a time.")
            raise refusal(row.number, row.first, cause)
        elif not numbers and _is_remark(row, forces):
            if sum(is_bare_number(cell.text) for cell in row.cells.values()) > 1:
                _check_headed(row, layout)  # it may be an action that has slipped sideways
            found.remarks.append(row)
        elif _is_total(row, layout, found.actions):
            found.totals.append(row)
        else:
            _check_alignment(row, layout)
            found.actions.append(row)
    _check_repeats(found.repeats, layout)
    _check_subheadings(found, layout)
    return found


def _texts(row: Row) -> dict[int, str]:
    return {column: plain(cell.text) for column, cell in row.cells.items()}


def _is_header(row: Row, forces: dict[int, str]) -> bool:
    return len(force_columns(row)) > 1 or any(continues(row[column].text, role) for column, role in forces.items())


def _is_remark(row: Row, forces: dict[int, str]) -> bool:
    cells = [row[column] for column in forces if not is_blank(row[column].text)]
    if any(cell.fault or re.fullmatch(r"#\S*|=.*", cell.text) for cell in cells):
        return False
    return not cells or bool(_NOTE.match(plain(row[row.first].text))) or (len(row.cells) == 1 and len(forces) > 1)


def _is_total(row: Row, layout: Layout, above: Sequence[Row]) -> bool:
    """A row with a term of its own is an action, whatever its name."""
    if any(find_term(row[column].text) for column in layout.columns("term")):
        return False
    label = re.sub(r"[\s:.()\[\]【】]", "", plain(row[row.first].text))
    if _EXTREME.fullmatch(label) and len(above) > 1:
        # Only one that repeats values from above is a summary.
        return all(
            any(_digits(row, column) == _digits(other, column) for other in above)
            for column in layout.forces
            if column in row.cells
        )
    return bool(_TOTAL.fullmatch(label))


def _digits(row: Row, column: int) -> str:
    return row[column].text.strip("-▲△()")


def _check_alignment(row: Row, layout: Layout) -> None:
    """An unquoted comma, or a heading that spans two columns, puts numbers under the wrong heading."""
    width = max((each.width for each in layout.header), default=0)
    if row.width > width and (max(row.cells) >= width or _SPLIT_NUMBER.search(row.text.replace(", ", ","))):
        cause = Message("The row has more cells than the headings. A number with a comma in it needs quotation marks.")
        raise refusal(row.number, width, cause)
    _check_headed(row, layout)


def _check_headed(row: Row, layout: Layout) -> None:
    left = min(layout.forces)
    for column, cell in row.cells.items():
        if column > left and column not in layout.headings and is_bare_number(cell.text):
            raise refusal(row.number, column, Message("This number has no heading. Add one, or remove the column."))


def _check_repeats(repeats: Sequence[Row], layout: Layout) -> None:
    """Headings that come again without their row of units may start a table in other units."""
    if len(repeats) % max(len(layout.header), 1):
        cause = Message("Other headings or units begin here. Import one table at a time.")
        raise refusal(repeats[-1].number, repeats[-1].first, cause)


def _check_subheadings(found: Sorted, layout: Layout) -> None:
    for row in found.remarks if found.actions and not layout.columns("term") else ():
        term = find_term(re.sub(r"[()\[\]<>【】■●]|応力", "", plain(row.text)))
        if term not in (None, "long") and row.number < found.actions[-1].number:
            cause = Message("A term cannot head a group of rows. Give each row its term, in a column headed Term.")
            raise refusal(row.number, row.first, cause)
