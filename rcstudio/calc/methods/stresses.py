"""The no-tension elastic stresses: by a closed form where one applies, and otherwise as the solver's equilibrium."""

import math

import numpy as np

from rcstudio.calc.action import BOTH_AXES, NO_EQUILIBRIUM, OTHER_AXIS, ActionResult
from rcstudio.calc.checks import ratio_text
from rcstudio.calc.materials import Limits
from rcstudio.calc.methods.closed_forms import closed_form, flange_only, two_layers
from rcstudio.calc.methods.equilibrium import show_equilibrium
from rcstudio.calc.methods.interaction import interaction_chart
from rcstudio.calc.methods.study import Study, Subject, finding
from rcstudio.calc.section import ASKEW
from rcstudio.calc.section_model import SectionModel, sign_of
from rcstudio.calc.uncracked import uncracked
from rcstudio.calc.working import Comparison, Working
from rcstudio.errors import ProjectError
from rcstudio.mechanics.elastic import ElasticSection
from rcstudio.messages import Message
from rcstudio.project.model import Tee
from rcstudio.project.shapes import bends_askew
from rcstudio.rules import transformed
from rcstudio.rules.y1931 import columns
from rcstudio.units import KN, KNM, LENGTH, MOMENT, STRESS

_FACES = {
    1.0: Message("The top face is the more compressed."),
    -1.0: Message("The bottom face is the more compressed."),
}


def study(subject: Subject) -> Study:
    result, made = subject.result, subject.elastic_study()
    model, working = result.model, made.working
    made.plot = lambda: interaction_chart(subject.section, result.item.action)
    with working.part(Message("Stresses and resisting moment")):
        working.add(*model.working.entries)
        if not isinstance(result.allowed, Message):
            working.add(*result.allowed.working.entries)
        if bends_askew(model.section.shape):
            working.say(ASKEW)
        _stresses(result, working)
    with working.part(Message("Check")):
        _check(result, working)
        made.findings.append(finding(Message("Ratio"), ratio_text(result.bending_check.ratio)))
        made.find("Ma", _allowable_moment(result, working), MOMENT)
        made.findings.append(result.bending_check.note)
    _without_web(result, working)
    if model.basis == "1931" and result.action.N > 0:
        with working.part(Message("The 1/5 rule")):
            fifth_rule(model, result, working)
    if result.action.My:
        with working.part(OTHER_AXIS):
            _other_axis(result, made)
    return made


def explain(result: ActionResult, working: Working) -> Comparison:
    """The stresses and their check, for a member. Returns the comparison that governs."""
    if not isinstance(result.allowed, Message):
        working.add(*result.model.working.entries, *result.allowed.working.entries)
    _stresses(result, working)
    _check(result, working)
    return max(
        (each for each in working.parts[-1].entries if isinstance(each, Comparison)), key=lambda each: each.ratio
    )


def _limits(result: ActionResult) -> Limits | None:
    return None if isinstance(result.allowed, Message) else result.allowed.limits


def _stresses(result: ActionResult, working: Working) -> None:
    if result.line is None or result.state is None:
        raise ProjectError(NO_EQUILIBRIUM)
    if not any(result.line):
        working.say(Message("No load"))
        return
    sign = 1.0 if result.line[0] >= result.line[1] else -1.0
    section, (near, far) = result.model.facing(sign), result.line[:: int(sign)]
    N, M, x = result.action.N * KN, sign * result.action.M * KNM, result.state.x
    working.say(_FACES[sign])
    if far >= 0:
        working.say(Message("The whole section is in compression."))
        show_uncracked(section, N, M, working)
        return
    trial = Working()
    solved = closed_form(result.model, sign, N, M, x, _limits(result), trial) if x else None
    # Under a vanishing N or at the very edge of its range, a closed form loses its figures.
    if solved and math.isclose(solved.sigma_c, near, rel_tol=1e-6):
        working.add(*trial.entries)
    else:
        _solver(section, near, far, working)


def show_uncracked(section: ElasticSection, N: float, M: float, working: Working) -> tuple[float, float]:
    near, far = uncracked(section, working).stresses(N, M, working)
    depths = section.bar_depths.tolist()
    for depth in sorted({min(depths), max(depths)}) if depths else ():
        working.use(transformed.uncracked_bar_stress, section.n, near, far, depth, section.profile.depth)
    return near, far


def _solver(section: ElasticSection, near: float, far: float, working: Working) -> None:
    working.say(Message("No closed form applies. This is the straight stress line that balances N and M."))
    working.state(Message("Stress line at the compressed face"), "σ_1", near, STRESS)
    working.state(Message("Stress line at the other face"), "σ_2", far, STRESS)
    if near > 0:
        working.state(Message("Depth of the neutral axis"), "x_n", section.profile.depth * near / (near - far), LENGTH)
    area, first, second = (float(each) for each in section.compressed_moments(np.asarray(near), np.asarray(far)))
    slope, line = (far - near) / section.profile.depth, section.line_at(near, far, section.bar_depths)
    concrete = area, near * area + slope * first, near * first + slope * second
    show_equilibrium(section, concrete, section.n * line, line * section.bar_weights(line), working)
    working.say(Message("A bar carries n = {n} times the stress line.", n=f"{section.n:g}"))
    if section.displaced and (line > 0).any():
        working.say(Message("The force of a compressed bar counts n − 1 times, for the concrete that it displaces."))


def _check(result: ActionResult, working: Working) -> None:
    state = result.state
    if state is None:
        raise ProjectError(NO_EQUILIBRIUM)
    if isinstance(result.allowed, Message):
        raise ProjectError(result.allowed)
    limits = result.allowed.limits
    working.compare(Comparison(Message("Concrete"), STRESS, "σ_c", state.sigma_c, "f_c", limits.concrete))
    for name, symbol, way in ((Message("Bar tension"), "σ_t", -1), (Message("Bar compression"), "σ_sc", 1)):
        stresses = way * state.bar_stresses
        if stresses.max(initial=0) > 0:
            worst = int((stresses / limits.bars).argmax())
            working.compare(Comparison(name, STRESS, symbol, float(stresses[worst]), "f_t", float(limits.bars[worst])))


def _allowable_moment(result: ActionResult, working: Working) -> float:
    name = Message("Allowable moment at this N: the largest at which no stress passes its limit")
    return working.state(name, "M_a", (result.M_allow or 0.0) * KNM, MOMENT)


def _without_web(result: ActionResult, working: Working) -> None:
    shape, bars, action = result.model.section.shape, two_layers(result.model, 1), result.action
    x = result.state.x if result.state else None
    if isinstance(shape, Tee) and bars and x and x > shape.t and action.M > 0 and not action.N:
        with working.part(Message("With the web's compression ignored")):
            flange_only(bars, shape, action.M * KNM, _limits(result), working)
            working.say(Message("For comparison. The check counts the web."))


def fifth_rule(model: SectionModel, result: ActionResult, working: Working) -> None:
    action = result.action
    stresses = show_uncracked(model.facing(sign_of(action)), action.N * KN, abs(action.M) * KNM, working)
    limit = working.use(columns.uncracked_tension, model.materials.axial_1931(action.term, working))
    tension = working.state(Message("Tension at the concrete's edge"), "σ_z", max(-min(stresses), 0.0), STRESS)
    if tension <= limit:
        working.say(
            Message(
                "The tension is within the limit, so the text allows these uncracked stresses. "
                "The check keeps to the no-tension ones."
            )
        )
    else:
        working.say(Message("The tension is beyond the limit, so the section counts as cracked."))


def _other_axis(result: ActionResult, made: Study) -> None:
    other, working = result.other_axis, made.working
    if isinstance(other, Message):
        raise ProjectError(other)
    working.say(Message("The section is turned, so that its right-hand face is on top."))
    _stresses(other, working)
    _check(other, working)
    made.findings.append(finding(Message("Ratio for My"), ratio_text(other.bending_check.ratio)))
    if result.action.M:
        working.say(BOTH_AXES)
