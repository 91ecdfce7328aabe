"""The detailing of a mark's section in each zone, and the slenderness of its columns."""

from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from rcstudio.calc import detailing
from rcstudio.calc.members.criteria import Criterion, MarkWork, Topic, Unchecked, criterion
from rcstudio.calc.members.marks import Mark, Marks
from rcstudio.calc.requirements import Requirement
from rcstudio.calc.section_model import SectionModel
from rcstudio.calc.working import Comparison, Working
from rcstudio.errors import ProjectError
from rcstudio.formula import Number
from rcstudio.mechanics.arrays import Floats
from rcstudio.messages import Message
from rcstudio.project.beam_bars import MIDDLE, ZONES
from rcstudio.project.model import Basis, Circle
from rcstudio.project.shapes import least_gyration
from rcstudio.rules.aij import detailing as aij
from rcstudio.rules.sources import murakami, road_rules
from rcstudio.rules.y1931 import columns
from rcstudio.units import NUMBER

SLENDERNESS = Topic("detailing", Message("Slenderness"), Message("Make the column larger."))
_CURES = {
    Message("Size of main bars"): Message("Use deformed bars of D13 or more."),
    Message("Clear spacing"): Message("Use fewer or thinner bars to a layer, or make the section wider."),
    Message("Bars fit"): Message("Use fewer or thinner bars to a layer, or make the section wider."),
    Message("Bars on each face"): Message("Put at least two bars on each face."),
    Message("Layers"): Message("Use thicker bars, or make the section wider."),
    Message("Side bars"): Message("Add side bars."),
    Message("Number of bars"): Message("Put a bar in each corner."),
    Message("Least main steel"): Message("Add main bars."),
    Message("Stirrup size"): Message("Use D10 or more."),
    Message("Stirrup ratio"): Message("Put the stirrups closer, or add legs."),
    Message("Stirrup spacing"): Message("Put the stirrups closer."),
}
_TOPICS = {title.template: Topic("detailing", title, cure) for title, cure in _CURES.items()}


@lru_cache(maxsize=1024)
def _of_model(model: SectionModel) -> list[tuple[Requirement, float | Message]]:
    found: list[tuple[Requirement, float | Message]] = []
    for requirement in detailing.of_section(model):
        if requirement.title.template in _TOPICS:
            try:
                found.append((requirement, requirement.work(Working()).ratio))
            except ProjectError as error:
                found.append((requirement, error.cause))
    return found


def of_mark(mark: Mark) -> Iterator[Criterion | Unchecked]:
    """Each holds for all the runs alike."""
    for model, zone in {mark.models[zone]: zone for zone in (*ZONES, MIDDLE)}.items():
        for requirement, ratio in _of_model(model):
            topic = _TOPICS[requirement.title.template]
            if isinstance(ratio, Message):
                yield Unchecked(topic, ratio)
            else:
                yield Criterion(topic, requirement.work, {}, np.array([[ratio]]), zone, by_combination=False)


def _least_width(mark: Mark) -> float:
    shape = mark.section.shape
    return shape.D if isinstance(shape, Circle) else min(mark.b, shape.D)


def _least_gyration(mark: Mark) -> float:
    return least_gyration(mark.section.shape)


def _slenderness(mark: Marks, basis: Basis, working: Working, length: Number) -> Comparison:
    if basis == "1931":
        ratio = working.use(columns.slenderness, length, mark.each(_least_gyration))
        return working.compare(
            Comparison(SLENDERNESS.title, NUMBER, "λ", ratio, "", columns.MOST_SLENDER, source=road_rules("34"))
        )
    ratio = working.use(aij.slenderness, length, mark.each(_least_width))
    return working.compare(
        Comparison(SLENDERNESS.title, NUMBER, "l/b", ratio, "", aij.MOST_SLENDER, source=murakami("5.6 a"))
    )


def slenderness(mark: Marks, basis: Basis, clear: Floats) -> Iterator[Criterion]:
    yield criterion(SLENDERNESS, MarkWork(_slenderness, mark, basis), clear > 0, length=clear)
