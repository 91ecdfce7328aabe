"""Actions from the rows of a table, with a note of everything that was assumed or left out."""

import math
from collections.abc import Iterator, Sequence

from rcstudio.errors import ProjectError
from rcstudio.messages import Message, listed
from rcstudio.project.importing import signs, values
from rcstudio.project.importing.cells import Row, at, excerpt, letter, refusal
from rcstudio.project.importing.column_units import column_units
from rcstudio.project.importing.headings import FORCES
from rcstudio.project.importing.labels import given_name, names_of, term_column, terms_of
from rcstudio.project.importing.layout import Layout
from rcstudio.project.importing.sorting import Sorted, sort_rows
from rcstudio.project.model import Action
from rcstudio.records import record
from rcstudio.units import UnitSystem


@record
class Imported:
    actions: dict[str, Action]
    notes: list[Message]


def read_table(layout: Layout, system: UnitSystem, semicolons: bool = False) -> Imported:
    found = sort_rows(layout)
    rows = found.actions
    if not rows:
        raise ProjectError(Message("The table holds no actions."))
    if semicolons:
        _check_decimal_mark(layout, rows)
    units, notes = column_units(layout, found.remarks, rows, system)
    numbers = {
        role: _numbers(rows, column, role, units[column])
        for column, role in layout.forces.items()
        if not all(values.is_blank(row[column].text) for row in rows)
    }
    tension_positive = any(heading.tension_positive for heading in layout.headings.values())
    if tension_positive and "N" in numbers:
        numbers["N"] = [0.0 - value for value in numbers["N"]]
        notes.append(Message("The table has tension positive, so the sign of N was reversed."))
    _check_signs(layout, found, numbers.get("N"), tension_positive)
    _check_last_row(layout, rows, numbers)

    terms_at = term_column(layout, rows)
    terms, term_notes = terms_of(layout, rows, terms_at)
    names, name_notes = names_of(layout, rows)
    actions = {
        name: Action(term=term, **{role: column[index] for role, column in numbers.items()})
        for index, (name, term) in enumerate(zip(names, terms, strict=True))
    }
    if absent := [role for role in ("N", "M", "Q") if role not in numbers]:
        notes.append(Message("Not given, and so taken as 0: {symbols}.", symbols=", ".join(absent)))
    if "My" in numbers:
        notes.append(Message("My was read as the moment about the other axis, not as a yield moment."))
    return Imported(actions, [*notes, *term_notes, *name_notes, *_left_out(layout, found, terms_at)])


def _numbers(rows: Sequence[Row], column: int, role: str, unit: str) -> list[float]:
    numbers = []
    for row in rows:
        with at(row.number, column):
            text = row[column].read()
            # Taken as 0, a value that was forgotten would pass every check.
            if values.is_blank(text):
                raise ProjectError(Message("{symbol} is empty. Write 0 if there is none.", symbol=role))
            numbers.append(values.read_number(text, FORCES[role], unit))
    return numbers


def _check_decimal_mark(layout: Layout, rows: Sequence[Row]) -> None:
    """Excel separates with semicolons in the countries that write decimal commas."""
    cells = [(row.number, column, row[column].text) for row in rows for column in layout.forces]
    if not values.shows_decimal_point(text for _, _, text in cells):
        for row, column, text in cells:
            if values.depends_on_locale(text):
                cause = Message('In a file with semicolons, "{text}" may have decimals or thousands. Save it as xlsx.',
                                text=excerpt(text))  # fmt: skip
                raise refusal(row, column, cause)


def _check_signs(layout: Layout, found: Sorted, axial: list[float] | None, tension_positive: bool) -> None:
    for row in found.remarks:
        with at(row.number, row.first):
            signs.check_remark(row.text, tension_positive)
    used = {column for column, heading in layout.headings.items() if heading.role}
    for column, heading in layout.headings.items():
        if column not in layout.forces:
            with at(layout.top, column):
                signs.check_remark(heading.text, tension_positive)
    for index, row in enumerate(found.actions):
        for column, cell in row.cells.items():
            if column in used or values.is_bare_number(cell.text):
                continue
            with at(row.number, column):
                signs.check_remark(cell.text, tension_positive)
                if axial and axial[index] > 0 and signs.says_tension(cell.text):
                    raise ProjectError(Message("The row says tension, but the sign of its N means compression."))


def _check_last_row(layout: Layout, rows: Sequence[Row], numbers: dict[str, list[float]]) -> None:
    """AutoSum leaves a total with no label."""
    if len(rows) < 3 or given_name(layout, rows[-1]) or not any(given_name(layout, row) for row in rows):
        return
    if all(math.isclose(sum(column[:-1]), column[-1], rel_tol=0.01) for column in numbers.values()):
        cause = Message("This row has no name, and equals the sum of the others. Name it, or remove it.")
        raise refusal(rows[-1].number, rows[-1].first, cause)


def _left_out(layout: Layout, found: Sorted, terms_at: int | None) -> Iterator[Message]:
    titles = {column: heading.text for column, heading in layout.headings.items()}
    used = {column for column, heading in layout.headings.items() if heading.role} | {terms_at}
    ignored = sorted(({column for row in found.actions for column in row.cells} | set(titles)) - used)
    if ignored:
        shown = [letter(column) + (f' "{excerpt(titles[column])}"' if column in titles else "") for column in ignored]
        yield Message("Columns ignored: {columns}.", columns=listed(shown))
    if found.totals:
        yield Message("Rows skipped as totals or summaries: {rows}.", rows=_quoted(found.totals))
    if skipped := sorted([*found.remarks, *found.repeats], key=lambda row: row.number):
        yield Message("Rows skipped, as they hold no action: {rows}.", rows=_quoted(skipped))


def _quoted(rows: Sequence[Row]) -> str | Message:
    return listed([f'{row.number} "{excerpt(row[row.first].text)}"' for row in rows])
