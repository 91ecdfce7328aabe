"""How the members are modelled, and the sizes that the text would first assume."""

from rcstudio.calc.frame_methods.study import FrameStudy, FrameSubject
from rcstudio.calc.frame_model import FrameModel
from rcstudio.calc.rigidity import with_slab
from rcstudio.calc.words import SWITCHES
from rcstudio.calc.working import Grid, Working
from rcstudio.messages import Message, listed
from rcstudio.project.building import Modelling
from rcstudio.project.building_edits import first_sizes
from rcstudio.project.shapes import profile_of
from rcstudio.rules.aij import concrete, floors
from rcstudio.units import AREA, INERTIA, LENGTH, STRESS

_COLUMNS = (
    (Message("Member"), None),
    (Message("Section"), None),
    (Message("Length"), LENGTH),
    ("Ec", STRESS),
    ("A", AREA),
    ("I", INERTIA),
    (Message("Rigid at start"), LENGTH),
    (Message("Rigid at end"), LENGTH),
)


def changed_switches(modelling: Modelling) -> list[str]:
    return [
        str(title if getattr(modelling, key) else Message("{switch}: off", switch=title))
        for key, title in SWITCHES.items()
        if getattr(modelling, key) != getattr(Modelling(), key)
    ]


def study(subject: FrameSubject) -> FrameStudy:
    made = FrameStudy()
    working = made.working
    with working.part(Message("Modelling")):
        model = subject.model
        working.say(Message("Members have the stiffness of their gross concrete, along their centre lines."))
        if changed := changed_switches(model.frame.modelling):
            made.conclude(Message("Modelling: {switches}", switches=listed(changed)))
        if subject.member:
            _member(model, subject.member, working)
        made.table = _table(model)
    if subject.result.model and any(subject.model.levels.spans[1:]):
        with working.part(Message("First sizes, from the top down")):
            first_sizes(subject.model.levels, working.use)
    return made


def _table(model: FrameModel) -> Grid:
    rigidity, members = model.rigidity, model.frame.members
    zones = [(None, None)] * len(members) if rigidity.zones is None else rigidity.zones.tolist()
    values = (each.tolist() for each in (model.skeleton.lengths, model.Ec, model.EA / model.Ec, rigidity.EI / model.Ec))
    rows = [
        (name, members[name].section, *numbers, *ends)
        for name, ends, *numbers in zip(members, zones, *values, strict=True)
    ]
    return Grid(_COLUMNS, rows, list(members))


def _member(model: FrameModel, name: str, working: Working) -> None:
    own, index, modelling, levels = model.of(name), model.member_index[name], model.frame.modelling, model.levels
    working.say(Message("Member {name}", name=name))
    for floor, spans in zip(levels.floors, levels.spans[1:], strict=False) if modelling.slab_width else ():
        for span in spans:
            if any(piece.member == name for piece in span.pieces):
                with_slab(own.shape, span.length, floor, working)
    working.state(Message("Second moment of the concrete"), "I_0", float(model.inertia[index]), INERTIA)
    if (inertia := float(model.rigidity.EI[index]) / own.Ec) > model.inertia[index] * (1 + 1e-9):
        working.state(Message("With the slab's cooperating width"), "I", inertia, INERTIA)
    if modelling.shear:
        working.use(concrete.shear_modulus, own.Ec, concrete.POISSON)
        working.state(Message("Shear area: A/1.2 for a rectangle"), "A_s", profile_of(own.shape).shear_area, AREA)
    for face, hinged in (
        zip(model.faces[index].tolist(), model.skeleton.hinged[index], strict=True) if modelling.rigid_zones else ()
    ):
        if not hinged:
            working.use(floors.rigid_zone, face, own.shape.D)
