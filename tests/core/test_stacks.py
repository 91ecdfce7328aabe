"""Marks are checked many at a time, and each must get what it gets alone."""

import numpy as np
import pytest
from pytest import approx

from rcstudio.calc.working import Working
from rcstudio.mechanics.elastic import ElasticSection
from rcstudio.mechanics.profile import Block
from rcstudio.mechanics.rectangles import UnitSquare, stress_lines
from tests.core.mixed_marks import mixed_building
from tests.core.reinforced import checked


def described(verdicts):
    lines = [line for run in range(len(verdicts.group.runs)) for line in verdicts.lines(run)]
    return [(line.run, str(line.title), line.ratio, str(line.why)) for line in lines + verdicts.governing]


@pytest.mark.parametrize("seed", range(30))
def test_a_mark_in_a_stack_has_the_verdicts_and_the_working_that_it_has_alone(seed):
    frame, sections = mixed_building(np.random.default_rng(seed), faulty=seed % 3 == 0)
    checks = checked(frame, **sections)
    assert checks.verdicts
    for together in checks.verdicts:
        assert described(together) == described(checks.checker.alone(together.group))
        for line in together.lines(len(together.group.runs) - 1):
            if line.ratio is not None:
                assert line.show(Working()).ratio == approx(line.ratio, rel=1e-6, abs=1e-9), line.title


def test_sound_marks_are_stacked():
    frame, sections = mixed_building(np.random.default_rng(1))
    lines = [line for each in checked(frame, **sections).verdicts for line in each.governing if line.criterion]
    assert any(line.criterion.ratios.shape[1] > len(line.group.runs) for line in lines)


@pytest.mark.parametrize("displaced", [True, False])
def test_many_rectangles_at_once_balance_their_loads(displaced):
    random, sections = np.random.default_rng(0), []
    for count in (2, 3, 7, 2):
        depth = random.uniform(300, 900)
        # Out of order, and one on each face.
        depths = np.append([depth, 0], random.uniform(0, depth, count - 2))
        sections.append(ElasticSection(Block(400, depth), depths, random.uniform(300, 2000, count), 15, displaced))
    which, (N, M) = random.integers(4, size=8000), random.normal(size=(2, 8000)) * [[2e6], [2e8]]
    N[::7], M[::11] = 0, 0
    top, bottom = stress_lines(list(map(UnitSquare, sections)), which, N, M)
    for index, section in enumerate(sections):
        own = which == index
        found = section.forces(top[own], bottom[own])
        assert found[0] == approx(N[own], abs=1) and found[1] == approx(M[own], abs=1e3)
