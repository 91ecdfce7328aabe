"""Places along the members of one of a bridge's frames, and the 1931 checks under forces that are given there."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from rcstudio.calc.case import TO_STANDARD, forces_at
from rcstudio.calc.frame import FrameResult
from rcstudio.calc.members.checker import Checker
from rcstudio.calc.members.demands import Demands
from rcstudio.calc.members.runs import Runs
from rcstudio.calc.members.verdicts import Line
from rcstudio.calc.traffic.roadway import Roadway
from rcstudio.mechanics.arrays import Floats, Indices
from rcstudio.project.building import Term
from rcstudio.project.model import Section
from rcstudio.records import record
from rcstudio.rules.road1926 import loads


@record(eq=False)
class Range:
    """One combination's largest and smallest forces, each (place, N Q or M)."""

    name: str
    term: Term
    most: Floats
    least: Floats


def with_live_load(name: str, dead: Floats, most: Floats, least: Floats) -> Range:
    """The moments are those of art. 35."""
    high, low = dead + most, dead + least
    reverses = (high[:, 2] > 1) & (low[:, 2] < -1)
    for forces, sign, own, other in ((high, 1, most, least), (low, -1, least, most)):
        design = sign * loads.reversal(sign * dead[:, 2], sign * own[:, 2], sign * other[:, 2])
        forces[:, 2] = np.where(reverses | (np.abs(own[:, 2]) > 1), design, forces[:, 2])
    return Range(name, "long", high, low)


class Stations:
    """Each member has its two ends, and even steps between its faces."""

    def __init__(self, result: FrameResult, sections: Mapping[str, Section], steps: int) -> None:
        self.result = result
        assert result.model
        runs = Runs(result.model, {name: each.role for name, each in sections.items()})
        self.demands = Demands(result, runs)
        inner = runs.faces[:, :1] + runs.clear[:, None] * np.linspace(0, 1, steps + 1)
        self.along: Floats = np.hstack([0 * inner[:, :1], inner, runs.lengths[:, None]])
        member, at = runs.locate(self.along)
        self.member: Indices = member.ravel()
        self.at: Floats = at.ravel()
        self.roadway = Roadway(self.demands.model)

    def under(self, case: str) -> Floats:
        return forces_at(self.result.cases[case], self.member, self.at) / TO_STANDARD

    def lines(self, ranges: Sequence[Range], sections: Mapping[str, Section]) -> dict[bool, list[tuple[str, Line]]]:
        """For the legs (True) and the rest. Each extreme moment is taken with both extremes of N and the larger Q."""
        names, terms, states = list[str](), list[Term](), []
        for each in ranges:
            Q = np.maximum(np.abs(each.most[:, 1]), np.abs(each.least[:, 1]))
            thrusts = (each.most[:, 0], each.least[:, 0])[: 2 - np.allclose(each.most[:, 0], each.least[:, 0])]
            states += [(N, Q, M) for M in (each.most[:, 2], each.least[:, 2]) for N in thrusts]
            names, terms = names + [each.name] * 2 * len(thrusts), terms + [each.term] * 2 * len(thrusts)
        runs, checker = self.demands.runs, Checker(self.demands, sections)
        N, Q, M = np.array(states).reshape(len(states), 3, *self.along.shape).swapaxes(0, 1)
        x = np.broadcast_to(np.clip(self.along - runs.faces[:, :1], 0, runs.clear[:, None]), M.shape)
        found: dict[bool, list[tuple[str, Line]]] = {False: [], True: []}
        for old in self.demands.groups:
            forces = {"x": x, "N": N, "Q": Q, "M": M, "QE": 0 * M, "ME": 0 * M}
            own: dict[str, Any] = {key: each[:, old.runs] for key, each in forces.items()}
            group = replace(old, names=names, terms=terms, seismic=np.zeros(len(names), dtype=bool), solved={}, **own)
            checker.marks[group] = checker.marks[old]
            verdicts = checker.alone(group)
            for index, run in enumerate(group.runs.tolist()):
                found[bool(runs.upright[run])] += [(runs.members[run][0], line) for line in verdicts.lines(index)]
        return found
