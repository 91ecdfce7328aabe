"""Everything that a project yields."""

import math
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any

from rcstudio.calc.case import CaseResult
from rcstudio.calc.checks import Check, Notice, Verdict
from rcstudio.calc.frame import FrameResult
from rcstudio.calc.frame_checks import FrameChecks
from rcstudio.calc.section import SectionResult
from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project.model import Project
from rcstudio.records import record

# Imported where a project has one, to keep start-up short.
if TYPE_CHECKING:
    from rcstudio.calc.bridge.result import BridgeResult
    from rcstudio.calc.portal.result import PortalResult


class Results:
    """Parts that an edit did not touch keep their results from `earlier`."""

    def __init__(self, project: Project, earlier: "Results | None" = None, most_members: float = math.inf) -> None:
        """Frames with more members than that are left `waiting`, unless their results are already known."""
        self.project = project
        self.sections: dict[str, SectionResult] = {}
        self.frames: dict[str, FrameResult] = {}
        for name, section in project.sections.items():
            old = earlier.sections.get(name) if earlier else None
            unchanged = old and old.section is section and old.basis == project.basis
            self.sections[name] = old if old and unchanged else SectionResult(name, section, project.basis, old)
        self.members: dict[str, FrameChecks] = {}
        for name, frame in project.frames.items():
            checked, waiting = earlier.members.get(name) if earlier else None, len(frame.members) > most_members
            holds = checked and checked.result.still_holds(project)
            solved = self.frames[name] = (
                checked.result if checked and holds else FrameResult(name, project, waiting=waiting)
            )
            holds = checked and checked.still_holds(solved, project.sections)
            self.members[name] = (
                checked if checked and holds else FrameChecks(solved, project.sections, checked, waiting=waiting)
            )
        self.portals: dict[str, PortalResult] = {}
        for name, portal in project.portals.items():
            from rcstudio.calc.portal import result as portals

            kept = earlier.portals.get(name) if earlier else None
            self.portals[name] = kept if kept and kept.portal is portal else portals.PortalResult(name, portal)
        self.bridges: dict[str, BridgeResult] = {}
        for name, bridge in project.bridges.items():
            from rcstudio.calc.bridge import result as bridges

            last = earlier.bridges.get(name) if earlier else None
            same = last and last.still_holds(bridge, project.sections)
            self.bridges[name] = last if last and same else bridges.BridgeResult(name, bridge, project.sections)

    @property
    def waiting(self) -> list[str]:
        return [name for name, each in self.members.items() if each.waiting]

    @property
    def others(self) -> "list[PortalResult | BridgeResult]":
        return [*self.portals.values(), *self.bridges.values()]

    def _parts(self) -> "Iterator[SectionResult | FrameResult | PortalResult | BridgeResult]":
        yield from self.sections.values()
        yield from self.frames.values()
        yield from self.others

    @property
    def checks(self) -> list[Check]:
        parts: list[Any] = [*self.sections.values(), *self.members.values(), *self.others]
        return [check for each in parts for check in each.checks]

    @property
    def notices(self) -> list[Notice]:
        return [notice for part in self._parts() for notice in part.notices]

    @property
    def ok(self) -> bool | None:
        """False if any check fails, None if nothing could be checked."""
        verdicts = {check.verdict for check in self.checks} - {Verdict.NOT_CHECKED}
        return Verdict.NG not in verdicts if verdicts else None

    def to_dict(self) -> dict[str, Any]:
        """What `rcstudio calc --json` prints."""
        from rcstudio.calc.as_json import as_json

        return as_json(self)


def refusal(notice: Notice) -> ProjectError:
    return ProjectError(notice.message, f"{notice.item.kind}s", notice.item.name)


def calculate(project: Project) -> Results:
    """All the results. Raises `ProjectError` for an unstable frame, or a part that lacks what its numbers need."""
    results = Results(project)
    for notice in results.notices:
        if notice.blocking:
            raise refusal(notice)
    for checked in results.members.values():
        checked.push()
    return results


@record
class FrameSolution:
    nodes: tuple[str, ...]
    members: tuple[str, ...]
    cases: Mapping[str, CaseResult]


def analyse_frame(project: Project, name: str) -> FrameSolution:
    """The elastic solution of each case of one frame. Raises `ProjectError` if there is none."""
    if name not in project.frames:
        raise ProjectError(Message('There is no frame "{name}".', name=name))
    result = FrameResult(name, project)
    if result.refusals:
        raise refusal(result.refusals[0])
    return FrameSolution(tuple(result.frame.nodes), tuple(result.frame.members), result.cases)
