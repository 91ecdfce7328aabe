"""The results of one portal."""

import functools
from dataclasses import replace

from rcstudio.calc.checks import Check, Notice, or_why_not
from rcstudio.calc.judged import Judged, governing, unchecked
from rcstudio.calc.portal.building import FRAME, LEG, SLAB, Built
from rcstudio.calc.portal.economy import Economy
from rcstudio.calc.portal.variants import Variant, optimum
from rcstudio.errors import ProjectError
from rcstudio.messages import Message, tr
from rcstudio.project import edits
from rcstudio.project.item import Item
from rcstudio.project.model import Portal, Project
from rcstudio.project.names import free_name
from rcstudio.project.schema import STRENGTH
from rcstudio.rules.y1931 import materials
from rcstudio.units import LENGTH, Amount

PARTS = {SLAB: Message("Slab"), LEG: Message("Legs")}


class PortalResult:
    def __init__(self, name: str, portal: Portal) -> None:
        self.item, self.portal, self.economy = Item("portal", name), portal, Economy(portal)

    @functools.cached_property
    def built(self) -> Built | Message:
        return or_why_not(lambda: Built(self.economy))

    @functools.cached_property
    def variants(self) -> list[Variant]:
        return [optimum(self.economy, hinged, haunched) for hinged in (False, True) for haunched in (False, True)]

    @functools.cached_property
    def judged(self) -> list[Judged]:
        item, built = replace(self.item, method="portal built"), self.built
        if isinstance(built, Message):
            return [unchecked(item, "bending", Message("As built"), built)]
        return [*governing(item, PARTS[SLAB], built.lines("b1")), *governing(item, PARTS[LEG], built.lines("c1"))]

    @property
    def checks(self) -> list[Check]:
        return [each.check for each in self.judged]

    @property
    def changes(self) -> list[Message]:
        """Where the real frame needs more than the rounded thicknesses."""
        if isinstance(built := self.built, Message):
            return []
        return [
            Message(
                "{part}: the design must change, from {before} to {after} thick, for this check: {why}.",
                part=PARTS[part], before=Amount(before, LENGTH), after=Amount(after, LENGTH), why=built.reasons[part],
            )
            for part, before, after in zip(PARTS, built.rounded, (built.build.slab, built.build.leg), strict=True)
            if after > before
        ]  # fmt: skip

    @property
    def notices(self) -> list[Notice]:
        return [Notice(replace(self.item, method="portal built"), each) for each in self.changes]

    def added_to(self, project: Project) -> tuple[Project, str]:
        """As an ordinary frame with its sections and loads, and that frame's name."""
        if isinstance(built := self.built, Message):
            raise ProjectError(built)
        own, name = built.project, free_name(self.item.name, project.frames)
        frame, names = own.frames[FRAME], {}
        for key, title in ((SLAB, tr("Slab")), (LEG, tr("Legs"))):
            section, names[key] = own.sections[key], free_name(f"{name} {title}", project.sections)
            if project.basis == "aij":
                section = replace(section, Fc=STRENGTH.clamp(3 * self.economy.sigma_ca), steel="SR235", Ec=materials.EC)
            project = edits.with_section(project, names[key], section)
        members = {key: replace(each, section=names[each.section]) for key, each in frame.members.items()}
        return edits.with_frame(project, name, replace(frame, members=members)), name
