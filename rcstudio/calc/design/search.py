"""The lightest arrangement of one mark.

The search is best-first, from a lower bound on the counts of each pair of bar sizes. A trial that fails leads to the
larger counts that could cure it. One that passes leads to those that might yet be lighter.
"""

import heapq
import itertools
import math
from collections import defaultdict
from collections.abc import Callable, Collection
from dataclasses import dataclass
from functools import partial

from rcstudio.calc.design.brief import Brief, NoRoom
from rcstudio.calc.design.layouts import BeamLayout, Counts, layout_of, stirrup_options
from rcstudio.calc.design.repairs import for_own_actions, lower_bounds, repairs
from rcstudio.calc.design.through import ThroughTable
from rcstudio.calc.design.trials import Trial
from rcstudio.calc.design.weights import Scales
from rcstudio.calc.members import bending, bond, cutoffs, pre_war, shear
from rcstudio.mechanics.arrays import Flags
from rcstudio.messages import Message
from rcstudio.project.model import Section

_MOST_STEPS = 2000
_MOST_WAIVED = 8
_BY_STIRRUPS = {
    each.title.template
    for each in (shear.DAMAGE, shear.SAFETY, shear.MECHANISM, pre_war.SHEAR, bond.THROUGH_BARS, bond.CUT_BARS)
}
_BENDING = bending.STRESSES.title.template
_CLOSE = 100.0  # the spacing of stirrups that cannot pass at any

_Step = Callable[[], Trial | None]  # gives a trial once it is known to be the lightest


@dataclass(frozen=True, order=True)
class _DeadEnd:
    """The mildest comes first."""

    in_bending: bool
    ratio: float
    title: str


def lightest(brief: Brief, watch: Callable[[], None] = lambda: None) -> Section:
    """If none passes, it is the lightest that passes the checks which bars can meet.

    Raises `ProjectError` if the section lacks what the checks need, or no bars carry its moments.
    """
    waived: set[str] = set()
    while len(waived) <= _MOST_WAIVED:
        search = _Search(brief, waived)
        if found := search.run(watch):
            option = int(found.weights().argmin())
            return found.section(_heavy_stirrups(found, option) if waived & _BY_STIRRUPS else option)
        if not search.dead_ends or (mildest := min(search.dead_ends)).in_bending:
            break
        waived.add(mildest.title)
    raise NoRoom(Message("No bars of the allowed sizes that fit this section carry its forces. Make it larger."))


def _heavy_stirrups(trial: Trial, option: int) -> int:
    scales = trial.scales
    usable = (at for at, each in enumerate(scales.options) if each.legs <= min(trial.counts) and each.spacing >= _CLOSE)
    return max([option, *usable], key=lambda at: scales.strength[at])


class _Search:
    def __init__(self, brief: Brief, waived: Collection[str]) -> None:
        self._brief, self._waived = brief, waived
        self.dead_ends: list[_DeadEnd] = []
        # A rule that the counts alone decide is met before the trial, which it would otherwise fail.
        self._by_thirds = (
            brief.basis == "aij"
            and cutoffs.THIRD.title.template not in waived
            and not all(use.group.of_term("long").all() for use in brief.uses)
        )
        self._queue: list[tuple[float, int, _Step]] = []
        self._order = itertools.count()
        self._trials: dict[tuple[Scales, Counts], Trial] = {}
        self._tables: defaultdict[Scales, list[ThroughTable]] = defaultdict(list)

    def run(self, watch: Callable[[], None]) -> Trial | None:
        self._start()
        for _ in range(_MOST_STEPS):
            watch()
            if not self._queue:
                return None
            if found := heapq.heappop(self._queue)[2]():
                return found
        # Out of time, the best so far will do.
        passed = (each for each in self._trials.values() if not each.failed and not each.own_failures)
        ranked = sorted((each for each in passed if each.weights().min() < math.inf), key=lambda t: t.weights().min())
        if (found := next(filter(self._confirm, ranked), None)) or self.dead_ends:
            return found
        raise NoRoom(Message("No arrangement was found in {count} trials.", count=_MOST_STEPS))

    def _start(self) -> None:
        brief = self._brief
        options = {tie: stirrup_options(brief.section, brief.basis, brief.column, tie) for tie in brief.ties}
        if not any(options.values()):
            raise NoRoom(Message("No stirrups of the allowed sizes reach the least stirrup ratio."))
        for bar, tie in itertools.product(brief.bars, filter(options.get, options)):
            layout = layout_of(brief.section, brief.basis, brief.column, bar, tie)
            self._offer(Scales(brief, layout, options[tie]), lower_bounds(layout, brief))

    def _push(self, bound: float, step: _Step) -> None:
        if bound < math.inf:
            heapq.heappush(self._queue, (bound, next(self._order), step))

    def _offer(self, scales: Scales, wanted: Counts, options: Flags | bool = True) -> bool:
        """False if there is no room for so many. `options` are the stirrups that might do."""
        layout, counts = scales.layout, scales.layout.at_least(wanted)
        if counts and self._by_thirds and isinstance(layout, BeamLayout):
            counts = layout.at_least(layout.a_third_through(counts))
        if counts is None:
            return False
        steel = scales.steel(counts, scales.totals(scales.shortest))
        self._push(float(steel.min(where=options, initial=math.inf)), partial(self._try, scales, counts))
        return True

    def _try(self, scales: Scales, counts: Counts) -> None:
        if (scales, counts) in self._trials:
            return
        trial = self._trials[scales, counts] = Trial(self._brief, scales, counts, self._waived)
        tables = [each for each in self._tables[scales] if each.holds(counts)]
        if not trial.failed and (self._brief.section.actions or not tables):
            trial.sift()
        for table in tables:
            table.learn(trial)
        if trial.failed or trial.own_failures:
            self._repair(trial)
            return
        self._push(float(trial.weights().min()), partial(self._confirm, trial))
        barred, slipping = trial.barred_by_bond()
        for larger in repairs(scales.layout, counts, slipping)[0] if slipping else ():
            self._offer(scales, larger, barred)
        if not isinstance(scales.layout, BeamLayout):
            # One more bar on a face holds one more leg.
            if counts[0] < scales.legs.max():
                self._offer(scales, (counts[0] + 1,), trial.passing)
        elif not tables:
            self._tables[scales].append(table := ThroughTable(scales.layout, trial))
            self._push(table.best()[0], partial(self._run_through, scales, table))
        if shortage := trial.with_legs_held():
            self._dead_end(*shortage)

    def _run_through(self, scales: Scales, table: ThroughTable) -> None:
        bound, counts = table.best()
        if bound < math.inf and (not self._queue or bound <= self._queue[0][0]):
            if known := self._trials.get((scales, counts)):
                table.learn(known)
            self._try(scales, counts)
            bound = table.best()[0]
        self._push(bound, partial(self._run_through, scales, table))

    def _confirm(self, trial: Trial) -> Trial | None:
        if trial.confirm(int(trial.weights().argmin())):
            return trial
        self._repair(trial)
        return None

    def _repair(self, trial: Trial) -> None:
        layout = trial.scales.layout
        if trial.failed:
            larger, obstacles = repairs(layout, trial.counts, trial.failed)
            worst = max(obstacles, key=lambda each: each.ratio)
            ratio, title = worst.ratio, worst.criterion.topic.title
        else:
            larger = for_own_actions(layout, trial.counts, self._brief.section, trial.own_failures)
            check = max(trial.own_failures, key=lambda each: each.ratio or math.inf)
            ratio, title = check.ratio or math.inf, check.title
        offered = [self._offer(trial.scales, each) for each in larger]
        if not any(offered):
            self._dead_end(ratio, title)

    def _dead_end(self, ratio: float, title: Message) -> None:
        if title.template not in self._waived:
            self.dead_ends.append(_DeadEnd(title.template == _BENDING, ratio, title.template))
