"""Frames with bars, and reading their checks."""

from rcstudio.calc.results import Results
from rcstudio.calc.working import Step, Working
from rcstudio.project.item import Item
from tests.core.build import distributed, nodal, project_of
from tests.core.studies import layers, rectangle

# D25 is 506.7 mm² with a perimeter of 80 mm, and D10 is 71.33 mm².
MATERIALS = {"Fc": 24, "steel": "SD345"}
G = MATERIALS | {
    "shape": rectangle(400, 700),
    "layers": layers((62.5, "4-D25"), (637.5, "3-D25")),
    "stirrups": "2-D10@150",
    "side_bars": "2-D10",
}
C = MATERIALS | {
    "shape": rectangle(600, 600),
    "role": "column",
    "layers": layers((62.5, "3-D25"), (300, "2-D25"), (537.5, "3-D25")),
    "stirrups": "2-D10@100",
}
END = {"top": "5-D25", "cutoff": 2400}
CUT = G | {"layers": layers((62.5, "2-D25"), (637.5, "4-D25")), "from_end": END, "to_end": END}


def with_loads(frame, w=30, push=100):
    """Case D on every member of the mark G, and case E at every node of line A above the ground."""
    beams = [name for name, each in frame["members"].items() if each["section"] == "G"]
    floors = [name for name in frame["nodes"] if name[0] == "A" and name != "A0"]
    frame["cases"] = {"D": {"kind": "dead", "loads": [distributed(name, w) for name in beams]}}
    if push:
        frame["cases"]["E"] = {"kind": "seismic", "loads": [nodal(name, Fx=push) for name in floors]}
    return frame


def checked(frame, basis="aij", **sections):
    found = Results(project_of(basis=basis, sections={"G": G, "C": C} | sections, frames={"F": frame})).members["F"]
    found.push()
    return found


def lines_of(checks, name):
    """Of a member or a joint, by title."""
    [(_, lines)] = checks.lines_of(Item(nodes=(name,), members=(name,)))
    return {str(line.topic.title): line for line in lines}


def every_line(checks):
    frame = checks.result.frame
    found = checks.lines_of(Item(nodes=tuple(frame.nodes), members=tuple(frame.members)))
    return [(item, line) for item, lines in found for line in lines]


def worked(line):
    """The comparison, and the steps of each rule by the name of its function."""
    working, steps = Working(), {}
    compared = line.show(working)
    for entry in working.entries:
        if isinstance(entry, Step):
            steps.setdefault(entry.rule.path.rpartition(".")[2], []).append(entry)
    return compared, steps


def result(line, rule):
    return worked(line)[1][rule][-1].result
