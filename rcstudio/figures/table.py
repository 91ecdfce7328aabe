"""A table as a picture."""

from collections.abc import Sequence
from itertools import accumulate

from rcstudio.figures.sketch import LEFT, RIGHT, Sketch


def draw_table(sketch: Sketch, rows: Sequence[Sequence[str]], widths: Sequence[float], numeric: Sequence[bool]) -> None:
    """The first row is of headings. Those that do not fit on the page are left out."""
    pitch, edges = sketch.style.line_height + 6, list(accumulate(widths, initial=sketch.page.left()))
    for index, texts in enumerate(rows[: int(sketch.page.height() / pitch)]):
        y = sketch.page.top() + (index + 1) * pitch
        sketch.line(complex(edges[0], y), complex(edges[-1], y), "grid" if index else "ink")
        for at, (text, right) in enumerate(zip(texts, numeric, strict=True)):
            sketch.label(text, complex(edges[at + right], y - pitch / 2), [LEFT if right else RIGHT], bold=not index)
