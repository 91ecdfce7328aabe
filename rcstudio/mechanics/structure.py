"""A plane frame and its loads, as arrays.

A member's local x runs from its first node to its second, and local y points to its left.
"""

import functools

import numpy as np

from rcstudio.mechanics.arrays import Flags, Floats, Indices
from rcstudio.records import record


@record(eq=False)
class Skeleton:
    xy: Floats  # (node, 2)
    ends: Indices  # (member, 2)
    hinged: Flags  # (member, 2)
    held: Flags  # (node, 3): x, y, rotation
    springs: Floats | None = None  # (node, 3), zero where the node is held

    @functools.cached_property
    def restrained(self) -> Flags:
        return self.held if self.springs is None else self.held | (self.springs > 0)

    @functools.cached_property
    def lengths(self) -> Floats:
        return np.hypot(self._spans[:, 0], self._spans[:, 1])

    @functools.cached_property
    def directions(self) -> Floats:
        return self._spans / self.lengths[:, None]

    @functools.cached_property
    def _spans(self) -> Floats:
        return self.xy.take(self.ends[:, 1], axis=0) - self.xy.take(self.ends[:, 0], axis=0)

    @functools.cached_property
    def by_floor(self) -> Indices:
        """The nodes, upwards and then from the left."""
        return np.lexsort(self.xy.T)

    @property
    def plainly_stable(self) -> bool:
        """Whether each node is fixed, or rigidly joined to one that comes before it. If not, it may still be stable."""
        rank, carried = self.by_floor.argsort(), np.take(self.restrained.all(axis=1), self.by_floor)
        first, second = rank[self.ends.T]
        carried[np.maximum(first, second)[~(self.hinged[:, 0] | self.hinged[:, 1])]] = True
        return bool(carried.all())

    @functools.cached_property
    def turns(self) -> Flags:
        """Nodes that have a rotation, because some member is joined to them rigidly."""
        return np.bincount(self.ends[~self.hinged], minlength=len(self.xy)) > 0


@record(eq=False)
class Haunches:
    """Flexibility that is added at places within members. A haunch makes it negative."""

    member: Indices
    at: Floats
    axial: Floats
    bending: Floats


@record(eq=False)
class Rigidity:
    """Of each member. Its rigid zones neither bend nor shear, but do stretch."""

    EA: Floats
    EI: Floats
    GA: Floats | None = None  # None leaves out shear deformation
    zones: Floats | None = None  # (member, from or to)
    haunches: Haunches | None = None


@record(eq=False)
class LineLoads:
    case: Indices
    member: Indices
    reach: Floats  # (load, start or end)
    intensity: Floats  # (load, start or end, local x or y)


@record(eq=False)
class PointLoads:
    case: Indices
    member: Indices
    at: Floats
    force: Floats  # (load, local x or y)


@record(eq=False)
class Loading:
    nodal: Floats  # (case, node, 3)
    settlement: Floats  # (case, node, 3)
    strain: Floats  # (case, member): free axial expansion
    lines: LineLoads
    points: PointLoads

    def combined(self, factors: Floats) -> "Loading":
        """One case that is the sum of these, each times its factor."""
        lines, points = self.lines, self.points
        line, point = factors[lines.case] != 0, factors[points.case] != 0
        intensity = lines.intensity[line] * factors[lines.case[line], None, None]
        force = points.force[point] * factors[points.case[point], None]
        return Loading(
            np.tensordot(factors, self.nodal, 1)[None],
            np.tensordot(factors, self.settlement, 1)[None],
            (factors @ self.strain)[None],
            LineLoads(0 * lines.case[line], lines.member[line], lines.reach[line], intensity),
            PointLoads(0 * points.case[point], points.member[point], points.at[point], force),
        )
