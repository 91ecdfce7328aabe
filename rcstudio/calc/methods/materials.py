"""What follows from Fc and the bars alone."""

import numpy as np

from rcstudio.calc.charts import Chart, Curve, Marker, chart_of
from rcstudio.calc.materials import Materials
from rcstudio.calc.methods.study import Study, Subject
from rcstudio.calc.words import TERMS
from rcstudio.calc.working import Working
from rcstudio.errors import ProjectError
from rcstudio.messages import Message, tr
from rcstudio.project.model import Term
from rcstudio.rules.aij import bond, concrete
from rcstudio.rules.aij.materials import half_as_much_again
from rcstudio.rules.bars import Bar
from rcstudio.rules.sources import road_rules
from rcstudio.units import LENGTH, RATIO, STRESS


def study(subject: Subject) -> Study:
    materials, made = subject.result.model.materials, subject.elastic_study()
    working, section = made.working, materials.section
    bar = max((group.bar for layer in section.layers for group in layer.bars), key=lambda each: each.size, default=None)
    terms: list[Term] = ["long", "short"] if materials.basis == "aij" else ["long", "short", "earthquake"]
    for term in terms:
        with working.part(Message("Allowable stresses: {term}", term=TERMS[term])):
            _allowable(materials, bar, term, working)
    with working.part(Message("Stiffness")):
        Ec = made.find("Ec", materials.Ec(working), STRESS)
        made.find("G", working.use(concrete.shear_modulus, Ec, concrete.POISSON), STRESS)
        working.use(concrete.creep_modulus, Ec, concrete.TYPICAL_CREEP)
        made.plot = lambda: _chart(materials.Fc(), Ec)
    with working.part(Message("Tensile and flexural strength")):
        splitting = made.find("Ft", working.use(concrete.splitting_strength, materials.Fc()), STRESS)
        working.use(concrete.prism_strength, splitting)
        working.use(concrete.cracking_strength, materials.Fc())
    with working.part(Message("Stress–strain curves, at the crushing strain")):
        Fc, Ec = materials.Fc(), materials.Ec(Working())
        working.use(concrete.e_function, Fc, concrete.CRUSHING_STRAIN, concrete.PEAK_STRAIN)
        if Ec * concrete.PEAK_STRAIN <= 1.01 * Fc:
            raise ProjectError(Message("These values lie outside the range of the method."))
        constant = working.use(concrete.popovics_constant, Ec, Fc, concrete.PEAK_STRAIN)
        working.use(concrete.popovics, Fc, constant, concrete.CRUSHING_STRAIN, concrete.PEAK_STRAIN)
    if materials.basis == "aij":
        with working.part(Message("Bond, laps and hooks")):
            _laps(made, materials, bar)
    return made


def _allowable(materials: Materials, bar: Bar | None, term: Term, working: Working) -> None:
    if materials.basis == "1931" and term == "long":
        working.say(Message("Unless overridden, from {source}.", source=road_rules("31, 32")))
        for name, symbol, value in (
            (Message("Allowable compression of concrete"), "σ_ca", materials.concrete_limit(term, working)),
            (Message("Allowable stress of bars"), "σ_sa", materials.bar_limit(0, term, working)),
            (Message("Allowable shear stress of concrete"), "τ_a", materials.concrete_shear(term, working)),
            (Message("Allowable bond stress"), "τ_0a", materials.bond_1931(term, working)),
        ):
            working.state(name, symbol, value, STRESS)
        return
    if given := materials.section.allowable.concrete:
        working.state(Message("Long-term allowable stress, as given"), "f_c", given, STRESS)
    materials.concrete_limit(term, working)
    materials.concrete_shear(term, working)
    if given := materials.section.allowable.steel:
        working.state(Message("Long-term allowable stress, as given"), "f_t", given, STRESS)
    materials.bar_limit(bar.size if bar else 0, term, working)
    if materials.basis == "aij":
        materials.stirrup_limit(term, working)


def _laps(made: Study, materials: Materials, bar: Bar | None) -> None:
    if bar is None:
        raise ProjectError(Message("This needs real bars in place of a plain area."))
    working, section = made.working, materials.section
    working.say(Message("For {bar} at its short-term allowable stress.", bar=bar.name))
    stress, cover = materials.bar_limit(bar.size, "short", Working()), section.cover
    cover += section.stirrups.bar.size if section.stirrups else 0
    forms = (bond.deformed_top, bond.deformed_other) if bar.deformed else (bond.round_top, bond.round_other)
    for form, name in zip(forms, (Message("Lap, top bars"), Message("Lap, other bars")), strict=True):
        allowed = working.use(form, materials.Fc())
        if bar.deformed and cover < 1.5 * bar.size:
            if not cover:
                raise ProjectError(Message("Enter the cover."))
            allowed = working.use(bond.under_cover, allowed, cover, bar.size)
        made.find(
            name, working.use(bond.lap_length, stress, bar.size, working.use(half_as_much_again, allowed)), LENGTH
        )
    for tail in (bond.tail_180, bond.tail_135, bond.tail_90):
        working.use(tail, bar.size)


def _chart(Fc: float, Ec: float) -> Chart:
    peak, strain = concrete.PEAK_STRAIN, np.linspace(0, 2 * concrete.PEAK_STRAIN, 81)
    curves = [Curve(100 * strain, concrete.e_function(Fc, strain, peak), "compression", 2.2, legend=tr("e-function"))]
    if Ec * peak > 1.01 * Fc:
        stress = concrete.popovics(Fc, concrete.popovics_constant(Ec, Fc, peak), strain, peak)
        curves.append(Curve(100 * strain, stress, "tension", legend="Popovics"))
    for modulus, top, name in (
        (Ec, Fc, "Ec"),
        (concrete.creep_modulus(Ec, concrete.TYPICAL_CREEP), Fc / 3, tr("Creep")),
    ):
        curves.append(Curve(np.array([0, 100 * top / modulus]), np.array([0, top]), "faint", 1, "dashed", label=name))
    crushing = float(concrete.e_function(Fc, concrete.CRUSHING_STRAIN, peak))
    markers = [
        Marker(100 * peak, Fc, "ink", "Fc"),
        Marker(100 * concrete.CRUSHING_STRAIN, crushing, "ink", tr("Crushing")),
    ]
    return chart_of((tr("Strain"), RATIO), (tr("Stress"), STRESS), curves, markers)
