"""Beyond a limit, a file or an edit is refused with a short message. At it, a file opens."""

import json
import math
from dataclasses import replace

import pytest

from rcstudio import ProjectError, load, save
from rcstudio.project import edits, grid, schema, templates, validate
from rcstudio.project.files import to_text
from rcstudio.project.model import Case, Member
from tests.core.build import BAR, BEAM, full_project, project_of

LONG = "1" * 300_000


def beams(count, **keys):
    nodes = {str(number): [1000 * number, 0] for number in range(count + 1)}
    members = {f"b{number}": {"from": number, "to": number + 1, "section": "S"} for number in range(count)}
    return {"sections": {"S": BAR}, "frames": {"F": {"nodes": nodes, "members": members, **keys}}}


def cases(count, kind="other"):
    return {f"case {number}": {"kind": kind} for number in range(count)}


def section(**change):
    return {"sections": {"S": BEAM | change}}


def ring(x, radius):
    return [[x + radius * math.cos(step / 80), radius * math.sin(step / 80)] for step in range(500)]


def test_a_frame_at_the_limits_opens_and_no_edit_takes_it_further():
    project = project_of(**beams(20_000, cases=cases(200)))
    frame = project.frames["F"]
    for change, refusal in (
        ({"members": {**frame.members, "more": Member("0", "2", "S")}}, "members: There are 20,001, .* 20,000"),
        ({"cases": {**frame.cases, "more": Case()}}, "cases: There are 201, .* 200"),
    ):
        with pytest.raises(ProjectError, match=refusal):
            validate.validate(edits.with_frame(project, "F", replace(frame, **change)), project)


def test_too_many_storeys_are_refused_before_they_are_built():
    frame = templates.regular_frame([6000] * 200, [3500], "S", "S")
    with pytest.raises(ProjectError, match="There are 80,200, but the most is 20,000"):
        grid.with_spacings(frame, grid.UP, [3500] * 200)


BEYOND = {
    "members: There are 20,001": lambda: beams(20_001),
    "cases: There are 201": lambda: beams(1, cases=cases(201)),
    "1,001 members under 400 combinations": lambda: beams(1001, cases=cases(200, "wind")),
    "portals: There are 2,001": lambda: {"portals": dict.fromkeys(range(2001), 0)},
    "shape: There are 2,500": lambda: section(
        shape={"type": "polygon", "points": ring(0, 5000), "holes": [ring(500 * at, 100) for at in range(4)]}
    ),
    "title: The text has 300,000 characters": lambda: {"title": LONG},
    "sections: The text has 300,000 characters, but the most is 1,000": lambda: {"sections": {LONG: BAR}},
    "Unknown key .* The keys are title": lambda: {LONG: 1},
    "(?s)Fc: .* is not a number": lambda: section(Fc=LONG + "a\nb"),
    "Fc: .* is too large": lambda: section(Fc="1e999"),
    "side_bars: There are 51": lambda: section(side_bars="+".join(["1-D6"] * 51)),
    "There is no rule": lambda: {"formulas": {LONG: {}}},
}


@pytest.mark.parametrize("refusal", BEYOND)
def test_a_file_beyond_a_limit(refusal):
    with pytest.raises(ProjectError, match=refusal) as caught:
        project_of(**BEYOND[refusal]())
    assert len(str(caught.value)) < 1000


@pytest.mark.parametrize(
    ("value", "refusal"),
    [
        pytest.param(LONG, "title: Expected text", id="digits"),
        pytest.param('{"a":' * 100_000, "nested", id="braces"),
        pytest.param("[" * 900 + "]" * 900, "nested|Expected text", id="brackets"),
        pytest.param('""' + " " * 1_000_000, "up to 20 MB", id="size"),
    ],
)
def test_absurd_json(tmp_path, value, refusal):
    (path := tmp_path / "a").write_text('{"format": 1, "title": ' + value + "}" + " " * 19_000_000)
    with pytest.raises(ProjectError, match=refusal):
        load(path)


def test_a_project_near_the_size_limit_is_packed_and_cannot_be_edited_past_it(tmp_path, monkeypatch):
    project, path = full_project(), tmp_path / "a"
    monkeypatch.setattr(schema, "LARGEST", len(to_text(project).encode()) - 300)
    monkeypatch.setattr(validate, "_BULKY", 0)
    save(project, path)
    assert load(path) == project and json.loads(path.read_bytes()) == json.loads(to_text(project))
    larger = edits.with_frame(project, "F2", project.frames["F"])
    for refused in (lambda: validate.validate(larger, project), lambda: save(larger, path)):
        with pytest.raises(ProjectError, match="up to 20 MB"):
            refused()
    assert load(path) == project
