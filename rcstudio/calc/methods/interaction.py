"""The N–M diagram of a section, with its actions as points."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from rcstudio.calc.charts import Chart, Colour, Curve, Dash, Marker, chart_of
from rcstudio.calc.checks import Verdict, or_why_not, ratio_text
from rcstudio.calc.section import SectionResult
from rcstudio.calc.section_model import SectionModel
from rcstudio.calc.words import TERMS
from rcstudio.mechanics.arrays import Floats
from rcstudio.mechanics.envelope import Envelope, Limit
from rcstudio.messages import Message, tr
from rcstudio.project.model import Basis, Term
from rcstudio.units import FORCE, KN, KNM, MOMENT

_LIMITS: dict[Limit, tuple[Colour, Message]] = {
    Limit.CONCRETE: ("compression", Message("Concrete")),
    Limit.BAR_TENSION: ("tension", Message("Bar tension")),
    Limit.BAR_COMPRESSION: ("bar compression", Message("Bar compression")),
}
_DASHES: dict[Term, Dash] = {"long": "dotted", "short": "dashed", "earthquake": "axis"}


def _outline(envelope: Envelope) -> tuple[Floats, Floats]:
    stretches = envelope.stretches
    return np.concatenate([each.M for each in stretches]) / KNM, np.concatenate([each.N for each in stretches]) / KN


def effective_term(term: Term, basis: Basis) -> Term:
    """On the present basis an earthquake is short term like any other."""
    return "short" if basis == "aij" and term == "earthquake" else term


def allowable_outlines(result: SectionResult, but: Term | None = None) -> list[Curve]:
    """Thin outlines of the terms in use."""
    model, curves = result.model, []
    assert isinstance(model, SectionModel)
    terms: list[Term] = ["long", "short", *(each.action.term for each in result.actions.values())]
    for term in dict.fromkeys(effective_term(each, result.basis) for each in terms):
        allowed = or_why_not(partial(model.allowed, term))
        if term != but and not isinstance(allowed, Message):
            curves.append(Curve(*_outline(allowed.envelope), "faint", 1, _DASHES[term], str(TERMS[term])))
    return curves


def with_actions(result: SectionResult, current: str, curves: Sequence[Curve]) -> Chart:
    """Any curves of M and N, with the actions as points that can be dragged."""
    markers = [
        Marker(each.action.M, each.action.N, "ink", name, name, name == current)
        for name, each in result.actions.items()
    ]
    return chart_of(("M", MOMENT), (tr("N, compression +"), FORCE), curves, markers)


def interaction_chart(result: SectionResult, current: str) -> Chart:
    """The current action's term is coloured by the limit that governs; the other terms in use are thin."""
    assert isinstance(result.model, SectionModel)
    term = result.actions[current].action.term if current in result.actions else "long"
    envelope, shown = result.model.allowed(term).envelope, effective_term(term, result.basis)
    curves = [Curve(*_outline(envelope), "compression", filled=True), *allowable_outlines(result, shown)]
    for stretch in envelope.stretches:
        colour, title = _LIMITS[stretch.limit]
        curves.append(Curve(stretch.M / KNM, stretch.N / KN, colour, 2.2, legend=str(title)))
    markers = []
    for name, each in result.actions.items():
        check = each.bending_check
        failing = check.verdict is Verdict.NG
        label = f"{name}  {ratio_text(check.ratio)}" if name == current else name
        colour = "ng" if failing else "ink" if effective_term(each.action.term, result.basis) == shown else "faint"
        markers.append(Marker(each.action.M, each.action.N, colour, label, name, name == current, failing))
    return chart_of(("M", MOMENT), (tr("N, compression +"), FORCE), curves, markers)
