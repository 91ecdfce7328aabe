"""The design of every mark of some frames: beams, then the columns that they limit, then joints and capacity."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from rcstudio.calc.capacity.assessment import Capacity
from rcstudio.calc.checks import exceeds
from rcstudio.calc.design.brief import Brief, NoRoom, Use
from rcstudio.calc.design.layouts import SPACINGS, allowed_bars
from rcstudio.calc.design.outcome import Outcome
from rcstudio.calc.design.resizing import enlarged
from rcstudio.calc.design.search import lightest
from rcstudio.calc.members import joints, shear
from rcstudio.calc.results import Results, refusal
from rcstudio.calc.working import Working
from rcstudio.errors import ProjectError
from rcstudio.mechanics.arrays import Floats
from rcstudio.messages import Message
from rcstudio.project.building import DesignOptions
from rcstudio.project.model import Project, Rectangle, Section
from rcstudio.rules.aij import detailing
from rcstudio.rules.aij.joints import widest_hoops

Progress = Callable[[float, Message], None]  # may raise, to cancel
_State = tuple[Results, dict[str, Message], set[str]]

_MOST_RESIZINGS, _MOST_PUSHES, _MOST_ROUNDS = 24, 14, 4
_BEAMS, _COLUMNS = (0.0, 0.7), (0.7, 1.0)
_SHEAR_MARGIN = 1.02  # the mechanism's shears move a little with every change of bars


@dataclass
class _Needs:
    """What the pushovers so far have asked for, by frame."""

    boost: dict[str, float] = field(default_factory=dict)  # on the earthquake's moments
    forces: dict[str, Floats] = field(default_factory=dict)
    turns: dict[str, int] = field(default_factory=dict)  # in a row with a shear failure


def design(project: Project, frames: Collection[str] | None = None, progress: Progress = lambda *_: None) -> Outcome:
    """A mark that other frames share passes there too. Raises `ProjectError` if a chosen frame has no forces."""
    chosen = list(project.frames if frames is None else frames)
    before = Results(project)
    for notice in (each for name in chosen for each in before.frames[name].refusals):
        raise refusal(notice)
    designer = _Designer(before, chosen, progress)
    for turn in range(_MOST_RESIZINGS + 1):
        designer.choose_bars()
        larger = enlarged(designer.results, chosen, designer.crowded) if turn < _MOST_RESIZINGS else {}
        if not larger and not designer.meet_capacity():
            larger = enlarged(designer.results, chosen, designer.crowded) if turn < _MOST_RESIZINGS else {}
        if not larger:
            break
        designer.put(larger)
    designer.push()
    return Outcome(before, designer.results, chosen, designer.skipped)


class _Designer:
    def __init__(self, results: Results, frames: list[str], progress: Progress) -> None:
        self.results, self._frames, self._progress = results, frames, progress
        self.skipped: dict[str, Message] = {}
        self.crowded: set[str] = set()
        self._needs, self._share = _Needs(), 0.0

    def _state(self) -> _State:
        return self.results, dict(self.skipped), set(self.crowded)

    def _restore(self, state: _State) -> None:
        self.results, self.skipped, self.crowded = state

    def put(self, sections: Mapping[str, Section]) -> None:
        project = self.results.project
        changed = {name: each for name, each in sections.items() if each != project.sections[name]}
        self.results = Results(replace(project, sections={**project.sections, **changed}), self.results)

    def _briefs(self, column: bool) -> dict[str, Brief]:
        project, uses, options = self.results.project, dict[str, list[Use]](), dict[str, DesignOptions]()
        for name, checks in self.results.members.items():
            boost, forces = self._needs.boost.get(name, 1.0), self._needs.forces.get(name)
            for group in checks.checker.demands.groups if checks.checker else ():
                assert checks.checker
                boosted = replace(group, M=group.M + (boost - 1) * group.ME, solved={})
                at_mechanism = None if forces is None else forces[:, group.runs]
                uses.setdefault(group.mark, []).append(Use(checks.checker, boosted, at_mechanism))
                if name in self._frames:
                    options.setdefault(group.mark, project.frames[name].design)
        briefs = {}
        for mark, own in options.items():
            section, as_column = project.sections[mark], [use.group.column for use in uses[mark]]
            if any(as_column) == column:
                # A file may leave the role out, and the section would then be held to a beam's detailing.
                section = replace(section, role="column") if all(as_column) else section
                briefs[mark] = Brief(section, project.basis, uses[mark], *allowed_bars(own, project.basis))
        return briefs

    def _choose(self, briefs: Mapping[str, Brief], span: tuple[float, float]) -> None:
        """`span` is this step's stretch of the progress bar."""
        found = {}
        for index, (mark, brief) in enumerate(briefs.items()):
            share, doing = span[0] + (span[1] - span[0]) * index / len(briefs), Message("Bars of {name}", name=mark)
            self.skipped.pop(mark, None)
            self.crowded.discard(mark)
            try:
                section = lightest(brief, partial(self._progress, share, doing))
                found[mark] = _with_joint_hoops(section) if brief.basis == "aij" and brief.column else section
            except ProjectError as error:
                self.skipped[mark] = error.cause
                self.crowded |= {mark} if isinstance(error, NoRoom) else set()
        self.put(found)

    def _choose_columns(self) -> None:
        """A mark that lies level somewhere may limit the shear of its own columns, so it is chosen until it settles."""
        for _ in range(_MOST_ROUNDS):
            briefs, earlier = self._briefs(True), self.results.project
            self._choose(briefs, _COLUMNS)
            uses = (use for brief in briefs.values() for use in brief.uses)
            if self.results.project == earlier or all(use.checker.runs.upright[use.group.runs].all() for use in uses):
                return

    def _at_failing_joints(self) -> list[str]:
        """The marks of the beams there, once for each joint."""
        return [
            checks.checker.runs.marks[run]
            for checks in self.results.members.values()
            if checks.checker
            for meeting, line in zip(checks.checker.joints, checks.joints.governing, strict=False)
            if line and line.fails and line.topic is joints.SHEAR
            for run, _ in meeting.beams
        ]

    def choose_bars(self) -> None:
        self._choose(self._briefs(False), _BEAMS)
        self._choose_columns()
        if failing := self._at_failing_joints():
            kept, briefs = self._state(), self._briefs(False)
            self._choose({mark: replace(briefs[mark], lean=True) for mark in briefs if mark in failing}, _BEAMS)
            self._choose_columns()
            if len(self._at_failing_joints()) >= len(failing):
                self._restore(kept)

    def push(self) -> None:
        for name in self._frames:
            self.results.members[name].push(partial(self._progress, 1, Message("Pushover of {name}", name=name)))

    def meet_capacity(self) -> bool:
        """Add stirrups for the mechanism's shears, and then main bars for the strength, while that helps."""
        best: tuple[float, _State] | None = None
        for _ in range(_MOST_PUSHES):
            self.push()
            shortfall = max((self._ask_more(name) for name in self._frames), default=0.0)
            if not exceeds(shortfall, 1):
                return True
            others = self.crowded or any(
                line.fails and line.topic is not shear.MECHANISM
                for name in self._frames
                for _, line in self.results.members[name].governing()
            )
            if best and others:
                break
            if not best or shortfall < best[0]:
                best = shortfall, self._state()
            self.choose_bars()
        assert best
        if not any(self.results.project.frames[name].design.resize for name in self._frames):
            self._restore(best[1])
        return False

    def _ask_more(self, name: str) -> float:
        """The worst ratio of a frame's capacity checks."""
        capacity, needs = self.results.members[name].capacity, self._needs
        if not isinstance(capacity, Capacity) or not capacity.margins:
            return 0.0
        shear_ratio = max(
            (line.ratio or 0.0 for each in capacity.margins for line in each.governing if line), default=0.0
        )
        storeys = [each for way in capacity.storeys if not isinstance(way, Message) for each in way]
        strength = max((each.compare(Working()).ratio for each in storeys), default=0.0)
        grow = 1.0
        # A member that fails in shear raises Ds, so stirrups get two turns before more strength is asked for.
        needs.turns[name] = needs.turns.get(name, 0) + 1 if exceeds(shear_ratio, 1) else 0
        if exceeds(strength, 1) and needs.turns[name] % 3 == 0:
            grow = min(strength, 1.5) + 0.02
            needs.boost[name] = needs.boost.get(name, 1.0) * grow
        forces = capacity.forces * (1, _SHEAR_MARGIN * grow, _SHEAR_MARGIN * grow)
        if name in needs.forces:
            forces = np.where((needs.forces[name][..., 1] > forces[..., 1])[..., None], needs.forces[name], forces)
        needs.forces[name] = forces
        return max(shear_ratio, strength)


def _with_joint_hoops(section: Section) -> Section:
    """The column's own hoops, as far apart as the rules for a joint allow."""
    hoops, shape = section.stirrups, section.shape
    if not hoops or not isinstance(shape, Rectangle):
        return section
    widest = min(float(widest_hoops(hoops.spacing)), hoops.area / (detailing.LEAST_STIRRUP_RATIO * shape.b))
    spacing = next((each for each in SPACINGS if each <= widest), hoops.spacing)
    return replace(section, joint_hoops=replace(hoops, spacing=spacing) if spacing > hoops.spacing else None)
