"""What is printed is what was computed: the typst text is read back as arithmetic."""

import math
import random
import re

import pytest

from rcstudio.calc.formula_sheet import formula_study
from rcstudio.calc.working import Comparison, Grid, Obstacle, Step, Working
from rcstudio.messages import Message
from rcstudio.report import maths
from rcstudio.report.expressions import evaluate, expression_of
from rcstudio.report.pages import Look, as_png
from rcstudio.report.typeset import typeset
from rcstudio.rules.catalogue import CATALOGUE, RULES
from rcstudio.units import NUMBER, SI, TECHNICAL

FUNCTIONS = {name: getattr(math, name) for name in ("sqrt", "exp", "sin", "cos", "ceil", "floor", "pi")}
FUNCTIONS |= {"frac": lambda a, b: a / b, "underline": lambda a: a, "min": min, "max": max}
WORDS = {"times": "*", "thin": "*", "dot": "*", "slash": "/", "thick": "", "degree": "* pi / 180"}
SIZES = {"N": 1, "kN": 1e3, "kgf": 9.80665, "tf": 9806.65, "mm": 1, "cm": 10, "m": 1e3, "%": 0.01, "1": 1}
SIZES |= {"s": 1, "C": 1}
POWERS = {"": 1, "²": 2, "³": 3, "⁴": 4}


def arithmetic(text, **names):
    text = re.sub(r"[a-z]+", lambda word: WORDS.get(word[0], word[0]), text).replace("^", "**")
    return eval(text.strip(), FUNCTIONS | names)


def quantity(text):
    """In N and mm."""
    number, _, label = text.removesuffix('")').partition(' thin #unit("')
    size = 1.0
    for joint, root, name, power in re.findall(r"([/·]?)(√?)([A-Za-z%1]+)([²³⁴]?)", label):
        size *= SIZES[name] ** (POWERS[power] * (0.5 if root else 1) * (-1 if joint == "/" else 1))
    return arithmetic(number) * size


def samples(rule):
    """The examples, and others near them, wherever the rule has a value."""
    rng = random.Random(rule.path)
    for spread in (0, 0.1, 0.3, 0.6, 0.6, 0.6):
        inputs = {
            key: each.example * rng.uniform(1 - spread, 1 + spread) * (-1 if each.signed and spread > 0.3 else 1)
            for key, each in rule.variables.items()
        }
        working = formula_study(rule, inputs, next(iter(inputs))).working
        assert spread or isinstance(working.entries[0], Step)
        if isinstance(working.entries[0], Step):
            yield working


def chain(working, units):
    return typeset(working, units)[0]["rows"][0]["chain_math"]


@pytest.mark.parametrize("path", RULES)
def test_the_traced_and_the_printed_formula_are_the_rule(path):
    rule = RULES[path]
    expression = expression_of(rule)
    text = maths.Printer([f"X{index}" for index in range(len(rule.inputs) + 1)])(expression)
    for working in samples(rule):
        step = working.entries[0]
        for factor in (0.999, 1.001) if rule.between else (1,):
            values = [*step.values, factor * step.result]
            wanted = float(rule.function(values[-1], *step.values)) if rule.between else step.result
            names = {f"X{index}": value for index, value in enumerate(values)}
            printed = text
            if text.startswith("cases("):
                rows = re.findall(r"(.+?) & quad ((?:(?:frac|min)\([^)]*\)|[^,])+)(?:, |$)", text[6:-1])
                [printed] = [result for result, condition in rows if arithmetic(condition, **names)]
            assert evaluate(expression, values) == pytest.approx(wanted, rel=1e-9)
            assert arithmetic(printed, **names) == pytest.approx(wanted, rel=1e-9)


@pytest.mark.parametrize("units", [SI, TECHNICAL], ids=["si", "kgf"])
@pytest.mark.parametrize("path", RULES)
def test_the_printed_numbers_give_the_printed_result(path, units):
    rule = RULES[path]
    for working in samples(rule):
        _, numbers, *results = chain(working, units)
        results = [each.rpartition("= ")[2] for each in results]
        for result in results:
            assert quantity(result) == pytest.approx(working.entries[0].result, rel=1e-4)
        result = arithmetic(results[0].partition(" thin")[0])
        if rule.between:
            equation = numbers.removeprefix("quad ").removesuffix(" = 0").replace(maths.symbol(rule.symbol), "X")
            assert arithmetic(equation, X=0.999 * result) * arithmetic(equation, X=1.001 * result) < 0
        else:
            numbers, _, condition = numbers.removeprefix("= ").partition(" quad ")
            assert arithmetic(numbers) == pytest.approx(result, rel=2e-3)
            assert not condition or arithmetic(condition)


@pytest.mark.parametrize("units", [SI, TECHNICAL], ids=["si", "kgf"])
def test_every_rule_is_typeset(units):
    for _, rules in CATALOGUE:
        working = Working()
        working.add(*(next(samples(rule)).entries[0] for rule in rules))
        [part] = typeset(working, units)
        assert all(row["source"] and row["name"] for row in part["rows"])
        assert as_png(part, Look(700, 0.2)).startswith(b"\x89PNG")


@pytest.mark.parametrize(("Fc", "governs"), [(18, 'frac(F_"c", 30)'), (24, '0.49 + frac(F_"c", 100)')])
def test_the_branch_that_governs_is_named(Fc, governs):
    study = formula_study(RULES["aij.materials.shear_long"], {"Fc": Fc}, "Fc")
    assert typeset(study.working, SI)[0]["rows"][0]["governs_math"] == [governs]


def test_text_is_never_read_as_markup():
    text = '#panic("run") $ ] * _ \\ {braces} <a> @b'
    message, working = Message("{text}", text=text), Working()
    with working.part(message):
        working.add(message, Obstacle(message), Grid([(message, None)], [[text]]))
        working.state(message, "x", 1, NUMBER)
        working.compare(Comparison(message, NUMBER, "x", 1, "", 2, source=message))
    [part] = typeset(working, SI)
    assert [part["title"], part["rows"][0]["text"], *part["rows"][2]["cells"]] == [text] * 3
    assert as_png(part, Look(500, 0.2)).startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("value", "at_least", "relation", "verdict"),
    [
        (2, False, "<=", "1.00  OK"),
        (2.001, False, ">", "1.01  NG"),
        (2, True, ">=", "1.00  OK"),
        (0, True, "<", "∞  NG"),
    ],
)
def test_a_comparison_reads_as_it_came_out(value, at_least, relation, verdict):
    working = Working()
    working.compare(Comparison(Message("Shear"), NUMBER, "x", value, "", 2, at_least))
    [row] = typeset(working, SI)[0]["rows"]
    assert (row["chain_math"][1], row["verdict"]) == (f"{relation} 2", verdict)
