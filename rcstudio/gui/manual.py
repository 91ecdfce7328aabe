"""The manual, in a window of its own."""

import re

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QDesktopServices, QImage, QTextCharFormat, QTextCursor, QTextDocument
from PySide6.QtWidgets import QDialog, QTextBrowser, QWidget

from rcstudio.gui.widgets import column, row, tool_button
from rcstudio.messages import tr
from rcstudio.paths import DOCS

_WIDTH = 900


def _anchor(heading: str) -> str:
    """As a Markdown site makes it."""
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


class _Pages(QTextBrowser):
    def __init__(self) -> None:
        super().__init__(openLinks=False)
        self.anchorClicked.connect(self.follow)

    def follow(self, link: QUrl) -> None:
        link = self.source().resolved(link)
        if not link.path().endswith(".md"):
            QDesktopServices.openUrl(link)
            return
        self.setSource(link)
        block = self.document().begin()
        while block.isValid():
            if block.blockFormat().headingLevel() and _anchor(block.text()) == link.fragment():
                cursor, anchor = QTextCursor(block), QTextCharFormat()
                anchor.setAnchor(True)
                anchor.setAnchorNames([link.fragment()])
                cursor.movePosition(cursor.MoveOperation.EndOfBlock, cursor.MoveMode.KeepAnchor)
                cursor.mergeCharFormat(anchor)
                self.scrollToAnchor(link.fragment())
            block = block.next()

    def loadResource(self, kind: int, name: QUrl | str) -> object:
        """Screenshots are made to fit."""
        found = super().loadResource(kind, name)
        if kind != QTextDocument.ResourceType.ImageResource.value or not found:
            return found
        ratio = self.devicePixelRatioF()
        image = QImage.fromData(found).scaledToWidth(
            round((_WIDTH - 90) * ratio), Qt.TransformationMode.SmoothTransformation
        )
        image.setDevicePixelRatio(ratio)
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
