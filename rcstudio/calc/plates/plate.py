"""One drawing, in mm. Points are complex numbers, with y downwards from the top left corner."""

import unicodedata
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal, TypeAlias

from rcstudio.records import record

Pen: TypeAlias = Literal["rule", "concrete", "bar", "stirrup"]


@record
class Words:
    at: complex  # the middle of the text
    text: str
    bold: bool = False


@dataclass
class Plate:
    text: float  # the height of its letters
    size: complex = 0j
    lines: list[tuple[Pen, complex, complex]] = field(default_factory=list)
    circles: list[tuple[Pen, complex, float]] = field(default_factory=list)
    words: list[Words] = field(default_factory=list)

    def path(self, pen: Pen, *points: complex) -> None:
        self.lines += [(pen, *pair) for pair in pairwise(points)]

    def box(self, pen: Pen, first: complex, second: complex) -> None:
        self.path(pen, first, complex(second.real, first.imag), second, complex(first.real, second.imag), first)

    def write(self, at: complex, text: str, bold: bool = False) -> None:
        self.words.append(Words(at, text, bold))

    def width_of(self, text: str) -> float:
        """A generous guess, since the font is not known here."""
        return self.text * sum(1.0 if unicodedata.east_asian_width(each) in "WFA" else 0.6 for each in text)
