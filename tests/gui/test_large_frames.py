"""A frame of 30 storeys and 20 bays is solved in the background, and the views wait for it."""

import math
from dataclasses import replace

import pytest

from rcstudio.calc.checks import Verdict
from rcstudio.calc.frame import CALCULATING
from rcstudio.calc.results import Results
from rcstudio.project import edits, grid, templates
from rcstudio.project.item import Item
from rcstudio.project.model import Project


def large_project():
    project, beam = templates.section_for(Project(), "beam")
    project, column = templates.section_for(project, "column")
    return edits.with_frame(project, "F", templates.regular_frame([6000.0] * 20, [3500.0] * 30, beam, column, 30))


def settle(user, qtbot):
    user.wait()
    qtbot.waitUntil(lambda: not (user.studio.large_frames.busy or user.document.later.busy), timeout=60000)
    user.wait()


@pytest.fixture
def large(user, qtbot):
    user.document.reset(large_project())
    user.document.select(Item("frame", "F"))
    settle(user, qtbot)
    return user


def widened(document, span):
    return document.with_frame(grid.with_spacings(document.frame, grid.ACROSS, [span] + [6000.0] * 19))


def test_no_old_result_is_shown_and_the_last_edit_wins(large, qtbot):
    document = large.document
    for span in (7000.0, 8000.0, 9000.0):
        document.apply("", widened(document, span))
        checks = document.results.members["F"]
        assert (checks.result.cases, checks.obstacle, checks.verdict) == ({}, CALCULATING, Verdict.NOT_CHECKED)
        qtbot.wait(30)
    settle(large, qtbot)
    fresh = Results(document.project)
    assert (document.results.frames["F"].cases["DL"].end_forces == fresh.frames["F"].cases["DL"].end_forces).all()
    assert [line.ratio for _, line in document.results.members["F"].governing()] == [
        line.ratio for _, line in fresh.members["F"].governing()
    ]
    # 30 kN/m on 30 floors of 123 m, and the members' own weight.
    assert document.results.frames["F"].cases["DL"].reactions[:, 1].sum() >= 30 * 30 * 123


def test_a_slow_tab_arrives_later(large, qtbot):
    large.document.select(replace(large.document.selection, case="DL", method="slope"))
    assert large.document.study.by_hand is None
    settle(large, qtbot)
    assert large.document.study.by_hand.end_forces.shape[0] == len(large.document.frame.members)


def test_a_long_list_of_checks_is_folded_without_losing_a_failure():
    checks = Results(large_project()).members["F"]
    lines, listed = [line for _, line in checks.governing()], checks.summary(Item())
    own = [each for each in listed if each.item.members or each.item.nodes]
    folded = listed[-1].note.text()
    failing = sum(line.fails for line in lines) - sum(each.verdict is Verdict.NG for each in own)
    assert f"other {len(lines) - len(own)} members and joints, of which {failing} fail" in folded
    assert failing > 0
    assert listed[-1].verdict is Verdict.NG
    assert max(each.ratio or 0 for each in own) == max(line.ratio or -math.inf for line in lines)
    hidden = next(item for item, _ in checks.governing() if item.members not in {each.item.members for each in own})
    assert any(each.item.members == hidden.members for each in checks.summary(hidden))
