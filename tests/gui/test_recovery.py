"""Unsaved work outlives its program."""

import errno
import os
import subprocess
import sys
import threading
from pathlib import Path

import pytest

import rcstudio
from rcstudio.gui.background import background
from rcstudio.gui.dialogs import Button
from rcstudio.paths import EXAMPLES

ROOT = Path(__file__).parents[2]
# The real program. It reports when its own timer has made the copy, and then runs until it is killed.
EDITOR = """
import sys
from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QApplication
from rcstudio.gui.app import launch
from tests.gui.user import User

user = User(launch(sys.argv[2], "en", QSettings(sys.argv[1], QSettings.Format.IniFormat)))
user.studio.recovery.timer.setInterval(20)
user.pick("section", "G1")
user.enter("b", "450")
user.until(user.studio.recovery.copy.path.exists)
print("kept", flush=True)
QApplication.exec()
"""


@pytest.fixture
def original(tmp_path):
    path = tmp_path / "校舎.rcstudio"
    path.write_bytes((EXAMPLES / "office.rcstudio").read_bytes())
    return path


@pytest.fixture
def left(tmp_path):
    """The suffixes of what is in the recovery folder."""
    return lambda: sorted(path.suffix for path in (tmp_path / "recovery").glob("*"))


def edit(user, width="450"):
    user.studio.recovery.timer.setInterval(0)
    user.pick("section", "G1")
    user.enter("b", width)
    copy = user.studio.recovery.copy.path
    user.until(lambda: copy.exists() and rcstudio.load(copy) == user.document.project)


@pytest.fixture
def orphan(launch, original):
    user = launch(path=original)
    edit(user)
    user.window.hide()
    user.studio.recovery.copy.lock.unlock()
    return user.studio.recovery.copy.path


def width(project):
    return project.sections["G1"].shape.b


def test_work_is_offered_once_its_program_has_been_killed_and_not_before(launch, answers, tmp_path, original, left):
    command = [sys.executable, "-c", EDITOR, tmp_path / "settings.ini", original]
    answers.button = Button.Open
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, text=True) as program:
        try:
            assert program.stdout.readline() == "kept\n"
            assert launch().window.close()
            assert (answers.asked, left()) == ([], [".json", ".lock", ".rcstudio"])
        finally:
            program.kill()
    user = launch()
    assert len(answers.asked) == 1 and original.name in answers.asked[0]
    assert (width(user.document.project), user.document.path, user.window.isWindowModified()) == (450, original, True)
    assert width(rcstudio.load(original)) == 400
    user.command("save")
    assert (width(rcstudio.load(original)), len(answers.asked), left()) == (450, 1, [])


def test_two_programs_keep_their_own_copies(launch, answers):
    edit(first := launch())
    edit(second := launch(), "500")
    assert answers.asked == []
    answers.button = Button.Discard
    assert second.window.close()
    assert width(rcstudio.load(first.studio.recovery.copy.path)) == 450


@pytest.mark.parametrize("way", ["save", "undo", "new", "quit"])
def test_the_copy_goes_when_nothing_is_left_to_lose(launch, answers, original, left, way):
    edit(user := launch(path=original))
    answers.button = Button.Discard
    user.command(way)
    user.studio.recovery.keep(at_once=True)
    assert left() == []


def test_the_copy_follows_later_edits_even_during_a_long_calculation(user, original, answers):
    background().submit((over := threading.Event()).wait)
    try:
        edit(user)
        edit(user, "500")
        assert width(rcstudio.load(user.studio.recovery.copy.path)) == 500
    finally:
        over.set()


def test_cancel_keeps_it_for_the_next_start_and_discard_removes_it(orphan, launch, answers, left):
    for answers.button, remaining in ((Button.Cancel, [".json", ".rcstudio"]), (Button.Discard, [])):
        assert not launch().document.modified
        assert left() == remaining
    launch()
    assert len(answers.asked) == 2


@pytest.mark.parametrize(("button", "wanted"), [(Button.Open, 450), (Button.Cancel, 400), (Button.Discard, 400)])
def test_starting_on_the_file_itself_asks_only_about_the_changes(orphan, launch, answers, original, button, wanted):
    answers.button = button
    document = launch(path=original).document
    assert (width(document.project), document.path, len(answers.asked)) == (wanted, original, 1)


def test_recovered_work_is_still_guarded_until_it_is_saved(orphan, launch, answers):
    answers.button = Button.Open
    edit(user := launch(), "500")
    launch()
    assert len(answers.asked) == 1
    assert (user.studio.recovery.copy.path, width(rcstudio.load(orphan))) == (orphan, 500)


def test_a_file_that_changed_after_the_crash_is_not_overwritten_unasked(orphan, launch, answers, original):
    original.write_text(theirs := '{"format": 1}')
    answers.button = Button.Open
    launch().command("save")
    assert "changed by another program" in answers.asked[-1]
    assert original.read_text() == theirs


def test_a_damaged_copy_is_set_aside_and_not_offered_again(orphan, launch, answers, left):
    orphan.write_bytes(half := orphan.read_bytes()[:500])
    answers.button = Button.Open
    assert width(launch().document.project) == 400
    assert str(orphan.with_suffix(".damaged")) in answers.asked[1]
    launch()
    assert (len(answers.asked), left(), orphan.with_suffix(".damaged").read_bytes()) == (2, [".damaged"], half)


@pytest.mark.parametrize("note", [b"", b"[5, 5]", b"\xff"])
def test_a_power_cut_that_spoils_the_lock_and_the_note_loses_only_the_name(orphan, launch, answers, note):
    orphan.with_suffix(".lock").write_bytes(b"")
    orphan.with_suffix(".json").write_bytes(note)
    answers.button = Button.Open
    document = launch().document
    assert (width(document.project), document.path) == (450, None)


@pytest.mark.parametrize("fault", ["folder", "disk"])
def test_the_user_is_told_when_no_copy_can_be_kept(user, tmp_path, monkeypatch, fault):
    def full(_):
        raise OSError(errno.ENOSPC, "full")

    if fault == "folder":
        (tmp_path / "recovery").write_text("in the way")
    else:
        monkeypatch.setattr(os, "fsync", full)
    user.studio.recovery.timer.setInterval(0)
    user.enter("b", "450")
    user.until(lambda: "No recovery copy" in user.status)
    assert user.document.modified
