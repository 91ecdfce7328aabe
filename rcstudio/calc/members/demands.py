"""The design forces along each run under each combination, in N and mm. They do not depend on the bars."""

import functools
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import field, replace
from typing import Any

import numpy as np

from rcstudio.calc.case import CaseResult, peaks, raw_forces_at
from rcstudio.calc.frame import FrameResult
from rcstudio.calc.haunches import added_depths, check_places
from rcstudio.calc.members.runs import Runs
from rcstudio.formula import Number
from rcstudio.mechanics.arrays import Flags, Floats, Indices
from rcstudio.project.building import Term
from rcstudio.project.loadings import case_kinds
from rcstudio.records import record

_EVENLY = np.linspace(0, 1, 17)


@record(eq=False)
class Group:
    """The runs of one mark that are checked alike. Forces are (combination, run, station).

    The first and last stations are the design forces of the ends. The rest lie between the faces, in order.
    """

    mark: str
    column: bool
    backwards: bool  # drawn from right to left, so that the section's top is beneath
    runs: Indices
    names: list[str]  # of the combinations
    terms: list[Term]
    seismic: Flags
    x: Floats  # from the start's face
    N: Floats
    Q: Floats
    M: Floats
    QE: Floats  # the earthquake's part of Q
    ME: Floats
    solved: dict[object, Floats] = field(default_factory=dict)  # stress ratios, kept while the bars are being chosen
    added: Floats | None = None  # the depth that haunches add, shaped as the forces
    parts: Sequence["Group"] = ()  # that were joined to make it, one for each mark of a stack

    @functools.cached_property
    def dust(self) -> Number:
        """A moment below this is a rounding."""
        if self.parts:
            return np.repeat([each.dust for each in self.parts], [len(each.runs) for each in self.parts])
        return max(1e-6 * float(np.abs(self.M).max()), 1.0)

    @functools.cached_property
    def largest(self) -> dict[str, Floats]:
        """M and Q along each run, as magnitudes."""
        return {"M": np.abs(self.M).max(axis=-1), "Q": np.abs(self.Q).max(axis=-1)}

    @functools.cached_property
    def _first_stations(self) -> Indices:
        return np.arange(0, self.M.size, self.M.shape[-1]).reshape(self.M.shape[:-1])

    def at_largest(self, size: Floats, *values: Floats) -> list[Floats]:
        """Each of `values` at the station where `size` is largest."""
        station = self._first_stations + size.argmax(axis=-1)
        return [each.take(station) for each in values]

    def of_term(self, *terms: Term) -> Flags:
        return np.array([term in terms for term in self.terms])


class Demands:
    def __init__(self, result: FrameResult, runs: Runs) -> None:
        assert result.model
        self.result, self.model, self.options = result, result.model, result.frame.design
        self.runs = runs
        combinations = {name: each for name, each in result.combinations.items() if each.factors}
        self.groups: list[Group] = []
        self.kept: dict[Group, tuple[object, Any]] = {}  # the last verdicts, with what else they depend on
        self.seismic = False
        if not combinations:
            return
        kinds = case_kinds(result.frame)
        quakes = [
            {case: f for case, f in each.factors.items() if kinds[case] == "seismic"} for each in combinations.values()
        ]
        found = [self._along(name, quake) for name, quake in zip(combinations, quakes, strict=True)]
        parts = np.empty((6, len(found), *found[0][0].shape))
        for index, (x, whole, quake) in enumerate(found):
            parts[0, index], parts[1:4, index], parts[4:, index] = x, whole, quake[1:]
        seismic, alike = np.array(list(map(bool, quakes))), defaultdict(list)
        self.seismic = bool(seismic.any())
        for run, key in enumerate(zip(runs.marks, runs.column.tolist(), runs.backwards.tolist(), strict=True)):
            alike[key].append(run)
        for (mark, column, backwards), chosen in alike.items():
            forces = parts.take(chosen, axis=2)
            terms = [each.term for each in combinations.values()]
            self.groups.append(
                Group(mark, column, backwards, np.array(chosen), list(combinations), terms, seismic, *forces)
            )
        if self.model.haunches:
            self.groups = list(map(self._with_haunches, self.groups))

    def _with_haunches(self, group: Group) -> Group:
        runs = self.runs
        at = np.zeros((len(group.x), len(runs.lengths), group.x.shape[-1]))
        at[:, group.runs] = group.x + runs.faces[group.runs, :1]
        added = np.array([added_depths(self.model, *runs.locate(each))[group.runs] for each in at])
        return replace(group, added=np.floor(added + 1e-6)) if added.any() else group

    @functools.cached_property
    def _in_haunches(self) -> Floats:
        """(run, place): where haunches need stations of their own. Rows are padded with the run's start."""
        runs, places = self.runs, defaultdict[int, list[float]](list)
        for member, at in check_places(self.model).items():
            places[int(runs.of_member[member])] += (runs.offsets[member] + at).tolist()
        found = np.zeros((len(runs.lengths), max(map(len, places.values()), default=0)))
        for run, own in places.items():
            found[run, : len(own)] = own
        return found

    def _along(self, name: str, quake: dict[str, float]) -> tuple[Floats, Floats, Floats]:
        runs, solved = self.runs, self.result.under(name)
        assert solved
        low, high = runs.faces[:, :1], (runs.lengths - runs.faces[:, 1])[:, None]
        notable = np.clip(np.hstack([self._peaks(solved), self._in_haunches]), low, high)
        inner = np.sort(np.hstack([low + (high - low) * _EVENLY, notable]), axis=1)
        at = np.hstack([0 * low, inner, runs.lengths[:, None]])
        places = runs.locate(at)
        whole = raw_forces_at(solved, *places)
        shaken = np.zeros_like(whole)
        for case, factor in quake.items():
            shaken += factor * raw_forces_at(self.result.cases[case], *places)
        if self.options.faces and quake:
            # The lasting moment at the node, with the earthquake's at the face.
            for node, face in ((0, 1), (-1, -2)):
                whole[2, :, node] += shaken[2, :, face] - shaken[2, :, node]
                shaken[2, :, node] = shaken[2, :, face]
        return np.clip(at, low, high) - low, whole, shaken

    def _peaks(self, solved: CaseResult) -> Floats:
        """(run, 3): where M is largest and smallest, and where Q is."""
        runs, (places, sizes) = self.runs, peaks(solved)
        places = places + runs.offsets[:, None]
        found = np.zeros((len(runs.lengths), 3))
        for kind, order in enumerate(np.argsort(sizes.T, kind="stable")):
            found[runs.of_member[order], kind] = places[order, kind]
        return found
