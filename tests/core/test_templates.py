"""Templates, and editing their spans and storeys afterwards."""

from dataclasses import replace

import pytest
from pytest import approx

from rcstudio import ProjectError, analyse_frame
from rcstudio.project.drawing import ensure_node
from rcstudio.project.edits import add_loads, with_frame
from rcstudio.project.frame_edits import set_support
from rcstudio.project.grid import ACROSS, UP, spacings, with_spacings
from rcstudio.project.model import Project, Settlement
from rcstudio.project.templates import regular_frame, section_for
from rcstudio.project.validate import validate

PROJECT = section_for(section_for(Project(), "beam")[0], "column")[0]  # G1 is 400 × 700, C1 600 × 600


def regular(spans, storeys):
    return regular_frame(spans, storeys, "G1", "C1", 20)


def reactions(frame):
    project = with_frame(PROJECT, "F", frame)
    validate(project)
    return analyse_frame(project, "F").cases["DL"].reactions


def by_place(frame):
    """The frame without its names."""
    validate(with_frame(PROJECT, "F", frame))
    return (
        sorted((place, frame.supports.get(name, "")) for name, place in frame.nodes.items()),
        sorted((frame.line(name), member.section) for name, member in frame.members.items()),
        sorted((frame.line(load.member), load.w) for load in frame.cases["DL"].loads),
    )


def test_a_section_is_added_only_if_its_role_is_missing():
    assert list(PROJECT.sections) == ["G1", "C1"]
    assert section_for(PROJECT, "column") == (PROJECT, "C1")
    misnamed = replace(PROJECT, sections={"C1": PROJECT.sections["G1"]})
    assert section_for(misnamed, "column")[1] == "C2"


def test_a_building_carries_its_floors_and_its_own_weight():
    frame = regular([6000, 4000], [4000, 3500, 3500])
    assert (len(frame.nodes), len(frame.members), list(frame.supports.values())) == (12, 15, ["fixed"] * 3)
    assert (spacings(frame, ACROSS), spacings(frame, UP)) == ([6000, 4000], [4000, 3500, 3500])
    assert reactions(frame)[:, 1].sum() == approx(30 * (20 + 24 * 0.28) + 33 * 24 * 0.36)


def test_a_continuous_beam_of_three_spans():
    frame = regular([5000] * 3, [])
    assert list(frame.supports.values()) == ["pin", "roller", "roller", "roller"]
    assert reactions(frame)[:, 1] / (5 * (20 + 24 * 0.28)) == approx([0.4, 1.1, 1.1, 0.4])


@pytest.mark.parametrize("spans", [[6000, 4000], [3000, 9000], [7000], [5000, 8000, 3000, 2500.5]])
@pytest.mark.parametrize("storeys", [[], [5000], [3000, 4500], [4000, 3000, 3200, 3400]])
def test_editing_the_lists_gives_what_the_template_would_have(spans, storeys):
    frame = with_spacings(regular([6000, 4000], [4000, 3500] if storeys else []), ACROSS, spans)
    if storeys:
        frame = with_spacings(frame, UP, storeys)
    assert by_place(frame) == by_place(regular(spans, storeys))


def test_a_node_within_a_span_is_a_line_of_its_own():
    frame, _ = ensure_node(regular([6000], [4000]), (2000, 4000))
    assert spacings(frame, ACROSS) == [2000, 4000]
    assert spacings(with_spacings(frame, ACROSS, [2500, 5000]), ACROSS) == [2500, 5000]


def test_a_new_storey_takes_neither_the_supports_nor_the_settlements_of_the_last():
    frame = add_loads(set_support(regular([6000], [4000]), ["N4"], "pin"), "S", [Settlement("N4", dy=-5)])
    taller = with_spacings(frame, UP, [4000, 3000])
    assert (taller.supports, taller.cases["S"]) == (frame.supports, frame.cases["S"])


@pytest.mark.parametrize(("axis", "wanted"), [(ACROSS, []), (UP, [3000])])
def test_there_must_be_something_to_stretch(axis, wanted):
    with pytest.raises(ProjectError, match="At least one"):
        with_spacings(regular([6000], []), axis, wanted)
