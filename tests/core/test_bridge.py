"""Bridges by the 1926 rules against hand calculations, which are in tf and m."""

import json
from dataclasses import replace

import numpy as np
import pytest

from rcstudio.calc.bridge import sharing
from rcstudio.calc.bridge.stations import with_live_load
from rcstudio.calc.results import Results, calculate
from rcstudio.calc.working import Working
from rcstudio.errors import ProjectError
from rcstudio.project import edits, files
from rcstudio.project.bridge_edits import with_kind
from rcstudio.project.bridges import K18, TRAM, Vehicle
from rcstudio.project.item import Item
from rcstudio.project.model import Project, Rectangle
from rcstudio.project.validate import validate
from rcstudio.report.terminal import results_text
from tests.core.build import assert_close

TF, TFM, TF_M = 9806.65, 9806.65e3, 9.80665  # in N and mm
N, Q, M = range(3)


def project_with(kind="girder", **changes):
    project = with_kind(Project(basis="1931"), "B", kind)
    return replace(project, bridges={"B": replace(project.bridges["B"], **changes)})


def bridge(kind="girder", **changes):
    return Results(project_with(kind, **changes)).bridges["B"]


def ratios(result):
    return {each.title.text(): each.ratio for each in result.checks}


def lanes(loading):
    return {each.title.text(): each.lanes for each in loading.traffic}


def ranges(result, girder=0):
    return {each.name.rpartition(" ")[2]: each for each in result.spans.forces[girder].ranges}


@pytest.fixture(scope="module")
def example():
    """Class 3, 9 m by 5.5 m. Girders 0.4 × 0.9 stand 0.95, 2.75 and 4.55 from the edge, under a slab of 0.17."""
    return bridge()


DECK = 0.17 * 2.4 + 0.05 * 2.1
RAIL, WIDTH = 2 / TF_M, 2.75**2 / (2 * 1.8)  # the outer girder's share falls to nothing at 2.75
DEAD = DECK * WIDTH + 0.4 * 0.73 * 2.4 + RAIL * 2.75 / 1.8
CROWD = 0.5 * WIDTH + 0.05 * 0.9 / 1.8
SHARE = (2.3 + 0.5) / 1.8 / 2  # of a truck against the kerb, with its wheels at 0.45 and 2.25
CLEARED = 0.5 * (2.75**2 - 0.05**2) / (2 * 1.8)
IMPACT = 1 + 20 / 69
# The rear axle is over the cut, and the truck clears 0.75 behind it and 3.75 ahead.
AT_MIDDLE = (DEAD + CROWD) * 81 / 8 + SHARE * IMPACT * (4.5 * 2.25 + 1.5 * 0.75)
AT_MIDDLE -= CLEARED * (0.75 * (2.25 + 1.875) + 3.75 * (2.25 + 0.375)) / 2
# The truck is leaving, with its rear axle at the support, since its front axle weighs less than the crowd it clears.
END_SHEAR = (DEAD + CROWD) * 4.5 + SHARE * IMPACT * 4.5 - CLEARED * 0.75 * (1 + 8.25 / 9) / 2


def test_the_loads_on_the_outer_girder(example):
    outer = example.spans.loadings[0]
    assert (outer.dead, outer.crowd) == pytest.approx((DEAD * TF_M, CROWD * TF_M))
    [truck], [roller] = lanes(outer)["Truck × 1"], lanes(outer)["Road roller × 1"]
    assert (truck.share, truck.cleared) == pytest.approx((SHARE, CLEARED * TF_M))
    assert (roller.share, truck.impact, roller.impact) == (pytest.approx((2.15 + 0.65) / 3.6), True, False)
    assert outer.wind == pytest.approx(0.4 * 0.9 / 3.6 * TF_M)


def test_the_loads_on_the_inner_girder(example):
    inner, lifted = example.spans.loadings[1], 0.95**2 / 1.8
    assert inner.dead == pytest.approx((DECK * (1.8 - lifted) + 0.7008 - 2 * RAIL * 0.95 / 1.8) * TF_M)
    assert inner.crowd == pytest.approx((0.5 * 1.8 + 0.025) * TF_M)
    # Two trucks have wheels at ±0.45 and ±2.25 from it.
    assert lanes(inner)["Truck × 2"][0].share == pytest.approx(0.75 - 0.25)
    assert inner.lifting[0].crowd == pytest.approx(0.5 * lifted * TF_M)


def test_the_forces_in_the_outer_girder(example):
    usual, at = ranges(example)["D+L+I"], example.spans.stations.at
    assert usual.most[at == 4500, M] == pytest.approx(AT_MIDDLE * TFM, rel=1e-4)
    assert (usual.most[0, Q], usual.least[-1, Q]) == pytest.approx((END_SHEAR * TF, -END_SHEAR * TF), rel=1e-4)
    assert usual.least[at == 4500, M] == pytest.approx(DEAD * 81 / 8 * TFM)
    assert {name: each.term for name, each in ranges(example).items()} == {
        "D+L+I": "long",
        "D+L+I±W": "short",
        "D±EQ": "earthquake",
    }
    assert ranges(example)["D+L+I±W"].most[at == 4500, M] == pytest.approx((AT_MIDDLE + 0.1 * 81 / 8) * TFM, rel=1e-4)


def test_the_checks_of_the_example(example):
    """In kgf and cm. The neutral axis is in the web."""
    bar, x = np.pi * 2.5**2 / 4, np.linspace(17, 40, 200_001)
    areas, depths = 15 * bar * np.array([2, 5, 5]), np.array([5.5, 78, 84.5])
    x = x[np.abs(90 * x**2 - 70 * (x - 17) ** 2 + (x[:, None] - depths) @ areas).argmin()]
    inertia = 60 * x**3 - 140 * (x - 17) ** 3 / 3 + areas @ (x - depths) ** 2
    z, shear = inertia / (areas[1:] @ (depths[1:] - x)), 1000 * END_SHEAR
    moment = ranges(example)["D+L+I"].most[:, M].max() / TFM
    assert AT_MIDDLE <= moment * 1.0001 <= 1.01 * AT_MIDDLE
    wanted = {
        "Girders: Bending and axial force": 15 * 1e5 * moment * (84.5 - x) / inertia / 1200,
        "Girders: Shear": shear * 10 / (2 * np.pi * 1.2**2 / 4 * z) / 1200,
        "Girders: Bond": shear / (10 * np.pi * 2.5 * z) / 2 / 6,
        "Punching": max(2250 * 1.3 / (2 * (30 + 31)), 2400 / (2 * (30 + 50))) / 14.3 / 9,
        "Bearing": shear / (40 * 30) / 45,
    }
    assert {key: ratios(example)[key] for key in wanted} == pytest.approx(wanted, rel=1e-3)


def test_the_overhang_of_the_deck_slab(example):
    """A wheel stands 0.5 beyond the girder, on 2 × 1.8 / 3 + 0.3 of slab. The truck clears the crowd."""
    deck, root = example.deck, example.deck.stations.along.shape[1] - 1
    dead = DECK * 0.95**2 / 2 + RAIL * 0.95
    wheel = 2.25 * 1.3 / 1.5
    assert deck.ranges[0].least[root, M] == pytest.approx(-(dead + wheel * 0.5 + 0.05 * 0.9) * TFM, rel=1e-4)
    # For shear, the wheel's patch ends at the girder, and the crowd has 0.345 beside the truck.
    assert deck.ranges[0].least[root, Q] == pytest.approx(-(DECK * 0.95 + RAIL + wheel + 0.5 * 0.345) * TF, rel=5e-3)


def test_cross_beams_split_the_load_of_inner_panels_only(example):
    split = bridge(cross_beams=2400.0)
    found, wanted = (each.deck.ranges[0].most[:, M] for each in (split, example))
    middle = example.deck.stations.along.shape[1] * 3 // 2
    assert found[middle] == pytest.approx(0.75 * wanted[middle])
    assert_close(found[:15], wanted[:15])
    assert ratios(split)["Cross beams"] is None


@pytest.mark.parametrize(
    ("grade", "span", "road", "foot"),
    [(1, 20, 0.6, 0.5), (1, 70, 0.5, 100 / 240), (2, 20, 0.5, 0.4), (3, 80, 0.4, 0.32)],
)
def test_footways_take_a_crowd_and_no_vehicle(grade, span, road, foot):
    outer = bridge(grade=grade, spans=(1e3 * span,), footway=1500.0, girders=5, deck=None).spans.loadings[0]
    # The girders stand at 0.65 and 2.45.
    on_road, thrust = 0.95**2 / 3.6, (0.07 if grade == 1 else 0.05) / 2
    assert outer.crowd == pytest.approx((road * on_road + foot * (2.45**2 / 3.6 - on_road) + thrust) * TF_M)
    assert lanes(outer)["Truck × 1"][0].share == pytest.approx(0.5 / 3.6)


@pytest.mark.parametrize(("width", "most"), [(2400, 1), (5399, 1), (5400, 2), (20000, 4)])
def test_one_truck_to_a_lane_and_at_most_four(width, most):
    found = lanes(bridge("slab", width=float(width)).spans.loadings[0])
    assert list(found) == [*(f"Truck × {count + 1}" for count in range(most)), "Road roller × 1"]


def test_a_slab():
    """Two wheels share 2 m of it. The vehicle clears the whole strip."""
    result = bridge("slab")
    [loading], at = result.spans.loadings, result.spans.stations.at
    assert loading.dead == pytest.approx((0.45 * 2.4 + 0.105 + 2 * RAIL / 5.5) * TF_M)
    assert [each.lanes[0].share for each in loading.traffic] == pytest.approx([0.5] * 3)
    cleared = 3 * 1.5 / 2 + 0.75 * (1.5 + 1.125) / 2
    wanted = loading.crowd / TF_M * 4.5 + 0.5 * 1.3 * 4.5 * 1.5 - 0.5 * cleared
    assert result.spans.forces[0].live[0][at == 3000, M] == pytest.approx(wanted * TFM, rel=1e-4)


def test_a_short_narrow_slab_is_checked_under_a_wheel_and_not_between_them():
    found = lanes(bridge("slab", spans=(1500.0,), width=2700.0).spans.loadings[0])
    assert found["Truck × 1"][0].share == pytest.approx(1 / (1 + 0.31) / 2)


def test_trams_keep_to_their_tracks_and_brake():
    result = bridge("portal", width=16000.0, tram=TRAM, tracks=2, spans=(12000.0,))
    [loading] = result.spans.loadings
    assert max(sum(len(lane.centres) for lane in each.lanes) for each in loading.traffic) == 4
    trams = [lane for each in loading.traffic for lane in each.lanes if lane.coupled]
    assert {round(at) for lane in trams for at in lane.centres} == {6650, 9350}
    # Two cars fit on the span, and two wheels share 2 m of slab.
    assert result.spans.braking(loading, Working()) == pytest.approx(2 * 14 * 0.5 / 10 / 12 * TF_M)
    assert "D+SH+L+I±B" in ranges(result)


def test_k_18():
    """Against a scan of its axles and its train, with no crowd beneath it."""
    result = bridge(width=3600.0, girders=2, tram=K18, spans=(20000.0,))
    at, loads = np.array(K18.axles).T
    x = np.arange(-40000, 20000, 100)[:, None] + at
    reach = np.clip(20 - (x[:, 0] + 32700) / 1000, 0, 20)
    train = 6 * np.where(reach < 10, reach**2 / 4, 50 - (20 - reach) ** 2 / 4)
    moments = np.maximum(5 - np.abs(x - 10000) / 2000, 0) @ loads / TF_M + train
    crowd = result.spans.loadings[0].crowd / TF_M - 0.5 * 2.25**2 / 3.6
    found = result.spans.forces[0].live[0][result.spans.stations.at == 10000, M] / TFM
    assert found == pytest.approx(0.5 * 1.25 * moments.max() + crowd * 50, rel=5e-3)


def test_simple_spans_in_a_row_are_each_on_their_own(example):
    row = bridge(spans=(9000.0,) * 3)
    for name, alone in ranges(example).items():
        assert_close(ranges(row)[name].most / [1, 1, 1e3], np.tile(alone.most / [1, 1, 1e3], (3, 1)), 1e-5)
    assert ratios(row) == pytest.approx(ratios(example), rel=1e-5)


def test_two_continuous_spans():
    result = bridge(spans=(9000.0,) * 2, continuous=True)
    forces, pier = result.spans.forces[0], result.spans.stations.along.shape[1]
    assert forces.dead[pier, M] == pytest.approx(-DEAD * 81 / 8 * TFM)

    def line(x):
        u = np.clip(np.minimum(x, 18 - x) / 9, 0, 1)
        return 9 * u * (1 - u**2) / 4

    rear = np.arange(0, 18, 0.01)
    cleared = line(rear[:, None] + np.arange(-0.745, 3.75, 0.01)).sum(axis=1) * 0.01
    truck = (1 + 20 / 78) * (4.5 * line(rear) + 1.5 * line(rear + 3))
    gain = (SHARE * np.maximum(truck, 4.8 * line(rear) + 3.2 * line(rear + 3)) - CLEARED * cleared).max()
    assert forces.live[1][pier, M] == pytest.approx(-(CROWD * 81 / 8 + gain) * TFM, rel=1e-3)
    assert ratios(result)["Bearing"] == pytest.approx(forces.reactions[0][1] / (400 * 300) / (45 * 0.0980665))


def test_a_short_end_span_lifts_off():
    [notice] = bridge(spans=(2000.0, 12000.0), continuous=True).notices
    assert "lift off" in notice.message.text()


def test_an_overhang_can_lift_an_inner_girder():
    assert ranges(bridge(width=7200.0), 1)["D+L+I"].least[:, M].min() < -5 * TFM


def test_art_35():
    dead, most, least = (
        np.array([[0, 0, 1e6 * value] for value in row]) for row in ([30, 10, 10], [60, 60, 0], [-10, -30, -30])
    )
    found = with_live_load("", dead, most, least)
    assert_close(found.most[:, M] / 1e6, [90, 80, 15])
    assert_close(found.least[:, M] / 1e6, [10, -30, -25])


def test_temperature_shrinkage_and_earthquake_on_a_hinged_portal():
    result = bridge("portal", hinged_feet=True)
    found, corner = ranges(result), int(np.flatnonzero(result.spans.stations.member == 2)[0])
    # By virtual work, in kgf and cm, for 15 °C.
    give = (2 * 400**3 / 3 / (100 * 45**3 / 12) + 400**2 * 600 / (100 * 40**3 / 12) + 600 / 4000) / 140_000
    heat = 15 * 1.2e-5 * 600 / give * 400 / 1e5 * TFM
    assert found["D+L+I±T"].most[corner, M] - found["D+L+I"].most[corner, M] == pytest.approx(heat)
    assert found["D+SH±EQ"].most[corner, M] - found["D±EQ"].most[corner, M] == pytest.approx(heat)
    swing = (found["D±EQ"].most - found["D±EQ"].least)[corner, M] / 2
    deck, leg = result.spans.loadings[0].dead / TF_M * 6, 0.45 * 2.4 * 4
    assert swing == pytest.approx(0.2 * (deck / 2 * 4 + leg * 2) * TFM)
    assert ratios(result)["Legs: Slenderness"] == pytest.approx(3800 * 12**0.5 / 450 / 50)
    assert ratios(result)["Earth pressure"] is None


def test_both_legs_have_the_top_of_their_section_outside():
    result = bridge("portal")
    moments = result.spans.forces[0].dead[:, M].reshape(3, -1)
    assert_close(moments[0], moments[1, ::-1])
    assert moments[0, -1] < 0


def test_the_edge_of_the_slab_cuts_the_outer_flange():
    assert bridge().spans.structure.outer_flange is None
    structure = bridge(width=4000.0).spans.structure
    assert [structure.sections_for(girder)["G1"].shape.B for girder in (0, 1)] == [1100, 1800]


GIRDERS = np.array([1000.0, 3000, 5000])
EDGES = np.array([0, *GIRDERS, 6000])


def test_stiff_stringers_share_as_the_supports_of_a_continuous_beam():
    found = sharing.on_springs(EDGES, GIRDERS, 1e9).ordinates(np.array([2000.0, 3000]))
    assert_close(found.T, [[13 / 32, 22 / 32, -3 / 32], [0, 1, 0]], 1e-6)


def test_soft_stringers_share_as_under_a_rigid_slab():
    at = np.array([0.0, 2000, 5500])
    wanted = 1 / 3 + np.outer(GIRDERS - 3000, at - 3000) / 8e6
    assert_close(sharing.on_springs(EDGES, GIRDERS, 1e-5).ordinates(at), wanted, 1e-4)


def test_stringers_between_those_limits():
    """For a load over the middle one, the others take R/2 each: R/(2κ) + 8R/48 = (1 − R)/κ."""
    assert sharing.on_springs(EDGES, GIRDERS, 6).ordinates(np.array([3000.0]))[1, 0] == pytest.approx(1 - 1 / 2.5)


@pytest.mark.parametrize("elastic", [False, True])
def test_the_girders_carry_the_whole_weight(elastic):
    outer, inner = bridge(elastic=elastic).spans.loadings
    assert 2 * outer.dead + inner.dead == pytest.approx((DECK * 5.5 + 3 * 0.7008 + 2 * RAIL) * TF_M)


@pytest.mark.parametrize(
    ("kind", "changes", "why"),
    [
        ("girder", {"girders": 5}, "wider than the bridge"),
        ("girder", {"spacing": 1500.0}, "flange is wider"),
        ("girder", {"deck": "G1"}, "a strip of slab a rectangle"),
        ("girder", {"section": "S1", "deck": None}, "Choose the section of the deck slab"),
        ("portal", {"leg": None}, "Choose the section of the legs"),
        ("slab", {"width": 1500.0}, "too narrow"),
        ("slab", {"width": 4000.0, "tram": TRAM, "tracks": 2}, "too narrow"),
    ],
)
def test_what_is_no_bridge_is_refused(kind, changes, why):
    with pytest.raises(ProjectError, match=why):
        calculate(project_with(kind, **changes))


def test_a_leg_wider_than_its_strip_is_refused():
    project = project_with("portal")
    with pytest.raises(ProjectError, match="wider than the strip"):
        calculate(edits.with_section(project, "W1", replace(project.sections["W1"], shape=Rectangle(2000.0, 450.0))))


def test_a_file_keeps_everything():
    truck = Vehicle(((0.0, 20.0), (2500.0, 50.0)), tyre=300.0, assumed=("tyre",))
    project = project_with(grade=1, truck=truck, tram=K18, cross_beams=3000.0, elastic=True, spans=(9000.0, 7000.0))
    assert files.parse(files.to_text(project)) == project


@pytest.mark.parametrize(
    ("changes", "why"),
    [
        ({"class": 4}, "class"),
        ({"spans": []}, "spans"),
        ({"deck": "X"}, 'no section "X"'),
        ({"tram": {"axles": []}}, "axles"),
    ],
)
def test_a_bad_file_is_refused(changes, why):
    data = json.loads(files.to_text(project_with()))
    data["bridges"]["B"] |= changes
    with pytest.raises(ProjectError, match=why):
        files.parse(json.dumps(data))


def test_its_sections_are_renamed_with_it_and_cannot_be_deleted():
    project = edits.rename(project_with(), Item("section", "S1"), "Deck")
    validate(project)
    assert project.bridges["B"].deck == "Deck"
    with pytest.raises(ProjectError, match="in use by B"):
        edits.delete(project, Item("section", "Deck"))
    assert edits.delete(edits.delete(project, Item("bridge", "B")), Item("section", "Deck")).sections.keys() == {"G1"}


@pytest.mark.parametrize("kind", ["girder", "slab", "portal"])
def test_a_new_bridge_passes(kind):
    results = calculate(project_with(kind))
    assert results.ok
    assert json.loads(json.dumps(results.to_dict(), allow_nan=False))["bridges"]["B"]["members"][0]["M_max"] > 0
    assert "Punching" in results_text(results)
