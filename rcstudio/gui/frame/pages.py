"""What the frame editor shows beside the canvas, or in its place."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import QSplitter, QWidget

from rcstudio.calc.checks import or_why_not
from rcstudio.calc.frame_methods.study import FrameStudy, Plan
from rcstudio.calc.teaching import HIDDEN
from rcstudio.figures.floor_plan import draw_plan
from rcstudio.figures.free_body import draw_free_body
from rcstudio.figures.sketch import Sketch
from rcstudio.gui.chart_view import ChartView
from rcstudio.gui.document import Document
from rcstudio.gui.pictures import offer_pictures
from rcstudio.gui.results.table_view import ResultsTable
from rcstudio.gui.view import View, sketched
from rcstudio.gui.widgets import column, row
from rcstudio.messages import Message
from rcstudio.report.tables import NOTHING, Table, grid_table

_MOST_CHARTS = 3


def study_table(document: Document) -> Table:
    study = document.study
    return grid_table(study.table, document.selection) if isinstance(study, FrameStudy) and study.table else NOTHING


class Beside(View):
    """A floor's plan, or a free body."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.setMinimumWidth(240)
        offer_pictures(self, document)

    def paintEvent(self, event: QPaintEvent) -> None:
        with sketched(self, self.document.style) as sketch:
            self.draw(sketch)

    def draw(self, sketch: Sketch) -> None:
        if not isinstance(study := self.document.study, FrameStudy):
            return
        if isinstance(study.beside, Plan):
            draw_plan(sketch, study.beside)
        elif study.beside:
            draw_free_body(sketch, study.beside)
        elif why := HIDDEN if self.document.hidden else study.obstacle:
            sketch.paragraph(why.text(sketch.units), sketch.page)


class ChartsPage(View):
    """A study's charts over its table."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.charts = [ChartView(document) for _ in range(_MOST_CHARTS)]
        self.table = ResultsTable(document, lambda: study_table(document), Message(""))
        charts, split = QWidget(), QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        charts.setLayout(row(*self.charts, spacing=0))
        for part in (charts, self.table):
            split.addWidget(part)
        split.setSizes([240, 140])
        self.setLayout(column(split))
        self._charted: object = None

    def refresh(self) -> None:
        study = self.document.study
        if not isinstance(study, FrameStudy):
            return
        plots = [or_why_not(plot) for plot in study.plots] or [study.obstacle or Message("")]
        topic = self.document.selection.name, self.document.method
        for index, view in enumerate(self.charts):
            view.setVisible(index < len(plots))
            if index < len(plots):
                view.show_chart(plots[index])
            if topic != self._charted:
                view.fit()
        self._charted = topic
