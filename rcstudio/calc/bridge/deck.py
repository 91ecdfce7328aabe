"""The slab between the girders: a strip across the bridge, under the heaviest axle of each vehicle. In N and mm."""

import numpy as np

from rcstudio.calc.bridge.loading import VEHICLES, deck_weight, vehicles_of
from rcstudio.calc.bridge.stations import Stations, with_live_load
from rcstudio.calc.bridge.structure import DOWN, Structure
from rcstudio.calc.working import Working
from rcstudio.mechanics.arrays import Floats
from rcstudio.mechanics.trains import Lines, Train
from rcstudio.messages import Message
from rcstudio.project.bridges import Vehicle
from rcstudio.project.model import Rectangle
from rcstudio.rules.road1926 import loads
from rcstudio.units import AREA_LOAD, FORCE, KN

_PARTS = (np.arange(6) + 0.5) / 6 - 0.5  # a spread wheel, as so many point loads


def heaviest_wheel(vehicle: Vehicle) -> float:
    return max(load for _, load in vehicle.axles) * KN / 2


class DeckSlab:
    def __init__(self, structure: Structure) -> None:
        assert structure.deck and isinstance(structure.deck.shape, Rectangle)
        self._structure, self._bridge, self._strip = structure, structure.bridge, structure.deck.shape.b
        self.working, self.stations = Working(), Stations(structure.across, structure.sections, 12)
        stations, bridge, working = self.stations, self._bridge, self.working
        found = stations.roadway.lines(stations.member, stations.at)
        self._lines = lines = Lines(found.x + structure.edges[0], found.y)
        with working.part(Message("Loads on the deck slab")):
            working.say(
                Message("A strip across the bridge is continuous over knife edges at the girders' centre lines.")
            )
            weight = deck_weight(structure, working) * self._strip
            dead = weight * stations.under(DOWN) + bridge.handrail * self._strip * lines.y[:, [0, -1]].sum(
                axis=1
            ).reshape(-1, 3)
            self._road, self._foot = (each * self._strip for each in loads.CROWDS[bridge.grade])
            working.state(Message("Crowd on the roadway"), "w", self._road / self._strip, AREA_LOAD)
            wheels = {key: self._wheel(key, each) for key, each in vehicles_of(bridge).items()}
            share = self._share()[:, None]
        most, least = (self._live(wheels, sign).reshape(-1, 3) for sign in (1, -1))
        self.dead, self.live = dead * share, (most * share, least * share)
        self.ranges = [with_live_load("D+L+I", self.dead, *self.live)]

    def _wheel(self, key: str, vehicle: Vehicle) -> tuple[float, float]:
        """Its load on the strip, and its spread across the bridge."""
        bridge, working = self._bridge, self.working
        working.say(VEHICLES[key])
        load = working.state(Message("Wheel load"), "P", heaviest_wheel(vehicle), FORCE)
        along, across = (
            working.use(loads.wheel_spread, each, bridge.thickness) for each in (vehicle.patch, vehicle.tyre)
        )
        e = working.use(loads.effective_width, bridge.spacing, along, min(bridge.cross_beams or np.inf, *bridge.spans))
        # Axles that are nearer than that share the slab.
        places, weights = np.array(vehicle.axles).T
        together = (((places - places[:, None] >= 0) & (places - places[:, None] < e)) @ weights).max() * KN / 2
        load = together * (1 + (working.use(loads.impact, bridge.spacing) if key != "roller" else 0))
        return working.state(Message("On the strip, with any impact"), "P_s", load * self._strip / e, FORCE), across

    def _share(self) -> Floats:
        """Of the load that spans across, at each place. An overhang has no other way to span."""
        bridge, girders = self._bridge, self._structure.girders
        if not bridge.cross_beams:
            return np.ones(len(self.stations.at))
        short = self.working.use(loads.short_share, *sorted((bridge.spacing, bridge.cross_beams)))
        x = self._structure.edges[self.stations.member] + self.stations.at
        inner = (x > girders[0] + bridge.spacing / 4) & (x < girders[-1] - bridge.spacing / 4)
        return np.where(inner, short if bridge.spacing <= bridge.cross_beams else 1 - short, 1.0)

    def _live(self, wheels: dict[str, tuple[float, float]], sign: int) -> Floats:
        bridge, lines, (left, right) = self._bridge, self._lines, self._structure.road
        crowd = self._road * lines.area(sign, left, right)[:, 0]
        crowd = crowd + self._foot * (lines.area(sign) - lines.area(sign, left, right))[:, 0]
        # A handrail's thrust turns the slab's edge, as two loads close together would.
        turns = np.column_stack(
            [(lines.y[:, a] - lines.y[:, b]) / abs(lines.x[a] - lines.x[b]) for a, b in ((1, 3), (-2, -4))]
        )
        crowd = (
            crowd
            + sign
            * np.maximum(sign * turns, 0).sum(axis=1)
            * loads.HANDRAIL_THRUSTS[bridge.grade]
            * self._strip
            * bridge.handrail_height
        )
        worst = np.zeros(len(lines.y))
        for key, vehicle in vehicles_of(bridge).items():
            most = {"roller": 1, "tram": bridge.tracks}.get(
                key, min(max(int(bridge.width / vehicle.width + 1e-9), 1), loads.MOST_ABREAST)
            )
            for count in range(1, most + 1):
                (load, spread), half = wheels[key], count * vehicle.width / 2
                centres = vehicle.width * (np.arange(count) - (count - 1) / 2)
                offsets = (centres[:, None, None] + np.array([[-0.5], [0.5]]) * vehicle.track + spread * _PARTS).ravel()
                train = Train(offsets, np.full(len(offsets), load / len(_PARTS)), (-half, half))
                play = max(bridge.width / 2 - half, 0)
                at = (left + right) / 2 + np.linspace(-play, play, min(int(play / 15) + 1, 200))
                cleared = lines.area(sign, np.maximum(at - half, left), np.minimum(at + half, right))
                worst = np.maximum(worst, (sign * (lines.carried(train, at) - self._road * cleared)).max(axis=1))
        return crowd + sign * worst
