"""Drawing on a page. Points and directions are complex numbers, with y downwards."""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from types import TracebackType
from typing import Any, Self, TypeAlias

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QPainter, QPolygonF
from shiboken6 import VoidPtr

from rcstudio.calc.charts import Colour, Dash
from rcstudio.figures.style import Style

LEFT, RIGHT, ABOVE, BELOW, CENTRED = -1 + 0j, 1 + 0j, -1j, 1j, 0j

_Box: TypeAlias = tuple[float, float, float, float]  # left, top, right, bottom
_CELL = 64
_GAP = 3.0
_MACRON = "\N{COMBINING MACRON}"


def qpoint(point: complex) -> QPointF:
    return QPointF(point.real, point.imag)


def qpolygon(points: Iterable[complex]) -> QPolygonF:
    """Qt stores a point as numpy does a complex number, and a QPointF for each costs twenty times as much."""
    listed, polygon = list(points), QPolygonF()
    if listed:
        polygon.resize(len(listed))
        memory: Any = VoidPtr(polygon.data(), 16 * len(listed), True)  # type: ignore[call-arg, arg-type]
        np.frombuffer(memory, complex)[:] = listed
    return polygon


def around(first: complex, second: complex, margin: float) -> QRectF:
    left, top, size = min(first.real, second.real), min(first.imag, second.imag), second - first
    return QRectF(left - margin, top - margin, abs(size.real) + 2 * margin, abs(size.imag) + 2 * margin)


class Sketch:
    """Labels keep clear of one another and of the edge. They are painted last, on leaving the `with` block."""

    def __init__(self, painter: QPainter, page: QRectF, style: Style) -> None:
        self.painter, self.page, self.style = painter, page, style
        self.units = style.units
        self.labels: list[tuple[QRectF, str, Colour, bool, bool]] = []
        self._edges: _Box = (page.left(), page.top(), page.right(), page.bottom())
        self._taken: defaultdict[tuple[int, int], list[_Box]] = defaultdict(list)

    def __enter__(self) -> Self:
        self.painter.save()
        self.painter.setClipRect(self.page, Qt.ClipOperation.IntersectClip)
        self.painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, trace: TracebackType | None) -> None:
        painter, style = self.painter, self.style
        backing, baseline = style.colour("paper", 0.78), style.line_height / 2 + 0.38 * style.text_size
        current = None
        for box, text, colour, bold, upright in self.labels:
            if current != (colour, bold):
                current = colour, bold
                painter.setPen(style.pen(colour))
                painter.setFont(style.font(bold))
            painter.fillRect(box.toRect(), backing)  # on whole pixels it needs no smoothing
            if upright:
                painter.save()
                painter.translate(box.bottomLeft())
                painter.rotate(-90)
                painter.drawText(QPointF(1, baseline), text)
                painter.restore()
            else:
                self._write(complex(box.x() + 1, round(box.y() + baseline)), text, bold)
        painter.restore()

    def _write(self, at: complex, text: str, bold: bool) -> None:
        """The font sets a macron beside a tall letter, so the bar of a mean is ruled instead."""
        self.painter.drawText(QPointF(at.real, at.imag), text.replace(_MACRON, ""))
        if _MACRON in text:
            before, y = text.partition(_MACRON)[0], at.imag - self.style.text_size + 0.5
            left, right = (at.real + self.style.text_width(each, bold) for each in (before[:-1], before))
            self.painter.drawLine(QLineF(left, y, right, y))

    def shows(self, point: complex, margin: float = 0.0) -> bool:
        left, top, right, bottom = self._edges
        return left - margin <= point.real <= right + margin and top - margin <= point.imag <= bottom + margin

    def lines(
        self, ends: Iterable[tuple[complex, complex]], colour: Colour, width: float = 1.0, dash: Dash = "solid",
        opacity: float = 1.0,
    ) -> None:  # fmt: skip
        if lines := [QLineF(a.real, a.imag, b.real, b.imag) for a, b in ends]:
            self.painter.setPen(self.style.pen(colour, width, dash, opacity))
            self.painter.drawLines(lines)

    def line(self, start: complex, end: complex, colour: Colour, width: float = 1.0, dash: Dash = "solid") -> None:
        self.lines([(start, end)], colour, width, dash)

    def polyline(self, points: Iterable[complex], colour: Colour, width: float = 1.0, dash: Dash = "solid") -> None:
        self.painter.setPen(self.style.pen(colour, width, dash))
        self.painter.drawPolyline(qpolygon(points))

    def use(self, fill: Colour | None, edge: Colour | None, opacity: float = 1.0, width: float = 1.0) -> QPainter:
        """The painter, set to fill and outline."""
        self.painter.setBrush(self.style.colour(fill, opacity) if fill else Qt.BrushStyle.NoBrush)
        self.painter.setPen(self.style.pen(edge, width) if edge else Qt.PenStyle.NoPen)
        return self.painter

    def polygon(
        self, points: Iterable[complex], fill: Colour | None, edge: Colour | None, opacity: float = 1.0
    ) -> None:
        self.use(fill, edge, opacity).drawPolygon(qpolygon(points))

    def circle(self, centre: complex, radius: float, fill: Colour | None, edge: Colour | None = None) -> None:
        self.circles([centre], radius, fill, edge)

    def circles(self, centres: Iterable[complex], radius: float, fill: Colour | None, edge: Colour | None) -> None:
        painter = self.use(fill, edge, width=1.2)
        for centre in centres:
            painter.drawEllipse(qpoint(centre), radius, radius)

    def arrow(self, tail: complex, tip: complex, colour: Colour, width: float = 1.4) -> None:
        if (length := abs(tip - tail)) < 1:
            return
        back = (tail - tip) / length * min(4 + 2.4 * width, length)
        self.line(tail, tip + back * 0.8, colour, width)
        self.polygon([tip, tip + back * (1 + 0.38j), tip + back * (1 - 0.38j)], colour, None)

    def turn(self, centre: complex, radius: float, anticlockwise: bool, colour: Colour) -> None:
        """A moment: an arc over the top, with its arrowhead."""
        arc = [centre + cmath.rect(radius, -math.radians(angle)) for angle in range(-15, 196, 15)]
        arc = arc if anticlockwise else arc[::-1]
        self.polyline(arc, colour, 1.3)
        onward = (arc[-1] - arc[-3]) / abs(arc[-1] - arc[-3])
        self.arrow(arc[-1] - 2.5 * onward, arc[-1] + 4 * onward, colour, 1.2)

    def dimension(
        self, start: complex, end: complex, text: str, side: complex, colour: Colour = "faint"
    ) -> QRectF | None:
        """A dimension line with slanted ticks. Returns where its text went."""
        ticks = [(point - (2.5 - 2.5j), point + (2.5 - 2.5j)) for point in (start, end)]
        across = [(point - 4 * side, point + 4 * side) for point in (start, end)]
        self.lines([(start, end), *ticks, *across], colour)
        ink = "ink" if colour == "faint" else colour
        return self.label(text, (start + end) / 2, [side], ink, upright=side.imag == 0)

    def _cells(self, box: _Box) -> Iterator[tuple[int, int]]:
        columns = range(int(box[0] // _CELL), int(box[2] // _CELL) + 1)
        return product(columns, range(int(box[1] // _CELL), int(box[3] // _CELL) + 1))

    def _is_free(self, box: _Box) -> bool:
        left, top, right, bottom = box
        for cell in self._cells(box):
            for other in self._taken.get(cell, ()):
                if left < other[2] and other[0] < right and top < other[3] and other[1] < bottom:
                    return False
        return True

    def reserve(self, area: QRectF) -> None:
        """Keep labels out of an area."""
        area = area.intersected(self.page)
        self._take((area.left(), area.top(), area.right(), area.bottom()))

    def _take(self, box: _Box) -> None:
        for cell in self._cells(box):
            self._taken[cell].append(box)

    def label(
        self, text: str, at: complex, sides: Sequence[complex] = (CENTRED,), colour: Colour = "ink", *,
        bold: bool = False, upright: bool = False,
    ) -> QRectF | None:  # fmt: skip
        """Put text on the first free side of a point. With no room it is left out, and None is returned."""
        width, height = self.style.text_width(text, bold) + 2, self.style.line_height
        if upright:
            width, height = height, width
        left, top, right, bottom = self._edges
        if not self.shows(at, 2) or width > right - left or height > bottom - top:
            return None
        for side in sides:
            reach = max(abs(side.real), abs(side.imag)) or 1
            x = at.real + side.real / reach * (width / 2 + _GAP) - width / 2
            y = at.imag + side.imag / reach * (height / 2 + _GAP - 1) - height / 2
            x, y = min(max(x, left), right - width), min(max(y, top), bottom - height)
            if self._is_free((x, y, x + width, y + height)):
                self._take((x - 2, y, x + width + 2, y + height))
                box = QRectF(x, y, width, height)
                self.labels.append((box, text, colour, bold, upright))
                return box
        return None

    def paragraph(self, text: str, area: QRectF, colour: Colour = "faint", *, banner: bool = False) -> None:
        """Wrapped text in the middle of an area, or as a framed banner along its top."""
        painter = self.painter
        painter.setFont(self.style.font(banner))
        flags = Qt.TextFlag.TextWordWrap | Qt.AlignmentFlag.AlignHCenter
        flags |= Qt.AlignmentFlag.AlignTop if banner else Qt.AlignmentFlag.AlignVCenter
        painter.setPen(self.style.pen(colour))  # with no pen, Qt measures nothing
        box = painter.boundingRect(area.adjusted(14, 10, -14, -10), flags, text)
        if banner:
            self.use("paper", colour, 0.94).drawRoundedRect(box.adjusted(-8, -4, 8, 4), 4, 4)
        painter.setPen(self.style.pen(colour))
        painter.drawText(box.adjusted(-1, 0, 1, 0), flags, text)
        self.reserve(box.adjusted(-8, -4, 8, 4))
