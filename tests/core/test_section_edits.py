"""Edits of a section, and where its bars are drawn."""

from dataclasses import replace

import pytest
from pytest import approx

from rcstudio import ProjectError, calculate
from rcstudio.project import section_edits as edit
from rcstudio.project.bar_layout import placed_bars
from rcstudio.project.model import Circle, Layer, Polygon, Project, Rectangle, Tee
from rcstudio.project.notation import bars_text, parse_bars, parse_stirrups
from rcstudio.project.shapes import outline
from rcstudio.project.validate import validate
from tests.core.build import assert_close, full_project

BEAM = edit.new_section("beam", "aij")  # 400 × 700, cover 40, D10 stirrups, D25 bars
SHAPES = {name: section.shape for name, section in full_project().sections.items()}


def depths(section):
    return [layer.depth for layer in section.layers]


@pytest.mark.parametrize("basis", ["aij", "1931"])
@pytest.mark.parametrize("role", ["beam", "column"])
def test_a_new_section_passes_under_its_sample_action(role, basis):
    section = edit.with_action(edit.new_section(role, basis), "A", edit.sample_action(role, basis))
    project = Project(basis=basis, sections={"S": section})
    validate(project)
    assert {check.verdict.value for check in calculate(project).checks} == {"ok"}


def test_layers_are_added_against_the_stirrup_and_then_at_the_least_clear_spacing():
    assert depths(BEAM) == [62.5, 637.5]
    assert depths(edit.add_layer(replace(BEAM, layers=()), top=False)) == [700 - 40 - 10 - 11]
    section = edit.add_layer(edit.add_layer(edit.add_layer(BEAM, top=False), top=False), top=True)
    assert depths(section) == [62.5, 637.5, 575, 512.5, 125]
    assert bars_text(section.layers[-1].bars) == "2-D25"


def test_a_full_section_takes_no_more_layers():
    with pytest.raises(ProjectError, match="no room"):
        edit.add_layer(edit.with_shape(BEAM, Rectangle(400, 240)), top=True)


def test_a_layer_is_replaced_or_deleted():
    assert depths(edit.with_layer(BEAM, 0, Layer(80, area=500))) == [80, 637.5]
    assert depths(edit.with_layer(BEAM, 0, None)) == [637.5]


@pytest.mark.parametrize(
    ("D", "wanted"), [(900, [62.5, 837.5, 450]), (400, [62.5, 337.5, 200]), (70, [6.25, 63.75, 35])]
)
def test_layers_keep_their_cover_until_they_would_cross(D, wanted):
    section = replace(BEAM, layers=(*BEAM.layers, Layer(350, area=400)))
    assert depths(edit.with_shape(section, Rectangle(400, D))) == wanted


@pytest.mark.parametrize("kind", [Rectangle, Tee, Circle, Polygon])
@pytest.mark.parametrize("name", SHAPES)
def test_a_converted_shape_is_valid_and_as_deep(name, kind):
    shape = edit.converted(SHAPES[name], kind)
    validate(Project(sections={"S": edit.with_shape(BEAM, shape)}))
    assert (type(shape), shape.D) == (kind, SHAPES[name].D)


def test_seated_bars_follow_the_cover_the_stirrup_and_their_size_but_placed_ones_stay():
    old = edit.add_layer(replace(BEAM, layers=(*BEAM.layers, Layer(300, parse_bars("2-D13")))), top=False)
    assert depths(edit.reseated(old, replace(old, cover=50))) == [72.5, 627.5, 300, 565]
    assert depths(edit.reseated(old, replace(old, stirrups=parse_stirrups("2-D13@100")))) == [65.5, 634.5, 300, 572]
    thicker = edit.with_layer(old, 1, Layer(637.5, parse_bars("4-D32")))
    assert depths(edit.reseated(old, thicker)) == [62.5, 634, 300, 634 - 16 - 48 - 12.5]


def test_bars_are_spread_between_the_stirrup_legs_with_the_first_group_outermost():
    found = sorted(bar_positions(BEAM, Layer(637.5, parse_bars("2-D25+2-D19"))))
    assert_close(found, [(-137.5, 25), (-137.5 / 3, 19), (137.5 / 3, 19), (137.5, 25)])
    assert bar_positions(BEAM, Layer(637.5, parse_bars("1-D25"))) == [(0, 25)]


def test_bars_keep_their_cover_in_a_circle_and_stay_out_of_a_hole():
    ring = bar_positions(replace(BEAM, shape=Circle(600)), Layer(150, parse_bars("2-D25")))
    assert [abs(complex(across, 150)) for across, _ in ring] == approx([237.5, 237.5])
    box = bar_positions(replace(BEAM, shape=SHAPES["box"]), Layer(450, parse_bars("4-D25")))
    assert sorted(across for across, _ in box) == [-337.5, -262.5, 262.5, 337.5]


@pytest.mark.parametrize(("name", "area"), [("S", 180e3), ("T", 400e3), ("pile", 282743), ("box", 520e3)])
def test_the_outline_drawn_has_the_area_of_the_shape(name, area):
    outer, *holes = (
        abs(sum(a[0] * b[1] - a[1] * b[0] for a, b in zip(ring, ring[1:] + ring[:1], strict=True))) / 2
        for ring in outline(SHAPES[name])
    )
    assert outer - sum(holes) == approx(area, rel=2e-3)


def bar_positions(section, layer):
    return [(each.across, each.bar.size) for each in placed_bars(replace(section, layers=(layer,)))]
