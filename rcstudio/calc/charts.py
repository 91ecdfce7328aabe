"""A chart as data. Colours are named by their meaning; `figures` draws them."""

import math
from collections.abc import Iterable, Sequence
from typing import Literal, TypeAlias

import numpy as np

from rcstudio.mechanics.arrays import Floats
from rcstudio.records import record
from rcstudio.units import Kind, round_step

Span: TypeAlias = tuple[float, float]
Colour: TypeAlias = Literal[
    "paper", "ink", "faint", "grid", "concrete", "compression", "bar compression", "tension",
    "moment", "shear", "load", "reaction", "selection", "ok", "slack", "near", "ng",
]  # fmt: skip
Dash: TypeAlias = Literal["solid", "dashed", "dotted", "axis"]


@record
class Axis:
    title: str
    kind: Kind
    span: Span  # in the standard unit, like every value in a chart


@record(eq=False)
class Curve:
    x: Floats
    y: Floats
    colour: Colour
    width: float = 1.8
    dash: Dash = "solid"
    legend: str = ""
    label: str = ""  # written on the curve itself
    filled: bool = False


@record
class Marker:
    x: float
    y: float
    colour: Colour
    label: str = ""
    key: str | None = None  # set on a point that can be picked
    current: bool = False
    failing: bool = False


@record
class Chart:
    x: Axis
    y: Axis
    curves: Sequence[Curve] = ()
    markers: Sequence[Marker] = ()


def span_of(values: Iterable[Floats | float], margin: float = 0.05) -> Span:
    """Round limits that hold every value and zero. Being round, they change seldom during a drag."""
    numbers = np.concatenate([np.zeros(1), *(np.atleast_1d(each) for each in values)])
    numbers = numbers[np.isfinite(numbers)]
    low, high = float(numbers.min()), float(numbers.max())
    size = (high - low) or 1.0
    step = round_step(size / 8)
    return math.floor((low - margin * size) / step) * step if low else 0.0, math.ceil(high / step + margin * 8) * step


def chart_of(
    x: tuple[str, Kind], y: tuple[str, Kind], curves: Sequence[Curve], markers: Sequence[Marker] = ()
) -> Chart:
    """With axes that hold everything."""
    across = span_of([*(curve.x for curve in curves), np.array([each.x for each in markers])])
    up = span_of([*(curve.y for curve in curves), np.array([each.y for each in markers])])
    return Chart(Axis(*x, across), Axis(*y, up), curves, markers)
