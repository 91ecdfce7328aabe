"""Takami's method: a thrust inside a singly reinforced rectangle."""

import math
from functools import partial

import numpy as np

from rcstudio.calc.charts import Axis, Chart, Curve, Marker
from rcstudio.calc.checks import exceeds
from rcstudio.calc.methods.arranging import bar_depth, beam_bars, main_bar
from rcstudio.calc.methods.study import Proposal, Study, Subject
from rcstudio.calc.section_model import sign_of
from rcstudio.calc.working import Working
from rcstudio.errors import ProjectError
from rcstudio.messages import Message, tr
from rcstudio.records import record
from rcstudio.rules.y1931 import takami
from rcstudio.units import AREA, KN, KNM, LENGTH, NUMBER, STRESS, raw_amount, round_step

_STEEL_RATIOS = (0.05, 0.1, 0.2, 0.5, 1, 2)  # μ, per cent
_BETAS = (2, 3, 4, 5, 6, 8, 10, 15, 20, 30)


@record
class _Thrust:
    N: float
    M: float
    b: float
    D: float
    h: float
    n: float
    eta: float
    sigma_0: float
    sigma_ca: float
    sigma_sa: float


def study(subject: Subject) -> Study:
    made, thrust = subject.elastic_study(), None
    working, points = made.working, []
    with working.part(Message("The thrust")):
        thrust = _thrust(subject, working)
    if thrust is None:
        return made
    with working.part(Message("Steel needed")):
        if xi := _needed(made, subject, thrust):
            points.append(Marker(xi, thrust.eta, "tension", tr("Needed")))
    with working.part(Message("Stresses with the present bars")):
        points.append(Marker(_stresses(made, subject, thrust), thrust.eta, "ink", tr("Present"), current=True))
    with working.part(Message("The uncracked method")):
        _uncracked(thrust, working)
    made.plot = partial(_chart, thrust, points)
    return made


def _thrust(subject: Subject, working: Working) -> _Thrust:
    model, action, shape = subject.result.model, subject.result.action, subject.rectangle()
    N, M, sign = action.N * KN, abs(action.M) * KNM, sign_of(action)
    if N <= 0 or M / N >= shape.D / 2 * (1 - 1e-6):
        raise ProjectError(Message("This method needs a thrust inside the section: N > 0 and M/N < D/2."))
    if model.tension_steel(-sign):
        working.say(Message("The method ignores the bars in the compressed half. The drawing counts them."))
    h = bar_depth(model, sign)
    eta = working.use(takami.depth_ratio, h, working.use(takami.thrust_depth, shape.D, M, N))
    sigma_0 = working.use(takami.mean_stress, N, shape.b, h)
    concrete = model.materials.concrete_limit(action.term, working)
    steel = model.materials.bar_limit(main_bar(model, sign).size, action.term, working)
    return _Thrust(N, M, shape.b, shape.D, h, model.elastic.n, eta, sigma_0, concrete, steel)


def _needed(made: Study, subject: Subject, t: _Thrust) -> float | None:
    """The ξ of the design, if it needs steel."""
    working, reach = made.working, t.h / t.eta
    if 3 * reach < t.D:
        plain = working.use(takami.plain_stress, t.N, t.b, reach)
    else:
        plain = working.use(takami.uncracked_compression, t.N, t.b, t.D, t.M)
    if not exceeds(plain, t.sigma_ca):
        made.conclude(Message("No steel is needed: the concrete carries this thrust alone."))
        return None
    with np.errstate(invalid="ignore"):
        by_concrete = float(takami.axis_for_concrete(t.eta, t.sigma_0, t.sigma_ca))
    if t.eta <= 3 or not by_concrete < t.eta:
        made.conclude(Message("No tension steel can keep the concrete within its limit. The section is too small."))
        return None
    working.use(takami.axis_for_concrete, t.eta, t.sigma_0, t.sigma_ca)
    by_steel = working.use(takami.axis_for_steel_stress, t.n, t.sigma_0, t.eta, t.sigma_sa)
    name = (
        Message("The larger ξ governs: the concrete")
        if by_concrete >= by_steel
        else Message("The larger ξ governs: the steel")
    )
    xi = working.state(name, "ξ", max(by_concrete, by_steel), NUMBER)
    area = made.find(Message("Fe needed"), working.use(takami.steel_area, t.b, t.h, t.n, xi, t.eta), AREA)
    working.use(takami.steel_stress, t.n, working.use(takami.concrete_stress, t.sigma_0, t.eta, xi), t.eta, xi)
    title = Message("Apply Fe = {area} as bars", area=raw_amount(area, AREA))
    made.proposals.append(Proposal(title, partial(beam_bars, subject.section.section, subject.result, area, 0.0)))
    return xi


def _stresses(made: Study, subject: Subject, t: _Thrust) -> float:
    working, steel = made.working, subject.result.model.tension_steel(sign_of(subject.result.action))
    if steel is None:
        raise ProjectError(Message("There are no bars in the tension half, so there is no effective depth."))
    if t.eta <= 3:
        raise ProjectError(Message("With η up to 3 the bars are not in tension, and the method does not apply."))
    xi = made.find("ξ", working.use(takami.axis_for_steel, t.n, steel.area, t.b, t.h, t.eta), NUMBER)
    working.state(Message("Depth of the neutral axis"), "x", xi * t.h / t.eta, LENGTH)
    sigma_b = made.find("σb", working.use(takami.concrete_stress, t.sigma_0, t.eta, xi), STRESS)
    made.find("σe", working.use(takami.steel_stress, t.n, sigma_b, t.eta, xi), STRESS)
    return xi


def _uncracked(t: _Thrust, working: Working) -> None:
    compression = working.use(takami.uncracked_compression, t.N, t.b, t.D, t.M)
    tension = working.use(takami.uncracked_tension, t.M, t.b, t.D, t.N)
    if exceeds(tension, compression / 4):
        working.say(Message("The tension is more than a quarter of the compression, so this method is not allowed."))
    elif tension:
        working.use(takami.wedge_steel, t.b, t.D, tension, compression, t.sigma_sa)
    else:
        working.say(Message("The whole section is in compression."))


def _chart(t: _Thrust, points: list[Marker]) -> Chart:
    step = round_step(max(t.eta, 8) / 2)
    top = step * math.ceil(max(1.25 * t.eta, 8) / step)
    eta = np.linspace(3, top, 48)

    def valid(xi: np.ndarray) -> np.ndarray:
        return np.where((xi >= 3) & (xi <= eta), xi, np.nan)

    with np.errstate(invalid="ignore"):
        steel = takami.axis_for_steel(t.n, np.array(_STEEL_RATIOS)[:, None], 10, 10, eta)
        concrete = takami.axis_for_concrete(eta, 1, np.array([*_BETAS, t.sigma_ca / t.sigma_0])[:, None])
        bars = takami.axis_for_steel_stress(t.n, t.sigma_0, eta, t.sigma_sa)
    curves = [Curve(eta, eta, "faint", 1, "dotted")]
    curves += [
        Curve(xi, eta, "faint", 1, legend="μ = 100 Fe/bh", label=f"μ {mu:g}")
        for mu, xi in zip(_STEEL_RATIOS, steel, strict=True)
    ]
    curves += [
        Curve(valid(xi), eta, "compression", 0.8, "dashed", "β = σb/σ₀", f"β {beta}")
        for beta, xi in zip(_BETAS, concrete, strict=False)
    ]
    curves.append(Curve(valid(concrete[-1]), eta, "compression", 2.2, legend="σb = σca"))
    curves.append(Curve(valid(bars), eta, "tension", 2.2, legend="σe = σsa"))
    if len(points) == 2 and math.isclose(points[0].x, points[1].x, rel_tol=1e-3):
        points = points[1:]
    return Chart(
        Axis("ξ = x/C′", NUMBER, (3, top)), Axis("η = h/C′", NUMBER, (min(3, t.eta - 0.5), top)), curves, points
    )
