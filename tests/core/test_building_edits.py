"""A building's description through files and edits."""

import json
from dataclasses import replace

import pytest

from rcstudio import ProjectError
from rcstudio.project import building_edits, drawing, edits, frame_edits, grid
from rcstudio.project.building import Spring
from rcstudio.project.files import parse, to_text
from rcstudio.project.levels import Levels
from rcstudio.project.validate import validate
from tests.core import buildings as b
from tests.core.build import nodal
from tests.core.buildings import building, project_with

FLOOR = {
    "slab": 180,
    "finishes": [{"material": "marble", "thickness": 20}, {"load": 0, "name": "天井"}],
    "use": "garage",
    "live": [3, 2, 1],
    "bays": [5000, 0],
    "secondary": 2,
    "secondary_size": [250, 500],
    "cross_size": [400, 750],
    "wall": 1.5,
    "end_wall": 2.5,
    "parapet": 3.5,
}
KEYS = {
    "floors": [FLOOR, {}],
    "springs": {"A0": {"kx": 1, "ky": 2, "kr": 3}, "B2": {"kx": 4}},
    "seismic": {"Z": 0.8, "soil": 1, "C0": 0.25, "weights": [10, 20], "K": 0.15},
    "wind": {"speed": 33, "width": 4000, "factor": 0.6, "above": 900},
    "snow": {"depth": 450, "unit_weight": 3, "width": 3500},
    "temperature": True,
    "shrinkage": True,
    "cases": {"X": {"kind": "settlement", "loads": [nodal("A1", Fx=1)]}},
    "combinations": {
        "K": {"factors": dict.fromkeys(["X", "G", "P", "EQ", "W", "S", "T", "SH"], -1.5), "term": "short"}
    },
    "automatic_combinations": False,
    "modelling": {key: key not in ("axial", "springs") for key in b.FLAGS},
}
PROJECT = project_with(building([6], [4, 3], **KEYS))
FRAME = PROJECT.frames["F"]


def checked(frame):
    validate(edits.with_frame(PROJECT, "F", frame))
    return frame


def sizes(project):
    shapes = {name: project.sections[each.section].shape for name, each in project.frames["F"].members.items()}
    return {name: (shape.b, shape.D) for name, shape in shapes.items()}


def test_every_key_is_written_as_it_was_read():
    written = json.loads(to_text(PROJECT))["frames"]["F"]
    assert {key: written[key] for key in KEYS} == KEYS
    assert parse(to_text(PROJECT)) == PROJECT


def test_a_generator_with_only_defaults_stays_on():
    frame = parse(to_text(project_with(building([6], [4], floors=[{}], seismic={}, wind={}, snow={})))).frames["F"]
    assert all([frame.floors, frame.seismic, frame.wind, frame.snow])


def test_quantities_take_units():
    keys = {"floors": [{"wall": "100 kgf/m2", "bays": ["6 m", 0]}], "snow": {"unit_weight": "500 kgf/m3"}}
    frame = project_with(building([6], [4], **keys)).frames["F"]
    assert (frame.floors[0].wall, frame.floors[0].bays[0], frame.snow.unit_weight) == pytest.approx(
        (0.980665, 6000, 4.903325)
    )


@pytest.mark.parametrize(
    ("keys", "why"),
    [
        ({"floors": [{"slab": -1}]}, "slab: .*too small"),
        ({"floors": [{"use": "attic"}]}, "use: Expected one of"),
        ({"floors": [{"live": [1, 2]}]}, "a list of 3"),
        ({"floors": [{"bays": None}]}, "bays: Expected a list"),
        ({"floors": [{"wall": None}]}, "wall: Expected"),
        ({"floors": [{"secondary": 1.5}]}, "whole number"),
        ({"floors": [{"parapit": 1}]}, 'Did you mean "parapet"'),
        ({"floors": [{"finishes": [{"material": "pine"}]}]}, "A finish needs"),
        ({"floors": [{"finishes": [{"material": "pine", "thickness": 9, "load": 1}]}]}, "A finish needs"),
        ({"floors": [{"finishes": [{}]}]}, "A finish needs"),
        ({"seismic": {"soil": 4}}, "soil: Expected one of"),
        ({"seismic": {"weights": [0]}}, "too small"),
        ({"seismic": {"K": 0}}, "too small"),
        ({"wind": {"speed": "40 kN"}}, "speed"),
        ({"snow": {"depth": 0}}, "too small"),
        ({"temperature": 15}, "true or false"),
        ({"modelling": {"axial": "off"}}, "true or false"),
        ({"springs": {"Z": {"kx": 1}}}, 'no node "Z"'),
        ({"springs": {"A0": {"kr": -1}}}, "too small"),
        ({"combinations": {"K": {"factors": {"G": 1}}}}, 'no load case "G"'),
        ({"combinations": {"*": {}}}, "already in use"),
        ({"floors": [{}], "combinations": {"L: G+P": {}}}, "already in use"),
        ({"floors": [{}], "combinations": {"G": {}}}, "already in use"),
        ({"wind": {}, "cases": {"W": {}}}, "name of a generated case"),
    ],
)
def test_bad_values_are_refused(keys, why):
    with pytest.raises(ProjectError, match=why):
        project_with(building([6], [4], **keys))


def test_springs_follow_their_nodes():
    assert checked(frame_edits.rename_node(FRAME, "A0", "Z")).springs["Z"] == Spring(1, 2, 3)
    assert list(checked(frame_edits.delete_parts(FRAME, ["B2"], ())).springs) == ["A0"]
    assert list(checked(frame_edits.delete_parts(FRAME, (), ["A0-A1"])).springs) == ["B2"]
    assert checked(drawing.ensure_node(FRAME, (0, 2000))[0]).springs == FRAME.springs
    joined = drawing.join(frame_edits.move_nodes(FRAME, {"B2": (0, 7000)}), ["B2"], FRAME)
    assert checked(joined).springs == {"A0": Spring(1, 2, 3), "A2": Spring(4)}
    assert list(frame_edits.set_spring(FRAME, ["B2"], "kx", 0).springs) == ["A0"]


def test_a_copy_takes_its_springs():
    frame, _ = drawing.copy_parts(FRAME, FRAME, (), ["A0-A1"], lambda point: (point[0] - 5000, point[1]))
    assert checked(frame).springs[drawing.node_at(frame, (-5000, 0))] == Spring(1, 2, 3)
    wider = grid.with_spacings(FRAME, grid.ACROSS, [6000, 6000])
    assert checked(wider).springs[drawing.node_at(wider, (12000, 7000))] == Spring(4)
    assert checked(grid.with_spacings(FRAME, grid.UP, [4000, 3000, 3000])).springs == FRAME.springs


def test_combinations_follow_their_cases():
    assert checked(edits.rename_case(FRAME, "X", "Y")).combinations["K"].factors["Y"] == -1.5
    assert "X" not in checked(edits.delete_case(FRAME, "X")).combinations["K"].factors
    with pytest.raises(ProjectError, match="generated case"):
        checked(edits.rename_case(FRAME, "X", "G"))


@pytest.mark.parametrize(
    ("key", "off", "gone"),
    [
        ("floors", (), {"G", "P"}),
        ("seismic", None, {"EQ"}),
        ("wind", None, {"W"}),
        ("snow", None, {"S"}),
        ("temperature", False, {"T"}),
        ("shrinkage", False, {"SH"}),
    ],
)
def test_a_generator_that_is_switched_off_leaves_the_combinations(key, off, gone):
    frame = checked(edits.pruned(replace(FRAME, **{key: off})))
    assert FRAME.combinations["K"].factors.keys() - frame.combinations["K"].factors.keys() == gone


@pytest.mark.parametrize("loads", [[], [nodal("A1", Fy=-1)]])
def test_self_weight_is_counted_once_with_floors_and_after_them(loads):
    cases = {"DL": {"kind": "dead", "self_weight": True, "loads": loads}}
    frame = project_with(building([6], [4], cases=cases)).frames["F"]
    described = checked(building_edits.with_floors(frame, True))
    assert not any(case.self_weight for case in described.cases.values())
    assert building_edits.with_floors(described, False) == frame


def test_changing_one_floor_leaves_the_others():
    frame = project_with(building([6], [4] * 4, floors=[{"use": "shop"}, {"use": "roof"}])).frames["F"]
    frame = building_edits.change_floors(frame, [2], lambda floor: replace(floor, use="garage"))
    assert [floor.use for floor in Levels(frame).floors] == ["shop", "garage", "shop", "roof"]


def test_first_sizes():
    project = building_edits.with_first_sizes(project_with(building([7.2, 5], [4, 3, 3])), "F")
    validate(project)
    found = sizes(project)
    assert [found[name] for name in ("B3-C3", "A2-A3", "A1-A2", "C0-C1")] == [
        (400, 750),
        (600, 600),
        (650, 650),
        (700, 700),
    ]
    assert not {"G", "C"} & project.sections.keys()


def test_first_sizes_leave_a_brace_its_section():
    frame = building([7.2], [4])
    b.add_member(frame, "A0-B1", "RG")
    project = building_edits.with_first_sizes(project_with(frame, RG=b.SECTIONS["C"]), "F")
    assert (sizes(project)["A0-B1"], sizes(project)["A1-B1"]) == ((600, 600), (400, 750))


@pytest.mark.parametrize(("width", "D"), [(600, 600), (1200, 500), (400, 800)])
def test_foundation_beams_are_twice_as_stiff_as_the_middle_column(width, D):
    column = {"shape": {"type": "rectangle", "b": width, "D": D}, "Ec": 25000}
    project = building_edits.with_foundation_beams(project_with(building([6, 5], [4]), C=column), "F")
    validate(project)
    frame, shape = project.frames["F"], project.sections["FG"].shape
    assert [each.section for each in frame.members.values()].count("FG") == 2
    assert set(frame.supports.values()) == {"pin"}
    assert shape.b * (shape.D - 50) ** 3 / 6 < 2 * width * D**3 / 4 <= shape.b * shape.D**3 / 6
    with pytest.raises(ProjectError, match="no beams between them yet"):
        building_edits.with_foundation_beams(project, "F")


def test_sizes_need_level_beams():
    with pytest.raises(ProjectError, match="level beams on columns"):
        building_edits.with_first_sizes(project_with(b.pitch(building([6], [4]), "A1-B1", 1)), "F")
