"""Verdicts and notices."""

import enum
import math
from collections.abc import Callable, Iterable
from typing import Any, TypeVar

from rcstudio.errors import ProjectError
from rcstudio.formula import Number
from rcstudio.messages import Message
from rcstudio.project.item import Item
from rcstudio.records import record

# Inputs are typed to about seven figures, so a design made to sit exactly on a limit passes.
_ROUNDING = 1e-6
Value = TypeVar("Value")


class Verdict(enum.Enum):
    OK = "ok"
    NG = "ng"
    NOT_CHECKED = "not checked"


@record
class Check:
    item: Item
    check: str  # its name in JSON
    title: Message
    ratio: float | None  # demand over capacity: None if not checked, infinite if there is no capacity
    note: Message
    detailing: bool = False  # it is a rule of detailing, although its name in JSON is another

    @property
    def of_strength(self) -> bool:
        return not self.detailing and self.check != "detailing"

    @property
    def verdict(self) -> Verdict:
        if self.ratio is None:
            return Verdict.NOT_CHECKED
        return Verdict.OK if self.ratio <= 1 + _ROUNDING else Verdict.NG


def or_why_not(compute: Callable[[], Value]) -> Value | Message:
    """A result, or the reason why there is none."""
    try:
        return compute()
    except ProjectError as error:
        return error.cause


def exceeds(demand: Number, capacity: Number) -> Any:
    """A flag, or for arrays an array of them."""
    return demand > capacity * (1 + _ROUNDING)


def ratio_of(demand: float, capacity: float) -> float:
    if capacity > 0:
        return demand / capacity
    return math.inf if demand > 0 else 0.0


def ratio_text(ratio: float | None) -> str:
    """Rounded up, so that a failing ratio never reads 1.00."""
    if ratio is None:
        return "–"
    if not ratio < 1e4:
        return "∞" if math.isinf(ratio) else "> 9999"
    return f"{max(math.ceil((ratio - _ROUNDING) * 100), 0) / 100:.2f}"


def overall(checks: Iterable[Check]) -> Verdict:
    """OK only if there are checks, and every one of them was made and passed."""
    verdicts = {check.verdict for check in checks}
    if Verdict.NG in verdicts:
        return Verdict.NG
    return Verdict.OK if verdicts == {Verdict.OK} else Verdict.NOT_CHECKED


@record
class Notice:
    item: Item
    message: Message
    blocking: bool = False  # the item has no numbers, so `calc` refuses
