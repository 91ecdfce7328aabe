"""The results dock."""

from collections.abc import Callable

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QTabWidget

from rcstudio.calc.frame import FrameResult
from rcstudio.calc.frame_methods.listing import listed_checks
from rcstudio.calc.results import Results
from rcstudio.gui.document import Document
from rcstudio.gui.results.table_view import ResultsTable
from rcstudio.gui.results.working_view import WorkingView
from rcstudio.gui.view import View
from rcstudio.gui.widgets import column
from rcstudio.messages import Message, tr
from rcstudio.report import tables
from rcstudio.report.tables import Table


class ResultsTabs(View):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.tabBar().setExpanding(False)
        self.pages: dict[str, View] = {}
        unsolved = Message("Select a stable frame, and a load case or a combination.")
        for key, title, make, empty in (
            (
                "checks",
                tr("Checks"),
                self._checks,
                Message("Nothing to check yet. Give a section an action."),
            ),
            ("table", tr("Table"), self._of_study, Message("The table of a frame's tab is shown here.")),
            ("forces", tr("Forces"), self._forces, Message("Select a section that has actions, or a stable frame.")),
            ("reactions", tr("Reactions"), lambda: self._of_frame(tables.reactions_table), unsolved),
            ("displacements", tr("Displacements"), lambda: self._of_frame(tables.displacements_table), unsolved),
            (
                "messages",
                tr("Messages"),
                lambda: tables.notices_table(document.results.notices),
                Message("No messages."),
            ),
        ):
            self.pages[key] = ResultsTable(document, make, empty)
            self.tabs.addTab(self.pages[key], title)
        self.working = self.pages["working"] = WorkingView(document)
        self.tabs.insertTab(1, self.working, tr("Working"))
        self.setLayout(column(self.tabs))

    def sizeHint(self) -> QSize:
        return QSize(600, 150)

    def _of_study(self) -> Table:
        from rcstudio.gui.frame.pages import study_table  # kept off the start-up path

        return study_table(self.document)

    def _compared(self, make: Callable[[Results], Table]) -> Table:
        document = self.document
        return (
            tables.against(make(document.results), make(document.pinned)) if document.pinned else make(document.results)
        )

    def _of_frame(self, make: Callable[[FrameResult, str], Table]) -> Table:
        chosen = self.document.selection

        def of(results: Results) -> Table:
            known = chosen.kind == "frame" and chosen.name in results.frames
            return make(results.frames[chosen.name], chosen.case) if known else tables.NOTHING

        return self._compared(of)

    def _checks(self) -> Table:
        document = self.document

        def of(results: Results) -> Table:
            checks = listed_checks(results, document.selection, document.method, document.dragging)
            return tables.checks_table(checks, results.project)

        return self._compared(of)

    def _forces(self) -> Table:
        chosen = self.document.selection
        if chosen.kind == "section":
            return self._compared(
                lambda r: (
                    tables.stresses_table(r.sections[chosen.name]) if chosen.name in r.sections else tables.NOTHING
                )
            )
        return self._of_frame(tables.forces_table)

    def refresh(self) -> None:
        if self.document.dragging and (self.document.results.others or self.document.results.waiting):
            return  # their messages are not known yet
        count, tab = len(self.document.results.notices), self.tabs.indexOf(self.pages["messages"])
        title = f"{tr('Messages')} ({count})" if count and not self.document.hidden else tr("Messages")
        if title != self.tabs.tabText(tab):
            self.tabs.setTabText(tab, title)
