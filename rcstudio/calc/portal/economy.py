"""Gotō's economic design, in N and mm."""

import functools
import math
from collections.abc import Callable

import numpy as np

from rcstudio.calc.working import Working
from rcstudio.formula import Number
from rcstudio.mechanics.arrays import Floats
from rcstudio.mechanics.elastic import ElasticSection
from rcstudio.mechanics.roots import find_roots
from rcstudio.project.model import Portal, Rectangle
from rcstudio.project.shapes import profile_of
from rcstudio.records import record
from rcstudio.rules import goto
from rcstudio.rules.y1931 import columns, materials, rectangle
from rcstudio.units import AREA_LOAD

STRIP = 1000.0
GAMMA = materials.UNIT_WEIGHT
LEAST_ASPECT = 9 * math.sqrt(6) / 16  # below it, curves A and B do not cross
_LEAST_K, _MOST_K, _STRIDE = 1e-6, 1e6, 1.3
_KS = np.geomspace(1e-6, 1e3, 6000)


@record
class Sizes:
    k: float
    D: float
    d: float
    d_leg: float
    volume: float  # of the effective depths, per width


class Economy:
    def __init__(self, portal: Portal) -> None:
        self.portal, self.working = portal, Working()
        self.sigma_ca = portal.allowable.concrete or materials.BENDING
        self.sigma_sa = portal.allowable.steel or materials.STEEL
        use = self.working.use
        self.C1 = use(rectangle.depth_coefficient, self.sigma_sa, materials.MODULAR_RATIO, self.sigma_ca)
        self.w = use(goto.whole_load, portal.load * AREA_LOAD.standard.size, GAMMA, portal.cover)
        self.W, self.aspect = use(goto.load_number, self.w, GAMMA, self.C1, portal.span), portal.span / portal.height
        self.crossing = float(goto.crossing(self.aspect)) if self.aspect >= LEAST_ASPECT else None
        self.stationary = stationary(self.aspect, self.W)
        roots = [each for each in (self.crossing, self.stationary) if each is not None]
        self.limited_by_thrust = False
        if not roots:
            self.case, self.k = "d", self._largest_k()
        else:
            self.k = min(roots)
            self.case = "a" if self.k == self.crossing else "b" if self.crossing else "c"

    def number(self, k: Number) -> Number:
        """The least D that both the slab and the legs allow."""
        return np.maximum(goto.slab_number(k, self.W), goto.leg_number(k, self.aspect, self.W))

    def at(self, k: float) -> Sizes:
        D = float(self.number(k))
        d = float(goto.slab_depth(GAMMA, self.C1, self.portal.span, D))
        d_leg = float(goto.leg_depth(d, self.aspect, k))
        return Sizes(k, D, d, d_leg, d * self.portal.span + 2 * d_leg * self.portal.height)

    @functools.cached_property
    def best(self) -> Sizes:
        return self.at(self.k)

    @functools.cached_property
    def chosen(self) -> Sizes:
        return self.at(self.portal.k or self.k)

    @property
    def least_leg(self) -> float:
        """Its whole thickness: that which is stated, or that of the slenderness limit."""
        return max(self.portal.least_leg, self.portal.height * math.sqrt(12) / columns.MOST_SLENDER)

    def _leg_stress(self, sizes: Sizes) -> float:
        """In the concrete at the head of a leg with balanced steel, under its thrust as well as its moment."""
        portal, n = self.portal, materials.MODULAR_RATIO
        axis = rectangle.balanced_axis_ratio(n, self.sigma_ca, self.sigma_sa)
        steel = rectangle.balanced_ratio(self.sigma_ca, self.sigma_sa, axis) * STRIP * sizes.d_leg
        profile = profile_of(Rectangle(STRIP, sizes.d_leg + portal.cover))
        section = ElasticSection(profile, np.array([sizes.d_leg]), np.array([steel]), n, False)
        N = STRIP * (self.w + GAMMA * sizes.d) * portal.span / 2
        M = goto.corner_moment(STRIP, portal.span, self.w, GAMMA, sizes.d, sizes.k)
        return float(np.max(section.solve(np.array([N]), np.array([M]))))

    def _largest_k(self) -> float:
        """Case (d): as large as the least leg and the leg's thrust allow."""
        k = _last_allowed(lambda k: self.at(k).d_leg + self.portal.cover >= self.least_leg, _LEAST_K, _MOST_K, 50)

        def carries(k: float) -> bool:
            return self._leg_stress(self.at(k)) <= self.sigma_ca

        if carries(k):
            return k
        self.limited_by_thrust = True
        # The stress has a hump near k = 4/3, with allowed values on both sides, so the search comes down from above.
        while k > _LEAST_K and not carries(k / _STRIDE):
            k /= _STRIDE
        return _last_allowed(carries, k / _STRIDE, k, 20)


def _last_allowed(allowed: Callable[[float], bool], low: float, high: float, halvings: int) -> float:
    for _ in range(halvings):
        middle = math.sqrt(low * high)
        low, high = (middle, high) if allowed(middle) else (low, middle)
    return low


def _past_minimum(k: Floats, aspect: float, W: float) -> Floats:
    """Eq. 12 cleared of its pole. It has the sign of dV/dk along curve A."""
    G, H = k * (aspect ** (4 / 3) * np.cbrt(k) + 2), (k + 2) * (k + 2 / 3)
    return G - (H - G) * np.sqrt(1 + 2 * W * (k + 2) / (k + 2 / 3))


def stationary(aspect: float, W: float) -> float | None:
    """The first minimum of the volume along curve A."""
    slopes = _past_minimum(_KS, aspect, W)
    at = np.flatnonzero(slopes[1:] >= 0)[:1]
    if not len(at):
        return None
    roots = find_roots(lambda k: _past_minimum(k, aspect, W), _KS[at], _KS[at + 1], slopes[at], slopes[at + 1], 1e-13)
    return float(roots[0])
