"""A report as a list of blocks for `resources/typst/report.typ`. Users' text travels as data, so it stays literal."""

import itertools
import json
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Literal, TypeAlias

from rcstudio.calc.checks import Verdict
from rcstudio.calc.results import Results
from rcstudio.calc.working import Grid, Working
from rcstudio.figures.picture import Picture, as_svg
from rcstudio.figures.style import Style
from rcstudio.messages import Message, tr
from rcstudio.project.item import Item
from rcstudio.report import maths
from rcstudio.report.table_layout import laid_out
from rcstudio.report.tables import Cell, Column, Table, grid_table
from rcstudio.report.typeset import Data, typeset
from rcstudio.units import UnitSystem

Depth: TypeAlias = Literal["summary", "governing", "all"]
WIDTH, TALLEST = 880.0, 1180.0  # of a figure, in pixels
_MOST_DIGITS = 36  # in a formula, beyond which it may wrap between its terms
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff]")
_LONG_WORD = re.compile(r"[!-~]{28,}")


def printable(data: Any, key: str = "") -> Any:
    """With spaces for control characters, and with places to wrap in very long words."""
    if key == "svg" or key.endswith("_math"):
        return data
    if isinstance(data, str):
        return _LONG_WORD.sub(lambda word: re.sub(".{8}", "\\g<0>\u200b", word[0]), _CONTROL.sub(" ", data))
    if isinstance(data, dict):
        return {name: printable(each, name) for name, each in data.items()}
    return list(map(printable, data)) if isinstance(data, list | tuple) else data


def _wrappable(link: str) -> list[str]:
    if sum(map(str.isdigit, link)) <= _MOST_DIGITS:
        return [link]
    first, *rest = maths.terms(link)
    return [" ".join([first, *rest[:1]]), *rest[1:]]


@dataclass
class Manuscript:
    results: Results
    units: UnitSystem
    depth: Depth
    watch: Callable[[], None]

    def __post_init__(self) -> None:
        self.blocks: list[Data] = []
        self._headings: list[str] = []  # the present one of each level
        self._parts: dict[str, str] = {}  # the title under which each was printed
        self._steps: set[str] = set()  # printed since the last heading
        self._lasting_steps: set[str] = set()

    def _words(self, text: Message | str) -> str:
        return text if isinstance(text, str) else text.text(self.units)

    def _add(self, kind: str, **content: object) -> None:
        self.watch()
        self.blocks.append({"kind": kind, **content})

    def heading(self, level: int, text: Message | str) -> None:
        """A heading that nothing has followed is dropped."""
        self.close(level)
        self._steps.clear()
        self._headings[level - 1 :] = [self._words(text)]
        self._add("heading", level=level, text=self._headings[-1])

    def close(self, level: int = 1) -> None:
        while self.blocks and self.blocks[-1]["kind"] == "heading" and self.blocks[-1]["level"] >= level:
            self.blocks.pop()

    def caption(self, text: Message | str) -> None:
        """One that would only repeat a heading that it is under is dropped."""
        if (words := self._words(text)) and words not in self._headings:
            self._add("caption", text=words)

    def say(self, *texts: Message | str) -> None:
        for text in filter(None, map(self._words, texts)):
            self._add("paragraph", text=text)

    def banner(self, text: str, verdict: Verdict) -> None:
        self._add("banner", text=text, verdict=verdict.value)

    def figure(self, picture: Picture, caption: Message | str = "") -> None:
        svg = as_svg(picture, Style(self.units)).decode()
        shrunk = min(1.0, WIDTH / picture.width, TALLEST / picture.height)
        self._add("figure", svg=svg, share=shrunk * picture.width / WIDTH, caption=self._words(caption))

    def facts(self, pairs: Iterable[tuple[Message | str, Message | str | None]], caption: Message | str = "") -> None:
        """Names with their values. One that has no value is left out."""
        if shown := [(self._words(name), self._words(value)) for name, value in pairs if value]:
            self.caption(caption)
            self._add("facts", pairs=shown)

    def table(self, table: Table, caption: Message | str = "", units: UnitSystem | None = None) -> None:
        if table.rows:
            self.caption(caption)
            for piece in laid_out(table, units or self.units):
                self._add("table", **piece)

    def rows(self, columns: Sequence[Column], rows: Iterable[Sequence[Cell]], caption: Message | str = "") -> None:
        self.table(Table(tuple(columns), list(rows), ()), caption)

    def grid(self, grid: Grid | None, caption: Message | str = "") -> None:
        if grid:
            self.table(grid_table(grid, Item()), caption)

    def working(self, working: Working) -> None:
        """A part that has been printed is only referred to, and a step is only recalled until the next heading."""
        parts = [part for part in working.parts if part.entries]
        for part, data in zip(parts, typeset(working, self.units, whole=True), strict=True):
            title, rows = data["title"], data["rows"]
            self.caption(title)
            if title and len(rows) > 2 and (first := self._parts.setdefault(json.dumps(rows), title)) != title:
                self.say(tr("The same as under “{title}”.", title=first))
                continue
            grids = (entry for entry in part.entries if isinstance(entry, Grid))
            for is_grid, run in itertools.groupby(rows, lambda row: row["kind"] == "grid"):
                if is_grid:
                    for _ in run:
                        self.table(grid_table(next(grids), Item()), units=working.units)
                else:
                    self._add("working", rows=self._shortened(run))

    def remember(self, working: Working) -> None:
        """From here to the end, its steps are only recalled."""
        rows = (row for part in typeset(working, self.units) for row in part["rows"])
        self._lasting_steps.update("".join(row.get("chain_math", ())) for row in rows)

    def _shortened(self, rows: Iterable[Data]) -> list[Data]:
        shown: list[Data] = []
        for row in rows:
            if "result_math" not in row:
                shown.append(row)
            elif (key := "".join(row["chain_math"])) in self._steps or key in self._lasting_steps:
                if not shown or shown[-1]["kind"] != "recalled":
                    shown.append({"kind": "recalled", "name": tr("As found above"), "legend": []})
                shown[-1]["legend"].append({"name": row["name"], "value_math": row["result_math"]})
            else:
                self._steps.add(key)
                shown.append(row | {"chain_math": [piece for link in row["chain_math"] for piece in _wrappable(link)]})
        return shown
