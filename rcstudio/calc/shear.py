"""The allowable shear of a section under one action."""

from rcstudio.calc.checks import exceeds
from rcstudio.calc.section_model import SectionModel, TensionSteel, sign_of
from rcstudio.calc.working import Comparison, Working
from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project.model import Action, Rectangle, Tee
from rcstudio.records import record
from rcstudio.rules.aij import shear as aij
from rcstudio.rules.sources import road_rules
from rcstudio.rules.y1931 import shear as y1931
from rcstudio.units import FORCE, KN, KNM, LENGTH, STRESS, Amount


@record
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


def lever_arm_1931(model: SectionModel, action: Action, working: Working) -> float:
    name = Message("Lever arm of the cracked section in plain bending")
    return working.state(name, "z", model.bending_lever_arms[sign_of(action)], LENGTH)


def _by_1931(model: SectionModel, action: Action, working: Working) -> Shear:
    """The concrete carries the shear alone, or else the stirrups carry all of it."""
    b, _ = web_of(model, action)
    z = lever_arm_1931(model, action, working)
    by_concrete = working.use(y1931.concrete_share, model.materials.concrete_shear(action.term, working), b, z) / KN
    by_stirrups = stirrup_share(model, action, z, working) / KN
    if by_stirrups > by_concrete:
        return Shear(by_stirrups, Message("Allowable {Q}, by the stirrups alone", Q=Amount(by_stirrups, FORCE)))
    return Shear(by_concrete, Message("Allowable {Q}, by the concrete alone", Q=Amount(by_concrete, FORCE)))


def stirrup_share(model: SectionModel, action: Action, z: float, working: Working) -> float:
    if not (stirrups := model.section.stirrups):
        return 0.0
    limit = model.materials.stirrup_limit(action.term, working)
    return working.use(y1931.stirrup_share, limit, stirrups.area, z, stirrups.spacing)


def bond_1931(model: SectionModel, action: Action, working: Working) -> Comparison:
    _, steel = web_of(model, action)
    layers = [model.section.layers[index] for index in steel.layers]
    if not all(layer.bars for layer in layers):
        raise ProjectError(Message("This needs real bars in place of a plain area."))
    perimeter = sum(group.count * group.bar.perimeter for layer in layers for group in layer.bars)
    Q, z = abs(action.Q) * KN, model.bending_lever_arms[sign_of(action)]
    relieved = not exceeds(Q, stirrup_share(model, action, z, Working()))
    if relieved:
        working.say(Message("The stirrups can carry all the shear, so the bond stress is halved."))
    stress = working.use(y1931.relieved_bond_stress if relieved else y1931.bond_stress, Q, perimeter, z)
    limit = model.materials.bond_1931(action.term, working)
    return working.compare(Comparison(Message("Bond"), STRESS, "τ_0", stress, "τ_0a", limit, source=road_rules("32")))
