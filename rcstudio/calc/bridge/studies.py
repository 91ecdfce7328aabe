"""The tabs of a bridge."""

from collections.abc import Callable
from functools import lru_cache, partial

import numpy as np

from rcstudio.calc.bridge import sharing
from rcstudio.calc.bridge.deck import DeckSlab
from rcstudio.calc.bridge.loading import Loading, describe_vehicles
from rcstudio.calc.bridge.result import DECK, BridgeResult
from rcstudio.calc.bridge.spans import Spans
from rcstudio.calc.bridge.stations import Range, Stations
from rcstudio.calc.bridge.structure import Structure
from rcstudio.calc.charts import Axis, Chart, Colour, Curve, Marker, chart_of, span_of
from rcstudio.calc.checks import Verdict
from rcstudio.calc.frame_methods.study import FrameStudy
from rcstudio.calc.probe import Probe
from rcstudio.calc.scenes import CheckList, CrossSection
from rcstudio.calc.scope import OF_BRIDGES, SCOPE
from rcstudio.calc.traffic.effects import Lane
from rcstudio.calc.traffic.study import assumptions, envelope_chart, influence
from rcstudio.calc.working import Grid, Working
from rcstudio.errors import ProjectError
from rcstudio.mechanics.arrays import Floats
from rcstudio.mechanics.trains import Lines
from rcstudio.messages import Message, tr
from rcstudio.project.item import Item
from rcstudio.rules.road1926 import loads
from rcstudio.units import FORCE, LENGTH, LINE_LOAD, METRES, MOMENT, NUMBER, TECHNICAL

_COLOURS: tuple[Colour, ...] = ("moment", "tension", "shear", "load", "compression", "faint")
_FORCES = (
    (Message("Member"), None),
    ("x", LENGTH),
    (Message("M, dead"), MOMENT),
    (Message("M, live max"), MOMENT),
    (Message("M, live min"), MOMENT),
    (Message("M max"), MOMENT),
    (Message("M min"), MOMENT),
    (Message("Q, dead"), FORCE),
    (Message("Q max"), FORCE),
    (Message("Q min"), FORCE),
)
_Make = Callable[[FrameStudy, BridgeResult, Spans, Item, Probe], None]


def _loading(spans: Spans, probe: Probe) -> Loading:
    return spans.loadings[min(probe.girder, len(spans.loadings) - 1)]


def _name(spans: Spans, loading: Loading) -> Message:
    return Message("Girder G{number}", number=loading.girder + 1) if loading.shares else Message("A strip of the slab")


def _wheels(loading: Loading, lane: Lane) -> list[tuple[float, float]]:
    """Where each stands across the bridge, and this member's share of it."""
    z = (np.array(lane.centres)[:, None] + np.array([-0.5, 0.5]) * lane.vehicle.track).ravel()
    return list(
        zip(z.tolist(), loading.across(lane.vehicle, Working(), lane.strip).ordinates(z)[0].tolist(), strict=True)
    )


def _loads(made: FrameStudy, result: BridgeResult, spans: Spans, chosen: Item, probe: Probe) -> None:
    structure, loading = spans.structure, _loading(spans, probe)
    made.working.say(_name(spans, loading))
    made.working.parts += loading.working.parts
    with made.working.part(Message("Where the wheels stand")):
        made.working.say(
            Message("A wheel has half of its axle's load, so the vehicles' share is half the sum of these.")
        )
        lanes = {
            (lane.vehicle, lane.centres, lane.strip): lane for each in loading.traffic for lane in each.lanes
        }.values()
        columns = (
            (Message("Vehicles"), None),
            (Message("The wheel, from the left edge"), LENGTH),
            (Message("Share of the wheel"), NUMBER),
        )
        made.working.add(Grid(columns, [(lane.title, *each) for lane in lanes for each in _wheels(loading, lane)]))
    with made.working.part(Message("Braking")):
        if not spans.braking(loading, made.working):
            made.working.say(Message("Only trams brake, and there is none."))
    with made.working.part(Message("Dimensions of the vehicles")):
        describe_vehicles(result.bridge, made.working)
    traffic = max(
        loading.traffic,
        key=lambda each: sum(
            lane.share * max(P for _, P in lane.vehicle.axles) * (1 + 0.3 * lane.impact) for lane in each.lanes
        ),
    )
    vehicles = [(at, lane.vehicle.width) for lane in traffic.lanes for at in lane.centres]
    shares = loading.across(traffic.lanes[0].vehicle, Working(), traffic.lanes[0].strip)
    title = Message("{item}: {check}", item=_name(spans, loading), check=traffic.title)
    made.scenes = [
        CrossSection(
            result.bridge,
            structure.slab,
            structure.shape.D,
            structure.shape.b,
            structure.girders.tolist(),
            loading.girder,
            vehicles,
            [each for lane in traffic.lanes for each in _wheels(loading, lane)],
            (np.clip(shares.x, 0, structure.width), shares.y[0]),
            title,
            traffic.lanes[0].strip,
        )
    ]
    made.find(Message("Dead load"), loading.dead, LINE_LOAD)
    made.find(Message("Crowd"), loading.crowd, LINE_LOAD)
    made.find(Message("Share of one vehicle's axle loads"), traffic.lanes[0].share, NUMBER)
    made.conclusions += assumptions(traffic.lanes[0].vehicle)


def _influence(made: FrameStudy, result: BridgeResult, spans: Spans, chosen: Item, probe: Probe) -> None:
    made.working.say(_name(spans, _loading(spans, probe)))
    influence(made, spans.stations.roadway, _loading(spans, probe).traffic, chosen, probe)
    if _loading(spans, probe).lifting:
        made.working.say(Message("Traffic that lifts this girder is left out here. The checks include it."))


def _force_table(stations: Stations, dead: Floats, live: tuple[Floats, Floats], usual: Range, working: Working) -> Grid:
    """At about every tenth of each member, and wherever a moment is at its extreme."""
    names, count = list(stations.result.frame.members), stations.along.shape[1]
    step, place = max((count - 3) // 10, 1), np.arange(len(dead)) % count
    wanted = ((place - 1) % step == 0) & (place > 1) & (place < count - 2) | (place == 0) | (place == count - 1)
    peak = int(usual.most[:, 2].argmax())
    wanted[[peak, usual.least[:, 2].argmin()]] = True
    columns = (
        stations.at,
        dead[:, 2],
        *(each[:, 2] for each in (*live, usual.most, usual.least)),
        dead[:, 1],
        usual.most[:, 1],
        usual.least[:, 1],
    )
    rows = zip(stations.member[wanted].tolist(), np.column_stack(columns)[wanted].round(3).tolist(), strict=True)
    working.say(Message("Under dead load, live load and impact. Where the moment is largest:"))
    working.use(loads.reversal, *(float(each[peak, 2]) for each in (dead, *live)))
    return Grid(_FORCES, [(names[member], *values) for member, values in rows])


def _envelope(stations: Stations, dead: Floats, usual: Range, effect: int, title: Message) -> Chart:
    x = (
        stations.roadway.deck.places(stations.demands.model.skeleton, stations.member, stations.at)
        / METRES.standard.size
    )
    kind, on = MOMENT if effect == 2 else FORCE, ~np.isnan(x)
    most, least, own = (each[on, effect] / kind.standard.size for each in (usual.most, usual.least, dead))
    curves = [
        Curve(x[on], most, "moment", legend=tr("Largest")),
        Curve(x[on], least, "tension", legend=tr("Smallest")),
        Curve(x[on], own, "faint", 1.2, "dashed", tr("Dead load")),
    ]
    return envelope_chart(str(title), effect, curves)


def _checks(made: FrameStudy, result: BridgeResult, spans: Spans, chosen: Item, probe: Probe) -> None:
    loading, working = _loading(spans, probe), made.working
    forces, picked = (
        spans.forces[loading.girder],
        [each for each in result.judged if each.check.item.topic == chosen.topic],
    )
    for each in picked or result.judged:
        each.write(working)
    for index, each_forces in enumerate(spans.forces):
        with working.part(
            Message("{item}: {check}", item=_name(spans, spans.loadings[index]), check=Message("Design forces"))
        ):
            table = _force_table(spans.stations, each_forces.dead, each_forces.live, each_forces.ranges[0], working)
            (made.tabulate if each_forces is forces else working.add)(table)
    working.say(
        Message(
            "D is dead load, L live load, I impact, SH shrinkage, "
            "W wind, T temperature, B braking and EQ the earthquake "
            "along the bridge. "
            "Each extreme moment is taken with both extremes of N."
        )
    )
    made.plots = [
        partial(_envelope, spans.stations, forces.dead, forces.ranges[0], effect, _name(spans, loading))
        for effect in (2, 1)
    ]
    if isinstance(deck := result.deck, DeckSlab):
        working.parts += deck.working.parts
        with working.part(Message("{item}: {check}", item=DECK, check=Message("Design forces"))):
            working.add(_force_table(deck.stations, deck.dead, deck.live, deck.ranges[0], working))
        made.plots.append(partial(_envelope, deck.stations, deck.dead, deck.ranges[0], 2, DECK))
    with working.part(SCOPE):
        working.say(OF_BRIDGES)
    made.scenes = [CheckList(result.checks, chosen.topic)]
    ok, ng, left = (
        sum(each.verdict is verdict for each in result.checks)
        for verdict in (Verdict.OK, Verdict.NG, Verdict.NOT_CHECKED)
    )
    made.findings.append(Message("{ok} OK, {ng} NG, {left} not checked", ok=ok, ng=ng, left=left))
    on_deck = np.isin(spans.stations.member, spans.stations.roadway.deck.members)
    most, least = forces.ranges[0].most[on_deck], forces.ranges[0].least[on_deck]
    made.find(Message("M max"), float(most[:, 2].max()), MOMENT)
    made.find(Message("M min"), float(least[:, 2].min()), MOMENT)
    made.find(Message("Q max"), float(np.abs([most[:, 1], least[:, 1]]).max()), FORCE)
    made.conclusions.append(Message("The curves are under dead load, live load and impact."))


@lru_cache(maxsize=24)
def _on_springs(structure: Structure, stiffness: float) -> Lines:
    """Kept while the wheel is dragged."""
    return sharing.on_springs(structure.edges, structure.girders, stiffness)


def _shares_at(structure: Structure, stiffness: float, at: float) -> Floats:
    return _on_springs(structure, stiffness).ordinates(np.array([at]))[:, 0]


def _against_stiffness(structure: Structure, own: float, at: float) -> Chart:
    powers, lever = (
        np.linspace(-2, 4, 19),
        sharing.by_lever(structure.edges, structure.girders).ordinates(np.array([at]))[:, 0],
    )
    found, curves, markers = np.array([_shares_at(structure, 10**each, at) for each in powers]), [], []
    for index, share in enumerate(_shares_at(structure, own, at).tolist()):
        colour = _COLOURS[index % len(_COLOURS)]
        curves.append(Curve(powers, found[:, index], colour, legend=f"G{index + 1}"))
        curves.append(Curve(powers[[0, -1]], np.full(2, lever[index]), colour, 1, "dashed"))
        markers.append(Marker(float(np.clip(np.log10(own), -2, 4)), share, colour))
    return Chart(
        Axis(tr("Relative stiffness of the stringers, log₁₀ κ"), NUMBER, (-2, 4)),
        Axis(tr("Share; dashed by the lever rule"), NUMBER, span_of([found.ravel(), lever])),
        curves,
        markers,
    )


def _against_place(structure: Structure, own: float, at: float, girder: int) -> Chart:
    lever, elastic = (
        sharing.by_lever(structure.edges, structure.girders),
        _on_springs(structure, own),
    )
    curves = [
        Curve(lever.x, lever.y[girder], "faint", 1.4, "dashed", tr("Lever rule")),
        Curve(elastic.x, elastic.y[girder], "moment", 2.2, legend=tr("Elastic stringers")),
    ]
    wheel = Marker(at, float(elastic.ordinates(np.array([at]))[girder, 0]), "ink", tr("Wheel"), "wheel", current=True)
    return chart_of(
        (tr("Across the bridge"), LENGTH), (tr("Share of G{number}", number=girder + 1), NUMBER), curves, [wheel]
    )


def _stringers(made: FrameStudy, result: BridgeResult, spans: Spans, chosen: Item, probe: Probe) -> None:
    structure, girder = spans.structure, _loading(spans, probe).girder
    if result.bridge.kind != "girder":
        raise ProjectError(Message("Only a girder bridge has stringers."))
    at = float(np.clip(structure.girders[girder] if probe.wheel is None else probe.wheel, *structure.edges[[0, -1]]))
    made.working.say(
        Message(
            "Naruoka (1953) asks how this share depends on the stringers' stiffness. The model is this program's own."
        )
    )
    own = made.find("κ", sharing.relative_stiffness(structure, made.working), NUMBER)
    made.working.state(Message("The wheel, from the left edge"), "z", at, LENGTH)
    lever, elastic = (
        sharing.by_lever(structure.edges, structure.girders).ordinates(np.array([at]))[:, 0],
        _shares_at(structure, own, at),
    )
    rows = [(f"G{index + 1}", *pair) for index, pair in enumerate(zip(lever.tolist(), elastic.tolist(), strict=True))]
    made.tabulate(
        Grid(((Message("Girder"), None), (Message("Lever rule"), NUMBER), (Message("Elastic stringers"), NUMBER)), rows)
    )
    made.find(Message("G{number} by the lever rule", number=girder + 1), rows[girder][1], NUMBER)
    made.find(Message("G{number} on elastic stringers", number=girder + 1), rows[girder][2], NUMBER)
    made.plots = [partial(_against_place, structure, own, at, girder), partial(_against_stiffness, structure, own, at)]


BRIDGE_TABS: dict[str, tuple[Message, _Make]] = {
    "bridge loads": (Message("Bridge and loads"), _loads),
    "bridge influence": (Message("Influence lines"), _influence),
    "bridge checks": (Message("Forces and checks"), _checks),
    "bridge stringers": (Message("Stringers"), _stringers),
}


def bridge_study(result: BridgeResult, chosen: Item, tab: str, probe: Probe) -> FrameStudy:
    made = FrameStudy()
    made.working.units = TECHNICAL
    with made.working.part(None):
        if isinstance(result.spans, Message):
            raise ProjectError(result.spans)
        BRIDGE_TABS[tab][1](made, result, result.spans, chosen, probe)
    return made
