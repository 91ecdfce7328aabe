"""Gotō's three charts, from his equations, with the present design on each."""

import functools

import numpy as np

from rcstudio.calc.charts import Axis, Chart, Curve, Marker, span_of
from rcstudio.calc.portal.economy import LEAST_ASPECT, Economy
from rcstudio.mechanics.arrays import Floats
from rcstudio.messages import tr
from rcstudio.rules import goto
from rcstudio.units import NUMBER

_ASPECTS = (0.5, 1.0, 1.2, 1.4, 1.6, 2.0, 3.0, 5.0)


def _k_axis(economy: Economy, least: float) -> Axis:
    """It grows to hold a k that is chosen beyond it."""
    return Axis(tr("Stiffness ratio k"), NUMBER, span_of([max(least, 1.05 * economy.chosen.k)], 0))


def _ks(economy: Economy) -> tuple[Axis, Floats]:
    axis = _k_axis(economy, max(3 * economy.k, 1.5))
    return axis, np.linspace(0.03, 1, 240) ** 2 * axis.span[1]


def _markers(economy: Economy, value: Floats, upright: bool) -> list[Marker]:
    """`value` is that of the optimum, and then that of the k in use."""
    best, own = (
        (float(v), k) if upright else (k, float(v)) for k, v in zip((economy.k, economy.chosen.k), value, strict=True)
    )
    return [Marker(*best, "ok", tr("Optimum") if economy.portal.k else ""), Marker(*own, "ink", key="k", current=True)]


def feasible_region(economy: Economy) -> Chart:
    (axis, k), W = _ks(economy), economy.W
    across = span_of([max(2 * economy.best.D, 1.05 * economy.chosen.D)], 0)
    region = np.append(economy.number(k), [1e3 * across[1]] * 2), np.append(k, k[[-1, 0]])
    curves = [
        Curve(*region, "ok", filled=True),
        Curve(np.array([0.85 * across[1]]), k[[len(k) // 3]], "ok", label=tr("Feasible")),
        Curve(goto.slab_number(k, W), k, "moment", legend=tr("A: the slab")),
        Curve(goto.leg_number(k, economy.aspect, W), k, "tension", legend=tr("B: the legs")),
    ]
    markers = _markers(economy, np.array([economy.best.D, economy.chosen.D]), True)
    return Chart(Axis(tr("Depth number D"), NUMBER, across), axis, curves, markers)


def volume(economy: Economy) -> Chart:
    (axis, k), aspect = _ks(economy), economy.aspect
    numbers = goto.slab_number(k, economy.W), goto.leg_number(k, aspect, economy.W), economy.number(k)
    slab, leg, both = (goto.volume_number(D, aspect, k) for D in numbers)
    own = np.array([goto.volume_number(each.D, aspect, each.k) for each in (economy.best, economy.chosen)])
    curves = [
        Curve(k, slab, "moment", 1.2, "dashed", tr("A: the slab")),
        Curve(k, leg, "tension", 1.2, "dashed", tr("B: the legs")),
        Curve(k, both, "ink", 2.2, legend=tr("Needed")),
    ]
    low, high = span_of([0.5 * own[0]], 0)[1], span_of([max(1.4 * own[0], 1.02 * own[1])], 0)[1]
    return Chart(axis, Axis(tr("Volume number V/f"), NUMBER, (low, high)), curves, _markers(economy, own, False))


@functools.lru_cache(maxsize=64)
def _economic_line(aspect: float, most: float) -> tuple[Floats, Floats]:
    """k against W: along eq. 12 while that rises, and then straight up from the crossing."""
    crossing = float(goto.crossing(aspect)) if aspect >= LEAST_ASPECT else np.inf
    k = np.geomspace(0.01, min(crossing, 6), 600)
    G, H = k * (aspect ** (4 / 3) * np.cbrt(k) + 2), (k + 2) * (k + 2 / 3)
    with np.errstate(all="ignore"):
        W = np.where(G < H, goto.stationary_load(k, aspect), np.inf)
    wanted = (W >= 0) & (np.maximum.accumulate(W) == W) & np.isfinite(W)
    k, W = k[wanted], W[wanted]
    if np.isfinite(crossing):
        k, W = (
            np.append(k, [crossing] * 30),
            np.append(W, np.linspace(W[-1] if len(W) else 0, max(most, W.max(initial=0)), 30)),
        )
    return k, W


def design_chart(economy: Economy) -> Chart:
    up = span_of([max(5.0, 1.3 * economy.W)], 0)
    # The upright lines are too close together for more than a number.
    labels = {each: f"l/h = {each:g}" if each < 1.5 else f"{each:g}" for each in _ASPECTS}
    curves = [
        Curve(*_economic_line(each, up[1]), "faint", 1, legend=tr("Other l/h, as marked"), label=label)
        for each, label in labels.items()
    ]
    curves.append(Curve(*_economic_line(economy.aspect, up[1]), "moment", 2.2, legend=f"l/h = {economy.aspect:.3g}"))
    markers = _markers(economy, np.full(2, economy.W), False)
    return Chart(_k_axis(economy, max(2.0, 1.1 * economy.k)), Axis(tr("Load number W"), NUMBER, up), curves, markers)
