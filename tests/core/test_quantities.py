"""Quantities of a portal of 6 m by 4 m, against values worked by hand."""

import math

from pytest import approx

from rcstudio.calc.quantities import by_mark
from rcstudio.calc.results import Results
from tests.core.build import BEAM, distributed, frame_data, project_of

D10, D13, D22, D25 = 71.33, 126.7, 387.1, 506.7
COLUMN = BEAM | {
    "shape": {"type": "rectangle", "b": 600, "D": 600},
    "role": "column",
    "layers": [{"depth": 60, "bars": "3-D22"}, {"depth": 300, "bars": "2-D22"}, {"depth": 540, "bars": "3-D22"}],
    "stirrups": "3-D13@100",
}


def measured(beam=BEAM, column=COLUMN, divided=False):
    nodes = {"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)} | ({"E": (2, 4)} if divided else {})
    members = "AB DC BE EC" if divided else "AB DC BC"
    frame = frame_data(nodes, {"A": "fixed", "D": "fixed"}, members, [distributed("AB", 1)], kind="dead")
    for name in ("AB", "DC"):
        frame["members"][name]["section"] = "C"
    checks = Results(project_of(sections={"C": column, "S": beam}, frames={"F": frame})).members["F"]
    found = by_mark(checks.demands.runs, checks.sections)
    assert list(found) == [("S", False), ("C", True)]
    return found.values()


def test_a_beam_is_measured_between_faces_and_its_bars_between_nodes():
    beam, _ = measured(BEAM | {"side_bars": "2-D10"})
    assert (beam.count, beam.length) == (1, approx(5400))
    assert beam.concrete == approx(400 * 700 * 5400)
    assert beam.formwork == approx((700 + 400 + 700) * 5400)
    stirrups = 37 * 2 * (320 + 620) * D10
    assert beam.web == approx(stirrups)
    assert beam.by_size == approx({"D25": 6 * D25 * 6000, "D10": 2 * D10 * 5400 + stirrups})
    assert beam.mass == approx(188.2, abs=0.05)


def test_dividing_a_beam_changes_nothing():
    (whole, _), (divided, _) = measured(), measured(divided=True)
    assert (divided.count, divided.mass, divided.concrete) == approx((1, whole.mass, whole.concrete))


def test_cut_off_bars_count_for_their_own_lengths():
    ends = {
        "from_end": {"top": "5-D25", "bottom": "3-D25", "cutoff": 1500},
        "to_end": {"top": "4-D25", "bottom": "3-D25"},
    }
    beam, _ = measured(BEAM | ends | {"mid_cutoff": 700})
    by_default = 5400 / 4 + 15 * 25
    assert beam.main == approx(D25 * (5 * 6000 + 3 * (300 + 1500) + 2 * (300 + by_default) + 1 * 4000))


def test_a_column_is_measured_between_nodes_with_its_joint_hoops():
    _, column = measured(column=COLUMN | {"joint_hoops": "2-D13@140"})
    assert (column.count, column.concrete, column.formwork) == approx((2, 2 * 600 * 600 * 4000, 2 * 2400 * 4000))
    assert column.main == approx(2 * 8 * D22 * 4000)
    # 3650 is clear, and 350 is within the beam.
    assert column.web == approx(2 * D13 * (37 * 5 * 520 + 2.5 * 4 * 520))


def test_a_tee_and_a_circle():
    tee = {"shape": {"type": "tee", "b": 400, "D": 700, "B": 1200, "t": 150}}
    beam, column = measured(BEAM | tee, COLUMN | {"shape": {"type": "circle", "D": 600}, "stirrups": "2-D10@100"})
    assert beam.concrete == approx((400 * 550 + 1200 * 150) * 5400)
    assert beam.formwork == approx((1200 + 2 * 700) * 5400)
    assert (column.concrete, column.formwork) == approx((math.pi * 300**2 * 8000, math.pi * 600 * 8000))
    assert column.web == approx(2 * D10 * 40.5 * math.pi * 520)


def test_plain_areas_have_no_size_and_no_bars_weigh_nothing():
    beam, column = measured(
        BEAM | {"layers": [{"depth": 640, "area": 1000}], "stirrups": None}, {"shape": COLUMN["shape"], "Fc": 24}
    )
    assert beam.by_size == approx({"": 1000 * 6000})
    assert column.mass == 0
