"""The quantities of a frame, by mark and by bar size."""

from collections import defaultdict

from rcstudio.calc.frame_methods.study import FrameStudy, FrameSubject
from rcstudio.calc.members.runs import Runs
from rcstudio.calc.quantities import STEEL_DENSITY, by_mark
from rcstudio.calc.working import Grid
from rcstudio.messages import Message
from rcstudio.units import COUNT, FLOOR_AREA, MASS, METRES, VOLUME

_COLUMNS = (
    (Message("Mark"), None),
    (Message("Number"), COUNT),
    (Message("Length"), METRES),
    (Message("Concrete"), VOLUME),
    (Message("Formwork"), FLOOR_AREA),
    (Message("Main bars"), MASS),
    (Message("Stirrups"), MASS),
)


def runs_of(subject: FrameSubject) -> Runs:
    """They are known even of a frame that has no loads."""
    checks = subject.checks
    assert checks
    return checks.demands.runs if checks.demands else Runs(subject.model, checks.roles)


def study(subject: FrameSubject) -> FrameStudy:
    made = FrameStudy()
    with made.working.part(Message("Quantities")):
        assert subject.checks
        found = by_mark(runs_of(subject), subject.checks.sections)
        made.working.say(
            Message(
                "Columns are measured from node to node, and beams between faces, to their full depth and with no form "
                "on top. Slabs and cross beams are left out."
            )
        )
        made.working.say(Message("Main bars go from node to node. Laps, hooks and anchorage are not counted."))
        rows = [
            (mark, float(q.count), q.length, q.concrete, q.formwork, q.main * STEEL_DENSITY, q.web * STEEL_DENSITY)
            for (mark, _), q in found.items()
        ]
        sums = [sum(row[index] for row in rows) for index in range(1, len(_COLUMNS))]  # type: ignore[misc]
        made.tabulate(Grid(_COLUMNS, [*rows, (Message("Sum"), *sums)]))
        sizes: defaultdict[str, float] = defaultdict(float)
        for name, volume in (each for q in found.values() for each in q.by_size.items()):
            sizes[name or "–"] += volume * STEEL_DENSITY
        made.working.add(Grid(((Message("Bar"), None), (Message("Steel"), MASS)), sorted(sizes.items())))
        made.find(Message("Concrete"), sums[2], VOLUME)
        made.find(Message("Formwork"), sums[3], FLOOR_AREA)
        made.find(Message("Steel"), sums[4] + sums[5], MASS)
    return made
