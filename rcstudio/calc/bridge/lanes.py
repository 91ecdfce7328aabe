"""How vehicles may stand across the road (art. 27), and where one girder or strip takes most of them. In N and mm."""

import itertools

import numpy as np

from rcstudio.calc.bridge.structure import Structure
from rcstudio.calc.traffic.effects import Lane, room_of
from rcstudio.mechanics.arrays import Floats
from rcstudio.mechanics.trains import Lines
from rcstudio.messages import Message
from rcstudio.project.bridges import Vehicle
from rcstudio.records import record
from rcstudio.rules.road1926 import loads
from rcstudio.units import KN

VEHICLES = {"truck": Message("Truck"), "roller": Message("Road roller"), "tram": Message("Tram")}


def heaviest_wheel(vehicle: Vehicle) -> float:
    return max(load for _, load in vehicle.axles) * KN / 2


def most_abreast(vehicle: Vehicle, width: float) -> int:
    return min(int(width / vehicle.width + 1e-9), loads.MOST_ABREAST)


@record
class Abreast:
    """Vehicles of one kind side by side, anywhere between two places across the bridge."""

    key: str
    vehicle: Vehicle
    count: int
    between: tuple[float, float]

    @property
    def half(self) -> float:
        return self.count * self.vehicle.width / 2

    @property
    def centres(self) -> Floats:
        """From their middle."""
        return self.vehicle.width * (np.arange(self.count) - (self.count - 1) / 2)

    @property
    def wheels(self) -> Floats:
        return (self.centres[:, None] + [-self.vehicle.track / 2, self.vehicle.track / 2]).ravel()

    @property
    def reach(self) -> tuple[float, float]:
        """Of their middle."""
        middle, play = sum(self.between) / 2, max((self.between[1] - self.between[0]) / 2 - self.half, 0)
        return middle - play, middle + play

    def lane(self, shares: Lines, crowd: float, road: tuple[float, float]) -> Lane:
        """Where this member takes most of them, less the `crowd` (per area) that gives way."""
        on_corners = (shares.x[:, None] - self.wheels).ravel()
        at = np.unique(np.append(np.clip(on_corners, *self.reach), np.linspace(*self.reach, 21)))
        share = shares.ordinates((at[:, None] + self.wheels).ravel()).reshape(len(at), -1).sum(axis=1) / 2
        cleared = crowd * shares.area(1, np.clip(at - self.half, *road), np.clip(at + self.half, *road))[0]
        weight = sum(load for _, load in self.vehicle.axles) * KN
        best = int((share * weight - cleared * room_of(self.vehicle) / 2).argmax())
        return Lane(
            Message("{name} × {count}", name=VEHICLES[self.key], count=self.count),
            self.vehicle,
            float(share[best]),
            float(cleared[best]),
            impact=self.key != "roller",
            coupled=self.key == "tram",
            centres=tuple((at[best] + self.centres).tolist()),
        )


def arrangements(structure: Structure) -> list[tuple[Abreast, ...]]:
    """Trucks; a roller alone; and trams, with any trucks on either side."""
    road, vehicles, tracks = structure.road, structure.vehicles, structure.bridge.tracks

    def trucks(between: tuple[float, float], least: int = 0) -> list[Abreast]:
        most = max(most_abreast(vehicles["truck"], between[1] - between[0]), least)
        return [Abreast("truck", vehicles["truck"], count, between) for count in range(1, most + 1)]

    found: list[tuple[Abreast, ...]] = [(each,) for each in trucks(road, 1)]
    found.append((Abreast("roller", vehicles["roller"], 1, road),))
    if not (tram := vehicles.get("tram")):
        return found
    # The tracks lie in the middle of the road. Trams take `count` of them, from the `first`.
    for first, count in [(0, 1), (1, 1), (0, 2)] if tracks == 2 else [(0, 1)]:
        left = sum(road) / 2 + (first - tracks / 2) * tram.width
        right = left + count * tram.width
        for beside in itertools.product([None, *trucks((road[0], left))], [None, *trucks((right, road[1]))]):
            groups = (Abreast("tram", tram, count, (left, right)), *filter(None, beside))
            if sum(each.count for each in groups) <= loads.MOST_ABREAST:
                found.append(groups)
    return found


def worst_strip(groups: tuple[Abreast, ...], widths: dict[str, float], middle: float) -> float:
    """The place across a slab where the wheels' effective `widths` overlap most, which is the middle if it can be."""
    packed = np.mean(groups[0].reach)
    wheels = np.concatenate([np.clip(packed, *each.reach) + each.wheels for each in groups])
    e, load = np.array([(widths[each.key], heaviest_wheel(each.vehicle)) for each in groups for _ in each.wheels]).T
    places = np.concatenate([[middle], ((wheels[:, None] + wheels) / 2).ravel(), wheels - e / 2, wheels + e / 2])
    taken = (np.abs(places[:, None] - wheels) <= e / 2 + 1e-6) @ (load / e)
    return float(places[(taken >= taken.max() * (1 - 1e-9)).argmax()])
