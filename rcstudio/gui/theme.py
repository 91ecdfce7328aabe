"""The widgets' palette, font and icons, to match the figures."""

import functools

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import QColor, QFont, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QApplication

from rcstudio.figures.style import Style, font_family
from rcstudio.paths import RESOURCES

_Role = QPalette.ColorRole
_ICON_SIZES, _SPARE_SIZE = (16, 20), 40


def apply_theme(app: QApplication, style: Style) -> None:
    dark = style.dark
    window, button, highlight = ("#262a30", "#333840", "#2f6ea5") if dark else ("#f3f4f6", "#f7f8f9", "#2b76b4")
    palette = QPalette(QColor(button), QColor(window))
    for roles, colour in (
        ((_Role.Base, _Role.ToolTipBase), style.colour("paper")),
        ((_Role.Text, _Role.WindowText, _Role.ButtonText, _Role.ToolTipText), style.colour("ink")),
        ((_Role.PlaceholderText,), style.colour("faint")),
        ((_Role.AlternateBase,), QColor("#21252b" if dark else "#f7f8fa")),
        ((_Role.Highlight, _Role.Accent, _Role.Link), QColor(highlight)),
        ((_Role.HighlightedText,), QColor("white")),
    ):
        for role in roles:
            palette.setColor(role, colour)
    for role in (_Role.Text, _Role.WindowText, _Role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, role, style.colour("faint", 0.7))
    if app.style().objectName() != "fusion":
        app.setStyle("fusion")
    app.setPalette(palette)
    # Rows are marked softly, so that the verdicts and bars in them keep their colours.
    palette.setColor(_Role.Highlight, QColor("#2c4a66" if dark else "#d3e6f7"))
    palette.setColor(_Role.HighlightedText, style.colour("ink"))
    for kind in ("QTableView", "QTreeView"):
        app.setPalette(palette, kind)  # type: ignore[arg-type]
    font = QFont(_usual_font())
    font.setFamily(font_family())
    font.setPointSizeF(font.pointSizeF() * style.zoom)
    app.setFont(font)


@functools.cache
def _usual_font() -> QFont:
    return QApplication.font()


def scaled(pixels: float) -> int:
    """A widget's size, which grows with the type in a presentation."""
    return round(pixels * QApplication.font().pointSizeF() / _usual_font().pointSizeF())


def icon(name: str) -> QIcon:
    """Drawn at the sizes at which these screens show it, and at a larger one for any other use."""
    ratios = {screen.devicePixelRatio() for screen in QApplication.screens()}
    sizes = {round(scaled(size) * ratio) for size in _ICON_SIZES for ratio in ratios}
    sizes.add(64 if name == "app" else _SPARE_SIZE)
    return _icon(name, QApplication.palette().color(_Role.Text).name(), frozenset(sizes))


@functools.cache
def _icon(name: str, colour: str, sizes: frozenset[int]) -> QIcon:
    drawing = (RESOURCES / "icons" / f"{name}.svg").read_bytes().replace(b"currentColor", colour.encode())
    renderer, made = QSvgRenderer(QByteArray(drawing)), QIcon()
    for size in sizes:
        pixmap = QPixmap(size, size)
        pixmap.fill(Qt.GlobalColor.transparent)
        with QPainter(pixmap) as painter:
            renderer.render(painter)
        made.addPixmap(pixmap)
    return made
