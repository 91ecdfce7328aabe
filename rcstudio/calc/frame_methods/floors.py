"""The working of the floor loads, and their total beside the reactions."""

import numpy as np

from rcstudio.calc.frame_methods.study import FrameStudy, FrameSubject, Plan
from rcstudio.calc.loads import slabs
from rcstudio.calc.loads.earthquake import NO_BEAMS
from rcstudio.calc.loads.gravity import Gravity, Weight
from rcstudio.calc.working import Grid, Working
from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project import loadings
from rcstudio.project.building import Floor
from rcstudio.rules.aij import floors
from rcstudio.rules.law.live_loads import USES
from rcstudio.rules.sources import murakami
from rcstudio.units import AREA_LOAD, FLOOR_AREA, FORCE, KN, LENGTH

_LIVE = (Message("Live load for the slab"), Message("Live load for the frame"), Message("Live load for the earthquake"))
_BUILD_UP = ((Message("Layer"), None), (Message("Thickness"), LENGTH), (Message("Load"), AREA_LOAD))


def study(subject: FrameSubject) -> FrameStudy:
    made, result, gravity = FrameStudy(), subject.result, None
    working = made.working
    with working.part(None):
        if not result.frame.floors:
            raise ProjectError(Message("Describe the floors under Properties, and the dead and live loads follow."))
        if not result.generated or not (gravity := result.generated.gravity):
            raise ProjectError(result.why_not(loadings.DEAD) or Message(""))
    if gravity is None:
        return made
    levels = subject.model.levels
    level = min(max(subject.level, 1), levels.count)
    floor, spans = levels.floors[level - 1], levels.spans[level]
    title = Message("Floor {floor}", floor=levels.label(level))
    with working.part(title):
        if not spans:
            raise ProjectError(NO_BEAMS)
        chosen = next(
            (i for i, span in enumerate(spans) if any(each.member == subject.member for each in span.pieces)), 0
        )
        reaches = [slabs.tributary(span.length, floor, Working()).reaches for span in spans]
        made.beside = Plan(title, floor, spans, reaches, chosen)
        _build_up(floor, subject.model.of(spans[chosen].pieces[0].member).unit_weight, working)
    if made.beside:
        span = spans[chosen]
        with working.part(Message("Dead load on {member}", member=span.pieces[0].member)):
            weights = gravity.weights(floor, span, working)
            made.find(Message("Dead"), weights.w, AREA_LOAD)
            gravity.walls(level, floor, span, working)
        with working.part(Message("Live load on {member}", member=span.pieces[0].member)):
            live = made.find(Message("Live"), slabs.live_loads(floor)[1], AREA_LOAD)
            working.use(floors.peak_load, live, *weights.shares.reaches)
            for sides in range(1, 2 + bool(floor.secondary)):
                working.say(Message("A secondary beam:") if sides == 2 else Message("A cross beam, from this span:"))
                working.use(floors.cross_load, live, sides * weights.shares.cross_area, 0, sum(floor.bays) / 2)
    with working.part(Message("Total weight")):
        _reconcile(made, subject, gravity)
    return made


def _build_up(floor: Floor, unit_weight: float, working: Working) -> None:
    rows: list[tuple[Message | str, float | None, float]] = [(Message("Slab"), floor.slab, unit_weight * floor.slab)]
    rows += [(slabs.finish_name(each), each.thickness, slabs.finish_weight(each, Working())) for each in floor.finishes]
    working.add(Grid(_BUILD_UP, [*rows, (Message("Sum"), None, sum(row[2] for row in rows))]))
    if floor.live:
        working.say(Message("The live loads are as entered."))
    else:
        working.say(Message("{use}: {source}", use=USES[floor.use].title, source=murakami("5.4 a")))
    for name, load in zip(_LIVE, slabs.live_loads(floor), strict=True):
        working.state(name, "w_p", load, AREA_LOAD)


def _reconcile(made: FrameStudy, subject: FrameSubject, gravity: Gravity) -> None:
    levels, working, dead = subject.model.levels, made.working, np.sum(list(gravity.carried.values()), axis=0)
    columns = [(Message("Floor"), None), (Message("Floor area"), FLOOR_AREA), *((kind.value, FORCE) for kind in Weight)]
    values = [gravity.areas, *gravity.carried.values(), dead, gravity.live_weights[0]]
    rows: list[list[Message | str | float]] = [
        [levels.label(level), *(float(each[level]) for each in values)] for level in range(levels.count, -1, -1)
    ]
    rows.append([Message("Sum"), *(float(each.sum()) for each in values)])
    made.tabulate(Grid([*columns, (Message("Dead"), FORCE), (Message("Live"), FORCE)], rows))
    working.say(
        Message(
            "Each floor has half of the columns above and below it. "
            "Walls count where they stand; those on the ground do not."
        )
    )
    for name, case, total in (
        (Message("Dead"), loadings.DEAD, dead.sum()),
        (Message("Live"), loadings.LIVE, gravity.live_weights[0].sum()),
    ):
        if solved := subject.result.cases.get(case):
            reactions = float(solved.reactions[:, 1].sum()) * KN
            working.state(Message("{kind} weight, by areas and lengths", kind=name), "ΣW", float(total), FORCE)
            working.state(Message("Sum of the reactions in case {name}", name=case), "ΣR", reactions, FORCE)
            if case == loadings.DEAD:
                made.find(Message("Whole dead weight"), float(total), FORCE)
                made.find(Message("Reactions"), reactions, FORCE)
