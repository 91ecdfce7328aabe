"""A file that could give a wrong answer is refused, with the item and the cause named."""

import json

import pytest

from rcstudio import ProjectError
from rcstudio.calc.results import Results
from rcstudio.project.files import parse, to_text
from rcstudio.report.terminal import results_text
from tests.core.build import BEAM, distributed, frame_data, frame_project, full_project, nodal, point, project_of

SQUARE = [[0, 0], [700, 0], [700, 700], [0, 700]]


def polygon(points, *holes):
    return {"shape": {"type": "polygon", "points": points, "holes": holes}}


def hole(low, high):
    return [[low, low], [high, low], [high, high], [low, high]]


@pytest.mark.parametrize(
    ("change", "refusal"),
    [
        ({"fc": 24}, ': Unknown key "fc". Did you mean "Fc"'),
        ({"shape": None}, ': The key "shape" is missing'),
        ({"shape": {"b": 1, "D": 1}}, ' > shape: The key "type" is missing'),
        ({"shape": {"type": "circle", "b": 400, "D": 700}}, ' > shape: Unknown key "b"'),
        ({"shape": {"type": "oval"}}, " > shape > type: Expected one of rectangle, tee"),
        ({"shape": {"type": "rectangle", "b": 0.4, "D": 0.7}}, " > shape > b: 0.4 mm is too small"),
        ({"shape": {"type": "rectangle", "b": 400, "D": "7 kN"}}, " > shape > D: .* wrong kind of unit"),
        ({"shape": {"type": "tee", "b": 400, "D": 700, "B": 300, "t": 100}}, " > shape: The flange width"),
        ({"shape": {"type": "tee", "b": 400, "D": 700, "B": 900, "t": 700}}, " > shape: The flange thickness"),
        (polygon([[0, 0], [700, 700], [900, 0], [0, 500]]), " > shape: The outline crosses itself"),
        (polygon([[0, 0], [300, 300], [700, 700]]), " > shape: .* no area"),
        (polygon([[0, 0], [0.4, 0], [0, 0.7]]), " > shape: The outline must be between"),
        (polygon(SQUARE, hole(600, 800)), " > shape: Hole 1 is not wholly inside"),
        (polygon(SQUARE, hole(800, 900)), " > shape: Hole 1 is not wholly inside"),
        (polygon(SQUARE, hole(-100, 900)), " > shape: Hole 1 is not wholly inside"),
        (polygon(SQUARE, [[100, 100], [200, 200], [300, 300]]), " > shape: Hole 1 crosses itself"),
        (polygon(SQUARE, hole(100, 300), hole(200, 400)), " > shape: Holes 1 and 2 overlap"),
        (polygon(SQUARE, hole(200, 300), hole(100, 400)), " > shape: Holes 1 and 2 overlap"),
        ({"layers": [{"depth": 695, "bars": "2-D25"}]}, " > layers > #1: .* outside the concrete"),
        ({"layers": [{"depth": 5, "bars": "2-D25"}]}, " > layers > #1: .* outside the concrete"),
        ({"layers": [{"depth": 700, "area": 100}]}, " > layers > #1: .* outside the concrete"),
        ({"layers": [{"depth": 60}]}, " > layers > #1: A layer needs"),
        ({"layers": [{"depth": 60, "area": 9, "bars": "2-D25"}]}, " > layers > #1: A layer needs"),
        ({"layers": [{"depth": 60, "area": -9}]}, " > layers > #1 > area: .* too small"),
        ({"layers": [{"depth": 60, "area": "1 m2"}]}, " > layers: .* fill the whole section"),
        ({"layers": [{"depth": 640, "bars": "40-D25"}]}, " > layers > #1: .* do not fit"),
        ({"Fc": True}, " > Fc: Expected a stress"),
        ({"Fc": float("nan")}, " > Fc: Expected a stress"),
        ({"Fc": 10**400}, " > Fc: Expected a stress"),
        ({"Fc": 24000}, " > Fc: .* too large"),
        ({"steel": "SD999"}, " > steel: Expected one of"),
        ({"allowable": {"steel": 0}}, " > allowable > steel: .* too small"),
        ({"displaced_concrete": "false"}, " > displaced_concrete: Expected true or false"),
        ({"actions": {"A": {"m": 5}}}, ' > actions > A: Unknown key "m"'),
        ({"actions": {"A": {"M": None}}}, " > actions > A > M: Expected a moment, but found null"),
        ({"actions": {"A": {"M": "n/a"}}}, " > actions > A > M: .* not a number"),
        ({"actions": {"A": {"M": float("inf")}}}, " > actions > A > M: Expected a moment"),
        ({"actions": {" ": {}}}, " > actions: A name cannot be empty"),
    ],
)
def test_section(change, refusal):
    with pytest.raises(ProjectError, match=f"^sections > G1{refusal}"):
        project_of(sections={"G1": BEAM | change})


def beam(*loads):
    return frame_data({"A": (0, 0), "B": (6, 0), "C": (8, 0)}, {"A": "pin", "B": "roller"}, "AB BC", loads)


def members(**change):
    return {"members": {"m": {"from": "A", "to": "B", "section": "S"} | change}}


@pytest.mark.parametrize(
    ("change", "refusal"),
    [
        ({"supports": {"Z": "pin"}}, 'supports: There is no node "Z"'),
        ({"supports": {"A": "hinge"}}, "supports > A: Expected one of fixed, pin, roller"),
        ({"nodes": {"A": [0, 0, 0]}}, "nodes > A: Expected a list of 2"),
        ({"nodes": {"A": [0, 0], "B": [0, 0]}}, "members > AB: The member has no length"),
        (members(to="Z"), 'members > m: There is no node "Z"'),
        (members(to="A"), "members > m: The member has no length"),
        (members(section="Z"), 'members > m: There is no section "Z"'),
        (members(hinges=["to", "to"]), "members > m > hinges: The same end"),
        ({"pushover": {"gravity": "L", "lateral": "EQ"}}, 'pushover: There is no load case "EQ"'),
    ],
)
def test_frame(change, refusal):
    with pytest.raises(ProjectError, match=f"^frames > F > {refusal}"):
        frame_project(beam() | change)


@pytest.mark.parametrize(
    ("load", "cause"),
    [
        (nodal("Z", Fx=1), 'no node "Z"'),
        (nodal("A", fy=1), 'Did you mean "Fy"'),
        (nodal("A", Fy=None), "found null"),
        (distributed("Z", 1), 'no member "Z"'),
        (distributed("AB", [1, 2, 3]), "a list of 2"),
        (distributed("AB", "5 kN"), "wrong kind"),
        (distributed("AB", 1, end=6001), "beyond the end"),
        (distributed("AB", 1, start=3000, end=2000), "start before it ends"),
        (distributed("AB", 1, start=6000), "start before it ends"),
        (distributed("AB", 1, end=0), "start before it ends"),
        (point("AB", 1, 6001), "beyond the end"),
        (point("AB", 1, -1), "too small"),
        ({"type": "settlement", "node": "C", "dy": 1}, "cannot settle"),
        ({"type": "settlement", "node": "B", "dx": 1}, "cannot settle"),
    ],
)
def test_load(load, cause):
    with pytest.raises(ProjectError, match=f"^frames > F > cases > L > loads > #2.*{cause}"):
        frame_project(beam(nodal("A"), load))


def places(data, path=()):
    """The path of every value in a file."""
    entries = data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ()
    for key, entry in entries:
        yield (*path, key)
        yield from places(entry, (*path, key))


def changed(text, path, change):
    holder = data = json.loads(text)
    for key in path[:-1]:
        holder = holder[key]
    change(holder, path[-1])
    return json.dumps(data)


def test_a_repeated_key_is_refused_wherever_it_is():
    text = to_text(full_project())
    for path in places(json.loads(text)):
        if isinstance(path[-1], str):
            twice = changed(text, path, lambda holder, key: holder.update(TWICE=holder[key]))
            with pytest.raises(ProjectError, match=f'"{path[-1]}" is repeated') as refusal:
                parse(twice.replace("TWICE", path[-1]))
            assert refusal.value.where == path[:-1]


@pytest.mark.parametrize("value", [None, 0, 1, 1e9, "{x}", [], {}], ids=str)
def test_any_value_anywhere_gives_a_refusal_or_finite_results(value):
    text = to_text(full_project())
    refused = 0
    for path in places(json.loads(text)):
        try:
            project = parse(changed(text, path, lambda holder, key: holder.__setitem__(key, value)))
        except ProjectError as error:
            refused += bool(str(error))
        else:
            results = Results(project)
            assert "NaN" not in json.dumps(results.to_dict()), path
            assert results_text(results)
    assert refused
