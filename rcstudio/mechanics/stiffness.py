"""The elastic solution of a stable plane frame, for all its load cases with one factorisation.

Members enter by their basic forces and deformations, as `flexibility` defines them.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np
from scipy import sparse
from scipy.linalg import LinAlgError, cho_solve_banded, cholesky_banded
from scipy.sparse.csgraph import reverse_cuthill_mckee
from scipy.sparse.linalg import splu

from rcstudio.mechanics.arrays import Flags, Floats, Indices
from rcstudio.mechanics.flexibility import basic_stiffness, simply_supported
from rcstudio.mechanics.stability import node_graph
from rcstudio.mechanics.structure import Loading, Rigidity, Skeleton

_WIDEST_BAND = 600
_BALANCED = 1e-10  # out-of-balance force, as a share of the load
_LOWER = np.tril_indices(6)

# From out-of-balance forces (case, freedom) to the displacements and basic forces that carry them.
_Solver: TypeAlias = Callable[[Floats], tuple[Floats, Floats]]


class IllConditioned(ArithmeticError):
    """Equilibrium could not be reached in floating point."""


@dataclass(frozen=True, eq=False)
class Solution:
    displacements: Floats  # (case, node, 3)
    reactions: Floats  # (case, node, 3)
    end_forces: Floats  # (case, member, N Q or M, from or to): compression and sagging positive, Q = dM/dx


class _Members:
    def __init__(self, skeleton: Skeleton, rigidity: Rigidity) -> None:
        length = skeleton.lengths
        cos, sin = skeleton.directions.T
        self.size = 3 * len(skeleton.xy)
        self.freedoms = (3 * skeleton.ends[:, :, None] + np.arange(3)).reshape(-1, 6)
        self.compatibility = B = np.zeros((len(length), 3, 6))
        B[:, 0, 3], B[:, 0, 4] = cos, sin
        B[:, 1:, 3], B[:, 1:, 4] = (sin / length)[:, None], (-cos / length)[:, None]
        B[:, :, :2] = -B[:, :, 3:5]
        B[:, 1, 2] = B[:, 2, 5] = 1
        self.stiffness = basic_stiffness(skeleton, rigidity)
        self.response = self.stiffness @ B
        self.springs = np.zeros(self.size) if skeleton.springs is None else skeleton.springs.ravel()

    def basic_forces(self, displacements: Floats) -> Floats:
        return np.einsum("mij,cmj->cmi", self.response, displacements[:, self.freedoms])

    def on_ends(self, basic: Floats) -> Floats:
        return np.einsum("mij,cmi->cmj", self.compatibility, basic)

    def gather(self, on_ends: Floats) -> Floats:
        """Sum (case, member, 6) at the nodes."""
        cases = len(on_ends)
        slots = self.freedoms.ravel() + self.size * np.arange(cases)[:, None]
        sums = np.bincount(slots.ravel(), on_ends.ravel(), cases * self.size)
        return np.asarray(sums, dtype=float).reshape(cases, self.size)


class Factorised:
    """A frame that is ready for any load."""

    def __init__(self, skeleton: Skeleton, rigidity: Rigidity) -> None:
        self.members, self._skeleton = _Members(skeleton, rigidity), skeleton
        self._free = ~skeleton.held
        self._free[:, 2] &= skeleton.turns
        # Moments are weighed against forces over a typical member's length.
        self._weight = (self._free * [1, 1, 1 / skeleton.lengths.mean()]).ravel()
        self._untried = [_banded_solver, _mixed_solver]
        self._solver: _Solver | None = None

    def balance(self, applied: Floats, settled: Floats, deformation: Floats) -> tuple[Floats, Floats, Floats]:
        """Displacements, basic forces and out-of-balance forces, for each case."""
        members = self.members
        locked = members.basic_forces(settled) - np.einsum("mij,cmj->cmi", members.stiffness, deformation)
        while not (
            balanced := self._solver and _balance(self._solver, members, applied, settled, locked, self._weight)
        ):
            if not self._untried:
                raise IllConditioned
            self._solver = self._untried.pop(0)(self._skeleton, members, self._free)
        return balanced

    def under_kinks(self, member: int) -> tuple[Floats, Floats]:
        """Flat displacements and basic forces under a unit rotation imposed at each end of a member in turn."""
        deformation, nothing = np.zeros((2, len(self._skeleton.ends), 3)), np.zeros((2, self.members.size))
        deformation[[0, 1], member, [1, 2]] = 1
        displacements, basic, _ = self.balance(nothing, nothing, deformation)
        return displacements, basic.reshape(2, -1)


def solve(skeleton: Skeleton, rigidity: Rigidity, loading: Loading) -> Solution:
    frame = Factorised(skeleton, rigidity)
    members = frame.members
    cases, nodes = loading.nodal.shape[:2]
    deformation, support = simply_supported(skeleton, rigidity, loading)
    cos, sin = skeleton.directions.T
    along, across_from, across_to = np.moveaxis(support, -1, 0)
    support_on_ends = np.zeros((cases, len(cos), 6))
    support_on_ends[..., 0] = along * cos - across_from * sin
    support_on_ends[..., 1] = along * sin + across_from * cos
    support_on_ends[..., 3], support_on_ends[..., 4] = -across_to * sin, across_to * cos
    applied = loading.nodal.reshape(cases, 3 * nodes) - members.gather(support_on_ends)

    displacements, basic, unbalanced = frame.balance(applied, loading.settlement.reshape(cases, 3 * nodes), deformation)

    tension, at_from, at_to = np.moveaxis(basic, -1, 0)
    shear = (at_from + at_to) / skeleton.lengths
    end_forces = np.stack([along - tension, -tension, shear + across_from, shear - across_to, -at_from, at_to], axis=-1)
    return Solution(
        displacements.reshape(cases, nodes, 3),
        -(unbalanced * skeleton.held.ravel() + members.springs * displacements).reshape(cases, nodes, 3),
        end_forces.reshape(cases, len(cos), 3, 2),
    )


def _balance(
    solver: _Solver, members: _Members, applied: Floats, displacements: Floats, basic: Floats, weight: Floats
) -> tuple[Floats, Floats, Floats] | None:
    """Solve, and go on until the nodes are in equilibrium. One pass is enough unless stiffnesses differ hugely."""
    unbalanced = applied - members.gather(members.on_ends(basic))
    allowed = _BALANCED * np.abs(unbalanced * weight).sum(axis=1)
    for _ in range(12):
        moved, gained = solver(unbalanced)
        displacements, basic = displacements + moved, basic + gained
        on_ends = members.on_ends(basic)
        unbalanced = applied - members.gather(on_ends) - members.springs * displacements
        error = np.abs(unbalanced * weight).max(axis=1)
        if (error <= allowed).all() or (error <= allowed + 1e-14 * np.abs(on_ends[..., :2]).max(axis=(1, 2))).all():
            return displacements, basic, unbalanced
    return None


def _numbering(free: Flags, node_order: Indices) -> tuple[Indices, Indices]:
    """The freedom of each equation, and the equation of each freedom (−1 where it is held)."""
    freedoms = (3 * node_order[:, None] + np.arange(3))[free[node_order]]
    equations = np.full(free.size, -1)
    equations[freedoms] = np.arange(len(freedoms))
    return freedoms, equations


def _narrow_order(skeleton: Skeleton) -> Indices:
    """The node order with the narrowest band: reverse Cuthill–McKee, or simply floor by floor."""
    by_graph = reverse_cuthill_mckee(node_graph(len(skeleton.xy), skeleton.ends), symmetric_mode=True)
    by_floor = np.lexsort(skeleton.xy.T)
    return min((by_floor, by_graph), key=lambda order: np.abs(np.diff(order.argsort()[skeleton.ends])).max())


def _banded_solver(skeleton: Skeleton, members: _Members, free: Flags) -> _Solver | None:
    freedoms, equations = _numbering(free, _narrow_order(skeleton))
    count = len(freedoms)
    if not count:
        return lambda forces: (np.zeros_like(forces), members.basic_forces(np.zeros_like(forces)))
    numbers = equations[members.freedoms]
    rows, columns = numbers[:, _LOWER[0]], numbers[:, _LOWER[1]]
    low = np.minimum(rows, columns)
    used = low >= 0
    offset = np.abs(rows - columns)[used]
    width = int(offset.max()) + 1
    if width > _WIDEST_BAND:
        return None
    values = (members.compatibility.transpose(0, 2, 1) @ members.response)[:, _LOWER[0], _LOWER[1]]
    band = np.bincount(low[used] * width + offset, values[used], count * width).reshape(count, width).T
    band[0] += members.springs[freedoms]
    try:
        factor = cholesky_banded(band, lower=True, overwrite_ab=True, check_finite=False)
    except LinAlgError:
        return None

    def solver(forces: Floats) -> tuple[Floats, Floats]:
        moved = np.zeros_like(forces)
        moved[:, freedoms] = cho_solve_banded((factor, True), forces[:, freedoms].T, check_finite=False).T
        return moved, members.basic_forces(moved)

    return solver


def _mixed_solver(skeleton: Skeleton, members: _Members, free: Flags) -> _Solver | None:
    """Sparse, with the basic forces as unknowns too: for a wide band, and for members that are all but rigid."""
    freedoms = np.flatnonzero(free)
    count = len(skeleton.lengths)
    carried = np.column_stack([np.ones(count, dtype=bool), ~skeleton.hinged])
    flexibility = np.linalg.inv(members.stiffness + np.eye(3) * ~carried[:, None, :])
    # Scaled so that moments count as forces, and the softest member is of size 1.
    arm = skeleton.lengths.mean()
    force_scale = np.tile([1, arm, arm], count)[carried.ravel()]
    motion_scale = np.tile([1, 1, 1 / arm], len(free))[freedoms]
    kept = np.flatnonzero(carried)
    F = sparse.bsr_matrix((flexibility, np.arange(count), np.arange(count + 1))).tocsr()[kept][:, kept]
    B = sparse.csr_matrix(
        (members.compatibility.ravel(), members.freedoms.repeat(3, axis=0).ravel(), 6 * np.arange(3 * count + 1)),
        shape=(3 * count, members.size),
    )[kept][:, freedoms]
    F = sparse.diags(force_scale) @ F @ sparse.diags(force_scale)
    B = sparse.diags(force_scale) @ B @ sparse.diags(motion_scale)
    softest = F.diagonal().max()
    springs = sparse.diags(members.springs[freedoms] * motion_scale**2 * softest)
    try:
        factors = splu(sparse.bmat([[-F / softest, B], [B.T, springs]], format="csc"))
    except RuntimeError:
        return None

    def solver(forces: Floats) -> tuple[Floats, Floats]:
        right = np.hstack([np.zeros((len(forces), len(kept))), forces[:, freedoms] * motion_scale])
        answer = factors.solve(right.T).T
        moved, basic = np.zeros_like(forces), np.zeros((len(forces), 3 * count))
        basic[:, kept] = answer[:, : len(kept)] * force_scale
        moved[:, freedoms] = answer[:, len(kept) :] * motion_scale * softest
        return moved, basic.reshape(len(forces), count, 3)

    return solver
