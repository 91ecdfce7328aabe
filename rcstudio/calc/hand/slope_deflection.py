"""Slope-deflection for any frame of level beams and plumb columns. In N and mm; end moments are clockwise.

The unknowns are φ of each joint that can turn, and ψ of each way in which the frame can move while no member changes
its length: a storey's sway, or the sag of a node that no column holds up. Each ψ has an equation from virtual work,
which for an ordinary storey is the familiar Σ(M at head + M at foot) = −Qh.
"""

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import spsolve

from rcstudio.calc.case import CaseResult, loading_of, with_end_moments
from rcstudio.calc.frame_model import FrameModel
from rcstudio.calc.hand.preparation import LoadTerms, level_and_plumb, load_terms, stiffnesses
from rcstudio.errors import ProjectError
from rcstudio.mechanics.arrays import Floats, Indices
from rcstudio.mechanics.stability import node_graph
from rcstudio.messages import Message
from rcstudio.records import record
from rcstudio.units import KNM


@record(eq=False)
class SlopeDeflection:
    k: Floats
    terms: LoadTerms
    joints: Indices  # the node of each φ
    movements: list[Message]  # what each ψ is
    matrix: sparse.csr_matrix
    right: Floats
    solution: Floats
    phi: Floats  # (member, from to)
    psi: Floats  # of each member
    moments: Floats  # (member, from to)
    result: CaseResult


def _movements(model: FrameModel) -> tuple[list[Message], sparse.csr_matrix]:
    """Each independent movement, as a column: every node's x, then y. It turns its shortest member by one radian."""
    skeleton, names, motions = model.skeleton, list(model.frame.nodes), []
    titles: list[Message] = []
    for axis, along in enumerate(level_and_plumb(model)):
        _, group = connected_components(node_graph(len(names), skeleton.ends[along]), directed=False)
        free = np.setdiff1d(group[skeleton.ends[~along]], group[skeleton.held[:, axis]])
        first = np.unique(group, return_index=True)[1][free]
        first = first[np.lexsort(skeleton.xy[first].T)]
        heights, count = skeleton.xy[first, 1].tolist(), len(first)
        # One floor to a height: a storey's sway then carries all the floors above it along.
        stacked = not axis and len(set(heights)) == len(heights)
        moved = sparse.csr_matrix((np.ones(count), (group[first], np.arange(count))), (len(names), count))[group]
        if stacked:
            moved = moved @ sparse.csr_matrix(np.tri(count))
        turned = (moved[skeleton.ends[:, 1]] - moved[skeleton.ends[:, 0]]).nonzero()
        shortest = np.full(count, np.inf)
        np.minimum.at(shortest, turned[1], skeleton.lengths[turned[0]])
        motions.append(moved.multiply(-shortest if axis else shortest))
        for height, index in zip(heights, first.tolist(), strict=True):
            level, node = model.levels.level_at(height), names[index]
            if stacked and level:
                titles.append(Message("Storey {number}", number=level))
            else:
                titles.append(Message("Sag at {node}", node=node) if axis else Message("Sway at {node}", node=node))
    return titles, sparse.block_diag(motions, format="csr")


def slope_deflection(model: FrameModel, exact: CaseResult) -> SlopeDeflection:
    """`exact` gives the loads, and the shears and axial forces that the method's moments are then fitted into."""
    skeleton, loading, (movements, motions) = model.skeleton, loading_of(exact), _movements(model)
    if loading.strain.any() or loading.settlement.any():
        raise ProjectError(Message("This method is worked here for forces only, not for temperature or settlement."))
    k, terms, count = stiffnesses(model).k, load_terms(model, loading), len(skeleton.lengths)
    joints = np.flatnonzero(skeleton.turns & ~skeleton.held[:, 2])
    dx, dy = (motions[skeleton.ends[:, 1] + at] - motions[skeleton.ends[:, 0] + at] for at in (0, len(skeleton.xy)))
    cos, sin = (sparse.diags(each / skeleton.lengths) for each in skeleton.directions.T)
    # From the unknowns to φ at each end, and to ψ of each member.
    at_node = sparse.csr_matrix(
        (np.ones(len(joints)), (joints, np.arange(len(joints)))), (len(skeleton.xy), len(joints) + len(movements))
    )
    turn = [at_node[skeleton.ends[:, end]] for end in (0, 1)]
    chord = sparse.hstack([sparse.csr_matrix((count, len(joints))), sin @ dx - cos @ dy], format="csr")
    rigid, responses, fixed = ~skeleton.hinged, [], np.zeros((count, 2))
    for near, far in ((0, 1), (1, 0)):
        own, both = k * rigid[:, near], rigid[:, far]
        parts = zip((1.5 + 0.5 * both, both, 0.5 + 0.5 * both), (turn[near], turn[far], chord), strict=True)
        responses.append(sum(sparse.diags(own * factor) @ part for factor, part in parts))
        fixed[:, near] = rigid[:, near] * (terms.C[:, near] - ~both * terms.C[:, far] / 2)
    sums = [(each + chord).T for each in turn]
    matrix = sparse.csr_matrix(sums[0] @ responses[0] + sums[1] @ responses[1])
    work = motions.T @ model.forces_at_nodes(loading).T.ravel()
    right = -np.concatenate([loading.nodal[0, joints, 2], work]) - sums[0] @ fixed[:, 0] - sums[1] @ fixed[:, 1]
    solution = np.atleast_1d(spsolve(matrix.tocsc(), right)) if len(right) else right
    moments = np.column_stack([each @ solution for each in responses]) + fixed
    phi, result = np.column_stack([each @ solution for each in turn]), with_end_moments(exact, moments * [1, -1] / KNM)
    return SlopeDeflection(k, terms, joints, movements, matrix, right, solution, phi, chord @ solution, moments, result)
