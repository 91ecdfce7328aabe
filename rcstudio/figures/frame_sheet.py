"""A hand method on the frame: over the exact diagram with its difference, or as a calculation sheet."""

from collections.abc import Mapping, Sequence

import numpy as np

from rcstudio.calc.case import CaseResult, stations
from rcstudio.calc.frame_methods.comparison import differences
from rcstudio.figures.frame_diagrams import ForceDiagram, divisions, on_members, runs
from rcstudio.figures.frame_layout import FrameLayout
from rcstudio.figures.sketch import ABOVE, BELOW, RIGHT, Sketch
from rcstudio.messages import Message

_MOST_MEMBERS = 400
SHEET_DIAGRAM = 11.0  # pixels: on a sheet, the numbers matter more than the diagram


def draw_overlay(sketch: Sketch, layout: FrameLayout, diagram: ForceDiagram, by_hand: CaseResult) -> None:
    found = stations(by_hand, divisions(layout))
    base, along = on_members(layout, found.member, found.at)
    tips = (base + along * 1j * found.forces[:, 2] * diagram.scale).tolist()
    for first, stop in runs(found.member):
        sketch.polyline(tips[first:stop], "tension", 1.5, "dashed")


def difference_notes(by_hand: CaseResult, exact: CaseResult) -> dict[tuple[int, int], str]:
    """For each (member, end) whose moment is large enough to compare."""
    shares = differences(by_hand, exact)
    return {
        (member, end): f" ({round(100 * shares[member, end]):+d}%)".replace("+0%", "0%")
        for member, end in np.argwhere(np.isfinite(shares)).tolist()
    }


def draw_sheet(sketch: Sketch, layout: FrameLayout, sheet: Mapping[str, Sequence[Message]]) -> None:
    row = sketch.style.line_height
    columns_first = sorted(sheet, key=lambda name: abs(layout.direction(name).real) > 0.5)
    for name in columns_first[:_MOST_MEMBERS]:
        (start, end), texts = layout.members[name], [each.text(sketch.units) for each in sheet[name]]
        middle = (start + end) / 2
        if abs(layout.direction(name).real) > 0.5:
            sketch.label(texts[0], middle, [ABOVE, BELOW])
            continue
        # The rows next to the beams, and a strip along the column, are left for the end moments.
        rows = max(int(abs(end - start) / row) - 2, 1)
        inset = SHEET_DIAGRAM + row + 2 if rows > 1 else 3
        for index, text in enumerate(texts[:rows]):
            sketch.label(text, middle + inset + 1j * row * (index - (len(texts[:rows]) - 1) / 2), [RIGHT])
