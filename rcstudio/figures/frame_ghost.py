"""A pinned diagram, dotted beneath the present one."""

import numpy as np

from rcstudio.calc.case import CaseResult, stations
from rcstudio.figures.frame_diagrams import ForceDiagram, divisions, on_members, runs
from rcstudio.figures.frame_layout import FrameLayout
from rcstudio.figures.sketch import Sketch
from rcstudio.units import FORCE, MOMENT, UnitSystem

_NOTICEABLE = 0.005  # of the largest value


def draw_ghost(sketch: Sketch, layout: FrameLayout, diagram: ForceDiagram, pinned: CaseResult, symbol: str) -> None:
    found = stations(pinned, divisions(layout))
    base, along = on_members(layout, found.member, found.at)
    tips = base + along * (1j if symbol == "M" else -1j) * found.forces[:, "NQM".index(symbol)] * diagram.scale
    sketch.lines(layout.members.values(), "faint", 1, "dotted")
    for first, stop in runs(found.member):
        sketch.polyline([base[first], *tips[first:stop].tolist(), base[stop - 1]], "faint", 1.4, "dotted")


def change_notes(now: CaseResult, pinned: CaseResult, symbol: str, units: UnitSystem) -> dict[tuple[int, int], str]:
    """For each (member, end): the change in the value as it is written, which for M is a magnitude."""
    new, old = (each.end_forces[:, "NQM".index(symbol)] for each in (now, pinned))
    change, kind = (np.abs(new) - np.abs(old), MOMENT) if symbol == "M" else (new - old, FORCE)
    return {
        (member, end): f" ({'+' * bool(change[member, end] > 0)}{units.number(change[member, end], kind)})"
        for member, end in np.argwhere(np.abs(change) > _NOTICEABLE * np.abs(old).max() + 1e-6).tolist()
    }
