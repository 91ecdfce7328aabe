"""The properties of the selected loads, one or many."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from rcstudio.calc.words import DIRECTIONS
from rcstudio.gui.document import Document
from rcstudio.gui.form import MIXED, common
from rcstudio.gui.frame.frame_form import FrameFormBase
from rcstudio.messages import Message, listed, tr
from rcstudio.project import schema
from rcstudio.project.codecs import Quantity
from rcstudio.project.edits import change_loads
from rcstudio.project.model import DistributedLoad, Load, NodalLoad, NodeLoad, PointLoad, Settlement, TemperatureLoad
from rcstudio.units import LINE_LOAD, UnitSystem

LOAD_NAMES: dict[type, Message] = {
    DistributedLoad: Message("Distributed"),
    PointLoad: Message("Point"),
    NodalLoad: Message("Nodal"),
    TemperatureLoad: Message("Temperature"),
    Settlement: Message("Settlement"),
}
_VALUES: dict[type, dict[str, tuple[Message | str, Quantity]]] = {
    DistributedLoad: {"start": (Message("Starts at"), schema.DISTANCE), "end": (Message("Ends at"), schema.DISTANCE)},
    PointLoad: {"P": ("P", schema.FORCE), "at": (Message("From the start"), schema.DISTANCE)},
    NodalLoad: {
        "Fx": (Message("Fx, right"), schema.FORCE),
        "Fy": (Message("Fy, up"), schema.FORCE),
        "Mz": (Message("Mz, anticlockwise"), schema.MOMENT),
    },
    TemperatureLoad: {"dT": (Message("Rise ΔT"), schema.TEMPERATURE)},
    Settlement: {"dx": (Message("dx, right"), schema.MOVEMENT), "dy": (Message("dy, up"), schema.MOVEMENT)},
}


def _carrier(load: Load) -> str:
    return load.node if isinstance(load, NodeLoad) else load.member


def load_summary(load: Load, units: UnitSystem) -> str:
    if isinstance(load, DistributedLoad):
        values = [" – ".join(dict.fromkeys(units.quantity(w, LINE_LOAD) for w in load.w))]
    else:
        entries = _VALUES[type(load)].items()
        values = [units.quantity(getattr(load, key), limits.kind) for key, (_, limits) in entries if getattr(load, key)]
    return f"{_carrier(load)}  {LOAD_NAMES[type(load)]}: {', '.join(values) or 0}"


def _selected(document: Document) -> list[Load]:
    return [document.frame.cases[document.selection.case].loads[index] for index in document.selection.loads]


class LoadsForm(FrameFormBase):
    @staticmethod
    def layout_key(document: Document) -> object:
        return document.selection, [(type(load), _carrier(load)) for load in _selected(document)]

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        for kind in dict.fromkeys(type(load) for load in _selected(document)):
            self._kind(kind)

    def _kind(self, kind: type) -> None:
        document = self.document

        def loads() -> list[Any]:
            return [load for load in _selected(document) if isinstance(load, kind)]

        def change(how: Callable[[Any], Load | None], label: Message | None = None) -> None:
            chosen = document.selection
            frame = change_loads(
                document.frame, chosen.case, chosen.loads, lambda load: how(load) if isinstance(load, kind) else load
            )
            self.edit(label or Message("Edit Load"), frame, chosen.whole() if label else None)

        def setter(key: str) -> Callable[[Any], None]:
            return lambda value: change(lambda load: replace(load, **{key: value}))

        def getter(key: str, otherwise: object = None) -> Callable[[], Any]:
            return lambda: common((getattr(load, key) for load in loads()), otherwise)

        delete = self.button(
            "delete load", tr("Delete"), lambda: change(lambda _: None, Message("Delete")), "delete", with_text=False
        )
        self.heading(str(LOAD_NAMES[kind]), delete)
        self.note(
            tr(
                "On {names}, in case {case}",
                names=str(listed([_carrier(load) for load in loads()], 6)),
                case=document.selection.case,
            )
        )
        if kind is DistributedLoad:
            self._intensities(loads, change)
        for key, (label, limits) in _VALUES[kind].items():
            hint = tr("the member's end") if key == "end" else tr("various")
            self.add(str(label), self.quantity(key, limits, getter(key), setter(key), optional=key == "end", hint=hint))
        if kind in (DistributedLoad, PointLoad):
            self.add(
                tr("Direction"), self.choice("direction", DIRECTIONS, getter("direction", MIXED), setter("direction"))
            )

    def _intensities(self, loads: Callable[[], list[Any]], change: Callable[[Callable[[Any], Load]], None]) -> None:
        """An empty second value keeps the load uniform."""

        def put_first(w: float) -> None:
            change(lambda load: replace(load, w=(w, w if load.w[0] == load.w[1] else load.w[1])))

        def put_last(w: float | None) -> None:
            change(lambda load: replace(load, w=(load.w[0], load.w[0] if w is None else w)))

        def last() -> float | None:
            return common(None if load.w[0] == load.w[1] else load.w[1] for load in loads())

        def last_hint() -> str:
            return tr("same") if all(load.w[0] == load.w[1] for load in loads()) else tr("various")

        first = self.quantity(
            "w", schema.LINE_LOAD, lambda: common(load.w[0] for load in loads()), put_first, hint=tr("various")
        )
        self.add("w", first)
        self.add(
            tr("w at its end"), self.quantity("w end", schema.LINE_LOAD, last, put_last, optional=True, hint=last_hint)
        )
