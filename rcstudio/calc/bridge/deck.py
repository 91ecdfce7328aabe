"""The slab between the girders: a strip across the bridge, under the heaviest axle of each vehicle. In N and mm."""

import numpy as np

from rcstudio.calc.bridge.lanes import VEHICLES, Abreast, heaviest_wheel, most_abreast
from rcstudio.calc.bridge.loading import deck_weight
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
_STEP, _MOST_POSITIONS = 10.0, 3000  # of the vehicles across the bridge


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
            rails = bridge.handrail * self._strip * lines.y[:, [0, -1]].sum(axis=1).reshape(-1, 3)
            dead = weight * stations.under(DOWN) + rails
            self._road, self._foot = (each * self._strip for each in loads.CROWDS[bridge.grade])
            working.state(Message("Crowd on the roadway"), "w", self._road / self._strip, AREA_LOAD)
            wheels = {key: self._wheel(key, each) for key, each in structure.vehicles.items()}
            share = self._share()[:, None]
        most, least = (self._live(wheels, sign).reshape(-1, 3) for sign in (1, -1))
        self.dead, self.live = dead * share, (most * share, least * share)
        self.ranges = [with_live_load("D+L+I", self.dead, *self.live)]

    def _wheel(self, key: str, vehicle: Vehicle) -> tuple[float, float]:
        """Its load on the strip, and its spread across the bridge."""
        bridge, working = self._bridge, self.working
        working.say(VEHICLES[key])
        working.state(Message("Wheel load"), "P", heaviest_wheel(vehicle), FORCE)
        along, across = (
            working.use(loads.wheel_spread, each, bridge.thickness) for each in (vehicle.patch, vehicle.tyre)
        )
        e = working.use(loads.effective_width, bridge.spacing, along, min(bridge.cross_beams or np.inf, *bridge.spans))
        # Axles that are nearer than that share the slab.
        places, weights = np.array(vehicle.axles).T
        together = (((places - places[:, None] >= 0) & (places - places[:, None] < e)) @ weights).max() * KN / 2
        impact = working.use(loads.impact, bridge.spacing) if key != "roller" else 0.0
        return working.use(loads.wheel_on_strip, float(together), impact, self._strip, e), across

    def _share(self) -> Floats:
        """Of the load that spans across, at each place. An overhang has no other way to span."""
        bridge, girders = self._bridge, self._structure.girders
        if not bridge.cross_beams:
            return np.ones(len(self.stations.at))
        short = self.working.use(loads.short_share, *sorted((bridge.spacing, bridge.cross_beams)))
        x = self._structure.edges[self.stations.member] + self.stations.at
        inner = (x > girders[0] + bridge.spacing / 4) & (x < girders[-1] - bridge.spacing / 4)
        return np.where(inner, short if bridge.spacing <= bridge.cross_beams else 1 - short, 1.0)

    def _thrust(self, sign: int) -> Floats:
        """A handrail's thrust turns the slab's edge outwards, as two loads close together would."""
        bridge, edges = self._bridge, self._structure.edges
        inwards = np.array([edges[1] - edges[0], edges[-2] - edges[-1]]) / 50
        near, far = (self._lines.ordinates(edges[[0, -1]] + steps * inwards) for steps in (1, 2))
        moment = loads.HANDRAIL_THRUSTS[bridge.grade] * self._strip * bridge.handrail_height
        return sign * moment * np.maximum(sign * (near - far) / np.abs(inwards), 0).sum(axis=1)

    def _vehicles(self, group: Abreast, load: float, spread: float, sign: int) -> Floats:
        """What they add to the crowd at their worst, as a magnitude."""
        lines, road, (first, last) = self._lines, self._structure.road, group.reach
        offsets = (group.wheels[:, None] + spread * _PARTS).ravel()
        train = Train(offsets, np.full(len(offsets), load / len(_PARTS)), (-group.half, group.half))
        at = np.linspace(first, last, min(int((last - first) / _STEP) + 2, _MOST_POSITIONS))
        # What would spread beyond the slab's edge stays on that edge.
        x = np.concatenate([[lines.x[0] - spread], lines.x, [lines.x[-1] + spread]])
        carried = Lines(x, np.pad(lines.y, ((0, 0), (1, 1)), mode="edge")).carried(train, at)
        cleared = lines.area(sign, np.clip(at - group.half, *road), np.clip(at + group.half, *road))
        return (sign * (carried - self._road * cleared)).max(axis=1, initial=0)

    def _live(self, wheels: dict[str, tuple[float, float]], sign: int) -> Floats:
        bridge, structure, lines = self._bridge, self._structure, self._lines
        road, whole = lines.area(sign, *structure.road)[:, 0], lines.area(sign)[:, 0]
        counts = {"truck": max(most_abreast(structure.vehicles["truck"], bridge.width), 1), "tram": bridge.tracks}
        vehicles = [
            self._vehicles(Abreast(key, vehicle, count, structure.road), *wheels[key], sign)
            for key, vehicle in structure.vehicles.items()
            for count in range(1, counts.get(key, 1) + 1)
        ]
        return self._road * road + self._foot * (whole - road) + self._thrust(sign) + sign * np.max(vehicles, axis=0)
