"""A form of labelled fields, each of which reads the document and edits it directly."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QCheckBox, QFormLayout, QLabel, QLayout, QToolButton, QWidget

from rcstudio.errors import ProjectError
from rcstudio.gui.document import Document
from rcstudio.gui.fields import ChoiceBox, Field, QuantityField
from rcstudio.gui.view import refusals_shown
from rcstudio.gui.widgets import menu_text, named, plain_label, row, tool_button
from rcstudio.project.codecs import Quantity

Value = TypeVar("Value")
Editor = TypeVar("Editor", Field, QuantityField, ChoiceBox)

MIXED = object()


def common(values: Iterable[Value], otherwise: Any = None) -> Value | Any:
    """The value that several selected things share."""
    distinct = set(values)
    return distinct.pop() if len(distinct) == 1 else otherwise


class Form(QWidget):
    """Fields are named by a key, by which tests and assistive software find them."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.rows = QFormLayout(self)
        self.rows.setContentsMargins(8, 4, 8, 8)
        self.rows.setVerticalSpacing(3)
        self.rows.setHorizontalSpacing(8)
        self.rows.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self.rows.setLabelAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        self._refreshers: list[Callable[[], object]] = []

    def refresh(self) -> None:
        for refresh in self._refreshers:
            refresh()

    def on_refresh(self, refresh: Callable[[], object]) -> None:
        self._refreshers.append(refresh)

    def heading(self, text: str, *buttons: QWidget) -> None:
        label = plain_label(text)
        font = label.font()
        font.setBold(True)
        label.setFont(font)
        line = row(label, None, *buttons, spacing=2)
        line.setContentsMargins(0, 6 if self.rows.rowCount() else 0, 0, 0)
        self.rows.addRow(line)

    def add(self, label: str, *parts: QWidget) -> None:
        """One row, and beneath it a line for its complaints."""
        content: QLayout = row(*parts)
        if label:
            self.rows.addRow(plain_label(label), content)
        else:
            self.rows.addRow(content)
        editors = [part for part in parts if isinstance(part, Field | ChoiceBox)]
        if not editors:
            return
        complaint = self._tinted("ng")
        self.rows.setRowVisible(complaint, False)

        def complain(text: str) -> None:
            complaint.setText(text)
            self.rows.setRowVisible(complaint, bool(text))

        for editor in editors:
            editor.setAccessibleName(editor.accessibleName() or label)
            editor.complained.connect(complain)

    def _tinted(self, colour: Any) -> QLabel:
        label = plain_label(wrap=True)
        palette = label.palette()
        palette.setColor(QPalette.ColorRole.WindowText, self.document.style.colour(colour))
        label.setPalette(palette)
        self.rows.addRow(label)
        return label

    def note(self, text: Callable[[], str] | str) -> QLabel:
        label = self._tinted("faint")

        def refresh() -> None:
            label.setText(text if isinstance(text, str) else text())
            self.rows.setRowVisible(label, bool(label.text()))

        self.on_refresh(refresh)
        return label

    def _kept(self, key: str, editor: Editor, hint: Callable[[], str] | str = "") -> Editor:
        editor.setObjectName(key)
        self.on_refresh(editor.refresh)
        if hint:
            self.on_refresh(lambda: editor.setPlaceholderText(hint if isinstance(hint, str) else hint()))
        return editor

    def text(
        self, key: str, get: Callable[[], str], put: Callable[[str], object], hint: Callable[[], str] | str = ""
    ) -> Field:
        return self._kept(key, Field(self.document, get, put), hint)

    def quantity(
        self, key: str, limits: Quantity, get: Callable[[], float | None], put: Callable[[Any], object], *,
        optional: bool = False, hint: Callable[[], str] | str = "",
    ) -> QuantityField:  # fmt: skip
        return self._kept(key, QuantityField(self.document, limits, get, put, optional=optional), hint)

    def choice(
        self, key: str, options: Mapping[Any, object] | Callable[[], Mapping[Any, object]], get: Callable[[], object],
        put: Callable[[Any], object],
    ) -> ChoiceBox:  # fmt: skip
        return self._kept(key, ChoiceBox(self.document, options if callable(options) else lambda: options, get, put))

    def flag(self, key: str, text: str, get: Callable[[], bool | None], put: Callable[[bool], object]) -> QCheckBox:
        """None shows as partly checked."""
        box = named(key, QCheckBox(menu_text(text)))
        states = {True: Qt.CheckState.Checked, False: Qt.CheckState.Unchecked, None: Qt.CheckState.PartiallyChecked}

        def refresh() -> None:
            if (state := states[get()]) != box.checkState():  # or it is painted again
                box.setCheckState(state)

        def toggle() -> None:
            try:
                put(not get())
            except ProjectError as error:
                self.document.refuse(error)
                refresh()

        box.clicked.connect(toggle)
        self.on_refresh(refresh)
        return box

    def button(
        self, key: str, text: str, run: Callable[[], object], picture: str = "", *, with_text: bool = True
    ) -> QToolButton:
        def guarded() -> None:
            with refusals_shown(self.document):
                run()

        button = tool_button(text, guarded, picture, with_text=with_text)
        button.setObjectName(key)
        # Taking the focus makes a half-typed field commit first.
        button.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        return button
