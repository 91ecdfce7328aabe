"""An independent frame solver, in N and mm: the dense 6 × 6 element of any textbook. Nothing here uses RC Studio.

A hinge is an extra rotation, and each member is cut into elements so that points along it can be compared too.
"""

import numpy as np

PIECES = 4
HELD = {"fixed": (0, 1, 2), "pin": (0, 1), "roller": (1,)}
_GAUSS = np.polynomial.legendre.leggauss(5)


def _element(EA, EI, L):
    k = np.zeros((6, 6))
    k[np.ix_([0, 3], [0, 3])] = EA / L * np.array([[1, -1], [-1, 1]])
    bending = [
        [12, 6 * L, -12, 6 * L],
        [6 * L, 4 * L * L, -6 * L, 2 * L * L],
        [-12, -6 * L, 12, -6 * L],
        [6 * L, 2 * L * L, -6 * L, 4 * L * L],
    ]
    k[np.ix_([1, 2, 4, 5], [1, 2, 4, 5])] = EI / L**3 * np.array(bending)
    return k


def _consistent(along, across, x, L):
    s = x / L
    shapes = [1 - s, 1 - 3 * s**2 + 2 * s**3, x * (1 - s) ** 2, s, 3 * s**2 - 2 * s**3, x * s * (s - 1)]
    return np.array(shapes) * [along, across, across, along, across, across]


def axis_of(frame, name):
    member = frame["members"][name]
    span = np.subtract(frame["nodes"][member["to"]], frame["nodes"][member["from"]])
    return np.hypot(*span), *span / np.hypot(*span)


def forces_between(frame, loads, name, low, high):
    """The loads on a stretch of a member, as point forces (position, along, to the left)."""
    length, cos, sin = axis_of(frame, name)
    for load in loads:
        if load.get("member") != name or load["type"] == "temperature":
            continue
        x, y = {"down": (0, -1), "right": (1, 0), "normal": (sin, -cos)}[load.get("direction", "down")]
        unit = np.array([x * cos + y * sin, y * cos - x * sin])
        if load["type"] == "point":
            if low <= load["at"] < high:
                yield load["at"], *unit * load["P"] * 1e3
            continue
        reach = load.get("start", 0), load.get("end", length)
        first, last = max(reach[0], low), min(reach[1], high)
        if first < last:
            for place, weight in zip(*_GAUSS, strict=True):
                at = first + (last - first) * (1 + place) / 2
                yield at, *unit * np.interp(at, reach, np.broadcast_to(load["w"], 2)) * weight * (last - first) / 2


def solve(frame, loads, stiffness, expansion=1e-5):
    """Displacements and reactions by node; and by member, (N, Q, M) and (ux, uy) at each of its quarter points."""
    numbers = {}

    def freedoms(*keys):
        return [numbers.setdefault(key, len(numbers)) for key in keys]

    at_node = {node: freedoms((node, 0), (node, 1), (node, 2)) for node in frame["nodes"]}
    elements = {name: [] for name in frame["members"]}
    for name, member in frame["members"].items():
        length, cos, sin = axis_of(frame, name)
        EA, EI = stiffness[member["section"]]
        first, last = (
            at_node[member[end]][:2] + freedoms((name, end)) if end in member["hinges"] else at_node[member[end]]
            for end in ("from", "to")
        )
        cuts = [first, *(freedoms(*((name, cut, axis) for axis in range(3))) for cut in range(1, PIECES)), last]
        turn = np.kron(np.eye(2), [[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])
        heat = sum(load["dT"] for load in loads if load["type"] == "temperature" and load["member"] == name)
        L = length / PIECES
        for piece in range(PIECES):
            f = EA * expansion * heat * np.array([-1.0, 0, 0, 1, 0, 0])
            for at, along, across in forces_between(frame, loads, name, piece * L, (piece + 1) * L):
                f += _consistent(along, across, at - piece * L, L)
            elements[name].append((cuts[piece] + cuts[piece + 1], _element(EA, EI, L), turn, f))

    K, F, u = np.zeros((len(numbers),) * 2), np.zeros(len(numbers)), np.zeros(len(numbers))
    for slots, k, turn, f in (each for pieces in elements.values() for each in pieces):
        K[np.ix_(slots, slots)] += turn.T @ k @ turn
        F[slots] += turn.T @ f
    for load in loads:
        if load["type"] == "nodal":
            F[at_node[load["node"]]] += load.get("Fx", 0) * 1e3, load.get("Fy", 0) * 1e3, load.get("Mz", 0) * 1e6
        elif load["type"] == "settlement":
            u[at_node[load["node"]][:2]] += load.get("dx", 0), load.get("dy", 0)
    free = K.diagonal() > 0
    for node, support in frame["supports"].items():
        free[[at_node[node][axis] for axis in HELD[support]]] = False
    scale = K.diagonal()[free] ** -0.5
    u[free] = scale * np.linalg.solve(K[np.ix_(free, free)] * np.outer(scale, scale), (F - K @ u)[free] * scale)

    standard = np.array([1e3, 1e3, 1e6])
    forces, shape = {}, {}
    for name, pieces in elements.items():
        ends = [k @ turn @ u[slots] - f for slots, k, turn, f in pieces]
        forces[name] = np.array([*(end[:3] * [1, 1, -1] for end in ends), ends[-1][3:] * [-1, -1, 1]]) / standard
        shape[name] = np.array([*(u[piece[0][:2]] for piece in pieces), u[pieces[-1][0][3:5]]])
    return {
        "displacements": np.array([u[slots] for slots in at_node.values()]),
        "reactions": np.array([(K @ u - F)[slots] / standard for slots in at_node.values()]),
        "forces": forces,
        "shape": shape,
    }


def moving_nodes(frame):
    """The nodes that some strain-free motion moves, from the rank of the equilibrium matrix."""
    names = list(frame["nodes"])
    rows = []
    for name, member in frame["members"].items():
        length, cos, sin = axis_of(frame, name)
        first, second = names.index(member["from"]), names.index(member["to"])
        stretch, chord = np.zeros((2, len(names), 3))
        stretch[first, :2], stretch[second, :2] = (-cos, -sin), (cos, sin)
        chord[first, :2], chord[second, :2] = (sin, -cos), (-sin, cos)
        rows.append(stretch.ravel())
        for end, node in (("from", first), ("to", second)):
            if end not in member["hinges"]:
                rows.append(chord.ravel() - length / 1000 * np.eye(3 * len(names))[3 * node + 2])
    for node, support in frame["supports"].items():
        rows += [np.eye(3 * len(names))[3 * names.index(node) + axis] for axis in HELD[support]]
    _, sizes, motions = np.linalg.svd(np.array(rows))
    free = motions[(sizes > 1e-9).sum() :].reshape(-1, len(names), 3)
    return tuple(name for index, name in enumerate(names) if np.abs(free[:, index, :2]).max(initial=0) > 1e-8)


def random_frame(random, hinge_chance):
    """Nodes on a coarse grid, so that collinear hinges and parallel links turn up often. It may be unstable."""
    count = int(random.integers(3, 8))
    places = random.choice(20, count, replace=False).tolist()
    nodes = {f"n{index}": [2000 * (place % 5), 1500 * (place // 5)] for index, place in enumerate(places)}
    pairs = {(int(random.integers(index)), index) for index in range(1, count)}
    pairs |= {tuple(sorted(random.choice(count, 2, replace=False).tolist())) for _ in range(random.integers(5))}
    members = {}
    for pair in sorted(pairs):
        first, second = random.permutation(pair)
        members[f"m{len(members)}"] = {
            "from": f"n{first}",
            "to": f"n{second}",
            "section": str(random.choice(["S", "R"])),
            "hinges": [end for end in ("from", "to") if random.random() < hinge_chance],
        }
    supports = {f"n{index}": str(random.choice(list(HELD))) for index in random.choice(count, random.integers(1, 4))}
    return {"nodes": nodes, "supports": supports, "members": members}


def random_loads(random, frame):
    def size():
        return float(random.uniform(-30, 30))

    loads = []
    for name, member in frame["members"].items():
        start, end, at = (random.uniform([0.05, 0.55, 0.05], [0.45, 0.95, 0.95]) * axis_of(frame, name)[0]).tolist()
        aimed = [{"member": name, "direction": str(each)} for each in random.choice(["down", "right", "normal"], 3)]
        choices = [
            aimed[0] | {"type": "distributed", "w": [size(), size()]},
            aimed[1] | {"type": "distributed", "w": [size(), size()], "start": start, "end": end},
            aimed[2] | {"type": "point", "P": size(), "at": at},
            {"type": "temperature", "member": name, "dT": size()},
            {"type": "nodal", "node": member["to"], "Fx": size(), "Fy": size()}
            | ({} if "to" in member["hinges"] else {"Mz": size()}),
        ]
        loads += [load for load in choices if random.random() < 0.5]
    for node, support in frame["supports"].items():
        if random.random() < 0.4:
            dx = 0 if support == "roller" else size() / 20
            loads.append({"type": "settlement", "node": node, "dx": dx, "dy": size() / 20})
    return loads
