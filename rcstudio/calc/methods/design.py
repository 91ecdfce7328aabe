"""The main bars needed: by the method that suits the section, and as a multiple of the bars that it has."""

import math
from functools import partial

import numpy as np

from rcstudio.calc.charts import Chart, Curve
from rcstudio.calc.methods import design_1931, design_beam, design_column
from rcstudio.calc.methods.arranging import beam_bars, ring_bars
from rcstudio.calc.methods.interaction import with_actions
from rcstudio.calc.methods.study import Proposal, Study, Subject
from rcstudio.calc.section_model import sign_of
from rcstudio.errors import ProjectError
from rcstudio.mechanics.sizing import SteelFamily
from rcstudio.messages import Message
from rcstudio.project.model import Circle, Rectangle, Tee
from rcstudio.units import AREA, KN, KNM, NUMBER

_MULTIPLES = (0.25, 0.5, 1, 1.5, 2)


def study(subject: Subject) -> Study:
    made, section, action = subject.elastic_study(), subject.section.section, subject.result.action
    if section.role == "column" and isinstance(section.shape, Rectangle):
        design_column.add_to(made, subject)
    elif section.role == "beam" and isinstance(section.shape, Rectangle | Tee) and action.M and not action.N:
        (design_beam if subject.section.basis == "aij" else design_1931).add_to(made, subject)
    with made.working.part(Message("In proportion to the present bars")):
        if not made.plot:
            made.working.say(Message("The texts' charts are for rectangular columns, and for beams under M alone."))
        _in_proportion(made, subject)
    return made


def _in_proportion(made: Study, subject: Subject) -> None:
    result, section, working = subject.result, subject.section.section, made.working
    model, action, alone = result.model, result.action, made.plot is None
    if not section.layers:
        raise ProjectError(Message("Add a layer of bars, and this gives the area that it needs."))
    limits = model.allowed(action.term).limits
    family = SteelFamily(model.elastic, limits.concrete, limits.bars)
    made.plot = made.plot or partial(_chart, subject, family)
    multiple = float(family.required(np.array([action.N * KN]), np.array([action.M * KNM]))[0])
    if math.isinf(multiple):
        raise ProjectError(Message("No amount of steel in these places carries this action."))
    working.state(Message("Multiple of every layer at which the exact check gives 1.00"), "m", multiple, NUMBER)
    total = working.state(Message("Area of all the main bars"), "a_g", multiple * model.elastic.bar_areas.sum(), AREA)
    if not alone:
        return
    made.find(Message("Steel for this action"), total, AREA)
    made.find(Message("Multiple of the present bars"), multiple, NUMBER)
    if isinstance(section.shape, Circle):
        made.proposals.append(Proposal(Message("Apply as a ring of bars"), partial(ring_bars, section, model, total)))
    elif section.role == "beam" and not made.proposals and (action.N or action.M):
        faces = (model.tension_steel(way * sign_of(action)) for way in (1, -1))
        areas = [multiple * face.area if face else 0.0 for face in faces]
        made.proposals.append(Proposal(Message("Apply as bars"), partial(beam_bars, section, result, *areas)))


def _chart(subject: Subject, family: SteelFamily) -> Chart:
    curves = []
    for multiple in _MULTIPLES:
        N, M = family.boundary(multiple)
        # The loop starts and ends at its widest, where it is labelled.
        order = (int(M.argmax()) + np.arange(len(M) + 1)) % len(M)
        M, N = M[order] / KNM, N[order] / KN
        own = multiple == 1
        curves.append(Curve(M, N, "moment" if own else "faint", 2.2 if own else 1, label=f"× {multiple:g}"))
    return with_actions(subject.section, subject.result.item.action, curves)
