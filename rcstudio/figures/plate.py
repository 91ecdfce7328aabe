"""Plates, one under another."""

from collections.abc import Sequence

from PySide6.QtCore import QPointF

from rcstudio.calc.charts import Colour
from rcstudio.calc.plates.plate import Pen, Plate
from rcstudio.figures.sketch import Sketch
from rcstudio.figures.style import Style

MARGIN = 10.0
_PENS: dict[Pen, tuple[Colour, float]] = {
    "rule": ("faint", 0.7),
    "stirrup": ("shear", 0.7),
    "concrete": ("ink", 1.2),
    "bar": ("tension", 1.6),
}


def letters_in(width: float, style: Style) -> float:
    return (width - 2 * MARGIN) / style.text_size


def scale_of(plate: Plate, width: float, style: Style) -> float:
    """Its text is of the usual size, unless the plate would then not fit."""
    return min(style.text_size / plate.text, max(width - 2 * MARGIN, 1) / plate.size.real)


def height_of(plates: Sequence[Plate], width: float, style: Style) -> float:
    return MARGIN + sum(each.size.imag * scale_of(each, width, style) + MARGIN for each in plates)


def draw_plates(sketch: Sketch, plates: Sequence[Plate], between: tuple[float, float] | None = None) -> None:
    """`between` are two heights on the page. Plates outside them are left out."""
    corner = complex(sketch.page.left() + MARGIN, sketch.page.top() + MARGIN)
    for plate in plates:
        scale = scale_of(plate, sketch.page.width(), sketch.style)
        top, corner = corner, corner + 1j * (plate.size.imag * scale + MARGIN)
        if not between or (corner.imag >= between[0] and top.imag <= between[1]):
            _draw(sketch, plate, top, scale)


def draw_centred(sketch: Sketch, plate: Plate) -> None:
    """One plate alone, as large as the page allows, within reason."""
    page = sketch.page.adjusted(MARGIN, MARGIN, -MARGIN, -MARGIN)
    largest = 1.4 * sketch.style.text_size / plate.text
    scale = min(page.width() / plate.size.real, page.height() / plate.size.imag, largest)
    _draw(sketch, plate, complex(page.center().x(), page.center().y()) - plate.size * scale / 2, scale)


def _draw(sketch: Sketch, plate: Plate, top: complex, scale: float) -> None:
    style, painter = sketch.style, sketch.painter
    for pen, (colour, width) in _PENS.items():
        sketch.lines(((top + a * scale, top + b * scale) for own, a, b in plate.lines if own == pen), colour, width)
        for _, centre, radius in (each for each in plate.circles if each[0] == pen):
            fill, edge = (colour, None) if pen == "bar" or radius * scale < 2 else (None, colour)
            sketch.circle(top + centre * scale, max(radius * scale, 1.2), fill, edge)
    painter.setPen(style.pen("ink"))
    shrunk = plate.text * scale / style.text_size
    for words in plate.words:
        painter.save()
        painter.translate((top + words.at * scale).real, (top + words.at * scale).imag)
        painter.scale(shrunk, shrunk)
        painter.setFont(style.font(words.bold))
        painter.drawText(QPointF(-style.text_width(words.text, words.bold) / 2, 0.38 * style.text_size), words.text)
        painter.restore()
