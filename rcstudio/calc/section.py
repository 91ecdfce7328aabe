"""The results of one section."""

import functools
import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TypeVar

from rcstudio.calc.checks import Check, Notice, ratio_of
from rcstudio.calc.section_model import Allowed, SectionModel, sign_of
from rcstudio.calc.shear import Shear, allowable_shear
from rcstudio.calc.state import State, elastic_state
from rcstudio.calc.working import Working
from rcstudio.errors import ProjectError
from rcstudio.mechanics.envelope import Limit
from rcstudio.messages import Message
from rcstudio.project.item import Item
from rcstudio.project.model import Action, Basis, Section
from rcstudio.units import KN, KNM

Value = TypeVar("Value")

NO_EQUILIBRIUM = Message("No equilibrium: without bars, only a thrust inside the section can be carried.")
GOVERNS = {
    Limit.CONCRETE: Message("Concrete compression governs"),
    Limit.BAR_TENSION: Message("Bar tension governs"),
    Limit.BAR_COMPRESSION: Message("Bar compression governs"),
}


def or_why_not(compute: Callable[[], Value]) -> Value | Message:
    """A result, or the reason why there is none."""
    try:
        return compute()
    except ProjectError as error:
        return error.cause


@dataclass(frozen=True, eq=False)
class ActionResult:
    """Each value is worked out when it is first asked for, so a drag pays only for what is on the screen."""

    item: Item
    model: SectionModel
    action: Action
    line: tuple[float, float] | None

    @functools.cached_property
    def state(self) -> State | None:
        return self.line and elastic_state(self.model.elastic, *self.line, self.model.materials.Es, self.action.Q)

    @functools.cached_property
    def allowed(self) -> Allowed | Message:
        return or_why_not(lambda: self.model.allowed(self.action.term))

    @functools.cached_property
    def M_allow(self) -> float | None:
        """0 where this N leaves no moment of this sign."""
        if isinstance(self.allowed, Message):
            return None
        sign = sign_of(self.action)
        extreme = self.allowed.envelope.extreme_line(self.action.N * KN, sign)
        return max(0.0, sign * extreme[0] / KNM) if extreme else 0.0

    @functools.cached_property
    def shear(self) -> Shear | Message:
        return or_why_not(lambda: allowable_shear(self.model, self.action, Working()))

    @functools.cached_property
    def bending_check(self) -> Check:
        """By stresses, not by M/M_allow: under a large N, a moment that is too small can fail too."""
        check = functools.partial(Check, self.item, "bending", Message("Bending and axial force"))
        if self.line is None:
            return check(math.inf, NO_EQUILIBRIUM)
        if isinstance(self.allowed, Message):
            return check(None, self.allowed)
        ratio, limit = self.allowed.envelope.governing(*self.line)
        return check(ratio, GOVERNS[limit] if ratio else Message("No load"))

    @functools.cached_property
    def checks(self) -> list[Check]:
        checks = [self.bending_check]
        if self.action.Q:
            check = functools.partial(Check, self.item, "shear", Message("Shear"))
            if isinstance(self.shear, Message):
                checks.append(check(None, self.shear))
            else:
                checks.append(check(ratio_of(abs(self.action.Q), self.shear.allowed), self.shear.note))
        return checks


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
        return ActionResult(self.item, self.model, action, self.model.stress_lines([action])[0])

    @functools.cached_property
    def checks(self) -> list[Check]:
        if isinstance(self.model, Message) and self.section.actions:
            return [Check(self.item, "bending", Message("Bending and axial force"), None, self.model)]
        return [check for result in self.actions.values() for check in result.checks]

    @functools.cached_property
    def notices(self) -> list[Notice]:
        if isinstance(self.model, Message):
            return [Notice(self.item, self.model, blocking=True)] if self.section.actions else []
        notices = [Notice(result.item, NO_EQUILIBRIUM) for result in self.actions.values() if result.line is None]
        section = self.section
        by_grade = self.basis == "aij" and section.steel and not section.allowable.steel
        if self.actions and by_grade and any(layer.area for layer in section.layers):
            notices.append(Notice(self.item, Message("A plain area takes the allowable stress of bars up to D25.")))
        return notices
