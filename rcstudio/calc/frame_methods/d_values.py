"""The D-value method as a calculation sheet."""

from rcstudio.calc.frame_methods.comparison import compare, preparation
from rcstudio.calc.frame_methods.study import FrameStudy, FrameSubject
from rcstudio.calc.hand.d_values import DValues
from rcstudio.calc.working import Grid
from rcstudio.messages import Message
from rcstudio.units import FORCE, MOMENT, NUMBER, Figure

_COLUMNS = (
    (Message("Column"), None),
    (Message("Storey"), None),
    *((title, NUMBER) for title in ("kc", Message("Mean k"), "a", "D")),
    ("Q", FORCE),
    *((title, NUMBER) for title in ("y₀", "y₁", "y₂", "y₃", "y")),
    (Message("M foot"), MOMENT),
    (Message("M head"), MOMENT),
    ("N", FORCE),
)
_BEAMS = (
    (Message("Beam"), None),
    ("k", NUMBER),
    (Message("M left"), MOMENT),
    (Message("M right"), MOMENT),
    ("Q", FORCE),
)


def study(subject: FrameSubject) -> FrameStudy:
    made, found = FrameStudy(), None
    working = made.working
    with working.part(Message("Preparation")):
        found = DValues(subject.model, subject.solved())
        preparation(subject.model, None, subject.member, working)
    if found is None:
        return made
    column = subject.member if subject.member in found.columns else next(iter(found.columns))
    with working.part(Message("Column {name}", name=column)):
        assert column
        found.column_stiffness(column, working)
        found.column_forces(column, working)
        found.show_axial(column, working)
    with working.part(Message("All columns")):
        made.tabulate(_columns(found))
        if subject.model.levels.spans[0]:
            working.say(Message("The standard heights assume fixed feet, which foundation beams only approach."))
    beam = subject.member if subject.member in found.beams else list(found.beams)[-1]
    with working.part(Message("Beam {name}", name=beam)):
        assert beam
        found.beam(beam, working)
        rows = [(name, found.k[name], each.left, each.right, each.Q) for name, each in found.beam_forces.items()]
        working.add(Grid(_BEAMS, rows, list(found.beams)))
    with working.part(Message("Beside the exact answer")):
        compare(made, subject, found.result)
    made.sheet = _sheet(found)
    return made


def _columns(found: DValues) -> Grid:
    names = sorted(found.columns, key=lambda name: -found.columns[name][0])
    rows = []
    for name in names:
        own, forces = found.stiffness[name], found.forces[name]
        stiffness = found.k[name], own.mean, own.a, own.D
        rows.append(
            (
                name,
                str(found.columns[name][0]),
                *stiffness,
                forces.Q,
                *forces.heights,
                forces.y,
                forces.foot,
                forces.head,
                found.axial[name],
            )
        )
    return Grid(_COLUMNS, rows, names)


def _sheet(found: DValues) -> dict[str, list[Message]]:
    """The lines that matter most come first, since a small drawing has room for few."""
    sheet = {
        name: [Message("k {k}  Q {Q}", k=f"{found.k[name]:.2f}", Q=Figure(each.Q, FORCE))]
        for name, each in found.beam_forces.items()
    }
    for name, forces in found.forces.items():
        own = found.stiffness[name]
        sheet[name] = [
            Message("D {D}  Q {Q}", D=f"{own.D:.2f}", Q=Figure(forces.Q, FORCE)),
            Message("y {y}  N {N}", y=f"{forces.y:.2f}", N=Figure(found.axial[name], FORCE)),
            Message("k̄ {k}  a {a}", k=f"{own.mean:.2f}", a=f"{own.a:.2f}"),
        ]
    return sheet
