"""The design of every mark of some frames: beams, then the columns that they limit, then joints and capacity."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from functools import partial

from rcstudio.calc.checks import exceeds
from rcstudio.calc.design.brief import Brief, NoRoom, Use
from rcstudio.calc.design.joint_hoops import with_joint_hoops
from rcstudio.calc.design.layouts import allowed_bars
from rcstudio.calc.design.mechanism import Needs, ratios
from rcstudio.calc.design.outcome import Outcome, masses
from rcstudio.calc.design.resizing import enlarged
from rcstudio.calc.design.search import lightest
from rcstudio.calc.frame_checks import FrameChecks
from rcstudio.calc.members import joints, shear
from rcstudio.calc.results import Results, refusal
from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project.building import DesignOptions
from rcstudio.project.model import Project, Section

Progress = Callable[[float, Message], None]  # may raise, to cancel
_State = tuple[Results, dict[str, Message], set[str]]

_MOST_RESIZINGS, _MOST_PUSHES, _MOST_ROUNDS = 24, 14, 4
_BEAMS, _COLUMNS = (0.0, 0.7), (0.7, 1.0)


def design(project: Project, frames: Collection[str] | None = None, progress: Progress = lambda *_: None) -> Outcome:
    """A mark that other frames share passes there too. Raises `ProjectError` if a chosen frame has no forces."""
    chosen = list(project.frames if frames is None else frames)
    before = Results(project)
    for notice in (each for name in chosen for each in before.frames[name].refusals):
        raise refusal(notice)
    designer = _Designer(before, chosen, progress)
    for turn in range(_MOST_RESIZINGS + 1):
        designer.choose_bars()
        last = turn == _MOST_RESIZINGS
        if last or not designer.enlarged():
            designer.meet_capacity()
        if last or not (larger := designer.enlarged()):
            break
        designer.put(larger)
    designer.push()
    return Outcome(before, designer.results, chosen, designer.skipped)


class _Designer:
    def __init__(self, results: Results, frames: list[str], progress: Progress) -> None:
        self.results, self._frames, self._progress = results, frames, progress
        self.skipped: dict[str, Message] = {}
        self.crowded: set[str] = set()
        self._needs = dict.fromkeys(frames, Needs())

    def enlarged(self) -> dict[str, Section]:
        return enlarged(self.results, self._frames, self.crowded)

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
            needs = self._needs.get(name, Needs())
            for group in checks.checker.demands.groups if checks.checker else ():
                assert checks.checker
                boosted = replace(group, M=group.M + (needs.boost - 1) * group.ME, solved={})
                at_mechanism = None if needs.forces is None else needs.forces[:, group.runs]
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
                found[mark] = lightest(brief, partial(self._progress, share, doing))
            except ProjectError as error:
                self.skipped[mark] = error.cause
                self.crowded |= {mark} if isinstance(error, NoRoom) else set()
        self.put(found)

    def _choose_columns(self) -> None:
        """A mark that lies level somewhere may limit the shear of its own columns, so it is chosen until it settles."""
        for _ in range(_MOST_ROUNDS):
            briefs, earlier = self._briefs(True), self.results.project
            self._choose(briefs, _COLUMNS)
            self.put(with_joint_hoops(self.results, briefs.keys() - self.skipped.keys()))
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

    def _shortfall(self) -> float:
        self.push()
        return max((max(ratios(self.results.members[name])) for name in self._frames), default=0.0)

    def _fails_otherwise(self) -> bool:
        lines = (line for name in self._frames for _, line in self.results.members[name].governing())
        return bool(self.crowded) or any(line.fails and line.topic is not shear.MECHANISM for line in lines)

    def _revised(self, how: Callable[[Needs, FrameChecks], Needs]) -> dict[str, Needs]:
        return {name: how(each, self.results.members[name]) for name, each in self._needs.items()}

    def meet_capacity(self) -> None:
        """Add stirrups for the mechanism's shears, and then main bars for the strength, while that helps."""
        best: tuple[float, _State] | None = None
        for _ in range(_MOST_PUSHES):
            if not exceeds(shortfall := self._shortfall(), 1):
                self._ease()
                return
            if best and self._fails_otherwise():
                break
            if not best or shortfall < best[0]:
                best = shortfall, self._state()
            self._needs = self._revised(Needs.raised)
            self.choose_bars()
        assert best
        if not any(self.results.project.frames[name].design.resize for name in self._frames):
            self._restore(best[1])

    def _ease(self) -> None:
        """One try at taking back strength that is not needed."""
        kept, needs, eased = self._state(), self._needs, self._revised(Needs.eased)
        if eased == needs:
            return
        self._needs = eased
        self.choose_bars()
        heavier = sum(masses(self.results, self._frames).values()) >= sum(masses(kept[0], self._frames).values())
        if heavier or self._fails_otherwise() or exceeds(self._shortfall(), 1):
            self._restore(kept)
            self._needs = needs
