"""Automatic design of whole files, and the `design` command."""

import json
from dataclasses import replace
from pathlib import Path

import pytest

from rcstudio.calc.design.automatic import design
from rcstudio.calc.results import calculate
from rcstudio.cli import main
from rcstudio.project.files import load
from tests.core.build import BEAM, distributed, frame_data, nodal, project_of
from tests.core.design_frames import check_design, random_file

EXAMPLES = Path(__file__).parents[2] / "resources" / "examples"


def bare(b, D):
    return {"shape": {"type": "rectangle", "b": b, "D": D}, "Fc": 24, "steel": "SD345"}


def portal(w=30, beam=None, column=None, **keys):
    nodes = {"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)}
    frame = frame_data(nodes, {"A": "fixed", "D": "fixed"}, "AB BC DC", [distributed("BC", w)], kind="dead")
    frame["cases"]["E"] = {"kind": "seismic", "loads": [nodal("B", Fx=60)]}
    for name in ("AB", "DC"):
        frame["members"][name]["section"] = "C"
    return {"sections": {"S": beam or bare(350, 650), "C": column or bare(600, 600)}, "frames": {"F": frame | keys}}


def run(data, folder):
    source, output = folder / "in.rcstudio", folder / "out.rcstudio"
    source.write_text(text := json.dumps({"format": 1, **data}))
    status = main(["design", str(source), "-o", str(output)])
    assert source.read_text() == text
    return status, output


def test_the_command_gives_a_file_that_passes_with_nothing_unchecked(tmp_path, capsys):
    status, output = run(portal(), tmp_path)
    assert status == 0
    assert "Every check of the members passes." in capsys.readouterr().out
    assert main(["calc", str(output), "--json"]) == 0
    results = json.loads(capsys.readouterr().out)
    assert results["ok"] is True and not results["not_checked"]
    assert {"bending", "shear", "bond", "anchorage", "joint", "detailing"} <= {
        each["check"] for each in results["checks"]
    }


@pytest.mark.parametrize(
    ("data", "said"),
    [
        (portal(400), "S keeps its bars. No bars of the allowed sizes"),
        (portal(75), "S (F/BC): Shear, long term still fails"),
        (portal(beam={"shape": bare(350, 650)["shape"], "Fc": 24}), "S keeps its bars. Enter the steel grade"),
        (portal(design={"bars": ["φ22"]}), "Size of main bars still fails"),
        (portal(cases={"X": {"loads": [distributed("BC", 10)]}}), "F keeps its bars. There are no combinations."),
    ],
)
def test_the_command_says_what_it_could_not_do_and_still_saves(data, said, tmp_path, capsys):
    status, output = run(data, tmp_path)
    assert status == 1
    assert said in capsys.readouterr().out
    assert load(output).frames


def test_a_failing_section_outside_the_frames_is_kept_and_named_as_the_cause(tmp_path, capsys):
    data = portal()
    data["sections"]["X"] = BEAM | {"actions": {"A": {"M": 900}}}
    status, output = run(data, tmp_path)
    assert status == 1
    assert "in no frame fails" in capsys.readouterr().out
    assert load(output).sections["X"] == project_of(**data).sections["X"]


@pytest.mark.parametrize(
    "data",
    [portal(supports={"A": "roller"}), {"sections": {"S": BEAM}}, portal(beam={"shape": bare(350, 650)["shape"]})],
)
def test_refusals_write_nothing(data, tmp_path, capsys):
    status, output = run(data, tmp_path)
    printed = capsys.readouterr()
    assert (status, output.exists(), printed.out) == (2, False, "")
    assert "in.rcstudio" in printed.err


def test_an_output_that_cannot_be_written_is_refused(tmp_path, capsys):
    _, output = run(portal(), tmp_path)
    assert main(["design", str(output), "-o", str(tmp_path / "none" / "out.rcstudio")]) == 2
    assert "none" in capsys.readouterr().err


def test_a_column_without_a_role_may_have_many_layers():
    outcome = design(project_of(**portal(column=bare(900, 900), design={"bars": ["D16"]})))
    column = outcome.project.sections["C"]
    assert not outcome.failures
    # 0.8 % of 900² takes 33 D16, so ten to a face.
    assert (column.role, len(column.layers)) == ("column", 10)


def test_members_grow_only_if_asked_and_only_where_needed():
    outcome = design(project_of(**portal(75, design={"resize": True})))
    beam, column = (outcome.project.sections[mark].shape for mark in "SC")
    assert not outcome.failures
    assert beam.b * beam.D > 350 * 650 and (column.b, column.D) == (600, 600)
    assert design(project_of(**portal(75))).project.sections["S"].shape.b == 350


def test_a_shared_mark_passes_in_the_frame_that_was_not_chosen():
    data = portal(10)
    data["frames"]["H"] = portal(40)["frames"]["F"]
    assert calculate(design(project_of(**data), ["F"]).project).ok


def test_own_actions_are_met_too():
    beam = bare(350, 650) | {"actions": {"A": {"M": -200}, "B": {"M": 50, "Q": 420, "term": "short"}}}
    assert calculate(design(project_of(**portal(beam=beam))).project).ok


def test_a_pushover_gets_its_capacity():
    keys = {"seismic": {"weights": [900]}, "pushover": {"gravity": "L", "lateral": "EQ", "Fe": 1.5}}
    project = project_of(**portal(20, bare(450, 750), bare(750, 750), **keys))
    frame = project.frames["F"]
    allowable = design(replace(project, frames={"F": replace(frame, pushover=None)})).project
    assert not calculate(replace(allowable, frames=project.frames)).ok
    storey = calculate(design(project).project).to_dict()["frames"]["F"]["pushover"]["storeys"][0]
    assert storey["Qu"] >= 0.3 * 1.5 * 900


@pytest.mark.parametrize("name", ["school", "office-10"])
def test_the_examples_pass_as_they_are_and_are_designed_again_from_nothing(name):
    project = load(EXAMPLES / f"{name}.rcstudio")
    assert calculate(project).ok
    nothing = dict.fromkeys(("stirrups", "from_end", "to_end", "mid_cutoff", "joint_hoops"))
    stripped = {mark: replace(each, layers=(), side_bars=(), **nothing) for mark, each in project.sections.items()}
    outcome = design(replace(project, sections=stripped))
    assert not outcome.failures
    assert outcome.after.ok


@pytest.mark.parametrize("seed", [1, 2, 3, 5, 6, 8, 9, 14, 17, 21, 26, 29, 32, 38, 40, 42, 45, 66])
def test_random_files(seed, tmp_path):
    check_design(random_file(seed), tmp_path / "out.rcstudio")
