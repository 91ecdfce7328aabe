"""The clear distances between main bars, against those that they need."""

from dataclasses import field

import numpy as np

from rcstudio.calc.checks import exceeds
from rcstudio.project.bar_layout import placed_bars
from rcstudio.project.model import Basis, Section
from rcstudio.records import record
from rcstudio.rules.aij.detailing import least_clearance


@record
class Clearances:
    tightest: tuple[float, float] | None = None  # the clear distance of the worst pair, and its thicker bar
    crowded: dict[int, float] = field(default_factory=dict)  # layers that do not fit, with the pitch that they need


def clearances(section: Section, basis: Basis) -> Clearances:
    """The 1931 text sets no clear distance, so there bars need only not overlap."""
    bars = placed_bars(section)
    if len(bars) < 2:
        return Clearances()
    places = np.array([complex(each.across, each.depth) for each in bars])
    sizes = np.array([each.bar.size for each in bars], dtype=float)
    needed = least_clearance(section.aggregate, sizes) if basis == "aij" else np.zeros(len(bars))
    clear = np.abs(places[:, None] - places) - (sizes[:, None] + sizes) / 2
    np.fill_diagonal(clear, np.inf)
    wanted = np.maximum(needed[:, None], needed)
    share = clear / wanted if basis == "aij" else 1 + clear / np.maximum(sizes[:, None], sizes)
    first, second = np.unravel_index(share.argmin(), share.shape)
    crowded: dict[int, float] = {}
    for each, worst, pitch in zip(bars, share.min(axis=1).tolist(), (sizes + needed).tolist(), strict=True):
        if exceeds(1, worst):
            crowded[each.layer] = max(pitch, crowded.get(each.layer, 0.0))
    return Clearances((float(clear[first, second]), float(max(sizes[first], sizes[second]))), crowded)
