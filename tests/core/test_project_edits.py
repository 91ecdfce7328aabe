"""Renaming, copying and deleting keep references whole, and only what an edit touched is worked out again."""

import math
from dataclasses import replace

import pytest

from rcstudio import ProjectError
from rcstudio.calc.results import Results
from rcstudio.project import edits, frame_edits, section_edits
from rcstudio.project.item import Item, first_item
from rcstudio.project.model import Action, Case, NodalLoad, PointLoad, Project, Pushover, Rectangle
from rcstudio.project.names import free_name
from rcstudio.project.validate import validate
from tests.core.build import full_project

PROJECT = full_project()
FRAME, GIRDER = PROJECT.frames["F"], PROJECT.sections["大梁"]


def with_frame(frame):
    return edits.with_frame(PROJECT, "F", frame)


def with_girder(section):
    return edits.with_section(PROJECT, "大梁", section)


def forces(project):
    validate(project)
    (frame,) = Results(project).frames.values()
    return [(case.reactions.tolist(), case.end_forces.tolist()) for case in frame.cases.values()]


RENAMES = {
    "section": lambda new: edits.rename(PROJECT, Item("section", "大梁"), new),
    "frame": lambda new: edits.rename(PROJECT, Item("frame", "F"), new),
    "case": lambda new: with_frame(edits.rename_case(FRAME, "L", new)),
    "loaded node": lambda new: with_frame(frame_edits.rename_node(FRAME, "B", new)),
    "settling support": lambda new: with_frame(frame_edits.rename_node(FRAME, "D", new)),
    "member": lambda new: with_frame(frame_edits.rename_member(FRAME, "BC", new)),
}


@pytest.mark.parametrize("what", RENAMES)
def test_a_rename_changes_no_force(what):
    assert RENAMES[what]("新") != PROJECT
    assert forces(RENAMES[what]("新")) == forces(PROJECT)


@pytest.mark.parametrize(
    ("what", "own", "taken"),
    [("section", "大梁", "S"), ("case", "L", "W"), ("settling support", "D", "A"), ("member", "BC", "AB")],
)
def test_a_new_name_must_be_free(what, own, taken):
    assert RENAMES[what](own) == PROJECT
    with pytest.raises(ProjectError, match="already in use"):
        RENAMES[what](taken)
    with pytest.raises(ProjectError, match="empty"):
        RENAMES[what](" ")


def test_a_pushover_follows_its_cases():
    assert edits.rename_case(FRAME, "W", "X").pushover == Pushover("L", "X")
    assert edits.delete_case(FRAME, "W").pushover is None
    assert edits.delete_case(edits.with_case(FRAME, "X", Case()), "X") == FRAME


def test_a_section_in_use_is_deleted_only_once_another_stands_in():
    with pytest.raises(ProjectError, match="in use by F: AB, F: DC"):
        edits.delete(PROJECT, Item("section", "S"))
    project, copy = edits.duplicate(PROJECT, Item("section", "S"))
    project = edits.delete(edits.substitute_section(project, "S", copy), Item("section", "S"))
    assert "S" not in project.sections
    assert forces(project) == forces(PROJECT)


@pytest.mark.parametrize(
    ("wanted", "taken", "free"),
    [("G1", [], "G1"), ("G1", ["G1", "G2"], "G3"), ("DL", ["DL"], "DL2"), ("1", ["1"], "2")],
)
def test_free_names(wanted, taken, free):
    assert free_name(wanted, taken) == free


def test_loads_are_added_changed_and_deleted():
    frame = edits.add_loads(FRAME, "X", [NodalLoad("B", Fx) for Fx in (1, 2, 3)])
    frame = edits.change_loads(frame, "X", (0, 2), lambda load: replace(load, Fy=5) if load.Fx > 1 else None)
    assert frame.cases == {**FRAME.cases, "X": Case("dead", loads=(NodalLoad("B", 2), NodalLoad("B", 3, 5)))}


def test_a_selection_drops_what_no_longer_exists():
    chosen = Item("frame", "F", case="W", nodes=("A", "Z"), members=("Z", "BC"), loads=(0, 1))
    assert chosen.found_in(PROJECT) == Item("frame", "F", case="W", nodes=("A",), members=("BC",), loads=(0,))
    assert (
        Item("frame", "F", case="Z", loads=(0,)).found_in(PROJECT)
        == first_item(PROJECT)
        == Item("frame", "F", case="L")
    )
    assert Item("section", "大梁", "Z", 2).found_in(PROJECT) == Item("section", "大梁", "長期")
    assert chosen.found_in(Project()) == first_item(Project()) == Item()


@pytest.mark.parametrize(
    ("project", "place"),
    [
        (with_girder(section_edits.with_shape(GIRDER, Rectangle(400, 2e5))), "shape > D"),
        (with_girder(section_edits.with_shape(GIRDER, Rectangle(400, 0))), "shape > D"),
        (with_girder(section_edits.with_action(GIRDER, "A", Action(M=2e9))), "actions > A > M"),
        (with_girder(section_edits.with_action(GIRDER, "A", Action(N=math.nan))), "actions > A > N"),
        (with_girder(section_edits.with_action(GIRDER, "", Action())), "actions"),
        (with_frame(edits.add_loads(FRAME, "", [NodalLoad("B", 1)])), "cases"),
        (with_frame(edits.add_loads(FRAME, "W", [PointLoad("BC", 1, -1e-9)])), "W > loads > #2 > at"),
        (with_frame(frame_edits.move_nodes(FRAME, {"A": (math.nan, 0)})), "nodes > A > #1"),
        (with_frame(frame_edits.shift_nodes(FRAME, ["A"], (0, -2e8))), "nodes > A > #2"),
        (with_frame(frame_edits.change_members(FRAME, ["AB"], lambda m: replace(m, yield_moment=0))), "yield_moment"),
        (edits.with_frame(PROJECT, " ", FRAME), "frames"),
        (replace(PROJECT, title="\ud83d"), "title"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_an_edit_that_would_not_load_is_refused(project, place):
    with pytest.raises(ProjectError, match=f"{place}: "):
        validate(project, PROJECT)


def test_an_untouched_frame_is_checked_again_when_its_section_goes():
    with pytest.raises(ProjectError, match='no section "S"'):
        validate(replace(PROJECT, sections={"大梁": GIRDER}), PROJECT)


@pytest.mark.parametrize(
    ("project", "frame_kept"),
    [
        (with_girder(section_edits.with_action(GIRDER, "E", Action(M=-400))), True),
        (with_girder(section_edits.with_layer(GIRDER, 0, None)), True),
        (with_girder(replace(GIRDER, stirrups=None, role="column")), True),
        (with_girder(replace(GIRDER, Fc=36)), False),
        (with_girder(replace(GIRDER, Fc=None)), False),
        (with_girder(section_edits.with_shape(GIRDER, Rectangle(400, 900))), False),
        (replace(PROJECT, basis="1931"), False),
        (with_frame(frame_edits.set_support(FRAME, ["A"], None)), False),
        (RENAMES["section"]("新"), False),
    ],
)
def test_kept_results_equal_fresh_ones_there_and_back(project, frame_kept):
    earlier = Results(PROJECT)
    before = earlier.to_dict()
    later = Results(project, earlier)
    assert later.to_dict() == Results(project).to_dict() != before
    assert (later.frames["F"] is earlier.frames["F"]) == frame_kept
    assert (later.sections["pile"] is earlier.sections["pile"]) == (project.basis == "aij")
    assert Results(PROJECT, later).to_dict() == earlier.to_dict() == before
