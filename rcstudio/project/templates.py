"""New frames. Once made, a template is an ordinary frame."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate

from rcstudio.project.edits import with_section
from rcstudio.project.model import Case, DistributedLoad, Frame, Member, Project, Role, Support
from rcstudio.project.names import free_name
from rcstudio.project.section_edits import new_section

DEAD_CASE = "DL"


def section_for(project: Project, role: Role) -> tuple[Project, str]:
    """The project's first section of this role, which is added if there is none."""
    for name, section in project.sections.items():
        if section.role == role:
            return project, name
    name = free_name("G1" if role == "beam" else "C1", project.sections)
    return with_section(project, name, new_section(role, project.basis)), name


def blank_frame() -> Frame:
    return Frame(cases={DEAD_CASE: Case("dead", self_weight=True)})


def regular_frame(spans: Sequence[float], storeys: Sequence[float], beam: str, column: str, w: float = 0) -> Frame:
    """Fixed feet under columns; or, with no storeys, a continuous beam. `w` loads every beam."""
    xs, ys = list(accumulate(spans, initial=0.0)), list(accumulate(storeys, initial=0.0))

    def node(floor: int, line: int) -> str:
        return f"N{floor * len(xs) + line + 1}"

    nodes = {node(floor, line): (x, y) for floor, y in enumerate(ys) for line, x in enumerate(xs)}
    floors = range(1, len(ys))
    columns = [Member(node(floor - 1, line), node(floor, line), column) for floor in floors for line in range(len(xs))]
    beams = [
        Member(node(floor, bay), node(floor, bay + 1), beam) for floor in floors or [0] for bay in range(len(spans))
    ]
    members = {
        f"{stem}{number}": each
        for stem, group in (("c", columns), ("b", beams))
        for number, each in enumerate(group, 1)
    }
    supports: dict[str, Support] = {
        node(0, line): "fixed" if storeys else "roller" if line else "pin" for line in range(len(xs))
    }
    loads = tuple(DistributedLoad(f"b{number + 1}", (w, w)) for number in range(len(beams))) if w else ()
    cases = {DEAD_CASE: replace(blank_frame().cases[DEAD_CASE], loads=loads)}
    return Frame(nodes, supports, members, cases)
