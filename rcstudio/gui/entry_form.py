"""What the forms of a portal and of a bridge have in common."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from rcstudio.gui.commands import rename_item
from rcstudio.gui.document import Document
from rcstudio.gui.form import Form
from rcstudio.messages import Message, tr
from rcstudio.project import edits
from rcstudio.project.codecs import Quantity


class EntryForm(Form):
    def __init__(self, document: Document, label: Message) -> None:
        super().__init__(document)
        self._label = label
        self.add(tr("Name"), self.text("name", lambda: document.selection.name, lambda new: rename_item(document, new)))

    @property
    def entry(self) -> Any:
        chosen = self.document.selection
        return getattr(self.document.project, f"{chosen.kind}s")[chosen.name]

    def change(self, **changes: Any) -> None:
        document = self.document
        document.apply(
            self._label, edits.with_entry(document.project, document.selection, replace(self.entry, **changes))
        )

    def bound(self, key: str) -> tuple[Callable[[], Any], Callable[[Any], None]]:
        return lambda: getattr(self.entry, key), lambda value: self.change(**{key: value})

    def number(self, key: str, label: str, limits: Quantity, hint: Callable[[], str] | str = "") -> None:
        self.add(label, self.quantity(key, limits, *self.bound(key), optional=bool(hint), hint=hint))
