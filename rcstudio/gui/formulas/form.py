"""The inputs of the selected rule."""

from functools import partial

from PySide6.QtCore import Qt

from rcstudio.calc.formula_sheet import plain_symbol
from rcstudio.gui.document import Document
from rcstudio.gui.form import Form
from rcstudio.gui.theme import scaled
from rcstudio.gui.widgets import named, plain_label
from rcstudio.messages import Message, tr
from rcstudio.project.formula_inputs import inputs_of, limits_of, with_inputs
from rcstudio.rules.catalogue import FORMULAS

CHANGE_INPUT = Message("Change Input")


def preview_input(document: Document, key: str, value: float) -> None:
    rule = FORMULAS[document.selection.name]
    document.preview(with_inputs(document.project, rule, inputs_of(document.project, rule) | {key: value}))


class FormulaForm(Form):
    @staticmethod
    def layout_key(document: Document) -> object:
        return document.selection.name

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._rule = rule = FORMULAS[document.selection.name]
        self.heading(tr("Inputs"), self.button("examples", tr("Typical Values"), self._reset))
        for key, variable in rule.variables.items():
            field = self.quantity(
                f"input {key}", limits_of(variable), partial(self._value, key), partial(self._put, key)
            )
            field.setAccessibleName(str(variable.name))
            field.setFixedWidth(scaled(124))
            self.add(plain_symbol(variable.symbol), field, plain_label(str(variable.name), wrap=True))
        self.heading(tr("Result"))
        result = named("result", plain_label(wrap=True))
        result.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.add("", result)
        self.on_refresh(lambda: result.setText(self._result()))
        names = {key: f"{plain_symbol(each.symbol)}   {each.name}" for key, each in rule.variables.items()}
        self.heading(tr("Plot against"))
        self.add("", self.choice("plotted", names, lambda: document.plotted, document.set_plotted))

    def _result(self) -> str:
        study = self.document.study
        return " ".join(each.text(self.document.units) for each in study.summary) if study else ""

    def _value(self, key: str) -> float:
        return inputs_of(self.document.project, self._rule)[key]

    def _put(self, key: str, value: float) -> None:
        document, rule = self.document, self._rule
        document.apply(
            CHANGE_INPUT, with_inputs(document.project, rule, inputs_of(document.project, rule) | {key: value})
        )

    def _reset(self) -> None:
        self.document.apply(CHANGE_INPUT, with_inputs(self.document.project, self._rule, {}))
