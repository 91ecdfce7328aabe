"""Where each bar of a section lies. The file gives depths only; across the width, bars are spread evenly."""

import math
from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace

from rcstudio.errors import ProjectError
from rcstudio.mechanics import polygon
from rcstudio.mechanics.polygon import Point
from rcstudio.messages import Message
from rcstudio.project.model import BarGroup, Circle, Layer, Polygon, Rectangle, Section
from rcstudio.project.shapes import outline, overall_width
from rcstudio.rules.bars import Bar

MOST_PLACED = 1000
_LEAST_IN_RING = 3


@dataclass(frozen=True, slots=True)
class PlacedBar:
    across: float  # to the right of the centre line
    depth: float
    bar: Bar
    layer: int


def bar_inset(section: Section, bar_size: float) -> float:
    """From a face to the centre of a bar that lies against the stirrup."""
    return section.cover + (section.stirrups.bar.size if section.stirrups else 0) + bar_size / 2


def bar_runs(section: Section, depth: float, bar_size: float) -> list[Point]:
    """The stretches (left, right) across which bar centres may lie at a depth."""
    shape, inset = section.shape, bar_inset(section, bar_size)
    if isinstance(shape, Circle):
        half = math.sqrt(max(max(shape.D / 2 - inset, 0) ** 2 - (depth - shape.D / 2) ** 2, 0))
        return [(-half, half)]
    spans = polygon.chords(outline(shape), depth) if isinstance(shape, Polygon) else [(-shape.b / 2, shape.b / 2)]
    return [(min(left + inset, (left + right) / 2), max(right - inset, (left + right) / 2)) for left, right in spans]


def placed_bars(section: Section, pitches: Mapping[int, float] | None = None) -> list[PlacedBar]:
    """Layers at one depth share a row, the first bars outermost. Empty if there are too many to place.

    A layer named in `pitches` keeps that pitch, even if it then spills out of the section.
    """
    if sum(layer.count for layer in section.layers) > MOST_PLACED:
        return []
    rows: defaultdict[float, list[tuple[Bar, int]]] = defaultdict(list)
    for index, layer in enumerate(section.layers):
        for group in layer.bars:
            rows[layer.depth] += [(group.bar, index)] * group.count
    placed = []
    for depth, bars in rows.items():
        runs = bar_runs(section, depth, max(bar.size for bar, _ in bars)) or [(0.0, 0.0)]
        pitch = max(pitches.get(index, 0.0) for _, index in bars) if pitches else 0.0
        places = sorted(_spread(runs, len(bars), pitch), key=abs, reverse=True)
        placed += [PlacedBar(across, depth, *bar) for across, bar in zip(places, bars, strict=True)]
    return placed


def _spread(runs: list[Point], total: int, pitch: float) -> list[float]:
    counts = [0] * len(runs)
    for _ in range(total):
        roomiest = max(range(len(runs)), key=lambda run: (runs[run][1] - runs[run][0] + 1) / (counts[run] or 1e-9))
        counts[roomiest] += 1
    return [
        (left + right) / 2 + (index - (count - 1) / 2) * max((right - left) / max(count - 1, 1), pitch)
        for (left, right), count in zip(runs, counts, strict=True)
        for index in range(count)
    ]


def turned(section: Section) -> Section:
    """The section with its right-hand face on top, for a moment about the other axis."""
    shape, bars = section.shape, placed_bars(section)
    if not isinstance(shape, Rectangle | Circle):
        raise ProjectError(Message("The other axis is known for rectangles and circles only."))
    if len(bars) < sum(layer.count or 1 for layer in section.layers):
        raise ProjectError(Message("This needs real bars in place of a plain area."))
    rows: defaultdict[float, Counter[Bar]] = defaultdict(Counter)
    for each in bars:
        rows[round(overall_width(shape) / 2 - each.across, 6)][each.bar] += 1
    layers = (Layer(depth, tuple(BarGroup(n, bar) for bar, n in rows[depth].items())) for depth in sorted(rows))
    shape = Rectangle(shape.D, shape.b) if isinstance(shape, Rectangle) else shape
    return replace(section, shape=shape, layers=tuple(layers), actions={})


def with_ring(section: Section, ring: BarGroup) -> Section:
    """Bars evenly round a circle, against the hoop, with one at the top."""
    middle = section.shape.D / 2
    radius = middle - bar_inset(section, ring.bar.size)
    if ring.count < _LEAST_IN_RING:
        raise ProjectError(Message("A ring needs at least three bars."))
    if radius <= 0 or ring.count * ring.bar.size > math.tau * radius:
        raise ProjectError(Message("{count} bars do not fit in a ring inside the cover.", count=ring.count))
    layers = (
        Layer(
            round(middle - radius * math.cos(math.tau * step / ring.count), 6),
            (BarGroup(1 if 2 * step % ring.count == 0 else 2, ring.bar),),
        )
        for step in range(ring.count // 2 + 1)
    )
    return replace(section, layers=tuple(layers))


def ring_of(section: Section) -> BarGroup | None:
    """The ring that the layers make, if they make one."""
    layers = section.layers
    if not isinstance(section.shape, Circle) or not layers or not layers[0].bars:
        return None
    ring = BarGroup(sum(layer.count for layer in layers), layers[0].bars[0].bar)
    try:
        wanted = with_ring(section, ring).layers
    except ProjectError:
        return None
    same = len(wanted) == len(layers) and all(
        one.bars == other.bars and abs(one.depth - other.depth) <= 0.05
        for one, other in zip(wanted, layers, strict=True)
    )
    return ring if same else None
