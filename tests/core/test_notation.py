"""Bars and stirrups as engineers write them."""

import math

import pytest

from rcstudio.errors import ProjectError
from rcstudio.project.model import Layer
from rcstudio.project.notation import bars_text, parse_bars, parse_stirrups, stirrups_text

# JIS G 3112, in mm.
NOMINAL_DIAMETERS = {
    6: 6.35, 10: 9.53, 13: 12.7, 16: 15.9, 19: 19.1, 22: 22.2, 25: 25.4,
    29: 28.6, 32: 31.8, 35: 34.9, 38: 38.1, 41: 41.3, 51: 50.8,
}  # fmt: skip


@pytest.mark.parametrize(("size", "diameter"), NOMINAL_DIAMETERS.items())
def test_a_deformed_bar_has_the_area_of_its_nominal_diameter(size, diameter):
    (group,) = parse_bars(f"1-D{size}")
    assert group.bar.area == pytest.approx(math.pi * diameter**2 / 4, rel=4e-4)
    assert group.bar.perimeter == round(math.pi * diameter)


@pytest.mark.parametrize(
    ("written", "area", "spellings"),
    [
        ("4-D25", 2026.8, ["4-D25", "4D25", "4 d25", "4 - D 25", "４－Ｄ２５", "4ーD25", "4×D25", "4本-D25"]),
        ("12-D13", 1520.4, ["12-D13", "12D13"]),
        ("3-φ22", 1140.398, ["3-φ22", "3-Φ22", "3φ22", "3-22φ", "3-R22", "3-Ø22"]),
        ("2-φ12.5", 245.437, ["2-φ12.5"]),
        ("2-D25+2-D22", 1787.6, ["2-D25+2-D22", "2D25 ＋ 2D22"]),
    ],
)
def test_bars(written, area, spellings):
    for text in spellings:
        assert bars_text(parse_bars(text)) == written
        assert Layer(50, parse_bars(text)).steel_area == pytest.approx(area, rel=1e-5)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        *((text, "not a count and a bar") for text in ("", "D25", "22φ", "4-25", "2.5-D25", "-4-D25", "4-D25+")),
        ("4-D24", "D24 is not a JIS bar"),
        ("0-D25", "no bars"),
        ("2-φ220", "from 1 to 100 mm"),
    ],
)
def test_bars_refused(text, cause):
    with pytest.raises(ProjectError, match=cause):
        parse_bars(text)


@pytest.mark.parametrize(
    ("text", "written", "area"),
    [
        ("2-D10@200", "2-D10@200", 142.66),
        ("D10-@200", "2-D10@200", 142.66),
        ("４－Ｄ１３＠１００", "4-D13@100", 506.8),
        ("2-9φ @ 12.5 cm", "2-φ9@125", 127.235),
    ],
)
def test_stirrups(text, written, area):
    assert stirrups_text(parse_stirrups(text)) == written
    assert parse_stirrups(text).area == pytest.approx(area, rel=1e-5)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("2-D10", "not legs, a bar and a spacing"),
        ("@200", "not legs, a bar and a spacing"),
        ("2-D10@", "not a number"),
        ("2-D10@0.2", "spacing must lie"),
        ("2-D10@-200", "spacing must lie"),
        ("2-D10@200 kN", "wrong kind"),
        ("0-D10@200", "no bars"),
    ],
)
def test_stirrups_refused(text, cause):
    with pytest.raises(ProjectError, match=cause):
        parse_stirrups(text)
