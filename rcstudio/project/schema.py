"""The keys of a project file and the range of each value. The window's fields use the same ranges."""

import json
from typing import Any, get_args

from rcstudio import units
from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project import bridges, building, model, notation
from rcstudio.project.codecs import (
    Choice,
    Flag,
    Listing,
    Name,
    Named,
    Notation,
    OneOrPair,
    Pair,
    Quantity,
    Record,
    Tagged,
    Text,
    Whole,
)
from rcstudio.project.formula_inputs import FormulaInputs
from rcstudio.rules.bars import GRADES
from rcstudio.rules.law.live_loads import USES
from rcstudio.rules.road1926.loads import SURFACINGS
from rcstudio.rules.y1931.loads import MATERIALS

FORMAT = 1
LARGEST = 20_000_000  # bytes
TOO_LARGE = Message("A file may be up to 20 MB, and this is larger.")
MOST_CHECKED = 400_000  # a frame's members times its combinations, each of which takes about 10 kB to check
MOST_CORNERS = 2_000  # of a polygon and its holes together
MOST_MEMBERS, MOST_NODES, MOST_CASES, MOST_ENTRIES = 20_000, 40_000, 200, 2_000

SIZE = Quantity(units.LENGTH, 1, 1e5)
DEPTH = Quantity(units.LENGTH, 0.1, 1e5)
COVER = Quantity(units.LENGTH, 0, 1e3)
AGGREGATE = Quantity(units.LENGTH, 1, 200)
COORDINATE = Quantity(units.LENGTH, -1e8, 1e8)
DISTANCE = Quantity(units.LENGTH, 0, 1e8)
MOVEMENT = Quantity(units.DISPLACEMENT, -1e5, 1e5)
STEEL_AREA = Quantity(units.AREA, 0.01, 1e9)
STRENGTH = Quantity(units.STRESS, 1, 300)
ALLOWABLE_STRESS = Quantity(units.STRESS, 0.01, 5e3)
MODULUS = Quantity(units.STRESS, 1, 1e9)
MODULAR_RATIO = Quantity(units.NUMBER, 1, 100)
FORCE = Quantity(units.FORCE, -1e9, 1e9)
MOMENT = Quantity(units.MOMENT, -1e9, 1e9)
LINE_LOAD = Quantity(units.LINE_LOAD, -1e9, 1e9)
TEMPERATURE = Quantity(units.TEMPERATURE, -1e3, 1e3)
COEFFICIENT = Quantity(units.NUMBER, 0.01, 10)

AREA_LOAD = Quantity(units.AREA_LOAD, 0, 1e6)
EDGE_LOAD = Quantity(units.LINE_LOAD, 0, 1e6)
BAY = Quantity(units.LENGTH, 0, 1e5)
BEAM_COUNT = Whole(units.COUNT, 0, 20)
WEIGHT = Quantity(units.FORCE, 0.001, 1e9)
SPEED = Quantity(units.SPEED, 0.1, 200)
UNIT_WEIGHT = Quantity(units.UNIT_WEIGHT, 0.01, 200)
FACTOR = Quantity(units.NUMBER, -100, 100)
SHEAR_FACTOR = Quantity(units.NUMBER, 1.5, 10)
YIELD_MOMENT = Quantity(units.MOMENT, 0.001, 1e9)
ECCENTRICITY = Quantity(units.NUMBER, 1, 1.5)
SPRING = Quantity(units.LINE_LOAD, 0, 1e13)
TURNING_SPRING = Quantity(units.TURNING_STIFFNESS, 0, 1e13)
POINT = Listing(COORDINATE, 2, 2)
RING = Listing(POINT, 3, 500)
GRADE = Choice(GRADES)
DIRECTION = Choice(get_args(model.Direction))
TERM = Choice(get_args(model.Term))
ALLOWABLE = Record(model.Allowable, concrete=ALLOWABLE_STRESS, steel=ALLOWABLE_STRESS)

ONE_SIZE = Notation(notation.parse_one_size, notation.bars_text)
END_BARS = Record(model.EndBars, top=ONE_SIZE, bottom=ONE_SIZE, cutoff=SIZE)
BAR_SIZES = Listing(Notation(notation.parse_bar, lambda bar: bar.name), 0, 20)
SECTION = Record(
    model.Section,
    shape=Tagged(
        rectangle=Record(model.Rectangle, b=SIZE, D=SIZE),
        tee=Record(model.Tee, b=SIZE, D=SIZE, B=SIZE, t=SIZE),
        circle=Record(model.Circle, D=SIZE),
        polygon=Record(model.Polygon, points=RING, holes=Listing(RING, 0, 50)),
    ),
    role=Choice(get_args(model.Role)),
    Fc=STRENGTH,
    steel=GRADE,
    layers=Listing(
        Record(model.Layer, depth=DEPTH, bars=Notation(notation.parse_bars, notation.bars_text), area=STEEL_AREA)
    ),
    stirrups=Notation(notation.parse_stirrups, notation.stirrups_text),
    stirrup_steel=GRADE,
    cover=COVER,
    aggregate=AGGREGATE,
    side_bars=Notation(notation.parse_bars, notation.bars_text),
    length=SIZE,
    from_end=END_BARS,
    to_end=END_BARS,
    mid_cutoff=BAY,
    joint_hoops=Notation(notation.parse_stirrups, notation.stirrups_text),
    n=MODULAR_RATIO,
    Ec=MODULUS,
    allowable=ALLOWABLE,
    displaced_concrete=Flag(),
    actions=Named(Record(model.Action, N=FORCE, M=MOMENT, Q=FORCE, term=TERM, My=MOMENT)),
)

LOAD = Tagged(
    nodal=Record(model.NodalLoad, node=Name(), Fx=FORCE, Fy=FORCE, Mz=MOMENT),
    distributed=Record(
        model.DistributedLoad, member=Name(), w=OneOrPair(LINE_LOAD), start=DISTANCE, end=DISTANCE, direction=DIRECTION
    ),
    point=Record(model.PointLoad, member=Name(), P=FORCE, at=DISTANCE, direction=DIRECTION),
    temperature=Record(model.TemperatureLoad, member=Name(), dT=TEMPERATURE),
    settlement=Record(model.Settlement, node=Name(), dx=MOVEMENT, dy=MOVEMENT),
)

FLOOR = Record(
    building.Floor,
    slab=BAY,
    finishes=Listing(
        Record(building.Finish, material=Choice(MATERIALS), thickness=DEPTH, load=AREA_LOAD, name=Text()), 0, 50
    ),
    use=Choice(USES),
    live=Listing(AREA_LOAD, 3, 3),
    bays=Listing(BAY, 2, 2),
    secondary=BEAM_COUNT,
    secondary_size=Listing(BAY, 2, 2),
    cross_size=Listing(BAY, 2, 2),
    wall=AREA_LOAD,
    end_wall=AREA_LOAD,
    parapet=EDGE_LOAD,
)

HAUNCH = Record(model.Haunch, depth=SIZE, length=SIZE)
AXLE_PLACE = Quantity(units.LENGTH, 0, 1e6)
LINE_NUMBER = Whole(units.COUNT, 1, 1000)
VEHICLE = Record(
    bridges.Vehicle,
    axles=Listing(Pair(AXLE_PLACE, WEIGHT), 1, 60),
    front=BAY,
    length=AXLE_PLACE,
    width=SIZE,
    track=BAY,
    tyre=SIZE,
    patch=SIZE,
    trailing=EDGE_LOAD,
    assumed=Listing(Choice(get_args(bridges.Dimension)), 0, 7),
)

FRAME = Record(
    model.Frame,
    nodes=Named(POINT, MOST_NODES),
    supports=Named(Choice(get_args(model.Support))),
    members=Named(
        Record(
            model.Member,
            {"start": "from", "end": "to"},
            start=Name(),
            end=Name(),
            section=Name(),
            hinges=Listing(Choice(model.ENDS), 0, 2),
            yield_moment=YIELD_MOMENT,
            from_haunch=HAUNCH,
            to_haunch=HAUNCH,
        ),
        MOST_MEMBERS,
    ),
    cases=Named(
        Record(model.Case, kind=Choice(get_args(model.CaseKind)), self_weight=Flag(), loads=Listing(LOAD)), MOST_CASES
    ),
    springs=Named(Record(building.Spring, kx=SPRING, ky=SPRING, kr=TURNING_SPRING)),
    floors=Listing(FLOOR, 0, 1000),
    seismic=Record(
        building.Seismic, Z=COEFFICIENT, soil=Choice([1, 2, 3]), C0=COEFFICIENT, weights=Listing(WEIGHT), K=COEFFICIENT
    ),
    wind=Record(building.Wind, speed=SPEED, width=SIZE, factor=COEFFICIENT, above=BAY),
    snow=Record(building.Snow, depth=SIZE, unit_weight=UNIT_WEIGHT, width=SIZE),
    temperature=Flag(),
    shrinkage=Flag(),
    combinations=Named(Record(building.Combination, factors=Named(FACTOR), term=TERM), MOST_CASES),
    automatic_combinations=Flag(),
    modelling=Record(
        building.Modelling,
        slab_width=Flag(),
        axial=Flag(),
        shear=Flag(),
        rigid_zones=Flag(),
        rigid_floors=Flag(),
        springs=Flag(),
    ),
    pushover=Record(model.Pushover, gravity=Name(), lateral=Name(), Fe=ECCENTRICITY),
    design=Record(
        building.DesignOptions,
        faces=Flag(),
        shear_factor=SHEAR_FACTOR,
        shear_cracks=Flag(),
        bars=BAR_SIZES,
        stirrups=BAR_SIZES,
        resize=Flag(),
    ),
    moving=Record(bridges.Moving, vehicle=VEHICLE, crowd=EDGE_LOAD, impact=Flag(), line=LINE_NUMBER),
)

STIFFNESS_RATIO = Quantity(units.NUMBER, 0.001, 1000)
ROUNDING = Quantity(units.LENGTH, 1, 500)
PORTAL = Record(
    model.Portal,
    span=SIZE,
    height=SIZE,
    load=AREA_LOAD,
    cover=COVER,
    allowable=ALLOWABLE,
    k=STIFFNESS_RATIO,
    least_leg=SIZE,
    step=ROUNDING,
)

BRIDGE_SIZE = Quantity(units.LENGTH, 300, 1e5)
SEISMIC_K = Quantity(units.NUMBER, 0, 1)
GIRDERS = Whole(units.COUNT, 2, 20)
TRACKS = Whole(units.COUNT, 1, 2)
BRIDGE = Record(
    bridges.Bridge,
    {"grade": "class"},
    kind=Choice(get_args(bridges.BridgeKind)),
    grade=Choice([1, 2, 3]),
    spans=Listing(BRIDGE_SIZE, 1, 10),
    continuous=Flag(),
    width=BRIDGE_SIZE,
    footway=BAY,
    section=Name(),
    surfacing=Choice(SURFACINGS),
    thickness=BAY,
    handrail=EDGE_LOAD,
    handrail_height=BAY,
    bearing=SIZE,
    K=SEISMIC_K,
    girders=GIRDERS,
    spacing=BRIDGE_SIZE,
    deck=Name(),
    cross_beams=BRIDGE_SIZE,
    elastic=Flag(),
    leg=Name(),
    height=BRIDGE_SIZE,
    hinged_feet=Flag(),
    truck=VEHICLE,
    roller=VEHICLE,
    tram=VEHICLE,
    tracks=TRACKS,
)

PROJECT = Record(
    model.Project,
    title=Text(),
    basis=Choice(get_args(model.Basis)),
    sections=Named(SECTION, MOST_ENTRIES),
    frames=Named(FRAME, MOST_ENTRIES),
    portals=Named(PORTAL, MOST_ENTRIES),
    bridges=Named(BRIDGE, MOST_ENTRIES),
    formulas=FormulaInputs(),
)


def as_data(project: model.Project) -> dict[str, Any]:
    return {"format": FORMAT, "title": project.title, "basis": project.basis} | PROJECT.write(project)


def packed(project: model.Project) -> bytes:
    """The smallest file that holds it."""
    data = json.dumps(as_data(project), ensure_ascii=False, separators=(",", ":")).encode()
    if len(data) > LARGEST:
        raise ProjectError(TOO_LARGE)
    return data
