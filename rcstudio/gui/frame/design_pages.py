"""What the frame editor shows on its Checks, Bars and Capacity tabs."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QFrame, QScrollArea, QSizePolicy, QWidget

from rcstudio.calc.checks import or_why_not
from rcstudio.calc.frame_methods.bars import plates_of
from rcstudio.calc.frame_methods.study import FrameStudy, Place
from rcstudio.calc.plates.plate import Plate
from rcstudio.figures.plate import draw_plates, height_of, letters_in
from rcstudio.figures.section_figure import SectionScene, elastic_scene
from rcstudio.figures.sketch import Sketch
from rcstudio.gui.chart_view import ChartView
from rcstudio.gui.document import Document
from rcstudio.gui.frame.cut import open_section
from rcstudio.gui.pictures import offer_pictures
from rcstudio.gui.section.canvas import SectionCanvas
from rcstudio.gui.view import View, refusals_shown
from rcstudio.gui.widgets import column, named, plain_label, row, tool_button
from rcstudio.messages import Message, tr
from rcstudio.units import FORCE, MOMENT


class PlacePage(View):
    """The section at the place of the selected check."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.words = named("place", plain_label(wrap=True))
        self.words.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._open = named("open place", tool_button(tr("Open in Section Editor"), self._open_it, "section"))
        self.canvas = SectionCanvas(document, self._subject)
        head = row(self.words, self._open, margin=4)
        self.setLayout(layout := column(head, self.canvas))
        layout.setStretch(1, 1)

    @property
    def _place(self) -> Place | Message | None:
        study = self.document.study
        return study.place if isinstance(study, FrameStudy) else None

    def _subject(self) -> tuple[str, SectionScene] | None:
        place = self._place
        return ("", elastic_scene(place.result.model.section, place.result)) if isinstance(place, Place) else None

    def refresh(self) -> None:
        place, units = self._place, self.document.units
        self._open.setVisible(isinstance(place, Place))
        if isinstance(place, Place):
            action = place.result.action
            values = (("N", action.N, FORCE), ("Q", action.Q, FORCE), ("M", action.M, MOMENT))
            forces = "   ".join(f"{symbol} {units.quantity(value, kind)}" for symbol, value, kind in values)
            self.words.setText(f"{place.title.text(units)}\n{forces}")
        else:
            self.words.setText(place.text(units) + "\n" if place else "")

    def _open_it(self) -> None:
        if isinstance(place := self._place, Place):
            with refusals_shown(self.document):
                layers, title = place.result.model.section.layers, f"{place.member} {place.combination}"
                open_section(self.document, place.mark, layers, title, place.result.action)


class PushChart(View):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.chart = ChartView(document)
        self.setLayout(column(self.chart))

    def refresh(self) -> None:
        if isinstance(study := self.document.study, FrameStudy):
            self.chart.show_chart(study.chart)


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
        checks, letters = document.results.members[document.selection.name], letters_in(self.width(), document.style)
        if (checks, letters) != self._made_for:
            self._made_for, self.plates = (checks, letters), or_why_not(lambda: plates_of(checks, letters))
            plates = [] if isinstance(self.plates, Message) else self.plates
            self.setMinimumHeight(round(height_of(plates, self.width(), document.style)))
        self.update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.refresh()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter, Sketch(painter, QRectF(self.rect()), self.document.style) as sketch:
            painter.fillRect(event.rect(), sketch.style.colour("paper"))
            if isinstance(self.plates, Message):
                sketch.paragraph(self.plates.text(sketch.units), sketch.page)
            else:
                draw_plates(sketch, self.plates, (event.rect().top(), event.rect().bottom()))


class PlatesPage(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.sheet, area = _Plates(document), QScrollArea(widgetResizable=True)
        area.setFrameShape(QFrame.Shape.NoFrame)
        area.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        area.setWidget(self.sheet)
        self.setLayout(column(area))
