"""Whatever a parser is given, it refuses it or gives a value that can be written and read again."""

import contextlib
import json
import math
import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st

from rcstudio import ProjectError, units
from rcstudio.gui.teaching.lesson_bar import tabs_of
from rcstudio.project import lessons, notation
from rcstudio.project.encoding import decode
from rcstudio.project.files import parse, to_text
from rcstudio.project.lengths import lengths_text, parse_lengths
from rcstudio.project.validate import validate
from tests.core.test_refusals import changed, places

EXAMPLES = int(os.environ.get("RCSTUDIO_FUZZ", "200"))
fuzz = settings(max_examples=EXAMPLES, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))
SAVED = (Path(__file__).parents[1] / "fixtures" / "format-1.rcstudio").read_text(encoding="utf-8")
LESSON = lessons.shipped()[0]


def spelt(*choices):
    """Text of the right shape, with some of its parts left out or replaced."""
    parts = (st.one_of(*[st.sampled_from(["", *each.split("|")])] * 3, st.text(max_size=2)) for each in choices)
    return st.tuples(*parts).map("".join) | st.text()


NUMBER = "0|1|25|200|1,200|0.5|.5|1.|１２|٣|10²|1e308|1e-320|nan|inf|1_0"
QUANTITIES = spelt("-|+|−", NUMBER, " |e3|,", "mm|m|cm2|kN|tf|tfm|kgf/cm²|N/mm^2|%|°|1/m")
BAR = ("2|4|12|0|9999|４", "-|×|本", "D|d|φ|R", "10|25|22|12.5|1.001|100|٢٥|999")
SCALARS = st.none() | st.booleans() | st.integers() | st.floats() | QUANTITIES | spelt(*BAR) | st.just("\ud800")
VALUES = SCALARS | st.recursive(
    SCALARS, lambda inner: st.lists(inner) | st.dictionaries(st.text(), inner), max_leaves=4
)


def read(parser, *arguments):
    try:
        return parser(*arguments)
    except ProjectError as error:
        assert str(error)
        return None


@fuzz
@given(QUANTITIES, st.sampled_from([units.LENGTH, units.FORCE, units.STRESS]), st.sampled_from(["si", "kgf"]))
def test_quantities(text, kind, key):
    system = units.SYSTEMS[key]
    if (value := read(system.parse, text, kind)) is not None:
        assert math.isfinite(value)
        assert system.parse(system.exact(value, kind), kind) == pytest.approx(value, rel=1e-6)


@fuzz
@given(spelt("3×|200x|0*", NUMBER, " m|cm", ", | |、", NUMBER))
def test_lists_of_lengths(text):
    if lengths := read(parse_lengths, text, units.SI):
        assert parse_lengths(lengths_text(lengths, units.SI), units.SI) == pytest.approx(lengths, rel=1e-6)


@fuzz
@given(spelt(*BAR) | spelt(*BAR, "+2-D13|+") | spelt(*BAR, "@", NUMBER, "cm|m"))
def test_bars_and_stirrups(text):
    for parser, write in (
        (notation.parse_bars, notation.bars_text),
        (notation.parse_stirrups, notation.stirrups_text),
        (notation.parse_bar, lambda bar: bar.name),
    ):
        if value := read(parser, text):
            assert parser(write(value)) == value


def check_file(data):
    if project := read(lambda: parse(decode(data))):
        validate(project)
        assert parse(to_text(project)) == project


@fuzz
@given(st.sampled_from(list(places(json.loads(SAVED)))), VALUES, st.sampled_from(["set", "set", "drop", "rename"]))
def test_files_with_a_value_changed(path, value, how):
    def change(holder, key):
        if how == "set":
            holder[key] = value
        elif (old := holder.pop(key)) and how == "rename" and isinstance(holder, dict):
            holder[str(value)] = old

    check_file(changed(SAVED, path, change).encode())


def spliced(text):
    def splice(encoding, share, cut, junk):
        data = text.encode(encoding, "replace")
        at = share * len(data) // 10_000
        return data[:at] + junk + data[at + cut :]

    junk = st.binary(max_size=4) | st.text('0123456789.-e"[]{},', max_size=3).map(str.encode)
    return st.builds(
        splice, st.sampled_from(["utf-8", "utf-16", "cp932"]), st.integers(0, 10_000), st.integers(0, 9), junk
    )


@fuzz
@given(spliced(SAVED) | st.binary())
def test_files_with_bytes_changed(data):
    check_file(data)


def lesson(*, title='"t"', project="beam.rcstudio", step=""):
    return f'project = "{project}"\ntitle.en = {title}\n[[steps]]\ntext.en = "t"\n{step}'.encode()


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    made = tmp_path_factory.mktemp("lesson")
    (made / "beam.rcstudio").write_bytes(LESSON.with_name("beam.rcstudio").read_bytes())
    return made


@fuzz
@given(data=spliced(LESSON.read_text(encoding="utf-8")))
@example(data=lesson(title="2026-04-01"))
@example(data=lesson(title="9" * 5000))
@example(data=lesson(project="a\\u0000"))
@example(data=lesson(step='change = {"sections.G1.layers." = 1}'))
@example(data=lesson(step="show = 0x" + "f" * 5000))
def test_lessons(folder, data):
    (path := folder / "lesson.toml").write_bytes(data)
    with contextlib.suppress(ProjectError):
        assert lessons.load_lesson(path, tabs_of).steps
