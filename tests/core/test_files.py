"""Project files: round trips, encodings and atomic saves."""

import errno
import json
import os
import sys
from dataclasses import replace

import pytest

from rcstudio import ProjectError, load, save
from rcstudio.project.files import parse, to_text
from rcstudio.project.model import Action, Allowable, DistributedLoad, Member, Project, Rectangle, Section
from tests.core.build import BAR, BEAM, distributed, frame_data, frame_project, full_project, project_of


@pytest.fixture
def path(tmp_path):
    return tmp_path / "計算 1.rcstudio"


def test_everything_survives_a_round_trip_in_its_order(path):
    project = full_project()
    save(project, path)
    assert repr(load(path)) == repr(project)
    assert "大梁" in path.read_text(encoding="utf-8")


def test_keys_reach_the_model_in_standard_units():
    section = {
        "shape": {"type": "rectangle", "b": "0.4 m", "D": "７０ｃｍ"},
        "allowable": {"steel": "1,200 kgf/cm2"},
        "actions": {"A": {"N": "10 tf"}},
        "Fc": None,
    }
    wanted = Section(Rectangle(400, 700), allowable=Allowable(steel=117.6798), actions={"A": Action(N=98.0665)})
    assert project_of(sections={"S": section}) == Project("", "aij", {"S": wanted})
    frame = frame_data({"A": (0, 0), "B": (6, 0)}, {}, "Ab", [distributed("AB", ["1 tf/m", 0], start="1 m")])
    read = frame_project(frame).frames["F"]
    assert read.members["AB"] == Member("A", "B", "S", ("to",))
    assert read.cases["L"].loads == (DistributedLoad("AB", (9.80665, 0), 1000, None, "down"),)


def test_words_may_be_in_any_case_or_width_and_names_may_be_numbers():
    frame = {"nodes": {"1": [0, 0], "2": [1, 0]}, "members": {"m": {"from": 1, "to": 2, "section": "S"}}}
    section = BEAM | {"steel": "ｓｄ ３４５", "role": "Column"}
    project = project_of(format="1", basis=1931, sections={"S": section}, frames={"F": frame})
    assert (project.basis, project.sections["S"].steel, project.sections["S"].role) == ("1931", "SD345", "column")
    assert project.frames["F"].length("m") == 1


def test_the_order_of_keys_does_not_matter():
    assert parse(json.dumps(json.loads(to_text(full_project())), sort_keys=True)) == full_project()


def test_an_unstable_frame_is_saved_and_opened(path):
    project = frame_project(frame_data({"A": (0, 0), "B": (6, 0), "C": (9, 9)}, {}, "ab"))
    save(project, path)
    assert load(path) == project


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        *(("", encoding) for encoding in ("utf-8", "cp932", "euc_jp", "utf-16-le", "utf-16-be")),
        *(("\ufeff", encoding) for encoding in ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")),
    ],
)
def test_encodings(path, mark, encoding, newline):
    # In Shift_JIS the second byte of 表 and of 構 is a backslash.
    project = replace(full_project(), title="表1 構造")
    path.write_bytes((mark + to_text(project).replace("\n", newline)).encode(encoding))
    assert load(path) == project


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"\xef\xbb\xbf \r\n", "empty"),
        (b"PK\x03\x04\x81\x00\x81\xff", "not text"),
        (b"\xff\xfe{\x00\x00", "not text"),
        (b'{"format": 1,\n "title": "x",\n}', "line [23], column"),
        (b'{"format": 1, "sections": {"S', "JSON is broken"),
        (b'// exported\n{"format": 1}', "line 1, column 1, near: // exported"),
        ('{"format": 1, "title": "Café"}'.encode("cp1252"), "Save it as UTF-8"),
        (b"[1]", "braces"),
        (b"{}", '"format" is missing'),
        (b'{"format": 2, "future": 1}', "format 2"),
        (b'{"format": true}', "format True"),
        (b'{"format": 1, "title": "\\ud83d"}', "title: .*broken character"),
        pytest.param(b"[" * 100_000, "nested", id="deep"),
    ],
)
def test_what_is_not_a_project_is_refused(path, data, cause):
    path.write_bytes(data)
    with pytest.raises(ProjectError, match=cause):
        load(path)


def test_a_missing_file_or_folder_is_refused(tmp_path):
    with pytest.raises(ProjectError, match="cannot be read: there is no such file"):
        load(tmp_path / "none")
    with pytest.raises(ProjectError, match="cannot be read"):
        load(tmp_path)
    with pytest.raises(ProjectError, match="cannot be written: there is no such file"):
        save(Project(), tmp_path / "none" / "file")


@pytest.mark.parametrize("step", ["os.fsync", "pathlib.Path.replace"])
def test_a_failed_save_leaves_the_old_file_whole_and_no_litter(path, monkeypatch, step):
    def fail(*_):
        raise OSError(errno.ENOSPC, "full")

    path.write_bytes(b"old")
    monkeypatch.setattr(step, fail)
    with pytest.raises(ProjectError, match="the disk is full"):
        save(full_project(), path)
    assert path.read_bytes() == b"old"
    assert list(path.parent.iterdir()) == [path]


def test_a_read_only_file_is_not_replaced(path, monkeypatch):
    path.write_bytes(b"old")
    monkeypatch.setattr(os, "access", lambda *_: False)  # permissions would not stop a test run as root
    with pytest.raises(ProjectError, match="protected"):
        save(Project(), path)
    assert path.read_bytes() == b"old"


@pytest.mark.parametrize("width", [0, float("nan")])
def test_a_project_that_would_not_open_again_does_not_replace_one_that_does(path, width):
    save(good := project_of(sections={"S": BAR}), path)
    with pytest.raises(ProjectError, match="sections > S > shape > b"):
        save(Project(sections={"S": Section(Rectangle(width, 500))}), path)
    assert load(path) == good


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX links and modes")
def test_saving_keeps_a_link_and_the_permissions(path):
    path.write_bytes(b"old")
    path.chmod(0o640)
    link = path.with_name("link")
    link.symlink_to(path)
    save(Project("new"), link)
    assert (link.is_symlink(), path.stat().st_mode & 0o777, load(path).title) == (True, 0o640, "new")


def test_a_drive_that_has_no_permissions_can_be_saved_to(path, monkeypatch):
    def refuse(*_, **__):
        raise OSError(errno.EPERM, "not supported")

    path.write_bytes(b"old")
    monkeypatch.setattr(os, "chmod", refuse)
    save(Project("new"), path)
    assert load(path).title == "new"


@pytest.mark.skipif(sys.platform == "win32", reason="needs a named pipe")
def test_a_pipe_is_written_to_and_not_replaced(path):
    os.mkfifo(path)
    with os.fdopen(os.open(path, os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        save(Project("new"), path)
        assert path.is_fifo() and parse(reader.read().decode()).title == "new"


def test_awkward_names_and_full_precision_are_kept():
    names = ['a "b" \\ {c}', " x ", "x", "改\n行", "😀"]
    project = project_of(sections={name: BAR | {"actions": {name: {"M": 1 / 3, "N": 1e-20}}} for name in names})
    assert list(json.loads(to_text(project))["sections"]) == names
    assert parse(to_text(project)) == project
