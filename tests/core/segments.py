"""An independent solver for the modelling switches. Nothing here uses RC Studio.

Each member is a differential equation, stepped exactly by a matrix exponential. Its state at the start is unknown, and
is tied to its nodes by compatibility, so a rigid part is simply one of no flexibility.
"""

from itertools import pairwise

import numpy as np
from scipy.linalg import expm

from tests.core.textbook import HELD, axis_of

# The state, in m and kN to keep the exponential well scaled.
U, V, TURN, N, Q, M, ALONG, ACROSS, ALONG_RATE, ACROSS_RATE, ONE = range(11)


def _transfers(frame, loads, name, EA, EI, GA, zones):
    """From the state at the start to that at each quarter point. N is tension here, and V is to the left."""
    length, cos, sin = axis_of(frame, name)
    events = {at: np.zeros(11) for at in (*(length * np.arange(5) / 4), zones[0], length - zones[1])}
    strain = 0
    for load in (each for each in loads if each.get("member") == name):
        x, y = {"down": (0, -1), "right": (1, 0), "normal": (sin, -cos)}[load.get("direction", "down")]
        unit = np.array([x * cos + y * sin, y * cos - x * sin])
        if load["type"] == "temperature":
            strain += 1e-5 * load["dT"]
        elif load["type"] == "point":
            events.setdefault(load["at"], np.zeros(11))[[N, Q]] += unit * [-1, 1] * load["P"]
        else:
            reach, w = (load.get("start", 0), load.get("end", length)), np.broadcast_to(load["w"], 2)
            rate = 1000 * (w[1] - w[0]) / (reach[1] - reach[0])
            for at, value, sign in zip(reach, w, (1, -1), strict=True):
                events.setdefault(at, np.zeros(11))[ALONG:ONE] += sign * np.append(unit * value, unit * rate)
    transfer, found = np.eye(11), {0.0: np.eye(11)}
    for start, end in pairwise(sorted(events)):
        bends, A = zones[0] < (start + end) / 2 < length - zones[1], np.zeros((11, 11))
        A[U, N], A[U, ONE], A[V, TURN], A[V, Q], A[TURN, M] = 1e3 / EA, strain, 1, -1e3 * bends / GA, 1e9 * bends / EI
        A[N, ALONG], A[Q, ACROSS], A[M, Q], A[ALONG, ALONG_RATE], A[ACROSS, ACROSS_RATE] = -1, 1, 1, 1, 1
        transfer = expm(A * (end - start) / 1000) @ (transfer + np.outer(events[start], transfer[ONE]))
        found[end] = transfer
    return np.array([found[at][:6] for at in length * np.arange(5) / 4])


def solve(frame, loads, members):
    """As `textbook.solve`. `members` gives EA, EI, GA and the two rigid zones of each, in N and mm."""
    nodes = {name: 3 * index for index, name in enumerate(frame["nodes"])}
    size = 3 * len(nodes) + 6 * len(members)
    rows, states = np.zeros((size, size + 1)), {}  # each row is a sum that is zero; the last column is constant
    for index, (name, member) in enumerate(frame["members"].items()):
        own, (_, cos, sin) = 3 * len(nodes) + 6 * index, axis_of(frame, name)
        turn = np.array([[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])
        states[name] = state = np.zeros((5, 6, size + 1))
        state[..., [*range(own, own + 6), size]] = _transfers(frame, loads, name, *members[name])[..., [*range(6), ONE]]
        for end, at, row, sign in (("from", 0, own, 1), ("to", 4, own + 3, -1)):
            node = slice(nodes[member[end]], nodes[member[end]] + 3)
            rows[row : row + 3] = state[at, :3]
            rows[row : row + 3, node] -= turn
            if end in member.get("hinges", ()):
                rows[row + 2] = state[at, M]
            rows[node] += sign * turn.T @ (state[at, 3:] * [[1], [-1], [1]])
    settled = np.zeros(size)
    for load in (each for each in loads if "node" in each):
        at = nodes[load["node"]]
        rows[at : at + 3, size] += [load.get(key, 0) for key in ("Fx", "Fy", "Mz")]
        settled[at : at + 2] += [load.get(key, 0) / 1000 for key in ("dx", "dy")]
    unbalanced = rows[: 3 * len(nodes)].copy()
    for node, at in nodes.items():
        joined = [
            end in each.get("hinges", ())
            for each in frame["members"].values()
            for end in ("from", "to")
            if each[end] == node
        ]
        for axis, key in enumerate(("kx", "ky", "kr")):
            rows[at + axis, at + axis] -= frame.get("springs", {}).get(node, {}).get(key, 0)
            if axis in HELD.get(frame["supports"].get(node), ()) or (axis == 2 and all(joined)):
                rows[at + axis] = 0
                rows[at + axis, [at + axis, size]] = 1, -settled[at + axis]
    answer = np.append(np.linalg.solve(rows[:, :-1], -rows[:, -1]), 1)
    forces, shape = {}, {}
    for name, state in states.items():
        values, (_, cos, sin) = state @ answer, axis_of(frame, name)
        forces[name], shape[name] = values[:, 3:] * [-1, 1, 1], 1000 * values[:, :2] @ [[cos, sin], [-sin, cos]]
    return {
        "displacements": answer[: 3 * len(nodes)].reshape(-1, 3) * [1000, 1000, 1],
        "reactions": -(unbalanced @ answer).reshape(-1, 3),
        "forces": forces,
        "shape": shape,
    }
