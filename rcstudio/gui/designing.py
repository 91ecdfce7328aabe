"""Automatic design from the window, and the account of what it did."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QPlainTextEdit, QWidget

from rcstudio.calc.design.automatic import design
from rcstudio.calc.design.outcome import Outcome
from rcstudio.gui.background import Token, with_progress
from rcstudio.gui.document import Document
from rcstudio.gui.results.table_view import ResultsTable
from rcstudio.gui.widgets import column, named, plain_label
from rcstudio.messages import Message, tr
from rcstudio.project.edits import with_frame
from rcstudio.report.tables import changes_table


def design_frames(parent: QWidget, document: Document, enlarged: Sequence[str] = ()) -> None:
    """Of the selected frame, or else of every one. If any are to be `enlarged`, of those, with resizing switched on."""
    chosen, project = document.selection, document.project
    names = list(enlarged) or ([chosen.name] if chosen.kind == "frame" else None)
    for name in enlarged:
        frame = project.frames[name]
        project = with_frame(project, name, replace(frame, design=replace(frame.design, resize=True)))

    def run(token: Token) -> Outcome:
        return design(project, names, token.watch)

    if outcome := with_progress(parent.window(), tr("Automatic Design"), run):
        document.apply(Message("Automatic Design"), outcome.project)
        fixed = [name for name in names or project.frames if not project.frames[name].design.resize]
        DesignAccount(parent.window(), document, outcome, fixed).show()


class DesignAccount(QDialog):
    """It stays open beside the window, until the project changes again."""

    def __init__(self, parent: QWidget, document: Document, outcome: Outcome, fixed: Sequence[str]) -> None:
        """`fixed` are the frames whose members were not allowed to grow."""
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
        if outcome.failures and fixed:
            again = buttons.addButton(tr("Enlarge Members and Design Again"), QDialogButtonBox.ButtonRole.RejectRole)
            named("enlarge", again).clicked.connect(
                lambda: QTimer.singleShot(0, parent, lambda: design_frames(parent, document, fixed))
            )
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
