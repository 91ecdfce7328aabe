"""What a mechanism means for each storey: shear margins, member ranks, Ds, and Qu against Qun. In N and mm."""

from collections import defaultdict
from collections.abc import Callable
from functools import partial

import numpy as np

from rcstudio.calc.capacity.pushover import Push, pushovers
from rcstudio.calc.case import TO_STANDARD, CaseResult, loading_of, peaks
from rcstudio.calc.checks import exceeds, or_why_not
from rcstudio.calc.frame_model import FrameModel
from rcstudio.calc.members import bending, bond, shear
from rcstudio.calc.members.checker import Checker
from rcstudio.calc.members.criteria import Criterion, guarded
from rcstudio.calc.members.marks import Mark, mark_of
from rcstudio.calc.members.verdicts import Verdicts
from rcstudio.calc.storeys import storeys_of
from rcstudio.calc.working import Comparison, Working
from rcstudio.errors import ProjectError
from rcstudio.mechanics.arrays import Flags, Floats
from rcstudio.messages import Message
from rcstudio.project.levels import LEVEL
from rcstudio.project.loadings import QUAKE
from rcstudio.records import record
from rcstudio.rules.aij.shear import lever_arm
from rcstudio.rules.law import capacity
from rcstudio.units import FORCE

DIRECTIONS = {1.0: Message("forwards"), -1.0: Message("backwards")}
_FD = capacity.RANKS.index("FD")


@record
class Rank:
    own: int
    measures: tuple[float | None, float | None, float | None, float]  # h₀/D, σ₀/Fc, pt and τu/Fc
    margin: float  # Qsu/Qm


@record
class StoreyCapacity:
    number: int
    Qu: float
    in_mechanism: bool
    shares: dict[int, float]
    Ds: float
    Fs: float
    Fe: float
    Qud: float

    def compare(self, working: Working) -> Comparison:
        needed = working.use(capacity.needed, self.Ds, self.Fs, self.Fe, self.Qud)
        title = Message("Capacity of storey {number}", number=self.number)
        return working.compare(Comparison(title, FORCE, "Q_u", self.Qu, "Q_un", needed, True))


def storey_shears(model: FrameModel, result: CaseResult) -> Floats:
    """Of the horizontal loads at and above each floor."""
    pushing, heights = model.forces_at_nodes(loading_of(result))[:, 0], model.skeleton.xy[:, 1]
    return np.array([pushing[heights >= y - LEVEL].sum() for y in model.levels.ys[1:]])


def storey_drifts(model: FrameModel, sway: Floats) -> Floats:
    """(…, storey): the mean of its columns, from each node's sway along the last axis."""
    pairs = [
        [(model.node_index[each.top], model.node_index[each.foot]) for each in row] for row in model.levels.columns[1:]
    ]
    return np.stack(
        [np.mean([sway[..., top] - sway[..., foot] for top, foot in row], axis=0) for row in pairs], axis=-1
    )


class Capacity:
    def __init__(self, checker: Checker, verdicts: list[Verdicts], watch: Callable[[], None] = lambda: None) -> None:
        """Raises `ProjectError` if no pushover can be made."""
        self._checker, self.model, runs = checker, checker.demands.model, checker.runs
        self.runs = runs
        known = {
            key: or_why_not(partial(mark_of, checker.sections[key[0]], checker.basis, key[1]))
            for key in set(zip(runs.marks, runs.column.tolist(), strict=True))
        }
        self._marks = [known[key] for key in zip(runs.marks, runs.column.tolist(), strict=True)]
        self.pushes = pushovers(checker, self._marks, watch)
        self.has_storeys = bool(self.model.levels.count) and all(self.model.levels.columns[1:])
        found = np.array([self._at_collapse(push) for push in self.pushes])
        self.forces, self._pulls = found[..., :3], found[..., 3]
        self.margins: list[Verdicts] = []
        self.ranks: list[list[Rank | None]] = [[None] * len(self._marks) for _ in self.pushes]
        if checker.basis == "aij" and all(push.mechanism is not None and push.stands for push in self.pushes):
            self._rank(verdicts)
        self.storeys = [or_why_not(partial(self._storeys, index)) for index in range(len(self.pushes))]

    def _at_collapse(self, push: Push) -> Floats:
        """(run, N Q M or −N): the largest of each, with Q and M as magnitudes."""
        state = push.state(-1)
        N, (sagging, hogging, Q) = state.end_forces[:, 0] / TO_STANDARD[0], peaks(state)[1].T
        found = np.full((len(self.runs.lengths), 4), -np.inf)
        largest = np.column_stack([N.max(axis=1), Q, np.maximum(sagging, hogging), -N.min(axis=1)])
        np.maximum.at(found, self.runs.of_member, largest)
        return found

    def _rank(self, verdicts: list[Verdicts]) -> None:
        runs = self.runs
        for checked in verdicts:
            group = checked.group
            if group is None or not isinstance(mark := self._checker.marks[group], Mark):
                continue
            found = list(guarded(shear.MECHANISM, partial(shear.at_mechanism, mark, group, self.forces[:, group.runs])))
            axial = partial(bending.axial_at_mechanism, mark, self.forces[:, group.runs, 0], self._pulls[:, group.runs])
            self.margins.append(Verdicts([*found, *guarded(bending.YIELDS, axial)], len(group.runs), group))
            if not isinstance(found[0], Criterion):
                continue
            D, Fc = mark.section.shape.D, mark.materials.Fc()
            for index, run in enumerate(group.runs.tolist()):
                slips = any(
                    line.fails and line.topic in (bond.THROUGH_BARS, bond.CUT_BARS) for line in checked.lines(index)
                )
                for way, (N, Q, _) in enumerate(self.forces[:, run].tolist()):
                    ratio, tau = float(found[0].ratios[way, index]), Q / (mark.b * float(lever_arm(mark.d))) / Fc
                    measures = (
                        float(runs.clear[run]) / D,
                        N / (mark.b * D * Fc),
                        max(mark.column_steel) / (mark.b * D),
                        tau,
                    )
                    rank = capacity.column_rank(*measures) if group.column else capacity.beam_rank(tau)
                    shown = measures if group.column else (None, None, None, tau)
                    self.ranks[way][run] = Rank(
                        _FD if slips or exceeds(ratio, 1) else rank, shown, 1 / ratio if ratio else np.inf
                    )

    def hinged_ends(self, push: Push) -> Flags:
        """(run, start or end): whether a hinge has formed in that half."""
        runs, hinges = self.runs, np.unique(np.concatenate([each.hinges for each in push.events]))
        member = push.sites.member[hinges]
        run = runs.of_member[member]
        found = np.zeros((len(runs.lengths), 2), dtype=bool)
        found[
            run,
            ((runs.offsets[member] + push.sites.share[hinges] * push.lengths[member]) > runs.lengths[run] / 2).astype(
                np.intp
            ),
        ] = True
        return found

    def column_rank(self, way: int, run: int, hinged: Flags) -> int:
        """The worst of its own and those of the members that hinge at its ends, or of a beam there that is FD."""
        runs, ranks = self.runs, self.ranks[way]
        involved = [run]
        for meeting in filter(None, map(runs.meetings.get, runs.nodes[run].tolist())):
            involved += [other for other, end in (*meeting.beams, *meeting.columns) if hinged[other, end]]
            involved += [other for other, _ in meeting.beams if (rank := ranks[other]) and rank.own == _FD]
        if unknown := [each for each in involved if ranks[each] is None]:
            raise ProjectError(
                Message(
                    "Member {name} cannot be ranked: its shear strength is not known.", name=runs.members[unknown[0]][0]
                )
            )
        return max(rank.own for each in involved if (rank := ranks[each]))

    def _storeys(self, way: int) -> list[StoreyCapacity]:
        push, model, result = self.pushes[way], self.model, self._checker.demands.result
        seismic, quake = model.frame.seismic, result.generated and result.generated.earthquake
        if push.mechanism is None:
            raise ProjectError(Message("No multiple of this load makes a mechanism of hinges."))
        if not push.stands:
            raise ProjectError(Message("The frame collapses under the gravity load alone."))
        if result.basis != "aij":
            raise ProjectError(Message("The 1931 basis asks for no horizontal capacity."))
        if not self.has_storeys or not seismic or not quake or quake.Ai is None:
            raise ProjectError(Message("The capacity needed comes from the generated earthquake, by Ai. Switch it on."))
        assert model.frame.pushover
        stiffness, Qu = (
            storeys_of(model, result.cases.get(QUAKE, push.lateral), Working()),
            push.factor * np.abs(storey_shears(model, push.lateral)),
        )
        moving = np.abs(storey_drifts(model, push.mechanism[:, 0])) > 1e-6 * np.abs(push.mechanism[:, :2]).max()
        hinged, runs, found = self.hinged_ends(push), self.runs, []
        for index, row in enumerate(model.levels.columns[1:]):
            strength: defaultdict[int, float] = defaultdict(float)
            for column in row:
                parts = runs.of_member[[model.member_index[each] for each in column.members]].tolist()
                strength[max(self.column_rank(way, run, hinged) for run in parts)] += float(
                    self.forces[way, parts[0], 1]
                )
            shares = {rank: each / (sum(strength.values()) or 1) for rank, each in sorted(strength.items())}
            Fs = 1.0 if stiffness is None or stiffness.Fs is None else float(stiffness.Fs[index])
            Ds, Qud = capacity.DS[capacity.storey_group(shares)], float(quake.shears[index]) / seismic.C0
            found.append(
                StoreyCapacity(
                    index + 1, float(Qu[index]), bool(moving[index]), shares, Ds, Fs, model.frame.pushover.Fe, Qud
                )
            )
        return found
