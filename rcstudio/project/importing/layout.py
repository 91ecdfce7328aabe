"""Where the table is among the rows, and what each of its columns holds."""

import re
from collections.abc import Sequence
from dataclasses import replace

from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project.importing.cells import Row, excerpt, letter, refusal
from rcstudio.project.importing.headings import (
    FORCES,
    Heading,
    continues,
    force_columns,
    read_heading,
    read_headings,
    resembles,
)
from rcstudio.project.importing.values import find_term, is_bare_number, starts_as_number
from rcstudio.records import record
from rcstudio.units import plain

SEARCHED_ROWS = 200


@record
class Layout:
    titles: Sequence[Row]
    header: Sequence[Row]  # none in a bare paste
    body: Sequence[Row]
    headings: dict[int, Heading]

    def columns(self, role: str) -> list[int]:
        return [column for column, heading in self.headings.items() if heading.role == role]

    @property
    def forces(self) -> dict[int, str]:
        return {column: each.role for column, each in self.headings.items() if each.role and each.role in FORCES}

    @property
    def top(self) -> int:
        return (self.header or self.body)[0].number


def find_header(rows: Sequence[Row]) -> int | None:
    return next((index for index, row in enumerate(rows[:SEARCHED_ROWS]) if force_columns(row)), None)


def headed(rows: Sequence[Row], start: int) -> Layout:
    forces = force_columns(rows[start])
    end = start + 1
    while end < min(len(rows), start + 4) and _continues(rows[end], forces):
        end += 1
    header = rows[start:end]
    texts = {}
    for column in sorted({column for row in header for column in row.cells}):
        # Rows that are merged share one cell.
        first, *others = {id(row[column]): row[column].text for row in header if column in row.cells}.values()
        texts[column] = first + "".join(f" ({line})" for line in others)
    headings = read_headings(texts)
    # The headings of names and terms may stand a tier higher than N, M and Q.
    for column, cell in rows[start - 1].cells.items() if start else ():
        if column not in headings and (above := read_heading(cell.text)).role in ("name", "term"):
            headings[column] = above
    layout = Layout(rows[:start], header, rows[end:], dict(sorted(headings.items())))
    _check_headings(layout)
    _check_missing(layout)
    return _with_corner(_with_newtons(layout))


def _continues(row: Row, forces: dict[int, str]) -> bool:
    if any(starts_as_number(row[column].text) for column in forces):
        return False
    return any(continues(row[column].text, role) for column, role in forces.items())


def _check_headings(layout: Layout) -> None:
    for column, heading in layout.headings.items():
        if heading.fault:
            raise refusal(layout.top, column, heading.fault)
        if heading.role and heading.role != "name" and (first := layout.columns(heading.role)[0]) != column:
            cause = Message('"{heading}" gives the same quantity as column {other}. Remove one of them.',
                            heading=excerpt(heading.text), other=letter(first))  # fmt: skip
            raise refusal(layout.top, column, cause)
        # Beside Mz, Mx is usually a torsion.
        if re.match(r"M_?z(?![a-z])", plain(heading.text), re.IGNORECASE):
            cause = Message("Mz belongs to another set of axes. Head the main moment M, and the other My.")
            raise refusal(layout.top, column, cause)


def _check_missing(layout: Layout) -> None:
    """A quantity with no column is 0, which must not happen only because its heading is unfamiliar."""
    for role in ("N", "M", "Q"):
        for column, heading in () if layout.columns(role) else layout.headings.items():
            alike = not heading.role and resembles(heading.text, role)
            if alike and any(starts_as_number(row[column].text) for row in layout.body):
                cause = Message('"{heading}" may be {symbol}. Head it {symbol} if it is, or else remove it.',
                                heading=excerpt(heading.text), symbol=role)  # fmt: skip
                raise refusal(layout.top, column, cause)
    if not layout.forces:
        raise no_header()


def _with_newtons(layout: Layout) -> Layout:
    """In 軸力 (N), N is the symbol or else the newton. The other headings tell which."""
    for column in layout.columns("N"):
        heading = layout.headings[column]
        others = [layout.headings[other] for other in layout.forces if other != column]
        if not heading.glossed or heading.unit:
            break
        if any(other.unit and other.unit.upper().startswith("N") for other in others):
            return replace(layout, headings=layout.headings | {column: replace(heading, unit="N")})
        if not any(other.glossed for other in others):
            cause = Message('In "{heading}", N may be the symbol or newtons. Write the unit, as in "N (kN)".',
                            heading=excerpt(heading.text))  # fmt: skip
            raise refusal(layout.top, column, cause)
    return layout


def _with_corner(layout: Layout) -> Layout:
    """Names often have no heading: the corner of the table is left empty."""
    corner = min(layout.headings) - 1
    texts = [row[corner].text for row in layout.body if corner in row.cells and len(row.cells) > 1]
    if layout.columns("name") or not texts or any(map(is_bare_number, texts)):
        return layout
    return replace(layout, headings={corner: Heading("", "name")} | layout.headings)


def bare(rows: Sequence[Row]) -> Layout:
    """No headings: the columns are those of the window's table."""
    left, right = min(row.first for row in rows), max(max(row.cells) for row in rows)
    roles = ["N", "M", "Q"]
    firsts = [row[left].text for row in rows]
    if right - left == 4 and all(text.isdigit() or not is_bare_number(text) for text in firsts):
        roles = ["name", *roles, "term"]
    elif right - left == 3 and any(find_term(row[right].text) for row in rows):
        roles = [*roles, "term"]
    elif right - left == 3 and not any(map(is_bare_number, firsts)):
        roles = ["name", *roles]
    elif right - left != 2:
        raise ProjectError(
            Message("The columns cannot be told apart without headings. Copy the headings too, or copy N, M and Q, "
                    "with or without a name before them and a term after them.")
        )  # fmt: skip
    return Layout((), (), rows, {column: Heading("", role) for column, role in enumerate(roles, left)})


def no_header() -> ProjectError:
    return ProjectError(Message("No row of headings was found. Head the columns N, M and Q, each in its own cell."))
