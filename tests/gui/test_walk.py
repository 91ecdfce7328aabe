"""Whatever is done in the window, nothing raises, and the live results equal a fresh calculation."""

import os

import pytest

from tests.gui.walk import Walk

STARTS = ["office", "school", "t-girder", "shapes", "goto", "bridge-1931"]
# For a longer search: RCSTUDIO_WALKS=100:200
SEEDS = range(*map(int, os.environ.get("RCSTUDIO_WALKS", "2:6").split(":")))


@pytest.mark.parametrize("seed", SEEDS)
def test_a_random_walk(user, answers, tmp_path, seed):
    if seed % 4 == 1:
        user.document.most_members = 2  # so that frames are solved in the background
    user.command(STARTS[seed % len(STARTS)])
    walk, projects = Walk(user, answers, tmp_path / "walk.rcstudio", seed), []
    for _ in range(60):
        walk.step()
        if user.document.project not in projects[-1:]:
            projects.append(user.document.project)
            walk.check()
    walk.reload()
    walk.check()
    assert len(projects) > 1
