"""The collapse load by the static theorem: the largest factor for which some equilibrium stays within yield."""

import numpy as np
from scipy.optimize import linprog

_HELD = {"fixed": 3, "pin": 2}


def collapse_factor(frame, held, scaled):
    """Of a frame's plain data, in kN and m. None if the held case alone collapses it, and inf if nothing does.

    Each member's unknowns are its tension and its sagging moments at the two ends.
    """
    nodes = {name: 3 * index for index, name in enumerate(frame["nodes"])}
    count = 3 * len(frame["members"])
    # Rows are functions of the unknowns, then of the scaled case's factor, and then of the held one's.
    balance, moments, limits, bounds = np.zeros((3 * len(nodes), count + 2)), [], [], []
    cases = {count: frame["cases"][scaled]["loads"], count + 1: frame["cases"][held]["loads"]}
    for column, loads in cases.items():
        for load in (each for each in loads if each["type"] == "nodal"):
            balance[nodes[load["node"]] + np.arange(3), column] += [load.get(key, 0) for key in ("Fx", "Fy", "Mz")]
    for index, (name, member) in enumerate(frame["members"].items()):
        start, end = (np.array(frame["nodes"][member[key]]) / 1000 for key in ("from", "to"))
        first, last, at = nodes[member["from"]], nodes[member["to"]], 3 * index
        length = np.hypot(*(end - start))
        along = (end - start) / length
        right = np.array([along[1], -along[0]])
        for node, sign in ((first, 1), (last, -1)):
            balance[node : node + 2, at : at + 3] += sign * np.column_stack([along, -right / length, right / length])
        balance[first + 2, at + 1] += 1
        balance[last + 2, at + 2] -= 1
        own = [(column, load) for column, loads in cases.items() for load in loads if load.get("member") == name]
        x = np.linspace(0, length, 241 if any(load["type"] == "distributed" for _, load in own) else 2)
        x = np.append(x, [load["at"] / 1000 for _, load in own if load["type"] == "point"])
        rows = np.zeros((len(x), count + 2))
        rows[:, at + 1], rows[:, at + 2] = 1 - x / length, x / length
        for column, load in own:
            way = np.array([1, 0] if load.get("direction") == "right" else [0, -1])
            if load["type"] == "point":
                total, share = load["P"], load["at"] / 1000 / length
                simple = total * np.minimum(x * (1 - share), (length - x) * share)
            else:
                total, share, simple = load["w"] * length, 0.5, load["w"] * x * (length - x) / 2
            rows[:, column] += (way @ right) * simple
            balance[first : first + 2, column] += way * total * (1 - share)
            balance[last : last + 2, column] += way * total * share
        moments.append(rows)
        limits += [member["yield_moment"]] * len(x)
        bounds += [(None, None), *((0, 0) if key in member["hinges"] else (None, None) for key in ("from", "to"))]
    fixed = [nodes[name] + each for name, kind in frame["supports"].items() for each in range(_HELD[kind])]
    balance, rows = np.delete(balance, fixed, axis=0), np.vstack(moments)

    def solved(most):
        cost, inequalities = -np.eye(count + 2)[count], (np.vstack([rows, -rows]), limits * 2)
        return linprog(cost, *inequalities, balance, np.zeros(len(balance)), [*bounds, (0, most), (1, 1)])

    if not solved(0).success:
        return None
    found = solved(None)
    return -found.fun if found.success else np.inf
