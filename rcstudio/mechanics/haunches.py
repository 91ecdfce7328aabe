"""What haunches take from the flexibility of prismatic members, lumped at Gauss points."""

import numpy as np

from rcstudio.mechanics.arrays import Floats
from rcstudio.mechanics.structure import Haunches, Loading, Skeleton

_GAUSS_AT, _GAUSS_WEIGHT = (np.polynomial.legendre.leggauss(2) + np.array([[1.0], [0.0]])) / 2


def gauss_points(edges: Floats) -> tuple[Floats, Floats]:
    """Places and weights over these intervals."""
    extent = np.diff(edges)[:, None]
    return (edges[:-1, None] + extent * _GAUSS_AT).ravel(), (extent * _GAUSS_WEIGHT).ravel()


def under_end_forces(skeleton: Skeleton, haunches: Haunches) -> Floats:
    """(4, member): the change in the stretch, in the rotation of each end by its own moment, and across."""
    share = haunches.at / skeleton.lengths[haunches.member]
    parts = (haunches.axial, *(haunches.bending * each for each in ((1 - share) ** 2, share**2, -share * (1 - share))))
    return np.array([np.bincount(haunches.member, each, len(skeleton.lengths)) for each in parts])


def under_loads(skeleton: Skeleton, haunches: Haunches, loading: Loading) -> Floats:
    """(case, member, 3): the change in the basic deformations."""
    found, lines, points = np.zeros((*loading.strain.shape, 3)), loading.lines, loading.points
    load, site = np.nonzero(lines.member[:, None] == haunches.member)
    start, end = lines.reach[load].T
    cut = np.clip(haunches.at[site], start, end)
    first, rise, parts = lines.intensity[load, 0], np.diff(lines.intensity[load], axis=1)[:, 0], []
    # Cut at the site, each part of a trapezoid is exactly two forces.
    for low, high in ((start, cut), (cut, end)):
        for share, weight in zip(_GAUSS_AT, _GAUSS_WEIGHT, strict=True):
            at = low + (high - low) * share
            intensity = first + rise * ((at - start) / (end - start))[:, None]
            parts.append((lines.case[load], site, at, ((high - low) * weight)[:, None] * intensity))
    load, site = np.nonzero(points.member[:, None] == haunches.member)
    parts.append((points.case[load], site, points.at[load], points.force[load]))
    case, site, at, force = (np.concatenate(each) for each in zip(*parts, strict=True))
    member, x = haunches.member[site], haunches.at[site]
    length = skeleton.lengths[member]
    kink = haunches.bending[site] * force[:, 1] * np.minimum(x, at) * (length - np.maximum(x, at)) / length
    effects = haunches.axial[site] * force[:, 0] * (at > x), kink * (1 - x / length), -kink * x / length
    np.add.at(found, (case, member), np.column_stack(effects))
    return found
