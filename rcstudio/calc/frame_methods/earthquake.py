"""The working, table and plots of the earthquake forces."""

from dataclasses import replace
from functools import partial

import numpy as np

from rcstudio.calc.charts import Chart, Curve, Marker, chart_of
from rcstudio.calc.frame_methods.study import FrameStudy, FrameSubject
from rcstudio.calc.loads.earthquake import Earthquake, earthquake_of, placed_weights
from rcstudio.calc.loads.gravity import Weight
from rcstudio.calc.working import Grid
from rcstudio.errors import ProjectError
from rcstudio.mechanics.arrays import Floats
from rcstudio.messages import Message, tr
from rcstudio.project import loadings
from rcstudio.rules.law import earthquake
from rcstudio.units import COUNT, FORCE, KN, NUMBER, PERIOD, Kind


def study(subject: FrameSubject) -> FrameStudy:
    made, result, quake = FrameStudy(), subject.result, None
    working, seismic = made.working, result.frame.seismic
    with working.part(Message("Storey weights")):
        if not seismic:
            raise ProjectError(Message("Switch the earthquake on under Properties, and its forces follow."))
        if not result.generated or not (quake := result.generated.earthquake):
            raise ProjectError(result.why_not(loadings.QUAKE) or Message(""))
        _weights(made, subject, quake)
    if not quake or not seismic:
        return made
    with working.part(Message("Storey shears")):
        earthquake_of(subject.model, quake.weights, working)
        made.tabulate(_table(quake))
        working.say(Message("Each floor's force is shared equally among its joints."))
    if quake.T is not None and quake.Rt is not None:
        made.find("T", quake.T, PERIOD)
        made.find("Rt", quake.Rt, NUMBER)
        made.plots += [partial(_spectrum, quake.T, quake.Rt, seismic.soil), partial(_distribution, quake)]
    made.find("ΣW", float(quake.weights.sum()), FORCE)
    made.find(Message("Base shear"), float(quake.shears[0]), FORCE)
    made.plots.append(partial(_shears, quake))
    return made


def _weights(made: FrameStudy, subject: FrameSubject, quake: Earthquake) -> None:
    model, generated = subject.model, subject.result.generated
    if model.frame.seismic and model.frame.seismic.weights:
        made.working.say(Message("The weights are as entered."))
        return
    parts: dict[Message, Floats] = {}
    if generated and (gravity := generated.gravity):
        parts = {kind.value: gravity.shaken[kind] for kind in Weight} | {Message("Live"): gravity.live_weights[1]}
    if (placed := placed_weights(model)).any():
        parts[Message("Own dead and live cases")] = placed
    rows = [
        (model.levels.label(level), *(float(each[level]) for each in parts.values()), float(quake.weights[level - 1]))
        for level in range(model.levels.count, 0, -1)
    ]
    made.working.add(Grid([(Message("Floor"), None), *((title, FORCE) for title in parts), ("W", FORCE)], rows))
    made.working.say(
        Message(
            "Each floor takes half of the columns and walls above and below it. A live case of your own counts in full."
        )
    )


def _table(quake: Earthquake) -> Grid:
    columns = {("W", FORCE): quake.weights, ("ΣW", FORCE): quake.carried}
    if quake.Ai is not None:
        columns |= {("αi", NUMBER): quake.carried / quake.carried[0], ("Ai", NUMBER): quake.Ai}
    columns |= {("Ci", NUMBER): quake.shears / quake.carried, ("Q", FORCE): quake.shears, ("P", FORCE): quake.forces}
    rows = [
        (str(storey + 1), *(float(each[storey]) for each in columns.values())) for storey in range(len(quake.weights))
    ]
    return Grid([(Message("Storey"), None), *columns], rows[::-1])


def _spectrum(T: float, Rt: float, soil: int) -> Chart:
    periods = np.linspace(0.001, max(2.5, 1.2 * T), 126)
    curves = [
        Curve(
            periods,
            earthquake.vibration_factor(periods, Tc),
            "moment" if kind == soil else "faint",
            2.2 if kind == soil else 1,
            label=tr("Soil {kind}", kind=kind),
        )
        for kind, Tc in earthquake.SOIL_PERIODS.items()
    ]
    return chart_of(("T", PERIOD), ("Rt", NUMBER), curves, [Marker(T, Rt, "ink", current=True)])


def _distribution(quake: Earthquake) -> Chart:
    assert quake.Ai is not None
    shares = quake.carried / quake.carried[0]
    alpha = np.linspace(0.6 * shares[-1], 1, 80)
    curves = [Curve(earthquake.distribution(alpha, quake.T), alpha, "moment", 2.2)]
    markers = [
        Marker(Ai, share, "ink", str(number))
        for number, (Ai, share) in enumerate(zip(quake.Ai.tolist(), shares.tolist(), strict=True), 1)
    ]
    chart = chart_of(("Ai", NUMBER), ("αi", NUMBER), curves, markers)
    return replace(chart, y=replace(chart.y, span=(1.05, 0.0)))


def by_storey(values: Floats) -> tuple[Floats, Floats]:
    """A stepped line, with storey i from i − 1/2 to i + 1/2."""
    return values.repeat(2), np.arange(0.5, len(values) + 1, dtype=float).repeat(2)[1:-1]


def _shears(quake: Earthquake) -> Chart:
    return storey_chart(("Q", FORCE), [Curve(*by_storey(quake.shears / KN), "shear", 2.2)])


def storey_chart(across: tuple[str, Kind], curves: list[Curve]) -> Chart:
    chart = chart_of(across, (tr("Storey"), COUNT), curves)
    return replace(chart, y=replace(chart.y, span=(0.5, float(curves[0].y.max()))))
