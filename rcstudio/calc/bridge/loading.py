"""The loads on one girder, or on one strip of a slab, per length. In N and mm."""

import functools
from dataclasses import replace

from rcstudio.calc.bridge import sharing
from rcstudio.calc.bridge.lanes import VEHICLES as VEHICLES
from rcstudio.calc.bridge.lanes import Abreast, arrangements, worst_strip
from rcstudio.calc.bridge.structure import Structure
from rcstudio.calc.bridge.structure import vehicles_of as vehicles_of
from rcstudio.calc.traffic.effects import Lane, Traffic, room_of
from rcstudio.calc.traffic.study import assumptions
from rcstudio.calc.working import Grid, Working
from rcstudio.mechanics.trains import Lines
from rcstudio.messages import Message
from rcstudio.project.bridges import Bridge, Vehicle
from rcstudio.rules.road1926 import loads
from rcstudio.rules.y1931.loads import layer_weight
from rcstudio.rules.y1931.materials import UNIT_WEIGHT
from rcstudio.units import AREA, FORCE, KN, LENGTH, LINE_LOAD, NUMBER

_SIZES = (
    (Message("Front overhang"), LENGTH),
    (Message("Length taken"), LENGTH),
    (Message("Width taken"), LENGTH),
    (Message("Track"), LENGTH),
    (Message("Tyre width"), LENGTH),
)
_LANES = (
    (Message("Vehicles"), None),
    (Message("Share of one vehicle's axle loads"), NUMBER),
    (Message("Crowd load that gives way to them"), LINE_LOAD),
)


def describe_vehicles(bridge: Bridge, working: Working) -> None:
    for key, vehicle in vehicles_of(bridge).items():
        working.add(VEHICLES[key], *assumptions(vehicle))
        working.add(
            Grid(((Message("Behind the first axle"), LENGTH), ("P", FORCE)), [(at, P * KN) for at, P in vehicle.axles])
        )
        working.add(Grid(_SIZES, [(vehicle.front, room_of(vehicle), vehicle.width, vehicle.track, vehicle.tyre)]))


def deck_weight(structure: Structure, working: Working) -> float:
    """Of the slab and its surfacing, per area."""
    title, gamma = loads.SURFACINGS[structure.bridge.surfacing]
    working.say(Message("The slab, and its surfacing ({name}):", name=title))
    slab = working.use(layer_weight, UNIT_WEIGHT, structure.slab)
    return slab + working.use(layer_weight, gamma, structure.bridge.thickness)


def _table(choices: list[Traffic]) -> Grid:
    rows = {(lane.title, round(lane.share, 9), round(lane.cleared, 9)): None for each in choices for lane in each.lanes}
    return Grid(_LANES, [row for row in rows if row[1] > 0])


class Loading:
    def __init__(self, structure: Structure, girder: int, shares: Lines | None) -> None:
        """`shares` are those of all the girders, or None for a slab."""
        self._structure, self._bridge, self.girder, self.working = structure, structure.bridge, girder, Working()
        self.shares = shares and Lines(shares.x, shares.y[[girder]])
        with self.working.part(Message("Dead load")):
            self.dead = self._dead()
        with self.working.part(Message("Crowd, handrail and wind")):
            self._road, self._foot, self.crowd = self._crowd()
            thrust, self.wind = self._sideways()
            self.crowd = self.working.state(
                Message("Crowd load times its width, and the handrail's thrust"), "w", self.crowd + thrust, LINE_LOAD
            )
        with self.working.part(Message("Vehicles")):
            self.traffic = self._traffic(self.shares, self.crowd)
            self.working.say(
                Message(
                    "One truck to a lane and up to four vehicles abreast, or one roller alone. "
                    "They stand where this member takes most."
                )
            )
            self.working.add(_table(self.traffic))
            self.lifting = self._lifting()
        if self.girder == 0 and structure.outer_flange:
            with self.working.part(Message("Flange")):
                title = Message("The slab's edge cuts this girder's flange down to")
                self.working.state(title, "B", structure.outer_flange, LENGTH)

    def _dead(self) -> float:
        structure, working, shares = self._structure, self.working, self.shares
        weight = deck_weight(structure, working)
        if shares:
            width, rails = float(shares.area(0)[0, 0]), float(shares.y[0, [0, -1]].sum())
            web = working.state(Message("Area of the girder beneath the slab"), "A_w", structure.web_area, AREA)
        else:
            width, rails, web = structure.shape.b, 2 * structure.shape.b / structure.width, 0.0
        working.state(Message("Width of slab that this member carries"), "B", width, LENGTH)
        rails = working.state(
            Message("Its share of the handrails' weight"), "g_h", rails * self._bridge.handrail, LINE_LOAD
        )
        return working.use(loads.dead_load, weight, width, UNIT_WEIGHT, web, rails)

    def _crowd(self) -> tuple[float, float, float]:
        """The load per area on the roadway and on the footways, and the whole load per length."""
        bridge, structure, working, shares = self._bridge, self._structure, self.working, self.shares
        road, foot = working.use(loads.crowd, loads.CROWDS[bridge.grade][0], min(bridge.spans)), 0.0
        width = float(shares.area(1, *structure.road)[0, 0]) if shares else structure.shape.b
        total = road * working.state(Message("Width of roadway whose crowd this member carries"), "B_r", width, LENGTH)
        if shares and bridge.footway:
            foot = working.use(loads.crowd, loads.CROWDS[bridge.grade][1], min(bridge.spans))
            beside = float(shares.area(1)[0, 0]) - width
            total += foot * working.state(Message("The same, of the footways"), "B_f", beside, LENGTH)
        return road, foot, total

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

    def across(self, vehicle: Vehicle, working: Working, strip: float | None = None) -> Lines:
        """This member's share of one wheel. `strip` is that of a `Lane`."""
        structure = self._structure
        at = structure.width / 2 if strip is None else strip
        return self.shares or sharing.of_strip(structure, sharing.effective_width(structure, vehicle, working), at)

    def _traffic(self, shares: Lines | None, crowd: float) -> list[Traffic]:
        structure, found = self._structure, []
        widths = {}
        for key, vehicle in () if shares else structure.vehicles.items():
            self.working.say(VEHICLES[key])
            widths[key] = sharing.effective_width(structure, vehicle, self.working)

        @functools.cache
        def lane_of(group: Abreast, strip: float | None) -> Lane:
            own = shares or sharing.of_strip(structure, widths[group.key], strip or 0.0)
            return replace(group.lane(own, self._road, structure.road), strip=strip)

        for groups in arrangements(structure):
            strip = None if shares else worst_strip(groups, widths, structure.width / 2)
            lanes = tuple(lane_of(each, strip) for each in groups)
            title = lanes[0].title
            for lane in lanes[1:]:
                title = Message("{first}; {second}", first=title, second=lane.title)
            found.append(Traffic(title, lanes, crowd))
        return found

    def _lifting(self) -> list[Traffic]:
        """The traffic that pulls this girder up, as from an overhang, with upwards positive."""
        if not self.shares or self.shares.y.min() >= 0:
            return []
        shares = Lines(self.shares.x, -self.shares.y)
        road, whole = (float(shares.area(1, *reach)[0, 0]) for reach in (self._structure.road, ()))
        self.working.say(Message("Where this girder's share is negative, the live load lifts it:"))
        crowd = self._road * road + self._foot * (whole - road)
        found = self._traffic(shares, self.working.state(Message("Crowd"), "w_u", crowd, LINE_LOAD))
        if (table := _table(found)).rows:
            self.working.add(table)
        return found
