"""The editor of a portal or a bridge: tabs, each of which shows its study's scenes and charts."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QWidget

from rcstudio.calc.checks import or_why_not
from rcstudio.calc.frame_methods.study import FrameStudy
from rcstudio.calc.scenes import CheckList, InfluenceScene, Scene
from rcstudio.figures.check_list import list_height
from rcstudio.figures.traffic import is_tall
from rcstudio.gui.chart_view import ChartView
from rcstudio.gui.document import Document
from rcstudio.gui.findings import Findings
from rcstudio.gui.frame.pages import study_table
from rcstudio.gui.results.table_view import ResultsTable
from rcstudio.gui.scene_view import SceneView
from rcstudio.gui.theme import scaled
from rcstudio.gui.view import View, refusals_shown
from rcstudio.gui.widgets import NarrowTabs, column, named, row
from rcstudio.messages import Message, tr
from rcstudio.project import edits, schema

_WITH_TABLE = ("portal variants",)
_SCENE_HEIGHT = 130


class StudyPage(View):
    """Its views are made when a study first needs them."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.scenes: list[SceneView] = []
        self.charts: list[ChartView] = []
        self._holders, self._split = (QWidget(), QWidget()), QSplitter(childrenCollapsible=False)
        self._rows = row(spacing=0), row(spacing=0)
        for holder, layout in zip(self._holders, self._rows, strict=True):
            holder.setLayout(layout)
            self._split.addWidget(holder)
        self.table = named("study table", ResultsTable(document, lambda: study_table(document), Message("")))
        self.table.hide()
        self.setLayout(column(self._split, self.table))
        self._topic: object = None

    def _make_views(self, scenes: int, charts: int) -> None:
        for index in range(len(self.scenes), scenes):
            self.scenes.append(named(f"scene {index}", SceneView(self.document)))
            self._rows[0].addWidget(self.scenes[-1], 1)
        for index in range(len(self.charts), charts):
            self.charts.append(chart := named(f"chart {index}", ChartView(self.document)))
            chart.dragged.connect(lambda key, x, y, index=index: self._dragged(index, key, x, y))
            chart.dropped.connect(lambda: self.document.finish(Message("Edit Portal")))
            self._rows[1].addWidget(chart, 1)

    def refresh(self) -> None:
        document, study = self.document, self.document.study
        if not isinstance(study, FrameStudy):
            return
        plots = [or_why_not(plot) for plot in study.plots] or [study.obstacle or Message("")] * (not study.scenes)
        self._make_views(len(study.scenes), len(plots))
        pinned = document.pinned_study
        ghosts = dict(enumerate(pinned.scenes)) if isinstance(pinned, FrameStudy) and not document.hidden else {}
        for index, view in enumerate(self.scenes):
            view.setVisible(index < len(study.scenes))
            if index < len(study.scenes):
                view.show_scene(study.scenes[index], ghosts.get(index))
        for index, chart in enumerate(self.charts):
            chart.setVisible(index < len(plots))
            if index < len(plots):
                chart.show_chart(plots[index])
        for holder, shown in zip(self._holders, (study.scenes, plots), strict=True):
            holder.setVisible(bool(shown))
        self.table.setVisible(document.method in _WITH_TABLE and bool(study.table))
        if study.table:
            header, rows = self.table.grid.horizontalHeader(), self.table.grid.verticalHeader()
            self.table.setFixedHeight(
                header.sizeHint().height() + len(study.table.rows) * rows.defaultSectionSize() + 4
            )
        self._arrange(study.scenes)

    def _arrange(self, scenes: Sequence[Scene]) -> None:
        """Only when the subject changes, so that a divider stays where it was put."""
        document, first = self.document, next(iter(scenes), None)
        height = list_height(first, document.style) if isinstance(first, CheckList) else 0
        stacked = bool(height) or (isinstance(first, InfluenceScene) and not is_tall(first))
        if (topic := (document.selection.name, document.method, len(scenes), stacked, height)) == self._topic:
            return
        self._topic = topic
        for view in self.scenes:
            view.setMinimumHeight(scaled(height or _SCENE_HEIGHT))
        self._split.setOrientation(Qt.Orientation.Vertical if stacked else Qt.Orientation.Horizontal)
        self._split.setSizes([1, 10_000] if height else [1150, 850])
        self.fit()

    def _dragged(self, index: int, key: str, x: float, y: float) -> None:
        document = self.document
        if key == "wheel":
            bridge = document.project.bridges[document.selection.name]
            document.set_probe(wheel=min(max(x, 0.0), bridge.width + 2 * bridge.footway))
            return
        # The feasible region has k upwards, as Gotō draws it.
        k = schema.STIFFNESS_RATIO.clamp(max(y if document.method == "portal charts" and not index else x, 0.01))
        portal = replace(document.project.portals[document.selection.name], k=k)
        with refusals_shown(document):
            document.preview(edits.with_entry(document.project, document.selection, portal))

    def fit(self) -> None:
        for chart in self.charts:
            chart.fit()

    def zoom(self, factor: float) -> None:
        for chart in self.charts:
            chart.zoom(factor)


class StudyEditor(View):
    def __init__(self, document: Document, kind: str, titles: Mapping[str, Message]) -> None:
        super().__init__(document)
        self._kind, self._keys = kind, list(titles)
        self.tabs = named(f"{kind} methods", NarrowTabs(expanding=False, documentMode=True))
        self.tabs.setAccessibleName(tr("Method"))
        for title in titles.values():
            self.tabs.addTab(str(title))
        self.tabs.currentChanged.connect(lambda index: document.set_method(self._keys[index]))
        self.picture, self.findings = StudyPage(document), Findings(document)
        self.setLayout(layout := column(self.tabs, self.picture, self.findings))
        layout.setStretch(1, 1)

    def refresh(self) -> None:
        document = self.document
        if document.selection.kind == self._kind and document.study:
            self.tabs.blockSignals(True)
            self.tabs.setCurrentIndex(self._keys.index(document.method))
            self.tabs.blockSignals(False)
            self.findings.show_study(document.study)

    def fit(self) -> None:
        self.picture.fit()

    def zoom(self, factor: float) -> None:
        self.picture.zoom(factor)
