"""Sliders and fields for the N, M and Q of the current action."""

from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QSlider, QWidget

from rcstudio.calc.checks import or_why_not
from rcstudio.calc.words import TERMS
from rcstudio.gui import widgets
from rcstudio.gui.document import Document
from rcstudio.gui.fields import Field
from rcstudio.gui.form import Form
from rcstudio.gui.theme import scaled
from rcstudio.gui.widgets import named, plain_label, row
from rcstudio.messages import Message, tr
from rcstudio.project import schema
from rcstudio.project.model import Action
from rcstudio.project.section_edits import with_action
from rcstudio.project.shapes import profile_of
from rcstudio.units import KN, KNM, round_step, snap

_LIMITS = {"N": schema.FORCE, "M": schema.MOMENT, "Q": schema.FORCE}
_STEPS = 250
FIRST_ACTION = "A1"


def current_action(document: Document) -> Action:
    return document.section.actions.get(document.selection.action, Action())


def preview_action(document: Document, **changes: Any) -> None:
    """A section with no actions gets its first."""
    name = document.selection.action or FIRST_ACTION
    section = with_action(document.section, name, replace(current_action(document), **changes))
    document.preview(document.with_section(section), replace(document.selection, action=name))


class ActionSliders(Form):
    def __init__(self, document: Document, *, in_line: bool = False) -> None:
        """`in_line` is one row, which also stands in for the table of actions."""
        super().__init__(document)
        self.rows.setContentsMargins(6, 4, 6, 4)
        self._steps = dict.fromkeys(_LIMITS, 1.0)
        self._sliders: dict[str, QSlider] = {}
        self._abandoned = False  # a handle is still held, but its drag was undone
        document.interrupted.connect(self._abandon)
        lines: list[tuple[str, list[QWidget]]] = [(key, self._slider(key)) for key in _LIMITS]
        terms = self.choice("term", TERMS, lambda: current_action(document).term, lambda term: self._set("term", term))
        if in_line:
            self._add_in_line(lines, terms)
        else:
            for label, parts in lines:
                self.add(label, *parts)
            self.add(tr("Term"), terms)
        self.on_refresh(self._place_handles)

    def _add_in_line(self, lines: list[tuple[str, list[QWidget]]], terms: QWidget) -> None:
        document = self.document
        actions = self.choice(
            "action",
            lambda: {name: name for name in document.section.actions},
            lambda: document.selection.action,
            lambda name: document.select(replace(document.selection, action=name)),
        )
        self.on_refresh(lambda: actions.setVisible(len(document.section.actions) > 1))
        for box, name in ((actions, tr("Action")), (terms, tr("Term"))):
            box.setAccessibleName(name)
            box.setFixedWidth(scaled(104))
        parts = [each for label, own in lines for each in (plain_label(f" {label}"), *own)]
        for field in (each for each in parts if isinstance(each, Field)):
            field.setFixedWidth(scaled(92))
            field.setAccessibleName(field.objectName())
            field.complained.connect(document.refused)
        self.rows.addRow(row(actions, *parts, terms))

    @property
    def _held(self) -> bool:
        return any(slider.isSliderDown() for slider in self._sliders.values())

    def _abandon(self) -> None:
        self._abandoned = self._held

    def _release(self) -> None:
        self._abandoned = False
        self.document.finish(Message("Change Action"))

    def _set(self, key: str, value: object) -> None:
        if not (self._abandoned and self._held):
            preview_action(self.document, **{key: value})
        if not self._held:
            self._release()

    def _slider(self, key: str) -> list[QWidget]:
        limits = _LIMITS[key]
        slider = self._sliders[key] = named(f"{key} slider", widgets.slider())
        slider.setAccessibleName(key)

        def slide(steps: int) -> None:
            step = self._steps[key]
            self._set(key, limits.clamp(snap(steps * step, step) / self.document.units.factor(limits.kind)))

        slider.valueChanged.connect(slide)
        slider.sliderReleased.connect(self._release)
        field = self.quantity(
            key, limits, lambda: getattr(current_action(self.document), key), lambda v: self._set(key, v)
        )
        field.setFixedWidth(scaled(104))
        return [slider, field]

    def _reach(self) -> dict[str, tuple[float, float]]:
        """Somewhat beyond what the section can carry in the short term."""
        document = self.document
        profile = profile_of(document.section.shape)
        N, M = 16 * profile.area / KN, 1.5 * profile.area * profile.depth / KNM
        pull = -0.1 * N
        model = document.results.sections[document.selection.name].model
        allowed = model if isinstance(model, Message) else or_why_not(lambda: model.allowed("short"))
        if not isinstance(allowed, Message):
            stretches = allowed.envelope.stretches
            N, M = max(each.N.max() for each in stretches) / KN, max(abs(each.M).max() for each in stretches) / KNM
            pull = min(min(each.N.min() for each in stretches) / KN, -0.05 * N)
        Q = 2 * profile.area / KN
        return {"N": (1.1 * pull, 1.1 * N), "M": (-1.1 * M, 1.1 * M), "Q": (-Q, Q)}

    def _place_handles(self) -> None:
        for key, (low, high) in self._reach().items():
            slider, factor = self._sliders[key], self.document.units.factor(_LIMITS[key].kind)
            if slider.isSliderDown():
                continue
            value = getattr(current_action(self.document), key) * factor
            low, high = min(low * factor, value), max(high * factor, value)
            step = self._steps[key] = round_step((high - low) / _STEPS)
            slider.blockSignals(True)
            slider.setRange(round(low / step), round(high / step))
            slider.setValue(round(value / step))
            slider.blockSignals(False)
