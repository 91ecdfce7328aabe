"""The uncracked section, the cracking moment and first yield, with the concrete linear."""

from dataclasses import replace

import numpy as np

from rcstudio.calc.charts import Chart, Curve
from rcstudio.calc.methods.interaction import with_actions
from rcstudio.calc.methods.stresses import show_uncracked
from rcstudio.calc.methods.study import Study, Subject
from rcstudio.calc.section_model import SectionModel, sign_of
from rcstudio.calc.state import Reference
from rcstudio.calc.uncracked import Uncracked, uncracked
from rcstudio.calc.working import Sweep, Working
from rcstudio.errors import ProjectError
from rcstudio.formula import Number
from rcstudio.mechanics.elastic import ElasticSection
from rcstudio.messages import Message, tr
from rcstudio.rules import transformed
from rcstudio.rules.aij import concrete
from rcstudio.units import INERTIA, KN, KNM, LENGTH, MOMENT, STRESS

_CRUSHES_FIRST = Message("The concrete would pass Fc first, so this moment is not reached. See M–φ.")


def true_section(model: SectionModel, sign: float, working: Working) -> tuple[ElasticSection, float]:
    """The section with n = Es/Ec unless n is given, and Ec."""
    Ec, section = model.materials.Ec(working), model.facing(sign)
    if model.section.n is not None:
        return section, model.section.Ec or model.materials.Es / section.n
    working.say(Message("The design value of n allows for creep. Under a short load, n follows from the moduli."))
    return replace(section, n=working.use(transformed.true_modular_ratio, model.materials.Es, Ec)), Ec


def cracking_point(whole: Uncracked, Ec: float, Ft: float, N: Number, working: Working) -> tuple[Number, Number]:
    """The curvature and the moment."""
    profile = whole.section.profile
    moment = working.use(
        transformed.cracking_moment, Ft, N, whole.area, whole.inertia, profile.depth, whole.centroid, profile.centroid
    )
    return working.use(transformed.cracking_curvature, Ft, N, whole.area, Ec, profile.depth, whole.centroid), moment


def study(subject: Subject) -> Study:
    model, action, made = subject.result.model, subject.result.action, Study()
    working, sign, N, M = made.working, sign_of(action), action.N * KN, abs(action.M) * KNM
    with working.part(Message("Uncracked section")):
        section, Ec = true_section(model, sign, working)
        near, far = show_uncracked(section, N, M, working)
        whole = uncracked(section, Working())
        made.state, made.reference = whole.state(near, far, Ec).facing(sign), Reference(section.n)
        made.find(Message("Uncracked tension"), max(-min(near, far), 0.0), STRESS)
    if made.reference is None:
        made.state = made.obstacle or made.state
        return made
    with working.part(Message("Cracking moment")):
        Ft = working.use(concrete.cracking_strength, model.materials.Fc())
        made.reference = Reference(section.n, (-2 * Ft, 2 * Ft), (-2 * Ft / Ec, 2 * Ft / Ec))
        made.plot = lambda: _chart(subject, Ft)
        if Ft + N / whole.area <= 0:
            raise ProjectError(Message("This tension cracks the section with no moment at all."))
        made.find("Mcr", cracking_point(whole, Ec, Ft, N, working)[1], MOMENT)
        cracked = Message("This action cracks the section, so the stresses drawn cannot last.")
        made.conclude(cracked if -min(near, far) > Ft else Message("This action does not crack the section."))
    with working.part(Message("First yield")):
        moment = _first_yield(model, section, Ec, N, working)
        made.find(Message("First yield"), moment, MOMENT)
    return made


def _first_yield(model: SectionModel, section: ElasticSection, Ec: float, N: float, working: Working) -> float:
    if not len(section.bar_depths):
        raise ProjectError(Message("The section has no bars."))
    d, sigma_y, profile = float(section.bar_depths.max()), model.materials.yield_strength(), section.profile
    line = section.line_with_bar_stress(d, sigma_y, N)
    if line is None or line[0] <= line[1]:
        raise ProjectError(_CRUSHES_FIRST if N > 0 else Message("This tension yields the bars with no moment at all."))
    near, far = line
    x = profile.depth * near / (near - far)
    area, first, second = (float(each) for each in section.compressed_moments(np.asarray(near), np.asarray(far)))
    bars = section.bar_weights(x - section.bar_depths) @ (section.bar_depths - x) ** 2
    working.state(Message("Neutral axis that balances N as the outermost bars yield"), "x_n", x, LENGTH)
    inertia = second - 2 * first * x + area * x**2 + float(bars)
    working.state(Message("Second moment of the cracked section about that axis"), "I_n", inertia, INERTIA)
    moment = working.use(transformed.yield_moment, inertia, sigma_y, section.n, d, x, N, profile.centroid)
    working.use(transformed.yield_curvature, sigma_y, section.n, Ec, d, x)
    working.state(Message("Compression at the concrete's edge"), "σ_c", max(near, 0.0), STRESS)
    if near > model.materials.Fc():
        raise ProjectError(_CRUSHES_FIRST)
    return moment


def _chart(subject: Subject, Ft: float) -> Chart:
    model, curves = subject.result.model, []
    Fc, depth = model.materials.Fc(), model.profile.depth
    for sign in (1.0, -1.0):
        section, Ec = true_section(model, sign, Working())
        whole = uncracked(section, Working())
        # Up to where the compressed face reaches Fc.
        N = whole.area * np.array([-Ft, Fc - (Fc + Ft) * whole.centroid / depth])
        M = cracking_point(whole, Ec, Ft, N, Sweep())[1]
        curves.append(Curve(sign * M / KNM, N / KN, "compression", legend=tr("Cracking")))
        if len(section.bar_depths) and model.section.steel:
            pivot = -model.materials.yield_strength() / section.n
            near = np.append(pivot, np.linspace(0, Fc, 30))
            N, M = section.forces(near, near + (pivot - near) * depth / section.bar_depths.max())
            curves.append(Curve(sign * M / KNM, N / KN, "tension", legend=tr("First yield")))
    return with_actions(subject.section, subject.result.item.action, curves)
