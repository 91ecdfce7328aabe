"""One set of counts put to the checks, with all the stirrup options at once. The checks give the cut-off lengths."""

import math
from bisect import bisect_left
from collections.abc import Collection, Iterator
from dataclasses import replace
from itertools import islice

import numpy as np

from rcstudio.calc.checks import Check, Verdict, exceeds
from rcstudio.calc.design.brief import Brief, Use
from rcstudio.calc.design.layouts import LONGEST, Counts
from rcstudio.calc.design.pre_war import swept
from rcstudio.calc.design.weights import Scales
from rcstudio.calc.members import bending, cutoffs, details, pre_war
from rcstudio.calc.members.criteria import Criterion
from rcstudio.calc.members.marks import THROUGH, Mark
from rcstudio.calc.members.stress_ratios import solve_together
from rcstudio.calc.section import SectionResult
from rcstudio.mechanics.arrays import Flags, Floats
from rcstudio.messages import Message
from rcstudio.project.beam_bars import END, MIDDLE, START, ZONES
from rcstudio.project.model import Section
from rcstudio.records import record


@record(eq=False)
class Finding:
    use: Use
    mark: Mark
    criterion: Criterion
    ratios: Floats  # the worst for each stirrup option, or one for all
    ratio: float  # with the stirrups that suit it best

    @property
    def fails(self) -> bool:
        return bool(exceeds(self.ratio, 1))


class Trial:
    """`waived` are the titles of checks that count as passed."""

    def __init__(self, brief: Brief, scales: Scales, counts: Counts, waived: Collection[str]) -> None:
        self._brief, self._waived, self.scales, self.counts = brief, waived, scales, counts
        self._section = scales.layout.section(counts)
        self.findings = list(self._strength())
        self.failed = [each for each in self.findings if each.fails]
        self.own_failures: list[Check] = []  # of the section by itself
        self.passing: Flags = np.ones(len(scales.options), dtype=bool)
        self.cutoffs = scales.shortest.copy()
        self.needs: dict[Finding, Floats] = {}  # the cut-off length that each asks for
        for each in () if self.failed else self.findings:
            if len(each.ratios) > 1:
                self.passing &= ~exceeds(each.ratios, 1)
            if (found := each.criterion).reach is not None and found.topic.title.template not in waived:
                self.needs[each] = scales.cutoff(found.zone, np.where(found.ratios < 0, 0, found.reach), each.use.clear)
                self.cutoffs[found.zone] = np.maximum(self.cutoffs[found.zone], self.needs[each])

    def _finding(self, use: Use, mark: Mark, criterion: Criterion) -> Finding:
        ratios = np.zeros((1, 1)) if criterion.topic.title.template in self._waived else criterion.ratios
        worst = ratios.reshape(-1, ratios.shape[-2] * ratios.shape[-1]).max(axis=1)
        return Finding(use, mark, criterion, worst, float(worst.min() if len(worst) > 1 else worst[0]))

    def _strength(self) -> Iterator[Finding]:
        later, bends = [], True
        for use in self._brief.uses:
            mark = Mark(self._section, self._brief.basis, use.group.column)
            mark.aw, mark.s = self.scales.aw[:, None, None], self.scales.spacing[:, None, None]
            solve_together((model, use.group) for model in dict.fromkeys(mark.models))
            later.append((use, mark, use.criteria(mark)))
            for each in islice(later[-1][2], len(ZONES)):
                yield (found := self._finding(use, mark, each))
                bends &= not found.fails
        for use, mark, rest in later if bends else ():
            for each in rest:
                if each.topic in (pre_war.SHEAR, pre_war.BOND):
                    each = swept(each, mark, use.group, use.clear, self.scales)
                yield self._finding(use, mark, each)

    def section(self, option: int) -> Section:
        section, lengths = self._section, self.cutoffs[:, option].tolist()
        start, end = (
            own and (own if own.cutoff is None else replace(own, cutoff=min(lengths[zone], LONGEST)))
            for own, zone in ((section.from_end, START), (section.to_end, END))
        )
        middle = None if section.mid_cutoff is None else min(abs(lengths[MIDDLE]), LONGEST)
        stirrups, actions = self.scales.options[option], self._brief.section.actions
        return replace(section, stirrups=stirrups, from_end=start, to_end=end, mid_cutoff=middle, actions=actions)

    def _own_failures(self, section: Section) -> list[Check]:
        checks = SectionResult("", section, self._brief.basis).checks
        return [each for each in checks if each.verdict is Verdict.NG and each.title.template not in self._waived]

    def confirm(self, option: int, strength: bool = True) -> bool:
        """By the checks as they are made on a finished section, with its detailing and its own actions."""
        section, found = self.section(option), []
        for use in self._brief.uses:
            mark = Mark(section, self._brief.basis, use.group.column)
            criteria = (*(use.criteria(mark) if strength else ()), *details.of_mark(mark))
            found += [self._finding(use, mark, each) for each in criteria if isinstance(each, Criterion)]
        self.failed, self.own_failures = [each for each in found if each.fails], self._own_failures(section)
        return not self.failed and not self.own_failures

    def sift(self) -> None:
        """Fail on the detailing or the section's own actions, or rule out the stirrups too weak for those."""
        order = [at for at in np.argsort(self.scales.strength, kind="stable").tolist() if self.passing[at]]
        if self.confirm(order[-1], strength=False) and self._brief.section.actions:
            least = bisect_left(order, True, hi=len(order) - 1, key=lambda at: not self._own_failures(self.section(at)))
            self.passing[order[:least]] = False

    def barred_by_bond(self) -> tuple[Flags, list[Finding]]:
        """The stirrups that only the 1931 bond rules out, and what fails with the strongest of them."""
        barred, bonds = ~self.passing, [each for each in self.findings if each.criterion.topic is pre_war.BOND]
        if not bonds:
            return barred, []
        for each in self.findings:
            barred &= (each in bonds) | ~exceeds(each.ratios, 1)
        strongest = int((self.scales.strength * barred).argmax())
        return barred, [each for each in bonds if barred.any() and exceeds(each.ratios[strongest], 1)]

    def weights(self) -> Floats:
        """Infinite for the options that fail, or that have more legs than there are bars to hold them."""
        scales = self.scales
        steel = scales.steel(self.counts, scales.totals(self.cutoffs))
        return np.where(self.passing & (scales.legs <= min(self.counts)), steel, np.inf)

    def with_legs_held(self) -> tuple[float, Message] | None:
        """The ratio and title of what fails, if it passes only with more legs than it has bars."""
        held = self.scales.legs <= min(self.counts)
        if (held & self.passing).any():
            return None
        varied = [each for each in self.findings if len(each.ratios) > 1 and held.any()]
        ratios = [(float(each.ratios[held].min()), each.criterion.topic.title) for each in varied]
        return max(
            ((ratio, title) for ratio, title in ratios if ratio > 1),
            key=lambda pair: pair[0],
            default=(math.inf, pre_war.SHEAR.title),
        )

    def steel_governs(self) -> bool:
        """Whether the bars that run through give out in tension before anything does in compression."""
        cut = {(each.use, each.mark) for each in self.needs if each.criterion.topic is cutoffs.CUTOFF}
        parts = (bending.stress_parts(mark.models[THROUGH], use.group) for use, mark in cut)
        return not any((pushed > np.maximum(pulled, 1)).any() for pulled, pushed in parts)
