"""The moving load of a frame."""

from dataclasses import replace
from typing import Any

from rcstudio.gui.bridge.vehicle_fields import add_probe, add_vehicle
from rcstudio.gui.document import Document
from rcstudio.gui.frame.frame_form import FrameFormBase
from rcstudio.messages import Message, tr
from rcstudio.project import schema
from rcstudio.project.bridges import K18, ROLLERS, TRAM, TRUCKS, Moving, Vehicle

_WEIGHTS = {1: (12, 14), 2: (8, 11), 3: (6, 8)}


class MovingForm(FrameFormBase):
    @staticmethod
    def layout_key(document: Document) -> object:
        return bool(document.frame.moving)

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        known: dict[Vehicle | None, str] = {None: tr("None")}
        known |= {TRUCKS[grade]: tr("Truck of {weight} t", weight=weights[0]) for grade, weights in _WEIGHTS.items()}
        known |= {ROLLERS[grade]: tr("Roller of {weight} t", weight=weights[1]) for grade, weights in _WEIGHTS.items()}
        known |= {TRAM: tr("Two-axle tram"), K18: tr("Locomotive K-18")}

        def vehicle() -> Vehicle | None:
            return document.frame.moving.vehicle if document.frame.moving else None

        def options() -> dict[Vehicle | None, str]:
            return known if vehicle() in known else known | {vehicle(): tr("As entered")}

        self.add(tr("Vehicle"), self.choice("vehicle", options, vehicle, self._put_vehicle))
        if not document.frame.moving:
            return
        add_vehicle(self, "vehicle", lambda: self._moving.vehicle, self._put_vehicle, across=False)
        self.add(
            tr("Crowd"),
            self.quantity("crowd", schema.EDGE_LOAD, lambda: self._moving.crowd, lambda w: self._change(crowd=w)),
        )
        self.add(
            "",
            self.flag(
                "impact",
                tr("Impact, by the 1926 rules"),
                lambda: self._moving.impact,
                lambda on: self._change(impact=on),
            ),
        )
        line = self.quantity(
            "line", schema.LINE_NUMBER, lambda: self._moving.line, lambda number: self._change(line=number)
        )
        self.add(tr("Level, from the top"), line)
        add_probe(self)

    @property
    def _moving(self) -> Moving:
        return self.document.frame.moving or Moving(TRUCKS[3])

    def _change(self, **changes: Any) -> None:
        self.edit(Message("Edit Moving Load"), replace(self.document.frame, moving=replace(self._moving, **changes)))

    def _put_vehicle(self, vehicle: Vehicle | None) -> None:
        moving = replace(self._moving, vehicle=vehicle) if vehicle else None
        self.edit(Message("Edit Moving Load"), replace(self.document.frame, moving=moving))
