"""A record of how a result was reached. Keeping it is cheap; it is typeset only when someone looks."""

from dataclasses import dataclass

from rcstudio.formula import Rule
from rcstudio.messages import Message


@dataclass(frozen=True)
class Step:
    rule: Rule
    values: tuple[float, ...]  # in N and mm
    result: float


class Working:
    def __init__(self) -> None:
        self.entries: list[Step | Message] = []

    def use(self, rule: Rule, *values: float) -> float:
        """Apply a rule and record it: the number used is the number shown."""
        result = float(rule(*values))
        self.entries.append(Step(rule, values, result))
        return result

    def say(self, message: Message) -> None:
        self.entries.append(message)
