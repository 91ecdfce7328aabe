"""A beam's bars at its ends, and what edits do to them."""

from dataclasses import replace

import numpy as np
import pytest

from rcstudio.calc.results import calculate
from rcstudio.errors import ProjectError
from rcstudio.project import edits
from rcstudio.project.beam_bars import END, MIDDLE, START, cut_reach, section_at, through_section
from rcstudio.project.descriptions import described
from rcstudio.project.frame_edits import reverse_members
from rcstudio.project.section_edits import reseated, with_column_bars, with_dimension
from rcstudio.rules.bars import DEFORMED
from tests.core.build import BEAM, distributed, frame_data, project_of

# D25 lie 62.5 in from each face and 62.5 apart, so five fit across 400.
DATA = BEAM | {
    "layers": [{"depth": 62.5, "bars": "3-D25"}, {"depth": 637.5, "bars": "4-D25"}],
    "from_end": {"top": "7-D25", "bottom": "2-D25", "cutoff": 2000},
    "to_end": {"top": "4-D25"},
}


def beam(**changes):
    return project_of(sections={"S": DATA | changes}).sections["S"]


def rows(section, zone=MIDDLE):
    return [(layer.depth, layer.count) for layer in section_at(section, zone).layers]


def test_each_zone_has_its_bars_and_the_surplus_goes_in_a_second_layer():
    assert rows(beam(), START) == [(62.5, 5), (125, 2), (637.5, 2)]
    assert rows(beam(), MIDDLE) == [(62.5, 3), (637.5, 4)]
    assert rows(beam(), END) == [(62.5, 4), (637.5, 4)]
    assert rows(through_section(beam())) == [(62.5, 3), (637.5, 2)]


def test_end_bars_keep_the_cover_of_a_layer_that_was_put_deeper():
    deeper = beam(layers=[{"depth": 90, "bars": "3-D19"}, {"depth": 637.5, "bars": "4-D25"}])
    assert rows(deeper, END)[0] == (93, 4)


def test_cut_off_lengths_given_and_by_default():
    clear = np.array([6000.0, 1800.0])
    assert cut_reach(beam(), START, clear).tolist() == [2000, 1800]
    assert cut_reach(beam(), END, clear).tolist() == [1500 + 375, 450 + 375]
    assert cut_reach(beam(), MIDDLE, clear).tolist() == [1500 + 700, 900]
    assert cut_reach(beam(mid_cutoff=1000), MIDDLE, clear).tolist() == [2000, 0]


def test_end_bars_follow_the_size_and_the_cover():
    assert rows(with_dimension(beam(), "D", 900), START) == [(62.5, 5), (125, 2), (837.5, 2)]
    assert rows(with_dimension(beam(), "b", 500), START) == [(62.5, 7), (637.5, 2)]
    assert rows(reseated(beam(), replace(beam(), cover=60)), START) == [(82.5, 4), (145, 3), (617.5, 2)]
    assert rows(reseated(beam(), replace(beam(), cover=30)), START) == [(52.5, 5), (115, 2), (647.5, 2)]


def test_a_column_layout_has_no_end_bars():
    section = with_column_bars(beam(mid_cutoff=500), DEFORMED[22], 3, 3)
    assert (section.from_end, section.to_end, section.mid_cutoff) == (None, None, None)


def test_end_bars_that_cannot_fit_are_refused():
    with pytest.raises(ProjectError, match="from_end"):
        beam(from_end={"top": "40-D25"})


def failing(project):
    return {each["title"] for each in calculate(project).to_dict()["checks"] if not each["ok"]}


def test_crowded_end_bars_fail_after_the_beam_is_narrowed():
    frame = frame_data(
        {"A": (0, 0), "B": (6, 0)}, {"A": "fixed", "B": "roller"}, "AB", [distributed("AB", 5)], kind="dead"
    )
    project = project_of(
        sections={"S": DATA | {"layers": [{"depth": 62.5, "bars": "2-D25"}, {"depth": 637.5, "bars": "2-D25"}]}},
        frames={"F": frame},
    )
    assert "Clear spacing" not in failing(project)
    assert "Clear spacing" in failing(edits.with_section(project, "S", with_dimension(project.sections["S"], "b", 300)))


def test_the_bars_of_a_reversed_beam_go_with_it_and_are_checked_there():
    # wl²/8 = 279 kN·m at A. Seven D25 carry over 350, and four about 245.
    frame = frame_data(
        {"A": (0, 0), "B": (6, 0)}, {"A": "fixed", "B": "roller"}, "AB", [distributed("AB", 62)], kind="dead"
    )
    project = project_of(sections={"S": DATA}, frames={"F": frame})
    turned = edits.with_frame(project, "F", reverse_members(project.frames["F"], ["AB"]))
    assert "Bending and axial force" in failing(turned) - failing(project)


def test_descriptions():
    assert str(described(beam())) == "400×700, top 7/3/4-D25, bottom 2/4/4-D25, 2-D10@150"
    assert "top 7-D25 / 3-D25 / 4-D22," in str(described(beam(to_end={"top": "4-D22"})))
    assert str(described(beam(role="column", stirrups=None))) == "400×700, 7-D25, –"
