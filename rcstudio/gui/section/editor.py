"""The section editor: the figure and the N–M diagram, over the actions."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QWidget

from rcstudio.figures.interaction import interaction_chart
from rcstudio.figures.section_figure import SectionScene, elastic_scene
from rcstudio.gui.chart_view import ChartView
from rcstudio.gui.document import Document
from rcstudio.gui.section.actions import ActionsTable
from rcstudio.gui.section.canvas import SectionCanvas
from rcstudio.gui.section.sliders import ActionSliders, preview_action
from rcstudio.gui.view import View
from rcstudio.gui.widgets import column
from rcstudio.messages import Message
from rcstudio.project import schema
from rcstudio.project.section_edits import with_layer


def _split(orientation: Qt.Orientation, first: QWidget, second: QWidget, sizes: list[int]) -> QSplitter:
    splitter = QSplitter(orientation, childrenCollapsible=False)
    for index, part in enumerate((first, second)):
        splitter.addWidget(part)
        splitter.setStretchFactor(index, sizes[index] // 100 if orientation == Qt.Orientation.Horizontal else 1 - index)
    splitter.setSizes(sizes)
    return splitter


class SectionEditor(View):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.canvas = SectionCanvas(document, self._subject)
        self.chart = ChartView(document)
        self.chart.picked.connect(lambda name: document.select(replace(document.selection, action=name)))
        self.chart.dragged.connect(self._drag_load)
        self.chart.dropped.connect(lambda: document.finish(Message("Change Action")))
        self.actions_table = ActionsTable(document)
        self.sliders = ActionSliders(document)
        self.picture = _split(Qt.Orientation.Horizontal, self.canvas, self.chart, [560, 260])
        below = _split(Qt.Orientation.Horizontal, self.actions_table, self.sliders, [460, 360])
        self.setLayout(column(_split(Qt.Orientation.Vertical, self.picture, below, [600, 110])))
        self._charted = ""

    def _subject(self) -> tuple[str, SectionScene] | None:
        chosen = self.document.selection
        if chosen.kind != "section":
            return None
        result = self.document.results.sections[chosen.name]
        idle = Message("Move a slider, or type N, M or Q, to load the section.")
        loaded = result.model if isinstance(result.model, Message) else result.actions.get(chosen.action, idle)
        return chosen.name, elastic_scene(result.section, loaded, chosen.layer)

    def _drag_load(self, name: str, M: float, N: float) -> None:
        preview_action(self.document, N=schema.FORCE.clamp(N), M=schema.MOMENT.clamp(M))

    def fit(self) -> None:
        self.chart.fit()

    def delete_selection(self) -> None:
        document, chosen = self.document, self.document.selection
        if chosen.layer is not None:
            section = with_layer(document.section, chosen.layer, None)
            document.apply(Message("Delete Layer"), document.with_section(section), chosen.whole())

    def refresh(self) -> None:
        chosen = self.document.selection
        if chosen.kind != "section":
            return
        self.chart.show_chart(interaction_chart(self.document.results.sections[chosen.name], chosen.action))
        if chosen.name != self._charted:
            self._charted = chosen.name
            self.chart.fit()
        self.actions_table.refresh()
        self.sliders.refresh()
