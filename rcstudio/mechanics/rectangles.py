"""The no-tension stress lines of many rectangular sections under many loads, all at once, by Newton's method.

The tangent stiffness is that of the part now in compression, so each step solves that part as if it were whole.
"""

from collections.abc import Sequence

import numpy as np

from rcstudio.mechanics.arrays import Floats, Indices
from rcstudio.mechanics.elastic import ElasticSection

_MOST_STEPS = 14
_SETTLED = 1e-6  # the error is about the square of the last step
_WORTH_SIFTING = 1000  # loads that have settled
_WHOLE_SQUARE = np.array([[1], [1 / 2], [1 / 3]])


class UnitSquare:
    """A section scaled to a unit square.

    `moments` are (area, first or second moment about the top; top or bottom compressed; layers above the axis). With
    the top compressed the concrete above the axis is still to be added, and with the bottom, to be taken away.
    """

    def __init__(self, section: ElasticSection) -> None:
        self.depth, self.area = section.profile.depth, section.profile.area
        order = np.argsort(section.bar_depths)
        places = section.bar_depths[order] / self.depth
        # No layer lies on a face, where an axis outside the section is held. One more closes the section's range.
        self.places = np.append(places.clip(1e-9, 1 - 1e-9), 1.5)
        steel = np.zeros((3, len(self.places)))
        steel[:, :-1] = section.bar_areas[order] / self.area * places ** np.arange(3)[:, None]
        total, above = steel.sum(axis=1, keepdims=True), np.cumsum(steel, axis=1) - steel
        self.moments = section.n * total[..., None] - section.displaced * np.stack([above, total - above], axis=1)
        self.moments[:, 1] += _WHOLE_SQUARE


def stress_lines(sections: Sequence[UnitSquare], which: Indices, N: Floats, M: Floats) -> Floats:
    """(top or bottom, load) for the section `which` of each load, or NaN where it does not settle."""
    # The layers of all the sections in one rising list, so that one search finds those above each axis.
    places = np.concatenate([2 * index + each.places for index, each in enumerate(sections)])
    moments = np.concatenate([each.moments for each in sections], axis=2).reshape(3, -1)
    N = N / np.array([each.area for each in sections]).take(which)
    M = M / np.array([each.area * each.depth for each in sections]).take(which)
    lines = np.empty((2, len(N)))
    left: Indices = np.arange(len(N))
    origin = 2 * which.astype(float)
    about_top: Floats = N / 2 - M
    # Bent sections start with a third of the depth in compression.
    top, slope = N + np.where(M > 0, 8, 16) * M, -24 * M
    for step in range(_MOST_STEPS):
        axis, hogging = np.minimum(np.maximum(-top / (slope + 1e-300), 0), 1), slope >= 0
        above = places.searchsorted(origin + axis)
        area, first, second = moments.take(above + hogging * len(places), axis=1, mode="clip")  # NaN sorts last
        concrete = np.where(hogging, -axis, axis)
        area += concrete
        first += (concrete := concrete * axis) / 2
        second += concrete * axis / 3
        determinant, last = area * second - first * first, (top, slope)
        top, slope = (second * N - first * about_top) / determinant, (area * about_top - first * N) / determinant
        settled = np.abs(top - last[0]) + np.abs(slope - last[1]) <= _SETTLED * (np.abs(top) + np.abs(slope))
        count = np.count_nonzero(settled)
        if (done := count == len(left) or step == _MOST_STEPS - 1) or count > max(_WORTH_SIFTING, len(left) / 3):
            sound = np.where(settled & (determinant > 1e-6 * area * second), top, np.nan)
            lines[0, left], lines[1, left] = sound, sound + slope
            if done:
                break
            left = left.take(unsettled := np.flatnonzero(~settled))
            origin, N, about_top, top, slope = (each.take(unsettled) for each in (origin, N, about_top, top, slope))
    return lines
