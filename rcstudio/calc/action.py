"""The results of a section under one action."""

import functools
import math
from dataclasses import replace
from functools import partial

from rcstudio.calc import columns_1931, detailing, strength
from rcstudio.calc.checks import Check, exceeds, or_why_not, ratio_of
from rcstudio.calc.requirements import Requirement, checks_of
from rcstudio.calc.section_model import Allowed, SectionModel, sign_of
from rcstudio.calc.shear import Shear, allowable_shear, bond_1931
from rcstudio.calc.state import Reference, State, elastic_reference, elastic_state
from rcstudio.calc.working import Working
from rcstudio.mechanics.envelope import Limit
from rcstudio.messages import Message
from rcstudio.project.item import Item
from rcstudio.project.model import Action
from rcstudio.records import record
from rcstudio.units import KN, KNM

BENDING, OTHER_AXIS = Message("Bending and axial force"), Message("Bending about the other axis")
NO_EQUILIBRIUM = Message("No equilibrium: without bars, only a thrust inside the section can be carried.")
BOTH_AXES = Message("M and My are each checked alone, with N. Their joint effect is not calculated.")
ALL_PULLED = Message("The whole section is in tension, which the shear rules do not cover.")
GOVERNS = {
    Limit.CONCRETE: Message("Concrete compression governs"),
    Limit.BAR_TENSION: Message("Bar tension governs"),
    Limit.BAR_COMPRESSION: Message("Bar compression governs"),
}


@record(eq=False)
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

    @property
    def reference(self) -> Reference:
        limits = None if isinstance(self.allowed, Message) else self.allowed.limits
        return elastic_reference(self.model.elastic.n, self.model.materials.Es, limits)

    @functools.cached_property
    def M_allow(self) -> float | None:
        """0 where this N leaves no moment of this sign."""
        if isinstance(self.allowed, Message):
            return None
        sign = sign_of(self.action)
        extreme = self.allowed.envelope.extreme_line(self.action.N * KN, sign)
        return max(0.0, sign * extreme[0] / KNM) if extreme else 0.0

    @functools.cached_property
    def M_ultimate(self) -> float | None:
        section = or_why_not(lambda: strength.block_section(self.model, sign_of(self.action)))
        return None if isinstance(section, Message) else strength.crushing_moment(section, self.action.N * KN) / KNM

    @functools.cached_property
    def M_fibre(self) -> float | None:
        section = or_why_not(lambda: strength.fibre_section(self.model, sign_of(self.action)))
        return None if isinstance(section, Message) else strength.crushing_moment(section, self.action.N * KN) / KNM

    @functools.cached_property
    def shear(self) -> Shear | Message:
        return or_why_not(lambda: allowable_shear(self.model, self.action, Working()))

    @functools.cached_property
    def other_axis(self) -> "ActionResult | Message":
        """The turned section under N and My."""
        action = Action(self.action.N, self.action.My, term=self.action.term)
        return or_why_not(lambda: result_under(self.model.turned, action, self.item))

    @property
    def all_pulled(self) -> bool:
        return self.line is not None and self.action.N < 0 and max(self.line) <= 0

    @functools.cached_property
    def bending_check(self) -> Check:
        """By stresses, not by M/M_allow: under a large N, a moment that is too small can fail too."""
        check = partial(Check, replace(self.item, method="stresses"), "bending", BENDING)
        if self.line is None:
            return check(math.inf, NO_EQUILIBRIUM)
        if isinstance(self.allowed, Message):
            return check(None, self.allowed)
        ratio, limit = self.allowed.envelope.governing(*self.line)
        return check(ratio, GOVERNS[limit] if ratio else Message("No load"))

    def _other_axis_checks(self) -> list[Check]:
        other, own = self.other_axis, self.bending_check
        found = replace(own, ratio=None, note=other) if isinstance(other, Message) else other.bending_check
        both = replace(own, title=Message("Both axes at once"), ratio=None, note=BOTH_AXES)
        return [replace(found, title=OTHER_AXIS), *([both] if self.action.M else [])]

    @property
    def shear_check(self) -> Check:
        check = partial(Check, replace(self.item, method="shear"), "shear", Message("Shear"))
        if isinstance(self.shear, Message):
            return check(None, self.shear)
        ratio = ratio_of(abs(self.action.Q), self.shear.allowed)
        return check(None, ALL_PULLED) if self.all_pulled and not exceeds(ratio, 1) else check(ratio, self.shear.note)

    @functools.cached_property
    def checks(self) -> list[Check]:
        model, action = self.model, self.action
        checks = [self.bending_check, *(self._other_axis_checks() if action.My else ())]
        requirements = [*detailing.of_action(model, action), *columns_1931.of_action(model, action)]
        if action.Q:
            checks.append(self.shear_check)
            if model.basis == "1931":
                requirements.insert(0, Requirement("bond", "shear", Message("Bond"), partial(bond_1931, model, action)))
        return checks + checks_of(requirements, self.item)


def result_under(model: SectionModel, action: Action, item: Item) -> ActionResult:
    return ActionResult(item, model, action, _line_under(model, action.N, action.M))


@functools.lru_cache(maxsize=8)
def _line_under(model: SectionModel, N: float, M: float) -> tuple[float, float] | None:
    """Kept, since a check's working and its picture ask for the same one."""
    return model.stress_lines([Action(N, M)])[0]
