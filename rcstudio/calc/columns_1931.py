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

_SLENDERNESS, _LONG = Message("Slenderness"), Message("Long column")


def _applies(model: SectionModel) -> bool:
    return model.basis == "1931" and model.section.role == "column"


def of_section(model: SectionModel) -> list[Requirement]:
    return [Requirement("detailing", "column", _SLENDERNESS, partial(_slenderness, model))] if _applies(model) else []


def of_action(model: SectionModel, action: Action) -> list[Requirement]:
    """A column that is not long is covered by the check of its stresses."""
    if _applies(model) and action.N > 0 and model.section.length and reduction(model, Working()) < 1:
        return [Requirement("axial", "column", _LONG, partial(_long_column, model, action))]
    return []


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


def _long_column(model: SectionModel, action: Action, working: Working) -> Comparison:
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
    return working.compare(Comparison(_LONG, STRESS, "σ_c", stress, "σ_ca", limit))
