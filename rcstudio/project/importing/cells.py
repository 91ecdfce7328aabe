"""Rows of cells, whatever they were read from, and the limits on their number."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass

from rcstudio.errors import ProjectError
from rcstudio.messages import Message

MOST_MEGABYTES = 20
MOST_BYTES = MOST_MEGABYTES * 2**20
MOST_ROWS = 10_000
MOST_COLUMNS = 256
MOST_CELLS = 300_000


@dataclass(frozen=True, slots=True)
class Cell:
    text: str = ""
    fault: Message | None = None  # why its value must not be used

    def read(self) -> str:
        if self.fault:
            raise ProjectError(self.fault)
        return self.text


_EMPTY = Cell()


@dataclass(frozen=True, slots=True)
class Row:
    number: int  # from 1, as a spreadsheet shows it
    cells: Mapping[int, Cell]  # only the filled ones, from left to right; column A is 0
    width: int = 0  # in a comma-separated file, the number of fields

    def __getitem__(self, column: int) -> Cell:
        return self.cells.get(column, _EMPTY)

    @property
    def first(self) -> int:
        return next(iter(self.cells))

    @property
    def text(self) -> str:
        return ", ".join(cell.text for cell in self.cells.values())


def letter(column: int) -> str:
    return (letter(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def excerpt(text: str) -> str:
    line = " ".join(text[:200].split())
    return line if len(line) <= 40 else line[:40] + "…"


def refusal(row: int, column: int, cause: Message) -> ProjectError:
    return ProjectError(Message("Row {row}, column {column}: {cause}", row=row, column=letter(column), cause=cause))


@contextmanager
def at(row: int, column: int) -> Iterator[None]:
    """Give any refusal its place."""
    try:
        yield
    except ProjectError as error:
        raise refusal(row, column, error.cause) from None


def check_bytes(count: int) -> None:
    if count > MOST_BYTES:
        raise ProjectError(Message("There is too much to import: the most is {most} MB.", most=MOST_MEGABYTES))


def check_size(rows: int, columns: int, cells: int) -> None:
    if rows > MOST_ROWS or columns > MOST_COLUMNS or cells > MOST_CELLS:
        raise ProjectError(
            Message("There is too much to import: the most is {rows} rows, {columns} columns and {cells} cells.",
                    rows=f"{MOST_ROWS:,}", columns=MOST_COLUMNS, cells=f"{MOST_CELLS:,}")
        )  # fmt: skip
