"""What every release promises: a saved file keeps opening, and the public names and flags stay."""

import inspect
import json
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator

import rcstudio
from rcstudio import cli
from rcstudio.paths import RESOURCES
from rcstudio.project.files import parse, to_text
from rcstudio.project.json_schema import json_schema
from tests.core.build import BEAM

ROOT = Path(__file__).parents[2]
# As format 1 was first saved. Add new keys to it, but change nothing that is there.
FIXTURE = ROOT / "tests" / "fixtures" / "format-1.rcstudio"
SCHEMA = json.loads((ROOT / "docs" / "rcstudio.schema.json").read_bytes())


def keys(schema, data=None, path=""):
    """The paths of the keys that a schema allows or, given data, of those that it uses."""
    for option in (*schema.get("anyOf", ()), *schema.get("oneOf", ())):
        tag = option.get("properties", {}).get("type", {}).get("const", "")
        if data is None or not tag or data["type"] == tag:
            yield from keys(option, data, path + tag)
    for key, inner in schema.get("properties", {}).items():
        if data is None or key in data:
            yield f"{path}/{key}"
            yield from keys(inner, data and data[key], f"{path}/{key}/")
    if inner := schema.get("items") or schema.get("additionalProperties"):
        entries = data.values() if isinstance(data, dict) else data if isinstance(data, list) else ()
        for entry in [None] if data is None else entries:
            yield from keys(inner, entry, path)


def test_the_fixture_uses_every_key():
    allowed = set(keys(SCHEMA))
    assert len(allowed) > 200
    assert allowed - set(keys(SCHEMA, json.loads(FIXTURE.read_bytes()))) == set()


def test_the_fixture_opens_whole_and_is_saved_as_it_was(tmp_path):
    rcstudio.save(project := rcstudio.load(FIXTURE), again := tmp_path / "again")
    assert json.loads(again.read_bytes()) == json.loads(FIXTURE.read_bytes())
    assert rcstudio.load(again) == project


def test_the_fixture_gives_results_through_the_public_names():
    project = rcstudio.load(FIXTURE)
    results = rcstudio.calculate(project)
    found = results.to_dict()
    assert found["ok"] == results.ok is not None
    assert all(found[kind].keys() == getattr(project, kind).keys() for kind in ("sections", "frames", "portals"))
    assert [bool(each["members"]) for each in found["bridges"].values()] == [True] * 3
    beam = rcstudio.analyse_frame(project, "Beam")
    case = beam.cases["D"]
    assert (beam.nodes, beam.members) == (("A", "B"), ("b",))
    assert (case.displacements.shape, case.end_forces.shape) == ((2, 3), (1, 3, 2))
    assert case.reactions[:, 1] == pytest.approx(24 * 0.4 * 0.7 * 6 / 2)


def test_the_public_names_and_their_parameters():
    functions = {
        "analyse_frame": ["project", "name"],
        "calculate": ["project"],
        "load": ["path"],
        "save": ["project", "path"],
    }
    assert rcstudio.__all__ == ["ProjectError", *functions]
    assert {name: list(inspect.signature(getattr(rcstudio, name)).parameters) for name in functions} == functions
    assert issubclass(rcstudio.ProjectError, ValueError)


WORDS = {"--lang": ("ja", "en"), "--units": ("si", "kgf"), "--depth": ("summary", "governing", "all")}
FLAGS = {
    "": "file --lang --version",
    "calc": "file --json",
    "design": "file -o --output",
    "report": "file -o --output --lang --units --depth --chapters",
    "figure": "file -o --output --lang --units name --view --case --dpi",
    "export": "file -o --output --lang --units",
}


def test_the_commands_and_their_flags():
    parsers = {"": cli._window_parser()} | {name: cli.command_parser(name) for name in cli._COMMANDS}
    assert parsers.keys() == FLAGS.keys()
    for name, parser in parsers.items():
        found = {flag: each.choices for each in parser._actions for flag in each.option_strings or [each.dest]}
        assert list(found.items()) == [(flag, WORDS.get(flag)) for flag in ["-h", "--help", *FLAGS[name].split()]]


def test_the_schema_is_up_to_date_and_valid():
    assert json_schema() == SCHEMA, "run docs/update_schema.py"
    Draft202012Validator.check_schema(SCHEMA)


@pytest.mark.parametrize("path", [FIXTURE, *sorted(RESOURCES.glob("*/*.rcstudio"))], ids=lambda path: path.name)
def test_the_schema_accepts_what_is_shipped_and_what_is_saved(path):
    for text in (path.read_bytes(), to_text(rcstudio.load(path))):
        assert [each.message for each in Draft202012Validator(SCHEMA).iter_errors(json.loads(text))] == []


def section(**change):
    return {"sections": {"S": BEAM | change}}


def test_the_schema_accepts_units_and_null_for_what_has_no_default():
    data = {"format": 1} | section(shape={"type": "circle", "D": "0.7 m"}, Fc=None)
    assert Draft202012Validator(SCHEMA).is_valid(data) and parse(json.dumps(data)).sections["S"].shape.D == 700


def test_a_numbered_choice_may_have_a_decimal_point():
    data = {"format": 1.0, "frames": {"F": {"seismic": {"soil": 3.0}}}}
    assert Draft202012Validator(SCHEMA).is_valid(data) and parse(json.dumps(data)).frames["F"].seismic.soil == 3


@pytest.mark.parametrize(
    "fault",
    [
        {"format": 2},
        {"sectoins": {}},
        {"basis": "eurocode"},
        {"title": "x" * 10_001},
        {"sections": []},
        {"sections": {"S": {}}},
        {"sections": {"": BEAM}},
        section(fc=24),
        section(Fc=24000),
        section(Fc=True),
        section(cover=None),
        section(steel="SD999"),
        section(shape={"type": "circle", "b": 400, "D": 700}),
        section(shape={"b": 400, "D": 700}),
        {"frames": {"F": {"nodes": {"A": [0, 0, 0]}}}},
        {"frames": {"F": {"floors": [{"secondary": 1.5}]}}},
        {"frames": {"F": {"cases": {str(number): {} for number in range(201)}}}},
        {"frames": {"F": {"cases": {"L": {"loads": [{"type": "point", "member": "b", "P": 1}]}}}}},
    ],
    ids=lambda fault: str(fault)[-40:],
)
def test_the_schema_and_the_reader_both_reject_typical_faults(fault):
    data = {"format": 1} | fault
    assert not Draft202012Validator(SCHEMA).is_valid(data)
    with pytest.raises(rcstudio.ProjectError):
        parse(json.dumps(data))
