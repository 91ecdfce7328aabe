"""A picture made small: no words, heavier lines, and no empty margin."""

import numpy as np
from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QImage, QPainter

from rcstudio.figures.picture import Picture
from rcstudio.figures.sketch import Sketch
from rcstudio.figures.style import Style


class _Wordless(Sketch):
    def label(self, *_: object, **__: object) -> None:
        return None

    def dimension(self, *_: object, **__: object) -> None:
        return None


def thumbnail(picture: Picture, size: QSize, dark: bool) -> QImage:
    image = QImage(round(picture.width), round(picture.height), QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter, _Wordless(painter, QRectF(image.rect()), Style(dark=dark, weight=2.2)) as sketch:
        picture.draw(sketch)
    inked = np.frombuffer(image.constBits(), np.uint32).reshape(image.height(), -1) > 0
    rows, columns = (np.flatnonzero(inked.any(axis=axis)).tolist() or [0] for axis in (1, 0))
    cropped = image.copy(columns[0], rows[0], columns[-1] - columns[0] + 1, rows[-1] - rows[0] + 1)
    small = cropped.scaled(size, Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation)
    return small.copy((small.width() - size.width()) // 2, (small.height() - size.height()) // 2, *size.toTuple())
