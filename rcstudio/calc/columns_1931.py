"""What the 1931 basis asks of a long column."""

from functools import partial

from rcstudio.calc.checks import exceeds
from rcstudio.calc.requirements import Requirement
from rcstudio.calc.section_model import SectionModel, sign_of
from rcstudio.calc.uncracked import uncracked
from rcstudio.calc.working import Comparison, Working
from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project.model import Action
from rcstudio.project.shapes import least_gyration
from rcstudio.rules.sources import road_rules
from rcstudio.rules.y1931 import columns
from rcstudio.units import KN, KNM, NUMBER, STRESS

_SLENDERNESS = Message("Slenderness")
LONG, LONG_OTHER_AXIS = Message("Long column"), Message("Long column, about the other axis")


def _applies(model: SectionModel) -> bool:
    return model.basis == "1931" and model.section.role == "column"


def of_section(model: SectionModel) -> list[Requirement]:
    return [Requirement("detailing", "column", _SLENDERNESS, partial(_slenderness, model))] if _applies(model) else []


def of_action(model: SectionModel, action: Action) -> list[Requirement]:
    """A column that is not long is covered by the check of its stresses."""
    if not (_applies(model) and action.N > 0 and model.section.length and reduction(model, Working()) < 1):
        return []
    own = Requirement("axial", "column", LONG, partial(_long_column, LONG, model, action))
    other = Requirement("axial", "column", LONG_OTHER_AXIS, partial(_other_axis, model, action))
    return [own, other] if action.My else [own]


def _length_and_radius(model: SectionModel) -> tuple[float, float]:
    if model.section.length is None:
        raise ProjectError(Message("Enter the clear length."))
    return model.section.length, least_gyration(model.section.shape)


def reduction(model: SectionModel, working: Working) -> float:
    return working.use(columns.slenderness_factor, *_length_and_radius(model))


def _slenderness(model: SectionModel, working: Working) -> Comparison:
    ratio = working.use(columns.slenderness, *_length_and_radius(model))
    return working.compare(
        Comparison(_SLENDERNESS, NUMBER, "λ", ratio, "", columns.MOST_SLENDER, source=road_rules("34"))
    )


def _other_axis(model: SectionModel, action: Action, working: Working) -> Comparison:
    turned = model.turned
    working.say(Message("The section is turned, so that its right-hand face is on top."))
    return _long_column(LONG_OTHER_AXIS, turned, Action(action.N, action.My, term=action.term), working)


def _long_column(title: Message, model: SectionModel, action: Action, working: Working) -> Comparison:
    N, sign = action.N * KN, sign_of(action)
    # Uneven bars move the centroid, so the face that M compresses need not be the more compressed.
    near, far = uncracked(model.facing(sign), Working()).stresses(N, abs(action.M) * KNM, Working())
    sign = sign if near >= far else -sign
    whole, limit = uncracked(model.facing(sign), working), model.materials.axial_1931(action.term, working)
    moment = whole.moment(N, sign * action.M * KNM, working)
    omega = reduction(model, Working())
    if omega <= 0:
        raise ProjectError(Message("The column is too slender for this formula."))
    stress = working.use(columns.long_eccentric_stress, N, omega, whole.area, moment, whole.centroid, whole.inertia)
    if exceeds(-min(near, far), working.use(columns.uncracked_tension, limit)) and not exceeds(stress, limit):
        raise ProjectError(Message("The tension is beyond the 1/5 rule, and the text has no formula for that."))
    return working.compare(Comparison(title, STRESS, "σ_c", stress, "σ_ca", limit))
