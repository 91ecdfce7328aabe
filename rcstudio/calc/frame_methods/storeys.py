"""The working, table and plots of drift and stiffness ratio."""

from functools import partial

import numpy as np

from rcstudio.calc.charts import Chart, Curve
from rcstudio.calc.frame_methods.earthquake import by_storey, storey_chart
from rcstudio.calc.frame_methods.study import FrameStudy, FrameSubject
from rcstudio.calc.methods.study import finding
from rcstudio.calc.storeys import drift_comparisons, one_in, storeys_of
from rcstudio.calc.working import Grid
from rcstudio.errors import ProjectError
from rcstudio.mechanics.arrays import Floats
from rcstudio.messages import Message
from rcstudio.project import loadings
from rcstudio.rules.law.earthquake import DRIFT_LIMIT, LEAST_STIFFNESS_RATIO
from rcstudio.units import DISPLACEMENT, LENGTH, NUMBER, RATIO, Kind

_COLUMNS = (
    (Message("Storey"), None),
    ("h", LENGTH),
    (Message("Drift"), DISPLACEMENT),
    (Message("Drift angle"), None),
    (Message("Against 1/200"), None),
    ("Rs", NUMBER),
    ("Fs", NUMBER),
)


def study(subject: FrameSubject) -> FrameStudy:
    made, result = FrameStudy(), subject.result
    case = subject.chosen.case if subject.chosen.case in result.storeys else next(iter(result.storeys), "")
    with made.working.part(Message("Storeys under case {name}", name=case) if case else None):
        if not case:
            raise ProjectError(
                result.why_not("") or Message("This needs a frame with storeys, and a seismic or wind case.")
            )
        made.working.say(Message("Each storey is judged by the column that leans most."))
        found = storeys_of(subject.model, result.cases[case], made.working)
        assert found
        compared, missing = drift_comparisons(found), [None] * len(found.angles)
        if result.basis == "aij" and loadings.case_kinds(result.frame)[case] == "seismic":
            made.working.add(*compared[::-1])
        else:
            made.conclude(
                Message("The limit of 1/200 is today's rule for an earthquake. Here it is for comparison only.")
            )
        angles = [one_in(each.value) for each in compared]
        verdicts = [Message("Beyond") if each.fails else Message("Within") for each in compared]
        ratios = (missing if each is None else each.tolist() for each in (found.Rs, found.Fs))
        numbers = map(str, range(1, len(angles) + 1))
        rows = list(zip(numbers, found.heights.tolist(), found.drifts.tolist(), angles, verdicts, *ratios, strict=True))
        made.tabulate(Grid(_COLUMNS, rows[::-1]))
        made.findings += [
            finding(Message("Case"), case),
            finding(Message("Largest drift angle"), one_in(float(found.angles.max()))),
        ]
        made.plots.append(
            partial(_chart, Message("Drift angle"), RATIO, 100 * found.angles, 100 * DRIFT_LIMIT, "1/200")
        )
        if found.Rs is not None and found.Fs is not None:
            made.find(Message("Least Rs"), float(found.Rs.min()), NUMBER)
            made.find(Message("Largest Fs"), float(found.Fs.max()), NUMBER)
            made.plots.append(
                partial(_chart, Message("Stiffness ratio"), NUMBER, found.Rs, LEAST_STIFFNESS_RATIO, "0.6")
            )
    return made


def _chart(title: Message, kind: Kind, values: Floats, limit: float, label: str) -> Chart:
    curves = [
        Curve(*by_storey(values), "moment", 2.2),
        Curve(np.full(2, limit), np.array([0.5, len(values) + 0.5]), "ng", 1.2, "dashed", label=label),
    ]
    return storey_chart((str(title), kind), curves)
