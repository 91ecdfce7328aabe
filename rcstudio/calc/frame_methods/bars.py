"""The quantities of a frame, by mark and by bar size, and its drawings."""

from collections import defaultdict

from rcstudio.calc.frame_checks import FrameChecks
from rcstudio.calc.frame_methods.study import FrameStudy, FrameSubject
from rcstudio.calc.frame_model import FrameModel
from rcstudio.calc.members.runs import Runs
from rcstudio.calc.plates.elevation import elevations
from rcstudio.calc.plates.plate import Plate
from rcstudio.calc.plates.schedule import schedule
from rcstudio.calc.quantities import STEEL_DENSITY, by_mark, marks_in
from rcstudio.calc.working import Grid
from rcstudio.errors import ProjectError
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


def _runs_of(checks: FrameChecks) -> tuple[Runs, FrameModel]:
    """They are known even of a frame that has no loads."""
    if not (model := checks.result.model):
        raise ProjectError(checks.result.why_not("") or Message(""))
    return checks.demands.runs if checks.demands else Runs(model, checks.roles), model


def plates_of(checks: FrameChecks, letters: float) -> list[Plate]:
    """The member schedule, and then the bar elevations."""
    runs, model = _runs_of(checks)
    marks = {key: checks.sections[key[0]] for key in marks_in(runs, checks.sections)}
    return [*schedule(marks, letters), *elevations(runs, model, checks.sections, letters)]


def study(subject: FrameSubject) -> FrameStudy:
    made = FrameStudy()
    with made.working.part(Message("Quantities")):
        assert subject.checks
        found = by_mark(_runs_of(subject.checks)[0], subject.checks.sections)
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
        by_size = sorted(sizes.items(), key=lambda each: (len(each[0]), each[0]))
        made.working.add(Grid(((Message("Bar"), None), (Message("Reinforcement"), MASS)), by_size))
        made.find(Message("Concrete"), sums[2], VOLUME)
        made.find(Message("Formwork"), sums[3], FLOOR_AREA)
        made.find(Message("Reinforcement"), sums[4] + sums[5], MASS)
    return made
