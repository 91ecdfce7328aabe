"""The main bars of a rectangular column, equal on opposite faces, from the N/bD–M/bD² chart."""

import math
from functools import partial

import numpy as np

from rcstudio.calc.charts import Axis, Chart, Curve, Marker, span_of
from rcstudio.calc.methods.arranging import column_bars, main_bar
from rcstudio.calc.methods.interaction import effective_term
from rcstudio.calc.methods.study import Proposal, Study, Subject, finding
from rcstudio.calc.working import Working
from rcstudio.errors import ProjectError
from rcstudio.mechanics.arrays import Floats
from rcstudio.mechanics.elastic import ElasticSection
from rcstudio.mechanics.profile import Block
from rcstudio.mechanics.sizing import SteelFamily
from rcstudio.messages import Message, tr
from rcstudio.project.bar_layout import bar_inset
from rcstudio.records import record
from rcstudio.rules.aij import bending, detailing
from rcstudio.units import AREA, FORCE, KN, KNM, NUMBER, RATIO, STRESS, raw_amount

_PER_CENT = 0.01
_FAMILY = (0, 0.2, 0.4, 0.6, 0.8, 1.0, 1.2, 1.6, 2.0)
_STEPS_OF_N = 41


@record
class _Needed:
    family: SteelFamily  # of a section of unit size with 1 % on each face, so that its forces are the chart's
    moment: float
    thrusts: tuple[float, float, float]  # this action's, the least and the largest
    worst: float
    pt: float


def add_to(made: Study, subject: Subject) -> None:
    model, action, shape, working = subject.result.model, subject.result.action, subject.rectangle(), made.working
    bar, areas = main_bar(model, 1), []
    axes = [(Message("Main bars for M"), "pt", action.M, shape.b, shape.D)]
    if action.My:
        axes.append((Message("Main bars for My"), "pt (My)", action.My, shape.D, shape.b))
    for title, symbol, M, b, D in axes:
        with working.part(title):
            needed = _needed(subject, abs(M) * KNM, b, D, working)
            made.plot = made.plot or partial(_chart, needed)
            if math.isinf(needed.pt):
                raise ProjectError(Message("No amount of steel in these places carries this action."))
            areas.append(working.use(bending.column_steel, made.find(symbol, needed.pt, RATIO), b, D))
    if len(areas) < len(axes):
        return
    with working.part(Message("Bars")):
        counts = [working.use(bending.bar_count, area, bar.area) for area in areas] + [2.0]
        total = working.use(bending.column_bar_count, *counts[:2])
        least = working.use(detailing.least_column_steel, model.profile.area) if model.basis == "aij" else 0.0
        if least > total * bar.area:
            working.state(Message("The least steel governs"), "a_g", least, AREA)
            made.conclusions.append(Message("The least steel governs"))
            total = 2 * math.ceil(least / bar.area / 2)
        made.findings.append(finding(Message("Bars"), f"{total:.0f}-{bar.name}"))
        working.say(Message("When applied, bars are added until the exact check passes under every action."))
        make = partial(column_bars, subject.section.section, model, areas[0], sum(areas[1:]))
        made.proposals.append(Proposal(Message("Apply as bars"), make))


def _needed(subject: Subject, M: float, b: float, D: float, working: Working) -> _Needed:
    model, action = subject.result.model, subject.result.action
    size, materials = main_bar(model, 1).size, model.materials
    share = working.state(Message("Depth of the bars over D"), "d_c1", bar_inset(model.section, size) / D, NUMBER)
    if share >= 0.5:
        raise ProjectError(Message("The cover leaves no room for bars."))
    unit = ElasticSection(
        Block(1, 1), np.array([share, 1 - share]), np.full(2, _PER_CENT), model.elastic.n, model.elastic.displaced
    )
    fc, ft = materials.concrete_limit(action.term, working), materials.bar_limit(size, action.term, working)
    family = SteelFamily(unit, fc, np.full(2, ft))
    moment, own = (
        working.use(bending.column_coefficient, M, b, D),
        working.use(bending.axial_coefficient, action.N * KN, b, D),
    )
    term = effective_term(action.term, model.basis)
    forces = [
        action.N,
        *(
            each.N
            for each in subject.section.section.actions.values()
            if effective_term(each.term, model.basis) == term
        ),
    ]
    low, high = (force * KN / (b * D) for force in (min(forces), max(forces)))
    if low < high:
        ends = {"least": raw_amount(low * b * D, FORCE), "most": raw_amount(high * b * D, FORCE)}
        working.say(
            Message(
                "N ranges from {least} to {most} among the actions of this term. Any value between may govern.", **ends
            )
        )
    worst, pt = _most_needed(family, low, high, moment)
    if low < high:
        working.state(Message("Where most steel is needed"), "N/bD", worst, STRESS)
    if math.isfinite(pt):
        working.state(Message("Steel ratio of the curve through that point"), "p_t", pt, RATIO)
    return _Needed(family, moment, (own, low, high), worst, pt)


def _most_needed(family: SteelFamily, low: float, high: float, moment: float) -> tuple[float, float]:
    """The N/bD that needs most steel, and its pt. The peak may be a kink, so the search closes in on it."""
    for _ in range(3 if low < high else 1):
        thrusts = np.linspace(low, high, _STEPS_OF_N if low < high else 1)
        needed = family.required(thrusts, np.full(len(thrusts), moment))
        best = int(needed.argmax())
        if best in (0, len(thrusts) - 1):
            break
        low, high = thrusts[best - 1], thrusts[best + 1]
    return float(thrusts[best]), float(needed[best]) * _PER_CENT


def _chart(needed: _Needed) -> Chart:
    def halves(per_cent: float) -> list[tuple[Floats, Floats]]:
        """From pure tension and from pure compression. Both end at the largest moment, where labels have room."""
        N, M = needed.family.boundary(per_cent)
        order = (int(M.argmax()) + np.arange(len(N) + 1)) % len(N)
        first, last = np.flatnonzero(M[order] < -1e-9)[[0, -1]]
        return [(M[part], N[part]) for part in (order[first::-1], order[last:])]

    curves = [
        Curve(*half, "faint", 1, legend="pt (%)", label=f"{pt:g}" * (not index))
        for pt in _FAMILY
        for index, half in enumerate(halves(pt))
    ]
    if math.isfinite(needed.pt):
        curves += [Curve(*half, "moment", 2.2, legend=tr("Needed")) for half in halves(needed.pt / _PER_CENT)]
    own, low, high = needed.thrusts
    markers = [Marker(needed.moment, own, "ink", current=True)]
    if low < high:
        curves.append(Curve(np.full(2, needed.moment), np.array([low, high]), "tension", 2.6, legend=tr("Range of N")))
        markers.append(Marker(needed.moment, needed.worst, "tension"))
    spans = [span_of([getattr(each, axis) for each in (*curves, *markers)]) for axis in "xy"]
    return Chart(Axis("M/bD²", STRESS, (0, spans[0][1])), Axis("N/bD", STRESS, spans[1]), curves, markers)
