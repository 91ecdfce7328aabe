"""Sliders and fields for the N, M and Q of the current action."""

from dataclasses import replace
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSlider

from rcstudio.calc.checks import or_why_not
from rcstudio.calc.words import TERMS
from rcstudio.gui.document import Document
from rcstudio.gui.form import Form
from rcstudio.gui.widgets import named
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
    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.rows.setContentsMargins(6, 4, 6, 4)
        self._steps = dict.fromkeys(_LIMITS, 1.0)
        self._sliders: dict[str, QSlider] = {}
        self._abandoned = False  # a handle is still held, but its drag was undone
        document.interrupted.connect(self._abandon)
        for key in _LIMITS:
            self._slider(key)
        terms = self.choice("term", TERMS, lambda: current_action(document).term, lambda term: self._set("term", term))
        self.add(tr("Term"), terms)
        self.on_refresh(self._place_handles)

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

    def _slider(self, key: str) -> None:
        limits = _LIMITS[key]
        slider = self._sliders[key] = named(f"{key} slider", QSlider(Qt.Orientation.Horizontal))
        slider.setAccessibleName(key)

        def slide(steps: int) -> None:
            step = self._steps[key]
            self._set(key, limits.clamp(snap(steps * step, step) / self.document.units.factor(limits.kind)))

        slider.valueChanged.connect(slide)
        slider.sliderReleased.connect(self._release)
        field = self.quantity(
            key, limits, lambda: getattr(current_action(self.document), key), lambda v: self._set(key, v)
        )
        field.setFixedWidth(104)
        self.add(key, slider, field)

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
