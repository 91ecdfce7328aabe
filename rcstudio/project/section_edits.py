"""Edits of one section."""

import math
from collections.abc import Mapping
from dataclasses import replace
from itertools import chain, count, pairwise
from typing import Any

from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project.bar_layout import bar_inset, ring_of, with_ring
from rcstudio.project.model import (
    Action,
    BarGroup,
    Basis,
    Circle,
    Layer,
    Polygon,
    Rectangle,
    Role,
    Section,
    Shape,
    Stirrups,
    Tee,
)
from rcstudio.project.shapes import outline, overall_width
from rcstudio.rules.bars import DEFORMED, Bar, round_bar


def new_section(role: Role, basis: Basis) -> Section:
    """A typical member of its kind and its day, ready to be changed."""
    modern, beam = basis == "aij", role == "beam"
    main, tie = (DEFORMED[25], DEFORMED[10]) if modern else (round_bar(25), round_bar(9))
    section = Section(
        Rectangle(400.0, 700.0) if beam else Rectangle(600.0, 600.0),
        role,
        Fc=24.0 if modern else None,
        steel="SD345" if modern else None,
        stirrups=Stirrups(2, tie, 150.0 if beam else 100.0),
        side_bars=(BarGroup(2, tie),) if beam and modern else (),
        length=None if beam else 3000.0,
    )
    inset, depth = bar_inset(section, main.size), section.shape.D
    top, bottom = (BarGroup(3 if beam else 4, main),), (BarGroup(4, main),)
    return replace(section, layers=(Layer(inset, top), Layer(depth - inset, bottom)))


def sized_section(role: Role, basis: Basis, b: float, D: float, like: Section | None = None) -> Section:
    """A typical member of this size, with a first guess at its bars, and the materials of `like`."""
    section = with_shape(new_section(role, basis), Rectangle(b, D))
    bar, stirrups = section.layers[0].bars[0].bar, section.stirrups
    assert stirrups
    inset = bar_inset(section, bar.size)
    across = min(max(int((b - 2 * inset) / (80 if role == "beam" else 140)) + 1, 2), 30)
    if role == "column":
        section = with_column_bars(section, bar, across, across)
    else:
        pairs = max(int(D // 300) - 1, 0) if basis == "aij" else 0
        layers = tuple(replace(layer, bars=(BarGroup(across, bar),)) for layer in section.layers)
        section = replace(section, layers=layers, side_bars=(BarGroup(2 * pairs, stirrups.bar),) if pairs else ())
    legs = max(math.ceil(0.002 * b * stirrups.spacing / stirrups.bar.area), 2)
    section = replace(section, stirrups=replace(stirrups, legs=legs), length=None)
    keys = ("Fc", "steel", "stirrup_steel", "n", "Ec", "allowable")
    return replace(section, **{key: getattr(like, key) for key in keys}) if like else section


def with_column_bars(section: Section, bar: Bar, across: int, down: int) -> Section:
    """`across` bars on the top and bottom faces and `down` on each side, the four corner bars counting in both."""
    inset = bar_inset(section, bar.size)
    pitch = (section.shape.D - 2 * inset) / (down - 1)
    counts = [across, *[2] * (down - 2), across]
    layers = tuple(Layer(round(inset + pitch * row, 6), (BarGroup(n, bar),)) for row, n in enumerate(counts))
    return replace(section, layers=layers, from_end=None, to_end=None, mid_cutoff=None)


def sample_action(role: Role, basis: Basis) -> Action:
    share = 1.0 if basis == "aij" else 0.5
    return Action(0, 180 * share, 120 * share) if role == "beam" else Action(1000 * share, 100 * share, 60 * share)


def with_shape(section: Section, shape: Shape) -> Section:
    """Layers keep their distance from the nearer face, or their share of the depth if that would cross them."""
    if isinstance(shape, Circle) and (ring := ring_of(section)):
        return with_ring(replace(section, shape=shape), ring)
    old, new = section.shape.D, shape.D
    if old == new:
        return replace(section, shape=shape)

    def moved(depth: float) -> float:
        if math.isclose(depth, old / 2):
            return new / 2
        return depth if depth < old / 2 else new - (old - depth)

    depths = [moved(layer.depth) for layer in section.layers]
    if any(
        (depth - new / 2) * (layer.depth - old / 2) < 0 for depth, layer in zip(depths, section.layers, strict=True)
    ):
        depths = [layer.depth * new / old for layer in section.layers]
    layers = tuple(replace(layer, depth=round(depth, 6)) for layer, depth in zip(section.layers, depths, strict=True))
    return replace(section, shape=shape, layers=layers)


def with_dimension(section: Section, key: str, value: float) -> Section:
    changes: dict[str, Any] = {key: value}
    return with_shape(section, replace(section.shape, **changes))


def converted(shape: Shape, kind: type[Shape]) -> Shape:
    """A shape of another kind and about the same size."""
    depth = shape.D
    width = shape.b if isinstance(shape, Rectangle | Tee) else overall_width(shape)
    if kind is Tee:
        return Tee(width, depth, min(width + 600, 1e5), min(150.0, max(depth / 4, 1)))
    if kind is Polygon:
        corners, half = outline(shape)[0][:: 6 if isinstance(shape, Circle) else 1], overall_width(shape) / 2
        return Polygon(tuple((round(half + across, 1), round(depth - down, 1)) for across, down in corners))
    return Circle(depth) if kind is Circle else Rectangle(width, depth)


def with_layer(section: Section, index: int, layer: Layer | None) -> Section:
    """Replace one layer; None deletes it."""
    return replace(section, layers=(*section.layers[:index], *([layer] if layer else []), *section.layers[index + 1 :]))


def layer_pitch(first: float, second: float) -> float:
    """Centre to centre of two layers of these bar sizes, at the least clear spacing."""
    return (first + second) / 2 + max(25.0, 1.5 * max(first, second))


def layer_seats(section: Section, index: int) -> list[float]:
    """The depths at which a layer would naturally lie: against the stirrup, next to another layer, or mid-depth."""
    size, depth = section.layers[index].bar_size, section.shape.D
    others = [layer for position, layer in enumerate(section.layers) if position != index]
    beside = [layer.depth + way * layer_pitch(size, layer.bar_size) for layer in others for way in (1, -1)]
    return [bar_inset(section, size), depth - bar_inset(section, size), depth / 2, *beside]


def add_layer(section: Section, *, top: bool) -> Section:
    """Add a layer at the first free place in from a face: against the stirrup, or clear of the layers there."""
    depth = section.shape.D
    near = sorted((layer.depth if top else depth - layer.depth, layer.bar_size) for layer in section.layers)
    bars = [layer.bars[0].bar for layer in sorted(section.layers, key=lambda each: each.depth) if layer.bars]
    bar = bars[0 if top else -1] if bars else DEFORMED[22]
    inset = bar_inset(section, bar.size)
    for distance, size in near:
        if abs(distance - inset) < layer_pitch(size, bar.size):
            inset = distance + layer_pitch(size, bar.size)
    if inset > depth - bar_inset(section, bar.size):
        raise ProjectError(Message("There is no room for another layer."))
    return replace(section, layers=(*section.layers, Layer(inset if top else depth - inset, (BarGroup(2, bar),))))


def reseated(old: Section, new: Section) -> Section:
    """After a change of cover, stirrup or bar size, bars that lay against the stirrup still do."""
    if old.layers == new.layers and (ring := ring_of(old)):
        return new if ring_of(new) else with_ring(new, ring)
    depth = new.shape.D
    layers = list(new.layers)
    for face, inward in ((0.0, 1), (depth, -1)):
        order = sorted(range(len(layers)), key=lambda index: inward * old.layers[index].depth)
        for outer, index in pairwise([-1, *order]):
            seats = [
                face + inward * bar_inset(section, stack[index].bar_size)
                if outer < 0
                else stack[outer].depth + inward * layer_pitch(stack[outer].bar_size, stack[index].bar_size)
                for section, stack in ((old, list(old.layers)), (new, layers))
            ]
            if not math.isclose(old.layers[index].depth, seats[0]) or not layers[index].bars:
                break
            layers[index] = replace(layers[index], depth=seats[1])
    return replace(new, layers=tuple(layers))


def with_action(section: Section, name: str, action: Action) -> Section:
    return replace(section, actions={**section.actions, name: action})


def with_more_actions(section: Section, actions: Mapping[str, Action]) -> tuple[Section, list[str]]:
    """An action whose name is taken is numbered, so that none is lost. Also gives the names that they got."""
    merged, names = dict(section.actions), []
    for wanted, action in actions.items():
        numbered = (f"{wanted} ({number})" for number in count(2))
        names.append(next(name for name in chain([wanted], numbered) if name not in merged))
        merged[names[-1]] = action
    return replace(section, actions=merged), names
