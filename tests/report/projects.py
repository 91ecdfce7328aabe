"""The keys of small project files."""

from rcstudio.paths import EXAMPLES
from tests.core.build import BEAM

SCHOOL = EXAMPLES / "school.rcstudio"
NAMES = {"section": "#set $x$ <b>*梁*", "frame": "[F]/%%d^", "member": "=1+1", "case": "@G_1\\", "node": "a\x07b"}


def beam(**action):
    return {"sections": {"G1": BEAM | {"actions": {"A": action}}}}


def portal(w=20, section=BEAM, supports=("fixed", "fixed"), names=None, **frame):
    names = {"section": "S", "frame": "F", "member": "b", "case": "DL", "node": "B"} | (names or {})
    mark, member, node = names["section"], names["member"], names["node"]
    ends = {"c1": ("A", node), member: (node, "C"), "c2": ("D", "C")}
    frame |= {
        "nodes": {"A": [0, 0], node: [0, 4000], "C": [6000, 4000], "D": [6000, 0]},
        "supports": dict(zip("AD", supports, strict=True)),
        "members": {name: {"from": start, "to": end, "section": mark} for name, (start, end) in ends.items()},
        "cases": {names["case"]: {"kind": "dead", "loads": [{"type": "distributed", "member": member, "w": w}]}},
    }
    return {"sections": {mark: section}, "frames": {names["frame"]: frame}}


def passing():
    """Nothing in it can be checked, so nothing fails."""
    return portal(section={"shape": BEAM["shape"], "Fc": 24})


def unstable():
    return portal(supports=("roller", "roller"))
