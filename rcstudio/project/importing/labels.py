"""The name and the term of each action."""

from collections.abc import Iterator, Sequence
from itertools import count

from rcstudio.messages import Message, listed
from rcstudio.project.importing.cells import Row, at, letter, refusal
from rcstudio.project.importing.layout import Layout
from rcstudio.project.importing.values import find_term, is_blank, read_name, read_term
from rcstudio.project.model import Term
from rcstudio.project.names import numbered


def given_name(layout: Layout, row: Row) -> str:
    """Several columns, such as a member and a case, are joined."""
    parts = []
    for column in layout.columns("name"):
        with at(row.number, column):
            parts.append(read_name(row[column].read()))
    return " ".join(filter(None, parts))


def names_of(layout: Layout, rows: Sequence[Row]) -> tuple[list[str], list[Message]]:
    given = [given_name(layout, row) for row in rows]
    taken = set(given)
    unnamed = numbered("A", taken)
    repeats: dict[str, Iterator[int]] = {}
    names, made, changed = [], [], []
    for name in given:
        if not name:
            name = next(unnamed)
            made.append(name)
        elif name in repeats:
            # The next of its series would turn column C1 into C2, which is another column.
            name = next(free for number in repeats[name] if (free := f"{name} ({number})") not in taken)
            changed.append(name)
        else:
            repeats[name] = count(2)
        names.append(name)
    notes = [Message("Actions with no name were named {names}.", names=listed(made))] if made else []
    if changed:
        notes.append(Message("Repeated names were numbered: {names}.", names=listed(changed)))
    return names, notes


def term_column(layout: Layout, rows: Sequence[Row]) -> int | None:
    """The one so headed, or else the only one that holds nothing but terms in full: S alone may be snow."""
    if headed := layout.columns("term"):
        return headed[0]
    found = [
        column
        for column in rows[0].cells
        if all(len(row[column].text) > 1 and find_term(row[column].text) for row in rows)
    ]
    return found[0] if len(found) == 1 else None


def terms_of(layout: Layout, rows: Sequence[Row], column: int | None) -> tuple[list[Term], list[Message]]:
    if column is None:
        return ["long"] * len(rows), [Message("No term is given, so every action was taken as long term.")]
    terms: list[Term] = []
    blank = []
    for row in rows:
        if not is_blank(row[column].text):
            with at(row.number, column):
                terms.append(read_term(row[column].read()))
        elif terms and terms[-1] != "long":
            raise refusal(row.number, column, Message("The term is empty: it may be long, or the same as above."))
        else:
            terms.append("long")
            blank.append(str(row.number))
    notes = [Message("Rows with no term were taken as long term: {rows}.", rows=listed(blank))] if blank else []
    if not layout.columns("term"):
        notes.append(Message("The terms were taken from column {column}.", column=letter(column)))
    return terms, notes
