"""The earthquake and the weather."""

from dataclasses import replace
from typing import Any

from rcstudio.gui.document import Document
from rcstudio.gui.frame.frame_form import FrameFormBase
from rcstudio.messages import Message, tr
from rcstudio.project import edits, loadings, schema
from rcstudio.project.building import Seismic, Snow, Wind
from rcstudio.project.codecs import Quantity
from rcstudio.project.lengths import split_list
from rcstudio.units import FORCE

_SOILS = {1: Message("1: hard"), 2: Message("2: ordinary"), 3: Message("3: soft")}
_USUAL_K = 0.2


class _SiteForm(FrameFormBase):
    def switch(self, key: str, text: str, on: object, case: str) -> bool:
        """`on` is what the frame's `key` becomes. Returns whether it is on now."""
        document = self.document

        def put(wanted: bool) -> None:
            changes: dict[str, Any] = {key: on if wanted else False if on is True else None}
            shown = replace(document.selection.whole(), case=case if wanted else document.selection.case)
            self.edit(Message("Edit Loads"), edits.pruned(replace(document.frame, **changes)), shown)

        box = self.flag(key, text, lambda: bool(getattr(document.frame, key)), put)
        font = box.font()
        font.setBold(True)
        box.setFont(font)
        self.add("", box)
        return bool(getattr(document.frame, key))

    def change(self, part: str, **changes: Any) -> None:
        frame = self.document.frame
        changed: dict[str, Any] = {part: replace(getattr(frame, part), **changes)}
        self.edit(Message("Edit Loads"), replace(frame, **changed))

    def number(self, part: str, key: str, label: str, limits: Quantity, hint: str = "") -> None:
        field = self.quantity(
            f"{part} {key}",
            limits,
            lambda: getattr(getattr(self.document.frame, part), key),
            lambda value: self.change(part, **{key: value}),
            optional=bool(hint),
            hint=hint,
        )
        self.add(label, field)


class EarthquakeForm(_SiteForm):
    @staticmethod
    def layout_key(document: Document) -> object:
        return document.frame.seismic and document.frame.seismic.K is None

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        usual = Seismic(K=_USUAL_K if document.project.basis == "1931" else None)
        if not self.switch("seismic", tr("Earthquake: case EQ"), usual, loadings.QUAKE):
            return
        forms = {False: "Q = Z Rt Ai C₀ ΣW", True: "F = KW"}
        older = self.choice("seismic form", forms, lambda: self._seismic.K is not None, self._choose_form)
        self.add(tr("Formula"), older)
        if self._seismic.K is None:
            self.number("seismic", "Z", tr("Zone factor Z"), schema.COEFFICIENT)
            self.add(
                tr("Soil"),
                self.choice("soil", _SOILS, lambda: self._seismic.soil, lambda soil: self.change("seismic", soil=soil)),
            )
            self.number("seismic", "C0", "C₀", schema.COEFFICIENT)
        else:
            self.number("seismic", "K", tr("Coefficient K"), schema.COEFFICIENT)
        weights = self.text("weights", self._weights, self._put_weights, tr("From the loads"))
        weights.set_suffix(document.units.unit(FORCE).label)
        self.add(tr("Weights"), weights)
        self.note(tr("Weights are by floor, lowest first. Left empty, they come from the dead and live loads."))

    @property
    def _seismic(self) -> Seismic:
        return self.document.frame.seismic or Seismic()

    def _choose_form(self, older: bool) -> None:
        self.change("seismic", K=(self._seismic.K or _USUAL_K) if older else None)

    def _weights(self) -> str:
        return ", ".join(self.document.units.exact(each, FORCE) for each in self._seismic.weights)

    def _put_weights(self, text: str) -> None:
        self.change(
            "seismic", weights=tuple(schema.WEIGHT.read(each, self.document.units) for each in split_list(text))
        )


class WeatherForm(_SiteForm):
    @staticmethod
    def layout_key(document: Document) -> object:
        return bool(document.frame.wind), bool(document.frame.snow), bool(document.frame.floors)

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        width, from_floors = None if document.frame.floors else 6000.0, tr("From the floors")
        if self.switch("wind", tr("Wind: case W"), Wind(width=width), loadings.WIND):
            self.number("wind", "speed", tr("Wind speed"), schema.SPEED)
            self.number("wind", "width", tr("Width"), schema.SIZE, from_floors)
            self.number("wind", "above", tr("Wall above the roof"), schema.BAY)
            self.number("wind", "factor", tr("Surface factor"), schema.COEFFICIENT)
            self.note(tr("1 for a flat surface, and 0.5 to 0.67 for a round one."))
        if self.switch("snow", tr("Snow: case S"), Snow(width=width), loadings.SNOW):
            self.number("snow", "depth", tr("Depth of snow"), schema.SIZE)
            self.number("snow", "unit_weight", tr("Unit weight"), schema.UNIT_WEIGHT)
            self.number("snow", "width", tr("Width"), schema.SIZE, from_floors)
        self.switch("temperature", tr("Temperature: case T"), True, loadings.HEAT)
        self.note(tr("±15 °C, or ±10 °C in members from 70 cm thick."))
        self.switch("shrinkage", tr("Shrinkage: case SH"), True, loadings.SHRINKAGE)
        self.note(tr("For a settlement, select the support on the Frame tab, in a case of the kind Settlement."))
