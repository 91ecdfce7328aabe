"""A pinned diagram, dotted beneath the present one."""

from collections.abc import Sequence

import numpy as np

from rcstudio.calc.case import CaseResult, stations
from rcstudio.figures.frame_diagrams import ForceDiagram, divisions, on_members, runs, shifts_of
from rcstudio.figures.frame_layout import FrameLayout
from rcstudio.figures.sketch import Sketch
from rcstudio.units import FORCE, MOMENT, UnitSystem

_NOTICEABLE = 0.02  # of the largest value
_MOST_NOTES = 4


def draw_ghost(sketch: Sketch, layout: FrameLayout, diagram: ForceDiagram, pinned: CaseResult, symbol: str) -> None:
    found = stations(pinned, divisions(layout))
    base, along = on_members(layout, found.member, found.at)
    tips = base + along * (1j if symbol == "M" else -1j) * found.forces[:, "NQM".index(symbol)] * diagram.scale
    sketch.lines(layout.members.values(), "faint", 1, "dotted")
    for first, stop in runs(found.member):
        sketch.polyline([base[first], *tips[first:stop].tolist(), base[stop - 1]], "faint", 1.4, "dotted")


def draw_ghost_shape(sketch: Sketch, layout: FrameLayout, pinned: CaseResult, times: float) -> None:
    found = stations(pinned, divisions(layout), for_shape=True)
    points = (
        on_members(layout, found.member, found.at)[0] + shifts_of(found.displacement) * times * layout.viewport.scale
    )
    for first, stop in runs(found.member):
        sketch.polyline(points[first:stop].tolist(), "faint", 1.4, "dotted")


def change_notes(
    now: CaseResult, pinned: CaseResult, symbol: str, units: UnitSystem, chosen: Sequence[int]
) -> dict[tuple[int, int], str]:
    """By (member, end): the change in the value as it is written, for the chosen members or else the largest few."""
    new, old = (each.end_forces[:, "NQM".index(symbol)] for each in (now, pinned))
    change, kind = (np.abs(new) - np.abs(old), MOMENT) if symbol == "M" else (new - old, FORCE)
    least = 1e-6 + (0 if chosen else _NOTICEABLE * np.abs(old).max())
    ends = [
        (member, end) for member, end in np.argwhere(np.abs(change) > least).tolist() if member in chosen or not chosen
    ]
    ends = ends if chosen else sorted(ends, key=lambda each: -abs(change[each]))[:_MOST_NOTES]
    return {each: f" ({'+' * bool(change[each] > 0)}{units.number(change[each], kind)})" for each in ends}
