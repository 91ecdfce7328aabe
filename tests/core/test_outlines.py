"""Typed outlines, their templates, and rings of bars."""

import math
from dataclasses import replace

import pytest
from pytest import approx

from rcstudio.errors import ProjectError
from rcstudio.project import outlines
from rcstudio.project.bar_layout import placed_bars, ring_of, turned, with_ring
from rcstudio.project.model import Circle, Section
from rcstudio.project.notation import parse_bars
from rcstudio.project.section_edits import reseated, with_dimension
from rcstudio.project.shapes import bends_askew, least_gyration, profile_of
from rcstudio.project.validate import check_shape
from rcstudio.units import SI, TECHNICAL

TRIANGLE = [(0, 0), (1200, 0), (400, 700)]
BOX = Section(outlines.box_shape(1000, 1000))


@pytest.mark.parametrize(
    "text",
    [
        "(0, 0) (1200, 0) (400, 700)",
        "[[0,0],[1200,0],[400,700]]",
        "0,0; 1,200 0; 400,700",
        "0\t0\r\n1,200\t0\r\n400\t700\r\n",
        "0 0 1200 0 400 700",
        "（０，０）（1.2 m, 0）（40 cm，７００）",
    ],
)
def test_points_as_they_are_typed(text):
    assert outlines.parse_points(text, SI) == TRIANGLE


@pytest.mark.parametrize(
    "text", ["(0, 0) (1, 2, 3)", "0 0 5", "(0, a)", "(0, 3 kN)", "(1,200,700)", "0,0,400,700", "0,0 1200,0 400,700"]
)
def test_unclear_points_are_refused(text):
    with pytest.raises(ProjectError):
        outlines.parse_points(text, SI)


@pytest.mark.parametrize("units", [SI, TECHNICAL])
def test_points_are_read_back_as_shown(units):
    points = [(-12.5, 0), (100, 200), (1234.5, -700)]
    assert outlines.parse_points(outlines.points_text(points, units), units) == points


@pytest.mark.parametrize("size", [(400, 700), (150, 3000), (5000, 200), (12, 12)])
def test_templates_are_valid_and_only_the_l_bends_askew(size):
    for template, askew in ((outlines.l_shape, True), (outlines.box_shape, False)):
        check_shape(template(*size))
        assert (template(*size).D, bends_askew(template(*size))) == (size[1], askew)


def test_a_box_has_the_properties_of_a_hollow_square():
    assert profile_of(BOX.shape).area == approx(1000**2 - 400**2)
    assert least_gyration(BOX.shape) == approx(math.sqrt((1000**2 + 400**2) / 12))


def test_holes_are_added_deleted_and_dropped_when_outside():
    hole = [(50, 50), (150, 50), (50, 150)]
    both = outlines.with_outline_ring(BOX, 2, hole)
    assert profile_of(both.shape).area == approx(840e3 - 5000)
    assert outlines.with_outline_ring(both, 1, []).shape.holes == (tuple(hole),)
    assert outlines.redrawn(both, [(0, 0), (500, 0), (500, 500), (0, 500)]).shape.holes == (tuple(hole),)


@pytest.mark.parametrize(
    ("index", "points"),
    [
        (0, []),
        (1, [(1, 1), (2, 2)]),
        (0, [(0, 0), (1000, 1000), (1000, 0), (0, 900)]),
        (2, [(9, 9), (500, 500), (9, 90)]),
    ],
)
def test_impossible_rings_are_refused(index, points):
    with pytest.raises(ProjectError):
        outlines.with_outline_ring(BOX, index, points)


def places(section):
    return [complex(each.across, section.shape.D / 2 - each.depth) for each in placed_bars(section)]


@pytest.mark.parametrize("count", [3, 6, 7, 12])
def test_a_ring_is_evenly_spaced_and_follows_the_circle(count):
    [ring] = parse_bars(f"{count}-φ20")
    section = with_ring(Section(Circle(600.0)), ring)
    changes = (
        (section, 250),
        (with_dimension(section, "D", 900.0), 400),
        (reseated(section, replace(section, cover=70)), 220),
    )
    for each, radius in changes:
        assert ring_of(each) == ring
        assert [(place / (1j * radius)) ** count for place in places(each)] == approx([1] * count, abs=1e-3)
    sideways = sum(layer.count * (layer.depth - 300) ** 2 for layer in turned(section).layers)
    assert sideways == approx(count * 250**2 / 2)


@pytest.mark.parametrize("bars", ["2-D22", "80-D22"])
def test_a_ring_of_too_few_or_too_many_is_refused(bars):
    with pytest.raises(ProjectError):
        with_ring(Section(Circle(600.0)), *parse_bars(bars))
