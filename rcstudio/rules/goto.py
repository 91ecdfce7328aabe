"""The slab-type portal with fixed feet that takes least concrete."""

from rcstudio.formula import Number, rule, sqrt
from rcstudio.messages import Message
from rcstudio.rules import bridge_variables as v
from rcstudio.rules.sources import goto
from rcstudio.units import AREA_LOAD, LENGTH, MOMENT, NUMBER

_ANY_UNITS = Message("Written with γ, so that it holds in any units. His constant is that of kgf, m and cm.")


@rule("w", AREA_LOAD, Message("Load with the cover's weight"), Message("Gotō 1953, section 2"))
def whole_load(q: v.load, gamma: v.gamma, cover: v.cover) -> Number:
    return q + gamma * cover


@rule("W", NUMBER, Message("Load number"), goto("6"), note=_ANY_UNITS)
def load_number(w: v.w, gamma: v.gamma, C1: v.C1, span: v.span) -> Number:
    return 16 * w / (gamma * C1 * span) ** 2


@rule("D", NUMBER, Message("Depth number that the slab needs: curve A"), goto("7, 10"))
def slab_number(k: v.k, W: v.W) -> Number:
    return (3 * k + 2) / (6 * (k + 2)) * (1 + sqrt(1 + 6 * (k + 2) * W / (3 * k + 2)))


@rule("D", NUMBER, Message("Depth number that the legs need: curve B"), goto("8"))
def leg_number(k: v.k, aspect: v.aspect, W: v.W) -> Number:
    factor = (aspect * k) ** (2 / 3)
    return 2 * factor / (3 * (k + 2)) * (1 + sqrt(1 + 3 * (k + 2) * W / (2 * factor)))


@rule("V/f", NUMBER, Message("Volume of concrete, as a number"), goto("9"))
def volume_number(D: v.D, aspect: v.aspect, k: v.k) -> Number:
    return D * (1 + 2 / (aspect ** (4 / 3) * k ** (1 / 3)))


@rule(
    "W",
    NUMBER,
    Message("Load number at which k is the minimum of curve A"),
    goto("12"),
    note=Message("Derived afresh, since the printed form is damaged."),
)
def stationary_load(k: v.k, aspect: v.aspect) -> Number:
    G = k * (aspect ** (4 / 3) * k ** (1 / 3) + 2)
    return (3 * k + 2) / (6 * (k + 2)) * ((3 * G / ((k + 2) * (3 * k + 2) - 3 * G)) ** 2 - 1)


@rule(
    "k",
    NUMBER,
    Message("Stiffness ratio at which curves A and B cross"),
    goto("13"),
    note=Message("The smaller of its two roots. There is none below l/h = 1.378."),
    between=lambda aspect: (1e-9 + 0 * aspect, 4 / 3),
)
def crossing(k: Number, aspect: v.aspect) -> Number:
    return (3 * k + 2) * sqrt(3 * k + 2) / (8 * k) - aspect


@rule("d", LENGTH, Message("Effective depth of the slab"), goto("5"), note=_ANY_UNITS)
def slab_depth(gamma: v.gamma, C1: v.C1, span: v.span, D: v.D) -> Number:
    return gamma * (C1 * span) ** 2 * D / 8


@rule("d_h", LENGTH, Message("Effective depth of a leg"), goto("1"))
def leg_depth(d: v.d, aspect: v.aspect, k: v.k) -> Number:
    return d / (aspect * k) ** (1 / 3)


@rule("M_max", MOMENT, Message("Moment at the middle of the slab"), goto("2"))
def span_moment(b: v.strip, span: v.span, w: v.w, gamma: v.gamma, d: v.d, k: v.k) -> Number:
    return b * span**2 * (w + gamma * d) * (3 * k + 2) / (24 * (k + 2))


@rule("M_B", MOMENT, Message("Moment at the corners"), goto("3"))
def corner_moment(b: v.strip, span: v.span, w: v.w, gamma: v.gamma, d: v.d, k: v.k) -> Number:
    return b * span**2 * (w + gamma * d) / (6 * (k + 2))
