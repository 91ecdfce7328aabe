"""One rule on its own: its working for typed inputs, and its result against any one of them."""

import math
from collections.abc import Mapping
from functools import partial

import numpy as np

from rcstudio.calc.charts import Axis, Chart, Curve, Marker, span_of
from rcstudio.calc.methods.study import Study
from rcstudio.calc.working import Step, Working
from rcstudio.errors import ProjectError
from rcstudio.formula import Number, Rule
from rcstudio.messages import Message
from rcstudio.rules.catalogue import Formula
from rcstudio.units import AREA, FLOOR_AREA, round_step

_POINTS = 241
_VAST = 1e100  # an axis cannot be laid out near the ends of the floating-point range


def result_of(rule: Formula, inputs: Mapping[str, Number]) -> Number:
    """Standard units in and out. NaN where the rule has no value, or would give a negative area."""
    raw = (np.asarray(inputs[key], dtype=float) * each.kind.standard.size for key, each in rule.variables.items())
    with np.errstate(all="ignore"):
        result = rule(*raw) / rule.kind.standard.size
    possible = (np.abs(result) < _VAST) & ((result >= 0) | (rule.kind not in (AREA, FLOOR_AREA)))
    return np.where(possible, np.where(np.abs(result) < 1 / _VAST, 0.0, result), np.nan)


def plain_symbol(symbol: str) -> str:
    return symbol.replace("_", "")


def formula_study(rule: Formula, inputs: Mapping[str, float], plotted: str) -> Study:
    made, result = Study(), float(result_of(rule, inputs)) * rule.kind.standard.size
    made.plot = partial(_chart, rule, inputs, plotted)
    with made.working.part(None):
        if math.isnan(result):
            raise ProjectError(Message("The formula has no value for these inputs."))
        raw = tuple(inputs[key] * each.kind.standard.size for key, each in rule.variables.items())
        if isinstance(rule, Rule):
            made.working.add(Step(rule, raw, made.find(plain_symbol(rule.symbol), result, rule.kind)))
            return made
        with np.errstate(all="ignore"):
            for name, value, kind in rule.function(partial(_used, made.working), *map(np.float64, raw)):
                made.find(name, value, kind)
    return made


def _used(working: Working, rule: Rule, *values: float) -> float:
    if not math.isfinite(rule(*values)):
        raise ProjectError(Message("The formula has no value for these inputs."))
    return working.use(rule, *map(float, values))


def _chart(rule: Formula, inputs: Mapping[str, float], plotted: str) -> Chart:
    variable, value = rule.variables[plotted], inputs[plotted]
    # Round, and at least the example's, so that the range seldom changes as the point is dragged.
    reach = 2.5 * round_step(max(2 * variable.example, abs(value), 1e-9))
    x = np.linspace(-reach if variable.signed else 0, reach, _POINTS)
    y = np.broadcast_to(result_of(rule, {**inputs, plotted: x}), x.shape)
    own, defined = float(result_of(rule, inputs)), y[np.isfinite(y)]
    if not len(defined):
        raise ProjectError(Message("The formula has no value for these inputs."))
    # A pole must not flatten the rest of the curve, nor be joined up across.
    low, high = np.percentile(defined, [8, 92])
    room = (high - low) or abs(high)
    y = np.where((low - room <= y) & (y <= high + room), y, np.nan)
    markers = [] if math.isnan(own) else [Marker(value, own, "ink", key=plotted, current=True)]
    return Chart(
        Axis(plain_symbol(variable.symbol), variable.kind, (float(x[0]), reach)),
        Axis(plain_symbol(rule.symbol), rule.kind, span_of([y, own])),
        [Curve(x, y, "moment", 2.2)],
        markers,
    )
