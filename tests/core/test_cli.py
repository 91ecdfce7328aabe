"""The `calc` command and the Python interface."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from pytest import approx

import rcstudio
from rcstudio.cli import main
from tests.core.build import BAR, BEAM, distributed, frame_data, full_project

SPAN = {"A": (0, 0), "B": (6, 0)}
SIMPLE = frame_data(SPAN, {"A": "pin", "B": "roller"}, "AB", [distributed("AB", 10)])


@pytest.fixture
def calc(tmp_path, capsys, monkeypatch):
    monkeypatch.setenv("OPENBLAS_NUM_THREADS", "1")  # or `main` would leave it set for later tests

    def run(*options, **keys):
        path = tmp_path / "project.rcstudio"
        path.write_text(json.dumps({"format": 1, **keys}), encoding="utf-8")
        return main(["calc", str(path), *options]), *capsys.readouterr()

    return run


def strict_json(text):
    return json.loads(text, parse_constant=lambda word: pytest.fail(f"{word} in the JSON"))


def python(*arguments, **environment):
    return subprocess.run(
        [sys.executable, *map(str, arguments)],
        capture_output=True,
        cwd=Path(rcstudio.__file__).parents[1],
        env=os.environ | environment,
    )


def acting(section=BEAM, **action):
    return {"sections": {"G1": section | {"actions": {"A": action}}}}


@pytest.mark.parametrize(
    ("keys", "status", "ok", "last_line"),
    [
        (acting(M=100, Q=50), 0, True, "Every check that was made passes."),
        (acting(M=900, Q=50), 1, False, "At least one check fails."),
        (acting(M=100, Q=900), 1, False, "At least one check fails."),
        (acting(BEAM | {"layers": []}, M=1), 1, False, "At least one check fails."),
        (acting(BEAM | {"steel": None}, M=900), 0, None, "Nothing could be checked."),
        ({"sections": {"S": BAR}, "frames": {"F": SIMPLE}}, 0, None, "Nothing could be checked."),
        ({}, 0, None, "Nothing could be checked."),
    ],
)
def test_status_follows_the_verdict(calc, keys, status, ok, last_line):
    found, out, err = calc("--json", **keys)
    assert (found, strict_json(out)["ok"], err) == (status, ok, "")
    found, out, err = calc(**keys)
    assert (found, out.splitlines()[-1], err) == (status, last_line, "")


@pytest.mark.parametrize("options", [(), ("--json",)])
@pytest.mark.parametrize(
    ("keys", "refusal"),
    [
        ({"titel": "x"}, 'Did you mean "title"?'),
        (acting(BEAM | {"Fc": None}, M=1), "sections > G1: Enter the concrete strength"),
        ({"sections": {"S": BAR}, "frames": {"F": SIMPLE | {"supports": {"A": "pin"}}}}, "F: The frame is unstable"),
        ({"sections": {"S": BAR | {"Ec": None}}, "frames": {"F": SIMPLE}}, 'Section "S" has no stiffness'),
    ],
)
def test_a_refusal_is_one_line_on_standard_error(calc, keys, refusal, options):
    status, out, err = calc(*options, **keys)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert refusal in err


def test_json_keys_and_values_of_a_section(calc):
    section = BEAM | {"layers": [{"depth": 640, "area": 2048}]}  # np = 0.12
    x = 640 * (0.2544**0.5 - 0.12)
    z = 640 - x / 3
    data = strict_json(calc("--json", **acting(section, M=200, Q=100))[1])
    wanted = {
        "x": x,
        "sigma_c": 400e6 / (400 * x * z),
        "sigma_t": 200e6 / (2048 * z),
        "sigma_sc": 0,
        "M_allow": 8 * 400 * x * z / 2e6,
        "Q_allow": 163.52,
    }
    assert {key: data["sections"]["G1"]["actions"]["A"][key] for key in wanted} == approx(wanted)
    assert [(check["item"], check["check"], check["ratio"]) for check in data["checks"][:2]] == [
        ("G1", "bending", approx(200 / wanted["M_allow"])),
        ("G1", "shear", approx(100 / 163.52)),
    ]


def test_what_was_not_checked_is_listed_beside_what_passed(calc):
    data = strict_json(calc("--json", **acting(BEAM | {"shape": {"type": "circle", "D": 700}}, M=10, Q=9000))[1])
    kinds = [{check["check"] for check in data[key]} - {"detailing"} for key in ("checks", "not_checked")]
    assert kinds == [{"bending"}, {"shear"}]


def test_tables_show_the_forces(calc):
    rows = [line.split() for line in calc(sections={"S": BAR}, frames={"F": SIMPLE})[1].splitlines()]
    assert ["AB", "S", "0", "0", "30.0", "-30.0", "0", "0", "45.0", "0"] in rows
    assert ["Sum", "0", "60.0", "–"] in rows


def test_a_real_process_writes_utf_8_whatever_the_console(tmp_path):
    rcstudio.save(full_project(), tmp_path / "a.rcstudio")
    done = python("-m", "rcstudio", "calc", tmp_path / "a.rcstudio", "--json", PYTHONIOENCODING="ascii")
    assert (done.returncode, done.stderr) == (0, b"")
    assert strict_json(done.stdout.decode())["title"] == "試験の架構"


@pytest.mark.parametrize("arguments", [["calc"], ["calc", "no such file"], ["calc", "."], ["--lang", "fr"]])
def test_a_real_process_refuses_without_a_traceback(arguments):
    done = python("-m", "rcstudio", *arguments)
    assert (done.returncode, done.stdout) == (2, b"")
    assert done.stderr
    assert b"Traceback" not in done.stderr


def test_the_python_interface_imports_neither_qt_nor_sympy(tmp_path):
    rcstudio.save(full_project(), tmp_path / "a.rcstudio")
    script = """
import sys, rcstudio
project = rcstudio.load(sys.argv[1])
rcstudio.calculate(project).to_dict()
rcstudio.analyse_frame(project, "F")
rcstudio.save(project, sys.argv[1])
print(sorted({"PySide6", "pyqtgraph", "sympy", "scipy.optimize"} & set(sys.modules)))
"""
    done = python("-c", script, tmp_path / "a.rcstudio")
    assert (done.stdout.strip(), done.stderr) == (b"[]", b"")


def test_analyse_frame():
    solution = rcstudio.analyse_frame(full_project(), "F")
    assert (solution.nodes, solution.members) == (("A", "B", "C", "D"), ("AB", "BC", "DC"))
    assert solution.cases["W"].reactions.sum(axis=0)[:2] == approx([-25, 0], abs=1e-9)
    with pytest.raises(rcstudio.ProjectError, match='no frame "G"'):
        rcstudio.analyse_frame(full_project(), "G")
