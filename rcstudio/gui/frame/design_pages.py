"""What the frame editor shows on its Checks, Bars and Capacity tabs."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QFrame, QScrollArea, QWidget

from rcstudio.calc.checks import or_why_not, ratio_text
from rcstudio.calc.frame import CALCULATING
from rcstudio.calc.frame_checks import FrameChecks
from rcstudio.calc.frame_methods.bars import plates_of
from rcstudio.calc.frame_methods.study import FrameStudy, Place
from rcstudio.calc.plates.plate import Plate
from rcstudio.calc.teaching import HIDDEN
from rcstudio.figures.plate import draw_centred, draw_plates, height_of, letters_in
from rcstudio.figures.section_figure import SectionScene, elastic_scene
from rcstudio.figures.sketch import Sketch
from rcstudio.gui.chart_view import ChartView
from rcstudio.gui.document import Document
from rcstudio.gui.fields import ChoiceBox
from rcstudio.gui.frame.cut import open_section
from rcstudio.gui.pictures import offer_pictures
from rcstudio.gui.section.canvas import SectionCanvas
from rcstudio.gui.view import View, page_of, refusals_shown, sketched
from rcstudio.gui.widgets import LabelHolder, column, named, plain_label, row, tool_button
from rcstudio.messages import Message, tr
from rcstudio.units import FORCE, MOMENT


class _PlaceCanvas(SectionCanvas):
    """A section, or else a joint, or why there is neither."""

    def __init__(self, document: Document) -> None:
        super().__init__(document, self._scene)

    def _scene(self) -> tuple[str, SectionScene] | None:
        study = _study(self.document)
        if not isinstance(place := study.place, Place) or not study.line:
            return None
        scene = elastic_scene(place.result.model.section, place.result)
        return "", replace(scene, about_shear=study.line.topic.check == "shear", most_plots=2)

    def draw(self, sketch: Sketch) -> None:
        super().draw(sketch)
        if isinstance(place := _study(self.document).place, Plate):
            draw_centred(sketch, place)
        elif isinstance(place, Message):
            sketch.paragraph(place.text(sketch.units), sketch.page)


def _study(document: Document) -> FrameStudy:
    return study if isinstance(study := document.study, FrameStudy) else FrameStudy()


class PlacePage(View):
    """The checks of one member or joint, and the place of the one that is chosen."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._checks = named("check", ChoiceBox(document, self._titles, self._shown, self._choose))
        self._checks.setAccessibleName(tr("Check"))
        self._checks.setMaxVisibleItems(30)
        self.words = named("place", plain_label())
        (words := LabelHolder(self.words)).setFixedHeight(2 * self.fontMetrics().lineSpacing() + 2)
        self._open = named("open place", tool_button(tr("Open Section"), self._open_it, with_text=True))
        self._open.setToolTip(tr("Opens this section in the section editor, with these forces as an action."))
        self.canvas = _PlaceCanvas(document)
        self._head = QWidget()
        self._head.setLayout(column(row(self._checks, self._open), words, margin=3, spacing=2))
        self.setLayout(layout := column(self._head, self.canvas))
        layout.setStretch(1, 1)

    def _titles(self) -> dict[str, str]:
        checked = _study(self.document).checked
        return {
            line.topic.title.template: f"{ratio_text(line.ratio)}{' NG' * line.fails}   {line.topic.title}"
            for line in (checked[1] if checked else ())
        }

    def _shown(self) -> str | None:
        return line.topic.title.template if (line := _study(self.document).line) else None

    def _choose(self, topic: str) -> None:
        if checked := _study(self.document).checked:
            self.document.select(replace(checked[0], case=self.document.selection.case, topic=topic))

    def refresh(self) -> None:
        study, units = _study(self.document), self.document.units
        self._head.setVisible(bool(study.checked))
        self._open.setVisible(isinstance(place := study.place, Place))
        self._checks.refresh()
        if isinstance(place, Place):
            action = place.result.action
            values = (("N", action.N, FORCE), ("Q", action.Q, FORCE), ("M", action.M, MOMENT))
            forces = "   ".join(f"{symbol} {units.quantity(value, kind)}" for symbol, value, kind in values)
            self.words.setText(f"{place.member}: {place.title.text(units)}\n{forces}")
        elif study.checked:
            item = study.checked[0]
            self.words.setText(tr("Joint {name}", name=item.nodes[0]) if item.nodes else item.label)

    def _open_it(self) -> None:
        if isinstance(place := _study(self.document).place, Place):
            with refusals_shown(self.document):
                layers, title = place.result.model.section.layers, f"{place.member} {place.combination}"
                open_section(self.document, place.mark, layers, title, place.result.action, place.member)


class PushChart(View):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.chart = ChartView(document)
        self.setLayout(column(self.chart))

    def refresh(self) -> None:
        if isinstance(study := self.document.study, FrameStudy):
            self.chart.show_chart(study.chart)


def _plates(checks: FrameChecks, letters: float) -> list[Plate] | Message:
    return or_why_not(lambda: plates_of(checks, letters))


class _Plates(View):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.plates: list[Plate] | Message = []
        self._made_for: object = None
        self.setAccessibleName(tr("Member schedule and bar elevations"))
        offer_pictures(self, document)

    def refresh(self) -> None:
        document = self.document
        if document.selection.kind != "frame":
            return
        width = page_of(self, document.style).width()
        checks, letters = document.results.members[document.selection.name], letters_in(width, document.style)
        if (key := (checks, letters, document.hidden)) != self._made_for:
            make = partial(document.later.result, "plates", _plates) if document.at_large_frame else _plates
            made = HIDDEN if document.hidden else make(checks, letters)
            self._made_for, self.plates = (None, CALCULATING) if made is None else (key, made)
            plates = [] if isinstance(self.plates, Message) else self.plates
            self.setMinimumHeight(round(height_of(plates, width, document.style) * document.style.zoom))
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.refresh()

    def paintEvent(self, event: QPaintEvent) -> None:
        style = self.document.style
        with sketched(self, style) as sketch:
            self.draw(sketch, (event.rect().top() / style.zoom, event.rect().bottom() / style.zoom))

    def draw(self, sketch: Sketch, between: tuple[float, float] | None = None) -> None:
        if isinstance(self.plates, Message):
            sketch.paragraph(self.plates.text(sketch.units), sketch.page)
        else:
            draw_plates(sketch, self.plates, between)


class PlatesPage(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.sheet, area = _Plates(document), QScrollArea(widgetResizable=True)
        area.setFrameShape(QFrame.Shape.NoFrame)
        area.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        area.setWidget(self.sheet)
        self.setLayout(column(area))
