"""The manual, in a window of its own."""

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QImage, QTextDocument
from PySide6.QtWidgets import QDialog, QTextBrowser, QWidget

from rcstudio.gui.widgets import column, row, tool_button
from rcstudio.messages import tr
from rcstudio.paths import DOCS

_WIDTH = 900


class _Pages(QTextBrowser):
    def loadResource(self, kind: int, name: QUrl | str) -> object:
        """Screenshots are made to fit."""
        found = super().loadResource(kind, name)
        if kind != QTextDocument.ResourceType.ImageResource.value or not found:
            return found
        image = QImage.fromData(found)
        image.setDevicePixelRatio(max(image.width() / (_WIDTH - 90), 1))
        return image


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Manual"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.pages = _Pages()
        self.pages.document().setDocumentMargin(18)
        self.pages.setSource(QUrl.fromLocalFile(DOCS / "README.md"))
        buttons = [
            tool_button(text, run, with_text=True)
            for text, run in ((tr("Back"), self.pages.backward), (tr("Contents"), self.pages.home))
        ]
        self.setLayout(column(row(*buttons, None, margin=4), self.pages))
        self.resize(_WIDTH, min(800, parent.height()))
