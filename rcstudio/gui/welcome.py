"""What stands in for an editor while the project itself is selected."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QToolButton, QWidget

from rcstudio.gui.widgets import column, named, plain_label, row
from rcstudio.messages import tr


class Welcome(QWidget):
    def __init__(self, *groups: Sequence[QAction]) -> None:
        super().__init__()
        self.picture = self
        self.setAutoFillBackground(True)
        self.setBackgroundRole(self.palette().ColorRole.Base)
        prompt = plain_label(tr("Add a section or a frame, or pick one in the project tree."))
        rows = [row(None, *map(self._button, actions), None, spacing=8) for actions in groups]
        self.setLayout(column(None, row(None, prompt, None), *rows, None, spacing=12))

    @staticmethod
    def _button(command: QAction) -> QToolButton:
        button = named(command.objectName(), QToolButton())
        button.setIconSize(QSize(32, 32))
        button.setDefaultAction(command)
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
        button.setFixedSize(132, 76)
        return button
