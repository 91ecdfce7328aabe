"""First sizes of members, and what a floor brings to its frame."""

from rcstudio.formula import Number, by_range, largest, round_up, rule, smallest
from rcstudio.messages import Message
from rcstudio.rules import frame_variables as v
from rcstudio.rules import variables as s
from rcstudio.rules.sources import UNCONFIRMED, murakami
from rcstudio.units import FLOOR_AREA, FORCE, LENGTH, LINE_LOAD

_SIZES, _WEIGHTS, _AREAS = murakami("5.3"), murakami("5.4 a"), murakami("5.5 a")


@rule(
    "D", LENGTH, Message("First depth of a beam"), _SIZES, empirical=True, note=Message("The text gives l/8 to l/12.")
)
def beam_depth(span: v.span) -> Number:
    return 50 * round_up(span / 10 / 50)


@rule("b", LENGTH, Message("First width of a beam"), _SIZES, empirical=True)
def beam_width(D: s.D) -> Number:
    return 50 * round_up(D / 2 / 50)


@rule(
    "D",
    LENGTH,
    Message("First depth of a column"),
    _SIZES,
    empirical=True,
    note=Message("The text gives l/12 to l/15 at the top."),
)
def column_depth(span: v.span, below: v.below_top) -> Number:
    return 50 * (round_up(span / 12 / 50) + below)


@rule(
    "D",
    LENGTH,
    Message("First depth of a foundation beam"),
    _SIZES,
    empirical=True,
    note=Message("For twice the stiffness of a square column. The text gives 2 to 3 times."),
)
def foundation_depth(column: v.column_depth, span: v.span, h: v.storey, b: s.b) -> Number:
    return 50 * round_up((2 * column**4 * span / (h * b)) ** (1 / 3) / 50)


@rule("g", LINE_LOAD, Message("Weight of a member, less what the slab already counts"), _WEIGHTS)
def own_weight(gamma: v.unit_weight, area: v.area, shared: v.shared_area) -> Number:
    return gamma * (area - shared)


@rule("g_w", LINE_LOAD, Message("Weight of a wall"), _WEIGHTS)
def wall_weight(w: v.area_load, h: v.storey, D: s.D) -> Number:
    return w * largest(h - D, 0)


@rule("a", LENGTH, Message("Height of a panel's triangle or trapezoid"), _AREAS)
def reach(lx: v.panel, ly: v.bay) -> Number:
    return smallest(lx, ly) / 2


@rule("q", LINE_LOAD, Message("Peak of the slab's load on the beam"), _AREAS)
def peak_load(w: v.area_load, front: v.reach_front, back: v.reach_back) -> Number:
    return w * (front + back)


@rule("A", FLOOR_AREA, Message("Slab that one edge of a half panel sends to a cross beam"), _AREAS)
def cross_area(lx: v.panel, ly: v.bay, a: v.reach) -> Number:
    return (lx * ly / 2 - a * (lx - a)) / 2


@rule("P", FORCE, Message("What a cross beam or secondary beam brings"), _AREAS)
def cross_load(w: v.area_load, area: v.slab_area, g: v.line_load, length: v.half_bays) -> Number:
    return w * area + g * length


@rule("b_a", LENGTH, Message("Cooperating width of the slab on one side"), _AREAS)
def cooperating_width(a: v.clear_bay, span: v.span) -> Number:
    return by_range(a / span, 0.5, (0.5 - 0.6 * a / span) * a, 0.1 * span)


@rule(
    "l_r",
    LENGTH,
    Message("Rigid zone at a member's end"),
    UNCONFIRMED,
    note=Message("It ends D/4 short of the joint's face."),
)
def rigid_zone(face: v.face, D: s.D) -> Number:
    return largest(face - D / 4, 0)
