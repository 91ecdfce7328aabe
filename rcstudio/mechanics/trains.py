"""Loads that move over influence lines. Arrays have a row for each line, and a column for each position."""

import functools
from dataclasses import dataclass

import numpy as np

from rcstudio.mechanics.arrays import Floats

_MOST_POSITIONS = 6000


@dataclass(frozen=True, eq=False)
class Train:
    """Distances are from its first axle, towards the right."""

    offsets: Floats
    loads: Floats
    room: tuple[float, float]  # that it keeps clear of other loads
    trailing: float = 0.0  # per length, beyond the end of its room that is far from the first axle
    turned: bool = False

    def reversed(self) -> "Train":
        return Train(-self.offsets, self.loads, (-self.room[1], -self.room[0]), self.trailing, not self.turned)


class Lines:
    def __init__(self, x: Floats, y: Floats) -> None:
        self.x, self.y = x, np.where(np.abs(y) > 1e-9 * max(np.abs(y).max(initial=0), 1), y, 0.0)

    def _between(self, table: Floats, at: Floats) -> Floats:
        at = np.clip(at, self.x[0], self.x[-1])
        right = np.clip(self.x.searchsorted(at), 1, len(self.x) - 1)
        share = (at - self.x[right - 1]) / (self.x[right] - self.x[right - 1])
        return table[:, right - 1] * (1 - share) + table[:, right] * share

    def ordinates(self, at: Floats) -> Floats:
        """Nothing, off the deck."""
        return self._between(self.y, at) * ((at >= self.x[0] - 1e-3) & (at <= self.x[-1] + 1e-3))

    def _summed(self, y: Floats) -> Floats:
        return np.cumsum(np.hstack([0 * y[:, :1], (y[:, 1:] + y[:, :-1]) / 2 * np.diff(self.x)]), axis=1)

    @functools.cached_property
    def _areas(self) -> dict[int, Floats]:
        return {
            0: self._summed(self.y),
            1: self._summed(np.maximum(self.y, 0)),
            -1: self._summed(np.minimum(self.y, 0)),
        }

    def area(self, sign: int, low: Floats | float = -np.inf, high: Floats | float = np.inf) -> Floats:
        """Of the parts with this sign, or with 0 of the whole line."""
        first, last = (self._between(self._areas[sign], np.atleast_1d(each)) for each in (low, high))
        return last - first

    def loaded_length(self, sign: int) -> Floats:
        return (sign * (self.y[:, 1:] + self.y[:, :-1]) > 0) @ np.diff(self.x)

    def positions(self, train: Train) -> Floats:
        """Of the first axle, with some axle on each corner of the lines, and off the deck at either end."""
        found = np.unique((self.x[:, None] - train.offsets).round(7))
        if len(found) > _MOST_POSITIONS:
            jumps = np.flatnonzero(np.diff(self.x) < 0.01)
            corners = self.x[np.unique(np.concatenate([[0, len(self.x) - 1], jumps, jumps + 1]))]
            found = np.concatenate([(corners[:, None] - train.offsets).ravel(), np.linspace(found[0], found[-1], 2000)])
        beyond = self.x[-1] - self.x[0] if train.trailing else 0.0
        leaving = np.linspace(0, beyond, 80 if beyond else 1) + 1
        return np.concatenate([found, self.x[0] - train.room[1] - leaving, self.x[-1] - train.room[0] + leaving])

    def carried(self, train: Train, at: Floats) -> Floats:
        """The effect of the train's own weight."""
        total = np.zeros((len(self.y), len(at)))
        for offset, load in zip(train.offsets.tolist(), train.loads.tolist(), strict=True):
            total += load * self.ordinates(at + offset)
        if train.trailing:
            reach = (-np.inf, at + train.room[0]) if train.turned else (at + train.room[1], np.inf)
            total += train.trailing * self.area(0, *reach)
        return total

    def covered(self, sign: int, train: Train, at: Floats) -> Floats:
        """The area with this sign that the train keeps clear."""
        low, high = at + train.room[0], at + train.room[1]
        if train.trailing:
            return self.area(sign, -np.inf, high) if train.turned else self.area(sign, low)
        return self.area(sign, low, high)
