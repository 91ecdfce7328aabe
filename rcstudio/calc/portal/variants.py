"""The least concrete for fixed or hinged feet, with or without haunches, by numerical search on Gotō's assumptions.

Stiffness goes as the cube of the effective depth, and each section needs d ≥ C₁√M. Without haunches the slab's ends
are not checked, as in his method; with them, every section is.
"""

import numpy as np

from rcstudio.calc.portal.economy import GAMMA, Economy
from rcstudio.mechanics.arrays import Floats
from rcstudio.records import record

LONGEST_HAUNCH = 0.25  # of the span
DEEPEST_HAUNCH = 3.0  # times the slab's depth
_AT, _WEIGHT = (np.polynomial.legendre.leggauss(7) + np.array([[1.0], [0.0]])) / 2
_CHECKED = np.linspace(0, 1, 9)


@record
class Variant:
    hinged: bool
    haunched: bool
    k: float
    d: float
    d_leg: float
    d_end: float
    reach: float  # of each haunch
    volume: float
    limited: bool  # by the least leg, since the volume has no minimum


def _sized(
    economy: Economy, hinged: bool, k: Floats, reach: Floats, rise: Floats, haunched: bool
) -> tuple[Floats, Floats]:
    """The least d, and the volume. A haunch has `reach` as a share of the span, and `rise` as a share of d."""
    span, height = economy.portal.span, economy.portal.height
    k, reach, rise = (each[..., None] for each in np.broadcast_arrays(k, reach, rise))
    leg = (economy.aspect * k) ** (-1 / 3)

    def free(x: Floats) -> tuple[Floats, Floats]:
        """Simple-beam moments over l²: of a unit load, and of the haunches' weight."""
        left = np.maximum(1 - x / np.maximum(reach, 1e-12), 0)
        return x * (1 - x) / 2, rise * reach**2 * (1 - left**3) / 6

    def depth(x: Floats) -> Floats:
        return 1 + rise * np.maximum(1 - x / np.maximum(reach, 1e-12), 0)

    x = np.concatenate([reach * _AT, reach + (0.5 - reach) * _AT], axis=-1)
    give = np.concatenate([reach * _WEIGHT, (0.5 - reach) * _WEIGHT], axis=-1) / depth(x) ** 3
    resistance = give.sum(axis=-1, keepdims=True) + k / (3 if hinged else 4)
    corners = [(each * give).sum(axis=-1, keepdims=True) / resistance for each in free(x)]
    x = np.concatenate([reach * _CHECKED, 0.5 + 0 * reach], axis=-1) if haunched else 0.5 + 0 * reach
    even, extra = (
        np.concatenate([corner - each, corner], axis=-1) for corner, each in zip(corners, free(x), strict=True)
    )
    scale = (economy.C1 * span / np.concatenate([depth(x), leg], axis=-1)) ** 2
    # d² ≥ |a + b d| at each section, hogging or sagging.
    a, b = scale * economy.w * even, scale * GAMMA * (even + extra)
    roots = [
        (sign * b + np.sqrt(np.maximum(b**2 + 4 * sign * a, 0))) / 2 * (b**2 + 4 * sign * a >= 0) for sign in (1, -1)
    ]
    d = np.maximum(*roots).max(axis=-1)
    return d, d * (span * (1 + reach * rise) + 2 * height * leg)[..., 0]


def _best_haunches(economy: Economy, hinged: bool, ks: Floats, haunched: bool, rounds: int) -> tuple[Floats, ...]:
    """For each k: the volume, d, reach and rise."""
    if not haunched:
        d, volume = _sized(economy, hinged, ks, 0 * ks, 0 * ks, False)
        return volume, d, 0 * ks, 0 * ks
    most, rows = np.array([LONGEST_HAUNCH, DEEPEST_HAUNCH - 1]), np.arange(len(ks))
    centre, half, steps = np.tile(most / 2, (len(ks), 1)), most / 2, np.linspace(-1, 1, 7)
    for _ in range(rounds):
        reach, rise = (np.clip(centre[:, [i]] + half[i] * steps, 0, most[i]) for i in (0, 1))
        d, volume = _sized(economy, hinged, ks[:, None, None], reach[:, :, None], rise[:, None, :], True)
        i, j = np.divmod(volume.reshape(len(ks), -1).argmin(axis=1), len(steps))
        centre, half = np.column_stack([reach[rows, i], rise[rows, j]]), half / 2
    return volume[rows, i, j], d[rows, i, j], *centre.T


def optimum(economy: Economy, hinged: bool, haunched: bool) -> Variant:
    """The first minimum as k grows. If there is none, k goes as far as the least leg allows."""
    least = economy.best.d_leg if economy.case == "d" else economy.least_leg - economy.portal.cover
    ks, limited = np.geomspace(1e-3, 1e4, 50 if haunched else 3000) / economy.aspect, False
    for turn in range(5):
        volume, d, reach, rise = _best_haunches(economy, hinged, ks, haunched, 6 + min(turn, 1) * 3)
        legs = d * (economy.aspect * ks) ** (-1 / 3)
        at = int(volume.argmin())
        if not turn:
            # The search over haunches is a little rough, so a rise must be clear to count.
            rising = np.flatnonzero(volume > np.minimum.accumulate(volume) * (1 + (2e-3 if haunched else 1e-12)))
            at = int(volume[: rising[0]].argmin()) if len(rising) else len(ks)
            limited = at == len(ks)
        if limited:
            at = int(np.flatnonzero(legs >= least).max(initial=0))
        k, ks = ks[at], np.geomspace(ks[max(at - 1, 0)], ks[min(at + 1, len(ks) - 1)], 9)
    sizes = k, d[at], legs[at], d[at] * (1 + rise[at]), reach[at] * economy.portal.span, volume[at]
    k, depth, leg, end, length, total = map(float, sizes)
    return Variant(hinged, haunched, k, depth, leg, end, length, total, bool(limited))
