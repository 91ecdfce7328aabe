"""A save that fails, or that would destroy someone else's work, loses nothing."""

import errno
import threading

import pytest
from PySide6.QtTest import QTest

import rcstudio
from rcstudio.gui.background import background
from rcstudio.gui.dialogs import Button
from rcstudio.paths import EXAMPLES
from rcstudio.project import files, schema
from tests.gui.user import Key

OLD = (EXAMPLES / "office.rcstudio").read_bytes()
THEIRS = OLD.replace(b'"b": 400', b'"b": 410')


@pytest.fixture
def path(tmp_path):
    (tmp_path / "work").mkdir()
    (path := tmp_path / "work" / "a.rcstudio").write_bytes(OLD)
    return path


@pytest.fixture
def editing(launch, path):
    user = launch(path=path)
    user.pick("section", "G1")
    user.enter("b", "450")
    return user


def width(path):
    return rcstudio.load(path).sections["G1"].shape.b


# Permissions would not stop a test run as root, so the system's refusals are stood in for.
@pytest.mark.parametrize(
    ("step", "code", "cause"),
    [
        pytest.param("os.fsync", errno.ENOSPC, "disk is full", id="full disk"),
        pytest.param("os.fsync", errno.EDQUOT, "disk is full", id="quota"),
        pytest.param("pathlib.Path.open", errno.EROFS, "protected", id="read-only folder"),
        pytest.param("pathlib.Path.replace", errno.EACCES, "in use by another program", id="locked file"),
    ],
)
def test_a_failed_save_keeps_the_old_file_and_the_work(editing, answers, path, monkeypatch, step, code, cause):
    def fail(*_):
        raise OSError(code, "refused")

    editing.studio.recovery.keep(at_once=True)
    with monkeypatch.context() as patch:
        patch.setattr(step, fail)
        editing.press("Ctrl+S")
    assert len(answers.asked) == 1 and "was not saved" in answers.asked[0] and cause in answers.asked[0]
    assert (path.read_bytes(), list(path.parent.iterdir())) == (OLD, [path])
    assert editing.window.isWindowModified() and width(editing.studio.recovery.copy.path) == 450
    editing.press("Ctrl+S")
    assert (width(path), editing.window.isWindowModified(), len(answers.asked)) == (450, False, 1)


@pytest.mark.parametrize(
    ("button", "here", "beside"), [(Button.Yes, 450, None), (Button.No, 410, 450), (Button.Cancel, 410, None)]
)
def test_a_file_changed_on_disk_is_noticed(editing, answers, path, button, here, beside):
    path.write_bytes(THEIRS)
    answers.button, answers.path = button, path.with_name("b.rcstudio")
    editing.press("Ctrl+S")
    assert len(answers.asked) == 1 and "changed by another program" in answers.asked[0]
    assert (width(path), width(answers.path) if answers.path.exists() else None) == (here, beside)
    assert editing.document.modified == (button == Button.Cancel)
    assert editing.document.path == (answers.path if beside else path)


def test_closing_does_not_slip_past_that_question(editing, answers, path):
    path.write_bytes(THEIRS + b" " * schema.LARGEST)
    answers.button = Button.Save
    assert not editing.window.close()
    assert "changed by another program" in answers.asked[1]
    assert path.read_bytes().startswith(THEIRS)


def test_a_file_that_was_touched_removed_or_saved_here_raises_no_question(editing, answers, path):
    for meddle, typed in ((lambda: path.write_bytes(OLD), 460), (path.unlink, 470), (lambda: None, 480)):
        meddle()
        editing.enter("b", str(typed))
        editing.press("Ctrl+S")
        assert (width(path), answers.asked) == (typed, [])


def test_a_file_opens_during_a_long_calculation(user, answers, path):
    calculation = background().submit((over := threading.Event()).wait, 30)
    answers.path = path
    user.press("Ctrl+O")
    assert (user.document.path, calculation.done()) == (path, False)
    over.set()


def test_a_half_drawn_frame_saves_and_reopens(user, answers, path):
    user.command("add frame blank")
    for x, y in ((0, 0), (0, 3000), (4000, 3000)):
        user.click_at(x, y)
    user.move(user.canvas, user.at(4000, 1000))
    drawn, answers.path = user.document.project, path
    assert len(user.document.frame.members) == 2 and user.document.results.frames["F2"].fault
    user.press("Ctrl+S")
    user.press(Key.Key_Escape)
    user.command("new")
    user.command("open")
    assert (user.document.project, answers.asked) == (drawn, [])


def test_an_edit_beyond_a_limit_is_refused_at_its_field(user):
    user.command("add frame portal")
    user.enter("spans", "200×6000")
    before = user.document.project
    assert len(user.document.frame.members) == 401
    assert "the most is 20,000" in user.enter("storeys", "200×3500").complaint
    assert user.document.project is before


def test_a_long_save_can_be_cancelled(editing, path, monkeypatch):
    cancelled = threading.Event()
    monkeypatch.setattr(files, "to_bytes", lambda _: cancelled.wait(30) and b"too late")
    editing.in_dialog(lambda box: QTest.keyClick(box, Key.Key_Escape))
    editing.press("Ctrl+S")
    cancelled.set()
    editing.until(lambda: not background().busy)
    assert path.read_bytes() == OLD and editing.document.modified
