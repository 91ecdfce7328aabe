"""One influence line with a vehicle on it, and the envelope along the deck."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from rcstudio.calc.charts import Chart, Curve, Marker, chart_of
from rcstudio.calc.frame_methods.study import FrameStudy, FrameSubject
from rcstudio.calc.probe import Probe
from rcstudio.calc.scenes import InfluenceScene
from rcstudio.calc.traffic.effects import Effects, Lane, Traffic
from rcstudio.calc.traffic.roadway import Roadway
from rcstudio.calc.working import Grid, Working
from rcstudio.errors import ProjectError
from rcstudio.mechanics.trains import Lines, Train
from rcstudio.messages import Message, listed, tr
from rcstudio.project.bridges import Dimension, Vehicle
from rcstudio.project.item import Item
from rcstudio.records import record
from rcstudio.rules.road1926 import loads
from rcstudio.units import FLOOR_AREA, FORCE, LENGTH, LINE_LOAD, METRES, MOMENT, NUMBER, raw_amount

DIMENSIONS: dict[Dimension, Message] = {
    "axles": Message("Axle layout"),
    "front": Message("Front overhang"),
    "length": Message("Length taken"),
    "width": Message("Width taken"),
    "track": Message("Track"),
    "tyre": Message("Tyre width"),
    "patch": Message("Contact length"),
}
_IN_MEMBERS, _AT_SUPPORTS = ("N", "Q", "M"), ("Fy", "Fx", "Mz")
_ALONG_THE_DECK = ("axles", "front", "length")
_VEHICLE, _APART = Message("Vehicle"), Message("Not part of any combination or check.")  # in the envelopes' keys
_ENVELOPE_CUTS = 240


def assumptions(vehicle: Vehicle) -> list[Message]:
    names = listed([str(DIMENSIONS[key]) for key in vehicle.assumed])
    return [Message("Assumed, since no source gives them: {names}.", names=names)] if vehicle.assumed else []


@record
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


def _lane(
    lines: Lines, lane: Lane, place: tuple[Train, float], sign: int, moment: bool, working: Working
) -> list[tuple[Message, float]]:
    """Its terms of the sum."""
    (train, first), kind = place, MOMENT if moment else FORCE
    x, area_kind = first + train.offsets, FLOOR_AREA if moment else METRES
    y = lines.ordinates(x)[0]
    working.add(lane.title, *assumptions(lane.vehicle))
    columns = (("x", LENGTH), ("P", FORCE), ("y", METRES if moment else NUMBER), ("Py", kind))
    on_deck = (x >= -1e-3) & (x <= lines.x[-1] + 1e-3)
    if on_deck.any():
        working.add(Grid(columns, np.column_stack([x, train.loads, y, train.loads * y])[on_deck].tolist()))
    effect = working.state(Message("One vehicle"), "ΣPy", float(train.loads @ y), kind)
    if train.trailing:
        whole = float(lines.carried(train, np.array([first]))[0, 0])
        working.state(Message("Load that follows"), "w_t", train.trailing, LINE_LOAD)
        working.state(Message("Area of the line beneath that"), "A_t", (whole - effect) / train.trailing, area_kind)
        effect = working.state(Message("One vehicle, with the load that follows it"), "ΣPy", whole, kind)
    if lane.share != 1:
        effect *= working.state(Message("Share of one vehicle's axle loads"), "m", lane.share, NUMBER)
    if lane.impact:
        effect *= 1 + working.use(loads.impact, float(lines.loaded_length(sign)[0]))
    if lane.share != 1 or lane.impact:
        working.state(Message("The vehicles, with any impact"), "m(1+i)ΣPy" if lane.impact else "mΣPy", effect, kind)
    terms = [(lane.title, effect)]
    if lane.cleared:
        area = float(lines.covered(sign, train, np.array([first]))[0, 0])
        working.state(Message("Crowd load that gives way to them"), "w_v", lane.cleared, LINE_LOAD)
        working.state(Message("Area of the line beneath them"), "A_v", area, area_kind)
        terms.append((Message("Less the crowd that gives way, times its area"), -lane.cleared * area))
    return terms


def _scene(roadway: Roadway, target: _Target, train: Train, first: float) -> InfluenceScene:
    points, lines = roadway.points(target.lines.x), target.lines
    left, right = float(points[0, 0]), float(points[-1, 0])
    axles = list(zip((left + first + train.offsets).tolist(), train.loads.tolist(), strict=True))
    behind, ahead = (min(max(left + first + each, left), right) for each in train.room)
    stretch = (left, behind) if train.turned else (ahead, right)
    return InfluenceScene(
        roadway.model.frame, points, lines.y[0], METRES if target.symbol[0] == "M" else NUMBER, axles, first,
        target.cut, target.title, (*_IN_MEMBERS, *_AT_SUPPORTS).index(target.symbol) % 3, train.turned,
        stretch if train.trailing and stretch[0] < stretch[1] else None,
    )  # fmt: skip


def influence(made: FrameStudy, roadway: Roadway, choices: Sequence[Traffic], chosen: Item, probe: Probe) -> None:
    """Under the worst of the choices. A vehicle that has been moved by hand is that of its first lane."""
    target, working = _target(roadway, chosen, probe), made.working
    lines, effects, moment = target.lines, Effects(target.lines), target.symbol[0] == "M"
    extremes = {sign: [float(effects.extreme(each, sign)[0]) for each in choices] for sign in (1, -1)}
    sign = probe.sign or (1 if max(extremes[1]) >= -min(extremes[-1]) * (1 - 1e-6) else -1)
    traffic, kind = choices[int(np.argmax(sign * np.array(extremes[sign])))], MOMENT if moment else FORCE
    places = [effects.worst_place(lane, sign) for lane in traffic.lanes]
    if probe.position is not None:
        train = places[0][0]
        places[0] = train if train.turned == probe.turned else train.reversed(), probe.position
    with working.part(target.title):
        working.say(Message("x is from the left end of the deck, and y is the ordinate of the influence line there."))
        terms = [
            term
            for each in zip(traffic.lanes, places, strict=True)
            for term in _lane(lines, *each, sign, moment, working)
        ]
        if traffic.crowd:
            working.state(Message("Crowd and other load along the deck"), "w", traffic.crowd, LINE_LOAD)
            name = (
                Message("Area of the line where it is positive")
                if sign > 0
                else Message("Area of the line where it is negative")
            )
            area = working.state(name, "A", float(lines.area(sign)[0, 0]), FLOOR_AREA if moment else METRES)
            terms.append((Message("The crowd, w × A"), traffic.crowd * area))
        if len(terms) > 1:
            working.add(Grid(((Message("Load"), None), (target.symbol, kind)), terms))
        total = working.state(Message("Sum"), target.symbol, sum(value for _, value in terms), kind)
    made.find(Message("{symbol} as drawn", symbol=target.symbol), total, kind)
    made.find(Message("{symbol} max", symbol=target.symbol), max(extremes[1]), kind)
    made.find(Message("{symbol} min", symbol=target.symbol), min(extremes[-1]), kind)
    made.conclusions += [traffic.title, *assumptions(traffic.lanes[0].vehicle)]
    made.scenes = [_scene(roadway, target, *places[0])]
    # A reaction's influence line goes with the shear.
    effect = 2 if moment else 0 if target.symbol == "N" else 1
    made.plots = [partial(envelope, roadway, tuple(choices), effect)]


def envelope_chart(along: str, effect: int, curves: Sequence[Curve]) -> Chart:
    """The first two curves are the largest and the smallest. Moments are on the tension side."""
    kind = MOMENT if effect == 2 else FORCE
    peaks = [(each, int(pick(each.y))) for each, pick in zip(curves, (np.argmax, np.argmin), strict=False)]
    markers = [
        Marker(float(each.x[at]), float(each.y[at]), each.colour) for each, at in peaks if abs(each.y[at]) > 1e-6
    ]
    chart = chart_of((along, METRES), (_IN_MEMBERS[effect], kind), curves, markers)
    chart = replace(chart, x=replace(chart.x, span=(0.0, float(curves[0].x.max()))))
    return replace(chart, y=replace(chart.y, span=chart.y.span[::-1])) if effect == 2 else chart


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
        roadway.envelopes[key] = envelope_chart(tr("Along the deck"), effect, curves)
    return roadway.envelopes[key]


def of_frame(subject: FrameSubject) -> FrameStudy:
    made, result, moving = FrameStudy(), subject.result, subject.result.frame.moving
    with made.working.part(None):
        if result.fault or not moving:
            raise ProjectError(result.fault.message if result.fault else Message("Choose a vehicle, under Properties."))
        roadway = result.roadway
        made.working.say(Message("The moving load is in no combination, so the members' checks leave it out."))
        assumed = tuple(each for each in moving.vehicle.assumed if each in _ALONG_THE_DECK)
        lane = Lane(_VEHICLE, replace(moving.vehicle, assumed=assumed), 1.0, moving.crowd, moving.impact)
        influence(
            made,
            roadway,
            [Traffic(_APART, (lane,), moving.crowd)],
            subject.chosen,
            subject.probe,
        )
    return made
