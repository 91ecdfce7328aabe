"""The elastic solution of a stable plane frame, for all its load cases with one factorisation.

Members enter by their basic forces and deformations, as `flexibility` defines them. scipy is imported where it is
used, since it takes a quarter of a second to load.
"""

from collections.abc import Callable
from typing import TypeAlias

import numpy as np

from rcstudio.mechanics.arrays import Flags, Floats, Indices
from rcstudio.mechanics.flexibility import basic_stiffness, simply_supported
from rcstudio.mechanics.structure import Loading, Rigidity, Skeleton
from rcstudio.records import record

_WIDEST_BAND = 600
_BALANCED = 1e-10  # out-of-balance force, as a share of the load
_LOWER = np.tril_indices(6)

# From out-of-balance forces (case, freedom) to the displacements and basic forces that carry them.
_Solver: TypeAlias = Callable[[Floats], tuple[Floats, Floats]]


class IllConditioned(ArithmeticError):
    """Equilibrium could not be reached in floating point."""


@record(eq=False)
class Solution:
    displacements: Floats  # (case, node, 3)
    reactions: Floats  # (case, node, 3)
    end_forces: Floats  # (case, member, N Q or M, from or to): compression and sagging positive, Q = dM/dx


class _Members:
    """Written out by components, which is several times quicker than a product of many small matrices."""

    def __init__(self, skeleton: Skeleton, rigidity: Rigidity) -> None:
        self.size, self._ends = 3 * len(skeleton.xy), skeleton.ends.T.copy()
        self.freedoms = (3 * skeleton.ends).repeat(3, axis=1) + np.array([0, 1, 2, 0, 1, 2])
        self._length, (self._cos, self._sin) = skeleton.lengths, skeleton.directions.T.copy()
        self.stiffness = k = basic_stiffness(skeleton, rigidity)
        self._k = k[:, 0, 0].copy(), k[:, 1, 1].copy(), k[:, 1, 2].copy(), k[:, 2, 2].copy()
        self.springs = np.zeros(self.size) if skeleton.springs is None else skeleton.springs.ravel()

    @property
    def compatibility(self) -> Floats:
        """(member, 3, 6): from the ends' displacements to the basic deformations."""
        return self.on_ends(np.eye(3)[:, None] + np.zeros((len(self._length), 1))).transpose(1, 0, 2)

    def resisting(self, stretch: Floats, at_from: Floats, at_to: Floats) -> Floats:
        axial, first, across, second = self._k
        return np.stack([axial * stretch, first * at_from + across * at_to, across * at_from + second * at_to], axis=-1)

    def basic_forces(self, displacements: Floats) -> Floats:
        nodes = displacements.reshape(len(displacements), -1, 3)
        start, end = (nodes.take(each, axis=1) for each in self._ends)
        dx, dy = end[..., 0] - start[..., 0], end[..., 1] - start[..., 1]
        chord = (dy * self._cos - dx * self._sin) / self._length
        return self.resisting(dx * self._cos + dy * self._sin, start[..., 2] - chord, end[..., 2] - chord)

    def on_ends(self, basic: Floats) -> Floats:
        tension, at_from, at_to = basic[..., 0], basic[..., 1], basic[..., 2]
        shear = (at_from + at_to) / self._length
        x, y = tension * self._cos + shear * self._sin, tension * self._sin - shear * self._cos
        return np.stack([-x, -y, at_from, x, y, at_to], axis=-1)

    def lower_triangles(self) -> Floats:
        """(21, member): of each member's 6 × 6 stiffness, row by row."""
        (axial, first, across, second), cos, sin = self._k, self._cos, self._sin
        near, far = (first + across) / self._length, (across + second) / self._length
        sway = (near + far) / self._length
        xx, xy, yy = axial * cos**2 + sway * sin**2, (axial - sway) * cos * sin, axial * sin**2 + sway * cos**2
        nx, ny, fx, fy = near * sin, near * cos, far * sin, far * cos
        return np.array(
            [xx, xy, yy, -nx, ny, first, -xx, -xy, nx, xx, -xy, -yy, -ny, xy, yy, -fx, fy, across, fx, -fy, second]
        )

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
        locked = -members.resisting(deformation[..., 0], deformation[..., 1], deformation[..., 2])
        if settled.any():
            locked += members.basic_forces(settled)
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
    along, across_from, across_to = support.transpose(2, 0, 1)
    support_on_ends = np.zeros((cases, len(cos), 6))
    support_on_ends[..., 0] = along * cos - across_from * sin
    support_on_ends[..., 1] = along * sin + across_from * cos
    support_on_ends[..., 3], support_on_ends[..., 4] = -across_to * sin, across_to * cos
    applied = loading.nodal.reshape(cases, 3 * nodes) - members.gather(support_on_ends)

    displacements, basic, unbalanced = frame.balance(applied, loading.settlement.reshape(cases, 3 * nodes), deformation)

    tension, at_from, at_to = basic.transpose(2, 0, 1)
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
    equations = np.full(free.size, -1, dtype=np.intp)
    equations[freedoms] = np.arange(len(freedoms))
    return freedoms, equations


def _narrow_order(skeleton: Skeleton) -> Indices:
    """A node order with a narrow band: floor by floor where that will do, or else reverse Cuthill–McKee."""

    def band(order: Indices) -> int:
        first, second = order.argsort()[skeleton.ends.T]
        return int(np.abs(first - second).max())

    if band(skeleton.by_floor) ** 2 <= len(skeleton.xy):
        return skeleton.by_floor
    from scipy.sparse.csgraph import reverse_cuthill_mckee

    from rcstudio.mechanics.stability import node_graph

    by_graph = reverse_cuthill_mckee(node_graph(len(skeleton.xy), skeleton.ends), symmetric_mode=True)
    return min((skeleton.by_floor, by_graph), key=band)


def _banded_solver(skeleton: Skeleton, members: _Members, free: Flags) -> _Solver | None:
    freedoms, equations = _numbering(free, _narrow_order(skeleton))
    count = len(freedoms)
    if not count:
        return lambda forces: (np.zeros_like(forces), members.basic_forces(np.zeros_like(forces)))
    from scipy.linalg.lapack import dpbtrf, dpbtrs

    numbers = equations.take(members.freedoms.T)
    width = int((numbers.max(axis=0) - np.where(numbers < 0, count, numbers).min(axis=0)).max(initial=0)) + 1
    rows, columns = numbers[_LOWER[0]], numbers[_LOWER[1]]
    low = np.minimum(rows, columns)
    if width > _WIDEST_BAND:
        return _sparse_solver(members, freedoms, np.maximum(rows, columns), low)
    # Entries of held freedoms all go to one spare slot at the front.
    slots = (low * (width - 1) + np.maximum(rows, columns) + 1) * (low >= 0)
    band = np.bincount(slots.ravel(), members.lower_triangles().ravel(), count * width + 1)[1:].reshape(count, width).T
    band[0] += members.springs[freedoms]
    factor, failed = dpbtrf(band, lower=True, overwrite_ab=True)
    if failed:
        return None

    def solver(forces: Floats) -> tuple[Floats, Floats]:
        moved = np.zeros(forces.shape)
        moved[:, freedoms] = dpbtrs(factor, forces.take(freedoms, axis=1).T, lower=True, overwrite_b=True)[0].T
        return moved, members.basic_forces(moved)

    return solver


def _sparse_solver(members: _Members, freedoms: Indices, rows: Indices, columns: Indices) -> _Solver | None:
    """For a wide band. The rows and columns are those of the members' lower triangles."""
    from scipy import sparse
    from scipy.sparse.linalg import splu

    kept, size = columns >= 0, (len(freedoms), len(freedoms))
    lower = sparse.csc_matrix((members.lower_triangles()[kept], (rows[kept], columns[kept])), size)
    matrix = lower + lower.T + sparse.diags(members.springs[freedoms] - lower.diagonal())
    try:
        factors = splu(matrix.tocsc(), "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
    except RuntimeError:
        return None

    def solver(forces: Floats) -> tuple[Floats, Floats]:
        moved = np.zeros(forces.shape)
        moved[:, freedoms] = factors.solve(forces.take(freedoms, axis=1).T).T
        return moved, members.basic_forces(moved)

    return solver


def _mixed_solver(skeleton: Skeleton, members: _Members, free: Flags) -> _Solver | None:
    """Sparse, with the basic forces as unknowns too: for members that are all but rigid."""
    from scipy import sparse
    from scipy.sparse.linalg import splu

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
