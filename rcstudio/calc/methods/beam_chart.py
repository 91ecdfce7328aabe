"""The C–pt chart of a rectangular beam: the allowable M/bd² against its steel, for each γ."""

import numpy as np

from rcstudio.calc.charts import Axis, Chart, Curve, Marker, span_of
from rcstudio.calc.checks import Verdict
from rcstudio.calc.methods.arranging import bar_depth, main_bar
from rcstudio.calc.methods.study import Subject
from rcstudio.calc.section_model import sign_of
from rcstudio.calc.working import Working
from rcstudio.formula import Number
from rcstudio.messages import tr
from rcstudio.project.model import Rectangle, Tee
from rcstudio.records import record
from rcstudio.rules import transformed
from rcstudio.rules.aij import bending
from rcstudio.units import KNM, RATIO, STRESS

_GAMMAS = (0, 0.2, 0.4, 0.6, 0.8, 1)


@record
class Beam:
    """What the design of a beam starts from. Depths are from the compressed face."""

    M: float
    b: float
    d: float
    dc: float
    n: float
    n1: float
    fc: float
    ft: float
    at: float  # as it is now
    ac: float

    def allowed(self, pt: Number, gamma: Number) -> Number:
        """C = M/bd², from a section of unit width and depth."""
        n, dc, ac = self.n, self.dc / self.d, gamma * pt
        n1 = np.where(bending.axis(self.n1, ac, n, pt, 1, dc, 1) > dc, self.n1, n)
        x = bending.axis(n1, ac, n, pt, 1, dc, 1)
        inertia = bending.inertia(1, x, n1, ac, dc, n, pt, 1)
        by_concrete = transformed.moment_by_concrete(inertia, self.fc, x)
        return np.minimum(by_concrete, transformed.moment_by_steel(inertia, self.ft, n, 1, x))

    def balanced(self, gamma: float, working: Working) -> float:
        # As a numpy number, so that the γ at which the bars always govern gives infinity, not an exception.
        with np.errstate(divide="ignore"):
            return working.use(
                bending.balanced_ratio, np.float64(self.ft), self.n, self.fc, self.n1, gamma, self.dc / self.d
            )


def beam_of(subject: Subject, working: Working) -> Beam:
    model, action = subject.result.model, subject.result.action
    shape, sign, n = model.section.shape, sign_of(action), model.elastic.n
    assert isinstance(shape, Rectangle | Tee)
    fc = model.materials.concrete_limit(action.term, working)
    ft = model.materials.bar_limit(main_bar(model, sign).size, action.term, working)
    areas = [face.area if face else 0.0 for face in (model.tension_steel(sign), model.tension_steel(-sign))]
    d, dc = bar_depth(model, sign), shape.D - bar_depth(model, -sign)
    return Beam(abs(action.M) * KNM, shape.b, d, dc, n, n - model.elastic.displaced, fc, ft, *areas)


def beam_chart(subject: Subject, beam: Beam) -> Chart:
    own_pt, needed = beam.at / (beam.b * beam.d), float(bending.moment_coefficient(beam.M, beam.b, beam.d))
    widest = span_of([2.5, 120 * own_pt], 0)[1]
    gammas = [*_GAMMAS, *([beam.ac / beam.at] if beam.at else [])]
    curves, markers = [], []
    for index, gamma in enumerate(gammas):
        balanced, own = beam.balanced(gamma, Working()), index == len(_GAMMAS)
        shown = 0 < 100 * balanced < widest
        pt = np.sort(np.append(np.linspace(1e-6, widest / 100, 40), [balanced] if shown else []))
        if own:
            curves.append(
                Curve(
                    100 * pt,
                    beam.allowed(pt, gamma),
                    "moment",
                    2.2,
                    legend=tr("Present γ = {gamma}", gamma=f"{gamma:.2f}"),
                )
            )
        else:
            curves.append(Curve(100 * pt, beam.allowed(pt, gamma), "faint", 1, label=f"γ {gamma:g}"))
        if shown:
            label = tr("Balanced") if own or (not index and not beam.at) else ""
            markers.append(
                Marker(100 * balanced, float(beam.allowed(balanced, gamma)), "compression" if own else "faint", label)
            )
    curves.append(Curve(np.array([0, widest]), np.full(2, needed), "tension", 1, "dashed", tr("This action's C")))
    failing = subject.result.bending_check.verdict is Verdict.NG
    markers.append(
        Marker(100 * own_pt, needed, "ng" if failing else "ink", tr("Present"), current=True, failing=failing)
    )
    height = span_of([curve.y for curve in curves])
    return Chart(Axis("pt", RATIO, (0, widest)), Axis("C = M/bd²", STRESS, height), curves, markers)
