"""The N–M diagram of a section, with its actions as points."""

import numpy as np

from rcstudio.calc.checks import Verdict, ratio_text
from rcstudio.calc.section import SectionResult, or_why_not
from rcstudio.calc.words import TERMS
from rcstudio.figures.chart import Axis, Chart, Curve, Marker, span_of
from rcstudio.calc.charts import Colour
from rcstudio.mechanics.envelope import Envelope, Limit
from rcstudio.messages import Message, tr
from rcstudio.project.model import Term
from rcstudio.units import FORCE, KN, KNM, MOMENT

_LIMITS: dict[Limit, tuple[Colour, Message]] = {
    Limit.CONCRETE: ("compression", Message("Concrete")),
    Limit.BAR_TENSION: ("tension", Message("Bar tension")),
    Limit.BAR_COMPRESSION: ("bar compression", Message("Bar compression")),
}


def _outline(envelope: Envelope) -> tuple[np.ndarray, np.ndarray]:
    stretches = envelope.stretches
    return np.concatenate([each.M for each in stretches]) / KNM, np.concatenate([each.N for each in stretches]) / KN


def interaction_chart(result: SectionResult, current: str) -> Chart | Message:
    """The current action's term is coloured by the limit that governs; the other terms in use are thin."""
    model = result.model
    if isinstance(model, Message):
        return model
    term = result.actions[current].action.term if current in result.actions else "long"
    allowed = or_why_not(lambda: model.allowed(term))
    if isinstance(allowed, Message):
        return allowed
    curves = [Curve(*_outline(allowed.envelope), "compression", filled=True)]
    terms: list[Term] = ["long", "short", *(each.action.term for each in result.actions.values())]
    # On the present basis an earthquake is short term like any other.
    alike: dict[Term, Term] = {"earthquake": "short"} if model.basis == "aij" else {}
    shown = alike.get(term, term)
    for other in dict.fromkeys(alike.get(each, each) for each in terms):
        if other != shown:
            M, N = _outline(model.allowed(other).envelope)
            curves.append(Curve(M, N, "faint", 1, "dashed" if other == "short" else "dotted", str(TERMS[other])))
    for stretch in allowed.envelope.stretches:
        colour, title = _LIMITS[stretch.limit]
        curves.append(Curve(stretch.M / KNM, stretch.N / KN, colour, 2.2, legend=str(title)))
    markers = []
    for name, each in result.actions.items():
        check = each.bending_check
        failing = check.verdict is Verdict.NG
        label = f"{name}  {ratio_text(check.ratio)}" if name == current else name
        colour = "ng" if failing else "ink" if alike.get(each.action.term, each.action.term) == shown else "faint"
        markers.append(Marker(each.action.M, each.action.N, colour, label, name, name == current, failing))
    return Chart(
        Axis("M", MOMENT, span_of([*(curve.x for curve in curves), np.array([each.x for each in markers])])),
        Axis(tr("N, compression +"), FORCE, span_of([*(c.y for c in curves), np.array([each.y for each in markers])])),
        curves,
        markers,
    )
