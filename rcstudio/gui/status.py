"""The status bar: what the tool does next, why an edit was refused, the basis and the units."""

from PySide6.QtCore import QTimer
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QSizePolicy, QStatusBar

from rcstudio.calc.words import BASES
from rcstudio.gui.document import Document
from rcstudio.gui.widgets import plain_label, plain_tip

_REFUSAL_STAYS = 6000  # ms


class StatusBar(QStatusBar):
    def __init__(self, document: Document) -> None:
        super().__init__(sizeGripEnabled=False)
        self._document = document
        self.words, self._settings = plain_label(), plain_label()
        self.words.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.words.setIndent(4)
        self._settings.setContentsMargins(24, 0, 0, 0)
        self.addWidget(self.words, 1)
        self.addPermanentWidget(self._settings)
        self._hint, self._refused_project = "", document.project
        self._refusal = QTimer(self, singleShot=True, interval=_REFUSAL_STAYS)
        self._refusal.timeout.connect(self._end_refusal)
        document.hinted.connect(self._show_hint)
        document.refused.connect(self._show_refusal)
        document.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        document = self._document
        self._settings.setText(f"{BASES[document.project.basis]}  ·  {document.units.label} ")
        if self._refusal.isActive() and document.project is not self._refused_project:
            self._end_refusal()

    def _say(self, text: str, *, refusal: bool = False) -> None:
        if text != self.words.text():
            palette = self.words.palette()
            palette.setColor(QPalette.ColorRole.WindowText, self._document.style.colour("ng" if refusal else "ink"))
            self.words.setPalette(palette)
            self.words.setText(text)
            self.words.setToolTip(plain_tip(text))

    def _show_hint(self, text: str) -> None:
        self._hint = text
        if not self._refusal.isActive():
            self._say(text)

    def _show_refusal(self, text: str) -> None:
        self._refused_project = self._document.project
        self._refusal.start()
        if text:
            self._say(f"⚠ {text}", refusal=True)
        else:
            self._end_refusal()

    def _end_refusal(self) -> None:
        self._refusal.stop()
        self._say(self._hint)
