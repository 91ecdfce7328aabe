"""Whatever a file may hold, every method answers or says why not, and never shows a NaN."""

import json
import math
import random
import re

import numpy as np
import pytest

from rcstudio.calc.methods.registry import methods_for, study_of
from rcstudio.calc.state import State
from rcstudio.calc.working import Step
from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.report.typeset import typeset
from rcstudio.rules.bars import GRADES
from rcstudio.units import SI, TECHNICAL
from tests.core.build import section_result
from tests.core.studies import applied


def random_shape(rng, b, D):
    box = [[b * x, D * y] for x, y in ((0, 0), (1, 0), (1, 1), (0, 1))]
    hole = [[b * x, D * y] for x, y in ((0.3, 0.3), (0.7, 0.3), (0.6, 0.7))]
    return rng.choice(
        [
            *[{"type": "rectangle", "b": b, "D": D}] * 4,
            *[{"type": "tee", "b": b, "D": D, "B": b * rng.choice([1, 3]), "t": D * rng.choice([0.05, 0.2, 0.9])}] * 2,
            {"type": "circle", "D": D},
            {"type": "polygon", "points": box, "holes": [hole]},
            {"type": "polygon", "points": rng.sample(box, 3)},
        ]
    )


def random_section(rng):
    wild = rng.random() < 0.4

    def pick(usual, *extremes):
        return rng.choice(extremes) if wild and rng.random() < 0.3 else usual

    b, D = pick(rng.uniform(200, 800), 1, 40, 3e4), pick(rng.uniform(250, 1200), 2, 60, 1e5)
    shares = rng.choice([[], [0.9], [0.1], [0.5], *[[0.1, 0.9]] * 4, [0.8, 0.9], [0.9, 0.9], [0.1, 0.5, 0.8, 0.9]])
    real = rng.random() < 0.7
    layers = [
        {"depth": D * share}
        | (
            {"bars": f"{rng.randint(1, 5)}-{rng.choice(['D10', 'D22', 'D32', 'φ19', 'D25+1-D13'])}"}
            if real and rng.random() < 0.95
            else {"area": b * D * pick(rng.uniform(0.001, 0.02), 1e-7, 0.2)}
        )
        for share in shares
    ]

    def load(size):
        return rng.choice([0, *[size * rng.uniform(-0.3, 1)] * 2, pick(0, 1e-12, -1e-12, 1e9, -1e9)])

    def action():
        forces = {"N": load(b * D / 200), "M": load(b * D * D / 1e6), "Q": load(b * D / 700)}
        other = {"My": load(b * b * D / 1e6)} if rng.random() < 0.2 else {}
        return forces | other | {"term": rng.choice(["long", "short", "earthquake"])}

    optional = {
        "Fc": (0.9, pick(rng.choice([18, 24, 42]), 1, 150, 300)),
        "steel": (0.9, rng.choice(list(GRADES))),
        "stirrups": (0.7, pick("2-D10@150", "1-φ1@100000", "99-D51@51")),
        "cover": (0.3, pick(30, 0, 1000)),
        "aggregate": (0.1, pick(25, 1, 200)),
        "length": (0.5, pick(rng.uniform(2000, 9000), 1, 1e5)),
        "n": (0.3, pick(10, 1, 100)),
        "Ec": (0.2, pick(21000, 1, 1e9)),
        "allowable": (0.3, {"concrete": pick(6, 0.01, 5000), "steel": pick(140, 0.01, 5000)}),
        "displaced_concrete": (0.3, rng.random() < 0.5),
    }
    return {
        "shape": random_shape(rng, b, D),
        "role": rng.choice(["beam", "column"]),
        "layers": layers,
        "actions": {name: action() for name in "AB"[: rng.choice([0, 1, 1, 2, 2, 2])]},
    } | {key: value for key, (chance, value) in optional.items() if rng.random() < chance}


def valid_section(rng):
    while True:
        try:
            return section_result(random_section(rng), rng.choice(["aij", "1931"]))
        except ProjectError:
            continue


def assert_shown_soundly(study, units):
    text = json.dumps([typeset(study.working, units), [each.text(units) for each in study.summary]])
    assert not re.search(r"\bnan\b|\binf\b|[ (]\?|\boo\b", text)
    for entry in study.working.entries:
        if isinstance(entry, Step) and entry.rule.kind.dimension == "L2":
            assert entry.result >= 0
    if isinstance(study.state, State):
        assert np.isfinite([*study.state.strains, *study.state.concrete.ravel(), *study.state.bar_stresses]).all()
    if not isinstance(chart := study.chart, Message):
        for low, high in (chart.x.span, chart.y.span):
            assert -math.inf < low < high < math.inf
        assert np.isfinite([(each.x, each.y) for each in chart.markers]).all()


@pytest.mark.parametrize("seed", range(100))
def test_every_method_answers_or_says_why_not(seed):
    rng = random.Random(seed)
    result = valid_section(rng)
    assert not any(check.ratio is not None and math.isnan(check.ratio) for check in result.checks)
    for method in methods_for(result.section, result.basis):
        study = study_of(result, "A", method, rng.choice([0, 0.4, 1]))
        assert_shown_soundly(study, rng.choice([SI, TECHNICAL]))
        for proposal in study.proposals:
            try:
                proposal.make()
            except ProjectError:
                continue
            changed = applied(proposal, result.basis)
            if method in ("design", "takami"):
                assert not changed.model.clearances.crowded
                assert not any(each.verdict.value == "ng" for each in changed.checks if each.check == "bending")
