"""Projects from the plain data of a file, so that every test also goes through the reader."""

import json

import numpy as np

from rcstudio.calc.results import Results, calculate
from rcstudio.project.files import parse

KGF_CM2 = 0.0980665  # N/mm²

BEAM = {
    "shape": {"type": "rectangle", "b": 400, "D": 700},
    "Fc": 24,
    "steel": "SD345",
    "layers": [{"depth": 60, "bars": "2-D25"}, {"depth": 640, "bars": "4-D25"}],
    "stirrups": "2-D10@150",
}

# The section of the closed-form frames, and its stiffnesses in kN and m.
BAR = {"shape": {"type": "rectangle", "b": 300, "D": 600}, "Ec": 25000}
EA = 25e6 * 0.3 * 0.6
EI = 25e6 * 0.3 * 0.6**3 / 12


def project_of(**keys):
    return parse(json.dumps({"format": 1, **keys}))


def section_result(section, basis="aij"):
    return Results(project_of(basis=basis, sections={"S": section})).sections["S"]


def loaded(section, basis="aij", **action):
    return section_result(section | {"actions": {"A": action}}, basis).actions["A"]


def frame_data(nodes, supports, members, loads=(), **case):
    """Nodes are single letters, placed in metres. Member "AB" runs from A to B; in "aB" the end at A is hinged."""
    return {
        "nodes": {name: [1000 * x, 1000 * y] for name, (x, y) in nodes.items()},
        "supports": supports,
        "members": {
            name.upper(): {
                "from": name[0].upper(),
                "to": name[1].upper(),
                "section": "S",
                "hinges": [end for end, letter in zip(("from", "to"), name, strict=True) if letter.islower()],
            }
            for name in members.split()
        },
        "cases": {"L": {"loads": list(loads), **case}},
    }


def frame_project(frame, basis="aij"):
    return project_of(basis=basis, sections={"S": BAR}, frames={"F": frame})


def solved(frame, basis="aij"):
    """Case "L", as `calc --json` gives it."""
    return calculate(frame_project(frame, basis)).to_dict()["frames"]["F"]["cases"]["L"]


def nodal(node, **forces):
    return {"type": "nodal", "node": node, **forces}


def distributed(member, w, **keys):
    return {"type": "distributed", "member": member, "w": w, **keys}


def point(member, P, at, **keys):
    return {"type": "point", "member": member, "P": P, "at": at, **keys}


def assert_close(found, wanted, share=1e-7, floor=1e-7):
    """Equal to within a share of the largest wanted value."""
    np.testing.assert_allclose(found, wanted, rtol=0, atol=share * np.abs(wanted).max(initial=0) + floor)


def full_project():
    """Every kind of thing that a file can hold."""
    box = {
        "type": "polygon",
        "points": [[0, 0], [800, 0], [800, 900], [0, 900]],
        "holes": [[[200, 200], [600, 200], [600, 700], [200, 700]]],
    }
    sections = {
        "S": BAR,
        "大梁": BEAM | {"actions": {"長期": {"M": 150, "Q": 90}, "E": {"N": -20.5, "M": -120, "term": "short"}}},
        "T": BEAM | {"shape": {"type": "tee", "b": 400, "D": 700, "B": 1200, "t": 150}, "stirrup_steel": "SD390"},
        "pile": {
            "shape": {"type": "circle", "D": 600},
            "role": "column",
            "Fc": 30,
            "n": 12.5,
            "cover": 70,
            "layers": [{"depth": 100, "bars": "2-φ22+1-D19"}, {"depth": 500, "area": 1246.8}],
            "allowable": {"concrete": 9, "steel": 160},
            "displaced_concrete": False,
            "actions": {"A": {"N": 900, "M": 40, "term": "earthquake"}},
        },
        "box": {"shape": box, "Fc": 21},
    }
    loads = [
        distributed("BC", 20),
        distributed("BC", [4, 16], start=1000, end=5000),
        distributed("AB", 3, direction="normal"),
        point("BC", 35, 2000),
        point("DC", 12, 1500, direction="right"),
        nodal("B", Fx=15, Fy=-8, Mz=6),
        {"type": "temperature", "member": "BC", "dT": 15},
        {"type": "settlement", "node": "D", "dx": 1, "dy": -2},
    ]
    nodes = {"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)}
    frame = frame_data(nodes, {"A": "fixed", "D": "pin"}, "AB BC dC", loads, kind="dead", self_weight=True)
    frame["members"]["BC"] |= {"section": "大梁", "yield_moment": 300}
    frame["cases"]["W"] = {"kind": "wind", "loads": [nodal("B", Fx=25)]}
    frame["seismic"] = {"Z": 0.9, "soil": 3, "C0": 0.3, "weights": [400]}
    frame["pushover"] = {"gravity": "L", "lateral": "W"}
    portal = {"span": 5000, "height": 4000, "load": 10, "cover": 40, "allowable": {"concrete": 4}}
    return project_of(title="試験の架構", sections=sections, frames={"F": frame}, portals={"P": portal})
