"""The properties dock: the form that suits the selection."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QFrame, QScrollArea, QWidget

from rcstudio.calc.words import BASES
from rcstudio.gui.document import Document
from rcstudio.gui.fields import Field
from rcstudio.gui.form import Form
from rcstudio.gui.section.form import SectionForm
from rcstudio.gui.theme import scaled
from rcstudio.gui.view import View
from rcstudio.gui.widgets import column
from rcstudio.messages import Message, tr

_ABOUT_BASIS = {
    "aij": Message("Allowable stresses and n follow from Fc and the bar grade, for the long and the short term."),
    "1931": Message("n = 15, with the allowable stresses of the 1926 road rules."),
}


class ProjectForm(Form):
    @staticmethod
    def layout_key(document: Document) -> object:
        return None

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.add(tr("Title"), self.text("title", lambda: document.project.title, lambda text: self._change(title=text)))
        self.add(
            tr("Basis"),
            self.choice("basis", BASES, lambda: document.project.basis, lambda key: self._change(basis=key)),
        )
        self.note(lambda: str(_ABOUT_BASIS[document.project.basis]))

    def _change(self, **changes: Any) -> None:
        self.document.apply(Message("Edit Project"), replace(self.document.project, **changes))


def _form_for(document: Document) -> Any:
    if document.selection.kind in ("project", "section"):
        return SectionForm if document.selection.kind == "section" else ProjectForm
    from rcstudio.gui.entry_forms import form_for  # kept off the start-up path

    return form_for(document)


class Properties(View):
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._area = QScrollArea(widgetResizable=True)
        self._area.setFrameShape(QFrame.Shape.NoFrame)
        self._area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAsNeeded)
        self.form = Form(document)
        self._area.setWidget(self.form)
        self._key: object = None
        self._selection = document.selection
        self.setLayout(column(self._area))

    def sizeHint(self) -> QSize:
        return QSize(scaled(304), 400)

    def refresh(self) -> None:
        chosen = self.document.selection
        kind = _form_for(self.document)
        key = (kind, kind.layout_key(self.document), self.document.units)
        if key != self._key:
            self._key = key
            self._replace_form(kind(self.document))
        elif chosen != self._selection:
            for field in self.form.findChildren(Field):
                field.discard()
        self._selection = chosen
        self.form.refresh()

    def _replace_form(self, form: Form) -> None:
        """Keeps the focus and the scroll position where the new form has the same field."""
        old, self.form = self.form, form
        focused, scroll = self.window().focusWidget(), self._area.verticalScrollBar().value()
        name = focused.objectName() if focused and old.isAncestorOf(focused) else ""
        for field in old.findChildren(Field):
            field.setModified(False)  # what it was about is gone
        self._area.takeWidget()
        old.deleteLater()
        self._area.setWidget(form)
        form.show()
        if type(old) is type(form):
            self._area.verticalScrollBar().setValue(scroll)
        if name and (same := form.findChild(QWidget, name)):
            same.setFocus()
