"""Wind, snow, temperature and shrinkage."""

import numpy as np

from rcstudio.calc.frame_model import FrameModel
from rcstudio.calc.loads import slabs
from rcstudio.calc.loads.earthquake import NO_FLOORS, floor_loads
from rcstudio.calc.working import Working
from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project.levels import LEVEL
from rcstudio.project.model import Circle, DistributedLoad, Load, Polygon, Shape, Tee, TemperatureLoad
from rcstudio.rules.y1931 import loads
from rcstudio.units import LINE_LOAD, UNIT_WEIGHT

_NO_WIDTH = Message("Enter the width that this frame takes, or describe the floors.")


def wind_loads(model: FrameModel, working: Working) -> list[Load]:
    """Each floor takes the wall halfway to its neighbours, and the top one all that stands above it."""
    wind, levels = model.frame.wind, model.levels
    assert wind
    if not levels.count:
        raise ProjectError(NO_FLOORS)
    if wind.width is None and not levels.floors:
        raise ProjectError(_NO_WIDTH)
    pressure, forces = working.use(loads.wind_pressure, wind.factor, wind.speed), np.zeros(levels.count)
    for level in range(levels.count, 0, -1):
        working.say(Message("Floor {floor}", floor=levels.label(level)))
        upper = levels.top + wind.above if level == levels.count else (levels.ys[level] + levels.ys[level + 1]) / 2
        width = wind.width or sum(levels.floors[level - 1].bays) / 2
        forces[level - 1] = working.use(
            loads.wind_force, pressure, width, upper - (levels.ys[level] + levels.ys[level - 1]) / 2
        )
    return floor_loads(levels, forces)


def open_to_the_sky(model: FrameModel, *, steep: bool) -> set[str]:
    """The beams and rafters that are not wholly beneath others. With `steep`, those beyond 45° count too."""
    frame, above, exposed = model.frame, list[tuple[float, float]](), set()
    lines = {name: frame.line(name) for name in frame.members if steep or name not in model.levels.upright}
    for name, ((x1, _), (x2, _)) in sorted(lines.items(), key=lambda item: -item[1][0][1] - item[1][1][1]):
        left, right = sorted((x1, x2))
        if right - left > LEVEL and not any(low - LEVEL <= left and right <= high + LEVEL for low, high in above):
            exposed.add(name)
            touching = [each for each in above if each[0] - LEVEL <= right and left <= each[1] + LEVEL]
            merged = min([left, *(low for low, _ in touching)]), max([right, *(high for _, high in touching)])
            above = [*(each for each in above if each not in touching), merged]
    return exposed


def snow_loads(model: FrameModel, working: Working) -> list[Load]:
    frame, snow, levels = model.frame, model.frame.snow, model.levels
    assert snow
    w = working.use(loads.snow_load, snow.unit_weight * UNIT_WEIGHT.standard.size, snow.depth)
    exposed = open_to_the_sky(model, steep=bool(snow.width))
    if snow.width:
        line = working.state(Message("Over the width given, per length of plan"), "q", w * snow.width, LINE_LOAD)
        slopes = dict(zip(frame.members, np.abs(model.skeleton.directions[:, 0]).tolist(), strict=True))
        return [DistributedLoad(name, (line * slopes[name],) * 2) for name in frame.members if name in exposed]
    spans = [(floor, span) for floor, row in zip(levels.floors, levels.spans[1:], strict=False) for span in row]
    on_floors = {piece.member for _, span in spans for piece in span.pieces}
    if not spans or any(name not in on_floors and not levels.on_the_ground(name) for name in exposed):
        raise ProjectError(_NO_WIDTH)
    working.say(
        Message("It lies on every span that is not wholly beneath another, and reaches the beams as a floor load does.")
    )
    return slabs.merged_at_nodes(
        [
            load
            for floor, span in spans
            if any(piece.member in exposed for piece in span.pieces)
            for load in slabs.area_loads(span, slabs.tributary(span.length, floor, Working()), w)
        ]
    )


def _above_the_ground(model: FrameModel) -> list[str]:
    return [name for name in model.frame.members if not model.levels.on_the_ground(name)]


def least_thickness(shape: Shape) -> float:
    """A polygon is taken as thin, which gives the larger change."""
    if isinstance(shape, Polygon):
        return 0.0
    return shape.D if isinstance(shape, Circle) else min(shape.b, shape.t if isinstance(shape, Tee) else shape.D)


def temperature_loads(model: FrameModel, working: Working) -> list[Load]:
    change = {}
    for name, each in model.properties.items():
        working.say(Message("Section {name}", name=name))
        change[name] = working.use(loads.temperature_change, least_thickness(each.shape))
    return [TemperatureLoad(name, change[model.frame.members[name].section]) for name in _above_the_ground(model)]


def shrinkage_loads(model: FrameModel, working: Working) -> list[Load]:
    working.say(Message("Shrinkage counts as a drop of 15 °C in every member above the ground."))
    return [TemperatureLoad(name, loads.SHRINKAGE) for name in _above_the_ground(model)]
