"""The results of one section."""

import functools
from dataclasses import replace

from rcstudio.calc import columns_1931, detailing
from rcstudio.calc.action import BENDING, NO_EQUILIBRIUM, ActionResult, result_under
from rcstudio.calc.checks import Check, Notice, Verdict, or_why_not
from rcstudio.calc.requirements import checks_of
from rcstudio.calc.section_model import SectionModel
from rcstudio.messages import Message
from rcstudio.project.item import Item
from rcstudio.project.model import Action, Basis, Section
from rcstudio.project.shapes import bends_askew

ASKEW = Message(
    "The outline is not symmetric. Its neutral axis is taken as horizontal, as when a slab holds it. "
    "Left free, it would bend sideways too, under higher stresses."
)


class SectionResult:
    def __init__(self, name: str, section: Section, basis: Basis, earlier: "SectionResult | None" = None) -> None:
        self.item = Item("section", name)
        self.section, self.basis = section, basis
        self.actions: dict[str, ActionResult] = {}
        kept = earlier.model if earlier else None
        reusable = isinstance(kept, SectionModel) and kept.describes(section, basis)
        self.model: SectionModel | Message = (
            kept if kept and reusable else or_why_not(lambda: SectionModel(section, basis))
        )
        if isinstance(self.model, Message):
            return
        old = earlier.actions if earlier and reusable else {}
        fresh = {key: each for key, each in section.actions.items() if key not in old or old[key].action != each}
        lines = dict(zip(fresh, self.model.stress_lines(list(fresh.values())), strict=True)) if fresh else {}
        for key, action in section.actions.items():
            item = replace(self.item, action=key)
            self.actions[key] = ActionResult(item, self.model, action, lines[key]) if key in fresh else old[key]

    def under(self, action: Action) -> ActionResult | Message:
        """The result for a load that is not among the section's own actions, such as a cut through a member."""
        if isinstance(self.model, Message):
            return self.model
        return result_under(self.model, action, self.item)

    @functools.cached_property
    def checks(self) -> list[Check]:
        if isinstance(self.model, Message) and self.section.actions:
            return [Check(self.item, "bending", BENDING, None, self.model)]
        checks = [check for result in self.actions.values() for check in result.checks]
        if isinstance(self.model, Message):
            return checks
        if not self.section.layers:
            bare = Check(self.item, "detailing", Message("Detailing"), None, Message("The section has no bars."))
            return [*checks, bare] if checks and self.basis == "aij" else checks
        requirements = [*detailing.of_section(self.model), *columns_1931.of_section(self.model)]
        details = checks_of(requirements, self.item)
        # Sound details alone must not make a section OK whose strength is unknown.
        if all(result.bending_check.ratio is None for result in self.actions.values()):
            return [each for each in checks + details if each.check != "detailing" or each.verdict is Verdict.NG]
        return checks + details

    @functools.cached_property
    def notices(self) -> list[Notice]:
        if isinstance(self.model, Message):
            return [Notice(self.item, self.model, blocking=True)] if self.section.actions else []
        notices = [Notice(result.item, NO_EQUILIBRIUM) for result in self.actions.values() if result.line is None]
        section = self.section
        by_grade = self.basis == "aij" and section.steel and not section.allowable.steel
        if self.actions and by_grade and any(layer.area for layer in section.layers):
            notices.append(Notice(self.item, Message("A plain area takes the allowable stress of bars up to D25.")))
        if self.actions and bends_askew(section.shape):
            notices.append(Notice(self.item, ASKEW))
        return notices
