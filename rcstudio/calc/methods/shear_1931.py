"""Shear stress, stirrups, bent-up bars and bond, by Yoshida and Nagata."""

import math
from functools import partial
from itertools import accumulate

import numpy as np

from rcstudio.calc.charts import Axis, Chart, Curve, Marker, span_of
from rcstudio.calc.checks import Verdict, exceeds
from rcstudio.calc.methods.stirrups import propose_spacing, spacings
from rcstudio.calc.methods.study import Study, Subject
from rcstudio.calc.section_model import sign_of
from rcstudio.calc.shear import bond_1931, stirrup_share, web_of
from rcstudio.calc.working import Grid, Working
from rcstudio.errors import ProjectError
from rcstudio.messages import Message, tr
from rcstudio.rules.y1931 import shear
from rcstudio.units import AREA, FORCE, KN, LENGTH, STRESS

_BENDS = ((Message("Bars bent up"), None), (Message("Area"), AREA), (Message("Farthest from the support"), LENGTH))
_MOST_BENDS_LISTED = 12


def add_to(made: Study, subject: Subject) -> None:
    model, action, working = subject.result.model, subject.result.action, made.working
    b, z, Q = web_of(model, action)[0], model.bending_lever_arms[sign_of(action)], abs(action.Q) * KN
    tau_a = model.materials.concrete_shear(action.term, Working())
    sigma_sa = model.materials.stirrup_limit(action.term, Working())
    made.plot = partial(_chart, subject, float(shear.concrete_share(tau_a, b, z)), sigma_sa, z)
    with working.part(Message("Stirrups and bent-up bars")):
        if exceeds(made.find("τ", working.use(shear.shear_stress, Q, b, z), STRESS), tau_a):
            _web_steel(made, subject, Q, z, sigma_sa)
        else:
            made.conclude(Message("The concrete carries this shear alone."))
    with working.part(Message("Where bars may be bent up")):
        _bend_points(subject, working)
    with working.part(Message("Bond")):
        made.find(Message("Bond"), bond_1931(model, action, working).value, STRESS)


def _web_steel(made: Study, subject: Subject, Q: float, z: float, sigma_sa: float) -> None:
    model, working = subject.result.model, made.working
    if stirrups := model.section.stirrups:
        working.use(shear.stirrup_stress, stirrups.spacing, Q, stirrups.area, z)
        propose_spacing(made, subject, working.use(shear.stirrup_spacing, sigma_sa, stirrups.area, z, Q))
    carried = stirrup_share(model, subject.result.action, z, Working())
    if exceeds(Q, carried):
        working.say(Message("Or else bars bent up at 45°, one set to each length z. The check does not count them."))
        made.find(
            Message("Bent-up bars"), working.use(shear.bent_bar_area, z, Q, carried, sigma_sa, z, math.pi / 4), AREA
        )


def _bend_points(subject: Subject, working: Working) -> None:
    model = subject.result.model
    steel = model.tension_steel(1)
    layers = (
        sorted((model.section.layers[index] for index in steel.layers), key=lambda each: each.depth) if steel else []
    )
    if not steel or not all(layer.bars for layer in layers):
        raise ProjectError(Message("This needs real bars at the bottom face."))
    if (length := model.section.length) is None:
        raise ProjectError(Message("Enter the clear length."))
    # The inner layer is bent first, and two bars run through to the support.
    areas = [group.bar.area for layer in layers for group in layer.bars[::-1] for _ in range(group.count)][:-2]
    if not areas:
        raise ProjectError(Message("Two bars must reach the support, so none can be bent up."))
    working.use(shear.bend_point, length, areas[0], steel.area)
    totals = enumerate(accumulate(areas[:_MOST_BENDS_LISTED]), 1)
    working.add(
        Grid(_BENDS, [(str(count), area, float(shear.bend_point(length, area, steel.area))) for count, area in totals])
    )


def _chart(subject: Subject, by_concrete: float, sigma_sa: float, z: float) -> Chart:
    stirrups, s = spacings(subject.result.model)
    by_stirrups, Q = shear.stirrup_share(sigma_sa, stirrups.area, z, s) / KN, abs(subject.result.action.Q)
    curves = [
        Curve(s, np.full(len(s), by_concrete / KN), "compression", legend=tr("Concrete alone")),
        Curve(s, by_stirrups, "tension", legend=tr("Stirrups alone")),
    ]
    failing = subject.result.shear_check.verdict is Verdict.NG
    return Chart(
        Axis(tr("Stirrup spacing"), LENGTH, span_of([np.max(s)], 0)),
        Axis("Q", FORCE, span_of([Q, by_concrete / KN, by_stirrups[len(s) // 8 :]])),
        curves,
        [Marker(stirrups.spacing, Q, "ng" if failing else "ink", "Q", failing=failing)],
    )
