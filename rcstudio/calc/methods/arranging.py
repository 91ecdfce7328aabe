"""From required areas to real bars. Whatever is proposed passes the exact check under every action."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace

from rcstudio.calc.action import ActionResult
from rcstudio.calc.checks import exceeds
from rcstudio.calc.clearances import clearances
from rcstudio.calc.columns_1931 import LONG, LONG_OTHER_AXIS
from rcstudio.calc.detailing import LEAST_TENSION_STEEL
from rcstudio.calc.section import SectionResult
from rcstudio.calc.section_model import SectionModel, sign_of
from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project.bar_layout import bar_inset, with_ring
from rcstudio.project.beam_bars import laid, room_in_row, seat
from rcstudio.project.model import BarGroup, Basis, Layer, Section
from rcstudio.project.section_edits import with_column_bars
from rcstudio.rules.aij import detailing
from rcstudio.rules.bars import DEFORMED, Bar, round_bar

_ROUND_SIZES = (13, 16, 19, 22, 25, 28, 32, 36, 38)
_MOST_TRIALS = 40
_NO_ROOM = Message("No arrangement of bars that fits this section carries every action. Make the section larger.")


def main_bar(model: SectionModel, sign: float) -> Bar:
    """The thickest bar at the tension face, or failing that anywhere, or else one typical of the basis."""
    steel, layers = model.tension_steel(sign), model.section.layers
    for chosen in ([layers[index] for index in steel.layers] if steel else [], layers):
        if bars := [group.bar for layer in chosen for group in layer.bars]:
            return max(bars, key=lambda bar: bar.size)
    return DEFORMED[22] if model.basis == "aij" else round_bar(22)


def bar_depth(model: SectionModel, sign: float) -> float:
    """The effective depth: of the present bars, or of one layer against the stirrup."""
    if steel := model.tension_steel(sign):
        return steel.d
    depth = model.profile.depth - bar_inset(model.section, main_bar(model, sign).size)
    if depth <= model.profile.depth / 2:
        raise ProjectError(Message("The cover leaves no room for bars."))
    return depth


def _sizes_from(bar: Bar) -> list[Bar]:
    others = DEFORMED.values() if bar.deformed else map(round_bar, _ROUND_SIZES)
    return [bar, *(each for each in others if bar.size < each.size <= 41)]


def _excess(section: Section, basis: Basis) -> float:
    """By how much, in all, the actions pass what the main bars allow; 0 if none does."""
    ratios = (
        check.ratio or 0.0
        for result in SectionResult("", section, basis).actions.values()
        for check in result.checks
        if check.check == "bending" or check.title in (LEAST_TENSION_STEEL, LONG, LONG_OTHER_AXIS)
    )
    return sum(min(ratio, 1e6) - 1 for ratio in ratios if exceeds(ratio, 1))


def _grown(counts: tuple[int, ...], build: Callable[..., Section | None], basis: Basis) -> Section | None:
    """Add one bar at a time, where it helps most, until every action passes or there is no room."""

    def trials(options: list[tuple[int, ...]]) -> Iterator[tuple[float, tuple[int, ...], Section]]:
        for option in options:
            section = build(*option)
            if section and not clearances(section, basis).crowded:
                yield _excess(section, basis), option, section

    options = [counts]
    for _ in range(_MOST_TRIALS):
        best = min(trials(options), key=lambda trial: trial[0], default=None)
        if best is None or not best[0]:
            return best and best[2]
        counts = best[1]
        options = [(*counts[:at], max(counts[at] + 1, 2), *counts[at + 1 :]) for at in range(len(counts))]
    return None


def _first_that_fits(bar: Bar, attempt: Callable[[Bar], Section | None]) -> Section:
    for size in _sizes_from(bar):
        if section := attempt(size):
            return section
    raise ProjectError(_NO_ROOM)


def _count(area: float, bar: Bar) -> int:
    return max(math.ceil(round(area / bar.area, 6)), 2)


def _face(section: Section, count: int, bar: Bar, top: bool) -> list[Layer] | None:
    """None if they do not fit."""
    inset = seat(section, bar, top)
    layers = laid(section, BarGroup(count, bar), inset, top)
    fits = inset < section.shape.D / 2 and all(each.count <= room_in_row(section, bar, each.depth) for each in layers)
    return layers if fits or not count else None


def beam_bars(section: Section, result: ActionResult, tension: float, compression: float) -> Section:
    """At least these areas at the faces that the action stretches and compresses."""
    model, sign = result.model, sign_of(result.action)
    areas = (compression, tension) if sign > 0 else (tension, compression)

    def attempt(bar: Bar) -> Section | None:
        def build(*counts: int) -> Section | None:
            layers: list[Layer] = []
            for count, top in zip(counts, (True, False), strict=True):
                if (face := _face(section, count, bar, top)) is None:
                    return None
                layers += face
            return replace(section, layers=tuple(sorted(layers, key=lambda layer: layer.depth)))

        counts = tuple(_count(area, bar) if area or model.basis == "aij" else 0 for area in areas)
        return _grown(counts, build, model.basis)

    return _first_that_fits(main_bar(model, sign), attempt)


def column_bars(section: Section, model: SectionModel, on_faces: float, on_sides: float) -> Section:
    least = float(detailing.least_column_steel(model.profile.area)) if model.basis == "aij" else 0.0

    def attempt(bar: Bar) -> Section | None:
        counts = [_count(on_faces, bar), _count(on_sides, bar)]
        while (2 * sum(counts) - 4) * bar.area < least:
            counts[counts[1] < counts[0]] += 1

        def build(across: int, down: int) -> Section | None:
            room = 2 * bar_inset(section, bar.size) < section.shape.D and across + down < 400
            return with_column_bars(section, bar, across, down) if room else None

        return _grown(tuple(counts), build, model.basis)

    return _first_that_fits(main_bar(model, 1), attempt)


def ring_bars(section: Section, model: SectionModel, area: float) -> Section:
    if model.basis == "aij" and section.role == "column":
        area = max(area, float(detailing.least_column_steel(model.profile.area)))

    def attempt(bar: Bar) -> Section | None:
        def build(count: int) -> Section | None:
            try:
                return with_ring(section, BarGroup(count, bar))
            except ProjectError:
                return None

        return _grown((max(_count(area, bar), 6),), build, model.basis)

    return _first_that_fits(main_bar(model, 1), attempt)
