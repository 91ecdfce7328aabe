"""The methods, in the order of their tabs."""

from collections.abc import Callable

from rcstudio.calc.action import result_under
from rcstudio.calc.methods import (
    column_1931,
    cracking,
    curvature,
    design,
    detailing,
    materials,
    shear,
    stresses,
    takami,
    ultimate,
)
from rcstudio.calc.methods.study import Study, Subject
from rcstudio.calc.section import SectionResult
from rcstudio.calc.working import Obstacle
from rcstudio.messages import Message
from rcstudio.project.model import Action, Basis, Section
from rcstudio.records import record


@record
class Method:
    title: Message
    about: Message
    run: Callable[[Subject], Study]


METHODS = {
    "stresses": Method(
        Message("Stresses"), Message("No-tension elastic stresses and the allowable moment"), stresses.study
    ),
    "cracking": Method(Message("Cracking"), Message("The uncracked section, cracking and first yield"), cracking.study),
    "ultimate": Method(Message("Ultimate"), Message("The stress block and the short formulas"), ultimate.study),
    "curvature": Method(Message("M–φ"), Message("Moment and curvature by fibres, up to crushing"), curvature.study),
    "shear": Method(Message("Shear"), Message("Allowable and ultimate shear, and the stirrups needed"), shear.study),
    "design": Method(Message("Design"), Message("The main bars needed"), design.study),
    "column": Method(Message("Safe load"), Message("Plain, tied, spiral and long columns of 1931"), column_1931.study),
    "takami": Method(Message("Takami"), Message("A thrust inside a singly reinforced rectangle"), takami.study),
    "detailing": Method(
        Message("Detailing"), Message("The rules that hold whatever the calculation says"), detailing.study
    ),
    "materials": Method(Message("Materials"), Message("Stresses, moduli, curves, laps and hooks"), materials.study),
}


def methods_for(section: Section, basis: Basis) -> list[str]:
    return [key for key in METHODS if key != "column" or (basis == "1931" and section.role == "column")]


def study_of(section: SectionResult, action: str, method: str, progress: float = 1.0) -> Study:
    """A section with no actions is studied under no load."""
    if isinstance(section.model, Message):
        study = Study(state=section.model)
        study.working.add(Obstacle(section.model))
        return study
    result = section.actions.get(action) or result_under(section.model, Action(), section.item)
    return METHODS[method].run(Subject(section, result, progress))
