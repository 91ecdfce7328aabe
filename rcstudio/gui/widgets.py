"""Small makers of standard widgets."""

from collections.abc import Callable, Sequence
from html import escape
from typing import TypeVar

from PySide6.QtCore import QObject, QSize, Qt
from PySide6.QtGui import QAction, QKeySequence, QPaintEvent, QPalette, QResizeEvent
from PySide6.QtWidgets import (
    QBoxLayout,
    QHBoxLayout,
    QLabel,
    QLayout,
    QSlider,
    QStyle,
    QStyleOptionTab,
    QStylePainter,
    QTabBar,
    QToolBar,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from rcstudio.gui.theme import icon, scaled

Made = TypeVar("Made", bound=QObject)
Shortcut = QKeySequence.StandardKey | str


class NarrowTabs(QTabBar):
    """With little padding, so that a dozen fit."""

    def tabSizeHint(self, index: int) -> QSize:
        width = self.fontMetrics().horizontalAdvance(self.tabText(index)) + scaled(10)
        return QSize(width, super().tabSizeHint(index).height())

    def minimumTabSizeHint(self, index: int) -> QSize:
        return self.tabSizeHint(index)

    def paintEvent(self, event: QPaintEvent) -> None:
        # The style would clip the text to its own padding.
        painter = QStylePainter(self)
        with painter:
            for index in sorted(range(self.count()), key=lambda index: index == self.currentIndex()):
                self.initStyleOption(option := QStyleOptionTab(), index)
                text, option.text = option.text, ""
                painter.drawControl(QStyle.ControlElement.CE_TabBarTab, option)
                current = index == self.currentIndex()
                painter.setPen(
                    self.palette().color(QPalette.ColorRole.Text if current else QPalette.ColorRole.PlaceholderText)
                )
                painter.drawText(option.rect, Qt.AlignmentFlag.AlignCenter, text)


class LabelHolder(QWidget):
    """For a label that changes in a drag. In a layout, each change would have the whole window laid out again."""

    def __init__(self, label: QLabel) -> None:
        super().__init__()
        self._label = label
        label.setParent(self)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._label.resize(event.size())


def plain_label(text: str = "", *, wrap: bool = False) -> QLabel:
    """Qt would otherwise take a name such as <b> for markup."""
    label = QLabel(text, wordWrap=wrap)
    label.setTextFormat(Qt.TextFormat.PlainText)
    return label


def plain_tip(text: str) -> str:
    return f"<qt>{escape(text)}</qt>".replace("\n", "<br>") if text else ""


def menu_text(text: str) -> str:
    return text.replace("&", "&&")


def action(
    parent: QObject, text: str, run: Callable[[], object], *, picture: str = "", keys: Sequence[Shortcut] = ()
) -> QAction:
    made = QAction(text, parent)
    made.triggered.connect(lambda: run())
    if picture:
        made.setIcon(icon(picture))
    shortcuts = [
        each
        for key in keys
        for each in ([QKeySequence(key)] if isinstance(key, str) else QKeySequence.keyBindings(key))
    ]
    made.setShortcuts(list({each.toString(): each for each in shortcuts}.values()))
    if shortcuts:
        made.setToolTip(f"{made.iconText()} ({shortcuts[0].toString(QKeySequence.SequenceFormat.NativeText)})")
    return made


def tool_button(text: str, run: Callable[[], object], picture: str = "", *, with_text: bool = False) -> QToolButton:
    button = QToolButton(autoRaise=not with_text)
    button.setIconSize(QSize(scaled(16), scaled(16)))
    button.setDefaultAction(action(button, text, run, picture=picture))
    if with_text and picture:
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    return button


def menu_button(text: str, picture: str, actions: Sequence[QAction]) -> QToolButton:
    button = QToolButton(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
    button.setText(text)
    button.setToolTip(text)
    button.setIcon(icon(picture))
    button.addActions(actions)
    return button


def slider() -> QSlider:
    made, size = QSlider(Qt.Orientation.Horizontal), scaled(14)
    # The style's own handle does not grow with the type.
    if size > 14:
        made.setStyleSheet(
            f"QSlider {{ min-height: {size + 2}px; }}"
            "QSlider::groove { height: 6px; border-radius: 3px; background: palette(placeholder-text); }"
            f"QSlider::handle {{ width: {size}px; margin: {3 - size // 2}px 0; border-radius: {size // 2 - 1}px;"
            "background: palette(highlight); }"
        )
    return made


def named(name: str, made: Made) -> Made:
    made.setObjectName(name)
    return made


def tool_bar(size: int = 20) -> QToolBar:
    return QToolBar(movable=False, iconSize=QSize(scaled(size), scaled(size)))


def _filled(layout: QBoxLayout, parts: Sequence[QWidget | QLayout | None], margin: int, spacing: int) -> None:
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(spacing)
    for part in parts:
        if part is None:
            layout.addStretch(1)
        elif isinstance(part, QLayout):
            layout.addLayout(part)
        else:
            layout.addWidget(part)


def row(*parts: QWidget | QLayout | None, margin: int = 0, spacing: int = 4) -> QHBoxLayout:
    """None is a stretch."""
    _filled(layout := QHBoxLayout(), parts, margin, spacing)
    return layout


def column(*parts: QWidget | QLayout | None, margin: int = 0, spacing: int = 0) -> QVBoxLayout:
    _filled(layout := QVBoxLayout(), parts, margin, spacing)
    return layout
