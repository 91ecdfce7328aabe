"""Every criterion of a frame's marks and joints, for given sections."""

import contextlib
import functools
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from itertools import product

import numpy as np

from rcstudio.calc.checks import or_why_not
from rcstudio.calc.members import bending, bond, cutoffs, details, joints, pre_war, shear
from rcstudio.calc.members.criteria import Criterion, Topic, Unchecked, guarded
from rcstudio.calc.members.demands import Demands, Group
from rcstudio.calc.members.joints import BeamEnd
from rcstudio.calc.members.marks import Mark, Marks, mark_of
from rcstudio.calc.members.runs import Meeting
from rcstudio.calc.members.stacks import Stack, joined, stack_of
from rcstudio.calc.members.stress_ratios import solve_together
from rcstudio.calc.members.verdicts import Verdicts
from rcstudio.errors import ProjectError
from rcstudio.mechanics.arrays import Flags, Floats
from rcstudio.messages import Message
from rcstudio.project.model import Section
from rcstudio.rules.aij.joints import UNCONFINED

_HAUNCHED = Message("The yield moments, and the design shear that comes from them, leave the haunches out.")
_HAUNCH = Topic("shear", Message("Haunches in an earthquake"), _HAUNCHED)
_SPLICED = Message("The beam goes on in another section here, so the length of its through bars is not known.")
_MOST_STACKED = 256  # runs, or the arrays outgrow the processor's cache


@functools.lru_cache(maxsize=1024)
def _detailing(mark: Mark) -> Verdicts:
    return Verdicts(list(details.of_mark(mark)), 1)


class Checker:
    def __init__(self, demands: Demands, sections: Mapping[str, Section]) -> None:
        self.demands, self.runs, self.basis, self.sections = demands, demands.runs, demands.result.basis, sections
        self.marks = {
            group: or_why_not(partial(mark_of, sections[group.mark], self.basis, group.column))
            for group in demands.groups
        }
        self._beam_ends: dict[tuple[Group, int], BeamEnd | Message] = {}
        self._group_of = {run: group for group in demands.groups for run in group.runs.tolist()}
        self._ends: dict[Group, shear.Ends] = {}
        self._anchors: dict[Group, Floats] = {}
        meetings = self.runs.meetings.values() if self.basis == "aij" else ()
        self.joints = [each for each in meetings if joints.is_joint(each, self.runs)]

    def _beam_end(self, run: int, end: int) -> BeamEnd | Message:
        group = self._group_of[run]
        if group.added is not None and group.added[0, group.runs == run, -end].any():
            return _HAUNCHED
        if (group, end) not in self._beam_ends:
            mark = self.marks[group]
            self._beam_ends[group, end] = (
                mark if isinstance(mark, Message) else or_why_not(partial(joints.beam_end, mark, end, group.backwards))
            )
        return self._beam_ends[group, end]

    def ends(self, group: Group) -> shear.Ends:
        if group.parts:
            return shear.Ends(*map(np.concatenate, zip(*map(self.ends, group.parts), strict=True)))
        if group not in self._ends:
            runs, head = self.runs, self.runs.rising[group.runs].astype(np.intp)
            yields, shares = np.full(len(head), np.inf), np.ones(len(head))
            heads = zip(group.runs.tolist(), head.tolist(), runs.nodes[group.runs, head].tolist(), strict=True)
            for index, (run, end, node) in enumerate(heads if group.column else ()):
                meeting = runs.meetings.get(node)
                if meeting and (run, end) in meeting.columns and self._beams_limit(meeting):
                    beams = [self._beam_end(*each) for each in meeting.beams]
                    if len(known := [each for each in beams if isinstance(each, BeamEnd)]) == len(beams):
                        yields[index], shares[index] = joints.swaying(known), 1 / len(meeting.columns)
            self._ends[group] = shear.Ends(runs.clear[group.runs], runs.restrained[group.runs], head, yields, shares)
        return self._ends[group]

    def _beams_limit(self, meeting: Meeting) -> bool:
        """Whether a column's head can receive no more than its share of the beams' yield moments."""
        runs, beams, columns = self.runs, meeting.beams, meeting.columns
        if meeting.supported or not (beams and runs.opposed(beams) and runs.opposed(columns)):
            return False
        return len(columns) == 1 or not (
            any(runs.free[run] for run, _ in columns) or all(runs.free[run] for run, _ in beams)
        )

    def _goes_on(self, own: tuple[int, int], meeting: Meeting) -> bool:
        """Whether the bars pass through into a beam opposite. Beside a cantilever, that must be of the same mark."""
        runs = self.runs
        return any(
            runs.marks[own[0]] == runs.marks[other[0]] or not (runs.free[own[0]] or runs.free[other[0]])
            for other in meeting.beams
            if runs.opposed([own, other])
        )

    def _anchored_in(self, group: Group) -> Floats:
        """(depth, room, Fc or α; run; end) of the column in which a beam stops. Fc is 0 if it is not given."""
        if group.parts:
            return np.concatenate(list(map(self._anchored_in, group.parts)), axis=1)
        if group not in self._anchors:
            runs, found = self.runs, np.zeros((4, len(group.runs), 2))
            for (index, run), end in product(enumerate(group.runs.tolist()), (0, 1)):
                meeting, own = runs.meetings.get(runs.nodes.item(run, end)), (run, end)
                if meeting and meeting.columns and own in meeting.beams and not self._goes_on(own, meeting):
                    column = self.sections[runs.marks[meeting.columns[0][0]]]
                    D, confined = column.shape.D, column.stirrups or column.joint_hoops
                    found[:, index, end] = D, D - 2 * column.cover, column.Fc or 0, 1 if confined else UNCONFINED
            self._anchors[group] = found
        return self._anchors[group]

    def _whole(self, group: Group) -> Flags:
        return ~np.logical_or(*self.runs.spliced[group.runs].T)

    def _by_forces(self, mark: Marks, group: Group) -> Iterator[Criterion | Unchecked]:
        ends, options = self.ends(group), self.demands.options
        zones = bending.zones_in_force(mark, group, ends.clear)
        yield from guarded(bending.STRESSES, partial(bending.stresses, mark, group, zones))
        yield from guarded(cutoffs.CUTOFF, partial(cutoffs.under_loads, mark, group, zones, ends.clear))
        yield from guarded(shear.PULLED, partial(shear.all_pulled, mark, group))
        if self.basis == "1931":
            assert isinstance(mark, Mark)
            yield from pre_war.shear_and_bond(mark, group, zones, ends.clear)
            if group.column:
                unbraced = self.runs.unbraced[group.runs]
                yield from guarded(pre_war.LONG, partial(pre_war.long_columns, mark, group, unbraced))
            return
        if group.added is not None and group.seismic.any():
            yield Unchecked(_HAUNCH, _HAUNCHED, group.added.any(axis=(0, 2)))
        yield from guarded(shear.LASTING, partial(shear.lasting, mark, group, options))
        yield from guarded(shear.DAMAGE, partial(shear.damage_control, mark, group))
        yield from guarded(shear.SAFETY, partial(shear.safety, mark, group, ends, options))
        if group.column:
            yield from guarded(bending.AXIAL, partial(bending.axial_limit, mark, group))
            return
        yield from guarded(bending.LEAST_STEEL, partial(bending.least_steel, mark, group, zones))
        for term, topic in bond.SERVICE.items():
            yield from guarded(topic, partial(bond.in_service, mark, group, term, zones, ends.clear))

    def _by_shape(self, mark: Marks, group: Group) -> Iterator[Criterion | Unchecked]:
        if group.column:
            unbraced = self.runs.unbraced[group.runs]
            yield from guarded(details.SLENDERNESS, partial(details.slenderness, mark, self.basis, unbraced))
        if group.column or self.basis == "1931":
            return
        ends, whole = self.ends(group), self._whole(group)
        yield from cutoffs.through_bars(mark, group)
        yield from cutoffs.at_yield(mark, group, ends.clear, ends.restrained.all(axis=1) & whole)
        yield from guarded(bond.THROUGH_BARS, partial(bond.through_bars, mark, group, ends, whole))
        yield from guarded(bond.CUT_BARS, partial(bond.cut_bars, mark, group, ends))
        yield from guarded(bond.ANCHORAGE, partial(bond.anchorage, mark, *self._anchored_in(group)))
        if group.seismic.any() and not whole.all():
            yield Unchecked(bond.THROUGH_BARS, _SPLICED, ~whole)

    def strength(self, mark: Marks, group: Group) -> Iterator[Criterion | Unchecked]:
        """All but the detailing of the section itself. Bending comes first, a criterion to a zone."""
        yield from self._by_forces(mark, group)
        yield from self._by_shape(mark, group)

    def alone(self, group: Group) -> Verdicts:
        mark = self.marks[group]
        if isinstance(mark, Message):
            return Verdicts([Unchecked(bending.STRESSES, mark)], len(group.runs), group)
        return Verdicts(list(self.strength(mark, group)), len(group.runs)).of(group, 0, _detailing(mark))

    def _stacks(self, groups: Iterable[Group]) -> Iterator[tuple[Stack, Group]]:
        """Of those that can be checked together."""
        alike: defaultdict[object, list[tuple[Mark, Group]]] = defaultdict(list)
        stacked: Counter[object] = Counter()
        for group in groups if self.basis == "aij" else ():
            mark = self.marks[group]
            if isinstance(mark, Mark) and group.added is None:
                stacked[kind := (group.column, group.backwards, type(mark.section.shape))] += len(group.runs)
                alike[kind, stacked[kind] // _MOST_STACKED].append((mark, group))
        for marks, parts in (zip(*pairs, strict=True) for pairs in alike.values() if len(pairs) > 1):
            yield stack_of(marks, tuple(len(each.runs) for each in parts)), joined(parts)

    def _together(self, groups: list[Group]) -> dict[Group, Verdicts]:
        marks = [(mark, group) for group in groups if isinstance(mark := self.marks[group], Mark)]
        solve_together((model, group) for mark, group in marks for model in dict.fromkeys(mark.models))
        found = {}
        for stack, whole in self._stacks(groups):
            criteria = list(self.strength(stack, whole))
            # If any mark lacks what a check needs, they are checked one by one, to tell which.
            if not any(isinstance(each, Unchecked) and each.runs is True for each in criteria):
                verdicts = Verdicts(criteria, len(whole.runs))
                for group, (mark, runs) in zip(whole.parts, stack.parts, strict=True):
                    found[group] = verdicts.of(group, runs.start, _detailing(mark))
        return {group: found.get(group) or self.alone(group) for group in groups}

    def verdicts(self) -> list[Verdicts]:
        """Of each group. Under the same forces, it keeps them until its bars or its neighbours' change."""
        keys = {
            group: (mark, self.ends(group).beam_yields.tobytes(), group.column or self._anchored_in(group).tobytes())
            for group, mark in self.marks.items()
        }
        kept = {group: found for group, (key, found) in self.demands.kept.items() if key == keys[group]}
        kept |= self._together([group for group in keys if group not in kept])
        # Replaced whole, since another thread may be reading it for other bars under the same forces.
        self.demands.kept = {group: (key, kept[group]) for group, key in keys.items()}
        return [kept[group] for group in keys]

    def _column_shears(self) -> Floats:
        """The design shear of each run. Where it is not known, it is infinite, and so sets no limit."""
        shears, options = np.full(len(self.runs.lengths), np.inf), self.demands.options
        left = {group: mark for group, mark in self.marks.items() if group.column and isinstance(mark, Mark)}
        for stack, whole in list(self._stacks(left)):
            with contextlib.suppress(ProjectError):
                shears[whole.runs] = shear.design_shears(stack, whole, self.ends(whole), options)
                left = {group: mark for group, mark in left.items() if group not in whole.parts}
        for group, mark in left.items():
            with contextlib.suppress(ProjectError):
                shears[group.runs] = shear.design_shears(mark, group, self.ends(group), options)
        return shears

    def of_joints(self) -> list[Criterion | Unchecked]:
        if not self.joints or not self.demands.groups:
            return []
        shears = self._column_shears() if self.demands.seismic else None
        marks = {run: self.marks[group] for run, group in self._group_of.items()}
        beams = {each: self._beam_end(*each) for meeting in self.joints for each in meeting.beams}
        return list(joints.of_joints(self.joints, self.runs, marks, beams, shears))
