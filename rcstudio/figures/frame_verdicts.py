"""The frame coloured by its ratios, and the hinges of a pushover."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from rcstudio.calc.charts import Colour
from rcstudio.calc.checks import ratio_text
from rcstudio.calc.frame_methods.study import Collapse
from rcstudio.calc.members.verdicts import Line
from rcstudio.figures import frame_drawing
from rcstudio.figures.frame_layout import FrameLayout
from rcstudio.figures.sketch import ABOVE, BELOW, LEFT, RIGHT, Sketch
from rcstudio.messages import tr
from rcstudio.project.item import Item

_MOST_LABELS = 400
_BANDS: tuple[Colour, ...] = ("slack", "ok", "near")
_BAND_LIMITS = 0.5, 0.8
_SWAY = 0.07  # of the frame's size on the page, at collapse


def _colour(line: Line) -> Colour:
    if line.ratio is None or line.fails:
        return "ng" if line.fails else "faint"
    return _BANDS[bisect_left(_BAND_LIMITS, line.ratio)]


def _legend(sketch: Sketch, unchecked: bool) -> None:
    at = complex(sketch.page.left() + 6, sketch.page.top() + 2 + sketch.style.line_height / 2)
    entries: list[tuple[Colour, str]] = [("slack", "≤ 0.5"), ("ok", "≤ 0.8"), ("near", "≤ 1"), ("ng", "NG")]
    if unchecked:
        entries.append(("faint", "? " + tr("Not wholly checked")))
    for colour, text in entries:
        sketch.line(at, at + 14, colour, 4)
        sketch.label(text, at + 14, [RIGHT])
        at += 26 + sketch.style.text_width(text)


def draw_ratios(sketch: Sketch, layout: FrameLayout, ratios: Sequence[tuple[Item, Line]], chosen: Item) -> None:
    crowded = layout.typical_length < 18
    frame_drawing.draw_selection(sketch, layout, chosen, width=12)
    frame_drawing.draw_frame(sketch, layout, "faint", but={name for item, _ in ratios for name in item.members})
    by_colour: defaultdict[Colour, list[Item]] = defaultdict(list)
    for item, line in ratios:
        by_colour[_colour(line)].append(item)
    for colour, items in by_colour.items():
        ends = [layout.members[name] for item in items for name in item.members]
        sketch.lines(ends, colour, (1 if crowded else 3) + 2 * (colour == "ng"))
    for colour, items in by_colour.items() if not crowded else ():
        sketch.circles([layout.nodes[node] for item in items for node in item.nodes], 4.5, colour, "paper")
    if ratios:
        _legend(sketch, any(line.ratio is None for _, line in ratios))
    roomy = layout.typical_length > 110
    members = [each for each in ratios if each[0].members and sketch.shows(layout.along(each[0].members[0], 0.5))]
    joints = [
        (item, line)
        for item, line in ratios
        if item.nodes and (line.ratio is None or line.fails or (roomy and line.topic.kind != "detailing"))
        if sketch.shows(layout.nodes[item.nodes[0]])
    ]
    for each in (members, joints):
        each.sort(key=lambda pair: (pair[1].fails, pair[1].ratio or 2), reverse=True)
    for item, line in (members + joints)[:_MOST_LABELS]:
        fails = line.fails
        text = "?" if line.ratio is None else ratio_text(line.ratio) + " NG" * fails
        if item.members:
            _label_member(sketch, layout, item, text, fails, roomy)
        else:
            at, sides = layout.nodes[item.nodes[0]] + 3 - 3j, [RIGHT + ABOVE, LEFT + ABOVE]
            sketch.label(text if roomy else text.split()[-1], at, sides, "ng" if fails else "faint", bold=fails)


def _label_member(sketch: Sketch, layout: FrameLayout, item: Item, text: str, fails: bool, named: bool) -> None:
    first, last = layout.members[item.members[0]][0], layout.members[item.members[-1]][1]
    middle, level = (first + last) / 2, abs((last - first).real) > abs((last - first).imag)
    usual, other = (ABOVE, BELOW) if level else (RIGHT, LEFT)
    for side in (usual, other):
        if sketch.label(text, middle + 2 * side, [side], "ng" if fails else "ink", bold=fails):
            if named:
                sketch.label(layout.frame.members[item.members[0]].section, middle + 2 * other, [other], "faint")
            return


def draw_collapse(sketch: Sketch, layout: FrameLayout, collapse: Collapse, chosen: Item) -> FrameLayout:
    """Members are drawn straight between their displaced ends. Returns where they went."""
    frame, points = layout.frame, layout.node_points
    last = np.abs(collapse.last.displacements)
    # Where only beams sag, the columns' shortening is not blown up into a sway.
    most = (
        max(float(last[:, :2].max()), float(last[:, 2].max() * layout.true_lengths.min()) / layout.viewport.scale)
        or 1.0
    )
    scale = _SWAY * max(np.ptp(points.real), np.ptp(points.imag)) / most
    ux, uy = collapse.state.displacements[:, :2].T
    moved = map(layout.viewport.place, (points + (ux - 1j * uy) * scale).tolist())
    swayed = FrameLayout(replace(frame, nodes=dict(zip(frame.nodes, moved, strict=True))), layout.viewport)
    ends = swayed.members
    frame_drawing.draw_frame(sketch, layout, "grid")
    frame_drawing.draw_selection(sketch, swayed, chosen)
    sketch.lines(ends.values(), "ink", 1.5)
    corner = complex(sketch.page.left() + 4, sketch.page.top() + 2)
    sketch.label(collapse.caption.text(sketch.units), corner, [RIGHT + BELOW], bold=True)
    key = corner + complex(8, 1.5 * sketch.style.line_height + 2)
    sketch.circle(key, 4, "tension", "paper")
    sketch.label(tr("Plastic hinge; the sway is magnified"), key + 4, [RIGHT], "faint")
    lines, radius = list(ends.values()), min(max(layout.typical_length / 12, 2.5), 4.5)
    for member, share in collapse.hinges:
        start, end = lines[member]
        margin = min(2 * radius / (abs(end - start) or 1), 0.3)
        sketch.circle(start + (end - start) * min(max(share, margin), 1 - margin), radius, "tension", "paper")
    for name, rank in sorted(collapse.ranks.items(), key=lambda each: each[1], reverse=True)[:_MOST_LABELS]:
        start, end = ends[name]
        sides = [ABOVE] if abs((end - start).real) > abs((end - start).imag) else [RIGHT]
        if rank != "FA" or layout.typical_length > 60:
            sketch.label(rank, (start + end) / 2, sides, "ng" if rank == "FD" else "faint" if rank == "FA" else "ink")
    return swayed
