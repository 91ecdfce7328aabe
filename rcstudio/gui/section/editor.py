"""The section editor: the figure and a method's chart, over its findings and the actions."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QStackedWidget, QTabBar, QWidget

from rcstudio.calc.methods.registry import METHODS
from rcstudio.calc.section_model import SectionModel
from rcstudio.calc.stages import StagedStudy
from rcstudio.figures.section_figure import SectionScene
from rcstudio.gui.chart_view import ChartView
from rcstudio.gui.document import OUTLINE, Document
from rcstudio.gui.findings import Findings
from rcstudio.gui.section.actions import ActionsTable
from rcstudio.gui.section.canvas import SectionCanvas
from rcstudio.gui.section.outline import OutlineEditor
from rcstudio.gui.section.sliders import ActionSliders, preview_action
from rcstudio.gui.theme import scaled
from rcstudio.gui.view import View
from rcstudio.gui.widgets import column, named
from rcstudio.messages import Message, tr
from rcstudio.project import schema
from rcstudio.project.section_edits import with_layer

_NARROW_CHART, _WIDE_CHART = [560, 260], [440, 380]
_WITH_WIDE_CHART = {"shear", "design", "takami", "materials", "column", OUTLINE}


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
        self.tabs = named("methods", QTabBar(expanding=False, documentMode=True))
        self.tabs.setAccessibleName(tr("Method"))
        self.tabs.currentChanged.connect(lambda index: document.set_method(self._methods[index]))
        self._methods: list[str] = []
        self.canvas = SectionCanvas(document, self._subject)
        self.chart = ChartView(document)
        self.chart.picked.connect(self._pick)
        self.chart.dragged.connect(self._drag_point)
        self.chart.dropped.connect(lambda: document.finish(Message("Change Action")))
        self.outline = OutlineEditor(document)
        self._beside = QStackedWidget()
        for page in (self.chart, self.outline):
            self._beside.addWidget(page)
        self.findings = Findings(document)
        self.actions_table = ActionsTable(document)
        self.sliders = ActionSliders(document)
        self.picture = _split(
            Qt.Orientation.Horizontal, self.canvas, self._beside, [scaled(each) for each in _NARROW_CHART]
        )
        above = QWidget()
        above.setLayout(column(self.tabs, self.picture, self.findings))
        self._below = _split(Qt.Orientation.Horizontal, self.actions_table, self.sliders, [500, 320])
        self._slider_line = ActionSliders(document, in_line=True)
        self._slider_line.hide()
        self.setLayout(
            layout := column(_split(Qt.Orientation.Vertical, above, self._below, [600, 100]), self._slider_line)
        )
        layout.setStretch(0, 1)
        self._charted = ("", "")

    def _subject(self) -> tuple[str, SectionScene] | None:
        document, chosen = self.document, self.document.selection
        if chosen.kind != "section" or not (study := document.study):
            return None
        result, state = document.results.sections[chosen.name], study.state
        if not isinstance(result.model, SectionModel):
            return chosen.name, SectionScene(result.section, state, None, chosen.layer)
        if not chosen.action and document.method not in ("ultimate", "curvature"):
            state = Message("Move a slider, or type N, M or Q, to load the section.")
        crowded, about_shear = result.model.clearances.crowded, document.method == "shear"
        scene = SectionScene(result.section, state, study.reference, chosen.layer, crowded, about_shear)
        if isinstance(study, StagedStudy):
            scene = replace(scene, stage=study.stage, cracked=study.cracked)
        return chosen.name, replace(scene, ghost=study.ghost)

    def _pick(self, name: str) -> None:
        if name:
            self.document.select(replace(self.document.selection, action=name))

    def _drag_point(self, name: str, x: float, y: float) -> None:
        study = self.document.study
        if study and study.path:
            self.document.set_progress(study.path.progress_near(x, y))
        else:
            preview_action(self.document, N=schema.FORCE.clamp(y), M=schema.MOMENT.clamp(x))

    def fit(self) -> None:
        self.chart.fit()
        self.outline.canvas.fit()

    def zoom(self, factor: float) -> None:
        (self.outline.canvas if self.document.method == OUTLINE else self.chart).zoom(factor)

    def paste(self) -> None:
        self.actions_table.paste()

    def delete_selection(self) -> None:
        document, chosen = self.document, self.document.selection
        if chosen.layer is not None:
            section = with_layer(document.section, chosen.layer, None)
            document.apply(Message("Delete Layer"), document.with_section(section), chosen.whole())

    def _show_tabs(self) -> None:
        self.tabs.blockSignals(True)
        if (methods := self.document.methods) != self._methods:
            self._methods = methods
            while self.tabs.count():
                self.tabs.removeTab(0)
            for key in methods:
                index = self.tabs.addTab(tr("Outline") if key == OUTLINE else str(METHODS[key].title))
                self.tabs.setTabToolTip(index, tr("Draw the polygon") if key == OUTLINE else str(METHODS[key].about))
        self.tabs.setCurrentIndex(methods.index(self.document.method))
        self.tabs.blockSignals(False)
        # In the dark theme the shading alone hardly shows which is current.
        for index, key in enumerate(methods):
            colour = self.document.style.colour("ink" if key == self.document.method else "faint")
            if colour != self.tabs.tabTextColor(index):
                self.tabs.setTabTextColor(index, colour)

    def refresh(self) -> None:
        document, chosen = self.document, self.document.selection
        if chosen.kind != "section" or not (study := document.study):
            return
        self._show_tabs()
        method, (name, earlier) = document.method, self._charted
        self._beside.setCurrentWidget(self.outline if method == OUTLINE else self.chart)
        self.chart.slides = study.path is not None
        self.chart.show_chart(study.chart)
        if (chosen.name, method) != (name, earlier):
            self._charted = chosen.name, method
            if (method in _WITH_WIDE_CHART) != (earlier in _WITH_WIDE_CHART):
                self.picture.setSizes(
                    [10 * each for each in (_WIDE_CHART if method in _WITH_WIDE_CHART else _NARROW_CHART)]
                )
            self.chart.fit()
        self.findings.show_study(study)
        teaching = bool(document.lesson) or document.style.zoom > 1
        self._below.setVisible(not teaching)
        self._slider_line.setVisible(teaching)
        self.actions_table.refresh()
        (self._slider_line if teaching else self.sliders).refresh()
