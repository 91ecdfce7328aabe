"""The pushover of one frame, in each direction. In N and mm."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from rcstudio.calc.capacity.hinges import Yielding, sites_of
from rcstudio.calc.case import TO_STANDARD, CaseResult, combined, forces_at, loading_of, superposed
from rcstudio.calc.members.checker import Checker
from rcstudio.calc.members.marks import Mark
from rcstudio.errors import ProjectError
from rcstudio.mechanics.arrays import Floats
from rcstudio.mechanics.collapse import Event, Kinks, Path, Pattern, Sites, Stalled
from rcstudio.mechanics.stiffness import Factorised, IllConditioned
from rcstudio.messages import Message
from rcstudio.project.loadings import case_kinds
from rcstudio.records import record

MOST_MEMBERS = 1000
_MOST_ROUNDS = 12
_SETTLED = 5e-4


@record(eq=False)
class Push:
    sign: float
    events: list[Event]  # from the gravity load alone, to collapse
    mechanism: Floats | None  # (node, 3), or None if no load collapses the frame
    stands: bool  # under the gravity load
    sites: Sites
    gravity: CaseResult
    lateral: CaseResult
    lengths: Floats

    @property
    def factor(self) -> float:
        return self.events[-1].factor if self.stands else 0.0

    def hinges(self, index: int) -> list[tuple[int, float]]:
        """At an event: each as its member, and the share of that member's length."""
        sites = self.events[index].hinges
        return list(zip(self.sites.member[sites].tolist(), self.sites.share[sites].tolist(), strict=True))

    def state(self, index: int) -> CaseResult:
        """The forces and displacements at an event."""
        event = self.events[index]
        factors = (1.0, self.sign * event.factor) if self.stands else (event.factor, 0.0)
        elastic = superposed(list(zip(factors, (self.gravity, self.lateral), strict=True)))
        tension, at_from, at_to = event.basic.reshape(-1, 3).T
        shear = (at_from + at_to) / self.lengths
        added = np.stack([-tension, -tension, shear, shear, -at_from, at_to], axis=-1).reshape(-1, 3, 2)
        return replace(
            elastic,
            displacements=event.motion.reshape(-1, 3),
            end_forces=elastic.end_forces + added * TO_STANDARD[:, None],
        )


def pushovers(checker: Checker, marks: list[Mark | Message], watch: Callable[[], None]) -> list[Push]:
    """`marks` are those of the runs. `watch` is called often, and may raise to cancel."""
    result, model = checker.demands.result, checker.demands.model
    chosen = result.frame.pushover
    assert chosen
    lasting = [name for name, kind in case_kinds(result.frame).items() if kind in ("dead", "live")]
    names = [chosen.gravity] if chosen.gravity in case_kinds(result.frame) else lasting
    for why in filter(None, map(result.why_not, [*names, chosen.lateral])):
        raise ProjectError(why)
    lateral = result.cases[chosen.lateral]
    gravity = combined(result.cases, dict.fromkeys(names, 1.0) or {chosen.lateral: 0.0})
    for name, member in result.frame.members.items():
        if (member.from_haunch or member.to_haunch) and not member.yield_moment:
            raise ProjectError(Message("Member {name} has a haunch. Give it a yield moment of your own.", name=name))
    if len(model.EA) > MOST_MEMBERS:
        raise ProjectError(Message("A pushover is made for up to {count} members.", count=MOST_MEMBERS))
    sites = sites_of(model, checker.runs, marks, [loading_of(gravity), loading_of(lateral)])
    if not len(sites.member):
        raise ProjectError(Message("No member can take a moment, so no hinge can form."))
    yielding, places = (
        Yielding(checker, marks, sites),
        (sites.member, sites.share * model.skeleton.lengths[sites.member]),
    )
    try:
        kinks = Kinks(Factorised(model.skeleton, model.rigidity), sites)
        held, pushed = (forces_at(each, *places) / TO_STANDARD for each in (gravity, lateral))
        blank = np.zeros(3 * len(model.EA))
        found = []
        for sign in (1.0, -1.0):
            patterns = [
                Pattern(way * forces[:, 2], way * each.displacements.ravel(), blank)
                for way, forces, each in ((1, held, gravity), (sign, pushed, lateral))
            ]
            path, events, stands = _converge(kinks, yielding, patterns, held[:, 0], sign * pushed[:, 0], watch)
            mechanism = None if path.mechanism is None else path.mechanism.reshape(-1, 3)
            found.append(Push(sign, events, mechanism, stands, sites, gravity, lateral, model.skeleton.lengths))
    except (Stalled, IllConditioned, np.linalg.LinAlgError):
        raise ProjectError(Message("The pushover could not be followed to its end.")) from None
    return found


def _converge(
    kinks: Kinks, yielding: Yielding, patterns: list[Pattern], held: Floats, pushed: Floats, watch: Callable[[], None]
) -> tuple[Path, list[Event], bool]:
    """A column's yield moment is that under its axial force at collapse, so the push is repeated until they agree."""
    limits = yielding.limits(held)
    for turn in range(_MOST_ROUNDS):
        path = Path(kinks, limits, patterns[0])
        events = path.follow(patterns[0], 1.0, watch)
        stands = path.mechanism is None or events[-1].factor >= 1 - 1e-9
        if stands:
            path.mechanism = None
            events = path.follow(patterns[1], np.inf, watch)
        elif turn:
            raise Stalled  # it stood under its yield moments for gravity, and only those at collapse let it fall
        if not yielding.varies or path.mechanism is None or not stands:
            break
        wanted = yielding.limits(held + events[-1].factor * pushed - path.basic[3 * kinks.sites.member])
        hinges, moments = events[-1].hinges, path.moments
        own = np.where(moments > 0, wanted[:, 0], wanted[:, 1])
        allowed = _SETTLED * np.where(moments > 0, limits[:, 0], limits[:, 1]).max()
        safe = (np.abs(moments) <= own + allowed).all()
        if safe and (np.abs(moments[hinges]) >= own[hinges] - allowed).all():
            break
        if turn == _MOST_ROUNDS - 1 and not safe:
            raise Stalled
        # Damped if it is slow to settle, and at last on the safe side.
        limits = (
            wanted if turn < 3 else (limits + wanted) / 2 if turn < _MOST_ROUNDS - 4 else np.minimum(limits, wanted)
        )
    return path, events, stands
