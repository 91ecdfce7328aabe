"""A joint takes the hoops of the column beneath it, as far apart as its rules allow."""

from collections.abc import Collection
from dataclasses import replace

from rcstudio.calc.design.layouts import SPACINGS
from rcstudio.calc.results import Results
from rcstudio.project.model import Rectangle, Section
from rcstudio.rules.aij.detailing import LEAST_STIRRUP_RATIO
from rcstudio.rules.aij.joints import widest_hoops


def with_joint_hoops(results: Results, marks: Collection[str]) -> dict[str, Section]:
    """Those of `marks` that have joints."""
    sections, closest = results.project.sections, dict[str, float]()
    for checker in filter(None, (each.checker for each in results.members.values())):
        for meeting in checker.joints:
            beside = [checker.runs.marks[run] for run, _ in meeting.columns]
            for hoops in filter(None, (sections[mark].stirrups for mark in beside)):
                closest[beside[0]] = min(hoops.spacing, closest.get(beside[0], hoops.spacing))
    return {mark: _spaced(sections[mark], spacing) for mark, spacing in closest.items() if mark in marks}


def _spaced(section: Section, closest: float) -> Section:
    hoops, shape = section.stirrups, section.shape
    if not hoops or not isinstance(shape, Rectangle):
        return section
    widest = min(float(widest_hoops(closest)), hoops.area / (LEAST_STIRRUP_RATIO * shape.b))
    spacing = next((each for each in SPACINGS if each <= widest), hoops.spacing)
    return replace(section, joint_hoops=None if spacing == hoops.spacing else replace(hoops, spacing=spacing))
