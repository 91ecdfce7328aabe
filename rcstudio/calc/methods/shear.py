"""The shear check, the stirrups needed, and the other shear strengths beside them."""

import math
from dataclasses import replace

import numpy as np

from rcstudio.calc.action import ALL_PULLED
from rcstudio.calc.charts import Axis, Chart, Colour, Curve, Dash, Marker, span_of
from rcstudio.calc.checks import Verdict, exceeds, ratio_text
from rcstudio.calc.detailing import widest_spacing
from rcstudio.calc.methods import shear_1931
from rcstudio.calc.methods.shear_strength import Web, arakawa, truss_and_arch
from rcstudio.calc.methods.stirrups import propose_spacing, spacings
from rcstudio.calc.methods.study import Study, Subject, finding
from rcstudio.calc.section_model import SectionModel
from rcstudio.calc.shear import allowable_shear, span_factor, stirrup_ratio, web_of
from rcstudio.calc.working import Comparison, Sweep, Working
from rcstudio.errors import ProjectError
from rcstudio.formula import Number
from rcstudio.messages import Message, tr
from rcstudio.project.model import Action
from rcstudio.rules.aij import shear
from rcstudio.units import FORCE, KN, LENGTH, RATIO, STRESS

_MOST_COUNTED = {True: 0.006, False: 0.012}  # long term or not


def study(subject: Subject) -> Study:
    result, made = subject.result, subject.elastic_study()
    model, action, working = result.model, result.action, made.working
    with working.part(Message("Allowable shear")):
        allowed = made.find("Qa", allowable_shear(model, action, working).allowed * KN, FORCE)
        if action.N < 0:
            working.say(Message("The formula takes no account of axial tension, which lowers the strength."))
        if result.all_pulled and not exceeds(abs(action.Q) * KN, allowed):
            made.conclude(ALL_PULLED)
        else:
            working.compare(Comparison(Message("Shear"), FORCE, "Q", abs(action.Q) * KN, "Q_A", allowed))
            made.findings.insert(0, finding(Message("Ratio"), ratio_text(result.shear_check.ratio)))
    if isinstance(result.shear, Message):
        _distribution(subject, working)
    elif model.basis == "1931":
        shear_1931.add_to(made, subject)
    else:
        _by_aij(made, subject)
    return made


def _distribution(subject: Subject, working: Working) -> None:
    state = subject.result.state
    peak = float(state.shear()[:, 1].max()) if state and state.shear else math.nan
    if math.isfinite(peak):
        with working.part(Message("Shear stress")):
            name = Message("Peak of the plotted τ = QS/(bI), over the part of the section that is at work")
            working.state(name, "τ_max", peak, STRESS)


def _by_aij(made: Study, subject: Subject) -> None:
    model, action, working = subject.result.model, subject.result.action, made.working
    b, steel = web_of(model, action)
    web = Web(b, steel.d, steel.area, float(shear.lever_arm(steel.d)), stirrup_ratio(model, b, Working()))
    made.plot = lambda: _chart(subject, web)
    with working.part(Message("Stirrups needed")):
        _needed(made, subject, web)
    with working.part(Message("The four allowable forms")):
        _allowable_forms(model, action, web, working)
    with working.part(Message("Diagonal tension")):
        working.use(shear.largest_stress, abs(action.Q) * KN, b, web.j)
        materials = model.materials
        fs, wft = materials.concrete_shear(action.term, Working()), materials.stirrup_limit(action.term, Working())
        working.use(shear.diagonal_tension, fs, web.pw, wft, b, web.j)
    _distribution(subject, working)
    with working.part(Message("Arakawa's formulas")):
        made.find(Message("Arakawa"), arakawa(model, action, web, working), FORCE)
    for method in "AB":
        with working.part(Message("Truss and arch, method {method}", method=method)):
            strength = truss_and_arch(model, action, web, method, working)
            made.find(Message("Method {method}", method=method), strength, FORCE)


def _allowable_forms(model: SectionModel, action: Action, web: Web, working: Working) -> dict[Message, Number]:
    materials, beam, b, j = model.materials, model.section.role == "beam", web.b, web.j
    alpha = span_factor(model, action, web.d, Working())
    fs, wft = materials.concrete_shear("long", working), materials.stirrup_limit("long", working)
    forms = {Message("Long term, no cracks"): working.use(shear.uncracked, alpha, fs, b, j) + 0 * web.pw}
    if beam:
        forms[Message("Long term, cracks allowed")] = working.use(shear.cracked, alpha, fs, wft, web.pw, b, j)
    else:
        working.say(Message("A column may not crack in shear under a long-term load."))
    fs, wft = materials.concrete_shear("short", working), materials.stirrup_limit("short", working)
    forms[Message("Damage control")] = working.use(shear.damage_control, alpha, fs, wft, web.pw, b, j)
    forms[Message("Safety")] = working.use(shear.safety, alpha if beam else 1.0, fs, wft, web.pw, b, j)
    return forms


def _needed(made: Study, subject: Subject, web: Web) -> None:
    model, action, working = subject.result.model, subject.result.action, made.working
    long_term, beam = action.term == "long", model.section.role == "beam"
    if long_term and subject.result.shear_check.verdict is Verdict.NG:
        made.conclude(Message("Stirrups do not prevent shear cracks: this check needs a larger section."))
        if not beam:
            return
        working.say(Message("If cracks were allowed, these stirrups would do."))
    fs, wft = (
        model.materials.concrete_shear(action.term, Working()),
        model.materials.stirrup_limit(action.term, Working()),
    )
    alpha = span_factor(model, action, web.d, Working()) if beam or long_term else 1.0
    needed = working.use(shear.required_ratio, abs(action.Q) * KN, web.b, web.j, alpha, fs, wft)
    if exceeds(needed, _MOST_COUNTED[long_term]):
        made.conclude(Message("That is more than may be counted: the section is too small for this shear."))
        return
    made.find(Message("pw needed"), needed, RATIO)
    if not (stirrups := model.section.stirrups):
        raise ProjectError(Message("Enter the stirrups."))
    spacing = min(working.use(shear.spacing_for, stirrups.area, web.b, needed), widest_spacing(model, working))
    if not made.conclusions:
        propose_spacing(made, subject, spacing)


def _chart(subject: Subject, web: Web) -> Chart:
    model, action = subject.result.model, subject.result.action
    stirrups, s = spacings(model)
    swept = replace(web, pw=shear.stirrup_ratio(stirrups.area, web.b, s))
    looks: list[tuple[Colour, Dash]] = [("compression", "solid"), ("compression", "dashed"), ("tension", "dashed")]
    forms = _allowable_forms(model, action, swept, Sweep())
    looks = [*(looks if len(forms) == 4 else looks[::2]), ("tension", "solid")]
    curves = [
        Curve(s, Q / KN, colour, dash=dash, legend=str(name))
        for (name, Q), (colour, dash) in zip(forms.items(), looks, strict=True)
    ]
    Q = abs(action.Q)
    span = span_of([Q, *(1.25 * curve.y[len(s) // 8 :] for curve in curves)])
    if Q:
        strength = arakawa(model, action, swept, Sweep())
        span = span_of([span[1] / 1.1, strength[len(s) // 8 :] / KN])
        curves.append(Curve(s, strength / KN, "faint", 1.2, "dotted", tr("Arakawa")))
    failing = subject.result.shear_check.verdict is Verdict.NG
    marker = Marker(stirrups.spacing, Q, "ng" if failing else "ink", "Q", failing=failing)
    return Chart(Axis(tr("Stirrup spacing"), LENGTH, span_of([np.max(s)], 0)), Axis("Q", FORCE, span), curves, [marker])
