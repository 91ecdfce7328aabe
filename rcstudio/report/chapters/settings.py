"""The options of a frame, a portal and a bridge, as they were given."""

from collections.abc import Iterable
from typing import TypeAlias

from rcstudio.calc.bridge.loading import VEHICLES
from rcstudio.calc.portal.result import PortalResult
from rcstudio.calc.traffic.study import DIMENSIONS
from rcstudio.calc.words import BRIDGE_KINDS, SWITCHES
from rcstudio.messages import Message, tr
from rcstudio.project import loadings
from rcstudio.project.bridges import ROLLERS, TRUCKS, Bridge, Dimension, Vehicle
from rcstudio.project.building import Seismic
from rcstudio.project.model import Frame
from rcstudio.report.manuscript import Manuscript
from rcstudio.rules.road1926.loads import SURFACINGS
from rcstudio.units import AREA_LOAD, COUNT, FORCE, LENGTH, LINE_LOAD, NUMBER, SPEED, STRESS, UNIT_WEIGHT, Kind

_Facts: TypeAlias = list[tuple[Message | str, Message | str | None]]


def amount(text: Manuscript, value: float | Iterable[float] | None, kind: Kind = NUMBER) -> str:
    """One input or several, with the unit. Empty if there is none."""
    values = [] if value is None else [value] if isinstance(value, float | int) else list(value)
    numbers = ", ".join(text.units.exact(each, kind) for each in values)
    return numbers and f"{numbers} {text.units.unit(kind).label}".strip()


def _yes(on: bool) -> str:
    return tr("Yes") if on else tr("No")


def _earthquake(text: Manuscript, seismic: Seismic) -> _Facts:
    weights = tr("Weights"), amount(text, seismic.weights, FORCE) or tr("From the loads")
    if seismic.K is not None:
        return [(tr("Coefficient K"), amount(text, seismic.K)), weights]
    return [
        (tr("Zone factor Z"), amount(text, seismic.Z)),
        (tr("Soil"), amount(text, seismic.soil, COUNT)),
        ("C₀", amount(text, seismic.C0)),
        weights,
    ]


def _weather(text: Manuscript, frame: Frame) -> _Facts:
    facts: _Facts = []
    if wind := frame.wind:
        facts += [
            (tr("Wind speed"), amount(text, wind.speed, SPEED)),
            (tr("Width that takes wind"), amount(text, wind.width, LENGTH) or tr("From the floors")),
            (tr("Wall above the roof"), amount(text, wind.above, LENGTH)),
            (tr("Surface factor"), amount(text, wind.factor)),
        ]
    if snow := frame.snow:
        facts += [
            (tr("Depth of snow"), amount(text, snow.depth, LENGTH)),
            (tr("Unit weight of snow"), amount(text, snow.unit_weight, UNIT_WEIGHT)),
            (tr("Width that takes snow"), amount(text, snow.width, LENGTH) or tr("From the floors")),
        ]
    switches = (tr("Temperature"), frame.temperature), (tr("Shrinkage"), frame.shrinkage)
    return [*facts, *((name, _yes(on)) for name, on in switches if on)]


def _vehicle(text: Manuscript, vehicle: Vehicle, caption: str, dimensions: Iterable[Dimension]) -> None:
    facts: _Facts = [(tr("Axle loads"), amount(text, (load for _, load in vehicle.axles), FORCE))]
    for key in dimensions:
        value = amount(text, [at for at, _ in vehicle.axles] if key == "axles" else getattr(vehicle, key), LENGTH)
        facts.append((DIMENSIONS[key], f"{value} ({tr('assumed')})" if key in vehicle.assumed else value))
    text.facts([*facts, (tr("Load that follows"), amount(text, vehicle.trailing or None, LINE_LOAD))], caption)


def of_frame(text: Manuscript, frame: Frame) -> None:
    design = frame.design
    text.facts(_earthquake(text, frame.seismic) if frame.seismic else (), tr("Earthquake forces"))
    text.facts(_weather(text, frame), tr("Wind, snow, temperature and shrinkage"))
    switches = {key: title for key, title in SWITCHES.items() if key != "springs" or frame.springs}
    text.facts(((title, _yes(getattr(frame.modelling, key))) for key, title in switches.items()), tr("Modelling"))
    checks: _Facts = [
        (tr("Automatic combinations"), _yes(frame.automatic_combinations)),
        (tr("Earthquake moments at the faces"), _yes(design.faces)),
    ]
    if text.results.project.basis == "aij":
        checks += [
            (tr("Beams may crack in long-term shear"), _yes(design.shear_cracks)),
            (tr("n in QL + nQE"), amount(text, design.shear_factor)),
        ]
    text.facts(checks, tr("Checks"))
    if push := frame.pushover:
        held = tr("All dead and live cases") if push.gravity == loadings.LASTING else push.gravity
        facts: _Facts = [(tr("Held"), held), (tr("Raised"), push.lateral), ("Fe", amount(text, push.Fe))]
        text.facts(facts, tr("Horizontal capacity"))
    if moving := frame.moving:
        _vehicle(text, moving.vehicle, tr("Vehicle"), ("axles", "front", "length"))
        text.facts(
            [
                (tr("Crowd"), amount(text, moving.crowd, LINE_LOAD)),
                (tr("Impact, by the 1926 rules"), _yes(moving.impact)),
                (tr("Level, from the top"), amount(text, moving.line, COUNT)),
            ]
        )


def of_portal(text: Manuscript, result: PortalResult) -> None:
    portal, economy = result.portal, result.economy
    text.facts(
        [
            (tr("Span l"), amount(text, portal.span, LENGTH)),
            (tr("Height h"), amount(text, portal.height, LENGTH)),
            (tr("Load on the slab"), amount(text, portal.load, AREA_LOAD)),
            (tr("Face to bar centres"), amount(text, portal.cover, LENGTH)),
            (tr("Concrete σca"), amount(text, economy.sigma_ca, STRESS)),
            (tr("Bars σsa"), amount(text, economy.sigma_sa, STRESS)),
            (tr("Stiffness ratio k"), amount(text, portal.k)),
            (tr("Thinnest leg"), amount(text, portal.least_leg, LENGTH)),
            (tr("Round up to"), amount(text, portal.step, LENGTH)),
        ]
    )


def _structure(text: Manuscript, bridge: Bridge) -> _Facts:
    if bridge.kind == "portal":
        return [
            (tr("Slab"), bridge.section),
            (tr("Legs"), bridge.leg),
            (tr("Height of the legs"), amount(text, bridge.height, LENGTH)),
            (tr("Hinged feet"), _yes(bridge.hinged_feet)),
        ]
    supports: _Facts = [
        (tr("Continuous over the piers"), _yes(bridge.continuous) if len(bridge.spans) > 1 else None),
        (tr("Length of a bearing"), amount(text, bridge.bearing, LENGTH)),
    ]
    if bridge.kind == "slab":
        return [(tr("Slab"), bridge.section), *supports]
    return [
        (tr("Girder"), bridge.section),
        (tr("Deck slab"), bridge.deck),
        (tr("Number of girders"), amount(text, bridge.girders, COUNT)),
        (tr("Girder spacing"), amount(text, bridge.spacing, LENGTH)),
        (tr("Cross beams every"), amount(text, bridge.cross_beams, LENGTH)),
        (tr("Wheels shared by"), tr("Elastic stringers") if bridge.elastic else tr("Lever rule")),
        *supports,
    ]


def of_bridge(text: Manuscript, bridge: Bridge) -> None:
    text.facts(
        [
            (tr("Kind"), BRIDGE_KINDS[bridge.kind]),
            (tr("Class"), amount(text, bridge.grade, COUNT)),
            (tr("Spans"), amount(text, bridge.spans, LENGTH)),
            (tr("Roadway"), amount(text, bridge.width, LENGTH)),
            (tr("Each footway"), amount(text, bridge.footway, LENGTH)),
            *_structure(text, bridge),
            (tr("Surfacing"), SURFACINGS[bridge.surfacing][0]),
            (tr("Surfacing depth"), amount(text, bridge.thickness, LENGTH)),
            (tr("Handrail weight"), amount(text, bridge.handrail, LINE_LOAD)),
            (tr("Handrail height"), amount(text, bridge.handrail_height, LENGTH)),
            (tr("Seismic K"), amount(text, bridge.K)),
            (tr("Tracks"), amount(text, bridge.tracks if bridge.tram else None, COUNT)),
        ]
    )
    vehicles = {
        "truck": bridge.truck or TRUCKS[bridge.grade],
        "roller": bridge.roller or ROLLERS[bridge.grade],
        "tram": bridge.tram,
    }
    for key, vehicle in vehicles.items():
        if vehicle:
            _vehicle(text, vehicle, str(VEHICLES[key]), DIMENSIONS)
