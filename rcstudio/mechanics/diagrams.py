"""N, Q, M and the deflected shape along every member of one load case, as exact piecewise polynomials."""

import math

import numpy as np

from rcstudio.mechanics.arrays import Flags, Floats, Indices
from rcstudio.mechanics.structure import LineLoads, Loading, PointLoads, Rigidity, Skeleton
from rcstudio.records import record

# A piece's state holds two chains, in which each entry is the derivative of the one before:
# EI·v, EI·v′, M, Q, load across, its slope; and −EA·u, N, load along, its slope.
_SAG, _M, _Q, _ACROSS, _SHORTENING, _N, _ALONG = 0, 2, 3, 4, 6, 7, 8
_NUDGE = 1e-5  # mm
_CHAIN_END = (6,) * 6 + (10,) * 4
# (entry, power, entry): how each entry of a state grows with each power of the distance.
_TAYLOR = np.array(
    [
        [
            [(given == entry + power < _CHAIN_END[entry]) / math.factorial(power) for entry in range(10)]
            for power in range(6)
        ]
        for given in range(10)
    ]
)


def _advance(state: Floats, entry: int, distance: Floats) -> Floats:
    """One entry of the state, `distance` further along: its Taylor series, which ends."""
    last = _CHAIN_END[entry] - 1
    value = state[..., last]
    for index in range(last - 1, entry - 1, -1):
        value = state[..., index] + value * (distance / (index - entry + 1) if index > entry else distance)
    return value


@record(eq=False)
class Stations:
    """Points along members, sorted by member and then by distance. A jump has a point on each side."""

    member: Indices
    at: Floats
    forces: Floats  # (station, N Q or M)
    displacement: Floats  # (station, 2), in global axes; empty unless the shape was asked for
    notable: Indices  # the stations at ends, at point loads and at true peaks of M


class Diagrams:
    def __init__(
        self, skeleton: Skeleton, rigidity: Rigidity, loading: Loading, end_forces: Floats, displacements: Floats
    ) -> None:
        """`loading` has one case."""
        self._skeleton, self._rigidity, self._displacements = skeleton, rigidity, displacements
        self._member, self._start, self._state = self._events(skeleton, loading.lines, loading.points, end_forces)
        self._first = self._member.searchsorted(np.arange(len(end_forces) + 1))
        self._last = self._first[1:] - 1
        ends = np.append(self._start[1:], 0.0)
        ends[self._last] = skeleton.lengths
        self._length = ends - self._start
        rank = np.arange(len(self._member)) - self._first[self._member]
        powers = np.vander(self._length, 6, increasing=True)
        for place in range(1, int(rank.max()) + 1):
            before = np.flatnonzero(rank == place) - 1
            terms = (self._state[before] @ _TAYLOR.reshape(10, -1)).reshape(-1, 6, 10)
            self._state[before + 1] += (powers[before, None] @ terms)[:, 0]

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
        return member[fresh], at[fresh], np.add.reduceat(jumps.take(order, axis=0), fresh)

    def _turning_points(self) -> Floats:
        """(piece, 2): where Q is zero within each piece, or else the piece's start."""
        Q, load, slope = self._state[:, _Q : _Q + 3].T
        with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
            half = -(load + np.copysign(np.sqrt(load**2 - 2 * slope * Q), load)) / 2
            roots = np.column_stack([Q / half, 2 * half / slope])
        return np.where((roots > 0) & (roots < self._length[:, None]), roots, 0.0)

    def _load_zeros(self) -> Floats:
        """(piece, 2): where the loads across and along change sign, so that Q and N peak; or else the start."""
        with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
            roots = -self._state[:, [_ACROSS, _ALONG]] / self._state[:, [_ACROSS + 1, _ALONG + 1]]
        return np.where((roots > _NUDGE) & (roots < self._length[:, None] - _NUDGE), roots, 0.0)

    def moment_extremes(self) -> tuple[Floats, Floats]:
        """The largest and the smallest signed M of each member."""
        places = np.column_stack([np.zeros_like(self._length), self._length, self._turning_points()])
        M = _advance(self._state[:, None], _M, places)
        return np.maximum.reduceat(M.max(axis=1), self._first[:-1]), np.minimum.reduceat(
            M.min(axis=1), self._first[:-1]
        )

    def peaks(self) -> tuple[Floats, Floats]:
        """Where M is largest, M smallest and Q largest in size, each (member, 3); and how large each is there."""
        inside = np.minimum(self._length / 2, 10 * _NUDGE)
        places = np.column_stack([inside, self._length - inside, self._turning_points()])
        M, Q = (_advance(self._state[:, None], entry, places) for entry in (_M, _Q))
        values, starts = np.array([M, -M, np.abs(Q)]).reshape(3, -1), 4 * self._first[:-1]
        sizes = np.maximum.reduceat(values, starts, axis=1)
        is_peak = values == sizes.repeat(4 * np.diff(self._first), axis=1)
        last = np.maximum.reduceat(is_peak * np.arange(values.shape[1]), starts, axis=1)
        return (self._start[:, None] + places).take(last).T, sizes.T

    def _locate(self, member: Indices, at: Floats, before: Flags | bool = False) -> tuple[Floats, Floats]:
        """The state of the piece that holds each place, and the distance into it."""
        offsets = np.cumsum(self._skeleton.lengths) - self._skeleton.lengths
        piece = (offsets[self._member] + self._start).searchsorted(
            offsets[member] + at + np.where(before, -_NUDGE, _NUDGE)
        ) - 1
        piece = np.minimum(np.maximum(piece, self._first[member]), self._last[member])
        return self._state.take(piece, axis=0), at - self._start[piece]

    def forces_at(self, member: Indices, at: Floats, before: Flags | bool = False) -> Floats:
        """(…, N Q or M) at any places; at a point load, just after it unless `before`."""
        return np.moveaxis(self.components_at(member, at, before), 0, -1)

    def components_at(self, member: Indices, at: Floats, before: Flags | bool = False) -> Floats:
        """The same, with N, Q or M on the first axis."""
        state, distance = self._locate(member, at, before)
        return np.array([_advance(state, entry, distance) for entry in (_N, _Q, _M)])

    def stations(self, divisions: int, *, for_shape: bool = False) -> Stations:
        """Enough points to draw by. An unloaded piece has straight diagrams, so only its shape needs dividing."""
        curved = for_shape | (self._state[:, [_ACROSS, _ACROSS + 1, _ALONG + 1]] != 0).any(axis=1)
        turning, zeros = self._turning_points(), self._load_zeros()
        places = np.hstack([self._length[:, None] * np.linspace(0, 1, divisions + 1), zeros, turning])
        notable = np.zeros(places.shape, dtype=bool)
        notable[:, [0, divisions]] = True
        notable[:, -2:] = turning > 0
        wanted = notable.copy()
        # Where one load merely gives way to another, nothing stands out.
        shear_at_end = _advance(self._state, _Q, self._length)
        smooth = np.abs(self._state[1:, _Q] - shear_at_end[:-1]) <= 1e-9 * np.abs(shear_at_end).max()
        smooth &= (np.diff(self._member) == 0) & (np.abs(self._state[1:, _Q]) > 1e-9 * np.abs(shear_at_end).max())
        notable[:-1, divisions] &= ~smooth
        notable[1:, 0] &= ~smooth
        wanted[curved, : divisions + 1] = True
        wanted[:, -4:-2] = zeros > 0
        piece, distance, notable = np.nonzero(wanted)[0], places[wanted], notable[wanted]
        order = np.lexsort((distance, piece))
        piece, distance = piece[order], distance[order]
        state, member, at = self._state[piece], self._member[piece], self._start[piece] + distance
        forces = np.column_stack([_advance(state, entry, distance) for entry in (_N, _Q, _M)])
        displacement = self._displacement(member, at) if for_shape else np.empty((0, 2))
        return Stations(member, at, forces, displacement, np.flatnonzero(notable[order]))

    def _strained(self, member: Indices, at: Floats) -> tuple[Floats, Floats]:
        """The sag and the shortening at each place, measured from the member's start and its tangent there."""
        rigidity, length = self._rigidity, self._skeleton.lengths[member]
        low, high = (
            (0 * at, length)
            if rigidity.zones is None
            else (rigidity.zones[member, 0], length - rigidity.zones[member, 1])
        )
        sag = 0 * at
        # The flexible part so far: what has bent by its end, less what had by its start, each carried on straight.
        for edge, sign in ((np.clip(at, low, high), 1), (low, -1)):
            state, distance = self._locate(member, edge)
            bent = _advance(state, _SAG, distance) + _advance(state, _SAG + 1, distance) * (at - edge)
            sag += sign * bent / rigidity.EI[member]
            if rigidity.GA is not None:
                sag -= sign * _advance(state, _M, distance) / rigidity.GA[member]
        state, distance = self._locate(member, at)
        shortening = _advance(state, _SHORTENING, distance) / rigidity.EA[member]
        if extra := rigidity.haunches:
            N, _, M = self.forces_at(extra.member, extra.at).T
            place, site = np.nonzero((member[:, None] == extra.member) & (at[:, None] > extra.at))
            sag = sag + np.bincount(place, (extra.bending * M)[site] * (at[place] - extra.at[site]), len(at))
            shortening = shortening + np.bincount(place, (extra.axial * N)[site], len(at))
        return sag, shortening

    def _displacement(self, member: Indices, at: Floats) -> Floats:
        """The chord's motion plus the strain measured from the chord. It needs no end rotation, so hinges are exact."""
        skeleton = self._skeleton
        share = at / skeleton.lengths[member]
        ends = self._strained(np.arange(len(skeleton.lengths)), skeleton.lengths)
        sag, shortening = (
            here - share * end[member] for here, end in zip(self._strained(member, at), ends, strict=True)
        )
        along = skeleton.directions[member]
        first, second = (self._displacements[skeleton.ends[member, end], :2] for end in (0, 1))
        return (
            first
            + (second - first) * share[:, None]
            - along * shortening[:, None]
            + along[:, ::-1] * [-1, 1] * sag[:, None]
        )
