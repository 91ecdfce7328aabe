"""Puts away the docks that the start page, a lesson or a presentation has no use for, and brings them back."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDockWidget

from rcstudio.gui.theme import scaled

if TYPE_CHECKING:
    from rcstudio.gui.window import MainWindow


class Room:
    """A dock that is called up meanwhile stays until the next step."""

    def __init__(self, window: "MainWindow", presenting: bool) -> None:
        self._window, self._presenting = window, presenting
        self._away: dict[QDockWidget, bool] = {}  # and whether each was shown before
        self._occasion: object = None

    def _unwanted(self) -> list[QDockWidget]:
        document, (tree, properties, results) = self._window.document, self._window.docks
        step = document.lesson and document.lesson[0].steps[document.lesson[1]]
        if self._presenting:
            return [tree, results] if step and step.properties else [tree, properties, results]
        return [results] if step or document.selection.kind == "project" else []

    def follow(self) -> None:
        window, unwanted = self._window, self._unwanted()
        lesson = window.document.lesson
        occasion = unwanted, lesson and (id(lesson[0]), lesson[1]), window.document.selection.kind == "project"
        if occasion == self._occasion:
            return
        self._occasion = occasion
        for dock in window.docks:
            if dock in unwanted:
                self._away.setdefault(dock, not dock.isHidden())
                dock.hide()
            elif dock in self._away and (self._away.pop(dock) or self._presenting):
                dock.show()
                if self._presenting:
                    window.resizeDocks([dock], [scaled(304)], Qt.Orientation.Horizontal)

    def is_borrowed(self, dock: QDockWidget) -> bool:
        return dock in self._away and dock.isVisible()

    def give_back(self) -> None:
        """Before the layout is saved or reset."""
        for dock, shown in self._away.items():
            dock.setVisible(shown or not dock.isHidden())
        self._away = {}
