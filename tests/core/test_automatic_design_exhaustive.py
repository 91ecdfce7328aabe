"""The search against the exhaustive one. The seeds are cases that need more than the fewest bars, and are quick."""

import math
from dataclasses import replace

import pytest

from rcstudio.calc.design.automatic import design
from tests.core.design_space import random_problem

THICK = {"aij": ("D22", "D25"), "1931": ("φ22", "φ25")}


def assert_lightest(problem):
    outcome = design(problem.project())
    assert not outcome.failures
    volume = problem.volume(outcome.project.sections["S"])
    least, bars = problem.least(below=volume * (1 + 1e-9))
    assert bars, "the design is outside the space"
    assert volume == pytest.approx(least, rel=1e-9), bars


@pytest.mark.parametrize(
    ("basis", "seed"), [("aij", 14), ("aij", 19), ("aij", 39), ("1931", 34), ("1931", 39), ("1931", 41)]
)
def test_no_beam_is_lighter(basis, seed):
    assert_lightest(replace(random_problem(seed, basis, column=False), bars=THICK[basis]))


@pytest.mark.parametrize(("basis", "seed"), [("aij", 12), ("aij", 16), ("aij", 21), ("1931", 15), ("1931", 31)])
def test_no_column_is_lighter(basis, seed):
    assert_lightest(random_problem(seed, basis, column=True))


@pytest.mark.parametrize(("basis", "seed"), [("aij", 1), ("1931", 17)])
def test_where_it_says_that_nothing_fits_nothing_does(basis, seed):
    problem = random_problem(seed, basis, column=False)
    assert "No bars of the allowed sizes" in str(design(problem.project()).failures[0])
    assert problem.least() == (math.inf, None)
