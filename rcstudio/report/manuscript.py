"""A report as a list of blocks for `resources/typst/report.typ`. Users' text travels as data, so it stays literal."""

import json
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

from rcstudio.calc.checks import Check, Verdict
from rcstudio.calc.results import Results
from rcstudio.calc.working import Grid, Working
from rcstudio.figures.picture import Picture, as_svg
from rcstudio.figures.style import Style
from rcstudio.messages import Message, tr
from rcstudio.project.item import Item
from rcstudio.report.tables import Cell, Column, Table, grid_table
from rcstudio.report.text import text_width
from rcstudio.report.typeset import Data, typeset
from rcstudio.units import UnitSystem

Depth: TypeAlias = Literal["summary", "governing", "all"]
WIDTH, TALLEST = 700.0, 860.0  # of a figure, in pixels
_ROOM = 125  # letters that fit across a table
_PROSE = 26  # a column with more letters than this may wrap


@dataclass
class Manuscript:
    results: Results
    units: UnitSystem
    depth: Depth
    watch: Callable[[], None]

    def __post_init__(self) -> None:
        self.blocks: list[Data] = []
        self._worked: dict[str, str] = {}

    def _words(self, text: Message | str) -> str:
        return text if isinstance(text, str) else text.text(self.units)

    def _add(self, kind: str, **content: object) -> None:
        self.watch()
        self.blocks.append({"kind": kind, **content})

    def heading(self, level: int, text: Message | str) -> None:
        """A heading that nothing has followed is dropped."""
        self.close(level)
        self._add("heading", level=level, text=self._words(text))

    def close(self, level: int = 1) -> None:
        while self.blocks and self.blocks[-1]["kind"] == "heading" and self.blocks[-1]["level"] >= level:
            self.blocks.pop()

    def say(self, *texts: Message | str) -> None:
        for text in filter(None, map(self._words, texts)):
            self._add("paragraph", text=text)

    def banner(self, text: str, verdict: Verdict) -> None:
        self._add("banner", text=text, verdict=verdict.value)

    def figure(self, picture: Picture, caption: Message | str = "") -> None:
        svg = as_svg(picture, Style(self.units)).decode()
        shrunk = min(1.0, WIDTH / picture.width, TALLEST / picture.height)
        self._add("figure", svg=svg, share=shrunk * picture.width / WIDTH, caption=self._words(caption))

    def table(self, table: Table, caption: Message | str = "") -> None:
        if not table.rows:
            return
        columns, units = table.columns, self.units
        cells = [[c.text(cell, units) for c, cell in zip(columns, row, strict=True)] for row in table.rows]
        ratios = [any(isinstance(row[at], Check) for row in table.rows[:50]) for at in range(len(columns))]
        widths = [max(text_width(row[at]) for row in cells) for at in range(len(columns))]
        titles = [(str(c.title), units.unit(c.kind).label if c.kind else "") for c in columns]
        needed = sum(
            min(max(width, min(text_width(title), 12), len(unit)), _PROSE) + 3
            for width, (title, unit) in zip(widths, titles, strict=True)
        )
        self._add(
            "table",
            caption=self._words(caption),
            headings=titles,
            numeric=[bool(c.kind) or ratio for c, ratio in zip(columns, ratios, strict=True)],
            # Where all cannot keep to one line, long columns share what the others leave.
            shares=[
                min(width, 70) if width > _PROSE and sum(widths) + 4 * len(widths) > _ROOM else 0 for width in widths
            ],
            size=max(min(1.0, _ROOM / needed), 0.55),
            rows=cells,
            failing=[
                at
                for at, row in enumerate(table.rows)
                if any(isinstance(c, Check) and c.verdict is Verdict.NG for c in row)
            ],
        )

    def rows(self, columns: Sequence[Column], rows: Iterable[Sequence[Cell]], caption: Message | str = "") -> None:
        self.table(Table(tuple(columns), list(rows), ()), caption)

    def grid(self, grid: Grid | None, caption: Message | str = "") -> None:
        if grid:
            self.table(grid_table(grid, Item()), caption)

    def working(self, working: Working) -> None:
        """A long part that has been printed once is only referred to."""
        for part in typeset(working, self.units, whole=True):
            key, title = json.dumps(part["rows"]), part["title"]
            if title and len(part["rows"]) > 2 and self._worked.setdefault(key, title) != title:
                part["rows"] = [{"kind": "remark", "text": tr("The same as under “{title}”.", title=self._worked[key])}]
            self._add("working", **part)
