"""Results as tables, for a terminal and for a spreadsheet."""

import csv
import io

from rcstudio.calc.results import Results
from rcstudio.project.item import Item
from rcstudio.report import tables
from rcstudio.report.terminal import aligned
from rcstudio.report.text import for_spreadsheet
from rcstudio.units import FORCE, SI, TECHNICAL
from tests.core.build import BEAM, frame_data, frame_project, nodal, section_result


def pasted(table, units=SI):
    return list(csv.reader(io.StringIO(for_spreadsheet(table.columns, table.rows, units)), delimiter="\t"))


def cantilever(supports):
    frame = frame_data({"A": (0, 0), "B": (2, 0)}, supports, "Ab", [nodal("B", Fx="-1 tf", Fy="-3 tf")])
    return Results(frame_project(frame)).frames["F"]


def test_frame_tables_are_in_the_units_on_display_and_know_their_items():
    result = cantilever({"A": "fixed"})
    forces, reactions = tables.forces_table(result, "L"), tables.reactions_table(result, "L")
    row = dict(zip(*pasted(forces, TECHNICAL), strict=True))
    keys = "N start (tf)", "Q end (tf)", "M start (tf·m)", "M end (tf·m)", "M max (tf·m)", "M min (tf·m)"
    assert [row[key] for key in keys] == ["1.00", "3.00", "-6.00", "0", "0", "-6.00"]
    assert pasted(reactions, TECHNICAL)[1:] == [["A", "1.00", "3.00", "6.00"], ["Sum", "1.00", "3.00", ""]]
    assert forces.items == [Item("frame", "F", case="L", members=("AB",))]
    assert [item.nodes for item in reactions.items] == [("A",), ()]


def test_a_pin_joint_has_no_rotation_to_show():
    assert [row[3] for row in pasted(tables.displacements_table(cantilever({"A": "fixed"}), "L"))[1:]] == ["0", ""]


def test_an_unstable_frame_has_empty_tables():
    for table in (tables.forces_table, tables.reactions_table, tables.displacements_table):
        assert not table(cantilever({}), "L").rows


def test_a_check_shows_its_ratio_rounded_up_and_its_verdict_as_a_word():
    result = section_result(BEAM | {"steel": None, "actions": {"A": {"M": 500, "Q": 163.6}}})
    rows = pasted(tables.checks_table(result.checks))[1:]
    assert [row[3:5] for row in rows[:2]] == [["", "Not checked"], ["1.01", "NG"]]


def test_a_name_is_pasted_as_text_and_a_negative_number_as_a_number():
    table = tables.Table((tables.Column("name"), tables.Column("N", FORCE)), [("=A1", -2.0), ("a\tb", None)], ())
    assert pasted(table)[1:] == [["'=A1", "-2.00"], ["a\tb", ""]]


def test_wide_characters_take_two_columns():
    table = tables.Table((tables.Column("G"), tables.Column("N", FORCE)), [("大梁", 100.0), ("G1", 5.0)], ())
    assert aligned(table, SI).splitlines() == ["G     N (kN)", "----  ------", "大梁   100.0", "G1      5.00"]
