"""N, Q, M and the deflected shape along every member of one load case, as exact piecewise polynomials."""

from dataclasses import dataclass

import numpy as np

from rcstudio.mechanics.arrays import Floats, Indices
from rcstudio.mechanics.structure import LineLoads, PointLoads, Skeleton

# A piece's state holds two chains, in which each entry is the derivative of the one before:
# EI·v, EI·v′, M, Q, load across, its slope; and −EA·u, N, load along, its slope.
_SAG, _M, _Q, _ACROSS, _SHORTENING, _N, _ALONG = 0, 2, 3, 4, 6, 7, 8
_CHAIN_END = (6,) * 6 + (10,) * 4


def _advance(state: Floats, entry: int, distance: Floats) -> Floats:
    """One entry of the state, `distance` further along: its Taylor series, which ends."""
    last = _CHAIN_END[entry] - 1
    value = state[..., last]
    for index in range(last - 1, entry - 1, -1):
        value = state[..., index] + value * distance / (index - entry + 1)
    return value


@dataclass(frozen=True, eq=False)
class Stations:
    """Points along members, sorted by member and then by distance. A jump has a point on each side."""

    member: Indices
    at: Floats
    forces: Floats  # (station, N Q or M)
    displacement: Floats  # (station, 2), in global axes
    notable: Indices  # the stations at ends, at loads and at true peaks of M


class Diagrams:
    def __init__(
        self, skeleton: Skeleton, EA: Floats, EI: Floats, lines: LineLoads, points: PointLoads,
        end_forces: Floats, displacements: Floats,
    ) -> None:  # fmt: skip
        self._skeleton, self._EA, self._EI, self._displacements = skeleton, EA, EI, displacements
        self._member, self._start, self._state = self._events(skeleton, lines, points, end_forces)
        self._first = self._member.searchsorted(np.arange(len(EA) + 1))
        self._last = self._first[1:] - 1
        ends = np.append(self._start[1:], 0.0)
        ends[self._last] = skeleton.lengths
        self._length = ends - self._start
        rank = np.arange(len(self._member)) - self._first[self._member]
        for place in range(1, int(rank.max()) + 1):
            before = np.flatnonzero(rank == place) - 1
            state, length = self._state[before], self._length[before]
            self._state[before + 1] += np.column_stack([_advance(state, entry, length) for entry in range(10)])

    @staticmethod
    def _events(
        skeleton: Skeleton, lines: LineLoads, points: PointLoads, end_forces: Floats
    ) -> tuple[Indices, Floats, Floats]:
        """Member, position and jump in state at the start of each piece."""
        count, loads = len(end_forces), len(lines.member)
        jumps = np.zeros((count + 2 * loads + len(points.member), 10))
        jumps[:count, [_N, _Q, _M]] = end_forces[:, :, 0]
        slope = (lines.intensity[:, 1] - lines.intensity[:, 0]) / np.diff(lines.reach)
        for end, sign in enumerate((1, -1)):
            rows = slice(count + end * loads, count + (end + 1) * loads)
            jumps[rows, [_ALONG, _ACROSS]] = sign * lines.intensity[:, end]
            jumps[rows, [_ALONG + 1, _ACROSS + 1]] = sign * slope
        jumps[count + 2 * loads :, [_N, _Q]] = points.force
        member = np.concatenate([np.arange(count), lines.member, lines.member, points.member])
        at = np.concatenate([np.zeros(count), lines.reach[:, 0], lines.reach[:, 1], points.at])
        order = np.lexsort((at, member))
        order = order[at[order] < skeleton.lengths[member[order]]]
        member, at = member[order], at[order]
        fresh = np.flatnonzero(np.append(True, (np.diff(member) != 0) | (np.diff(at) != 0)))
        return member[fresh], at[fresh], np.add.reduceat(jumps[order], fresh)

    def _turning_points(self) -> Floats:
        """(piece, 2): where Q is zero within each piece, or else the piece's start."""
        Q, load, slope = self._state[:, _Q : _Q + 3].T
        with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
            half = -(load + np.copysign(np.sqrt(load**2 - 2 * slope * Q), load)) / 2
            roots = np.column_stack([Q / half, 2 * half / slope])
        return np.where((roots > 0) & (roots < self._length[:, None]), roots, 0.0)

    def moment_extremes(self) -> tuple[Floats, Floats]:
        """The largest and the smallest signed M of each member."""
        places = np.column_stack([np.zeros_like(self._length), self._length, self._turning_points()])
        M = _advance(self._state[:, None], _M, places)
        return np.maximum.reduceat(M.max(axis=1), self._first[:-1]), np.minimum.reduceat(
            M.min(axis=1), self._first[:-1]
        )

    def forces_at(self, member: int, at: float) -> Floats:
        """N, Q and M at one cut; at a point load, just after it."""
        first, stop = self._first[member : member + 2]
        piece = first + max(self._start[first:stop].searchsorted(at, side="right") - 1, 0)
        return np.array([_advance(self._state[piece], entry, at - self._start[piece]) for entry in (_N, _Q, _M)])

    def stations(self, divisions: int, *, for_shape: bool = False) -> Stations:
        """Enough points to draw by. An unloaded piece has straight diagrams, so only its shape needs dividing."""
        curved = for_shape | (self._state[:, [_ACROSS, _ACROSS + 1, _ALONG + 1]] != 0).any(axis=1)
        turning = self._turning_points()
        places = np.hstack([self._length[:, None] * np.linspace(0, 1, divisions + 1), turning])
        notable = np.zeros(places.shape, dtype=bool)
        notable[:, [0, divisions]] = True
        notable[:, -2:] = turning > 0
        wanted = notable.copy()
        wanted[curved, :-2] = True
        piece, distance, notable = np.nonzero(wanted)[0], places[wanted], notable[wanted]
        order = np.lexsort((distance, piece))
        piece, distance = piece[order], distance[order]
        state, member, at = self._state[piece], self._member[piece], self._start[piece] + distance
        forces = np.column_stack([_advance(state, entry, distance) for entry in (_N, _Q, _M)])
        displacement = self._displacement(member, at, state, distance)
        return Stations(member, at, forces, displacement, np.flatnonzero(notable[order]))

    def _displacement(self, member: Indices, at: Floats, state: Floats, distance: Floats) -> Floats:
        """The chord's motion plus the strain measured from the chord. It needs no end rotation, so hinges are exact."""
        skeleton = self._skeleton
        share = at / skeleton.lengths[member]
        sag, shortening = (
            _advance(state, entry, distance)
            - share * _advance(self._state[self._last], entry, self._length[self._last])[member]
            for entry in (_SAG, _SHORTENING)
        )
        along = skeleton.directions[member]
        first, second = (self._displacements[skeleton.ends[member, end], :2] for end in (0, 1))
        return (
            first + (second - first) * share[:, None]
            - along * (shortening / self._EA[member])[:, None]
            + along[:, ::-1] * [-1, 1] * (sag / self._EI[member])[:, None]
        )  # fmt: skip
