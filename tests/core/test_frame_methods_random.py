"""Every tab of the frame editor on odd frames: an answer or a reason, and never a crash or a NaN."""

import contextlib
import json
import re

import numpy as np
import pytest

from rcstudio import ProjectError
from rcstudio.calc.frame_methods.registry import FRAME_METHODS, case_for, frame_study
from rcstudio.calc.results import Results
from rcstudio.project import building_edits
from rcstudio.project.item import Item
from rcstudio.project.loadings import loading_names
from rcstudio.project.validate import validate
from rcstudio.report import tables
from rcstudio.report.terminal import aligned, results_text
from rcstudio.report.typeset import typeset
from rcstudio.units import SI, TECHNICAL
from tests.core import buildings as b
from tests.core import textbook

NOT_A_NUMBER = re.compile(r"\b(nan|inf)\b", re.IGNORECASE)
HUGE_FLOOR = {"slab": 1e5, "bays": [1e5, 1], "secondary": 20, "wall": 1e6, "parapet": 1e6, "live": [1e6] * 3}
EMPTY_FLOOR = {"slab": 0, "bays": [0, 0], "cross_size": [0, 0], "live": [0, 0, 0]}


def continuous_beam(_):
    frame = b.building([5, 6], [], "pin")
    b.add_member(frame, "A0-B0")
    b.add_member(frame, "B0-C0")
    return frame


def scattered(random):
    frame = textbook.random_frame(random, 0.1)
    for member in frame["members"].values():
        member["section"] = "G"
    return frame | {"supports": frame["supports"] | {"n0": "fixed"}}


FRAMES = {
    "empty": lambda _: {"nodes": {}, "members": {}, "supports": {}},
    "one node": lambda _: b.building([], []),
    "unstable": lambda _: b.building([6], [4], "roller"),
    "column": lambda _: b.building([], [4, 3]),
    "continuous beam": continuous_beam,
    "pitched": lambda random: b.pitch(b.building([6], [4, 3]), "A2-B2", random.choice([0.0005, 1, 9])),
    "huge": lambda _: b.building([4e4, 5e4], [9e4]),
    "tiny": lambda _: b.building([0.002], [0.002, 0.0005]),
    "regular": lambda _: b.building([6, 4], [4, 3]),
    "building": b.random_building,
    "scattered": scattered,
}


def described(random, frame, chance):
    def either(*options):
        return options[random.integers(len(options))]

    options = {
        "floors": [either(b.random_floor(random), HUGE_FLOOR, EMPTY_FLOOR, {}) for _ in range(either(1, 2, 5))],
        "seismic": either({}, {"K": 0.2}, {"weights": [1e9, 0.001], "C0": 10}),
        "wind": either({}, {"width": 1e5, "speed": 200}),
        "snow": either({}, {"width": 3000}),
        "temperature": True,
        "shrinkage": True,
        "modelling": {key: either(True, False) for key in b.FLAGS},
        "springs": {node: either({}, {"kx": 1e13}, {"ky": 1e-9, "kr": 5}) for node in list(frame["nodes"])[-1:]},
        "combinations": {"nothing": {}},
        "cases": {
            "X": {"kind": either("dead", "seismic", "other"), "loads": textbook.random_loads(random, frame)},
            "none": {"kind": "seismic"},
        },
    }
    return frame | {key: value for key, value in options.items() if random.random() < chance}


def assert_every_tab_answers(project, random):
    results, frame = Results(project), project.frames["F"]
    result, names = results.frames["F"], loading_names(frame, project.basis) or [""]
    results.members["F"].push()
    json.dumps(results.to_dict(), allow_nan=False)
    texts, units = [], [SI, TECHNICAL][random.integers(2)]
    for method in FRAME_METHODS:
        key = str(random.choice(["nodes", "members"]))
        part = {key: tuple(map(str, random.permutation(list(getattr(frame, key)))[: random.integers(3)]))}
        chosen = Item("frame", "F", case=case_for(result, method, str(random.choice(names))), **part)
        made = frame_study(result, chosen, method, int(random.integers(5)), results.members["F"])
        assert made.working.entries
        texts += [json.dumps(typeset(made.working, units)), *(each.text(units) for each in made.findings)]
        texts += [str(line) for lines in made.sheet.values() for line in lines]
        texts += [aligned(tables.grid_table(made.table, chosen), units)] if made.table else []
        for chart in (plot() for plot in made.plots):
            assert np.isfinite([*chart.x.span, *chart.y.span]).all()
            assert all(np.isfinite([curve.x, curve.y]).all() for curve in chart.curves)
    for table in (tables.forces_table, tables.reactions_table, tables.displacements_table):
        texts += [aligned(table(result, name), units) for name in (names[0], names[-1])]
    assert not NOT_A_NUMBER.search(" ".join(texts))
    return results


@pytest.mark.parametrize(("seed", "chance"), [(0, 0), (1, 0.6), (2, 0.6), (3, 1)])
@pytest.mark.parametrize("kind", FRAMES)
def test_every_tab_answers(kind, seed, chance):
    random = np.random.default_rng([seed, *kind.encode()])
    project = b.project_with(described(random, FRAMES[kind](random), chance), ["aij", "1931"][seed % 2])
    results = assert_every_tab_answers(project, random)
    if seed == 1:
        assert not NOT_A_NUMBER.search(results_text(results))
    for edit in (building_edits.with_first_sizes, building_edits.with_foundation_beams):
        with contextlib.suppress(ProjectError):
            validate(edit(project, "F"))
