"""The elastic stresses of rectangles and tees with bars at one or two depths, as the texts work them."""

from rcstudio.calc.materials import Limits
from rcstudio.calc.section_model import SectionModel
from rcstudio.calc.uncracked import embedded_ratio
from rcstudio.calc.working import Working
from rcstudio.mechanics.elastic import ElasticSection
from rcstudio.messages import Message
from rcstudio.project.model import Rectangle, Tee
from rcstudio.records import record
from rcstudio.rules import transformed
from rcstudio.rules.aij import bending
from rcstudio.rules.y1931 import columns, rectangle, tee
from rcstudio.units import NUMBER


@record
class TwoLayers:
    """Depths are from the compressed face. With one layer, `ac` is zero."""

    section: ElasticSection
    at: float
    d: float
    ac: float
    dc: float
    pre_war: bool  # Yoshida's forms count every bar n times

    def n1(self, x: float, working: Working) -> float:
        if self.ac and x < self.dc:
            name = Message("The upper bars lie below the neutral axis, so they count in full")
            return working.state(name, "n′", self.section.n, NUMBER)
        return embedded_ratio(self.section, working)

    def steel_limit(self, limits: Limits) -> float:
        return float(limits.bars[self.section.bar_depths == self.d].min())


@record
class Solved:
    x: float
    sigma_c: float
    sigma_t: float
    resisting: tuple[float, float] | None = None  # the moments that the concrete and the tension bars allow


def two_layers(model: SectionModel, sign: float) -> TwoLayers | None:
    section = model.facing(sign)
    depths = sorted(set(section.bar_depths.tolist()))
    if not 1 <= len(depths) <= 2 or not isinstance(model.section.shape, Rectangle | Tee):
        return None
    areas = [float(section.bar_areas[section.bar_depths == depth].sum()) for depth in depths]
    upper = (areas[0], depths[0]) if len(depths) == 2 else (0.0, 0.0)
    return TwoLayers(
        section, areas[-1], depths[-1], upper[0], upper[1], model.basis == "1931" and not section.displaced
    )


def closed_form(
    model: SectionModel, sign: float, N: float, M: float, x: float, limits: Limits | None, working: Working
) -> Solved | None:
    """None if no closed form applies. `x` is the solver's, and serves only to choose the form."""
    bars, shape = two_layers(model, sign), model.section.shape
    if abs(N) * shape.D < 1e-12 * abs(M):  # what a frame's rounding leaves in a beam
        N = 0.0
    if bars is None or N < 0 or (bars.section.displaced and x > bars.d):
        return None
    assert isinstance(shape, Rectangle | Tee)
    if N:
        return _thrust(bars, shape, N, M, x, working) if isinstance(shape, Rectangle) else None
    if isinstance(shape, Rectangle):
        return _rectangle(bars, shape.b, M, x, limits, working)
    if sign < 0:
        if x > shape.D - shape.t:
            return None
        working.say(Message("The flange is in tension, so the section acts as a rectangle as wide as the web."))
        return _rectangle(bars, shape.b, M, x, limits, working)
    if x <= shape.t:
        working.say(Message("The neutral axis lies in the flange, so the section acts as a rectangle that wide."))
        return _rectangle(bars, shape.B, M, x, limits, working)
    steel = bars.n1(x, working), bars.ac, bars.dc, bars.section.n, bars.at, bars.d
    x = working.use(tee.web_axis, shape.b, shape.B, shape.t, *steel)
    return _from_inertia(
        bars, M, x, working.use(tee.web_inertia, shape.B, x, shape.b, shape.t, *steel), limits, working
    )


def _from_inertia(bars: TwoLayers, M: float, x: float, I: float, limits: Limits | None, working: Working) -> Solved:
    sigma_c = working.use(transformed.concrete_stress, M, x, I)
    sigma_t = _bar_stresses(bars, sigma_c, x, working)
    if limits is None:
        return Solved(x, sigma_c, sigma_t)
    resisting = (
        working.use(transformed.moment_by_concrete, I, limits.concrete, x),
        working.use(transformed.moment_by_steel, I, bars.steel_limit(limits), bars.section.n, bars.d, x),
    )
    return Solved(x, sigma_c, sigma_t, resisting)


def _bar_stresses(bars: TwoLayers, sigma_c: float, x: float, working: Working) -> float:
    pulled = rectangle.steel_from_concrete if bars.pre_war else transformed.tension_stress
    pushed = rectangle.compression_steel_stress if bars.pre_war else transformed.compression_stress
    sigma_t = working.use(pulled, bars.section.n, sigma_c, bars.d, x)
    if bars.ac:
        working.use(pushed, bars.section.n, sigma_c, x, bars.dc)
    return sigma_t


def _rectangle(bars: TwoLayers, b: float, M: float, x: float, limits: Limits | None, working: Working) -> Solved:
    n, at, d, ac, dc = bars.section.n, bars.at, bars.d, bars.ac, bars.dc
    if not bars.pre_war:
        n1 = bars.n1(x, working)
        x = working.use(bending.axis, n1, ac, n, at, b, dc, d)
        return _from_inertia(bars, M, x, working.use(bending.inertia, b, x, n1, ac, dc, n, at, d), limits, working)
    if ac:
        x = working.use(rectangle.double_axis, n, at, ac, b, d, dc)
        z = working.use(rectangle.double_lever_arm, d, x, ac, at, dc)
        sigma_c = working.use(rectangle.double_concrete_stress, M, b, x, d, n, ac, dc)
        working.use(rectangle.compression_steel_stress, n, sigma_c, x, dc)
    else:
        x = working.use(rectangle.single_axis, n, at, b, d)
        z = working.use(rectangle.single_lever_arm, d, x)
        sigma_c = working.use(rectangle.single_concrete_stress, M, b, x, z)
    sigma_t = working.use(rectangle.steel_stress, M, at, z)
    if limits is None:
        return Solved(x, sigma_c, sigma_t)
    if ac:
        by_concrete = working.use(rectangle.double_concrete_moment, limits.concrete, b, x, d, n, ac, dc)
    else:
        by_concrete = working.use(rectangle.single_concrete_moment, limits.concrete, b, x, z)
    return Solved(
        x, sigma_c, sigma_t, (by_concrete, working.use(rectangle.steel_moment, at, bars.steel_limit(limits), z))
    )


def _thrust(bars: TwoLayers, shape: Rectangle, N: float, M: float, x: float, working: Working) -> Solved:
    n, at, d, ac, dc = bars.section.n, bars.at, bars.d, bars.ac, bars.dc
    e = working.use(bending.eccentricity, M, N)
    if bars.pre_war:
        x = working.use(columns.thrust_axis, shape.D, e, n, shape.b, at, d, ac, dc)
        sigma_c = working.use(columns.thrust_stress, N, shape.b, x, n, ac, dc, at, d)
    else:
        steel = bars.n1(x, working), ac, dc, n, at, d
        x = working.use(bending.thrust_axis, e, shape.D, shape.b, *steel)
        sigma_c = working.use(bending.thrust_stress, x, N, shape.b, *steel)
    return Solved(x, sigma_c, _bar_stresses(bars, sigma_c, x, working))


def flange_only(bars: TwoLayers, shape: Tee, M: float, limits: Limits | None, working: Working) -> Solved:
    """A tee with the compression in its web ignored."""
    n, at, d = bars.section.n, bars.at, bars.d
    if bars.ac:
        # Below the flange, a bar displaces no concrete that is counted.
        n1 = embedded_ratio(bars.section, Working()) if bars.dc < shape.t else n
        x = working.use(tee.double_flange_axis, n, at, d, n1, bars.ac, bars.dc, shape.B, shape.t)
        inertia = working.use(tee.flange_inertia, shape.B, x, shape.t, n1, bars.ac, bars.dc, n, at, d)
        return _from_inertia(bars, M, x, inertia, limits, working)
    x = working.use(tee.flange_axis, n, d, at, shape.B, shape.t)
    z = working.use(tee.flange_lever_arm, d, x, working.use(tee.thrust_height, x, shape.t))
    sigma_t = working.use(rectangle.steel_stress, M, at, z)
    sigma_c = working.use(tee.concrete_from_steel, sigma_t, x, n, d)
    if limits:
        working.use(rectangle.steel_moment, at, bars.steel_limit(limits), z)
    return Solved(x, sigma_c, sigma_t)
