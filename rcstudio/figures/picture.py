"""A drawing that can be painted anywhere, and its PNG, SVG and PDF. They are on white, whatever the theme."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF, QRectF, QSize, QSizeF, Qt
from PySide6.QtGui import QImage, QPageSize, QPaintDevice, QPainter, QPdfWriter
from PySide6.QtSvg import QSvgGenerator

from rcstudio.errors import ProjectError
from rcstudio.figures.sketch import Sketch
from rcstudio.figures.style import Style
from rcstudio.messages import Message

SUFFIXES = (".png", ".svg", ".pdf")
SCREEN_DPI = 96
_MOST_PIXELS = 200e6
_PDF_FINENESS = 10


@dataclass(frozen=True)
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


def _paint(picture: Picture, device: QPaintDevice, style: Style, scale: float) -> None:
    style = replace(style, dark=False, zoom=1.0)
    with QPainter(device) as painter:
        painter.scale(scale, scale)
        # Qt's SVG keeps the last clip when a painter is restored to having none.
        painter.setClipRect(QRectF(0, 0, picture.width, picture.height))
        painter.fillRect(QRectF(0, 0, picture.width, picture.height), style.colour("paper"))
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
    return _written(write).translate(None, bytes(set(range(32)) - set(b"\t\n\r")))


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
