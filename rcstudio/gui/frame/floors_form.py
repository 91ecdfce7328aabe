"""The description of a frame's floors."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from rcstudio.calc.loads.slabs import finish_name
from rcstudio.gui.document import Document
from rcstudio.gui.frame.frame_form import FrameFormBase
from rcstudio.gui.theme import scaled
from rcstudio.gui.widgets import plain_label
from rcstudio.messages import Message, tr
from rcstudio.project import schema
from rcstudio.project.building import Finish, Floor
from rcstudio.project.building_edits import change_floors, with_floors
from rcstudio.project.codecs import Quantity
from rcstudio.project.levels import Levels
from rcstudio.rules.law.live_loads import USES
from rcstudio.rules.y1931.loads import MATERIALS

TYPICAL = 0  # as a level: every floor but the roof
_EDIT = Message("Edit Floor")


def _levels(document: Document) -> Levels:
    model = document.results.frames[document.selection.name].model
    return model.levels if model else Levels(document.frame)


def _shown_floor(document: Document) -> Floor | None:
    floors = _levels(document).floors
    return floors[min(max(document.level, 1), len(floors)) - 1] if floors else None


class FloorsForm(FrameFormBase):
    @staticmethod
    def layout_key(document: Document) -> object:
        floor = _shown_floor(document)
        return floor and [each.material is None for each in floor.finishes]

    def __init__(self, document: Document) -> None:
        super().__init__(document)

        def describe(on: bool) -> None:
            self.edit(_EDIT, with_floors(document.frame, on, tr("Ceiling")))

        self.add("", self.flag("floors", tr("Loads from the floors"), lambda: bool(document.frame.floors), describe))
        if not _shown_floor(document):
            self.note(
                tr(
                    "The cases G and P are then made from the slabs, finishes, walls and use. "
                    "G has the members' own weight."
                )
            )
            return
        self.add(tr("Floor"), self.choice("level", self._choices, self._chosen, document.set_level))
        self.note(self._warning)
        self._use()
        self._finishes()
        self.heading(tr("Framing"))
        self._pair("bays", tr("Bays, front and back"))
        self._number("secondary", tr("Secondary beams"), schema.BEAM_COUNT).setToolTip(tr("Across each span"))
        self._pair("secondary_size", tr("Their b and D"))
        self._pair("cross_size", tr("Cross beams, b and D"))
        self.heading(tr("Walls and parapets"))
        self._number("wall", tr("Wall beneath"), schema.AREA_LOAD).setToolTip(
            tr("In the frame's plane, in the storey beneath this floor")
        )
        self._number("end_wall", tr("End walls beneath"), schema.AREA_LOAD).setToolTip(
            tr("Along the outermost cross beams")
        )
        self._number("parapet", tr("Parapet"), schema.EDGE_LOAD).setToolTip(tr("Along the floor's free edges"))

    @property
    def _floor(self) -> Floor:
        return _shown_floor(self.document) or Floor()

    def _choices(self) -> dict[int, str]:
        levels = _levels(self.document)
        each = {level: levels.label(level) for level in range(levels.count, 0, -1)}
        return ({TYPICAL: tr("All but the roof")} if levels.count > 1 else {}) | each

    def _chosen(self) -> int:
        count = _levels(self.document).count
        return min(self.document.level, count) if count > 1 else 1

    def _warning(self) -> str:
        differ = self._chosen() == TYPICAL and len(set(_levels(self.document).floors[:-1])) > 1
        return tr("These floors differ. The lowest is shown; what you change is set in all.") if differ else ""

    def _change(self, **changes: Any) -> None:
        levels = range(1, _levels(self.document).count) if self._chosen() == TYPICAL else [self._chosen()]
        self.edit(_EDIT, change_floors(self.document.frame, levels, partial(replace, **changes)))

    def _number(self, key: str, label: str, limits: Quantity) -> Any:
        field = self.quantity(
            key, limits, lambda: getattr(self._floor, key), lambda value: self._change(**{key: value})
        )
        self.add(label, field)
        return field

    def _part(self, key: str, index: int, limits: Quantity, now: Callable[[], tuple[float, ...]]) -> Any:
        def put(value: float) -> None:
            self._change(**{key: (*now()[:index], value, *now()[index + 1 :])})

        return self.quantity(f"{key} {index}", limits, lambda: now()[index], put)

    def _pair(self, key: str, label: str) -> None:
        self.add(label, *(self._part(key, index, schema.BAY, lambda: getattr(self._floor, key)) for index in (0, 1)))

    def _use(self) -> None:
        def live() -> tuple[float, ...]:
            return self._floor.live or USES[self._floor.use].loads

        def uses() -> dict[str | None, Message]:
            own: dict[str | None, Message] = {None: Message("As entered")} if self._floor.live else {}
            return own | {key: each.title for key, each in USES.items()}

        def choose(use: str | None) -> None:
            if use:
                self._change(use=use, live=None)

        self.add(tr("Use"), self.choice("use", uses, lambda: None if self._floor.live else self._floor.use, choose))
        for index, label in enumerate((tr("Live, slab"), tr("Live, frame"), tr("Live, earthquake"))):
            self.add(label, self._part("live", index, schema.AREA_LOAD, live))

    def _finishes(self) -> None:
        def add(finish: Finish) -> None:
            self._change(finishes=(*self._floor.finishes, finish))

        layer = self.button("add layer", tr("Layer"), lambda: add(Finish("cement mortar", 30.0)), "add")
        layer.setToolTip(tr("Add a material from the table of unit weights"))
        load = self.button("add finish", tr("Load"), lambda: add(Finish(load=0.2, name=tr("Other"))), "add")
        load.setToolTip(tr("Add a load per area"))
        self.heading(tr("Slab and finishes"), layer, load)
        self._number("slab", tr("Slab thickness"), schema.BAY)
        for index in range(len(self._floor.finishes)):
            self._finish(index)

    def _finish(self, index: int) -> None:
        def finish() -> Finish:
            return self._floor.finishes[index]

        def put(key: str, value: Any) -> None:
            finishes = self._floor.finishes
            changed = () if key == "" else (replace(finish(), **{key: value}),)
            self._change(finishes=(*finishes[:index], *changed, *finishes[index + 1 :]))

        if finish().material:
            titles = {key: title for key, (title, _) in MATERIALS.items()}
            what: Any = self.choice(f"material {index}", titles, lambda: finish().material, partial(put, "material"))
            amount = self.quantity(
                f"thickness {index}", schema.DEPTH, lambda: finish().thickness, partial(put, "thickness")
            )
        else:
            what = self.text(f"finish {index}", lambda: str(finish_name(finish())), partial(put, "name"))
            amount = self.quantity(
                f"finish load {index}", schema.AREA_LOAD, lambda: finish().load, partial(put, "load")
            )
        amount.setFixedWidth(scaled(98))
        self.add(
            "",
            plain_label(),
            what,
            amount,
            self.button(f"delete finish {index}", tr("Delete"), partial(put, "", None), "delete", with_text=False),
        )
