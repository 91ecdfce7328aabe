"""Larger members, where no bars will do and the frame allows it. Members only grow, 50 mm at a time."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import Any

from rcstudio.calc.checks import Verdict, exceeds
from rcstudio.calc.frame_checks import FrameChecks
from rcstudio.calc.members import bond, details, joints
from rcstudio.calc.members.criteria import Topic
from rcstudio.calc.results import Results
from rcstudio.project.loadings import case_kinds
from rcstudio.project.model import Circle, Polygon, Rectangle, Section, Tee
from rcstudio.project.section_edits import with_shape
from rcstudio.rules.law.earthquake import DRIFT_LIMIT

_STEP = 50.0
_LARGEST = 3000.0
_DEEPEST = 2.5  # times a beam's width
_WIDEST = 0.6  # times its depth, for bond


def enlarged(results: Results, frames: Collection[str], crowded: Collection[str]) -> dict[str, Section]:
    """`crowded` are the marks in which no bars carry the moments."""
    wanted: defaultdict[str, set[str]] = defaultdict(set)
    for name in frames:
        checks = results.members[name]
        if not checks.result.frame.design.resize:
            continue
        for mark, keys in _wishes(checks, crowded):
            wanted[mark] |= set(keys)
        for mark, section in checks.sections.items():
            if any(each.item.action and each.verdict is Verdict.NG for each in results.sections[mark].checks):
                wanted[mark] |= set("bD" if section.role == "column" else "" if mark in crowded else "b")
    found = {mark: _grown(results.project.sections[mark], keys) for mark, keys in wanted.items()}
    return {mark: each for mark, each in found.items() if each}


def _wishes(checks: FrameChecks, crowded: Collection[str]) -> Iterator[tuple[str, str]]:
    """Marks, each with the letters of the dimensions to enlarge."""
    if not (checker := checks.checker):
        return
    runs, model = checker.runs, checker.demands.model
    run_of = {members: run for run, members in enumerate(runs.members)}
    for mark, column in zip(runs.marks, runs.column.tolist(), strict=True):
        if mark in crowded:
            yield mark, "bD" if column else "D"
    for item, line in checks.governing():
        if not line.fails or (line.topic.check == "detailing" and line.topic is not details.SLENDERNESS):
            continue
        run = run_of.get(item.members)
        if run is None or line.topic is bond.ANCHORAGE:
            nodes = [model.node_index[item.nodes[0]]] if run is None else runs.nodes[run].tolist()
            for meeting in filter(None, map(runs.meetings.get, nodes)):
                if line.topic is joints.SHEAR or (line.topic is bond.ANCHORAGE and len(meeting.beams) == 1):
                    yield from ((runs.marks[column], "bD") for column, _ in meeting.columns[:1])
        elif runs.marks[run] not in crowded and not _wide_enough(checks.sections[runs.marks[run]], line.topic):
            yield runs.marks[run], "bD" if runs.column[run] else "b"
    kinds = case_kinds(model.frame)
    for case, storeys in checks.result.storeys.items() if checker.basis == "aij" else ():
        for row, angle in zip(model.levels.columns[1:], storeys.angles.tolist(), strict=True):
            for column in row if kinds[case] == "seismic" and exceeds(angle, DRIFT_LIMIT) else ():
                yield model.frame.members[column.members[0]].section, "bD"
                head = runs.meetings.get(model.node_index[column.top])
                yield from ((runs.marks[beam], "D") for beam, _ in (head.beams if head else ()))


def _wide_enough(section: Section, failing: Topic) -> bool:
    """Width soon stops helping the bond of a beam that is too short for its depth."""
    shape = section.shape
    return failing is bond.THROUGH_BARS and isinstance(shape, Rectangle | Tee) and shape.b >= _WIDEST * shape.D


def _grown(section: Section, keys: set[str]) -> Section | None:
    shape = section.shape
    if isinstance(shape, Polygon) or shape.D + _STEP > _LARGEST:
        return None
    if isinstance(shape, Circle):
        return with_shape(section, Circle(shape.D + _STEP))
    if keys == {"D"} and _DEEPEST * shape.b < shape.D + _STEP:
        keys = {"b"}
    elif keys == {"b"} and shape.b + _STEP > shape.D:
        keys = {"D"}
    changes: dict[str, Any] = {key: getattr(shape, key) + _STEP for key in keys}
    if isinstance(shape, Tee):
        changes["B"] = max(shape.B, changes.get("b", shape.b))
    return with_shape(section, replace(shape, **changes))
