"""The automatic combinations, and the user's own."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSizePolicy

from rcstudio.calc.words import TERMS
from rcstudio.gui.document import Document
from rcstudio.gui.frame.frame_form import FrameFormBase
from rcstudio.gui.widgets import menu_text
from rcstudio.messages import Message, tr
from rcstudio.project import loadings, schema
from rcstudio.project.building import Combination
from rcstudio.project.names import free_name, renamed, without

_EDIT = Message("Edit Combination")


class CombinationsForm(FrameFormBase):
    @staticmethod
    def layout_key(document: Document) -> object:
        own = list(document.frame.combinations)
        return own, document.selection.case in own and list(loadings.case_kinds(document.frame))

    def __init__(self, document: Document) -> None:
        super().__init__(document)

        def automatic(on: bool) -> None:
            self.edit(_EDIT, replace(document.frame, automatic_combinations=on))

        self.add(
            "",
            self.flag(
                "automatic",
                tr("Combine the cases by their kinds"),
                lambda: document.frame.automatic_combinations,
                automatic,
            ),
        )
        self.note(tr("Long term: dead and live. Short term: with ± earthquake, ± wind, snow or ± temperature."))
        buttons = [self.button("add combination", tr("Add Combination"), self._add, "add", with_text=False)]
        if document.selection.case not in document.frame.combinations:
            self.heading(tr("Your own"), *buttons)
            self._list()
            self.note(tr("A new one starts as a copy of the case or combination shown."))
            return
        self.heading(
            tr("Your own"),
            *buttons,
            self.button("delete combination", tr("Delete"), self._delete, "delete", with_text=False),
        )
        self._list()
        self.add(tr("Name"), self.text("combination name", lambda: document.selection.case, self._rename))
        self.add(
            tr("Term"),
            self.choice(
                "combination term",
                TERMS,
                lambda: self._shown.term,
                lambda term: self._put(replace(self._shown, term=term)),
            ),
        )
        for case in loadings.case_kinds(document.frame):
            self.add(
                case,
                self.quantity(
                    f"factor {case}",
                    schema.FACTOR,
                    partial(self._factor, case),
                    partial(self._put_factor, case),
                    optional=True,
                ),
            )

    def _list(self) -> None:
        for name in self.document.frame.combinations:
            self._link(name)

    def _link(self, name: str) -> None:
        document = self.document

        def show() -> None:
            document.select(replace(document.selection, case=name, loads=()))
            refresh()

        def refresh() -> None:
            factors = document.frame.combinations[name].factors
            terms = "".join(f" {'−' if f < 0 else '+'} {abs(f):g} {case}" for case, f in factors.items())
            text, font = f"{name} ={terms.removeprefix(' +') or ' 0'}", link.font()
            font.setBold(name == document.selection.case)
            link.setFont(font)
            link.defaultAction().setText(
                menu_text(link.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, 250))
            )
            link.defaultAction().setChecked(name == document.selection.case)

        link = self.button(f"combination {name}", "", show)
        link.defaultAction().setCheckable(True)
        link.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.on_refresh(refresh)
        self.add("", link)

    @property
    def _shown(self) -> Combination:
        return self.document.frame.combinations[self.document.selection.case]

    def _factor(self, case: str) -> float | None:
        return self._shown.factors.get(case)

    def _put_factor(self, case: str, factor: float | None) -> None:
        factors = {**self._shown.factors, case: factor} if factor else without(self._shown.factors, [case])
        self._put(replace(self._shown, factors=factors))

    def _put(self, combination: Combination, name: str = "") -> None:
        frame, name = self.document.frame, name or self.document.selection.case
        self.edit(
            _EDIT,
            replace(frame, combinations={**frame.combinations, name: combination}),
            replace(self.document.selection, case=name),
        )

    def _add(self) -> None:
        frame, basis, shown = self.document.frame, self.document.project.basis, self.document.selection.case
        start = loadings.combinations(frame, basis).get(shown) or Combination(
            {shown: 1.0} if shown in loadings.case_kinds(frame) else {}
        )
        self._put(start, free_name("K1", loadings.loading_names(frame, basis)))

    def _rename(self, new: str) -> None:
        frame, chosen = self.document.frame, self.document.selection
        self.edit(
            Message("Rename"),
            replace(frame, combinations=renamed(frame.combinations, chosen.case, new)),
            replace(chosen, case=new),
        )

    def _delete(self) -> None:
        frame = self.document.frame
        self.edit(
            Message("Delete"), replace(frame, combinations=without(frame.combinations, [self.document.selection.case]))
        )
