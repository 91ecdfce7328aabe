"""Stresses over their limits at every station of a group, as (tension or compression, combination, run, station)."""

import contextlib
import functools
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from itertools import accumulate, pairwise

import numpy as np

from rcstudio.calc.members.demands import Group
from rcstudio.calc.members.marks import model_of
from rcstudio.calc.section_model import SectionModel
from rcstudio.calc.working import Sweep
from rcstudio.errors import ProjectError
from rcstudio.mechanics.arrays import Floats
from rcstudio.mechanics.rectangles import UnitSquare, stress_lines
from rcstudio.project.building import Term
from rcstudio.project.model import Rectangle, Tee
from rcstudio.project.section_edits import with_dimension

_MOST_KEPT = 1024
_MOST_AT_ONCE = 16_000  # loads, or the arrays outgrow the processor's cache


@functools.lru_cache(maxsize=_MOST_KEPT)
def _key(model: SectionModel) -> object:
    """All that the ratios depend on. Trials with other stirrups share it. A frozen set remembers its hash."""
    own = model.section
    return frozenset([(own.shape, own.layers, own.Fc, own.steel, own.n, own.allowable, own.displaced_concrete)])


@functools.lru_cache(maxsize=_MOST_KEPT)
def _per_stress(model: SectionModel, terms: tuple[Term, ...]) -> Floats:
    """(combination, place, top or bottom): the ratio that a unit stress makes. The first two places are the faces.

    Stress is linear in depth, so of the layers that share their limits only the outermost two can govern.
    """
    limits = {term: model.materials.limits(term, Sweep()) for term in set(terms)}
    concrete, bars = (np.array([getattr(limits[term], key) for term in terms]).T for key in ("concrete", "bars"))
    section, alike = model.elastic, defaultdict[bytes, list[int]](list)
    for layer in np.argsort(section.bar_depths).tolist():
        alike[bars[layer].tobytes()].append(layer)
    outer = [layer for layers in alike.values() for layer in {layers[0], layers[-1]}]
    places = np.array([0, 1, *section.bar_depths[outer] / section.profile.depth])
    scale = np.vstack([1 / concrete, 1 / concrete, section.n / bars[outer]])
    return scale.T[..., None] * np.column_stack([1 - places, places])


@functools.lru_cache(maxsize=_MOST_KEPT)
def _square(model: SectionModel) -> UnitSquare:
    return UnitSquare(model.elastic)


def _ratios(model: SectionModel, group: Group, lines: Floats) -> Floats:
    """`lines` are (top or bottom, load). With no equilibrium, it fails."""
    weights, lines = _per_stress(model, tuple(group.terms)), lines.reshape(2, len(group.terms), -1)
    ratios = weights @ lines.swapaxes(0, 1)
    found = -ratios[:, 2:].min(axis=1), ratios.max(axis=1)
    return np.fmin(found, np.inf).reshape(2, *group.M.shape)


def stress_parts(model: SectionModel, group: Group) -> Floats:
    """Raises `ProjectError` without allowable stresses."""
    if (found := group.solved.get(key := _key(model))) is None:
        found = _ratios(model, group, np.array(model.elastic.solve(group.N.ravel(), group.M.ravel())))
        for added in () if group.added is None else np.unique(group.added[group.added > 0]).tolist():
            own = group.added == added
            there = np.any(own, axis=0)
            alone = replace(group, N=group.N[:, there, None], M=group.M[:, there, None], added=None, solved={})
            deeper = stress_parts(deepened(model, added), alone)[..., 0]
            found[:, :, there] = np.where(own[:, there], deeper, found[:, :, there])
        group.solved[key] = found
    return found


def deepened(model: SectionModel, added: float) -> SectionModel:
    """In a haunch, the bottom bars follow its face. Only a rectangle or a tee is given the benefit."""
    section = model.section
    if not added or not isinstance(section.shape, Rectangle | Tee):
        return model
    return model_of(with_dimension(section, "D", section.shape.D + added), model.basis)


def solve_together(wanted: Iterable[tuple[SectionModel, Group]]) -> None:
    """Any number of rectangles at once, which is much quicker. The rest is left to `stress_parts`."""
    batches: defaultdict[int, list[tuple[SectionModel, Group]]] = defaultdict(list)
    loads = 0
    for model, group in wanted:
        if isinstance(model.section.shape, Rectangle) and group.added is None and _key(model) not in group.solved:
            batches[loads // _MOST_AT_ONCE].append((model, group))
            loads += group.M.size
    for jobs in batches.values():
        sizes = [group.M.size for _, group in jobs]
        N, M = (np.concatenate([getattr(group, key).ravel() for _, group in jobs]) for key in "NM")
        with np.errstate(all="ignore"):
            lines = stress_lines([_square(model) for model, _ in jobs], np.arange(len(jobs)).repeat(sizes), N, M)
        for (model, group), (start, stop) in zip(jobs, pairwise(accumulate(sizes, initial=0)), strict=True):
            if np.isfinite(own := lines[:, start:stop]).all():
                with contextlib.suppress(ProjectError):
                    group.solved[_key(model)] = _ratios(model, group, own)
