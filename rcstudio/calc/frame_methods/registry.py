"""The tabs, in order."""

from collections.abc import Callable

from rcstudio.calc.frame import FrameResult
from rcstudio.calc.frame_checks import FrameChecks
from rcstudio.calc.frame_methods import (
    bars,
    capacity,
    checks,
    combinations,
    d_values,
    earthquake,
    floors,
    free_body,
    modelling,
    slope_deflection,
    storeys,
    weather,
)
from rcstudio.calc.frame_methods.study import FrameStudy, FrameSubject
from rcstudio.calc.probe import Probe
from rcstudio.calc.traffic import study as traffic
from rcstudio.messages import Message
from rcstudio.project import loadings
from rcstudio.project.item import Item
from rcstudio.records import record


@record
class FrameMethod:
    title: Message
    about: Message
    run: Callable[[FrameSubject], FrameStudy]


FRAME_METHODS = {
    "frame": FrameMethod(Message("Frame"), Message("Geometry, loads placed by hand, and modelling"), modelling.study),
    "floors": FrameMethod(
        Message("Floors"), Message("Dead and live loads from the floors and their use"), floors.study
    ),
    "earthquake": FrameMethod(Message("Earthquake"), Message("Storey weights and shears"), earthquake.study),
    "weather": FrameMethod(Message("Weather"), Message("Wind, snow, temperature and shrinkage"), weather.study),
    "combinations": FrameMethod(
        Message("Combinations"), Message("Combinations and their envelopes"), combinations.study
    ),
    "storeys": FrameMethod(Message("Storeys"), Message("Drift and stiffness ratio"), storeys.study),
    "checks": FrameMethod(
        Message("Checks"), Message("Each member and joint by its governing ratio. Click one."), checks.study
    ),
    "bars": FrameMethod(Message("Bars"), Message("Member schedule, bar elevations and quantities"), bars.study),
    "capacity": FrameMethod(Message("Capacity"), Message("Pushover and horizontal capacity"), capacity.study),
    "slope": FrameMethod(
        Message("Slope-deflection"),
        Message("The equations of this frame, beside the exact answer"),
        slope_deflection.study,
    ),
    "d values": FrameMethod(Message("D-values"), Message("Muto's method, beside the exact answer"), d_values.study),
    "free body": FrameMethod(Message("Free body"), Message("A joint or a member in equilibrium"), free_body.study),
    "moving": FrameMethod(Message("Moving"), Message("Influence lines and moving loads"), traffic.of_frame),
}


def frame_study(
    result: FrameResult, chosen: Item, method: str, level: int = 1, checks: FrameChecks | None = None,
    progress: float = 1.0, backwards: bool = False, probe: Probe | None = None,
) -> FrameStudy:  # fmt: skip
    return FRAME_METHODS[method].run(FrameSubject(result, chosen, level, checks, progress, backwards, probe or Probe()))


def case_for(result: FrameResult, method: str, current: str) -> str:
    """The case to show on turning to a tab: the current one if it suits."""
    kinds = loadings.case_kinds(result.frame)
    lateral = [name for name, kind in kinds.items() if kind in ("seismic", "wind")]
    suited = {
        "floors": [name for name in (loadings.DEAD, loadings.LIVE) if result.frame.floors],
        "earthquake": [loadings.QUAKE] if result.frame.seismic else [],
        "weather": [name for name, kind in kinds.items() if kind in ("wind", "snow", "temperature", "shrinkage")],
        "combinations": [*result.combinations, *result.envelopes],
        "storeys": lateral,
        "d values": lateral,
        "slope": [*result.cases, *result.combinations],
        "free body": [*result.cases, *result.combinations],
    }.get(method)
    return suited[0] if suited and current not in suited else current
