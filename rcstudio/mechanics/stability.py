"""Whether a frame can move without straining.

Only geometry is used, so neither the loads nor a slender or finely divided member can sway the answer.
Rigidly joined members are merged into bodies; hinges, pin-ended bars and supports then constrain those.
"""

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components
from scipy.sparse.linalg import splu

from rcstudio.mechanics.arrays import Floats, Indices
from rcstudio.mechanics.structure import Skeleton
from rcstudio.records import record

# A motion of size 1 that breaks the constraints by less than this is free.
_FREE = 1e-9


def node_graph(count: int, ends: Indices) -> sparse.csr_matrix:
    """Symmetric adjacency of the nodes."""
    rows, columns = ends.ravel(), ends[:, ::-1].ravel()
    starts = np.zeros(count + 1, dtype=np.int32)
    np.cumsum(np.bincount(rows, minlength=count), out=starts[1:])
    neighbours = columns[rows.argsort(kind="stable")].astype(np.int32)
    return sparse.csr_matrix((np.ones(len(rows)), neighbours, starts), shape=(count, count))


@record
class _Bodies:
    """Each body has three unknowns: two translations, and its rotation times its size."""

    centres: Floats
    sizes: Floats

    def motion(self, body: Indices, point: Floats, direction: Floats) -> sparse.csr_matrix:
        """A row for each point: how far it goes along `direction` when it moves with `body`."""
        arm = (point - self.centres[body]) / self.sizes[body, None]
        direction = np.broadcast_to(direction, arm.shape)
        turning = arm[:, 0] * direction[:, 1] - arm[:, 1] * direction[:, 0]
        return self._rows(body, np.column_stack([direction, turning]))

    def rotation(self, body: Indices) -> sparse.csr_matrix:
        return self._rows(body, np.tile([0.0, 0.0, 1.0], (len(body), 1)))

    def _rows(self, body: Indices, values: Floats) -> sparse.csr_matrix:
        columns = (3 * body[:, None] + np.arange(3)).ravel()
        starts = 3 * np.arange(len(body) + 1)
        return sparse.csr_matrix((values.ravel(), columns, starts), shape=(len(body), 3 * len(self.sizes)))


def find_mechanism(skeleton: Skeleton) -> Floats | None:
    """A free motion of the nodes, (node, 2) with the largest equal to 1, or None if the frame is stable.

    The motion mixes all the mechanisms there are, so every node that can move does.
    """
    xy, ends, hinged, held = skeleton.xy, skeleton.ends, skeleton.hinged, skeleton.restrained
    count, body = connected_components(node_graph(len(xy), ends[~hinged.any(axis=1)]), directed=False)
    if len(np.unique(body[held.all(axis=1)])) == count:
        return None

    centres = np.column_stack([np.bincount(body, axis) for axis in xy.T]) / np.bincount(body)[:, None]
    sizes = np.ones(count)
    np.maximum.at(sizes, body, np.hypot(*(xy - centres[body]).T))
    np.maximum.at(sizes, body[ends[~hinged]], np.broadcast_to(skeleton.lengths[:, None], ends.shape)[~hinged])
    bodies = _Bodies(centres, sizes)

    propped = hinged.sum(axis=1) == 1
    pins, roots = ends[propped][hinged[propped]], ends[propped][~hinged[propped]]
    bars = hinged.all(axis=1)
    first, second, along = ends[bars, 0], ends[bars, 1], skeleton.directions[bars]
    rows = [
        bodies.rotation(body[held[:, 2] | ~skeleton.turns]),
        bodies.motion(body[first], xy[first], along) - bodies.motion(body[second], xy[second], along),
    ]
    for axis, direction in enumerate(np.eye(2)):
        rows.append(bodies.motion(body[held[:, axis]], xy[held[:, axis]], direction))
        rows.append(bodies.motion(body[pins], xy[pins], direction) - bodies.motion(body[roots], xy[pins], direction))

    free = _null_vector(sparse.vstack(rows))
    if free is None:
        return None
    motion = np.column_stack([bodies.motion(body, xy, direction) @ free for direction in np.eye(2)])
    return motion / np.hypot(*motion.T).max()


def _null_vector(constraints: sparse.csr_matrix) -> Floats | None:
    """Inverse iteration on CᵀC, through an augmented system that does not square C's condition number."""
    rows, unknowns = constraints.shape
    vector = np.random.default_rng(1).uniform(0.5, 1.5, unknowns)
    if rows:
        shift = _FREE / 100
        factors = splu(
            sparse.bmat(
                [[shift * sparse.identity(rows), constraints], [constraints.T, -shift * sparse.identity(unknowns)]],
                format="csc",
            )
        )
        for _ in range(4):
            vector = factors.solve(np.concatenate([np.zeros(rows), vector]))[rows:]
            vector /= np.linalg.norm(vector)
    return vector if np.linalg.norm(constraints @ vector) < _FREE else None
