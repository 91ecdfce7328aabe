"""What is remembered about the user rather than the project."""

from PySide6.QtCore import QObject, QSettings, Qt, Signal
from PySide6.QtGui import QGuiApplication

from rcstudio.figures.style import Style
from rcstudio.messages import Message
from rcstudio.report.language import system_language
from rcstudio.units import SYSTEMS

_PRESENTED_HEIGHT = 620  # the whole screen shows as much as a window of so many pixels
_SYSTEM = Message("As the System")
# The first choice of each is its default.
CHOICES: dict[str, dict[str, Message | str]] = {
    "language": {"system": _SYSTEM, "ja": "日本語", "en": "English"},
    "units": {key: system.label for key, system in SYSTEMS.items()},
    "theme": {"system": _SYSTEM, "light": Message("Light"), "dark": Message("Dark")},
}


class Preferences(QObject):
    changed = Signal(str)

    def __init__(self, settings: QSettings, language: str | None = None) -> None:
        """A `language` holds for this run only."""
        super().__init__()
        self.settings = settings
        self._passing = {"language": language} if language else {}
        self.presenting = False

    def get(self, key: str) -> str:
        value = self._passing.get(key) or str(self.settings.value(key))
        return value if value in CHOICES[key] else next(iter(CHOICES[key]))

    def set(self, key: str, value: str) -> None:
        changes = value != self.get(key)
        self._passing.pop(key, None)
        self.settings.setValue(key, value)
        if changes:
            self.changed.emit(key)

    def present(self, wanted: bool) -> None:
        if wanted != self.presenting:
            self.presenting = wanted
            self.changed.emit("presenting")

    @property
    def language(self) -> str:
        if self.get("language") != "system":
            return self.get("language")
        return system_language()

    @property
    def style(self) -> Style:
        system_is_dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
        dark = {"system": system_is_dark, "light": False, "dark": True}[self.get("theme")]
        screen = QGuiApplication.primaryScreen().size()
        zoom = min(max(screen.height() / _PRESENTED_HEIGHT, 1.3), 2.2) if self.presenting else 1.0
        return Style(SYSTEMS[self.get("units")], dark, zoom=zoom)
