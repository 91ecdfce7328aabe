"""Starting the program, and rebuilding its window for another language or theme."""

import functools
import gc
import signal
import sys
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QObject, QSettings, Qt, QTranslator
from PySide6.QtWidgets import QApplication

from rcstudio import messages
from rcstudio.gui.document import Document
from rcstudio.gui.examples import EXAMPLE_TITLES, load_example
from rcstudio.gui.preferences import Preferences
from rcstudio.gui.theme import apply_theme
from rcstudio.gui.window import MainWindow
from rcstudio.paths import TRANSLATIONS
from rcstudio.project.item import Item


class Studio(QObject):
    def __init__(self, app: QApplication, settings: QSettings, language: str | None = None) -> None:
        super().__init__()
        self._app = app
        self._translators: list[QTranslator] = []
        self.document = Document()
        self.preferences = Preferences(settings, language)
        # Queued, because the menu that made the change belongs to the window that is about to go.
        self.preferences.changed.connect(self._follow_preference, Qt.ConnectionType.QueuedConnection)
        self.window = self._make_window()

    def start(self, path: str | None) -> None:
        example = load_example(next(iter(EXAMPLE_TITLES)))
        self.document.reset(example)
        self.document.select(Item("section", next(iter(example.sections))))
        self.document.changed.emit()
        self.window.show()
        if path:
            self.window.filing.open(Path(path))

    def _make_window(self) -> MainWindow:
        self._translate(self.preferences.language)
        self.document.set_style(self.preferences.style)
        apply_theme(self._app, self.document.style)
        return MainWindow(self.document, self.preferences)

    def _translate(self, language: str) -> None:
        for translator in self._translators:
            self._app.removeTranslator(translator)
        self._translators = []
        qt_folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
        for stem, folder in (("rcstudio", str(TRANSLATIONS)), ("qtbase", qt_folder)) if language != "en" else ():
            translator = QTranslator(self)
            if translator.load(f"{stem}_{language}", folder):
                self._app.installTranslator(translator)
                self._translators.append(translator)
        lookup = functools.cache(lambda text: QCoreApplication.translate("rcstudio", text))
        messages.set_translator(lookup if self._translators else str)

    def _follow_preference(self, key: str) -> None:
        if key == "units":
            self.document.set_style(self.preferences.style)
            return
        old = self.window
        old.remember_layout()
        old.pushovers.stop()
        self.window = self._make_window()
        self.window.frame_editor.carry_on_from(old.frame_editor)
        self.window.results.tabs.setCurrentIndex(old.results.tabs.currentIndex())
        self.window.show()
        old.hide()
        old.deleteLater()


def run(path: str | None, language: str | None) -> int:
    app = QApplication(sys.argv[:1])
    app.setApplicationName("RC Studio")
    # Qt's event loop would otherwise keep Ctrl+C in the terminal from ever reaching Python.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    settings = QSettings(QSettings.Format.IniFormat, QSettings.Scope.UserScope, "rcstudio", "rcstudio")
    # A full collection would otherwise walk every imported module, and stall a drag.
    gc.freeze()
    studio = Studio(app, settings, language)
    studio.start(path)
    return app.exec()
