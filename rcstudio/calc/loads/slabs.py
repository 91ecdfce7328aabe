"""What a slab sends to the beam of one span, and to the beams that cross it. In N and mm.

Lines at 45° from the corners share each panel among its four edges.
"""

from functools import lru_cache
from itertools import pairwise

import numpy as np

from rcstudio.calc.working import Working
from rcstudio.messages import Message
from rcstudio.project.building import Finish, Floor
from rcstudio.project.levels import Piece, Span
from rcstudio.project.model import DistributedLoad, Load, NodalLoad, PointLoad
from rcstudio.records import record
from rcstudio.rules.aij import floors
from rcstudio.rules.law.live_loads import USES
from rcstudio.rules.y1931.loads import MATERIALS, layer_weight
from rcstudio.units import AREA_LOAD, KN

PER_AREA = AREA_LOAD.standard.size
Outline = tuple[tuple[float, float], ...]  # (distance from the span's left end, load per length)


@record
class Tributary:
    panels: int
    panel: float
    reaches: tuple[float, float]  # of the beam's triangle or trapezoid, in front and behind
    cross_area: float  # that one panel sends to each beam across its ends


def tributary(length: float, floor: Floor, working: Working) -> Tributary:
    panel = length / (floor.secondary + 1)
    reaches, area = [], 0.0
    for bay in floor.bays:
        reaches.append(working.use(floors.reach, panel, bay) if bay else 0.0)
        area += working.use(floors.cross_area, panel, bay, reaches[-1]) if bay else 0.0
    return Tributary(floor.secondary + 1, panel, (reaches[0], reaches[1]), area)


@lru_cache
def slab_outline(shares: Tributary, w: float, uniform: float = 0.0) -> Outline:
    corners = {0.0, *shares.reaches}
    within = sorted({round(x, 6) for corner in corners for x in (corner, shares.panel - corner)})
    heights = [
        uniform + float(floors.peak_load(w, *(min(x, shares.panel - x, a) for a in shares.reaches))) for x in within
    ]
    points = [
        (panel * shares.panel + x, q)
        for panel in range(shares.panels)
        for x, q in zip(within[:-1], heights, strict=False)
    ]
    return (*points, (shares.panels * shares.panel, heights[-1]))


def finish_name(finish: Finish) -> Message | str:
    return finish.name or (MATERIALS[finish.material][0] if finish.material else Message("Other"))


def finish_weight(finish: Finish, working: Working) -> float:
    if finish.material and finish.thickness:
        return working.use(layer_weight, MATERIALS[finish.material][1], finish.thickness)
    return (finish.load or 0.0) * PER_AREA


def live_loads(floor: Floor) -> tuple[float, ...]:
    """For the floor, the frame and the earthquake."""
    return tuple(load * PER_AREA for load in floor.live or USES[floor.use].loads)


def line_loads(piece: Piece, origin: float, outline: Outline) -> list[Load]:
    """The part of an outline, which starts at x = `origin`, that lies on one member."""
    loads: list[Load] = []
    length = piece.right - piece.left
    for (x1, q1), (x2, q2) in pairwise(outline):
        start, end = max(origin + x1, piece.left), min(origin + x2, piece.right)
        if end - start > 1e-3 and (q1 or q2):
            w1, w2 = (q1 + (q2 - q1) * (x - origin - x1) / (x2 - x1) for x in (start, end))
            near, far = start - piece.left, end - piece.left
            loads.append(
                DistributedLoad(piece.member, (w2, w1), length - far, length - near)
                if piece.backwards
                else DistributedLoad(piece.member, (w1, w2), near, far)
            )
    return loads


def crossing_loads(span: Span, shares: Tributary, inner: float, ends: tuple[float, float]) -> list[Load]:
    """`inner` at each secondary beam, and `ends` at the span's two nodes."""
    loads: list[Load] = [NodalLoad(node, Fy=-force / KN) for node, force in zip(span.nodes, ends, strict=True) if force]
    for x in (span.left + shares.panel * np.arange(1, shares.panels)).tolist() if inner else ():
        piece = next(each for each in span.pieces if x <= each.right)
        loads.append(PointLoad(piece.member, inner / KN, piece.right - x if piece.backwards else x - piece.left))
    return loads


def area_loads(span: Span, shares: Tributary, w: float) -> list[Load]:
    """A load per area with nothing else, such as a live load or snow."""
    outline, end = slab_outline(shares, w), w * shares.cross_area
    lines = [load for piece in span.pieces for load in line_loads(piece, span.left, outline)]
    return lines + crossing_loads(span, shares, 2 * end, (end, end))


def merged_at_nodes(loads: list[Load]) -> list[Load]:
    """With one downward load to a node."""
    totals: dict[str, float] = {}
    for load in loads:
        if isinstance(load, NodalLoad):
            totals[load.node] = totals.get(load.node, 0.0) + load.Fy
    return [
        *(load for load in loads if not isinstance(load, NodalLoad)),
        *(NodalLoad(n, Fy=F) for n, F in totals.items()),
    ]
