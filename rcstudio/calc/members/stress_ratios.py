"""Stresses over their limits at every station of a group, as (tension or compression, combination, run, station)."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from rcstudio.calc.checks import or_why_not
from rcstudio.calc.members.demands import Group
from rcstudio.calc.members.marks import model_of
from rcstudio.calc.section_model import SectionModel
from rcstudio.calc.working import Sweep
from rcstudio.mechanics.arrays import Floats
from rcstudio.messages import Message
from rcstudio.project.model import Rectangle, Tee
from rcstudio.project.section_edits import with_dimension

_MOST_STEPS = 14
_SETTLED = 1e-6  # the error is about the square of the last step


def _key(model: SectionModel) -> object:
    """All that the ratios depend on. Trials with other stirrups share it."""
    own = model.section
    return own.shape, own.layers, own.Fc, own.steel, own.n, own.allowable, own.displaced_concrete


def _limits(model: SectionModel, group: Group) -> Floats:
    """(concrete and then each layer, combination)."""
    limits = {term: model.materials.limits(term, Sweep()) for term in set(group.terms)}
    return np.array([[limits[term].concrete, *limits[term].bars] for term in group.terms]).T


def _ratios(top: Floats, bottom: Floats, places: Floats, n: Floats | float, limits: Floats) -> Floats:
    """`places` are the layers' depths over the section's, on a leading axis. With no equilibrium, it fails."""
    bars = (top + (bottom - top) * places) * (n / limits[1:])
    return np.fmin([-bars.min(axis=0), np.maximum(np.maximum(top, bottom) / limits[0], bars.max(axis=0))], np.inf)


def stress_parts(model: SectionModel, group: Group) -> Floats:
    """Raises `ProjectError` without allowable stresses."""
    if (found := group.solved.get(key := _key(model))) is None:
        section, limits = model.elastic, _limits(model, group)[..., None, None]
        top, bottom = (each.reshape(group.M.shape) for each in section.solve(group.N.ravel(), group.M.ravel()))
        places = section.bar_depths[:, None, None, None] / section.profile.depth
        found = group.solved[key] = _ratios(top, bottom, places, section.n, limits)
        for added in () if group.added is None else np.unique(group.added[group.added > 0]).tolist():
            own = group.added == added
            there = np.any(own, axis=0)
            alone = replace(group, N=group.N[:, there, None], M=group.M[:, there, None], added=None, solved={})
            deeper = stress_parts(deepened(model, added), alone)[..., 0]
            found[:, :, there] = np.where(own[:, there], deeper, found[:, :, there])
    return found


def deepened(model: SectionModel, added: float) -> SectionModel:
    """In a haunch, the bottom bars follow its face. Only a rectangle or a tee is given the benefit."""
    section = model.section
    if not added or not isinstance(section.shape, Rectangle | Tee):
        return model
    return model_of(with_dimension(section, "D", section.shape.D + added), model.basis)


def solve_together(wanted: Iterable[tuple[SectionModel, Group]]) -> None:
    """Any number of rectangles at once, which is much quicker. The rest is left to `stress_parts`."""
    jobs = [
        (model, group, limits)
        for model, group in wanted
        if isinstance(model.section.shape, Rectangle) and group.added is None and _key(model) not in group.solved
        if not isinstance(limits := or_why_not(lambda: _limits(model, group)), Message)  # noqa: B023
    ]
    if not jobs:
        return
    # A row for each combination and run. Layers are padded with copies of the first that have no area.
    starts = np.cumsum([0, *(group.M[..., 0].size for _, group, _ in jobs)]).tolist()
    layers = max(len(model.section.layers) for model, *_ in jobs)
    places, areas, allowed = (np.zeros((count, starts[-1], 1)) for count in (layers, layers, layers + 1))
    depth, area, n, displaced = table = np.empty((4, starts[-1], 1))
    for (model, group, limits), start, stop in zip(jobs, starts, starts[1:], strict=False):
        section, count, rows = model.elastic, len(model.section.layers), slice(start, stop)
        table[:, rows, 0] = [[section.profile.depth], [section.profile.area], [section.n], [section.displaced]]
        places[:count, rows, 0], areas[:count, rows, 0] = section.bar_depths[:, None], section.bar_areas[:, None]
        allowed[: count + 1, rows, 0] = limits.repeat(len(group.runs), axis=1)
        places[count:, rows], allowed[count + 1 :, rows] = places[0, rows], allowed[1, rows]
    N, M = (np.vstack([getattr(group, key).reshape(-1, group.M.shape[-1]) for _, group, _ in jobs]) for key in "NM")
    with np.errstate(all="ignore"):
        top, bottom = _lines(N / area, M / (area * depth), places / depth, areas / area, n, displaced)
        ratios = _ratios(top, bottom, places / depth, n, allowed)
    for (model, group, _), start, stop in zip(jobs, starts, starts[1:], strict=False):
        if np.isfinite(found := ratios[:, start:stop]).all():
            group.solved[_key(model)] = found.reshape(2, *group.M.shape)


def _lines(N: Floats, M: Floats, places: Floats, areas: Floats, n: Floats, displaced: Floats) -> Floats:
    """The stresses (top, bottom) of a unit square, by Newton's method, or NaN where it does not settle.

    With no tension in the concrete, the tangent stiffness is that of the part now in compression.
    """
    # Each layer's area, and its first and second moments about the top, as (row, moment, layer).
    steel = np.stack([areas * places**power for power in range(3)])[..., 0].transpose(2, 0, 1)
    whole, lost = n[..., None] * steel.sum(axis=2, keepdims=True), displaced[..., None] * steel
    places, about_top = places.transpose(1, 0, 2), N / 2 - M
    # Bent sections start with a third of the depth in compression.
    top, slope = N + np.where(M > 0, 8, 16) * M, -24 * M
    for _ in range(_MOST_STEPS):
        axis = np.minimum(np.maximum(-top / (slope + 1e-300), 0), 1)
        low, high = np.where(slope < 0, 0, axis), np.where(slope < 0, axis, 1)
        bars = whole - lost @ (top[:, None] + slope[:, None] * places > 0).astype(float)
        low2, high2 = low * low, high * high
        area, first = high - low + bars[:, 0], (high2 - low2) / 2 + bars[:, 1]
        second = (high2 * high - low2 * low) / 3 + bars[:, 2]
        determinant, last = area * second - first * first, (top, slope)
        top, slope = (second * N - first * about_top) / determinant, (area * about_top - first * N) / determinant
        settled = np.abs(top - last[0]) + np.abs(slope - last[1]) <= _SETTLED * (np.abs(top) + np.abs(slope))
        if settled.all():
            break
    return np.where(settled & (determinant > 1e-6 * area * second), [top, top + slope], np.nan)
