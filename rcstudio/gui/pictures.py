"""Any view as a picture."""

from PySide6.QtCore import QBuffer, QIODevice, QPoint, Qt
from PySide6.QtGui import QAction, QGuiApplication, QImage
from PySide6.QtWidgets import QWidget

from rcstudio.gui import dialogs
from rcstudio.gui.document import Document
from rcstudio.gui.view import refusals_shown
from rcstudio.gui.widgets import action
from rcstudio.messages import tr
from rcstudio.project.files import write_bytes

_SHARPNESS = 2.0


def picture_of(view: QWidget) -> QImage:
    ratio = max(view.devicePixelRatioF(), _SHARPNESS)
    # A view that shows pictures of its own can make sharper ones.
    if hasattr(view, "sharp_picture") and (own := view.sharp_picture(ratio)):
        return own
    image = QImage(view.size() * ratio, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(ratio)
    image.fill(view.palette().base().color())
    view.render(image, QPoint())
    image.setDevicePixelRatio(1)
    return image


def copy_picture(view: QWidget, document: Document) -> None:
    QGuiApplication.clipboard().setImage(picture_of(view))
    document.hinted.emit(tr("The picture is on the clipboard."))


def save_picture(view: QWidget, document: Document) -> None:
    image = picture_of(view)
    name = document.selection.name or tr("Untitled")
    if path := dialogs.path_to_save(
        view, tr("Save Picture"), dialogs.suggested(document.path, name), tr("PNG picture"), ".png"
    ):
        buffer = QBuffer()
        buffer.open(QIODevice.OpenModeFlag.WriteOnly)
        image.save(buffer, "PNG")  # type: ignore[call-overload]
        with refusals_shown(document):
            write_bytes(path, bytes(buffer.data().data()))


def picture_actions(view: QWidget, document: Document) -> list[QAction]:
    return [
        action(view, tr("Copy Picture"), lambda: copy_picture(view, document), picture="image"),
        action(view, tr("Save Picture as PNG…"), lambda: save_picture(view, document)),
    ]


def offer_pictures(view: QWidget, document: Document) -> None:
    """In the view's context menu."""
    view.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
    view.addActions(picture_actions(view, document))
