"""The formula sheet: the rules beside the working and the plot of the one selected."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter

from rcstudio.gui.chart_view import ChartView
from rcstudio.gui.document import Document
from rcstudio.gui.formulas.form import CHANGE_INPUT, preview_input
from rcstudio.gui.formulas.index import FormulaIndex
from rcstudio.gui.results.working_view import WorkingView
from rcstudio.gui.view import View
from rcstudio.gui.widgets import column
from rcstudio.project.formula_inputs import limits_of
from rcstudio.rules.catalogue import FORMULAS


class FormulaSheet(View):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.index, self.working, self.chart = FormulaIndex(document), WorkingView(document), ChartView(document)
        self.chart.dragged.connect(self._drag)
        self.chart.dropped.connect(lambda: document.finish(CHANGE_INPUT))
        self.picture = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        whole = QSplitter(childrenCollapsible=False)
        for splitter, parts, sizes in (
            (self.picture, (self.working, self.chart), [250, 250]),
            (whole, (self.index, self.picture), [290, 530]),
        ):
            for part in parts:
                splitter.addWidget(part)
            splitter.setStretchFactor(1, 1)
            splitter.setSizes(sizes)
        self.setLayout(column(whole))
        self._charted = ("", "")

    def _drag(self, key: str, value: float, _: float) -> None:
        preview_input(self.document, key, limits_of(FORMULAS[self.document.selection.name].variables[key]).clamp(value))

    def fit(self) -> None:
        self.chart.fit()

    def zoom(self, factor: float) -> None:
        self.chart.zoom(factor)

    def refresh(self) -> None:
        document = self.document
        if document.selection.kind == "formula" and document.study:
            self.chart.show_chart(document.study.chart)
            if (charted := (document.selection.name, document.plotted)) != self._charted:
                self._charted = charted
                self.chart.fit()
