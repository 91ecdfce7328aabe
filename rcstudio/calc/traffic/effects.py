"""The worst that vehicles and a crowd can do to each of some influence lines. In N and mm."""

from collections.abc import Sequence

import numpy as np

from rcstudio.mechanics.arrays import Floats
from rcstudio.mechanics.trains import Lines, Train, best_in_file, cars_in_file
from rcstudio.messages import Message
from rcstudio.project.bridges import Vehicle
from rcstudio.records import record
from rcstudio.rules.road1926 import loads
from rcstudio.units import KN

_SHORTEST_CAR = 1000.0


@record
class Lane:
    """Vehicles of one kind that stand abreast."""

    title: Message
    vehicle: Vehicle
    share: float = 1.0  # of one vehicle's axle loads
    cleared: float = 0.0  # the crowd load per length that gives way to them
    impact: bool = False
    coupled: bool = False  # any number may follow one another, close or apart
    centres: tuple[float, ...] = ()  # across a bridge
    strip: float | None = None  # across a slab: where the strip lies that takes this share


@record
class Traffic:
    title: Message
    lanes: tuple[Lane, ...]
    crowd: float  # per length, where no vehicle is


def room_of(vehicle: Vehicle) -> float:
    return max(vehicle.length, vehicle.front + max(at for at, _ in vehicle.axles))


def train_of(vehicle: Vehicle) -> Train:
    offsets, weights = np.array(vehicle.axles).T
    return Train(offsets, weights * KN, (-vehicle.front, room_of(vehicle) - vehicle.front), vehicle.trailing)


class _Sweep:
    """One vehicle, facing one way, at every position that matters. Arrays are (line, position)."""

    def __init__(self, lines: Lines, train: Train, coupled: bool) -> None:
        self.train = train
        self._impact = {sign: loads.impact(lines.loaded_length(sign))[:, None] for sign in (1, -1)}
        self._pitch = max(train.room[1] - train.room[0], _SHORTEST_CAR) if coupled and not train.trailing else None
        self._at = lines.positions_in_file(train, self._pitch) if self._pitch else lines.positions(train)
        self._carried = lines.carried(train, self._at)
        self._covered = {sign: lines.covered(sign, train, self._at) for sign in (1, -1)}

    def _gains(self, lane: Lane, sign: int) -> Floats:
        """With the harmful sign positive."""
        gains = sign * lane.share * (1 + lane.impact * self._impact[sign]) * self._carried
        gains -= sign * lane.cleared * self._covered[sign]
        return gains

    def most(self, lane: Lane, sign: int) -> Floats:
        gains = self._gains(lane, sign)
        return best_in_file(gains, self._at, self._pitch)[:, -1] if self._pitch else gains.max(axis=1, initial=0)

    def place(self, lane: Lane, sign: int) -> tuple[Train, float]:
        """For the first line."""
        gains = self._gains(lane, sign)[:1]
        if self._pitch and gains.max() > 0:
            cars = cars_in_file(best_in_file(gains, self._at, self._pitch)[0], self._at, self._pitch)
            first = float(cars[-1 if self.train.turned else 0])
            return self.train.repeated(cars - first), first
        return self.train, float(self._at[gains.argmax()])


class Effects:
    def __init__(self, lines: Lines) -> None:
        self._active = np.abs(lines.y).max(axis=1) > 0
        self.lines, self._lines = lines, Lines(lines.x, lines.y[self._active])
        self._swept: dict[tuple[Vehicle, bool], list[_Sweep]] = {}
        self._known: dict[object, Floats] = {}

    def _sweeps(self, lane: Lane) -> list[_Sweep]:
        if (key := (lane.vehicle, lane.coupled)) not in self._swept:
            train = train_of(lane.vehicle)
            self._swept[key] = [_Sweep(self._lines, each, lane.coupled) for each in (train, train.reversed())]
        return self._swept[key]

    def _most(self, lane: Lane, sign: int) -> Floats:
        """What the lane adds to the crowd. Many choices of traffic, and many girders, have a lane in common."""
        key = lane.vehicle, lane.coupled, lane.impact, round(lane.share, 10), round(lane.cleared, 10), sign
        if key not in self._known:
            self._known[key] = np.max([each.most(lane, sign) for each in self._sweeps(lane)], axis=0)
        return self._known[key]

    def extreme(self, traffic: Traffic, sign: int) -> Floats:
        found = traffic.crowd * self.lines.area(sign)[:, 0]
        for lane in traffic.lanes if self._active.any() else ():
            found[self._active] += sign * self._most(lane, sign) if lane.share > 0 else 0
        return found

    def worst(self, choices: Sequence[Traffic], sign: int) -> Floats:
        return sign * np.max([sign * self.extreme(each, sign) for each in choices], axis=0)

    def worst_place(self, lane: Lane, sign: int) -> tuple[Train, float]:
        """For the first line. A vehicle that can do no harm stands off the deck."""
        train = train_of(lane.vehicle)
        if not self._active[0] or lane.share <= 0:
            return train, float(self.lines.x[-1]) - train.room[0] + 1
        return max(self._sweeps(lane), key=lambda each: each.most(lane, sign)[0]).place(lane, sign)
