"""A drawing that can be painted anywhere, and its PNG, SVG and PDF. They are on white, whatever the theme."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QRectF, QSize, QSizeF, Qt
from PySide6.QtGui import QImage, QPageSize, QPaintDevice, QPainter, QPainterPath, QPdfWriter
from PySide6.QtSvg import QSvgGenerator

from rcstudio.errors import ProjectError
from rcstudio.figures.sketch import Sketch
from rcstudio.figures.style import Style
from rcstudio.messages import Message
from rcstudio.records import record

SUFFIXES = (".png", ".svg", ".pdf")
SCREEN_DPI = 96
_MOST_PIXELS = 200e6
_PDF_FINENESS = 10
_CLIP_GROUP = re.compile(rb'(<g clip-path="[^"]*">)')
_EMPTY_GROUP = re.compile(rb'<g clip-path="[^"]*"><g [^>]*>\s*</g>\s*</g>\s*')


@record
class Picture:
    """Its size is in logical pixels, of which there are 96 to the inch."""

    width: float
    height: float
    draw: Callable[[Sketch], object]

    def paint(self, painter: QPainter, style: Style) -> None:
        with Sketch(painter, QRectF(0, 0, self.width, self.height), style) as sketch:
            self.draw(sketch)


def composed(parts: Sequence[tuple[complex, Picture]]) -> Picture:
    """Each with the place of its top left corner."""

    def draw(sketch: Sketch) -> None:
        for corner, part in parts:
            sketch.painter.translate(corner.real, corner.imag)
            part.paint(sketch.painter, sketch.style)
            sketch.painter.translate(-corner.real, -corner.imag)

    return Picture(
        max(at.real + each.width for at, each in parts), max(at.imag + each.height for at, each in parts), draw
    )


def in_rows(pictures: Sequence[Picture], across: int) -> Picture:
    parts, top = [], 0.0
    for first in range(0, len(pictures), across):
        left = 0.0
        for each in pictures[first : first + across]:
            parts.append((complex(left, top), each))
            left += each.width
        top += max(each.height for each in pictures[first : first + across])
    return composed(parts)


class _SvgPainter(QPainter):
    """Qt's SVG keeps the narrower clip when a painter is restored, so the wider one is set again."""

    def _clip(self) -> QRectF:
        return self.transform().mapRect(self.clipBoundingRect())

    def restore(self) -> None:
        inner = self._clip()
        super().restore()
        if self._clip() != inner:
            outer = QPainterPath()
            outer.addRect(self.clipBoundingRect())
            self.setClipPath(outer)


def _paint(picture: Picture, device: QPaintDevice, style: Style, scale: float) -> None:
    style, page = replace(style, dark=False, zoom=1.0), QRectF(0, 0, picture.width, picture.height)
    with (_SvgPainter if isinstance(device, QSvgGenerator) else QPainter)(device) as painter:
        painter.scale(scale, scale)
        painter.setClipRect(page)
        painter.fillRect(page, style.colour("paper"))
        picture.paint(painter, style)


def blank_image(width: float, height: float, dpi: float) -> QImage:
    scale = dpi / SCREEN_DPI
    if width * height * scale**2 > _MOST_PIXELS or max(width, height) * scale > 32000:
        raise ProjectError(Message("The picture would be too large at this resolution."))
    image = QImage(round(width * scale), round(height * scale), QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    return image


def as_image(picture: Picture, style: Style, dpi: float) -> QImage:
    image = blank_image(picture.width, picture.height, dpi)
    _paint(picture, image, style, dpi / SCREEN_DPI)
    return image


def _written(write: Callable[[QBuffer], object]) -> bytes:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    write(buffer)
    return bytes(buffer.data().data())


def png_of(image: QImage, dpi: float) -> bytes:
    image.setDotsPerMeterX(round(dpi / 0.0254))
    image.setDotsPerMeterY(round(dpi / 0.0254))
    return _written(lambda buffer: image.save(buffer, "PNG"))  # type: ignore[call-overload]


def _compact(svg: bytes) -> bytes:
    """Qt opens two groups at every change of pen. Empty ones go, and neighbours share their clip."""
    svg = _EMPTY_GROUP.sub(b"", svg)
    pieces = _CLIP_GROUP.split(svg)
    for at in range(len(pieces) - 2, 1, -2):
        before = pieces[at - 1].rstrip()
        if pieces[at] == pieces[at - 2] and before.endswith(b"</g>"):
            pieces[at - 1], pieces[at] = before.removesuffix(b"</g>"), b""
    return b"".join(pieces)


def as_svg(picture: Picture, style: Style) -> bytes:
    def write(buffer: QBuffer) -> None:
        # Version 1.1 is the first with clipping.
        svg = QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)
        svg.setOutputDevice(buffer)
        svg.setResolution(SCREEN_DPI)
        svg.setSize(QSize(round(picture.width), round(picture.height)))
        svg.setViewBox(QRectF(0, 0, picture.width, picture.height))
        _paint(picture, svg, style, 1.0)

    # XML has no way to hold a control character that a name may have.
    return _compact(_written(write)).translate(None, bytes(set(range(32)) - set(b"\t\n\r")))


def as_pdf(picture: Picture, style: Style) -> bytes:
    def write(buffer: QBuffer) -> None:
        pdf, inches = QPdfWriter(buffer), QSizeF(picture.width, picture.height) / SCREEN_DPI
        pdf.setCreator("RC Studio")
        pdf.setResolution(_PDF_FINENESS * SCREEN_DPI)
        pdf.setPageSize(QPageSize(inches, QPageSize.Unit.Inch, "", QPageSize.SizeMatchPolicy.ExactMatch))
        pdf.setPageMargins(QMarginsF())
        _paint(picture, pdf, style, _PDF_FINENESS)

    return _written(write)


def encoded(picture: Picture, suffix: str, style: Style, dpi: float) -> bytes:
    if suffix == ".png":
        return png_of(as_image(picture, style, dpi), dpi)
    return (as_svg if suffix == ".svg" else as_pdf)(picture, style)
