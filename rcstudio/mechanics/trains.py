"""Loads that move over influence lines. Arrays have a row for each line, and a column for each position."""

import functools
from dataclasses import replace

import numpy as np

from rcstudio.mechanics.arrays import Floats, Indices
from rcstudio.records import record

_MOST_POSITIONS = 8000
_EVEN_POSITIONS = 2000
_JUMP = 0.01  # places that are nearer than this stand on either side of a cut or a node


@record(eq=False)
class Train:
    """Distances are from its first axle, towards the right."""

    offsets: Floats
    loads: Floats
    room: tuple[float, float]  # that each car keeps clear of other loads
    trailing: float = 0.0  # per length, beyond the end of its room that is far from the first axle
    turned: bool = False
    cars: tuple[float, ...] = (0.0,)  # the first axle of each

    def reversed(self) -> "Train":
        room, cars = (-self.room[1], -self.room[0]), tuple(-each for each in self.cars)
        return replace(self, offsets=-self.offsets, room=room, turned=not self.turned, cars=cars)

    def repeated(self, cars: Floats) -> "Train":
        offsets = (cars[:, None] + self.offsets).ravel()
        return replace(self, offsets=offsets, loads=np.tile(self.loads, len(cars)), cars=tuple(cars.tolist()))


def _weighed(table: Floats, rows: Indices, weights: Floats) -> Floats:
    """(line, position): weighted sums of some rows of a table that has a column for each line."""
    from scipy import sparse  # kept off the start-up path

    starts = np.arange(len(rows) + 1) * rows.shape[1]
    picked = sparse.csr_array((weights.ravel(), rows.ravel(), starts), (len(rows), len(table)))
    return (picked @ table).T


class Lines:
    def __init__(self, x: Floats, y: Floats) -> None:
        self.x, self.y = x, np.where(np.abs(y) > 1e-9 * max(np.abs(y).max(initial=0), 1), y, 0.0)
        self._tables: dict[int, Floats] = {}

    def _interval(self, at: Floats) -> tuple[Indices, Floats]:
        """The place to the right of each, and the share of the way to it from the one before."""
        at = np.clip(at, self.x[0], self.x[-1])
        right = np.clip(self.x.searchsorted(at), 1, len(self.x) - 1)
        return right, (at - self.x[right - 1]) / (self.x[right] - self.x[right - 1])

    def _on_deck(self, at: Floats) -> Floats:
        return 1.0 * ((at >= self.x[0] - 1e-3) & (at <= self.x[-1] + 1e-3))

    def ordinates(self, at: Floats) -> Floats:
        """Nothing, off the deck."""
        right, share = self._interval(at)
        return (self.y[:, right - 1] * (1 - share) + self.y[:, right] * share) * self._on_deck(at)

    def _table(self, sign: int) -> Floats:
        """A row for the area up to each place, and then one for the ordinate there."""
        if sign not in self._tables:
            y = (sign * np.maximum(sign * self.y, 0) if sign else self.y).T
            areas = np.cumsum((y[1:] + y[:-1]) / 2 * np.diff(self.x)[:, None], axis=0)
            self._tables[sign] = np.ascontiguousarray(np.vstack([0 * y[:1], areas, y]))
        return self._tables[sign]

    def area(self, sign: int, low: Floats | float = -np.inf, high: Floats | float = np.inf) -> Floats:
        """Of the parts with this sign, or with 0 of the whole line."""
        right, share = self._interval(np.column_stack(np.broadcast_arrays(low, high)))
        width, count = (self.x[right] - self.x[right - 1]) * share, len(self.x)
        rows = np.hstack([right - 1, count + right - 1, count + right])
        weights = np.hstack([np.ones(share.shape), width * (1 - share / 2), width * share / 2]) * np.tile([-1, 1], 3)
        return _weighed(self._table(sign), rows, weights)

    def loaded_length(self, sign: int) -> Floats:
        return (sign * (self.y[:, 1:] + self.y[:, :-1]) > 0) @ np.diff(self.x)

    def positions(self, train: Train) -> Floats:
        """Of the first axle, with some axle on each corner of the lines, and off the deck at either end."""
        found = np.unique((self.x[:, None] - train.offsets).round(7))
        if len(found) > _MOST_POSITIONS:
            found = np.append(self._on_cuts(train), np.linspace(found[0], found[-1], _EVEN_POSITIONS))
        beyond = self.x[-1] - self.x[0] if train.trailing else 0.0
        leaving = np.linspace(0, beyond, 80 if beyond else 1) + 1
        return np.concatenate([found, self.x[0] - train.room[1] - leaving, self.x[-1] - train.room[0] + leaving])

    def _on_cuts(self, train: Train) -> Floats:
        """With an axle beside each cut and node. If those are too many, the heaviest and the outermost axles only."""
        jumps = np.flatnonzero(np.diff(self.x) < _JUMP)
        corners = self.x[np.unique(np.concatenate([[0, len(self.x) - 1], jumps, jumps + 1]))]
        order = np.lexsort((-np.abs(train.offsets - train.offsets.mean()), -train.loads))
        return (corners[:, None] - train.offsets[order[: max(_MOST_POSITIONS // len(corners), 4)]]).ravel()

    def positions_in_file(self, car: Train, pitch: float) -> Floats:
        """In order. They repeat at the pitch, so that cars can stand close, unless that would make too many."""
        own = self.positions(car)
        phases, starts = (
            np.unique((own % pitch).round(7)),
            np.arange(own.min() // pitch, own.max() // pitch + 1) * pitch,
        )
        if len(phases) * len(starts) <= _MOST_POSITIONS:
            return (starts[:, None] + phases).ravel()
        steps = max(_MOST_POSITIONS // len(starts), 1)
        return np.unique(np.append(own, starts[:, None] + pitch * np.arange(steps) / steps))

    def carried(self, train: Train, at: Floats) -> Floats:
        """The effect of the train's own weight."""
        axles = at[:, None] + train.offsets
        (right, share), loads = self._interval(axles), train.loads * self._on_deck(axles)
        # Each axle is shared between the two places beside it.
        total = _weighed(self.y.T, np.hstack([right - 1, right]), np.hstack([loads * (1 - share), loads * share]))
        if train.trailing:
            reach = (-np.inf, at + train.room[0]) if train.turned else (at + train.room[1], np.inf)
            total += train.trailing * self.area(0, *reach)
        return total

    def covered(self, sign: int, train: Train, at: Floats) -> Floats:
        """The area with this sign that the train keeps clear."""
        low, high = at + train.room[0], at + train.room[1]
        if train.trailing:
            return self.area(sign, -np.inf, high) if train.turned else self.area(sign, low)
        return functools.reduce(np.add, (self.area(sign, low + each, high + each) for each in train.cars))


def _clear_behind(at: Floats, pitch: float) -> Indices:
    """For each of these ordered positions, how many lie a whole pitch before it."""
    return at.searchsorted(at - pitch + 1e-6, side="right")


def best_in_file(gains: Floats, at: Floats, pitch: float) -> Floats:
    """The most that any number of cars can gain, at least `pitch` apart. Column n is for the first n positions."""
    best, behind, start = np.zeros((len(at) + 1, len(gains))), _clear_behind(at, pitch), 0
    while start < len(at):
        # No two cars fit within this stretch, so each position needs only what is known already.
        stop = int(behind.searchsorted(start, side="right"))
        with_car = np.maximum(gains.T[start:stop] + best[behind[start:stop]], best[start])
        best[start + 1 : stop + 1], start = np.maximum.accumulate(with_car), stop
    return best.T


def cars_in_file(best: Floats, at: Floats, pitch: float) -> Floats:
    """Where the cars stand, from one row of `best_in_file`."""
    behind, count, found = _clear_behind(at, pitch), len(at), []
    while best[count] > 0:
        found.append(int(best.searchsorted(best[count])) - 1)
        count = behind[found[-1]]
    return at[found[::-1]]
