"""The ultimate moment by the stress block, with the short formulas beside it."""

import math

import numpy as np

from rcstudio.calc.action import NO_EQUILIBRIUM
from rcstudio.calc.charts import Chart, Curve
from rcstudio.calc.methods.closed_forms import two_layers
from rcstudio.calc.methods.equilibrium import show_equilibrium
from rcstudio.calc.methods.interaction import allowable_outlines, with_actions
from rcstudio.calc.methods.study import Study, Subject
from rcstudio.calc.section_model import SectionModel, sign_of
from rcstudio.calc.shear import web_of
from rcstudio.calc.strength import block_section, plastic_reference, plastic_state
from rcstudio.calc.working import Working
from rcstudio.errors import ProjectError
from rcstudio.formula import Rule
from rcstudio.mechanics.ultimate import BlockSection, PlasticSection
from rcstudio.messages import Message, tr
from rcstudio.project.model import Rectangle
from rcstudio.rules.aij import ultimate
from rcstudio.units import KN, KNM, LENGTH, MOMENT, RATIO

_POINTS = 50


def study(subject: Subject) -> Study:
    model, action, made = subject.result.model, subject.result.action, Study()
    working, sign, N = made.working, sign_of(action), action.N * KN
    with working.part(Message("Stress block")):
        section, Fc = block_section(model, sign), model.materials.Fc()
        made.plot = lambda: _chart(subject)
        show_strains(section, working)
        working.use(ultimate.block_depth_factor, Fc)
        working.say(Message("The block carries 0.85 Fc over k₁ of the depth to the neutral axis."))
        if (curvature := section.crushing_curvature(N)) is None:
            raise beyond_strength(section, N)
        _axis(model, section, sign, N, section.crushing_strain / max(curvature, 1e-300), working)
        show_plastic(section, section.crushing_strain, curvature, working)
        made.state = plastic_state(section, section.crushing_strain, curvature).facing(sign)
        made.reference = plastic_reference(section, Fc, curvature)
        moment = working.state(Message("Ultimate moment"), "M_u", (subject.result.M_ultimate or 0.0) * KNM, MOMENT)
        made.find("Mu", moment, MOMENT)
    if made.reference is None:
        made.state = made.obstacle or made.state
    with working.part(Message("Short formula")):
        made.find(Message("Short formula"), _short_formula(subject, working), MOMENT)
    return made


def beyond_strength(section: PlasticSection, N: float) -> ProjectError:
    if N <= 0 and not len(section.bar_depths):
        return ProjectError(NO_EQUILIBRIUM)
    return ProjectError(Message("The section cannot carry this axial force, even with no moment."))


def show_strains(section: PlasticSection, working: Working) -> None:
    working.state(Message("Crushing strain"), "ε_cu", section.crushing_strain, RATIO)
    if len(section.bar_depths):
        working.use(ultimate.yield_strain, section.yield_stress, section.Es)


def show_plastic(section: PlasticSection, top: float, curvature: float, working: Working) -> None:
    line, depth = (np.asarray(top), np.asarray(curvature)), section.profile.depth
    share = section.block_share if isinstance(section, BlockSection) else 1.0
    reach = min(share * max(top, 0.0) / curvature, depth) if curvature else depth
    area, (force, moment) = section.profile.moments_above(np.asarray(reach))[0], section.concrete(*line)
    stresses = section.bar_stresses(*line)
    show_equilibrium(
        section, (float(area), float(force), float(moment)), stresses, stresses * section.bar_areas, working
    )


def _axis(model: SectionModel, section: BlockSection, sign: float, N: float, x: float, working: Working) -> None:
    """By a closed form if the bars are in the state that one assumes, which shows in its giving the solver's x."""
    bars, shape = two_layers(model, sign), model.section.shape
    if bars and isinstance(shape, Rectangle):
        k1, Fc, sigma_y = section.block_share, model.materials.Fc(), section.yield_stress
        forms: list[tuple[Rule, tuple[float, ...]]] = [
            (ultimate.yielded_block_axis, (N, bars.at, bars.ac, sigma_y, k1, shape.b, Fc))
        ]
        if bars.ac:
            elastic = k1, shape.b, Fc, bars.ac, section.Es, section.crushing_strain, bars.dc, bars.at, sigma_y, N
            forms.append((ultimate.block_axis, elastic))
        for rule, values in forms:
            if math.isclose(float(rule(*values)), x, rel_tol=1e-7):
                working.use(rule, *values)
                return
    if x < 1e9:
        working.state(Message("Neutral axis that balances N"), "x_n", x, LENGTH)


def _short_formula(subject: Subject, working: Working) -> float:
    model, action = subject.result.model, subject.result.action
    N, sigma_y = action.N * KN, model.materials.yield_strength()
    if model.section.role == "beam":
        _, steel = web_of(model, action)
        if N:
            working.say(Message("This formula takes no account of the axial force."))
        working.say(Message("It holds while the tension bars yield well before the concrete crushes."))
        return working.use(ultimate.beam_moment, steel.area, sigma_y, steel.d)
    shape, Fc, section = subject.rectangle(), model.materials.Fc(), model.facing(sign_of(action))
    web_of(model, action)
    working.say(Message("The tension bars are those in the quarter of the depth nearest the tension face."))
    at = float(section.bar_areas[section.bar_depths >= min(0.75 * shape.D, section.bar_depths.max())].sum())
    if N < 0:
        return working.use(ultimate.pulled_column_moment, at, sigma_y, shape.D, N)
    if 0.4 * shape.b * shape.D * Fc >= N:
        return working.use(ultimate.column_moment, at, sigma_y, shape.D, N, shape.b, Fc)
    squash = working.use(ultimate.squash_load, shape.b, shape.D, Fc, float(section.bar_areas.sum()), sigma_y)
    return working.use(ultimate.squashed_column_moment, at, sigma_y, shape.D, shape.b, Fc, squash, N)


def _chart(subject: Subject) -> Chart:
    curves = allowable_outlines(subject.section)
    for sign in (1.0, -1.0):
        N, M = block_section(subject.result.model, sign).interaction(_POINTS)
        curves.append(Curve(sign * M / KNM, N / KN, "moment", 2.2, legend=tr("Ultimate")))
    return with_actions(subject.section, subject.result.item.action, curves)
