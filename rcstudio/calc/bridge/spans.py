"""The forces along the bridge in each girder or strip, combined as arts. 35, 37 and 38 have it. In N and mm."""

from dataclasses import replace

import numpy as np

from rcstudio.calc.bridge import sharing, structure
from rcstudio.calc.bridge.loading import Loading
from rcstudio.calc.bridge.stations import Range, Stations, with_live_load
from rcstudio.calc.bridge.structure import Structure
from rcstudio.calc.traffic.effects import Effects, Traffic
from rcstudio.calc.working import Working
from rcstudio.mechanics.arrays import Floats
from rcstudio.mechanics.trains import Lines
from rcstudio.records import record
from rcstudio.rules.road1926 import loads
from rcstudio.rules.y1931.loads import SHRINKAGE
from rcstudio.units import KN

_IN_A_BATCH = 150  # influence lines, which bounds the memory that the sweeps take


@record(eq=False)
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
        self._supports = np.flatnonzero(self.stations.demands.model.skeleton.held[:, 1])
        self._lines = lines = self.stations.roadway.lines(self.stations.member, self.stations.at, self._supports)
        batches = (
            Lines(lines.x, lines.y[first : first + _IN_A_BATCH]) for first in range(0, len(lines.y), _IN_A_BATCH)
        )
        live = np.concatenate([_live(self.loadings, Effects(each)) for each in batches], axis=-1)
        self.forces = [self._of(each, *own.reshape(2, -1, 3)) for each, own in zip(self.loadings, live, strict=True)]

    def braking(self, loading: Loading, working: Working) -> float:
        """Per length of the deck: a tenth of as much of the trams as the bridge, or a simple span, can hold."""
        bridge = self.structure.bridge
        lanes = [lane for each in loading.traffic for lane in each.lanes if lane.coupled]
        if not lanes:
            return 0.0
        lane = replace(max(lanes, key=lambda each: each.share), cleared=0.0, impact=False)
        weights = {}
        for length in [sum(bridge.spans)] if bridge.continuous or bridge.kind == "portal" else bridge.spans:
            whole = Effects(Lines(np.array([0, length]), np.ones((1, 2))))
            weights[length] = float(whole.extreme(Traffic(lane.title, (lane,), 0.0), 1)[0])
        length = max(weights, key=lambda each: weights[each] / each)
        return working.use(loads.braking, weights[length]) / length

    def _of(self, loading: Loading, most: Floats, least: Floats) -> Forces:
        bridge, under, count = self.structure.bridge, self.stations.under, len(self.stations.at)
        windy = [loading.wind * self._lines.area(sign).reshape(-1, 3)[:count] for sign in (1, -1)]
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
        cases = self.structure.along.cases
        weights = KN * (loading.dead * cases[structure.DOWN].reactions + cases[structure.LEGS].reactions)
        largest, smallest = (weights[self._supports, 1] + each[count:, 1] for each in (most, least))
        return Forces(dead, (most[:count], least[:count]), ranges, (largest, smallest))


def _live(loadings: list[Loading], effects: Effects) -> Floats:
    """(girder, largest or smallest, line)."""

    def worst(loading: Loading, sign: int) -> Floats:
        lifted = -sign * effects.worst(loading.lifting, -sign) if loading.lifting else 0.0
        return sign * np.maximum(sign * effects.worst(loading.traffic, sign), lifted)

    return np.array([[worst(each, sign) for sign in (1, -1)] for each in loadings])
