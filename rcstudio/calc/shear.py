"""The allowable shear of a section under one action."""

from dataclasses import dataclass

from rcstudio.calc.section_model import SectionModel, TensionSteel, sign_of
from rcstudio.calc.state import elastic_state
from rcstudio.calc.working import Working
from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project.model import Action, Rectangle, Tee
from rcstudio.rules.aij import shear as aij
from rcstudio.rules.y1931 import shear as y1931
from rcstudio.units import FORCE, KN, KNM, Amount


@dataclass(frozen=True)
class Shear:
    allowed: float  # kN
    note: Message


def web_of(model: SectionModel, action: Action) -> tuple[float, TensionSteel]:
    """The web's width and the tension bars. Raises `ProjectError` where the shear rules do not apply."""
    shape = model.section.shape
    if not isinstance(shape, Rectangle | Tee):
        raise ProjectError(Message("This rule applies to rectangles and tees only."))
    steel = model.tension_steel(sign_of(action))
    if steel is None:
        raise ProjectError(Message("There are no bars in the tension half, so there is no effective depth."))
    return shape.b, steel


def allowable_shear(model: SectionModel, action: Action, working: Working) -> Shear:
    return (_by_aij if model.basis == "aij" else _by_1931)(model, action, working)


def span_factor(model: SectionModel, action: Action, d: float, working: Working) -> float:
    if not action.Q:
        working.say(Message("With no shear force, α takes its least value, 1."))
        return 1.0
    factor = aij.beam_span_factor if model.section.role == "beam" else aij.column_span_factor
    return working.use(factor, abs(action.M) * KNM, abs(action.Q) * KN, d)


def stirrup_ratio(model: SectionModel, b: float, working: Working) -> float:
    stirrups = model.section.stirrups
    return working.use(aij.stirrup_ratio, stirrups.area, b, stirrups.spacing) if stirrups else 0.0


def _by_aij(model: SectionModel, action: Action, working: Working) -> Shear:
    b, steel = web_of(model, action)
    fs = model.materials.concrete_shear(action.term, working)
    j = working.use(aij.lever_arm, steel.d)
    if action.term == "long":
        allowed = working.use(aij.uncracked, span_factor(model, action, steel.d, working), fs, b, j) / KN
        return Shear(allowed, Message("Allowable {Q}, with no shear cracks", Q=Amount(allowed, FORCE)))
    if model.section.role == "beam":
        alpha = span_factor(model, action, steel.d, working)
    else:
        working.say(Message("A column's safety check takes α = 1."))
        alpha = 1.0
    wft = model.materials.stirrup_limit(action.term, working)
    allowed = max(working.use(aij.safety, alpha, fs, wft, stirrup_ratio(model, b, working), b, j) / KN, 0.0)
    return Shear(allowed, Message("Allowable {Q}, for safety", Q=Amount(allowed, FORCE)))


def bending_lever_arm(model: SectionModel, action: Action) -> float:
    """The lever arm z of the cracked section in plain bending."""
    line = model.stress_lines([Action(M=sign_of(action))])[0]
    assert line, "a section with bars is always in equilibrium"
    return elastic_state(model.elastic, *line, model.materials.Es).lever_arm or 0.0


def _by_1931(model: SectionModel, action: Action, working: Working) -> Shear:
    """The concrete carries the shear alone, or else the stirrups carry all of it."""
    b, _ = web_of(model, action)
    z = bending_lever_arm(model, action)
    # Both stresses are proportional to Q, so any force will do to find the allowable one.
    Q = abs(action.Q) * KN or KN
    limit = model.materials.concrete_shear(action.term, working)
    stress = working.use(y1931.shear_stress, Q, b, z)
    by_concrete = Q * limit / stress / KN
    if stirrups := model.section.stirrups:
        steel_limit = model.materials.stirrup_limit(action.term, working)
        by_stirrups = Q * steel_limit / working.use(y1931.stirrup_stress, stirrups.spacing, Q, stirrups.area, z) / KN
        if by_stirrups > by_concrete:
            return Shear(by_stirrups, Message("Allowable {Q}, by the stirrups alone", Q=Amount(by_stirrups, FORCE)))
    return Shear(by_concrete, Message("Allowable {Q}, by the concrete alone", Q=Amount(by_concrete, FORCE)))
