"""Frames of beams and columns, placed in metres, as the plain data of a file."""

from itertools import accumulate

from rcstudio.calc.frame import FrameResult
from rcstudio.calc.frame_methods.registry import frame_study
from rcstudio.calc.working import Obstacle
from rcstudio.project.item import Item
from tests.core.build import project_of

# Concrete weighs 24 kN/m³, so G is 6.72 kN/m and C is 8.64 kN/m.
SECTIONS = {
    "G": {"shape": {"type": "rectangle", "b": 400, "D": 700}, "Ec": 25000},
    "C": {"shape": {"type": "rectangle", "b": 600, "D": 600}, "Ec": 25000},
}
I_BEAM, I_COLUMN = 0.4 * 0.7**3 / 12, 0.6**4 / 12
E = 25e6
FLAGS = ("slab_width", "axial", "shear", "rigid_zones", "rigid_floors", "springs")


def building(spans, storeys, foot="fixed", **keys):
    """Node "B2" is on line B at floor 2, and "B0" on the ground. Members are named by their ends, as "A1-B1"."""
    xs, ys = list(accumulate(spans, initial=0)), list(accumulate(storeys, initial=0))
    lines = "ABCDEFGH"[: len(xs)]
    frame = {"nodes": {}, "members": {}, "supports": {f"{line}0": foot for line in lines}, **keys}
    for floor, y in enumerate(ys):
        for index, (line, x) in enumerate(zip(lines, xs, strict=True)):
            add_node(frame, f"{line}{floor}", x, y)
            if floor:
                add_member(frame, f"{line}{floor - 1}-{line}{floor}", "C")
            if floor and index:
                add_member(frame, f"{lines[index - 1]}{floor}-{line}{floor}")
    return frame


def add_node(frame, name, x, y):
    frame["nodes"][name] = [1000 * x, 1000 * y]


def add_member(frame, name, section="G"):
    frame["members"][name] = dict(zip(("from", "to"), name.split("-"), strict=True), section=section, hinges=[])


def remove_node(frame, node):
    del frame["nodes"][node]
    frame["members"] = {name: each for name, each in frame["members"].items() if node not in name.split("-")}


def reverse(frame, name):
    member = frame["members"][name]
    member["from"], member["to"] = member["to"], member["from"]


def split(frame, name, node, share):
    member = frame["members"].pop(name)
    first, last = (frame["nodes"][member[end]] for end in ("from", "to"))
    frame["nodes"][node] = [a + (b - a) * share for a, b in zip(first, last, strict=True)]
    add_member(frame, f"{member['from']}-{node}", member["section"])
    add_member(frame, f"{node}-{member['to']}", member["section"])


def pitch(frame, beam, rise):
    """Two rafters, which meet at "R", in place of a beam."""
    split(frame, beam, "R", 0.5)
    frame["nodes"]["R"][1] += 1000 * rise
    return frame


def random_building(random):
    """Stable and square, with setbacks, cantilevers, foundation beams, and split and reversed members."""
    bays, floors = int(random.integers(1, 4)), int(random.integers(1, 4))
    frame = building(random.uniform(3, 9, bays).tolist(), random.uniform(3, 5, floors).tolist())
    frame["supports"] = {node: str(random.choice(["fixed", "pin"])) for node in frame["supports"]}
    if bays > 1 and floors > 1 and random.random() < 0.5:
        remove_node(frame, f"{'ABCD'[bays]}{floors}")
    if random.random() < 0.5:
        for left, right in zip("ABC"[:bays], "BCD", strict=False):
            add_member(frame, f"{left}0-{right}0")
    for name in list(frame["members"]):
        if random.random() < 0.2:
            split(frame, name, f"s{len(frame['nodes'])}", random.uniform(0.3, 0.7))
    for floor in range(1, floors + 1):
        if random.random() < 0.4:
            frame["nodes"][f"t{floor}"] = [-random.uniform(1000, 2500), frame["nodes"][f"A{floor}"][1]]
            add_member(frame, f"t{floor}-A{floor}")
    for name in frame["members"]:
        if random.random() < 0.4:
            reverse(frame, name)
    return frame


def random_floor(random):
    return {
        "slab": random.uniform(100, 250),
        "finishes": [{"load": random.uniform(0, 2)}],
        "live": random.uniform(0, 4, 3).tolist(),
        "bays": [random.uniform(1000, 9000), float(random.choice([0, 2000, 7000]))],
        "secondary": int(random.integers(4)),
        **{key: float(random.choice([0, 2.5])) for key in ("wall", "end_wall", "parapet")},
    }


def project_with(frame, basis="aij", **sections):
    return project_of(basis=basis, sections=SECTIONS | sections, frames={"F": frame})


def result_of(frame, basis="aij", **sections):
    return FrameResult("F", project_with(frame, basis, **sections))


def total(result, case, axis=1):
    """The sum of the reactions, in kN."""
    return result.under(case).reactions[:, axis].sum()


def reaction(result, case, node):
    return result.under(case).reactions[result.model.node_index[node]]


def moved(result, case, node):
    return result.under(case).displacements[result.model.node_index[node]]


def ends(result, case, member):
    """(N Q M, from to)."""
    return result.under(case).end_forces[result.model.member_index[member]]


def study(result, method, case="", **chosen):
    return frame_study(result, Item("frame", "F", case=case, **chosen), method)


def obstacles(made):
    return " ".join(str(each.cause) for each in made.working.entries if isinstance(each, Obstacle))


def notices(result):
    return " ".join(str(each.message) for each in result.notices)
