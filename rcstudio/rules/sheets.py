"""Small calculations of several rules, which stand on the formula sheet beside the single ones."""

import functools
from collections.abc import Callable
from typing import TypeAlias

import numpy as np

from rcstudio.formula import Number, Variable, variables_of
from rcstudio.messages import Message
from rcstudio.records import record
from rcstudio.rules import bridge_variables as b
from rcstudio.rules import member_variables as m
from rcstudio.rules import variables as v
from rcstudio.rules.aij import bending, shear, slabs
from rcstudio.rules.road1926 import steel
from rcstudio.rules.sources import RESTATED, UNCONFIRMED, road_rules
from rcstudio.units import FLOOR_AREA, KGF_CM2, LENGTH, MOMENT, STRESS, Kind

Use: TypeAlias = Callable[..., Number]  # applies a rule, and may record it
Found: TypeAlias = list[tuple[Message | str, Number, Kind]]


@record(eq=False)
class Sheet:
    """`function` takes a `Use` and then its inputs. The first of its results is the one that is plotted."""

    path: str
    function: Callable[..., Found]
    symbol: str
    kind: Kind
    title: Message
    source: Message

    def __call__(self, *values: Number) -> Number:
        return self.function(lambda rule, *inputs: rule(*inputs), *values)[0][1]

    @functools.cached_property
    def variables(self) -> dict[str, Variable]:
        return variables_of(self.function)


def _two_way_slab(
    use: Use,
    lx: m.lx,
    ly: m.ly,
    t: m.slab,
    wp: m.wp,
    gamma: m.slab_weight,
    inset: m.slab_inset,
    bar: m.slab_bar,
    ft: m.slab_ft,
) -> Found:
    lx, ly, w = np.minimum(lx, ly), np.maximum(lx, ly), gamma * t + wp
    least = use(slabs.least_thickness, lx, ly, wp)
    found: Found = [(Message("Least thickness"), least, LENGTH), (Message("Spare thickness"), t - least, LENGTH)]
    wx, diameter = use(slabs.short_share, w, lx, ly), np.sqrt(4 * bar / np.pi)
    for rule, load, depth, widest in (
        (slabs.short_edge, wx, t - inset, 200),
        (slabs.short_middle, wx, t - inset, 200),
        (slabs.long_edge, w, t - inset - diameter, np.minimum(300, 3 * t)),
        (slabs.long_middle, w, t - inset - diameter, np.minimum(300, 3 * t)),
    ):
        moment = use(rule, load, lx)
        required = use(bending.required_steel, moment, ft, use(shear.lever_arm, np.where(depth > 0, depth, np.nan)))
        found += [
            (rule.symbol.replace("_", ""), moment, MOMENT),
            ("@", use(slabs.bar_spacing, bar, required, t, widest), LENGTH),
        ]
    return found


def _footing(use: Use, N: v.thrust, fe: m.bearing, gamma: m.backfill, depth: m.footing_depth) -> Found:
    area = use(slabs.footing_area, N, fe, gamma, depth)
    return [("Af", area, FLOOR_AREA), (Message("Side of a square footing"), use(slabs.footing_side, area), LENGTH)]


def _steel_stresses(use: Use, length: b.strut, r: b.gyration) -> Found:
    fixed: Found = [(name, stress * KGF_CM2, STRESS) for name, stress in steel.FIXED_STRESSES]
    return [(steel.strut.title, use(steel.strut, length, r), STRESS), *fixed]


SHEETS = [
    Sheet(
        "sheets.steel", _steel_stresses, "σ_ca", STRESS, Message("Allowable stresses of steel, 1926"), road_rules("31")
    ),
    Sheet(
        "sheets.slab", _two_way_slab, "t_min", LENGTH, Message("Two-way slab: thickness, moments and bars"), RESTATED
    ),
    Sheet("sheets.footing", _footing, "A_f", FLOOR_AREA, Message("Footing: bearing area"), UNCONFIRMED),
]
