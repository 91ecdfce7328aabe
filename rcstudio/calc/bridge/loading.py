"""The loads on one girder, or on one strip of a slab, per length. In N and mm."""

import itertools

import numpy as np

from rcstudio.calc.bridge import sharing
from rcstudio.calc.bridge.structure import Structure
from rcstudio.calc.traffic.effects import Lane, Traffic, room_of
from rcstudio.calc.traffic.study import assumptions
from rcstudio.calc.working import Grid, Working
from rcstudio.mechanics.trains import Lines
from rcstudio.messages import Message
from rcstudio.project.bridges import ROLLERS, TRUCKS, Bridge, Vehicle
from rcstudio.rules.road1926 import loads
from rcstudio.rules.y1931.loads import layer_weight
from rcstudio.rules.y1931.materials import UNIT_WEIGHT
from rcstudio.units import FORCE, KN, LENGTH, LINE_LOAD, NUMBER

VEHICLES = {"truck": Message("Truck"), "roller": Message("Road roller"), "tram": Message("Tram")}
_LANES = (
    (Message("Vehicles"), None),
    (Message("Share of one vehicle's axle loads"), NUMBER),
    (Message("Crowd load that gives way to them"), LINE_LOAD),
)


def vehicles_of(bridge: Bridge) -> dict[str, Vehicle]:
    found = {"truck": bridge.truck or TRUCKS[bridge.grade], "roller": bridge.roller or ROLLERS[bridge.grade]}
    return found | ({"tram": bridge.tram} if bridge.tram else {})


def describe_vehicles(bridge: Bridge, working: Working) -> None:
    for key, vehicle in vehicles_of(bridge).items():
        working.add(VEHICLES[key], *assumptions(vehicle))
        working.add(
            Grid(((Message("Behind the first axle"), LENGTH), ("P", FORCE)), [(at, P * KN) for at, P in vehicle.axles])
        )
        sizes = (
            (Message("Length taken"), LENGTH),
            (Message("Width taken"), LENGTH),
            (Message("Track"), LENGTH),
            (Message("Tyre width"), LENGTH),
        )
        working.add(Grid(sizes, [(room_of(vehicle), vehicle.width, vehicle.track, vehicle.tyre)]))


def deck_weight(structure: Structure, working: Working) -> float:
    """Of the slab and its surfacing, per area."""
    title, gamma = loads.SURFACINGS[structure.bridge.surfacing]
    working.say(Message("The slab, and its surfacing ({name}):", name=title))
    return working.use(layer_weight, UNIT_WEIGHT, structure.slab) + working.use(
        layer_weight, gamma, structure.bridge.thickness
    )


class Loading:
    def __init__(self, structure: Structure, girder: int, shares: Lines | None) -> None:
        """`shares` are those of all the girders, or None for a slab."""
        self._structure, self._bridge, self.girder, self.working = structure, structure.bridge, girder, Working()
        self.shares = shares and Lines(shares.x, shares.y[[girder]])
        with self.working.part(Message("Dead load")):
            self.dead = self.working.state(Message("Dead load, in all"), "g", self._dead(), LINE_LOAD)
        with self.working.part(Message("Crowd, handrail and wind")):
            self._road, self.crowd = self._crowd()
            thrust, self.wind = self._sideways()
            self.crowd = self.working.state(
                Message("Crowd and other load along the deck"), "w", self.crowd + thrust, LINE_LOAD
            )
        with self.working.part(Message("Vehicles")):
            self.traffic = self._traffic()
            self.working.say(
                Message(
                    "One truck to a lane and up to four vehicles abreast, or one roller alone. "
                    "They stand where this member takes most."
                )
            )
            lanes = {id(lane): lane for each in self.traffic for lane in each.lanes}.values()
            self.working.add(Grid(_LANES, [(lane.title, lane.share, lane.cleared) for lane in lanes]))

    def _dead(self) -> float:
        structure, working, shares = self._structure, self.working, self.shares
        weight = deck_weight(structure, working)
        if shares:
            width, rails = float(shares.area(0)[0, 0]), float(shares.y[0, [0, -1]].sum())
            own = working.state(
                Message("The girder beneath the slab"), "g_w", UNIT_WEIGHT * structure.web_area, LINE_LOAD
            )
        else:
            width, rails, own = structure.shape.b, 2 * structure.shape.b / structure.width, 0.0
        working.state(Message("Width of slab that this member carries"), "B", width, LENGTH)
        rails = working.state(
            Message("Its share of the handrails' weight"), "g_h", rails * self._bridge.handrail, LINE_LOAD
        )
        return weight * width + own + rails

    def _crowd(self) -> tuple[float, float]:
        """The load per area on the roadway, and the whole load per length."""
        bridge, structure, working, shares = self._bridge, self._structure, self.working, self.shares
        road = working.use(loads.crowd, loads.CROWDS[bridge.grade][0], min(bridge.spans))
        width = float(shares.area(1, *structure.road)[0, 0]) if shares else structure.shape.b
        total = road * working.state(Message("Width of roadway whose crowd this member carries"), "B_r", width, LENGTH)
        if shares and bridge.footway:
            foot = working.use(loads.crowd, loads.CROWDS[bridge.grade][1], min(bridge.spans))
            total += foot * working.state(
                Message("The same, of the footways"), "B_f", float(shares.area(1)[0, 0]) - width, LENGTH
            )
        return road, total

    def _sideways(self) -> tuple[float, float]:
        """What the handrail's thrust and the wind add downwards, by overturning."""
        bridge, structure, working = self._bridge, self._structure, self.working
        thrust, top = loads.HANDRAIL_THRUSTS[bridge.grade], bridge.handrail_height
        offsets, width = structure.girders - structure.width / 2, structure.width
        # A slab is many strips, of which the outermost takes most.
        rigid = (
            (abs(offsets[self.girder]), float(offsets @ offsets))
            if self.shares
            else (width / 2, width**3 / 12 / structure.shape.b)
        )
        working.say(Message("The thrust on a handrail (art. 24):"))
        lever = (bridge.spacing * (self.girder < 2), bridge.spacing**2) if self.shares else rigid
        by_thrust = working.use(loads.overturning, thrust, top, *lever)
        working.say(Message("The wind is assumed to act half way up the bridge and its handrail:"))
        wind = working.use(loads.wind, max(bridge.spans))
        return by_thrust, working.use(loads.overturning, wind, (structure.shape.D + top) / 2, *rigid)

    def across(self, vehicle: Vehicle, working: Working) -> Lines:
        return self.shares or sharing.of_strip(self._structure, vehicle, working)

    def _abreast(self, key: str, count: int, between: tuple[float, float], shares: Lines) -> Lane:
        vehicle = vehicles_of(self._bridge)[key]
        centres = vehicle.width * (np.arange(count) - (count - 1) / 2)
        wheels, half = (centres[:, None] + [-vehicle.track / 2, vehicle.track / 2]).ravel(), count * vehicle.width / 2
        middle, play = sum(between) / 2, max((between[1] - between[0]) / 2 - half, 0)
        at = np.clip(
            np.append((shares.x[:, None] - wheels).ravel(), middle + np.linspace(-play, play, 21)),
            middle - play,
            middle + play,
        )
        share = sum(shares.ordinates(at + wheel)[0] for wheel in wheels.tolist()) / 2 + 0 * at
        cleared = self._road * shares.area(1, np.maximum(at - half, between[0]), np.minimum(at + half, between[1]))[0]
        weight = sum(load for _, load in vehicle.axles) * KN
        best = int((share * weight - cleared * room_of(vehicle) / 2).argmax())
        title = Message("{name} × {count}", name=VEHICLES[key], count=count)
        places = tuple((at[best] + centres).tolist())
        return Lane(title, vehicle, float(share[best]), float(cleared[best]), key != "roller", key == "tram", places)

    def _traffic(self) -> list[Traffic]:
        road, vehicles = self._structure.road, vehicles_of(self._bridge)
        shares = {key: self.across(each, self.working) for key, each in vehicles.items()}

        def trucks(between: tuple[float, float], least: int = 0) -> list[Lane]:
            most = min(max(int((between[1] - between[0]) / vehicles["truck"].width + 1e-9), least), loads.MOST_ABREAST)
            return [self._abreast("truck", count, between, shares["truck"]) for count in range(1, most + 1)]

        choices: list[tuple[Lane, ...]] = [
            (lane,) for lane in (*trucks(road, 1), self._abreast("roller", 1, road, shares["roller"]))
        ]
        for tracks in range(1, self._bridge.tracks + 1) if "tram" in vehicles else ():
            middle, half = sum(road) / 2, self._bridge.tracks * vehicles["tram"].width / 2
            # Trams keep to their tracks, in the middle of the road. One alone takes the track nearer to this member.
            track = middle - half, middle - half + tracks * vehicles["tram"].width
            tram = self._abreast("tram", tracks, track, shares["tram"])
            for beside in itertools.product(
                *([None, *trucks(each)] for each in ((road[0], track[0]), (track[1], road[1])))
            ):
                lanes = (tram, *(each for each in beside if each))
                choices += [lanes] if sum(len(each.centres) for each in lanes) <= loads.MOST_ABREAST else []
        found = []
        for lanes in choices:
            title = lanes[0].title
            for lane in lanes[1:]:
                title = Message("{first}; {second}", first=title, second=lane.title)
            found.append(Traffic(title, lanes, self.crowd))
        return found
