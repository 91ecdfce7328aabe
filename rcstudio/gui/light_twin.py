"""A dark window made again in the light theme, off the screen, for its picture."""

import contextlib
from collections.abc import Iterator
from dataclasses import replace

from PySide6.QtCore import QCoreApplication, QEvent, Qt
from PySide6.QtWidgets import QApplication, QSplitter, QWidget

from rcstudio.gui.results.working_view import WorkingView
from rcstudio.gui.theme import apply_theme
from rcstudio.gui.window import MainWindow


def _lay_out(twin: MainWindow, window: MainWindow) -> None:
    twin.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    twin.pushovers.stop()
    twin.frame_editor.carry_on_from(window.frame_editor)
    twin.results.tabs.setCurrentIndex(window.results.tabs.currentIndex())
    twin.setFixedSize(window.size())
    twin.restoreState(window.saveState())
    twin.show()
    for _ in range(3):
        QCoreApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
        for new, old in zip(*(each.editor.findChildren(QSplitter) for each in (twin, window)), strict=True):
            new.setSizes(old.sizes())
    for working in twin.findChildren(WorkingView):
        working.finish()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)


@contextlib.contextmanager
def light_twin(window: QWidget) -> Iterator[QWidget]:
    app = QApplication.instance()
    assert isinstance(window, MainWindow) and isinstance(app, QApplication)
    document, style = window.document, window.document.style
    document.set_style(replace(style, dark=False))
    apply_theme(app, document.style)
    try:
        twin = MainWindow(document, window.preferences)
        _lay_out(twin, window)
        yield twin
        twin.hide()
        twin.deleteLater()
    finally:
        document.set_style(style)
        apply_theme(app, style)
