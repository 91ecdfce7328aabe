"""A table as a picture."""

from collections.abc import Sequence
from itertools import accumulate

from rcstudio.figures.picture import Picture
from rcstudio.figures.sketch import LEFT, RIGHT, Sketch
from rcstudio.figures.style import Style


def table_picture(rows: Sequence[Sequence[str]], numeric: Sequence[bool]) -> Picture:
    """The first row is of headings."""
    style = Style()
    widths = [max(style.text_width(text, True) for text in column) + 20 for column in zip(*rows, strict=True)]
    pitch, edges = style.line_height + 6, list(accumulate(widths, initial=4.0))

    def draw(sketch: Sketch) -> None:
        for index, texts in enumerate(rows):
            y = (index + 1) * pitch
            sketch.line(complex(edges[0], y), complex(edges[-1], y), "grid" if index else "ink")
            for at, (text, right) in enumerate(zip(texts, numeric, strict=True)):
                place = complex(edges[at + 1] - 8 if right else edges[at], y - pitch / 2)
                sketch.label(text, place, [LEFT if right else RIGHT], bold=not index)

    return Picture(edges[-1] + 4, len(rows) * pitch + 4, draw)
