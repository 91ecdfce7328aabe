"""Starting the program, and rebuilding its window for another language or theme."""

import functools
import gc
import signal
import sys
from collections.abc import Callable
from importlib import import_module
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QEvent, QLibraryInfo, QObject, QSettings, Qt, QTranslator, Signal
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication

from rcstudio import messages
from rcstudio.gui.document import MOST_AT_ONCE, Document
from rcstudio.gui.examples import EXAMPLE_TITLES, load_example
from rcstudio.gui.idle import IdleTimer
from rcstudio.gui.large_frames import LargeFrames
from rcstudio.gui.mishaps import Mishaps
from rcstudio.gui.preferences import Preferences
from rcstudio.gui.recovery import Recovery
from rcstudio.gui.theme import apply_theme
from rcstudio.gui.window import MainWindow
from rcstudio.paths import TRANSLATIONS
from rcstudio.project.item import Item

_FOR_FRAMES = ("calc.tabs", "gui.entry_forms", "gui.frame.editor")
_BETWEEN_STEPS = 40  # ms


class Studio(QObject):
    def __init__(self, app: QApplication, settings: QSettings, language: str | None = None) -> None:
        super().__init__()
        self._app = app
        self._translators: list[QTranslator] = []
        self.document = Document()
        self.preferences = Preferences(settings, language)
        # Queued, because the menu that made the change belongs to the window that is about to go.
        self.preferences.changed.connect(self._follow_preference, Qt.ConnectionType.QueuedConnection)
        folder = Path(settings.fileName()).parent
        self.recovery, self.mishaps = (
            Recovery(self, self.document, folder / "recovery"),
            Mishaps(self, folder / "rcstudio.log"),
        )
        self.large_frames = LargeFrames(self, self.document)
        self.mishaps.happened.connect(self._make_safe, Qt.ConnectionType.QueuedConnection)
        self._translate(self.preferences.language)
        example = load_example(next(iter(EXAMPLE_TITLES)))
        self.document.reset(example)
        self.document.select(Item("section", next(iter(example.sections))))
        self.window = self._make_window()

    def _make_safe(self) -> None:
        self.document.interrupt()
        self.recovery.keep(at_once=True)

    def start(self, path: str | None) -> None:
        self.window.show()
        if path:
            self.window.filing.open(Path(path))
        # Last, so that the file does not displace its own recovered changes.
        self.recovery.offer_orphans(self.window.filing.offer)

    def prepare_for_frames(self) -> None:
        """Load and build the frame editor a piece at a time, so that the first frame does not wait for it."""
        steps: list[Callable[[], object]] = [
            functools.partial(import_module, f"rcstudio.{name}") for name in _FOR_FRAMES
        ]
        steps.append(lambda: self.window.frame_editor)
        idle = IdleTimer(self)

        def step() -> None:
            if not (self.document.dragging or self.large_frames.busy):
                steps.pop(0)()
            if steps:
                idle.start(_BETWEEN_STEPS)

        idle.timeout.connect(step)
        idle.start(_BETWEEN_STEPS)

    def _make_window(self) -> MainWindow:
        self.document.set_style(self.preferences.style)
        apply_theme(self._app, self.document.style)
        window = MainWindow(self.document, self.preferences)
        window.closed.connect(self.recovery.close)
        return window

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
        self._translate(self.preferences.language)
        self.window = self._make_window()
        if "frame_editor" in vars(old):  # if it has been built
            self.window.frame_editor.carry_on_from(old.frame_editor)
        self.window.results.tabs.setCurrentIndex(old.results.tabs.currentIndex())
        self.window.show()
        old.hide()
        old.deleteLater()


class _Application(QApplication):
    file_opened = Signal(str)

    def event(self, event: QEvent) -> bool:
        # On macOS, a file that is double-clicked comes as an event.
        if isinstance(event, QFileOpenEvent):
            self.file_opened.emit(event.file())
        return super().event(event)


def launch(path: str | None, language: str | None, settings: QSettings | None = None) -> Studio:
    app = _Application(sys.argv[:1])
    app.setApplicationName("RC Studio")
    # Qt's event loop would otherwise keep Ctrl+C in the terminal from ever reaching Python.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    settings = settings or QSettings(QSettings.Format.IniFormat, QSettings.Scope.UserScope, "rcstudio", "rcstudio")
    studio = Studio(app, settings, language)
    sys.excepthook = studio.mishaps.hook
    app.file_opened.connect(lambda name: studio.window.filing.open(Path(name)))
    # The example's section is painted before its frame is solved, which has scipy to load.
    studio.document.most_members = 0
    try:
        studio.start(path)
    except Exception as error:
        # It would otherwise end the program before anything could be shown.
        studio.mishaps.hook(type(error), error, error.__traceback__)
        studio.window.show()
    studio.document.most_members = MOST_AT_ONCE
    studio.prepare_for_frames()
    # A full collection would otherwise walk every imported module, and stall a drag.
    gc.freeze()
    gc.enable()
    return studio


def run(path: str | None, language: str | None) -> int:
    studio = launch(path, language)
    status = QApplication.exec()
    studio.large_frames.stop()
    return status
