"""The quantity parser, and how quantities are shown."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rcstudio import units as u
from rcstudio.errors import ProjectError
from rcstudio.messages import Message, listed

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=150)
KINDS = [u.LENGTH, u.AREA, u.FORCE, u.MOMENT, u.LINE_LOAD, u.AREA_LOAD, u.UNIT_WEIGHT, u.STRESS, u.INERTIA]


@pytest.mark.parametrize(
    ("kind", "value", "spellings"),
    [
        (u.LENGTH, 700, ["700", " 700 mm ", "70cm", "0.7 m", ".7M", "7e2", "+700.", "７００", "０．７　ｍ", "70㎝"]),
        (u.LENGTH, 1200, ["1,200", "１，２００", "1,200.0 mm"]),
        (u.LENGTH, 1234567.5, ["1,234,567.5"]),
        (u.AREA, 1360, ["13.6 cm2", "13.6cm²", "13.6 cm^2", "13.6㎠", "0.00136 m2"]),
        (u.FORCE, 637.43225, ["65 tf", "65t", "65 ton", "65,000 kgf", "65000 kg"]),
        (u.FORCE, -2500, ["-2.5 MN", "−2,500", "－２５００ｋＮ", "ー2500", "- 2500 KN", "-2.5e6 N"]),
        (u.MOMENT, 353.0394, ["36 tfm", "36 tf·m", "36 tf・m", "36 t-m", "36 tf*m", "36 tf m", "3600000 kgf.cm"]),
        (u.MOMENT, 5, ["5 kNm", "5000 N·m", "5e6 Nmm", "500 kN·cm"]),
        (u.LINE_LOAD, 19.6133, ["2 tf/m", "20 kgf/cm", "19.6133 N/mm"]),
        (u.AREA_LOAD, 2.941995, ["300 kgf/m2", "2941.995 Pa", "2.941995 kPa"]),
        (u.STRESS, 3.92266, ["40 kgf/cm2", "40 kg / cm²", "400 tf/m2", "3.92266 MPa", "3.92266 N/㎟"]),
        (u.STRESS, 205000, ["205 GPa", "205 kN/mm2"]),
        (u.TEMPERATURE, -15, ["-15 °C", "-15℃", "-15 K"]),
        (u.ROTATION, math.pi / 2, ["90°", "90 deg"]),
        (u.NUMBER, 0.002, ["0.2 %", "0.002"]),
    ],
)
def test_every_spelling_gives_the_standard_unit(kind, value, spellings):
    assert {text: u.SI.parse(text, kind) for text in spellings} == pytest.approx(dict.fromkeys(spellings, value))


def test_a_conversion_leaves_no_binary_dust():
    assert [u.SI.parse(text, u.LENGTH) for text in ("0.7 m", "1.001 m", "4.35 cm")] == [700, 1001, 43.5]


@pytest.mark.parametrize(
    ("cause", "texts"),
    [
        ("not a number", ["", " ", "kN", "nan", "inf", "--5", "five", "."]),
        ("unclear", ["1,5", "0,500", "1,20", "1,2345", "1.234,5", "1 200", "12,34,567", "5,"]),
        ("unknown unit", ["5 kip", "5 mN", "10²", "1.2.3", "1/2", "2+3", "1_000", "5 kN kN", "2×10^3", "1½"]),
        ("wrong kind", ["5 kN/m", "5 kNm", "5 mm", "5 %"]),
        ("too large", ["1e999", "1e308 MN"]),
    ],
)
def test_what_cannot_be_a_force_is_refused_with_its_cause(cause, texts):
    for text in texts:
        with pytest.raises(ProjectError, match=cause):
            u.SI.parse(text, u.FORCE)


def test_a_bare_number_is_in_the_unit_on_display():
    assert u.TECHNICAL.parse("70", u.LENGTH) == 700
    assert u.TECHNICAL.parse("2", u.FORCE) == pytest.approx(19.6133)
    assert u.TECHNICAL.parse("2 kN", u.FORCE) == 2


@seeded
@given(st.text("0123456789.,eE+- kNmtf/²１，", max_size=10))
def test_any_text_gives_a_finite_number_or_a_refusal_that_quotes_it(text):
    try:
        assert math.isfinite(u.SI.parse(text, u.FORCE))
    except ProjectError as error:
        assert f'"{text}"' in str(error)


@seeded
@given(st.floats(-1e9, 1e9), st.sampled_from(KINDS), st.sampled_from([u.SI, u.TECHNICAL]))
def test_what_is_shown_reads_back(value, kind, system):
    assert system.parse(system.exact(value, kind), kind) == pytest.approx(value, rel=1e-6)
    last_digit = 10.0 ** -system.unit(kind).decimals / system.factor(kind)
    assert u.SI.parse(system.quantity(value, kind), kind) == pytest.approx(value, rel=1e-3, abs=last_digit)


@pytest.mark.parametrize(
    ("system", "value", "kind", "text"),
    [
        (u.SI, 224.4, u.LENGTH, "224 mm"),
        (u.SI, 1234.56, u.FORCE, "1234.6 kN"),
        (u.SI, 7.126, u.STRESS, "7.13 N/mm²"),
        (u.SI, 9.999, u.STRESS, "10.0 N/mm²"),
        (u.SI, -0.01234, u.MOMENT, "-0.012 kN·m"),
        (u.SI, -1e-12, u.MOMENT, "0 kN·m"),
        (u.SI, 1.1433e10, u.INERTIA, "1.143e+10 mm⁴"),
        (u.TECHNICAL, 700, u.LENGTH, "70.0 cm"),
        (u.TECHNICAL, 353.0394, u.MOMENT, "36.00 tf·m"),
        (u.TECHNICAL, 117.6798, u.STRESS, "1200.0 kgf/cm²"),
    ],
)
def test_a_result_has_its_unit_and_sensible_digits(system, value, kind, text):
    assert system.quantity(value, kind) == text


def test_a_message_takes_the_units_of_its_reader():
    error = ProjectError(Message("{depth}!", depth=u.Amount(700, u.LENGTH)), "layers", 0).within("sections", "G1")
    assert str(error) == "sections > G1 > layers > #1: 700 mm!"
    assert error.text(u.TECHNICAL) == "sections > G1 > layers > #1: 70 cm!"


def test_a_long_list_of_names_is_cut_short():
    assert str(listed(["a", "b"], 2)) == "a, b"
    assert str(listed(["a", "b", "c", "d", "e"], 2)) == "a, b and 3 more"


def test_steps_are_round_numbers():
    assert [u.round_step(size) for size in (0.3, 1, 1.9, 49, 50, 999)] == pytest.approx([0.2, 1, 1, 20, 50, 500])
    assert [u.snap(0.31, 0.1), u.snap(-126, 50)] == [0.3, -150]
