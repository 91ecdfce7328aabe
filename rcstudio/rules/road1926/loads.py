"""Loads on a road bridge, how a wheel spreads, and what the concrete may carry under it."""

from rcstudio.formula import Number, by_range, largest, round_down, rule, smallest, times_pi
from rcstudio.messages import Message
from rcstudio.rules import bridge_variables as v
from rcstudio.rules.sources import OWN, road_rules
from rcstudio.units import AREA_LOAD, FORCE, KGF, KGF_CM2, LENGTH, LINE_LOAD, MOMENT, NUMBER, STRESS

_AT_MOST = Message("The sign after the formula is ≤.")

# By class: on the roadway and on a footway.
CROWDS = {
    grade: (road * KGF / 1e6, foot * KGF / 1e6) for grade, road, foot in ((1, 600, 500), (2, 500, 400), (3, 500, 400))
}
HANDRAIL_THRUSTS = {1: 70 * KGF / 1e3, 2: 50 * KGF / 1e3, 3: 50 * KGF / 1e3}
MOST_ABREAST = 4
TEMPERATURE = 15.0
PUNCHING, BEARING = 9 * KGF_CM2, 45 * KGF_CM2
# Art. 19, in kgf/m³.
_TABLE = {
    "asphalt": (Message("Bituminous paving"), 2100),
    "macadam": (Message("Macadam"), 2100),
    "stone": (Message("Stone setts"), 2600),
    "brick": (Message("Brick paving"), 2200),
    "wood": (Message("Wood blocks"), 1000),
    "concrete": (Message("Plain concrete"), 2200),
    "gravel": (Message("Gravel or sand"), 1700),
    "earth": (Message("Earth"), 1600),
}
SURFACINGS = {key: (title, weight * KGF / 1e9) for key, (title, weight) in _TABLE.items()}


@rule(
    "w",
    AREA_LOAD,
    Message("Crowd load on a main girder"),
    road_rules("20"),
    empirical=True,
    note=Message("w₀ is 600 kgf/m² in class 1 and 500 in the others; on a footway, 100 less."),
)
def crowd(w0: v.basic_crowd, span: v.span_m) -> Number:
    return smallest(200 * w0 / (170 + span / 1000), w0)


@rule("i", NUMBER, Message("Impact of trucks and trams"), road_rules("21"), empirical=True, note=_AT_MOST)
def impact(length: v.loaded) -> Number:
    return smallest(20 / (60 + length / 1000), 0.3)


@rule(
    "H",
    LINE_LOAD,
    Message("Wind on the loaded chord"),
    road_rules("22"),
    empirical=True,
    note=Message("400 kgf/m, and 15 more for every 10 m beyond 50 m."),
)
def wind(span: v.span_m) -> Number:
    return (400 + 15 * round_down(largest(span / 10000 - 5, 0))) * 0.00980665


@rule("H", FORCE, Message("Braking of trams"), road_rules("23"))
def braking(weight: v.train) -> Number:
    return weight / 10


@rule("g", LINE_LOAD, Message("Dead load on a girder or a strip"), road_rules("19"))
def dead_load(w: v.deck, B: v.carried, gamma: v.gamma, web: v.web, rails: v.rails) -> Number:
    return w * B + gamma * web + rails


@rule("P_s", FORCE, Message("Wheel load on a strip of the deck"), road_rules("29"))
def wheel_on_strip(P: v.wheel, i: v.impact, b: v.strip, e: v.effective) -> Number:
    return P * (1 + i) * b / e


@rule(
    "q",
    LINE_LOAD,
    Message("What a load across the bridge puts on a girder"),
    OWN,
    note=Message("The cross-section is taken as rigid."),
)
def overturning(H: v.sideways, e: v.arm, z: v.offset, squares: v.squares) -> Number:
    return H * e * z / squares


@rule(
    "a",
    LENGTH,
    Message("Spread of a wheel through the surfacing"),
    road_rules("28"),
    note=Message("The drawing is lost. A spread at 45° is assumed."),
)
def wheel_spread(contact: v.contact, d: v.surfacing) -> Number:
    return contact + 2 * d


@rule(
    "e",
    LENGTH,
    Message("Effective width of a slab"),
    road_rules("29"),
    empirical=True,
    note=Message("a is the side of the patch that lies across the span. A patch wider than 2 m is its own width."),
)
def effective_width(span: v.span, a: v.spread, width: v.slab_width) -> Number:
    return smallest(2 * span / 3 + a, largest(2000, a), width)


@rule(
    "r",
    NUMBER,
    Message("Share of a two-way slab's load that spans the short way"),
    road_rules("30"),
    note=Message("The rest spans the long way."),
)
def short_share(short: v.short, long: v.long) -> Number:
    return smallest(1.5 - short / long, 1)


@rule("τ_p", STRESS, Message("Punching shear under a wheel"), road_rules("32"))
def punching(P: v.wheel, i: v.impact, a: v.spread, b: v.other_spread, d: v.d) -> Number:
    return P * (1 + i) / (2 * (a + b) * d)


@rule("σ_b", STRESS, Message("Bearing stress"), road_rules("32"))
def bearing(R: v.reaction, area: v.seat) -> Number:
    return R / area


@rule(
    "M",
    MOMENT,
    Message("Design moment where the stress may reverse"),
    road_rules("35"),
    note=Message(
        "A moment that reverses as a vehicle passes gains half of the smaller extreme. "
        "Otherwise a dead load that relieves counts two thirds."
    ),
)
def reversal(dead: v.dead, most: v.most, least: v.least) -> Number:
    smaller = smallest(dead + most, 0 - dead - least)
    return by_range(smaller, 0, largest(dead, 2 * dead / 3) + most, dead + most + smaller / 2)


@rule(
    "κ",
    NUMBER,
    Message("Stiffness of the stringers, relative to the slab"),
    OWN,
    note=Message("Each stringer is a spring under a strip of slab, for a load that varies as a sine along the span."),
)
def relative_stiffness(inertia: v.girder_inertia, s: v.spacing, span: v.span, t: v.slab_thickness) -> Number:
    return 12 * times_pi(1 / span) ** 4 * inertia * s**3 / t**3
