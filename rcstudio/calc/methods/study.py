"""What one method makes of a section under one action."""

import functools
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from rcstudio.calc.action import NO_EQUILIBRIUM, ActionResult
from rcstudio.calc.charts import Chart
from rcstudio.calc.checks import or_why_not
from rcstudio.calc.section import SectionResult
from rcstudio.calc.state import Reference, State
from rcstudio.calc.working import Obstacle, Working
from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project.model import Rectangle, Section
from rcstudio.records import record
from rcstudio.units import Amount, Kind, raw_amount

if TYPE_CHECKING:
    from rcstudio.calc.methods.curvature import Path


@record
class Proposal:
    """A design that one click applies. Bars are chosen only then, since that takes several trial sections."""

    title: Message
    make: Callable[[], Section]  # raises `ProjectError` if no arrangement fits


@dataclass
class Study:
    working: Working = field(default_factory=Working)
    findings: list[Message] = field(default_factory=list)
    conclusions: list[Message] = field(default_factory=list)
    proposals: list[Proposal] = field(default_factory=list)
    state: State | Message = field(default_factory=lambda: Message(""))
    reference: Reference | None = None
    ghost: State | None = None  # that has been pinned
    plot: Callable[[], Chart] | None = None
    path: "Path | None" = None  # if the chart is a curve to move along
    steps: int = 0  # places on the slider, if there is something to replay

    def find(self, name: Message | str, value: float, kind: Kind) -> float:
        """A headline result, from N and mm."""
        self.findings.append(finding(name, raw_amount(value, kind)))
        return value

    def conclude(self, message: Message) -> None:
        self.working.say(message)
        self.conclusions.append(message)

    @property
    def summary(self) -> list[Message]:
        return [*self.findings, *self.conclusions] or [self.obstacle or Message("")]

    @property
    def obstacle(self) -> Message | None:
        return next((entry.cause for entry in self.working.entries if isinstance(entry, Obstacle)), None)

    @functools.cached_property
    def chart(self) -> Chart | Message:
        return or_why_not(self.plot) if self.plot else self.obstacle or Message("")


def finding(name: Message | str, value: Amount | Message | str) -> Message:
    return Message("{name} = {value}", name=name, value=value)


@record
class Subject:
    """What a method is asked about."""

    section: SectionResult
    result: ActionResult
    progress: float = 1.0  # along a moment–curvature curve

    def elastic_study(self) -> Study:
        return Study(state=self.result.state or NO_EQUILIBRIUM, reference=self.result.reference)

    def rectangle(self) -> Rectangle:
        if not isinstance(shape := self.section.section.shape, Rectangle):
            raise ProjectError(Message("This rule applies to rectangles only."))
        return shape
