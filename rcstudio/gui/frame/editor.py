"""The frame editor: the canvas with its tools, and the choice of case and diagram."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QActionGroup, QKeyEvent
from PySide6.QtWidgets import QSizePolicy, QSplitter, QStackedWidget, QToolBar, QWidget

from rcstudio.calc.frame_methods.registry import FRAME_METHODS, case_for
from rcstudio.calc.words import ENVELOPE_TITLES
from rcstudio.figures.frame_figure import Diagram
from rcstudio.gui.document import Document
from rcstudio.gui.fields import ChoiceBox, Field
from rcstudio.gui.findings import Findings
from rcstudio.gui.form import Form
from rcstudio.gui.frame.canvas import BARE, BY_HAND, WITH_BESIDE, FrameCanvas
from rcstudio.gui.frame.design_pages import PlacePage, PlatesPage, PushChart
from rcstudio.gui.frame.draw_tools import DrawTool, PasteTool
from rcstudio.gui.frame.frame_form import add_case
from rcstudio.gui.frame.load_tools import DistributedTool, NodalTool, PointTool
from rcstudio.gui.frame.pages import Beside, ChartsPage
from rcstudio.gui.frame.part_tools import HingeTool, SectionTool, SupportTool
from rcstudio.gui.frame.select_tool import SelectTool
from rcstudio.gui.frame.tool import Tool
from rcstudio.gui.study_editor import StudyPage
from rcstudio.gui.theme import scaled
from rcstudio.gui.view import View
from rcstudio.gui.widgets import NarrowTabs, action, column, menu_button, named, plain_label, row, tool_bar
from rcstudio.messages import Message, tr
from rcstudio.project.edits import change_loads
from rcstudio.project.frame_edits import delete_parts
from rcstudio.project.loadings import loading_names
from rcstudio.project.model import Frame

_TOOLS = (SelectTool, DrawTool, SupportTool, HingeTool, SectionTool, NodalTool, PointTool, DistributedTool)
_DIAGRAMS: dict[Diagram, tuple[str, Message]] = {
    "none": ("—", Message("No diagram")),
    "M": ("M", Message("Bending moment")),
    "Q": ("Q", Message("Shear force")),
    "N": ("N", Message("Axial force")),
    "shape": ("δ", Message("Deflected shape")),
}
_CHARTED = ("earthquake", "storeys")
_SHOWN = {"loads": Message("Loads"), "reactions": Message("Reactions"), "names": Message("Names")}


class FrameEditor(View):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.canvas = FrameCanvas(document)
        self._tools = {kind.name: kind(self.canvas) for kind in _TOOLS}
        self._copied: tuple[Frame, tuple[str, ...]] | None = None
        self._shown_frame, self._shown_method = "", "frame"
        self._other_diagram: Diagram = "none"  # the Floors tab, which is about loads, keeps its own choice
        self._tool_actions: dict[str, QAction] = {}
        self._toggles: dict[str, QAction] = {}
        self._option_pages: dict[str, Form] = {}
        self._options = QStackedWidget()
        self._options.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self._cases = ChoiceBox(
            document,
            self._case_titles,
            lambda: document.selection.case,
            lambda name: document.select(replace(document.selection, case=name, loads=())),
        )
        self.tabs = named("frame methods", NarrowTabs(expanding=False, documentMode=True))
        self.tabs.setAccessibleName(tr("Method"))
        for method in FRAME_METHODS.values():
            self.tabs.setTabToolTip(self.tabs.addTab(str(method.title)), str(method.about))
        self.tabs.currentChanged.connect(self._turn_to)
        self.beside, self.charts, self.findings = Beside(document), ChartsPage(document), Findings(document)
        self.place, self.push_chart, self.plates = PlacePage(document), PushChart(document), PlatesPage(document)
        self.moving = StudyPage(document)
        self._drawings = QSplitter(childrenCollapsible=False)
        self._pages = QStackedWidget()
        for holder, parts in (
            (self._drawings, (self.canvas, self.beside, self.place, self.push_chart)),
            (self._pages, (self._drawings, self.charts, self.plates, self.moving)),
        ):
            for part in parts:
                holder.addWidget(part)
        for part in (self.beside, self.place, self.push_chart):
            part.hide()
        self._drawings.setSizes([480, 340, 420, 420])
        self._bar, self._strip, self._picked = self._top_bar(), self._tool_strip(), document.selection.members
        self.setLayout(column(self.tabs, self._bar, row(self._strip, self._pages, spacing=0), self.findings))
        self.use("select")

    @property
    def picture(self) -> QWidget:
        return self.plates.sheet if self.plates.isVisible() else self._pages.currentWidget() or self.canvas

    def _case_titles(self) -> dict[str, Message | str]:
        document = self.document
        if document.method == "storeys":
            return {name: name for name in document.results.frames[document.selection.name].storeys}
        return {name: ENVELOPE_TITLES.get(name, name) for name in loading_names(document.frame, document.project.basis)}

    def _turn_to(self, index: int) -> None:
        document, method = self.document, list(FRAME_METHODS)[index]
        document.set_method(method)
        case = case_for(document.results.frames[document.selection.name], method, document.selection.case)
        document.select(replace(document.selection, case=case, loads=()))

    def _show_method(self) -> None:
        document, method = self.document, self.document.method
        self.tabs.blockSignals(True)
        self.tabs.setCurrentIndex(list(FRAME_METHODS).index(method))
        self.tabs.blockSignals(False)
        own = {"bars": self.plates, "moving": self.moving, **dict.fromkeys(_CHARTED, self.charts)}
        page = own.get(method, self._drawings)
        self._pages.setCurrentWidget(page)
        self.beside.setVisible(method in WITH_BESIDE and method not in BARE)
        self.place.setVisible(method == "checks")
        self.push_chart.setVisible(method == "capacity")
        self._bar.setVisible(method not in ("earthquake", "bars", "moving", *BARE))
        self._add_case.setVisible(method == "frame")
        self._cases.setFixedWidth(scaled(142 if method == "frame" else 200))
        self._strip.setVisible(method == "frame")
        self.findings.setVisible(method != "frame")
        self._sheet.setVisible(method in BY_HAND)
        for control in self._of_diagrams:
            control.setVisible(method not in (*_CHARTED, *BY_HAND))
        if method != self._shown_method:
            self._arrive(method)
        if method != "frame" and document.study:
            if self.canvas.tool is not self._tools["select"]:
                self.use("select")
            self.findings.show_study(document.study)
        if method == "floors" and document.selection.members != self._picked:
            self._follow_floor()
        self._picked = document.selection.members

    def _arrive(self, method: str) -> None:
        if "floors" in (method, self._shown_method):
            diagram, self._other_diagram = self._other_diagram, self.canvas.options.diagram
            self._toggles[diagram].trigger()
        self._shown_method = method
        self.document.hinted.emit(self.canvas.tool.hint() if method == "frame" else str(FRAME_METHODS[method].about))

    def _follow_floor(self) -> None:
        """Clicking a beam turns to its floor, unless that is among those being described."""
        document = self.document
        model, members = document.results.frames[document.selection.name].model, document.selection.members
        if model and members and members[0] not in model.levels.upright:
            level = model.levels.level_at(document.frame.line(members[0])[0][1])
            if level and (level, document.level) != (1, 0):
                document.set_level(level)

    def _top_bar(self) -> QToolBar:
        bar = tool_bar(18)
        bar.addWidget(plain_label(f" {tr('Case')} "))
        self._cases.setObjectName("case")
        self._cases.setAccessibleName(tr("Case"))
        self._cases.setMaxVisibleItems(24)
        bar.addWidget(self._cases)
        self._add_case = action(self, tr("Add Load Case"), lambda: add_case(self.document), picture="add")
        bar.addAction(self._add_case)
        bar.widgetForAction(self._add_case).setObjectName("new case")
        bar.addSeparator()
        group = QActionGroup(self)
        for diagram, (symbol, title) in _DIAGRAMS.items():
            choice = self._toggles[diagram] = action(group, symbol, partial(self._show, diagram=diagram))
            choice.setToolTip(str(title))
            choice.setCheckable(True)
            choice.setChecked(diagram == self.canvas.options.diagram)
            bar.addAction(choice)
            bar.widgetForAction(choice).setObjectName(f"diagram {diagram}")
            bar.widgetForAction(choice).setFixedWidth(scaled(26))
        between = bar.addSeparator()
        shown = bar.addWidget(named("show", menu_button(tr("Show"), "view", [self._toggle(key) for key in _SHOWN])))
        self._of_diagrams = [*group.actions(), between, shown]
        self._sheet = self._toggles["sheet"] = QAction(tr("As a Calculation Sheet"), self, checkable=True)
        self._sheet.toggled.connect(lambda on: self._show(sheet=on))
        bar.addAction(self._sheet)
        bar.widgetForAction(self._sheet).setObjectName("sheet")
        bar.addAction(action(self, tr("Fit"), self.fit, picture="fit"))
        bar.addSeparator()
        bar.addWidget(self._options)
        return bar

    def _toggle(self, key: str) -> QAction:
        toggle = QAction(str(_SHOWN[key]), self, checkable=True, checked=getattr(self.canvas.options, key))
        toggle.toggled.connect(lambda on: self._show(**{key: on}))
        self._toggles[key] = toggle
        return toggle

    def _tool_strip(self) -> QToolBar:
        strip = tool_bar(20)
        strip.setOrientation(Qt.Orientation.Vertical)
        strip.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
        font = strip.font()
        font.setPixelSize(scaled(10))
        group = QActionGroup(self)
        for name, tool in self._tools.items():
            choice = self._tool_actions[name] = action(group, str(tool.title), partial(self.use, name), picture=name)
            choice.setCheckable(True)
            choice.setToolTip(f"{tool.title} ({tool.letter})")
            strip.addAction(choice)
            button = strip.widgetForAction(choice)
            button.setObjectName(f"{name} tool")
            button.setFont(font)
            button.setFixedSize(scaled(62), scaled(44))
            self._options.addWidget(self._option_page(tool))
        return strip

    def _option_page(self, tool: Tool) -> Form:
        page = self._option_pages[tool.name] = Form(self.document)
        page.rows.setContentsMargins(4, 0, 2, 0)
        parts: list[QWidget] = []
        options = tool.options(page)
        for label, field in options:
            parts += [plain_label(label), field] if label else [field]
            field.setMaximumWidth(scaled(100 if len(options) > 1 else 200))
            field.setMinimumWidth(scaled(60 if len(options) > 1 else 150))
            field.setAccessibleName(label)
            if isinstance(field, Field):
                field.complained.connect(self.document.refused)
        page.rows.addRow(row(*parts, None))
        return page

    def _show(self, **changes: Any) -> None:
        self.canvas.options = replace(self.canvas.options, **changes)
        self.canvas.update()

    def show_diagram(self, key: str) -> None:
        self._toggles[key].trigger()

    def carry_on_from(self, other: "FrameEditor") -> None:
        for key in (*_SHOWN, "sheet"):
            self._toggles[key].setChecked(getattr(other.canvas.options, key))
        self._toggles[other.canvas.options.diagram].trigger()
        self.canvas.viewports = other.canvas.viewports
        self._shown_method, self._other_diagram = other._shown_method, other._other_diagram

    def use(self, name: str) -> None:
        self.canvas.use(self._tools[name])
        self._tool_actions[name].setChecked(True)
        self._options.setCurrentWidget(self._option_pages[name])
        self._option_pages[name].refresh()
        if self.isVisible():
            self.canvas.setFocus()

    def refresh(self) -> None:
        document = self.document
        if document.selection.kind != "frame":
            return
        if document.selection.name != self._shown_frame:
            self._shown_frame = document.selection.name
            self.use("select" if document.frame.members else "draw")
        self._cases.refresh()
        self._cases.view().setMinimumWidth(self._cases.view().sizeHintForColumn(0) + 24)
        self._show_method()
        if page := self._option_pages.get(self.canvas.tool.name):
            page.refresh()

    def hideEvent(self, event: object) -> None:
        self._shown_frame = ""

    def keyPressEvent(self, event: QKeyEvent) -> None:
        letters = {tool.letter: name for name, tool in self._tools.items()}
        if event.key() == Qt.Key.Key_Escape:
            self.use("select")
        elif not event.modifiers() and event.text().upper() in letters:
            self.document.set_method("frame")
            self.use(letters[event.text().upper()])
        else:
            super().keyPressEvent(event)

    def fit(self) -> None:
        for view in self.charts.charts if self.charts.isVisible() else [self.canvas]:
            view.fit()

    def zoom(self, factor: float) -> None:
        for view in self.charts.charts if self.charts.isVisible() else [self.canvas]:
            view.zoom(factor)

    def select_all(self) -> None:
        frame = self.document.frame
        self.document.select(
            replace(self.document.selection.whole(), nodes=tuple(frame.nodes), members=tuple(frame.members))
        )

    def copy_selection(self) -> None:
        if self.document.selection.members:
            self._copied = self.document.frame, self.document.selection.members

    def paste(self) -> None:
        if self._copied:
            self.document.set_method("frame")
            self.use("select")
            self.canvas.use(PasteTool(self.canvas, *self._copied))

    def delete_selection(self) -> None:
        """Among members, a node goes only with its last member, so a box takes no more than it shows."""
        document, chosen = self.document, self.document.selection
        if not self.canvas.isVisible():
            return  # what is selected cannot be seen
        frame = (
            change_loads(document.frame, chosen.case, chosen.loads, lambda _: None) if chosen.loads else document.frame
        )
        frame = delete_parts(frame, () if chosen.members else chosen.nodes, chosen.members)
        document.apply(Message("Delete"), document.with_frame(frame), chosen.whole())
