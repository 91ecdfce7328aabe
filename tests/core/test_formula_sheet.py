"""The formula sheet: its inputs in a file, and any numbers typed into it."""

import json
import random
import re

import numpy as np
import pytest

from rcstudio import load, save
from rcstudio.calc.formula_sheet import formula_study, result_of
from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project.formula_inputs import inputs_of, with_inputs
from rcstudio.project.model import Project
from rcstudio.report.typeset import typeset
from rcstudio.rules.catalogue import RULES
from rcstudio.units import TECHNICAL
from tests.core.build import project_of

PATH = "aij.bending.required_steel"


def test_typed_inputs_are_saved_and_the_examples_are_not(tmp_path):
    rule, examples = RULES[PATH], inputs_of(Project(), RULES[PATH])
    project = with_inputs(Project(), rule, examples | {"M": 123.456})
    save(project, tmp_path / "a.rcstudio")
    assert load(tmp_path / "a.rcstudio").formulas == {PATH: {"M": 123.456}}
    assert with_inputs(project, rule, examples).formulas == {}


def test_inputs_may_carry_units():
    project = project_of(formulas={PATH: {"M": "6 tfm", "ft": "1,200 kgf/cm2", "j": "0.5 m"}})
    assert result_of(RULES[PATH], inputs_of(project, RULES[PATH])) == pytest.approx(1000)


@pytest.mark.parametrize(
    ("formulas", "words"),
    [
        ({"aij.nothing": {}}, "aij.nothing"),
        ({PATH: {"Q": 1}}, "Unknown key"),
        ({PATH: {"M": "3 kN"}}, "wrong kind"),
        *(({PATH: {"M": value}}, f"{PATH} > M") for value in (-1, 1e19, True, None, [1])),
        ({PATH: 5}, PATH),
        ([PATH], "formulas"),
    ],
)
def test_wrong_inputs_are_refused_by_name(formulas, words):
    with pytest.raises(ProjectError, match=words):
        project_of(formulas=formulas)


@pytest.mark.parametrize(
    ("path", "typed"),
    [("y1931.takami.steel_area", {"xi": 13, "eta": 12}), ("y1931.rectangle.compression_steel_for_size", {"d1": 700})],
)
def test_a_rule_outside_its_range_gives_no_negative_area(path, typed):
    assert np.isnan(result_of(RULES[path], inputs_of(Project(), RULES[path]) | typed))


@pytest.mark.parametrize("typed", [{"M": 1e-300, "ft": 1e18, "j": 1e11}, {"M": 17000, "ft": 1e-300, "j": 100}])
def test_results_at_the_ends_of_the_number_range_do_not_break_the_chart(typed):
    chart = formula_study(RULES[PATH], typed, "j").chart
    assert isinstance(chart, Message) or np.isfinite(chart.y.span).all()


@pytest.mark.parametrize("path", RULES)
def test_any_numbers_give_a_value_or_a_reason(path):
    rule, rng = RULES[path], random.Random(path)
    for _ in range(8):
        inputs = {
            key: rng.choice([each.example] * 4 + [0, 0, 1, 1e-300, 1e18]) * rng.choice([1.0, -1.0][: 1 + each.signed])
            for key, each in rule.variables.items()
        }
        study = formula_study(rule, inputs, rng.choice(list(inputs)))
        assert bool(study.findings) != bool(study.obstacle)
        text = json.dumps([typeset(study.working, TECHNICAL), [each.text(TECHNICAL) for each in study.summary]])
        assert not re.search(r"\bnan\b|\binf\b|[ (]\?", text)
        if not isinstance(chart := study.chart, Message):
            assert np.isfinite([chart.x.span, chart.y.span]).all()
