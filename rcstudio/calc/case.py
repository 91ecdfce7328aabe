"""The solution of a frame under one case or combination, and the envelope of several."""

import functools
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from rcstudio.calc.frame_model import FrameModel
from rcstudio.mechanics.arrays import Flags, Floats, Indices
from rcstudio.mechanics.diagrams import Diagrams, Stations
from rcstudio.mechanics.structure import Loading
from rcstudio.records import record
from rcstudio.units import KN, KNM

TO_STANDARD = np.array([1 / KN, 1 / KN, 1 / KNM])
_SAME_PLACE = 1e-6  # mm: a piece's start plus its length may miss the next one's start by a rounding


@record(eq=False)
class CaseResult:
    """Arrays in the standard units, with nodes and members in the frame's own order."""

    displacements: Floats  # (node, ux uy rz)
    reactions: Floats  # (node, Fx Fy Mz)
    end_forces: Floats  # (member, N Q M, from to)
    _model: FrameModel
    _all_loads: Loading
    _factors: Floats  # of each case in `_all_loads`

    @functools.cached_property
    def _loading(self) -> Loading:
        return self._all_loads.combined(self._factors)

    @functools.cached_property
    def _diagrams(self) -> Diagrams:
        model, forces = self._model, self.end_forces / TO_STANDARD[:, None]
        return Diagrams(model.skeleton, model.rigidity, self._loading, forces, self.displacements)

    @functools.cached_property
    def moment_extremes(self) -> Floats:
        """(member, largest or smallest): the true signed extremes of M."""
        return np.column_stack(self._diagrams.moment_extremes()) / KNM


# These are functions because `CaseResult` is public, and they are not.


def loading_of(result: CaseResult) -> Loading:
    return result._loading


def stations(result: CaseResult, divisions: int, *, for_shape: bool = False) -> Stations:
    """Points for drawing, with forces in the standard units."""
    found = result._diagrams.stations(divisions, for_shape=for_shape)
    return replace(found, forces=found.forces * TO_STANDARD)


def forces_at(result: CaseResult, member: Indices, at: Floats, before: Flags | bool = False) -> Floats:
    return result._diagrams.forces_at(member, at, before) * TO_STANDARD


def raw_forces_at(result: CaseResult, member: Indices, at: Floats) -> Floats:
    """(N Q or M, …) in N and mm."""
    return result._diagrams.components_at(member, at)


def with_end_moments(result: CaseResult, moments: Floats, axial: Floats | None = None) -> CaseResult:
    """The same loads under other end moments (member, from to), with the shears that balance them."""
    forces = result.end_forces.copy()
    forces[:, 1] += np.diff(moments - forces[:, 2]) * (KNM / KN) / result._model.skeleton.lengths[:, None]
    forces[:, 2] = moments
    if axial is not None:
        forces[:, 0] = axial[:, None]
    return replace(result, end_forces=forces)


def peaks(result: CaseResult) -> tuple[Floats, Floats]:
    return result._diagrams.peaks()


def superposed(parts: Sequence[tuple[float, CaseResult]]) -> CaseResult:
    """The loads are summed as well as the results, so that a peak within a member is the sum's own."""
    displacements, reactions, end_forces, shares = (
        np.sum([factor * getattr(each, key) for factor, each in parts], axis=0)
        for key in ("displacements", "reactions", "end_forces", "_factors")
    )
    return CaseResult(displacements, reactions, end_forces, parts[0][1]._model, parts[0][1]._all_loads, shares)


def combined(cases: Mapping[str, CaseResult], factors: Mapping[str, float]) -> CaseResult:
    return superposed(
        [(factor, cases[name]) for name, factor in factors.items()] or [(0.0, next(iter(cases.values())))]
    )


@record(eq=False)
class Envelope:
    combinations: Mapping[str, CaseResult]

    def stations(self, divisions: int) -> tuple[Indices, Floats, Floats]:
        """Member, place, and forces (combination, station, N Q or M), at every place that matters to any of them."""
        each = [result._diagrams.stations(divisions) for result in self.combinations.values()]
        lengths = next(iter(self.combinations.values()))._model.skeleton.lengths
        # Straight diagrams cross within a member, so it is divided even where it carries no load.
        evenly = (
            np.arange(len(lengths)).repeat(divisions + 1),
            np.outer(lengths, np.linspace(0, 1, divisions + 1)).ravel(),
        )
        before = [np.append(np.abs(np.diff(found.at)) < _SAME_PLACE, False) for found in each]
        places = np.unique(
            np.vstack(
                [
                    np.column_stack([*evenly, np.ones(len(evenly[0]))]),
                    *(
                        np.column_stack([found.member, found.at, ~flag])
                        for found, flag in zip(each, before, strict=True)
                    ),
                ]
            ).round(6),
            axis=0,
        )
        member, at = places[:, 0].astype(np.intp), places[:, 1]
        return (
            member,
            at,
            np.array([forces_at(result, member, at, places[:, 2] == 0) for result in self.combinations.values()]),
        )

    @functools.cached_property
    def extremes(self) -> tuple[Floats, Indices]:
        """(member, N Q or M, largest or smallest), and the combination that gives each."""
        member, _, forces = self.stations(8)
        starts = member.searchsorted(np.arange(member[-1] + 1))
        signed = np.maximum.reduceat(np.stack([forces, -forces], axis=-1), starts, axis=1)
        return signed.max(axis=0) * [1, -1], signed.argmax(axis=0)
