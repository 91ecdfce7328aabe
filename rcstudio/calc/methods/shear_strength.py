"""Ultimate shear of a rectangle or a tee's web. With a `Sweep`, the stirrup ratio may be an array."""

import numpy as np

from rcstudio.calc.section_model import SectionModel
from rcstudio.calc.working import Working
from rcstudio.errors import ProjectError
from rcstudio.formula import Number
from rcstudio.messages import Message
from rcstudio.project.model import Action
from rcstudio.records import record
from rcstudio.rules.aij import bending, shear_strength
from rcstudio.rules.bars import GRADES
from rcstudio.units import KN, KNM, NUMBER


@record
class Web:
    b: float
    d: float
    at: float
    j: float
    pw: Number


def _forces(action: Action) -> tuple[float, float]:
    if not action.Q:
        raise ProjectError(Message("Enter Q: the strength depends on M/Q."))
    return abs(action.M) * KNM, abs(action.Q) * KN


def arakawa(model: SectionModel, action: Action, web: Web, working: Working) -> Number:
    """Returns his mean ultimate strength."""
    (M, Q), Fc, b, d, j = _forces(action), model.materials.Fc(), web.b, web.d, web.j
    sigma_wy = GRADES[model.section.stirrup_steel].yield_strength
    working.use(shear_strength.cracking, Fc, M, Q, d, b, j)
    pt, span = working.use(bending.steel_ratio, web.at, b, d), working.use(shear_strength.span_ratio, M, Q, d)
    ku = working.use(shear_strength.size_factor, d)
    mean = working.use(shear_strength.arakawa, ku, pt, Fc, span, web.pw, sigma_wy, b, j)
    axial = working.use(shear_strength.axial_stress, action.N * KN, b, model.profile.depth, Fc)
    for form in (shear_strength.design_mean, shear_strength.design_minimum):
        working.use(form, pt, Fc, span, web.pw, sigma_wy, axial, b, j)
    return mean


def truss_and_arch(model: SectionModel, action: Action, web: Web, method: str, working: Working) -> float:
    Fc, D, jt = model.materials.Fc(), model.profile.depth, float(np.ptp(model.elastic.bar_depths))
    if not jt or model.tension_steel(1) is None or model.tension_steel(-1) is None:
        raise ProjectError(Message("The truss needs bars at both faces."))
    length = model.section.length or working.use(shear_strength.clear_length, *_forces(action))
    if not length:
        raise ProjectError(Message("Enter the clear length."))
    slope = working.use(shear_strength.arch_slope, length, D)
    if method == "A":
        nu = working.use(shear_strength.effectiveness_a, Fc)
    else:
        nu = working.use(shear_strength.effectiveness_b, length, D)
    if nu <= 0 or slope <= 0:
        raise ProjectError(Message("These values lie outside the range of the method."))
    stirrups = working.use(
        shear_strength.web_strength, web.pw, GRADES[model.section.stirrup_steel].yield_strength, nu, Fc
    )
    if method == "A" and stirrups:
        flatness = working.use(shear_strength.strut_flatness, jt, D, slope, nu, Fc, stirrups)
    else:
        flatness = working.state(Message("Struts at 45°"), "cot φ", 1.0, NUMBER)
    truss = working.use(shear_strength.truss, web.b, jt, stirrups, flatness)
    arch = working.use(shear_strength.arch, slope, nu, Fc, flatness, stirrups, web.b, D)
    return working.use(shear_strength.truss_and_arch, truss, arch)
