"""Each detailing rule, just either side of its limit."""

import pytest

from tests.core.build import BEAM, section_result
from tests.core.studies import applied, layers, rectangle, studied, verdicts

GIRDER = BEAM | {"side_bars": "2-D10", "actions": {"A": {"M": 150}}}
COLUMN = GIRDER | {"role": "column", "stirrups": "2-D10@100", "length": 3000, "actions": {"A": {"N": 500}}}
TOP = (60, "2-D25")


def bars(*pairs):
    return {"layers": layers(*pairs)}


def wide(b):
    return {"shape": rectangle(b, 700)}


def pushed(N):
    return {"actions": {"A": {"N": N, "term": "short"}}}


def shallow(spacing):
    return {"shape": rectangle(300, 400), "stirrups": f"2-D10@{spacing}"} | bars(TOP, (340, "2-D25"))


LIMITS = [
    (GIRDER, "Size of main bars", bars((60, "2-D13"), (640, "4-D25")), bars((60, "1-D13+1-D10"), (640, "4-D25"))),
    (GIRDER, "Size of main bars", {}, bars(TOP, (640, "4-φ25"))),
    # 2 × 50 outside the bars, 4 × 25 and three gaps of 37.5.
    (GIRDER, "Clear spacing", wide(312.5), wide(312.4)),
    (GIRDER, "Clear spacing", {"aggregate": 53.3}, {"aggregate": 53.4}),
    (GIRDER, "Clear spacing", bars((577.5, "2-D25"), (640, "2-D25")), bars((577.6, "2-D25"), (640, "2-D25"))),
    (GIRDER, "Bars on each face", {}, bars((60, "1-D25"), (640, "4-D25"))),
    (GIRDER, "Layers", bars((570, "2-D25"), (640, "2-D25")), bars((500, "2-D25"), (570, "2-D25"), (640, "2-D25"))),
    (GIRDER, "Side bars", {"shape": rectangle(400, 899)}, {"shape": rectangle(400, 900)}),
    (GIRDER, "Side bars", {"side_bars": "2-φ9"}, {"side_bars": "2-D6"}),
    (GIRDER, "Stirrup size", {"stirrups": "2-φ9@100"}, {"stirrups": "2-D6@50"}),
    (GIRDER, "Stirrup ratio", {"stirrups": "2-D10@178"}, {"stirrups": "2-D10@179"}),
    (GIRDER, "Stirrup spacing", {"stirrups": "2-D13@250"}, {"stirrups": "2-D13@251"}),
    (GIRDER, "Stirrup spacing", shallow(200), shallow(201)),
    (GIRDER, "Least tension steel", bars(TOP, (640, 1024)), bars(TOP, (640, 1023))),
    # 3/4 of 2-D25 at 215 N/mm² and j = 560 carry 91.51 kN·m.
    (GIRDER, "Least tension steel", {"actions": {"A": {"M": -91.5}}}, {"actions": {"A": {"M": -91.6}}}),
    (COLUMN, "Number of bars", bars(TOP, (640, "2-D25")), bars(TOP, (640, "1-D25"))),
    (COLUMN, "Least main steel", bars((60, 1120), (640, 1120)), bars((60, 1120), (640, 1119))),
    (COLUMN, "Slenderness", {"length": 6000}, {"length": 6001}),
    (COLUMN, "Stirrup spacing", {}, {"stirrups": "2-D10@101"}),
    (COLUMN, "Axial limit", pushed(2240), pushed(2241)),
]


@pytest.mark.parametrize(("section", "title", "passing", "failing"), LIMITS, ids=[each[1] for each in LIMITS])
def test_either_side_of_the_limit(section, title, passing, failing):
    assert [verdicts(section_result(section | change))[title] for change in (passing, failing)] == ["ok", "ng"]


def test_bars_of_1931_need_only_not_overlap():
    assert [verdicts(section_result(GIRDER | wide(b), "1931"))["Bars fit"] for b in (200, 199.9)] == ["ok", "ng"]


@pytest.mark.parametrize(
    ("section", "key", "title"),
    [(GIRDER, "stirrups", "Stirrup ratio"), (GIRDER, "side_bars", "Side bars"), (COLUMN, "length", "Slenderness")],
)
def test_what_is_not_given_is_not_checked(section, key, title):
    assert set(verdicts(section_result(section)).values()) == {"ok"}
    without = {name: value for name, value in section.items() if name != key}
    assert verdicts(section_result(without))[title] == "not checked"


def test_sound_details_do_not_make_a_section_of_unknown_strength_ok():
    unknown = {name: value for name, value in GIRDER.items() if name != "steel"}
    assert set(verdicts(section_result(unknown)).values()) == {"not checked"}
    assert verdicts(section_result(unknown | wide(300)))["Clear spacing"] == "ng"


@pytest.mark.parametrize("given", [{}, {"side_bars": "2-D10"}, {"side_bars": "4-D6"}])
def test_the_side_bars_offered_pass(given):
    [proposal] = studied("detailing", BEAM | {"shape": rectangle(400, 900)} | given, M=10).proposals
    assert verdicts(applied(proposal))["Side bars"] == "ok"
