"""Moving, deleting, drawing, joining and copying the parts of a frame."""

from dataclasses import replace

import pytest

from rcstudio import analyse_frame
from rcstudio.project import drawing
from rcstudio.project import frame_edits as edit
from rcstudio.project.edits import with_frame
from rcstudio.project.model import DistributedLoad, Frame, PointLoad, Settlement
from rcstudio.project.validate import validate
from tests.core.build import assert_close, distributed, frame_data, frame_project, full_project, nodal, point

PROJECT = full_project()
PORTAL = PROJECT.frames["F"]  # A (0, 0), B (0, 4000), C (6000, 4000), D (6000, 0); hinged at D


def checked(frame):
    project = with_frame(PROJECT, "F", frame)
    validate(project)
    return project


def frame_of(*data):
    return frame_project(frame_data(*data)).frames["F"]


def lines(frame):
    checked(frame)
    return sorted(tuple(sorted(frame.line(name))) for name in frame.members)


def along(frame):
    """The stretches of x that the members cover."""
    return [(start[0], end[0]) for start, end in lines(frame)]


def line_loads(frame):
    """(x from, x to, w) of each distributed load."""
    loads = [load for load in frame.cases["L"].loads if isinstance(load, DistributedLoad)]
    return sorted((*sorted(x for x, _ in frame.line(load.member)), load.w[0]) for load in loads)


def shifted(frame, members, dx, dy=0):
    return drawing.copy_parts(frame, frame, (), members, lambda point: edit.offset(point, (dx, dy)))


def dragged(frame, nodes, by):
    return drawing.join(edit.shift_nodes(frame, nodes, by), nodes, frame)


# On the beam: before, at the ends of and within its partial load, and under its point load.
@pytest.mark.parametrize(
    "cuts",
    [
        *([(x, 4000)] for x in (0.1, 500, 1000, 2000, 3500, 5000, 5999.9)),
        [(0, 1234)],
        [(6000, 1500), (6000, 700), (6000, 3000)],
        [(4000, 4000), (1500, 4000), (2500, 4000), (5500, 4000)],
    ],
)
def test_splitting_a_member_changes_no_reaction_or_displacement(cuts):
    whole = edit.set_support(PORTAL, ["D"], "fixed")
    frame = whole
    for cut in cuts:
        frame, _ = drawing.ensure_node(frame, cut)
    assert (len(frame.nodes), len(frame.members)) == (4 + len(cuts), 3 + len(cuts))
    before, after = (analyse_frame(checked(each), "F").cases["L"] for each in (whole, frame))
    assert_close(after.reactions[:4], before.reactions)
    assert_close(after.displacements[:4], before.displacements)


def test_splitting_a_sloping_bar_leaves_its_hinges_at_the_outer_ends():
    loads = [distributed("AB", [2, 9], start=700, direction="right"), point("AB", 5, 5000.3)]
    whole = frame_of({"A": (0, 0), "B": (4, 3)}, {"A": "fixed", "B": "fixed"}, "ab", loads)
    frame, _ = drawing.ensure_node(drawing.ensure_node(whole, (800, 600))[0], (2000, 1500))
    assert [member.hinges for member in frame.members.values()] == [("from",), (), ("to",)]
    before, after = (analyse_frame(checked(each), "F").cases["L"] for each in (whole, frame))
    assert_close(after.reactions[:2], before.reactions)


def test_drawing_starts_from_nothing_and_reuses_nodes():
    frame = drawing.draw_member(Frame(), (0, 0), (0, 3000), "S")
    frame = drawing.draw_member(frame, (0.01, 3000), (5000, 3000), "S")
    assert frame.nodes == {"N1": (0, 0), "N2": (0, 3000), "N3": (5000, 3000)}
    assert {name: (each.start, each.end) for name, each in frame.members.items()} == {
        "c1": ("N1", "N2"),
        "b1": ("N2", "N3"),
    }


def test_a_member_that_ends_on_or_crosses_another_is_joined_to_it():
    frame = drawing.draw_member(PORTAL, (0, 2000), (8000, 2000), "T")
    assert set(frame.nodes.values()) - set(PORTAL.nodes.values()) == {(0, 2000), (6000, 2000), (8000, 2000)}
    assert len(lines(frame)) == 7
    assert sorted(frame.length(name) for name, each in frame.members.items() if each.section == "T") == [2000, 6000]


def test_drawing_over_a_member_adds_only_what_is_new():
    assert drawing.draw_member(PORTAL, (6000, 4000), (0, 4000), "T") == PORTAL
    beam = frame_of({"A": (0, 0), "B": (6, 0)}, {}, "AB", [distributed("AB", 10)])
    frame = drawing.draw_member(beam, (9000, 0), (2000, 0), "T")
    assert along(frame) == [(0, 2000), (2000, 6000), (6000, 9000)]
    assert line_loads(frame) == [(0, 2000, 10), (2000, 6000, 10)]


def test_loads_keep_their_share_of_a_stretched_member():
    frame = edit.set_length(PORTAL, "BC", 3000)
    assert frame.nodes["C"] == (3000, 4000)
    loads = frame.cases["L"].loads
    assert loads[:2] == (DistributedLoad("BC", (20, 20)), DistributedLoad("BC", (4, 16), 500, 2500))
    assert loads[3:5] == (PointLoad("BC", 35, 1000), PointLoad("DC", 12, 1875, "right"))


def test_deleting_takes_away_what_depended_on_the_part():
    frame = edit.delete_parts(PORTAL, ["C"], ())
    checked(frame)
    assert (list(frame.nodes), list(frame.members), list(frame.supports)) == (["A", "B"], ["AB"], ["A"])
    assert frame.cases["L"].loads == (PORTAL.cases["L"].loads[2], PORTAL.cases["L"].loads[5])
    assert edit.delete_parts(PORTAL, (), ["BC"]).nodes == PORTAL.nodes


@pytest.mark.parametrize(
    ("support", "left"), [("fixed", [Settlement("D", 1, -2)]), ("roller", [Settlement("D", 0, -2)]), (None, [])]
)
def test_a_settlement_goes_with_its_restraint(support, left):
    frame = edit.set_support(PORTAL, ["D"], support)
    assert frame.supports.get("D") == support
    assert [load for load in frame.cases["L"].loads if isinstance(load, Settlement)] == left


def test_hinges_are_set_on_many_members_at_once():
    frame = edit.change_members(PORTAL, ["BC", "DC"], lambda member: edit.with_hinge(member, "to", True))
    assert [member.hinges for member in frame.members.values()] == [(), ("to",), ("from", "to")]
    assert edit.with_hinge(frame.members["DC"], "from", False).hinges == ("to",)


def test_a_node_dropped_on_another_becomes_it_and_brings_its_loads():
    nodes = {"A": (0, 0), "B": (3, 0), "C": (4, 0), "D": (6, 0)}
    frame = dragged(frame_of(nodes, {"A": "fixed"}, "AB CD", [nodal("C", Fy=-1), nodal("D", Fy=-1)]), ["C"], (-1000, 0))
    assert list(frame.nodes) == ["A", "B", "D"]
    assert_close(analyse_frame(checked(frame), "F").cases["L"].reactions[0], [0, 2, 9])


def test_a_member_dragged_to_no_length_goes():
    frame = dragged(PORTAL, ["C"], (-6000, 0))
    assert lines(frame) == [((0, 0), (0, 4000)), ((0, 4000), (6000, 0))]


def test_a_node_dropped_on_a_member_splits_it():
    frame = dragged(frame_of({"A": (0, 0), "B": (6, 0), "C": (2, 1), "D": (2, 4)}, {}, "AB CD"), ["C"], (0, -1000))
    assert lines(frame) == [((0, 0), (2000, 0)), ((2000, 0), (2000, 4000)), ((2000, 0), (6000, 0))]


def test_where_two_supports_meet_the_one_that_stayed_wins():
    frame = dragged(edit.set_support(PORTAL, ["A"], "roller"), ["D"], (-6000, 0))
    checked(frame)
    assert frame.supports == {"A": "roller"}
    assert frame.cases["L"].loads[-1] == Settlement("A", 0, -2)


@pytest.mark.parametrize("members", ["AB CD", "CD AB", "BA DC", "AB DC", "BA CD"])
@pytest.mark.parametrize("start", [-2, 0, 1, 4])
def test_a_member_dragged_over_another_gives_way_to_it(members, start):
    stays, moves = sorted(members.split(), key=lambda name: "A" not in name)
    nodes = {"A": (0, 0), "B": (6, 0), "C": (start, 1), "D": (start + 4, 1)}
    frame = dragged(
        frame_of(nodes, {}, members, [distributed(stays, 10), distributed(moves, 7)]), ["C", "D"], (0, -1000)
    )
    assert line_loads(frame) == [(low, high, 10 if 0 <= low < 6000 else 7) for low, high in along(frame)]


def test_a_copy_carries_its_supports_hinges_and_loads():
    frame, copies = shifted(PORTAL, list(PORTAL.members), 10000, 500)
    assert len(copies) == 3
    for case in analyse_frame(checked(replace(frame, seismic=None, pushover=None)), "F").cases.values():
        assert_close(case.reactions[4:], case.reactions[:4])
        assert_close(case.end_forces[3:], case.end_forces[:3])


def test_pasting_into_another_frame_brings_the_cases():
    frame, _ = drawing.copy_parts(Frame(), PORTAL, (), list(PORTAL.members), lambda point: point)
    pasted, source = (analyse_frame(checked(each), "F").cases for each in (frame, PORTAL))
    assert_close(pasted["L"].reactions, source["L"].reactions)


def test_a_copy_onto_itself_changes_nothing():
    assert shifted(PORTAL, list(PORTAL.members), 0) == (PORTAL, ())


@pytest.mark.parametrize("member", ["AB", "BA"])
@pytest.mark.parametrize("start", [-2, 0, 1, 4])
def test_a_copy_that_overlaps_a_member_gives_way_to_it(member, start):
    beam = frame_of({"A": (0, 0), "B": (6, 0)}, {}, member, [distributed(member, 10)])
    source = frame_of({"A": (start, 0), "B": (start + 4, 0)}, {}, "AB", [distributed("AB", 7)])
    frame, copies = drawing.copy_parts(beam, source, (), ["AB"], lambda point: point)
    assert line_loads(frame) == [(low, high, 10 if 0 <= low < 6000 else 7) for low, high in along(frame)]
    assert [frame.length(name) for name in copies] == ([2000] if start in (-2, 4) else [])


def test_a_bare_node_can_be_copied():
    frame, copies = drawing.copy_parts(PORTAL, PORTAL, ["A"], (), lambda _: (3000, 4000))
    assert (len(lines(frame)), copies) == (4, ())
    assert frame.nodes["N1"] == (3000, 4000)
    assert frame.supports["N1"] == "fixed"
