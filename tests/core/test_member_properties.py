"""What must hold of the checks of any frame."""

import copy
import json
import re
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from rcstudio.calc.frame_methods.listing import listed_checks
from rcstudio.calc.results import Results
from rcstudio.calc.working import Working
from rcstudio.project.item import Item
from rcstudio.report.pages import Look, as_png
from rcstudio.report.typeset import typeset
from rcstudio.units import SI
from tests.core import buildings as b
from tests.core.build import project_of
from tests.core.reinforced import CUT, C, G, checked, every_line, with_loads
from tests.core.studies import layers

EVEN = G | {"layers": layers((62.5, "3-D25"), (637.5, "3-D25"))}
BEAMS = [
    CUT | {"from_end": {"top": "8-D25", "bottom": "2-D25"}},
    CUT | {"shape": {"type": "tee", "b": 400, "D": 700, "B": 1200, "t": 150}},
    G | {"layers": layers((637.5, "3-D25"))},
    CUT,
]
COLUMNS = [C, C | {"shape": {"type": "circle", "D": 600}}, C | {"layers": layers((60, 900), (540, 2000))}]


def ratios(checks, name=lambda item: item.members[:1] or item.nodes):
    return {(name(item), str(line.topic.title)): line.ratio for item, line in every_line(checks)}


def uneven():
    return with_loads(b.building([5, 8], [4, 3]))


def test_a_symmetrical_frame_has_symmetrical_ratios():
    found = ratios(checked(b.building([6, 6], [4, 3], floors=[{}], seismic={}), G=CUT))
    for left, right in (("A0-A1", "C0-C1"), ("A2-B2", "B2-C2"), ("A1", "C1")):
        own, other = (
            {title: ratio for (name, title), ratio in found.items() if name == (each,)} for each in (left, right)
        )
        assert own and own == approx(other)


@pytest.mark.parametrize("basis", ["aij", "1931"])
def test_the_way_a_member_is_drawn_changes_nothing(basis):
    frame = uneven()
    wanted = ratios(checked(frame, basis, G=EVEN))
    for name in list(frame["members"])[::2]:
        b.reverse(frame, name)
    assert ratios(checked(frame, basis, G=EVEN)) == approx(wanted)


def test_a_mirror_image_with_its_beams_turned_over_has_the_same_ratios():
    frame = uneven()
    mirrored = copy.deepcopy(frame) | {"nodes": {name: [-x, y] for name, (x, y) in frame["nodes"].items()}}
    end = {"bottom": "5-D25", "cutoff": 2400}
    turned = G | {"layers": layers((62.5, "4-D25"), (637.5, "2-D25")), "from_end": end, "to_end": end}
    assert ratios(checked(mirrored, G=turned)) == approx(ratios(checked(frame, G=CUT)))


def test_dividing_a_member_changes_nothing():
    frame = b.building([5, 8], [4, 3])
    wanted = ratios(checked(with_loads(frame), G=CUT))
    b.split(frame, "B1-C1", "m", 0.3)
    b.split(frame, "B0-B1", "n", 0.6)
    whole = {("B1-m",): ("B1-C1",), ("B0-n",): ("B0-B1",)}
    found = ratios(checked(with_loads(frame), G=CUT))
    assert {(whole.get(name, name), title): ratio for (name, title), ratio in found.items()} == approx(wanted)


@pytest.mark.parametrize(
    ("mark", "change"), [("G", {"steel": "SD390"}), ("G", {"layers": CUT["layers"]}), ("C", {"cover": 60, "n": 9})]
)
def test_kept_results_follow_an_edit_of_a_mark_or_its_neighbour(mark, change):
    sections, frame = {"G": G, "C": C}, with_loads(b.building([5, 8], [4, 3]), push=400)
    before = Results(project_of(sections=sections, frames={"F": frame}))
    old = ratios(before.members["F"])
    edited = project_of(sections=sections | {mark: sections[mark] | change}, frames={"F": frame})
    after = Results(replace(before.project, sections={**before.project.sections, mark: edited.sections[mark]}), before)
    assert after.frames["F"] is before.frames["F"]
    assert old != ratios(after.members["F"]) == ratios(Results(edited).members["F"])


@pytest.mark.parametrize("seed", range(8))
def test_every_line_shows_the_ratio_that_it_lists(seed):
    random = np.random.default_rng(seed)
    frame = b.random_building(random) | {
        "floors": [{}],
        "seismic": {},
        "pushover": {"gravity": "L: *", "lateral": "EQ"},
    }
    checks = checked(frame, "1931" if seed in (3, 6) else "aij", G=BEAMS[seed % 4], C=COLUMNS[seed % 3])
    shown = {}
    for _, line in every_line(checks):
        if line.ratio is not None:
            shown[line.topic] = Working()
            assert line.show(shown[line.topic]).ratio == approx(line.ratio, rel=1e-6, abs=1e-9), line.title
            assert (str(line.topic.cure) in line.text(SI)) == line.fails
    parts = [part for working in shown.values() for part in typeset(working, SI)]
    assert parts and not re.search(r"\b(nan|inf)\b", json.dumps(parts))
    whole = parts[0] | {"rows": [row for part in parts for row in part["rows"]]}
    assert as_png(whole, Look(700, 0.1)).startswith(b"\x89PNG")
    listed = dict(checks.governing())
    assert all(listed[item].fails for item, line in every_line(checks) if line.fails)


def test_a_joint_hoop_ratio_that_is_met_is_listed_with_the_detailing():
    frame = with_loads(b.building([5, 8], [4, 3]), w=5, push=0)
    results = Results(project_of(sections={"G": G, "C": C}, frames={"F": frame}))
    listed = [each for each in listed_checks(results, Item(), "") if each.item.members or each.item.nodes]
    hoops = [row for row, each in enumerate(listed) if str(each.title) == "Joint hoop ratio"]
    assert hoops and listed[hoops[0]].ratio > min(each.ratio for each in listed if each.item.members)
    assert all(row < hoops[0] for row, each in enumerate(listed) if each.item.members)
