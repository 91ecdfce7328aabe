"""One influence line with a vehicle on it, and the envelope along the deck."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from rcstudio.calc.charts import Chart, Curve, chart_of
from rcstudio.calc.frame_methods.study import FrameStudy, FrameSubject, Probe
from rcstudio.calc.scenes import InfluenceScene
from rcstudio.calc.traffic.effects import Effects, Lane, Traffic
from rcstudio.calc.traffic.roadway import Roadway
from rcstudio.calc.working import Grid, Working
from rcstudio.errors import ProjectError
from rcstudio.mechanics.trains import Lines, Train
from rcstudio.messages import Message, listed, tr
from rcstudio.project.bridges import Dimension, Vehicle
from rcstudio.project.item import Item
from rcstudio.rules.road1926 import loads
from rcstudio.units import FLOOR_AREA, FORCE, LENGTH, LINE_LOAD, METRES, MOMENT, NUMBER, raw_amount

DIMENSIONS: dict[Dimension, Message] = {
    "axles": Message("Axles"),
    "front": Message("Room ahead"),
    "length": Message("Length taken"),
    "width": Message("Width taken"),
    "track": Message("Track"),
    "tyre": Message("Tyre width"),
    "patch": Message("Contact length"),
}
_IN_MEMBERS, _AT_SUPPORTS = ("N", "Q", "M"), ("Fy", "Fx", "Mz")
_ENVELOPE_CUTS = 240


def assumptions(vehicle: Vehicle) -> list[Message]:
    names = listed([str(DIMENSIONS[key]) for key in vehicle.assumed])
    return [Message("Assumed, since no source gives them: {names}.", names=names)] if vehicle.assumed else []


@dataclass(frozen=True)
class _Target:
    lines: Lines  # the one line
    cut: tuple[str, float] | str
    symbol: str
    title: Message


def _target(roadway: Roadway, chosen: Item, probe: Probe) -> _Target:
    """The selected support or cut; failing that, the first member of the deck."""
    model, frame, effect = roadway.model, roadway.model.frame, probe.effect
    node = next((each for each in chosen.nodes if each in frame.supports or each in frame.springs), None)
    cut: tuple[str, float] | str
    if node and not chosen.members:
        lines = roadway.lines(np.empty(0, dtype=np.intp), np.empty(0), np.array([model.node_index[node]]))
        # A reaction that is nothing whatever the load gives way to the vertical one.
        row = (1, 0, 2)[effect] if np.abs(lines.y[(1, 0, 2)[effect]]).any() else 1
        cut, symbol = node, _AT_SUPPORTS[(1, 0, 2)[row]]
        title = Message("{symbol} at support {name}", symbol=symbol, name=node)
    else:
        member = next(
            (each for each in chosen.members if each in frame.members), list(frame.members)[roadway.deck.members[0]]
        )
        at = probe.cut * frame.length(member)
        lines, row = roadway.lines(np.array([model.member_index[member]]), np.array([at])), effect
        cut, symbol = (member, probe.cut), _IN_MEMBERS[effect]
        title = Message(
            "{symbol} in {name}, {distance} from its start", symbol=symbol, name=member, distance=raw_amount(at, LENGTH)
        )
    return _Target(Lines(lines.x, lines.y[[row]]), cut, symbol, title)


def _lane(lines: Lines, lane: Lane, place: tuple[Train, float], sign: int, moment: bool, working: Working) -> float:
    (train, first), kind = place, MOMENT if moment else FORCE
    x = first + train.offsets
    y = lines.ordinates(x)[0]
    working.add(lane.title, *assumptions(lane.vehicle))
    columns = (("x", LENGTH), ("P", FORCE), ("y", METRES if moment else NUMBER), ("Py", kind))
    on_deck = (x >= -1e-3) & (x <= lines.x[-1] + 1e-3)
    if on_deck.any():
        working.add(Grid(columns, np.column_stack([x, train.loads, y, train.loads * y])[on_deck].tolist()))
    title = Message("One vehicle, with the load that follows it") if train.trailing else Message("One vehicle")
    effect = working.state(title, "ΣPy", float(lines.carried(train, np.array([first]))[0, 0]), kind)
    if lane.share != 1:
        effect *= working.state(Message("Share of one vehicle's axle loads"), "m", lane.share, NUMBER)
    if lane.impact:
        effect *= 1 + working.use(loads.impact, float(lines.loaded_length(sign)[0]))
    if lane.share != 1 or lane.impact:
        working.state(Message("The vehicles, with any impact"), "m(1+i)ΣPy" if lane.impact else "mΣPy", effect, kind)
    if lane.cleared:
        area = float(lines.covered(sign, train, np.array([first]))[0, 0])
        working.state(Message("Crowd load that gives way to them"), "w_v", lane.cleared, LINE_LOAD)
        effect -= lane.cleared * working.state(
            Message("Area of the line beneath them"), "A_v", area, FLOOR_AREA if moment else METRES
        )
    return effect


def influence(made: FrameStudy, roadway: Roadway, choices: Sequence[Traffic], chosen: Item, probe: Probe) -> None:
    """Under the worst of the choices. A vehicle that has been moved by hand is that of its first lane."""
    target, working = _target(roadway, chosen, probe), made.working
    lines, effects, moment = target.lines, Effects(target.lines), target.symbol[0] == "M"
    extremes = {sign: [float(effects.extreme(each, sign)[0]) for each in choices] for sign in (1, -1)}
    sign = probe.sign or (1 if max(extremes[1]) >= -min(extremes[-1]) * (1 - 1e-6) else -1)
    traffic, kind = choices[int(np.argmax(sign * np.array(extremes[sign])))], MOMENT if moment else FORCE
    places = [effects.worst_place(lane, sign) for lane in traffic.lanes]
    if probe.position is not None:
        places[0] = places[0][0].reversed() if probe.turned else places[0][0], probe.position
    with working.part(target.title):
        total = sum(_lane(lines, *each, sign, moment, working) for each in zip(traffic.lanes, places, strict=True))
        if traffic.crowd:
            working.state(Message("Crowd and other load along the deck"), "w", traffic.crowd, LINE_LOAD)
            name = (
                Message("Area of the line where it is positive")
                if sign > 0
                else Message("Area of the line where it is negative")
            )
            total += traffic.crowd * working.state(
                name, "A", float(lines.area(sign)[0, 0]), FLOOR_AREA if moment else METRES
            )
            working.say(Message("The sum is that of the vehicles, and wA, less the crowd that gives way."))
        working.state(Message("Sum"), target.symbol, total, kind)
    made.find(Message("{symbol} as drawn", symbol=target.symbol), total, kind)
    made.find(Message("{symbol} max", symbol=target.symbol), max(extremes[1]), kind)
    made.find(Message("{symbol} min", symbol=target.symbol), min(extremes[-1]), kind)
    made.conclusions += [traffic.title, *assumptions(traffic.lanes[0].vehicle)]
    points, (train, first) = roadway.points(lines.x), places[0]
    axles = list(zip((points[0, 0] + first + train.offsets).tolist(), train.loads.tolist(), strict=True))
    unit = METRES if moment else NUMBER
    made.scenes = [
        InfluenceScene(roadway.model.frame, points, lines.y[0], unit, axles, first, target.cut, target.title)
    ]
    made.plots = [
        partial(
            envelope, roadway, tuple(choices), _IN_MEMBERS.index(target.symbol) if target.symbol in _IN_MEMBERS else 2
        )
    ]


def envelope(roadway: Roadway, choices: tuple[Traffic, ...], effect: int) -> Chart:
    if (key := (choices, effect, tr("Smallest"))) not in roadway.envelopes:
        deck, skeleton = roadway.deck, roadway.model.skeleton
        shares = np.linspace(0, 1, int(np.clip(_ENVELOPE_CUTS // len(deck.members), 2, 40)) + 1)
        member = deck.members.repeat(len(shares))
        at = (np.where(deck.backwards[:, None], 1 - shares, shares) * skeleton.lengths[deck.members, None]).ravel()
        lines, x = roadway.lines(member, at), deck.places(skeleton, member, at) / METRES.standard.size
        effects, kind = Effects(Lines(lines.x, lines.y[effect::3])), MOMENT if effect == 2 else FORCE
        most, least = (effects.worst(choices, sign) / kind.standard.size for sign in (1, -1))
        curves = [
            Curve(x, most, "moment", legend=tr("Largest under the moving load")),
            Curve(x, least, "tension", legend=tr("Smallest")),
        ]
        roadway.envelopes[key] = chart_of((tr("Along the deck"), METRES), (_IN_MEMBERS[effect], kind), curves)
    return roadway.envelopes[key]


def of_frame(subject: FrameSubject) -> FrameStudy:
    made, result, moving = FrameStudy(), subject.result, subject.result.frame.moving
    with made.working.part(None):
        if result.fault or not moving:
            raise ProjectError(result.fault.message if result.fault else Message("Choose a vehicle, under Properties."))
        roadway = result.roadway
        made.working.say(Message("The moving load is in no combination, so the members' checks leave it out."))
        lane = Lane(Message("Vehicle"), moving.vehicle, 1.0, moving.crowd, moving.impact)
        influence(
            made, roadway, [Traffic(Message("In no combination"), (lane,), moving.crowd)], subject.chosen, subject.probe
        )
    return made
