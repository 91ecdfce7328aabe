"""The one palette, after Okabe and Ito so that it survives colour blindness, and the pens made from it."""

import functools

import noto_cjk_sans_jp_bold
import noto_cjk_sans_jp_regular
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QFontMetricsF, QPen

from rcstudio.calc.charts import Colour, Dash
from rcstudio.records import record
from rcstudio.units import SI, UnitSystem

_LIGHT_AND_DARK: dict[Colour, tuple[str, str]] = {
    "paper": ("#ffffff", "#1b1e23"),
    "ink": ("#1f2429", "#e6e9ed"),
    "faint": ("#66707a", "#9aa4af"),
    "grid": ("#e6e9ed", "#2e333b"),
    "concrete": ("#ecebe7", "#33373d"),
    "compression": ("#0065a3", "#5aaef0"),
    "bar compression": ("#009e73", "#3ecfa5"),
    "tension": ("#c85200", "#ff914d"),
    "moment": ("#3d56b2", "#93a7f5"),
    "shear": ("#007f78", "#4ccbc2"),
    "load": ("#a3457f", "#e595c6"),
    "reaction": ("#007a58", "#3ecfa5"),
    "selection": ("#e69f00", "#f5c242"),
    "ok": ("#00735a", "#3ecfa5"),
    "slack": ("#7db9e0", "#46749b"),
    "near": ("#5e2d91", "#cfa9ff"),
    "ng": ("#c22f1a", "#ff7b66"),
}
_DASHES: dict[Dash, list[float]] = {"dashed": [5, 3], "dotted": [1.5, 2.5], "axis": [10, 3, 2, 3]}


@functools.cache
def font_family() -> str:
    """The bundled font, so that Japanese shows on a machine that has none."""
    loaded = [
        QFontDatabase.addApplicationFont(str(package.FONT_PATH))
        for package in (noto_cjk_sans_jp_regular, noto_cjk_sans_jp_bold)
    ]
    return next(iter(QFontDatabase.applicationFontFamilies(loaded[0])), "sans-serif")


@functools.cache
def _colour(name: Colour, dark: bool, opacity: float) -> QColor:
    colour = QColor(_LIGHT_AND_DARK[name][dark])
    colour.setAlphaF(opacity)
    return colour


@functools.lru_cache(maxsize=512)
def _pen(name: Colour, dark: bool, width: float, dash: Dash, opacity: float) -> QPen:
    pen = QPen(_colour(name, dark, opacity), width, c=Qt.PenCapStyle.FlatCap, j=Qt.PenJoinStyle.RoundJoin)
    if dash != "solid":
        pen.setDashPattern(_DASHES[dash])
    return pen


@functools.cache
def _font(size: int, bold: bool) -> QFont:
    font = QFont(font_family())
    font.setPixelSize(size)
    font.setBold(bold)
    return font


@functools.lru_cache(maxsize=8192)
def _text_width(text: str, size: int, bold: bool) -> float:
    return QFontMetricsF(_font(size, bold)).horizontalAdvance(text)


@record
class Style:
    """How figures look. Sizes are in logical pixels."""

    units: UnitSystem = SI
    dark: bool = False
    text_size: int = 11
    zoom: float = 1.0  # by which the window magnifies every figure, for a projector
    weight: float = 1.0  # by which every line is thickened, for a thumbnail

    def colour(self, name: Colour, opacity: float = 1.0) -> QColor:
        return _colour(name, self.dark, opacity)

    def pen(self, name: Colour, width: float = 1.0, dash: Dash = "solid", opacity: float = 1.0) -> QPen:
        return _pen(name, self.dark, width * self.weight, dash, opacity)

    def font(self, bold: bool = False) -> QFont:
        return _font(self.text_size, bold)

    def text_width(self, text: str, bold: bool = False) -> float:
        return _text_width(text, self.text_size, bold)

    @property
    def line_height(self) -> float:
        return self.text_size + 3.0
