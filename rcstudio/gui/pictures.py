"""Any view as a picture: on the clipboard, or as PNG, SVG or PDF."""

from typing import cast

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAction, QGuiApplication, QImage
from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFormLayout, QSpinBox, QWidget

from rcstudio.errors import ProjectError
from rcstudio.figures.picture import (
    SCREEN_DPI,
    SUFFIXES,
    Picture,
    as_image,
    blank_image,
    composed,
    encoded,
    in_rows,
    png_of,
)
from rcstudio.gui import dialogs
from rcstudio.gui.document import Document
from rcstudio.gui.view import page_of, refusals_shown
from rcstudio.gui.widgets import action, named, plain_label
from rcstudio.messages import Message, tr
from rcstudio.project.files import write_bytes

_USUAL_DPI = 2 * SCREEN_DPI


def drawing_of(view: QWidget, document: Document) -> Picture | None:
    """Of a view that has a `draw` for any sketch, or of those among its children. None for a window."""
    style = document.style
    if view.isWindow():
        return None
    if hasattr(view, "whole_picture"):
        return cast(Picture, view.whole_picture())
    parts = (
        [view]
        if hasattr(view, "draw")
        else [each for each in view.findChildren(QWidget) if hasattr(each, "draw") and each.isVisible()]
    )
    placed = []
    for part in parts:
        corner, page = part.mapTo(view, QPoint()), page_of(part, style)
        placed.append((complex(corner.x(), corner.y()) / style.zoom, Picture(page.width(), page.height(), part.draw)))  # type: ignore[attr-defined]
    top = min((at.imag for at, _ in placed), default=0)
    stack = [(top, composed([(at - 1j * top, each) for at, each in placed]))] if placed else []
    # Tables and working come whole, however little of them is in sight.
    stack += [
        (each.mapTo(view, QPoint()).y() / style.zoom, each.whole_picture())
        for each in view.findChildren(QWidget)
        if hasattr(each, "whole_picture") and each.isVisible()
    ]
    return in_rows([each for _, each in sorted(stack, key=lambda each: each[0])], 1) if stack else None


def _as_seen(view: QWidget, dpi: float) -> QImage:
    image = blank_image(view.width(), view.height(), dpi)
    image.setDevicePixelRatio(dpi / SCREEN_DPI)
    view.render(image, QPoint())
    image.setDevicePixelRatio(1)
    return image


def picture_of(view: QWidget, document: Document, dpi: float = _USUAL_DPI) -> QImage:
    # Working is typeset afresh.
    if hasattr(view, "typeset_as") and (own := view.typeset_as(".png", dpi)):
        return QImage.fromData(own)
    drawing = drawing_of(view, document)
    if drawing:
        return as_image(drawing, document.style, dpi)
    if document.style.dark and view.isWindow():
        # Here, since the window's own views import this module.
        from rcstudio.gui.light_twin import light_twin

        with light_twin(view) as twin:
            return _as_seen(twin, dpi)
    return _as_seen(view, dpi)


def copy_picture(view: QWidget, document: Document) -> None:
    with refusals_shown(document):
        QGuiApplication.clipboard().setImage(picture_of(view, document))
        document.hinted.emit(tr("The picture is on the clipboard."))


class PictureOptions(QDialog):
    last = ".png", _USUAL_DPI

    def __init__(self, view: QWidget, width: float, vector: bool) -> None:
        super().__init__(view.window())
        self.setWindowTitle(tr("Save Picture"))
        self.kind, self.dpi = (
            named("format", QComboBox()),
            named("dpi", QSpinBox(minimum=48, maximum=1200, suffix=" dpi")),
        )
        for suffix in SUFFIXES if vector else SUFFIXES[:1]:
            self.kind.addItem(suffix[1:].upper(), suffix)
        pixels, buttons = (
            plain_label(),
            QDialogButtonBox(QDialogButtonBox.StandardButton.Save | QDialogButtonBox.StandardButton.Cancel),
        )

        def describe() -> None:
            self.dpi.setEnabled(raster := self.kind.currentData() == ".png")
            count = round(width * self.dpi.value() / SCREEN_DPI)
            pixels.setText(tr("About {count} pixels wide", count=count) if raster else tr("Sharp at any size"))

        self.kind.currentIndexChanged.connect(describe)
        self.dpi.valueChanged.connect(describe)
        self.kind.setCurrentIndex(max(self.kind.findData(self.last[0]), 0))
        self.dpi.setValue(self.last[1])
        describe()
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form = QFormLayout(self)
        for label, field in ((tr("Format"), self.kind), (tr("Resolution"), self.dpi), ("", pixels)):
            form.addRow(label, field)
        form.addRow(buttons)


def save_picture(view: QWidget, document: Document) -> None:
    drawing = drawing_of(view, document)
    width = drawing.width if drawing else view.width() / (1 if view.isWindow() else document.style.zoom)
    options = PictureOptions(view, width, bool(drawing) or hasattr(view, "typeset_as"))
    accepted, suffix, dpi = options.exec(), options.kind.currentData(), options.dpi.value()
    options.deleteLater()
    if not accepted:
        return
    PictureOptions.last = suffix, dpi
    suggestion = dialogs.suggested(document.path, document.selection.name or tr("Untitled"))
    if path := dialogs.path_to_save(view, tr("Save Picture"), suggestion, suffix[1:].upper(), suffix):
        with refusals_shown(document):
            if suffix == ".png":
                data = png_of(picture_of(view, document, dpi), dpi)
            else:
                data = encoded(drawing, suffix, document.style, dpi) if drawing else view.typeset_as(suffix, dpi)  # type: ignore[attr-defined]
            if not data:
                raise ProjectError(Message("There is nothing to draw."))
            write_bytes(path, data)
            document.hinted.emit(tr("Saved {name}.", name=path.name))


def picture_actions(view: QWidget, document: Document) -> list[QAction]:
    return [
        action(view, tr("Copy Picture"), lambda: copy_picture(view, document), picture="image"),
        action(view, tr("Save Picture…"), lambda: save_picture(view, document)),
    ]


def offer_pictures(view: QWidget, document: Document) -> None:
    """In the view's context menu."""
    view.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
    view.addActions(picture_actions(view, document))
