"""What automatic design changed, and what it could not cure."""

import functools
from collections.abc import Mapping

from rcstudio.calc.checks import Check, Verdict, exceeds, ratio_text
from rcstudio.calc.design.mechanism import ratios
from rcstudio.calc.quantities import by_mark
from rcstudio.calc.results import Results
from rcstudio.messages import Message
from rcstudio.project.descriptions import described
from rcstudio.project.model import Project
from rcstudio.records import record


def masses(results: Results, frames: list[str]) -> dict[str, float]:
    """Kg of steel by mark."""
    found: dict[str, float] = {}
    for checks in (results.members[name] for name in frames):
        for (mark, _), each in by_mark(checks.demands.runs, checks.sections).items() if checks.demands else ():
            found[mark] = found.get(mark, 0.0) + each.mass
    return found


@record
class Change:
    mark: str
    before: Message
    after: Message
    masses: tuple[float, float]  # kg of steel, before and after


@record
class Outcome:
    before: Results
    after: Results
    frames: list[str]
    skipped: Mapping[str, Message]  # marks that keep their bars, and why

    @property
    def project(self) -> Project:
        return self.after.project

    @functools.cached_property
    def changes(self) -> list[Change]:
        old, new = self.before.project.sections, self.project.sections
        before, after = masses(self.before, self.frames), masses(self.after, self.frames)
        return [
            Change(mark, described(old[mark]), described(new[mark]), (before[mark], after[mark]))
            for mark in after
            if old[mark] != new[mark]
        ]

    @functools.cached_property
    def failures(self) -> list[Message]:
        """For each mark and check that still fails, its worst member."""
        worst: dict[tuple[str, str], tuple[float, Message]] = {}
        checks = [each for name in self.frames for each in self.after.members[name].failures()]
        marks = dict.fromkeys(mark for name in self.frames for mark in self.after.members[name].sections)
        checks += [each for mark in marks for each in self.after.sections[mark].checks if each.verdict is Verdict.NG]
        for check in checks:
            owner = self._owner(check)
            key = owner, check.title.text(lookup=str)
            if owner not in self.skipped and (check.ratio or 0) > worst.get(key, (0,))[0]:
                said = Message(
                    "{item}: {check} still fails, at {ratio}. {note}",
                    item=owner if owner == check.item.label else f"{owner} ({check.item.label})",
                    check=check.title,
                    ratio=ratio_text(check.ratio),
                    note=check.note,
                )
                worst[key] = check.ratio or 0, said
        skipped = [Message("{name} keeps its bars. {why}", name=mark, why=why) for mark, why in self.skipped.items()]
        unloaded = [
            Message("{name} keeps its bars. {why}", name=name, why=why)
            for name in self.frames
            if (why := self.after.members[name].obstacle)
        ]
        weak = [
            Message("{name}: no bars were found that give the capacity and pass the other checks.", name=name)
            for name in self.frames
            if exceeds(ratios(self.after.members[name])[1], 1)
        ]
        return [*unloaded, *skipped, *weak, *(said for _, said in worst.values())]

    @property
    def verdict(self) -> Message:
        if self.failures:
            return Message("Marks changed: {count}. Not every check passes.", count=len(self.changes))
        lines = (line for name in self.frames for _, line in self.after.members[name].governing())
        if any(line.ratio is None for line in lines):
            return Message(
                "Marks changed: {count}. No check fails, but some could not be made.", count=len(self.changes)
            )
        return Message("Marks changed: {count}. Every check of the members passes.", count=len(self.changes))

    def _owner(self, check: Check) -> str:
        item = check.item
        return self.project.frames[item.name].members[item.members[0]].section if item.members else item.label
