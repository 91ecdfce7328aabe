"""One quick pass over a sheet's XML, for what openpyxl's streaming reader leaves out.

Its full reader has these too, but makes an object of every cell in a merged range, however vast.
"""

from dataclasses import dataclass, field
from typing import IO
from xml.parsers import expat

from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries

from rcstudio.project.importing.cells import MOST_COLUMNS, check_size


@dataclass
class Survey:
    """Rows and columns are counted from 1."""

    cells: int = 0  # that are filled, with those of the sheets before
    rows: set[int] = field(default_factory=set)  # that are filled
    width: int = 0
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    formulas: set[tuple[int, int]] = field(default_factory=set)
    merged: list[tuple[int, int, int]] = field(default_factory=list)  # column, top row, bottom row
    _row: int = 0
    _column: int = 0
    _counted: bool = True

    def read(self, stream: IO[bytes]) -> None:
        parser = expat.ParserCreate(namespace_separator=" ")
        parser.StartElementHandler = self._start
        parser.ParseFile(stream)

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        space, _, tag = name.rpartition(" ")
        if not space.endswith("spreadsheetml/2006/main"):
            return
        if tag == "c":
            place = attributes.get("r")
            self._column = coordinate_to_tuple(place)[1] if place else self._column + 1
            self._counted = False
        elif tag in ("v", "is", "f"):
            if tag == "f":
                self.formulas.add((self._row, self._column))
            self.cells += not self._counted
            self._counted = True
            self.rows.add(self._row)
            self.width = max(self.width, self._column)
            check_size(len(self.rows), self.width, self.cells)
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 1)), 0
            if self._row > 2**20:
                check_size(self._row, 0, 0)
            if _is_hidden(attributes, "ht"):
                self.hidden_rows.add(self._row)
        elif tag == "col" and _is_hidden(attributes, "width"):
            self.hidden_columns.update(range(int(attributes["min"]), min(int(attributes["max"]), MOST_COLUMNS) + 1))
        elif tag == "mergeCell":
            left, top, _, bottom = range_boundaries(attributes["ref"])
            if left and top and bottom:
                self.merged.append((left, top, bottom))


def _is_hidden(attributes: dict[str, str], size: str) -> bool:
    return attributes.get("hidden") in ("1", "true") or float(attributes.get(size, 1)) == 0
