"""File ▸ Report with its preview, and the export of tables and drawings."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QPixmap
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QFormLayout,
    QLabel,
    QPushButton,
    QScrollArea,
    QSpinBox,
    QWidget,
)

from rcstudio.calc.results import Results
from rcstudio.errors import ProjectError
from rcstudio.gui import dialogs
from rcstudio.gui.background import Token, with_progress
from rcstudio.gui.document import Document
from rcstudio.gui.preferences import CHOICES
from rcstudio.gui.widgets import column, menu_text, named, plain_label, row
from rcstudio.messages import tr
from rcstudio.project.files import write_bytes
from rcstudio.report import calculation, exports
from rcstudio.report.calculation import CHAPTERS, DEPTHS, Options
from rcstudio.units import SYSTEMS

_PREVIEW_PPI = 84


def _stem(document: Document) -> str:
    return document.path.stem if document.path else document.project.title or tr("Untitled")


def export(parent: QWidget, document: Document, suffix: str) -> None:
    project, units, title = document.project, document.units, tr("Export")

    def run(token: Token) -> bytes:
        results = Results(project)
        for checks in results.members.values() if suffix != ".dxf" else ():
            checks.push(token.watch)
        return exports.exported(results, suffix, units)

    path = dialogs.path_to_save(
        parent, title, dialogs.suggested(document.path, _stem(document)), suffix[1:].upper(), suffix
    )
    if path and (data := with_progress(parent, title, run)):
        write_bytes(path, data)
        document.hinted.emit(tr("Saved {name}.", name=path.name))


def _choice(name: str, options: dict[str, object], current: str) -> QComboBox:
    box = named(name, QComboBox())
    for key, title in options.items():
        box.addItem(str(title), key)
    box.setCurrentIndex(box.findData(current))
    return box


class ReportDialog(QDialog):
    def __init__(self, parent: QWidget, document: Document, language: str) -> None:
        super().__init__(parent)
        self._document, self._project = document, document.project
        self._source: tuple[Options, str] | None = None
        self.pages: list[bytes] = []
        self.setWindowTitle(tr("Calculation Report"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._language = _choice("report language", {key: CHOICES["language"][key] for key in ("ja", "en")}, language)
        self._units = _choice("report units", dict(CHOICES["units"]), document.units.key)
        self._depth = _choice("report depth", {**DEPTHS}, Options().depth)  # type: ignore[dict-item]
        form = QFormLayout()
        for label, box in ((tr("Language"), self._language), (tr("Units"), self._units), (tr("Working"), self._depth)):
            form.addRow(label, box)
            box.currentIndexChanged.connect(self._outdate)
        self._chapters = {
            key: named(f"chapter {key}", QCheckBox(menu_text(str(CHAPTERS[key][0]))))
            for key in calculation.chapters_for(self._project)
        }
        for check in self._chapters.values():
            check.setChecked(True)
            check.toggled.connect(self._outdate)
        self.page, self._number, self._count = QLabel(), named("page", QSpinBox(minimum=1, maximum=1)), plain_label()
        self.page.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._number.valueChanged.connect(self._turn)
        self._number.setAccessibleName(tr("Page"))
        area = QScrollArea(widgetResizable=True)
        area.setWidget(self.page)
        buttons = [
            named(key, QPushButton(text, autoDefault=False))
            for key, text in (("preview", tr("Preview")), ("save report", tr("Save PDF…")), ("close", tr("Close")))
        ]
        for button, run in zip(buttons, (self.preview, self._save, self.close), strict=True):
            button.clicked.connect(lambda _=False, run=run: run())
        turning = row(plain_label(tr("Page")), self._number, self._count, None, *buttons)
        self.setLayout(
            layout := row(
                column(form, *self._chapters.values(), None, spacing=4),
                column(area, turning, spacing=6),
                margin=10,
                spacing=12,
            )
        )
        layout.setStretch(1, 1)
        self.resize(1040, min(820, parent.height()))
        self._outdate()

    @property
    def options(self) -> Options:
        chosen = tuple(key for key, box in self._chapters.items() if box.isChecked())
        return Options(
            self._language.currentData(), SYSTEMS[self._units.currentData()], self._depth.currentData(), chosen
        )

    def _outdate(self) -> None:
        self.pages = []
        self._turn()

    def _turn(self) -> None:
        self._number.setEnabled(bool(self.pages))
        self._count.setText(f"/ {len(self.pages)}" if self.pages else "")
        if not self.pages:
            self.page.setText(tr("Choose Preview to see the pages."))
            return
        picture = QPixmap()
        picture.loadFromData(self.pages[min(self._number.value(), len(self.pages)) - 1])
        picture.setDevicePixelRatio(self.devicePixelRatioF())
        self.page.setPixmap(picture)

    def _manuscript(self, options: Options, token: Token) -> str:
        if not self._source or self._source[0] != options:
            self._source = options, calculation.manuscript(Results(self._project), options, token.watch)
        return self._source[1]

    def preview(self) -> None:
        options, ppi = self.options, _PREVIEW_PPI * self.devicePixelRatioF()
        try:
            made = with_progress(
                self, tr("Preview"), lambda token: calculation.as_pages(self._manuscript(options, token), ppi)
            )
        except ProjectError as error:
            dialogs.warn(self, error.text())
            return
        self.pages = made or []
        self._number.setMaximum(max(len(self.pages), 1))
        self._turn()

    def _save(self) -> None:
        document, options, title = self._document, self.options, self.windowTitle()
        path = dialogs.path_to_save(self, title, dialogs.suggested(document.path, _stem(document)), "PDF", ".pdf")
        if not path:
            return
        try:
            data = with_progress(self, title, lambda token: calculation.as_pdf(self._manuscript(options, token)))
            if not data:
                return
            write_bytes(path, data)
        except ProjectError as error:
            dialogs.warn(self, tr("{name} was not saved.", name=path.name) + "\n\n" + error.text())
            return
        document.hinted.emit(tr("Saved {name}.", name=path.name))
        self.close()
