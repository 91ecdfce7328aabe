"""Influence lines against closed forms and direct analysis, and the worst that vehicles do on them. In N and mm."""

import itertools
from dataclasses import replace

import numpy as np
import pytest

from rcstudio.calc.case import TO_STANDARD, forces_at
from rcstudio.calc.frame import FrameResult
from rcstudio.calc.traffic.effects import Effects, Lane, Traffic
from rcstudio.calc.traffic.roadway import Roadway
from rcstudio.errors import ProjectError
from rcstudio.mechanics.trains import Lines
from rcstudio.messages import Message
from rcstudio.project.bridges import K18, Vehicle
from tests.core.build import assert_close, frame_data, frame_project, point

N, Q, M = range(3)
L = 10_000
SIMPLE = frame_data({"A": (0, 0), "B": (10, 0)}, {"A": "pin", "B": "roller"}, "AB")
TWO_SPANS = frame_data({"A": (0, 0), "B": (10, 0), "C": (20, 0)}, {"A": "pin", "B": "roller", "C": "roller"}, "AB BC")
PORTAL = frame_data({"A": (0, 0), "B": (0, 4), "C": (10, 4), "D": (10, 0)}, {"A": "pin", "D": "pin"}, "AB BC DC")
TWO_AXLES = Vehicle(((0.0, 20.0), (3000.0, 60.0)))


def result_of(frame):
    return FrameResult("F", frame_project(frame))


def line(frame, effect, at, member=0):
    found = Roadway(result_of(frame).model).lines(np.array([member]), np.array([float(at)]))
    return Lines(found.x, found.y[[effect]])


def extreme(lines, vehicle, sign=1, crowd=0.0, **keys):
    lane = Lane(Message("Vehicle"), vehicle, cleared=crowd, **keys)
    return Effects(lines).extreme(Traffic(lane.title, (lane,), crowd), sign)[0]


@pytest.mark.parametrize("a", [0, 1234.5, 5000, L])
def test_a_simple_span(a):
    moment, shear = line(SIMPLE, M, a), line(SIMPLE, Q, a)
    x = np.linspace(0.01, L - 0.01, 1000)
    assert_close(moment.ordinates(x)[0], np.minimum(x, a) * (L - np.maximum(x, a)) / L, floor=1e-3)
    assert_close(shear.ordinates(x)[0], (x > a) - x / L, 1e-6)
    assert shear.area(1)[0, 0] == pytest.approx((L - a) ** 2 / 2 / L, abs=0.01)
    assert shear.loaded_length(-1)[0] == pytest.approx(a, abs=0.01)


def test_two_spans():
    found = Roadway(result_of(TWO_SPANS).model).lines(np.array([0]), np.array([10_000.0]), np.array([1]))
    u = np.minimum(found.x, 2 * L - found.x) / L
    assert_close(found.y[M], -L * u * (1 - u**2) / 4, floor=1e-3)
    assert_close(found.y[4], u * (3 - u**2) / 2)


def test_areas_are_exact_between_places():
    found = Lines(np.array([0.0, 10, 20]), np.array([[0.0, 10, 0], [-4, 0, 4]]))
    assert_close(found.area(1, 5, 15), [[75], [5]])
    assert_close(found.area(0, np.array([2.0, -5]), 4), [[6, 8], [-5.6, -12.8]])


def test_a_cantilever():
    frame = frame_data({"A": (0, 0), "B": (10, 0)}, {"A": "fixed"}, "AB")
    assert_close(line(frame, M, 4000).ordinates(np.array([1000.0, 7000, L]))[0], [0, -3000, -6000], 1e-6)
    assert extreme(line(frame, M, 0), TWO_AXLES, -1) == pytest.approx(-60e3 * L - 20e3 * 7000)


def test_the_corner_of_a_two_hinged_portal():
    found = line(PORTAL | {"modelling": {"axial": False}}, M, 0, member=1)
    assert_close(found.y[0], -3 * found.x * (L - found.x) / (2 * L * (2 * 0.4 + 3)), 1e-5)


def test_any_frame_agrees_with_a_point_load():
    """It has a sloping member, one drawn backwards, a hinge, an overhang, springs, a haunch and rigid zones."""
    nodes = {"A": (0, 0), "B": (0, 4), "C": (4, 7), "D": (10, 6), "E": (10, 0), "F": (12, 6)}
    frame = frame_data(nodes, {"A": "fixed"}, "AB BC Dc ED DF")
    frame |= {"springs": {"E": {"kx": 2e4, "ky": 5e4, "kr": 1e4}}, "modelling": {"shear": True, "rigid_zones": True}}
    frame["members"]["DC"]["from_haunch"] = {"depth": 300, "length": 1500}
    model = result_of(frame).model
    member = np.arange(5).repeat(3)
    at = np.tile([0, 0.37, 1], 5) * model.skeleton.lengths[member]
    roadway = Roadway(model)
    found = roadway.lines(member, at, np.array([0, 4]))
    for x, name, share in (
        (1000, "BC", 0.25),
        (3000, "BC", 0.75),
        (5500, "DC", 0.75),
        (8500, "DC", 0.25),
        (11500, "DF", 0.75),
    ):
        load = point(name, 1e-3, share * model.frame.length(name))
        case = result_of(frame | {"cases": {"L": {"loads": [load]}}}).cases["L"]
        wanted = np.vstack([forces_at(case, member, at), case.reactions[[0, 4]]]) / TO_STANDARD
        assert_close(found.ordinates(np.array([x])).reshape(-1, 3) / [1, 1, 1e3], wanted / [1, 1, 1e3])
    with pytest.raises(ProjectError, match="no line of beams"):
        Roadway(model, 2)


def test_the_absolute_maximum_moment_of_two_axles():
    """Mid-span halves the distance from the heavy axle to the resultant, 750."""
    assert extreme(line(SIMPLE, M, L / 2 - 375), TWO_AXLES) == pytest.approx(80e3 * (L - 750) ** 2 / (4 * L), rel=1e-6)
    assert extreme(line(SIMPLE, M, L / 2 + 375), TWO_AXLES) == pytest.approx(80e3 * (L - 750) ** 2 / (4 * L), rel=1e-6)


@pytest.mark.parametrize(("at", "sign"), [(0, 1), (L, -1)])
def test_end_shear_with_a_crowd_and_impact(at, sign):
    """The vehicle keeps the first 3.75 m clear."""
    wanted = (60e3 + 20e3 * 0.7) * (1 + 20 / 70) + 5 * 6250**2 / (2 * L)
    assert extreme(line(SIMPLE, Q, at), TWO_AXLES, sign, 5.0, impact=True) == pytest.approx(sign * wanted, rel=1e-6)


def gains_by_brute_force(lines, vehicle, sign, crowd, way, step):
    """At even steps of the first axle, with sums of thin slices for areas."""
    x, y = np.arange(5, lines.x[-1], 10.0), lines.y[0]
    slices, first = sign * 10 * np.interp(x, lines.x, y), np.arange(-60_000, lines.x[-1] + 60_000, step)
    axles = sum(1e3 * P * np.interp(first + way * at, lines.x, y, 0, 0) for at, P in vehicle.axles)
    behind = way * (x - first[:, None]) + vehicle.front
    follows = (behind > vehicle.length) & (vehicle.trailing > 0)
    taken = ((behind > 0) & (behind <= vehicle.length)) | follows
    return sign * axles + vehicle.trailing * (follows @ slices) - crowd * (taken @ np.maximum(slices, 0))


@pytest.mark.parametrize("vehicle", [TWO_AXLES, K18], ids=["truck", "K-18"])
@pytest.mark.parametrize(("effect", "at"), [(M, 4200), (M, L), (Q, 7000)])
def test_one_vehicle_against_brute_force(vehicle, effect, at):
    lines = line(TWO_SPANS, effect, at)
    for sign in (1, -1):
        # The steps pass just on either side of the cut.
        shifted = [Lines(lines.x + side, lines.y) for side in (-0.01, 0.01)]
        gains = [gains_by_brute_force(each, vehicle, sign, 4, way, 100) for each in shifted for way in (1, -1)]
        wanted = sign * np.concatenate(gains).max() + 4 * lines.area(sign)[0, 0]
        assert extreme(lines, vehicle, sign, 4.0) == pytest.approx(wanted, rel=1e-3, abs=100)


def test_trams_stand_apart_where_that_is_worse():
    """Each at the peak of its span's line, which is l/(6√3) deep."""
    tram = Vehicle(((0.0, 100.0),), 3500.0, 7000.0)
    found = extreme(line(TWO_SPANS, M, L), tram, -1, coupled=True)
    assert found == pytest.approx(-2 * 100e3 * L / (6 * 3**0.5), rel=1e-3)


def test_there_is_no_limit_to_the_number_of_trams():
    tram = Vehicle(((0.0, 10.0),), 1500.0, 3000.0)
    assert extreme(Lines(np.array([0.0, 100_000]), np.ones((1, 2))), tram, coupled=True) == pytest.approx(34 * 10e3)
    wanted = 10e3 * (1 + 0.7 + 0.4 + 0.1)
    assert extreme(line(SIMPLE, Q, 0), tram, coupled=True) == pytest.approx(wanted, rel=1e-6)


@pytest.mark.parametrize("vehicle", [TWO_AXLES, K18], ids=["truck", "K-18"])
def test_the_worst_place_gives_the_extreme(vehicle):
    for at, sign, coupled in itertools.product((3000, L), (1, -1), (False, True)):
        lines, lane = line(TWO_SPANS, M, at), Lane(Message("Vehicle"), vehicle, 1.0, 4.0, coupled=coupled)
        train, first = Effects(lines).worst_place(lane, sign)
        place = np.array([first])
        found = lines.carried(train, place) + 4 * (lines.area(sign) - lines.covered(sign, train, place))
        assert found[0, 0] == pytest.approx(extreme(lines, vehicle, sign, 4.0, coupled=coupled), abs=1)


def test_sixty_axles():
    axles = np.cumsum(np.random.default_rng(1).uniform(200, 400, 60))
    vehicle = replace(TWO_AXLES, axles=tuple((float(at - axles[0]), 10.0) for at in axles))
    beyond = np.concatenate([[way * (axles - each) for each in axles] for way in (1, -1)])
    wanted = 10e3 * np.where((beyond >= 0) & (beyond <= L), 1 - beyond / L, 0).sum(axis=1).max()
    roadway = Roadway(result_of(SIMPLE).model)
    found = roadway.lines(np.zeros(41, dtype=np.intp), np.linspace(0, L, 41))
    assert extreme(Lines(found.x, found.y[[Q]]), vehicle) == pytest.approx(wanted, rel=1e-6)
