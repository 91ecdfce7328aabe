"""The lightest arrangement of one mark.

The search is best-first from a lower bound on each count. A trial that fails leads only to the larger counts that could
cure that failure. All the stirrup options are tried at once, and cut-off lengths are read off the checks.
"""

import heapq
import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from rcstudio.calc.checks import Verdict, exceeds
from rcstudio.calc.design.layouts import STEP, BeamLayout, Counts, Layout, layout_of, stirrup_options
from rcstudio.calc.design.repairs import for_own_actions, lower_bounds, repairs
from rcstudio.calc.materials import Materials
from rcstudio.calc.members import bending, bond, details, pre_war, shear
from rcstudio.calc.members.checker import Checker
from rcstudio.calc.members.criteria import Criterion, Unchecked, guarded
from rcstudio.calc.members.demands import Group
from rcstudio.calc.members.marks import FACES, Mark
from rcstudio.calc.quantities import stirrup_length, stirrup_sets
from rcstudio.calc.section import SectionResult
from rcstudio.calc.working import Working
from rcstudio.errors import ProjectError
from rcstudio.mechanics.arrays import Floats
from rcstudio.messages import Message
from rcstudio.project.beam_bars import END, MIDDLE, START, ZONES
from rcstudio.project.model import Basis, Section, Stirrups
from rcstudio.rules.bars import Bar

_MOST_TRIALS = 1000
_MOST_WAIVED = 6
_SPLITTING = (bond.THROUGH_BARS, bond.CUT_BARS)
_BY_STIRRUPS = {
    each.title.template for each in (shear.DAMAGE, shear.SAFETY, shear.MECHANISM, pre_war.SHEAR, *_SPLITTING)
}
_BENDING = bending.STRESSES.title.template


@dataclass(frozen=True, eq=False)
class Use:
    """Some members of the mark, in one frame."""

    checker: Checker
    group: Group
    at_mechanism: Floats | None = None

    def criteria(self, mark: Mark) -> Iterator[Criterion]:
        """Raises `ProjectError` if not even the bending can be checked."""
        found = self.checker.strength(mark, self.group)
        if (forces := self.at_mechanism) is not None:
            found = itertools.chain(
                found, guarded(shear.MECHANISM, lambda: shear.at_mechanism(mark, self.group, forces))
            )
        for each in found:
            if isinstance(each, Criterion):
                yield each
            elif each.topic is bending.STRESSES:
                raise ProjectError(each.why)


@dataclass(frozen=True)
class Brief:
    section: Section
    basis: Basis
    uses: Sequence[Use]
    bars: list[Bar]
    ties: list[Bar]
    lean: bool = False  # least steel at the ends comes before least weight, to spare the joints


def lightest(brief: Brief, watch: Callable[[], None] = lambda: None) -> tuple[Section, bool]:
    """Also whether it passes. If nothing does, it is the lightest that passes the checks which bars can meet.

    Raises `ProjectError` if the section lacks what the checks need, or no bars carry its moments.
    """
    waived: set[str] = set()
    while len(waived) <= _MOST_WAIVED:
        search = _Search(brief, waived, watch)
        if found := search.run():
            return found, not waived
        obstacle = min(search.dead_ends, key=lambda end: (end[1] == _BENDING, end[0]), default=(0, _BENDING))[1]
        if obstacle == _BENDING:
            break
        waived.add(obstacle)
    raise NoRoom(Message("No bars of the allowed sizes that fit this section carry its moments. Make it larger."))


class NoRoom(ProjectError):
    pass


class _Search:
    def __init__(self, brief: Brief, waived: set[str], watch: Callable[[], None]) -> None:
        self._brief, self._waived, self._watch = brief, waived, watch
        self._column = any(use.group.column for use in brief.uses)
        self.dead_ends: list[tuple[float, str]] = []
        self._queue: list[tuple[float, int, Callable[[], Section | None]]] = []
        self._order, self._seen = itertools.count(), set[tuple[Bar, Bar, Counts]]()
        self._layouts: dict[tuple[Bar, Bar], Layout] = {}
        self._clear, lengths, faces = (
            np.concatenate([getattr(use.checker.runs, key)[use.group.runs] for use in brief.uses])
            for key in ("clear", "lengths", "faces")
        )
        self._length, self._faces = float(lengths.sum()), faces.sum(axis=0)
        self._options = stirrup_options(brief.section, brief.basis, self._column, brief.ties)
        if not self._options:
            raise NoRoom(Message("No stirrups of the allowed sizes reach the least stirrup ratio."))
        self._legs, area, self._spacing = np.array([(o.legs, o.bar.area, o.spacing) for o in self._options]).T
        sets = stirrup_sets(self._clear, self._spacing[:, None]).sum(axis=1)
        self._aw, self._web = self._legs * area, sets * area * stirrup_length(brief.section, self._legs)

    def run(self) -> Section | None:
        brief, tie = self._brief, self._options[0].bar
        for bar in brief.bars:
            layout, materials = self._layout(bar, tie), Materials(brief.section, brief.basis)
            limits = {
                term: materials.bar_limit(bar.size, term, Working()) for use in brief.uses for term in use.group.terms
            }
            self._offer(layout, lower_bounds(layout, [use.group for use in brief.uses], limits), float(self._web.min()))
        for _ in range(_MOST_TRIALS):
            self._watch()
            if not self._queue:
                return None
            if found := heapq.heappop(self._queue)[2]():
                return found
        if self.dead_ends:
            return None
        raise NoRoom(Message("No arrangement was found in {count} trials.", count=_MOST_TRIALS))

    def _layout(self, bar: Bar, tie: Bar) -> Layout:
        if (bar, tie) not in self._layouts:
            self._layouts[bar, tie] = layout_of(self._brief.section, self._brief.basis, self._column, bar, tie)
        return self._layouts[bar, tie]

    def _main(self, layout: Layout, counts: Counts, reaches: Sequence[Floats]) -> Floats:
        """The volume of the main bars, given how far the cut-off bars of each zone go in all."""
        total = layout.through(counts) * self._length + 0 * reaches[0]
        if isinstance(layout, BeamLayout):
            total = total + sum(layout.cut(counts, zone) * reaches[zone] for zone in ZONES)
            total = total + self._brief.lean * 100 * self._length * (sum(counts) - sum(counts[MIDDLE::3]))
        return total * layout.bar.area

    def _offer(self, layout: Layout, wanted: Counts, web: float) -> bool:
        """False if there is no room for so many."""
        assert layout.bare.stirrups
        if (counts := layout.at_least(wanted)) is None:
            return False
        if (key := (layout.bar, layout.bare.stirrups.bar, counts)) not in self._seen:
            self._seen.add(key)
            d = np.minimum(0.7 * layout.bare.shape.D, self._clear / 2).sum()
            least = self._main(layout, counts, [d + self._faces[0], self._clear.sum() / 2, d + self._faces[1]]) + web
            self._push(float(least), lambda: self._try(layout, counts, web))
        return True

    def _push(self, weight: float, step: Callable[[], Section | None]) -> None:
        heapq.heappush(self._queue, (weight, next(self._order), step))

    def _repair(self, layout: Layout, counts: Counts, failed: list[tuple[Use, Mark, Criterion]], web: float) -> None:
        offered = [self._offer(layout, each, web) for each in repairs(layout, counts, failed)]
        if not any(offered):
            self.dead_ends.append(
                max((float(self._worst(each).min()), each.topic.title.template) for *_, each in failed)
            )

    def _worst(self, each: Criterion) -> Floats:
        """For each stirrup option, or for all alike. Bars that could pass by going further count as passing."""
        ratios = each.ratios
        if each.topic is bending.CUTOFF or each.topic.title.template in self._waived:
            return np.zeros(1)
        return np.atleast_1d(ratios.max(axis=(-2, -1)))

    def _try(self, layout: Layout, counts: Counts, web: float) -> None:
        section, found = layout.section(counts), []
        for use in self._brief.uses:
            mark = Mark(section, self._brief.basis, use.group.column)
            mark.aw, mark.s = self._aw[:, None, None], self._spacing[:, None, None]
            criteria = use.criteria(mark)
            # Bending comes first, a criterion to a zone. Until it passes, the rest need not be worked out.
            found += [(use, mark, each, self._worst(each)) for each in itertools.islice(criteria, len(ZONES))]
            if not any(exceeds(entry[3].min(), 1) for entry in found):
                later = (pre_war.SHEAR, pre_war.BOND)  # they take one stirrup at a time
                found += [(use, mark, each, self._worst(each)) for each in criteria if each.topic not in later]
        if failed := [entry[:3] for entry in found if exceeds(entry[3].min(), 1)]:
            self._repair(layout, counts, failed, web)
            return
        passing, sheared = np.ones((2, len(self._options)), dtype=bool)
        for _, _, each, worst in found:
            passing &= ~exceeds(worst, 1)
            sheared &= ~exceeds(worst, 1) | (each.topic in _SPLITTING)
        web = float(self._web[sheared].min(initial=self._web.max()))
        stops, reaches = self._lengths([entry[::2] for entry in found])
        weights = np.where(passing, self._main(layout, counts, reaches) + self._web, np.inf)
        if self._waived & _BY_STIRRUPS:
            weights = weights + 1e12 * (1 - np.minimum(self._aw / self._spacing / self._strongest(layout, counts), 1))
        self._go_on(layout, counts, weights, stops, web)
        if not isinstance(layout, BeamLayout):
            return
        for face in FACES:
            # Running one more bar through may spare more than it costs, in cut-off lengths or in stirrups.
            own = counts[3 * face : 3 * face + 3]
            if min(own) < max(own):
                self._offer(layout, layout.run_through(counts, face, min(own) + 1), web)

    def _strongest(self, layout: Layout, counts: Counts) -> float:
        return float(
            (self._aw / self._spacing)[
                (self._legs <= max(min(counts), self._legs.min())) & (self._spacing >= min(100, self._spacing.max()))
            ].max()
        )

    def _lengths(self, found: list[tuple[Use, Criterion]]) -> tuple[Floats, list[Floats]]:
        """For each zone and stirrup option: the length to give, and how far the bars then go in all."""
        count = len(self._options)
        stops = np.array([np.full(count, STEP), np.full(count, 1e5), np.full(count, STEP)])
        for use, each in found:
            if each.reach is not None:
                clear = use.checker.runs.clear[use.group.runs]
                reach = np.minimum(np.where(each.ratios < 0, 0, each.reach), clear)
                if each.zone == MIDDLE:
                    spare = (clear / 2 - reach).min(axis=(-2, -1))
                    stops[MIDDLE] = np.minimum(stops[MIDDLE], np.maximum(np.floor(spare / STEP + 1e-9), 0) * STEP)
                else:
                    stops[each.zone] = np.maximum(
                        stops[each.zone], np.ceil(reach.max(axis=(-2, -1)) / STEP - 1e-9) * STEP
                    )
        start, end = (
            np.minimum(stops[zone, :, None], self._clear).sum(axis=1) + self._faces[zone // 2] for zone in (START, END)
        )
        return stops, [start, np.maximum(self._clear - 2 * stops[MIDDLE, :, None], 0).sum(axis=1), end]

    def _go_on(self, layout: Layout, counts: Counts, weights: Floats, stops: Floats, web: float) -> None:
        """Each leg needs a bar to hold it, and a thicker stirrup moves the bars, so some options are new trials."""
        assert layout.bare.stirrups
        ready, tie = [], layout.bare.stirrups.bar
        for index in np.argsort(weights, kind="stable")[: np.isfinite(weights).sum()].tolist():
            option = self._options[index]
            if option.bar == tie and option.legs <= min(counts):
                ready.append(index)
            elif option.bar.size >= tie.size:
                wanted = tuple(max(count, option.legs) for count in counts)
                later = self._layout(layout.bar, option.bar)
                self._push(float(weights[index]), partial(self._defer, later, wanted, float(self._web[index])))
        if ready:
            self._push(float(weights[ready[0]]), lambda: self._confirm(layout, counts, ready, weights, stops, web))

    def _defer(self, layout: Layout, counts: Counts, web: float) -> None:
        self._offer(layout, counts, web)

    def _confirm(
        self, layout: Layout, counts: Counts, ready: list[int], weights: Floats, stops: Floats, web: float
    ) -> Section | None:
        """By the checks as they are made on a finished section, and under the section's own actions."""
        brief, stirrups = self._brief, self._options[ready[0]]
        section = _finished(layout.section(counts), stirrups, stops[:, ready[0]].tolist())
        section, failed = replace(section, actions=brief.section.actions), []
        for use in brief.uses:
            mark = Mark(section, brief.basis, use.group.column)
            again = use.criteria(mark) if brief.basis == "1931" else ()
            found = [each for each in (*again, *details.of_mark(mark, 1)) if not isinstance(each, Unchecked)]
            failed += [(use, mark, each) for each in found if exceeds(self._worst(each)[0], 1)]
        own = [
            each
            for each in SectionResult("", section, brief.basis).checks
            if each.verdict is Verdict.NG and each.title.template not in self._waived
        ]
        if not failed and not own:
            return section
        kinds = {each.topic.check for *_, each in failed} | {each.check for each in own}
        stronger = [at for at in ready if self._aw[at] / self._spacing[at] > stirrups.area / stirrups.spacing]
        if kinds <= {"shear", "bond"} and stronger:
            self._push(
                float(weights[stronger[0]]), lambda: self._confirm(layout, counts, stronger, weights, stops, web)
            )
        if failed:
            self._repair(layout, counts, failed, web)
            return None
        self.dead_ends.append(max((each.ratio or math.inf, each.title.template) for each in own))
        for wanted in for_own_actions(layout, counts, section, own):
            self._offer(layout, wanted, web)
        return None


def _finished(section: Section, stirrups: Stirrups, stops: list[float]) -> Section:
    start, end = (
        own and (own if own.cutoff is None else replace(own, cutoff=min(stops[zone], 1e5)))
        for own, zone in ((section.from_end, START), (section.to_end, END))
    )
    middle = None if section.mid_cutoff is None else stops[MIDDLE]
    return replace(section, stirrups=stirrups, from_end=start, to_end=end, mid_cutoff=middle)
