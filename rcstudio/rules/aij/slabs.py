"""A slab fixed on four sides, and the area of a footing."""

from rcstudio.formula import Number, largest, round_down, rule, smallest, sqrt
from rcstudio.messages import Message
from rcstudio.rules import member_variables as m
from rcstudio.rules import variables as v
from rcstudio.rules.sources import RESTATED, UNCONFIRMED
from rcstudio.units import AREA_LOAD, FLOOR_AREA, LENGTH, MOMENT

_STRIP = Message("On a strip 1 m wide.")


@rule("w_x", AREA_LOAD, Message("Share of a slab's load that spans the short way"), RESTATED)
def short_share(w: m.slab_load, lx: m.lx, ly: m.ly) -> Number:
    return w * ly**4 / (lx**4 + ly**4)


@rule("M_x1", MOMENT, Message("Slab moment, short way, at the edge"), RESTATED, empirical=True, note=_STRIP)
def short_edge(wx: m.wx, lx: m.lx) -> Number:
    return 1000 * wx * lx**2 / 12


@rule("M_x2", MOMENT, Message("Slab moment, short way, at the middle"), RESTATED, empirical=True, note=_STRIP)
def short_middle(wx: m.wx, lx: m.lx) -> Number:
    return 1000 * wx * lx**2 / 18


@rule("M_y1", MOMENT, Message("Slab moment, long way, at the edge"), RESTATED, empirical=True, note=_STRIP)
def long_edge(w: m.slab_load, lx: m.lx) -> Number:
    return 1000 * w * lx**2 / 24


@rule("M_y2", MOMENT, Message("Slab moment, long way, at the middle"), RESTATED, empirical=True, note=_STRIP)
def long_middle(w: m.slab_load, lx: m.lx) -> Number:
    return 1000 * w * lx**2 / 36


@rule("t_min", LENGTH, Message("Least thickness of a slab"), RESTATED, empirical=True)
def least_thickness(lx: m.lx, ly: m.ly, wp: m.wp) -> Number:
    return largest(0.02 * ((ly / lx - 0.7) / (ly / lx - 0.6)) * (1 + 100 * wp + lx / 10000) * lx, 80)


@rule(
    "s",
    LENGTH,
    Message("Spacing of slab bars"),
    UNCONFIRMED,
    empirical=True,
    note=Message(
        "For the moment, for 0.2 % of the concrete, and at most 200 mm the short way or 300 mm and 3t the long way."
    ),
)
def bar_spacing(bar: v.bar_area, required: v.required, t: m.slab, widest: m.widest) -> Number:
    return 10 * round_down(smallest(1000 * bar / required, bar / (0.002 * t), widest) / 10)


@rule("A_f", FLOOR_AREA, Message("Bearing area of a footing"), UNCONFIRMED, note=Message("For a central load."))
def footing_area(N: v.thrust, fe: m.bearing, gamma: m.backfill, depth: m.footing_depth) -> Number:
    return N / (fe - gamma * depth)


@rule("l", LENGTH, Message("Side of a square footing"), UNCONFIRMED)
def footing_side(area: m.footing_area) -> Number:
    return sqrt(area)
