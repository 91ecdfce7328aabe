"""What the shear methods of both bases share: the spacings to plot, and the one to propose."""

import math
from dataclasses import replace

import numpy as np

from rcstudio.calc.methods.study import Proposal, Study, Subject
from rcstudio.calc.section_model import SectionModel
from rcstudio.errors import ProjectError
from rcstudio.mechanics.arrays import Floats
from rcstudio.messages import Message
from rcstudio.project.model import Stirrups
from rcstudio.units import LENGTH, Amount

_STEP, _CLOSEST = 25.0, 50.0


def spacings(model: SectionModel) -> tuple[Stirrups, Floats]:
    if not (stirrups := model.section.stirrups):
        raise ProjectError(Message("Enter the stirrups."))
    return stirrups, np.linspace(min(_CLOSEST, stirrups.spacing), max(300.0, 1.2 * stirrups.spacing), 51)


def propose_spacing(made: Study, subject: Subject, widest: float) -> None:
    section, spacing = subject.section.section, math.floor(round(widest / _STEP, 9)) * _STEP
    assert section.stirrups
    if spacing < max(_CLOSEST, 2 * section.stirrups.bar.size):
        made.conclude(Message("The stirrups would be too close. Use more legs or a thicker bar."))
        return
    made.working.state(Message("Spacing, rounded down to a multiple of 25 mm"), "s", spacing, LENGTH)
    # Only closer: another action may need what is there now.
    if spacing < section.stirrups.spacing:
        changed = replace(section, stirrups=replace(section.stirrups, spacing=spacing))
        made.proposals.append(Proposal(Message("Apply spacing {s}", s=Amount(spacing, LENGTH)), lambda: changed))
