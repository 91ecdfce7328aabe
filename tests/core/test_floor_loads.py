"""Dead and live loads from the floors, against tributary areas worked by hand. In kN and m."""

import numpy as np
import pytest
from pytest import approx

from rcstudio.rules.law.live_loads import USES
from rcstudio.rules.y1931.loads import MATERIALS
from tests.core import buildings as b
from tests.core.buildings import building, ends, reaction, result_of, total

# No slab and no crossing beams, so that each weight can be added alone.
BARE = {"slab": 0, "cross_size": [0, 0], "secondary_size": [0, 0], "live": [9, 1, 9]}
COLUMN, BEAM = 8.64, 6.72


def simple_span(span, **floor):
    """A beam hinged to two columns 4 m high."""
    frame = building([span], [4], floors=[BARE | floor])
    frame["members"]["A1-B1"]["hinges"] = ["from", "to"]
    return result_of(frame)


def mid_moment(result, case):
    return result.action_at(case, "A1-B1", 0.5).M


def added_by(frame, **floor):
    """What these keys add to the dead load: a function of a function of the result."""
    more, less = (result_of(frame | {"floors": [BARE | each]}) for each in (floor, {"bays": floor["bays"]}))
    return lambda read: read(more) - read(less)


@pytest.mark.parametrize(
    ("bays", "shear", "moment"),
    [
        ((6, 6), 9, 18),  # two triangles, 3 m high: ql/4 and ql²/12
        ((8, 10), 9, 18),
        ((4, 4), 8, 4 * (3 * 36 - 4 * 4) / 24),  # two trapezoids, 2 m high
        ((8, 2), 4.5 + 2.5, 9 + (3 * 36 - 4) / 24),
        ((4, 0), 4, 2 * (3 * 36 - 4 * 4) / 24),
        ((0, 4), 4, 2 * (3 * 36 - 4 * 4) / 24),
    ],
)
def test_a_beam_takes_triangles_and_trapezoids_and_the_columns_the_rest(bays, shear, moment):
    result = simple_span(6, bays=[1000 * bay for bay in bays])
    assert ends(result, "P", "A1-B1")[1] == approx([shear, -shear])
    assert mid_moment(result, "P") == approx(moment)
    assert reaction(result, "P", "A0")[1] == approx(3 * sum(bays) / 2)


def test_a_secondary_beam_brings_a_point_load():
    # Each 4 m panel sends the beam two triangles of 4 m², and the secondary beam 8 m².
    result = simple_span(8, secondary=1)
    assert ends(result, "P", "A1-B1")[1, 0] == approx(8 + 16 / 2)
    assert mid_moment(result, "P") == approx(16 * 4 - 8 * 2)
    assert reaction(result, "P", "A0")[1] == approx(24)


def test_two_secondary_beams():
    # 3 m panels: 4.5 m² on the beam, and 13.5 m² at each third point.
    result = simple_span(9, secondary=2)
    assert mid_moment(result, "P") == approx(20.25 * 4.5 - 4.5 * 3 - 13.5 * 1.5 - 2.25 * 0.5)


def test_the_slab_is_counted_once():
    result = simple_span(8, slab=150, secondary=1, secondary_size=[300, 550], cross_size=[350, 650])
    slab, beam, secondary = 24 * 0.15, 24 * 0.4 * 0.55, 24 * 0.3 * 0.4 * 6
    assert mid_moment(result, "G") == approx(slab * 48 + beam * 8**2 / 8 + secondary * 8 / 4)
    # The whole volume, with the slab out to the far faces of the cross beams.
    volume = 8.35 * 6 * 0.15 + 0.4 * 0.55 * 8 + 0.3 * 0.4 * 6 + 2 * 0.35 * 0.5 * 6 + 2 * 0.36 * 4
    assert total(result, "G") == approx(24 * volume)


def test_an_edge_beam_is_half_covered_and_carries_the_parapet():
    result = simple_span(6, slab=150, bays=[6000, 0], parapet=3)
    line = 24 * (0.4 * 0.7 - 0.2 * 0.15) + 3
    assert mid_moment(result, "G") == approx(3.6 * 9 + line * 36 / 8)
    assert total(result, "G") == approx(3.6 * 18 + line * 6 + 2 * 3 * 3 + 8 * COLUMN)


def test_an_inner_frame_has_parapets_only_at_its_ends():
    added = added_by(building([6, 5], [4]), bays=[6000, 4000], parapet=3)
    assert added(lambda result: total(result, "G")) == approx(2 * 3 * 5)


def test_a_cross_beam_between_spans_is_counted_once():
    result = result_of(building([6, 5], [4], floors=[BARE | {"slab": 100, "cross_size": [300, 600]}]))
    volume = 11.3 * 6 * 0.1 + 3 * 0.3 * 0.5 * 6 + 11 * 0.4 * 0.6 + 12 * 0.36
    assert total(result, "G") == approx(24 * volume)


@pytest.mark.parametrize(("turned", "outside"), [(False, 0.4 * 0.55), (True, 0.4 * 0.4 + 1.2 * 0.15)])
def test_a_tee_weighs_what_lies_outside_the_slab(turned, outside):
    frame = building([6], [4], floors=[BARE | {"slab": 150}])
    if turned:
        b.reverse(frame, "A1-B1")
    tee = {"shape": {"type": "tee", "b": 400, "D": 700, "B": 1200, "t": 150}, "Ec": 25000}
    assert total(result_of(frame, G=tee), "G") == approx(3.6 * 36 + 24 * outside * 6 + 8 * COLUMN)


def test_finishes():
    finishes = [{"material": "cement mortar", "thickness": 30}, {"load": 0.15}]
    added = added_by(building([6], [4]), bays=[6000, 6000], finishes=finishes)
    assert added(lambda result: total(result, "G")) == approx(36 * (63 * 9.80665e-3 + 0.15))


def test_a_wall_stands_on_the_beam_beneath_it():
    frame = building([6], [4, 3.5])
    added = added_by(frame, bays=[6000, 6000], wall=2)
    assert added(lambda result: ends(result, "G", "A1-B1")[1, 0]) == approx(2 * 2.8 * 3)
    assert added(lambda result: ends(result, "G", "A2-B2")[1, 0]) == approx(0, abs=1e-9)
    assert added(lambda result: total(result, "G")) == approx(2 * 2.8 * 6)
    b.add_member(frame, "A0-B0")
    added = added_by(frame, bays=[6000, 6000], wall=2)
    assert added(lambda result: ends(result, "G", "A0-B0")[2, 0]) == approx(-2 * 3.3 * 36 / 12)


def test_a_wall_with_no_beam_beneath_hangs_from_its_own():
    frame = building([6], [4, 3.5])
    b.add_node(frame, "T", 8, 7.5)
    b.add_member(frame, "B2-T")
    added = added_by(frame, bays=[6000, 6000], wall=2)
    assert added(lambda result: ends(result, "G", "B2-T")[2, 0]) == approx(-2 * 2.8 * 2**2 / 2)


def test_end_walls_stand_on_the_feet_of_the_outer_columns():
    added = added_by(building([6], [4, 3]), bays=[6000, 4000], end_wall=2)
    assert added(lambda result: ends(result, "G", "A1-A2")[0, 0]) == approx(0, abs=1e-9)
    assert added(lambda result: ends(result, "G", "A0-A1")[0, 0]) == approx(2 * 3 * 5)
    assert added(lambda result: total(result, "G")) == approx(2 * 2 * 7 * 5)


def test_a_cantilever():
    frame = building([6], [4], floors=[BARE])
    b.add_node(frame, "T", -2, 4)
    b.add_member(frame, "T-A1")
    # 2 m² of triangles at mid-length, and 5 m² through the beam at the tip.
    assert ends(result_of(frame), "P", "T-A1")[2, 1] == approx(-(2 * 1 + 5 * 2))


def test_a_setback_and_the_descriptions_of_its_floors():
    frame = building([6, 4], [4, 3, 3], floors=[BARE | {"live": [0, 2, 0]}, BARE])
    b.remove_node(frame, "C3")
    assert total(result_of(frame), "P") == approx(2 * 60 + 2 * 60 + 36)


def test_a_post_on_the_roof_leaves_the_roof_its_description():
    frame = building([6], [4, 3], floors=[BARE | {"live": [0, 2, 0]}, BARE])
    b.add_node(frame, "T", 0, 8)
    b.add_member(frame, "A2-T", "C")
    assert total(result_of(frame), "P") == approx(2 * 36 + 36)


def test_a_foundation_beam_carries_only_itself():
    frame = building([6], [4], floors=[BARE | {"slab": 150}])
    b.add_member(frame, "A0-B0")
    result = result_of(frame)
    assert ends(result, "G", "A0-B0")[1, 0] == approx(BEAM * 3)
    assert ends(result, "P", "A0-B0") == approx(0)
    assert not result.notices


@pytest.mark.parametrize("rise", [1, 5])
def test_rafters_are_said_to_take_no_floor_load(rise):
    result = result_of(b.pitch(building([6], [4, 3], floors=[BARE]), "A2-B2", rise))
    assert "no floor load reaches them: A2-R, R-B2" in b.notices(result)
    assert total(result, "P") == approx(36)


@pytest.mark.parametrize("share", [0.2, 1 / 3, 0.5, 0.9])
def test_splitting_and_reversing_change_nothing(share):
    floors = [{"secondary": 2, "bays": [2000, 7000], "wall": 2, "end_wall": 1, "parapet": 3}]
    whole, cut = (building([7, 5], [4, 3], floors=floors) for _ in range(2))
    b.split(cut, "A1-B1", "M", share)
    b.split(cut, "B1-B2", "N", share)
    for name in ("A1-M", "B2-C2", "A0-A1"):
        b.reverse(cut, name)
    whole, cut = result_of(whole), result_of(cut)
    for case in "GP":
        assert cut.cases[case].reactions[:3] == approx(whole.cases[case].reactions[:3])


@pytest.mark.parametrize("seed", range(30))
def test_the_tally_equals_the_reactions(seed):
    random = np.random.default_rng(seed)
    frame = b.random_building(random) | {"floors": [b.random_floor(random) for _ in range(2)]}
    result, nodes = result_of(frame), np.array(list(frame["nodes"].values())) / 1000
    *_, dead, live = b.study(result, "floors").table.rows[-1]
    assert (total(result, "G"), total(result, "P")) == approx((dead / 1000, live / 1000))
    heights, wanted = sorted(y / 1000 for name, (_, y) in frame["nodes"].items() if name[0] == "A"), 0
    for y in heights[1:]:
        floor = frame["floors"][y == heights[-1]]
        wanted += np.ptp(nodes[np.isclose(nodes[:, 1], y), 0]) * sum(floor["bays"]) / 2000 * floor["live"][1]
    assert total(result, "P") == approx(wanted)


def test_live_loads_are_those_of_article_85():
    assert {name: use.loads for name, use in USES.items()} == {
        "dwelling": (1.8, 1.3, 0.6),
        "office": (2.9, 1.8, 0.8),
        "classroom": (2.3, 2.1, 1.1),
        "shop": (2.9, 2.4, 1.3),
        "seats": (2.9, 2.6, 1.6),
        "assembly": (3.5, 3.2, 2.1),
        "garage": (5.4, 3.9, 2.0),
        "corridor": (3.5, 3.2, 2.1),
        "roof": (1.8, 1.3, 0.6),
        "school roof": (2.9, 2.4, 1.3),
    }
    assert total(result_of(building([6], [4], floors=[{"use": "classroom"}])), "P") == approx(2.1 * 36)


def test_unit_weights_are_those_of_table_101():
    by_weight = {
        600: ["cypress"],
        700: ["pine"],
        800: ["timber"],
        1000: ["water"],
        1200: ["asphalt"],
        1400: ["slag"],
        1600: ["dry soil"],
        1700: ["dry gravel", "lime mortar"],
        1800: ["brickwork"],
        1900: ["clinker"],
        2000: ["wet gravel", "tuff"],
        2100: ["wet soil", "cement mortar"],
        2200: ["concrete"],
        2400: ["reinforced concrete"],
        2700: ["marble", "sandstone"],
        2800: ["granite"],
        7850: ["steel"],
    }
    wanted = {name: weight for weight, names in by_weight.items() for name in names}
    assert {name: weight * 1e9 / 9.80665 for name, (_, weight) in MATERIALS.items()} == approx(wanted)
