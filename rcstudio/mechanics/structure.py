"""A plane frame and its loads, as arrays.

A member's local x runs from its first node to its second, and local y points to its left.
"""

import functools
from dataclasses import dataclass

import numpy as np

from rcstudio.mechanics.arrays import Flags, Floats, Indices


@dataclass(frozen=True, eq=False)
class Skeleton:
    xy: Floats  # (node, 2)
    ends: Indices  # (member, 2)
    hinged: Flags  # (member, 2)
    held: Flags  # (node, 3): x, y, rotation

    @functools.cached_property
    def lengths(self) -> Floats:
        span = self.xy[self.ends[:, 1]] - self.xy[self.ends[:, 0]]
        return np.hypot(span[:, 0], span[:, 1])

    @functools.cached_property
    def directions(self) -> Floats:
        return (self.xy[self.ends[:, 1]] - self.xy[self.ends[:, 0]]) / self.lengths[:, None]

    @functools.cached_property
    def turns(self) -> Flags:
        """Nodes that have a rotation, because some member is joined to them rigidly."""
        return np.bincount(self.ends[~self.hinged], minlength=len(self.xy)) > 0


@dataclass(frozen=True, eq=False)
class LineLoads:
    case: Indices
    member: Indices
    reach: Floats  # (load, start or end)
    intensity: Floats  # (load, start or end, local x or y)


@dataclass(frozen=True, eq=False)
class PointLoads:
    case: Indices
    member: Indices
    at: Floats
    force: Floats  # (load, local x or y)


@dataclass(frozen=True, eq=False)
class Loading:
    nodal: Floats  # (case, node, 3)
    settlement: Floats  # (case, node, 3)
    strain: Floats  # (case, member): free axial expansion
    lines: LineLoads
    points: PointLoads
