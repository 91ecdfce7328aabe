"""How a member deforms when simply supported: under its end forces, and under the loads within it.

Its three basic forces are the tension and the two anticlockwise end moments. The matching deformations are the stretch
and the two end rotations from the chord.
"""

import numpy as np

from rcstudio.mechanics import haunches
from rcstudio.mechanics.arrays import Floats
from rcstudio.mechanics.structure import LineLoads, Loading, Rigidity, Skeleton

_GAUSS_AT, _GAUSS_WEIGHT = (np.polynomial.legendre.leggauss(3) + np.array([[1.0], [0.0]])) / 2


def _flexible_part(skeleton: Skeleton, rigidity: Rigidity) -> tuple[Floats, Floats]:
    """Where it starts and ends, as shares of the length."""
    if rigidity.zones is None:
        return np.zeros(len(rigidity.EI)), np.ones(len(rigidity.EI))
    return rigidity.zones[:, 0] / skeleton.lengths, 1 - rigidity.zones[:, 1] / skeleton.lengths


def basic_stiffness(skeleton: Skeleton, rigidity: Rigidity) -> Floats:
    """(member, 3, 3). A hinged end has a row and a column of zeros."""
    length, (low, high) = skeleton.lengths, _flexible_part(skeleton, rigidity)
    bending = length / rigidity.EI
    shear = 0.0 if rigidity.GA is None else (high - low) / (rigidity.GA * length)
    squares, cubes = (high**2 - low**2) / 2, (high**3 - low**3) / 3
    at_from, at_to = bending * (high - low - 2 * squares + cubes) + shear, bending * cubes + shear
    across = bending * (cubes - squares) + shear
    stretch = length / rigidity.EA
    if rigidity.haunches:
        stretch, at_from, at_to, across = haunches.under_end_forces(skeleton, rigidity.haunches) + np.array(
            [stretch, at_from, at_to, across]
        )
    first, second = ~skeleton.hinged.T
    across = across * (first & second)
    determinant = at_from * at_to - across**2
    k = np.zeros((len(length), 3, 3))
    k[:, 0, 0] = 1 / stretch
    k[:, 1, 1], k[:, 2, 2] = first * at_to / determinant, second * at_from / determinant
    k[:, 1, 2] = k[:, 2, 1] = -across / determinant
    return k


def _cut_at_zones(lines: LineLoads, skeleton: Skeleton, zones: Floats) -> LineLoads:
    """Each load in three, since the influence lines change their law where a rigid zone ends."""
    start, end = lines.reach.T[:, :, None]
    edges = np.column_stack([zones[lines.member, 0], skeleton.lengths[lines.member] - zones[lines.member, 1]])
    cuts = np.hstack([start, np.clip(edges, start, end), end])
    reach = np.stack([cuts[:, :-1], cuts[:, 1:]], axis=-1)
    share = ((reach - start[:, None]) / (end - start)[:, None])[..., None]
    first, last = lines.intensity[:, None, None, 0], lines.intensity[:, None, None, 1]
    intensity = (first + (last - first) * share).reshape(-1, 2, 2)
    return LineLoads(lines.case.repeat(3), lines.member.repeat(3), reach.reshape(-1, 2), intensity)


def simply_supported(skeleton: Skeleton, rigidity: Rigidity, loading: Loading) -> tuple[Floats, Floats]:
    """Basic deformations, and the forces on the ends (along at `from`, across at `from`, across at `to`)."""
    lines, points = loading.lines, loading.points
    if rigidity.zones is not None:
        lines = _cut_at_zones(lines, skeleton, rigidity.zones)
    # Three Gauss points stand in exactly for a trapezoid, since the influence lines are cubic.
    extent = lines.reach[:, 1:] - lines.reach[:, :1]
    first, last = lines.intensity[:, :1], lines.intensity[:, 1:]
    gauss_forces = (first + (last - first) * _GAUSS_AT[:, None]) * (extent * _GAUSS_WEIGHT)[:, :, None]
    member = np.concatenate([lines.member.repeat(3), points.member])
    case = np.concatenate([lines.case.repeat(3), points.case])
    a = np.concatenate([(lines.reach[:, :1] + extent * _GAUSS_AT).ravel(), points.at])
    along, across = np.concatenate([gauss_forces.reshape(-1, 2), points.force]).T
    length = skeleton.lengths[member]
    at_from, at_to = _end_rotations(skeleton, rigidity, member, a / length)
    effects = (
        along * a / rigidity.EA[member], across * at_from, across * at_to,
        -along, -across * (length - a) / length, -across * a / length,
    )  # fmt: skip
    slots = case * len(rigidity.EA) + member
    totals = np.stack([np.bincount(slots, effect, loading.strain.size) for effect in effects], axis=-1, dtype=float)
    totals = totals.reshape(*loading.strain.shape, 6)
    totals[..., 0] += loading.strain * skeleton.lengths
    if rigidity.haunches:
        totals[..., :3] += haunches.under_loads(skeleton, rigidity.haunches, loading)
    return totals[..., :3], totals[..., 3:]


def _end_rotations(skeleton: Skeleton, rigidity: Rigidity, member: np.ndarray, at: Floats) -> tuple[Floats, Floats]:
    """Under a unit force across the member, at this share of its length: by virtual work over the flexible part."""
    bending = (skeleton.lengths**2 / rigidity.EI)[member]
    if rigidity.zones is None:
        # Over a whole member, the shear strains of a simple beam cancel.
        common = bending * at * (1 - at) / 6
        return common * (2 - at), -common * (1 + at)
    low, high = (edge[member] for edge in _flexible_part(skeleton, rigidity))
    cut = np.clip(at, low, high)
    # The moment is x(1 − at) before the force, and at(1 − x) after it.
    before = [(cut**power - low**power) / power for power in (2, 3)]
    after = [((1 - cut) ** power - (1 - high) ** power) / power for power in (2, 3)]
    at_from = bending * ((1 - at) * (before[0] - before[1]) + at * after[1])
    at_to = -bending * ((1 - at) * before[1] + at * (after[0] - after[1]))
    slip = 0.0 if rigidity.GA is None else (at * (high - cut) - (1 - at) * (cut - low)) / rigidity.GA[member]
    return at_from + slip, at_to + slip
