"""Automatic design from the window, and the account of what it did."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QPlainTextEdit, QWidget

from rcstudio.calc.design.automatic import design
from rcstudio.calc.design.outcome import Outcome
from rcstudio.gui.background import Token, with_progress
from rcstudio.gui.document import Document
from rcstudio.gui.results.table_view import ResultsTable
from rcstudio.gui.widgets import column, named, plain_label
from rcstudio.messages import Message, tr
from rcstudio.report.tables import changes_table


def design_frames(parent: QWidget, document: Document) -> None:
    """Of the selected frame, or else of every one."""
    chosen, project = document.selection, document.project

    def run(token: Token) -> Outcome:
        return design(project, [chosen.name] if chosen.kind == "frame" else None, token.watch)

    if outcome := with_progress(parent.window(), tr("Automatic Design"), run):
        document.apply(Message("Automatic Design"), outcome.project)
        DesignAccount(parent.window(), document, outcome).show()


class DesignAccount(QDialog):
    """It stays open beside the window, until the project changes again."""

    def __init__(self, parent: QWidget, document: Document, outcome: Outcome) -> None:
        super().__init__(parent)
        self._document, self._project = document, document.project
        self.setWindowTitle(tr("Automatic Design"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        table = changes_table(outcome)
        self.table = ResultsTable(document, lambda: table, Message("No bars were changed."), widest=460)
        self.failures = QPlainTextEdit("\n".join(each.text(document.units) for each in outcome.failures), readOnly=True)
        self.verdict = plain_label(outcome.verdict.text(document.units), wrap=True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.close)
        if outcome.changes:
            undo = named("undo design", buttons.addButton(tr("Undo"), QDialogButtonBox.ButtonRole.ResetRole))
            undo.clicked.connect(document.undo)
        self.setLayout(column(self.verdict, self.table, self.failures, buttons, margin=10, spacing=8))
        self.failures.setVisible(bool(outcome.failures))
        rows = self.fontMetrics().height() + 3
        said = rows * min(2 * len(outcome.failures), 10)
        self.failures.setMaximumHeight(said + 12)
        self.resize(min(1150, parent.width()), 150 + rows * min(len(table.rows) + 1, 16) + said)
        document.changed.connect(self._follow)

    def _follow(self) -> None:
        if self._document.project is not self._project:
            self.close()
