"""The results of one frame."""

import functools
from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from rcstudio.calc.case import TO_STANDARD, CaseResult, Envelope, combined, forces_at
from rcstudio.calc.checks import Check, Notice
from rcstudio.calc.frame_model import FrameModel, MemberProperties, member_properties
from rcstudio.calc.rigidity import RIGID, inextensible
from rcstudio.calc.storeys import Storeys, drift_checks, storeys_of
from rcstudio.calc.working import Working
from rcstudio.errors import ProjectError
from rcstudio.mechanics.arrays import Flags, Floats
from rcstudio.mechanics.structure import Loading
from rcstudio.messages import Message, listed
from rcstudio.project import loadings
from rcstudio.project.building import Combination
from rcstudio.project.item import Item
from rcstudio.project.model import Action, Project, Term

# Imported on first use: at start-up, a frame only waits.
if TYPE_CHECKING:
    from rcstudio.calc.loads.generated import Generated
    from rcstudio.calc.traffic.roadway import Roadway

CALCULATING = Message("Calculating…")
_SHORT_TERM: dict[str, Term] = {"seismic": "earthquake", "wind": "short", "snow": "short", "temperature": "short"}
_LARGE_DISPLACEMENT = 0.1  # of the frame's size


class FrameResult:
    """The elastic solution of each case. A frame that cannot be solved has no cases, and a `fault` that says why."""

    def __init__(self, name: str, project: Project, *, waiting: bool = False) -> None:
        """If `waiting`, it only stands in for a solution that is being made elsewhere."""
        self.item = Item("frame", name)
        self.frame = project.frames[name]
        self.basis = project.basis
        self.cases: dict[str, CaseResult] = {}
        self.generated: Generated | None = None
        self.obstacles: dict[str, Message] = {}  # cases that have no results, and why
        self._combined: dict[str, CaseResult] = {}
        self.mechanism: Floats | None = None
        self.fault: Notice | None = None
        self.model: FrameModel | None = None
        self._properties: Mapping[str, MemberProperties] | None = None
        if waiting:
            self.fault = Notice(self.item, CALCULATING)
            return
        try:
            self._properties = member_properties(project, self.frame)
        except ProjectError as error:
            self.fault = Notice(Item("section", str(error.where[-1])), error.cause, blocking=True)
            return
        if not self.frame.members:
            self._refuse(Message("The frame has no members yet."))
            return
        self.model = FrameModel(self.frame, self._properties)
        self._solve(self.model)

    def still_holds(self, project: Project) -> bool:
        if (
            self._properties is None
            or project.frames.get(self.item.name) is not self.frame
            or project.basis != self.basis
        ):
            return False
        try:
            return member_properties(project, self.frame) == self._properties
        except ProjectError:
            return False

    def _refuse(self, message: Message, nodes: tuple[str, ...] = ()) -> None:
        self.fault = Notice(replace(self.item, nodes=nodes), message, blocking=True)

    def _named(self, chosen: np.ndarray) -> tuple[str, ...]:
        return tuple(name for name, flag in zip(self.frame.nodes, chosen.tolist(), strict=True) if flag)

    def _solve(self, model: FrameModel) -> None:
        from rcstudio.calc.loads.generated import Generated
        from rcstudio.mechanics import stiffness

        skeleton = model.skeleton
        if not skeleton.plainly_stable:
            from rcstudio.mechanics.stability import find_mechanism

            self.mechanism = find_mechanism(skeleton)
        if self.mechanism is not None:
            moving = self._named(np.hypot(*self.mechanism.T) > 1e-7)
            if self.frame.supports:
                message = Message("The frame is unstable. These nodes can move: {nodes}.", nodes=listed(moving))
            else:
                message = Message("The frame has no supports. These nodes can move: {nodes}.", nodes=listed(moving))
            self._refuse(message, moving)
            return
        self.generated = Generated(model)
        self.obstacles = dict(self.generated.obstacles)
        cases = self.generated.cases | dict(self.frame.cases)
        if not cases:
            return
        loading = model.loading(cases.values())
        spinning = loading.nodal[:, :, 2].any(axis=0) & ~skeleton.turns & ~skeleton.held[:, 2]
        if spinning.any():
            nodes = self._named(spinning)
            self._refuse(
                Message("Nothing can carry the moment at {nodes}: every end there is hinged.", nodes=listed(nodes)),
                nodes,
            )
            return
        try:
            solution = stiffness.solve(skeleton, model.rigidity, loading)
        except stiffness.IllConditioned:
            self._refuse(Message("The frame is too close to a mechanism for its forces to be trusted."))
            return
        reactions, end_forces = solution.reactions * TO_STANDARD, solution.end_forces * TO_STANDARD[:, None]
        locked = _locked(model, loading, solution.end_forces)
        for index, (name, factors) in enumerate(zip(cases, np.eye(len(cases)), strict=True)):
            if locked[index]:
                self.obstacles[name] = Message(
                    "It forces a member to change its length. Switch axial deformation on, and rigid floors off."
                )
            else:
                self.cases[name] = CaseResult(
                    solution.displacements[index], reactions[index], end_forces[index], model, loading, factors
                )

    @functools.cached_property
    def combinations(self) -> dict[str, Combination]:
        """Those whose cases all have results."""
        found = loadings.combinations(self.frame, self.basis) if self.cases else {}
        return {name: each for name, each in found.items() if each.factors.keys() <= self.cases.keys()}

    def under(self, name: str) -> CaseResult | None:
        """A case or a combination."""
        if name in self.combinations and name not in self._combined:
            self._combined[name] = combined(self.cases, self.combinations[name].factors)
        return self.cases.get(name) or self._combined.get(name)

    @functools.cached_property
    def envelopes(self) -> dict[str, Envelope]:
        """None while any case is missing, since an envelope without it would look whole."""
        return {
            key: Envelope({name: result for name in names if (result := self.under(name))})
            for key, names in loadings.envelopes({} if self.obstacles else self.combinations).items()
        }

    @functools.cached_property
    def roadway(self) -> "Roadway":
        from rcstudio.calc.traffic.roadway import Roadway

        assert self.model and self.frame.moving
        return Roadway(self.model, self.frame.moving.line)

    def why_not(self, name: str) -> Message | None:
        """Why a case, combination or envelope has no results."""
        if self.fault:
            return self.fault.message
        if not self.obstacles or name in self.cases or name in self.combinations:
            return None
        case = name if name in self.obstacles else next(iter(self.obstacles))
        return Message('Case "{name}" has no results. {why}', name=case, why=self.obstacles[case])

    def action_at(self, name: str, member: str, share: float) -> Action | None:
        """The forces at a cut, `share` of the way along a member."""
        if not self.model or not (result := self.under(name)):
            return None
        index = np.array([self.model.member_index[member]])
        N, Q, M = (forces_at(result, index, share * self.model.skeleton.lengths[index])[0].round(9) + 0.0).tolist()
        if name in self.combinations:
            return Action(N, M, Q, self.combinations[name].term)
        return Action(N, M, Q, _SHORT_TERM.get(loadings.case_kinds(self.frame)[name], "long"))

    @functools.cached_property
    def storeys(self) -> dict[str, Storeys]:
        """Under each seismic and wind case."""
        kinds, model = loadings.case_kinds(self.frame), self.model
        lateral = [name for name in self.cases if kinds[name] in ("seismic", "wind")]
        return {name: found for name in lateral if model and (found := storeys_of(model, self.cases[name], Working()))}

    @functools.cached_property
    def checks(self) -> list[Check]:
        checks: list[Check] = []
        kinds = loadings.case_kinds(self.frame)
        for name, storeys in self.storeys.items() if self.basis == "aij" else ():
            checks += (
                drift_checks(storeys, replace(self.item, case=name, method="storeys"))
                if kinds[name] == "seismic"
                else []
            )
        for name, kind in kinds.items() if self.basis == "aij" and not self.fault else ():
            if kind == "seismic" and name not in self.storeys and self.model and self.model.levels.count:
                why = self.why_not(name) or Message("This needs a column beneath every floor.")
                checks.append(Check(replace(self.item, case=name), "drift", Message("Drift"), None, why))
        return checks

    @property
    def refusals(self) -> list[Notice]:
        """Why it lacks numbers, in whole or for a case."""
        cases = {} if self.fault else self.obstacles
        lacking = [
            Notice(replace(self.item, case=name), why, blocking=True) for name in cases if (why := self.why_not(name))
        ]
        return [self.fault] if self.fault else lacking

    @functools.cached_property
    def notices(self) -> list[Notice]:
        notices, frame = self.refusals, self.frame
        for name, caution in self.generated.cautions.items() if self.generated else ():
            notices.append(Notice(replace(self.item, case=name), caution))
        used = {name for each in self.combinations.values() for name in each.factors}
        for name, case in self.cases.items():
            assert self.model
            said = []
            if (
                np.abs(case.displacements[:, :2]).max()
                > _LARGE_DISPLACEMENT * np.ptp(self.model.skeleton.xy, axis=0).max()
            ):
                said.append(Message('Case "{name}" moves the frame too far for first-order theory to hold.', name=name))
            if frame.floors and name in frame.cases and frame.cases[name].self_weight:
                said.append(
                    Message('Case "{name}" includes self-weight, which the generated case G has already.', name=name)
                )
            if used and name not in used:
                said.append(
                    Message('Case "{name}" is in no combination. Give it a kind, or combine it yourself.', name=name)
                )
            if (
                name in self.storeys
                and loadings.case_kinds(frame)[name] == "seismic"
                and (soft := self.storeys[name].soft)
            ):
                said.append(
                    Message(
                        'Under case "{name}", these storeys have a stiffness ratio below 0.6: {storeys}.',
                        name=name,
                        storeys=listed(soft),
                    )
                )
            notices += [Notice(replace(self.item, case=name), message) for message in said]
        return notices


def _locked(model: FrameModel, loading: Loading, end_forces: Floats) -> Flags:
    """For each case, whether it imposes a movement that only the stretching of a rigid member could allow."""
    lengths, modelling = model.skeleton.lengths, model.frame.modelling
    if modelling.axial and not modelling.rigid_floors:
        return np.zeros(len(end_forces), dtype=bool)
    imposed = np.maximum(np.abs(loading.strain * lengths).max(axis=1), np.abs(loading.settlement).max(axis=(1, 2)))
    stretch = np.abs(end_forces[:, :, 0, 0]) * lengths / model.rigidity.EA * inextensible(model)
    # The second limit finds a small locked movement beside a large free one: its force would strain concrete by 1 %.
    return (imposed > 0) & (stretch > np.minimum(1e-3 * imposed[:, None], 0.01 / RIGID * lengths)).any(axis=1)
