"""Every criterion of a frame's marks and joints, for given sections."""

from collections.abc import Iterator, Mapping
from functools import partial

import numpy as np

from rcstudio.calc.checks import or_why_not
from rcstudio.calc.members import bending, bond, details, joints, pre_war, shear
from rcstudio.calc.members.criteria import Criterion, Unchecked, guarded
from rcstudio.calc.members.demands import Demands, Group
from rcstudio.calc.members.joints import BeamEnd
from rcstudio.calc.members.marks import Mark
from rcstudio.mechanics.arrays import Floats
from rcstudio.messages import Message
from rcstudio.project.model import Section

_SPLICED = Message("The beam goes on in another section here, so the length of its through bars is not known.")


class Checker:
    def __init__(self, demands: Demands, sections: Mapping[str, Section]) -> None:
        self.demands, self.runs, self.basis, self.sections = demands, demands.runs, demands.result.basis, sections
        self.marks = {
            group: or_why_not(partial(Mark, sections[group.mark], self.basis, group.column)) for group in demands.groups
        }
        self._beam_ends: dict[tuple[Group, int], BeamEnd | Message] = {}
        self._group_of = {run: group for group in demands.groups for run in group.runs.tolist()}
        self._ends: dict[Group, shear.Ends] = {}
        self._anchors: dict[Group, Floats] = {}
        self.joints = (
            [each for each in self.runs.meetings.values() if joints.is_joint(each)] if self.basis == "aij" else []
        )

    def _beam_end(self, run: int, end: int) -> BeamEnd | Message:
        group = self._group_of[run]
        if (group, end) not in self._beam_ends:
            mark = self.marks[group]
            self._beam_ends[group, end] = (
                mark if isinstance(mark, Message) else or_why_not(partial(joints.beam_end, mark, end, group.backwards))
            )
        return self._beam_ends[group, end]

    def ends(self, group: Group) -> shear.Ends:
        if group not in self._ends:
            runs, head = self.runs, self.runs.rising[group.runs].astype(np.intp)
            yields, shares = np.full(len(head), np.inf), np.ones(len(head))
            for index, (run, end) in (
                enumerate(zip(group.runs.tolist(), head.tolist(), strict=True)) if group.column else ()
            ):
                meeting = runs.meetings.get(int(runs.nodes[run, end]))
                if meeting and meeting.beams and runs.upright[run] and not meeting.supported:
                    beams = [self._beam_end(*each) for each in meeting.beams]
                    if len(known := [each for each in beams if isinstance(each, BeamEnd)]) == len(beams):
                        yields[index], shares[index] = joints.swaying(known), 1 / min(len(meeting.columns), 2)
            self._ends[group] = shear.Ends(runs.clear[group.runs], runs.restrained[group.runs], head, yields, shares)
        return self._ends[group]

    def _anchored_in(self, group: Group) -> Floats:
        """(depth, room or Fc; run; end) of the column in which a beam stops."""
        if group not in self._anchors:
            runs, found = self.runs, np.zeros((3, len(group.runs), 2))
            for (index, end), node in np.ndenumerate(runs.nodes[group.runs]):
                meeting = runs.meetings.get(int(node))
                if meeting and meeting.columns and meeting.beams == [(int(group.runs[index]), end)]:
                    column = self.sections[runs.marks[meeting.columns[0][0]]]
                    found[:, index, end] = column.shape.D, column.shape.D - 2 * column.cover, column.Fc or 0
            self._anchors[group] = found
        return self._anchors[group]

    def strength(self, mark: Mark, group: Group) -> Iterator[Criterion | Unchecked]:
        """All but the detailing of the section itself."""
        ends, options = self.ends(group), self.demands.options
        zones = bending.zones_in_force(mark, group, ends.clear)
        yield from guarded(bending.STRESSES, partial(bending.stresses, mark, group, zones))
        yield from guarded(bending.CUTOFF, partial(bending.cutoffs, mark, group, zones, ends.clear))
        if group.column:
            yield from guarded(details.SLENDERNESS, partial(details.slenderness, mark, ends.clear))
        if self.basis == "1931":
            yield from pre_war.shear_and_bond(mark, group, zones)
            if group.column:
                yield from guarded(pre_war.LONG, partial(pre_war.long_columns, mark, group, ends.clear))
            return
        yield from guarded(shear.LASTING, partial(shear.lasting, mark, group, options))
        yield from guarded(shear.DAMAGE, partial(shear.damage_control, mark, group))
        yield from guarded(shear.SAFETY, partial(shear.safety, mark, group, ends, options))
        if group.column:
            yield from guarded(bending.AXIAL, partial(bending.axial_limit, mark, group))
            return
        whole = ~np.logical_or(*self.runs.spliced[group.runs].T)
        yield from guarded(bending.LEAST_STEEL, partial(bending.least_steel, mark, group, zones))
        yield from bending.through_bars(mark, group)
        yield from guarded(bond.SERVICE["long"], partial(bond.in_service, mark, group, "long", zones, ends.clear))
        yield from guarded(bond.SERVICE["short"], partial(bond.in_service, mark, group, "short", zones, ends.clear))
        yield from guarded(bond.THROUGH_BARS, partial(bond.through_bars, mark, group, ends, whole))
        yield from guarded(bond.CUT_BARS, partial(bond.cut_bars, mark, group, ends))
        yield from guarded(bond.ANCHORAGE, partial(bond.anchorage, mark, *self._anchored_in(group)))
        if group.seismic.any() and not whole.all():
            yield Unchecked(bond.THROUGH_BARS, _SPLICED, ~whole)

    def of_group(self, group: Group) -> list[Criterion | Unchecked]:
        mark = self.marks[group]
        if isinstance(mark, Message):
            return [Unchecked(bending.STRESSES, mark)]
        return [*self.strength(mark, group), *details.of_mark(mark, len(group.runs))]

    def of_joints(self) -> list[Criterion | Unchecked]:
        if not self.joints or not self.demands.groups:
            return []
        shears = None
        if self.demands.seismic:
            # Where a column's design shear is not known, it sets no limit.
            shears = np.full(len(self.runs.lengths), np.inf)
            for group, mark in self.marks.items():
                if group.column and isinstance(mark, Mark):
                    found = or_why_not(
                        partial(shear.design_shears, mark, group, self.ends(group), self.demands.options)
                    )
                    shears[group.runs] = np.inf if isinstance(found, Message) else found
        marks = {run: self.marks[group] for run, group in self._group_of.items()}
        beams = {each: self._beam_end(*each) for meeting in self.joints for each in meeting.beams}
        return list(joints.of_joints(self.joints, self.runs, marks, beams, shears))
