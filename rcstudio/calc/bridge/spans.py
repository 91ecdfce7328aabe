"""The forces along the bridge in each girder or strip, combined as arts. 35, 37 and 38 have it. In N and mm."""

import functools
from dataclasses import dataclass

import numpy as np

from rcstudio.calc.bridge import sharing, structure
from rcstudio.calc.bridge.loading import Loading
from rcstudio.calc.bridge.stations import Range, Stations, with_live_load
from rcstudio.calc.bridge.structure import Structure
from rcstudio.calc.traffic.effects import Effects, trains_of
from rcstudio.calc.working import Working
from rcstudio.mechanics.arrays import Floats
from rcstudio.mechanics.trains import Lines
from rcstudio.rules.road1926 import loads
from rcstudio.rules.y1931.loads import SHRINKAGE
from rcstudio.units import KN


@dataclass(frozen=True, eq=False)
class Forces:
    dead: Floats  # (place, N Q or M)
    live: tuple[Floats, Floats]  # largest and smallest, with impact
    ranges: list[Range]
    reactions: tuple[Floats, Floats]  # largest and smallest upward, at each support


class Spans:
    def __init__(self, built: Structure) -> None:
        self.structure, bridge = built, built.bridge
        shares = sharing.of_girders(built) if bridge.kind == "girder" else None
        # The bridge is symmetric, so half of its girders stand for all.
        self.loadings = [Loading(built, index, shares) for index in range((len(built.girders) + 1) // 2 or 1)]
        self.stations = Stations(built.along, built.sections, 40 if len(bridge.spans) <= 3 else 20)

    @functools.cached_property
    def _effects(self) -> Effects:
        stations = self.stations
        supports = np.flatnonzero(stations.demands.model.skeleton.held[:, 1])
        return Effects(stations.roadway.lines(stations.member, stations.at, supports))

    def braking(self, loading: Loading, working: Working) -> float:
        """Per length of the deck: a tenth of as much of the trams as the bridge can hold."""
        length = sum(self.structure.bridge.spans)
        lanes = [lane for each in loading.traffic for lane in each.lanes if lane.coupled]
        if not lanes:
            return 0.0
        lane, whole = max(lanes, key=lambda each: each.share), Lines(np.array([0, length]), np.ones((1, 2)))
        weight = max(float(whole.carried(train, whole.positions(train)).max()) for train in trains_of(lane, length))
        return working.use(loads.braking, max(lane.share, 0) * weight) / length

    @functools.cached_property
    def forces(self) -> list[Forces]:
        return [self._of(each) for each in self.loadings]

    def _of(self, loading: Loading) -> Forces:
        bridge, under, count = self.structure.bridge, self.stations.under, len(self.stations.at)
        most, least = (self._effects.worst(loading.traffic, sign).reshape(-1, 3) for sign in (1, -1))
        windy = [loading.wind * self._effects.lines.area(sign).reshape(-1, 3)[:count] for sign in (1, -1)]
        dead, heat = loading.dead * under(structure.DOWN) + under(structure.LEGS), under(structure.HEAT)
        label = f"G{loading.girder + 1}: " if bridge.kind == "girder" else ""
        passing = {"W": windy[0] - windy[1], "T": np.abs(loads.TEMPERATURE * heat)}
        passing["B"] = np.abs(self.braking(loading, Working()) * under(structure.ALONG))
        quake = np.abs(bridge.K * (loading.dead * under(structure.ALONG) + under(structure.LEGS_ALONG)))
        ranges = []
        for name, lasting in [("D", dead), *([("D+SH", dead + SHRINKAGE * heat)] if bridge.kind == "portal" else [])]:
            usual = with_live_load(f"{label}{name}+L+I", lasting, most[:count], least[:count])
            ranges.append(usual)
            ranges += [
                Range(f"{usual.name}±{key}", "short", usual.most + each, usual.least - each)
                for key, each in passing.items()
                if each.max() > 1e-3
            ]
            ranges += [Range(f"{label}{name}±EQ", "earthquake", lasting + quake, lasting - quake)] if bridge.K else []
        held = self.stations.demands.model.skeleton.held[:, 1]
        cases = self.structure.along.cases
        weights = KN * (loading.dead * cases[structure.DOWN].reactions + cases[structure.LEGS].reactions)[held, 1]
        return Forces(
            dead, (most[:count], least[:count]), ranges, (weights + most[count:, 1], weights + least[count:, 1])
        )
