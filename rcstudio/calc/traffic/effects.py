"""The worst that vehicles and a crowd can do to each of some influence lines. In N and mm."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rcstudio.mechanics.arrays import Floats
from rcstudio.mechanics.trains import Lines, Train
from rcstudio.messages import Message
from rcstudio.project.bridges import Vehicle
from rcstudio.rules.road1926 import loads
from rcstudio.units import KN

_MOST_CARS = 8


@dataclass(frozen=True)
class Lane:
    """Vehicles of one kind that stand abreast."""

    title: Message
    vehicle: Vehicle
    share: float = 1.0  # of one vehicle's axle loads
    cleared: float = 0.0  # the crowd load per length that gives way to them
    impact: bool = False
    coupled: bool = False  # any number may follow one another
    centres: tuple[float, ...] = ()  # across a bridge


@dataclass(frozen=True)
class Traffic:
    title: Message
    lanes: tuple[Lane, ...]
    crowd: float  # per length, where no vehicle is


def room_of(vehicle: Vehicle) -> float:
    return max(vehicle.length, vehicle.front + max(at for at, _ in vehicle.axles))


def trains_of(lane: Lane, length: float) -> list[Train]:
    """Each way round, and in each length."""
    vehicle, room = lane.vehicle, room_of(lane.vehicle)
    offsets, weights = np.array(vehicle.axles).T
    most = min(math.ceil(length / max(room, 1)) + 1, _MOST_CARS) if lane.coupled and not vehicle.trailing else 1
    trains = [
        Train(
            (offsets + room * np.arange(cars)[:, None]).ravel(), np.tile(weights * KN, cars),
            (-vehicle.front, cars * room - vehicle.front), vehicle.trailing,
        )
        for cars in range(1, most + 1)
    ]  # fmt: skip
    return [*trains, *(each.reversed() for each in trains)]


class Effects:
    def __init__(self, lines: Lines) -> None:
        self._active = np.abs(lines.y).max(axis=1) > 0
        self.lines, self._lines = lines, Lines(lines.x, lines.y[self._active])
        self._known: dict[object, tuple[list[tuple[Train, Floats]], Floats, dict[int, Floats]]] = {}

    def _swept(self, lane: Lane) -> tuple[list[tuple[Train, Floats]], Floats, dict[int, Floats]]:
        lines, key = self._lines, (lane.vehicle, lane.coupled)
        if key not in self._known:
            places = [(train, lines.positions(train)) for train in trains_of(lane, float(lines.x[-1]))]
            covered = {sign: np.hstack([lines.covered(sign, *each) for each in places]) for sign in (1, -1)}
            self._known[key] = places, np.hstack([lines.carried(*each) for each in places]), covered
        return self._known[key]

    def _net(self, lane: Lane, sign: int) -> Floats:
        """(line, position), with the harmful sign positive."""
        _, carried, covered = self._swept(lane)
        impact = loads.impact(self._lines.loaded_length(sign))[:, None] * lane.impact
        return sign * (lane.share * (1 + impact) * carried - lane.cleared * covered[sign])

    def extreme(self, traffic: Traffic, sign: int) -> Floats:
        found = traffic.crowd * self.lines.area(sign)[:, 0]
        for lane in traffic.lanes if self._active.any() else ():
            found[self._active] += sign * np.maximum(self._net(lane, sign).max(axis=1), 0)
        return found

    def worst(self, choices: Sequence[Traffic], sign: int) -> Floats:
        return sign * np.max([sign * self.extreme(each, sign) for each in choices], axis=0)

    def worst_place(self, lane: Lane, sign: int) -> tuple[Train, float]:
        """For the first line."""
        if not self._active[0]:
            return trains_of(lane, 0)[0], 0.0
        places, at = self._swept(lane)[0], int(self._net(lane, sign)[0].argmax())
        return [(train, x) for train, xs in places for x in xs.tolist()][at]
