"""The sheets for a two-way slab and for a footing."""

import numpy as np
import pytest
from pytest import approx

from rcstudio.calc.formula_sheet import formula_study, result_of
from rcstudio.report.typeset import typeset
from rcstudio.rules.sheets import SHEETS
from rcstudio.units import SI
from tests.core.studies import steps

_, SLAB, FOOTING = SHEETS
PANEL = {"lx": 3640, "ly": 4550, "t": 150, "wp": 5.034, "gamma": 24, "inset": 35, "bar": 71.33, "ft": 195}
SOIL = {"N": 1530, "fe": 200, "gamma": 20, "depth": 1500}


def worked(sheet, inputs):
    study = formula_study(sheet, inputs, next(iter(inputs)))
    assert typeset(study.working, SI)
    return {path.rpartition(".")[2]: results for path, results in steps(study).items()}


@pytest.mark.parametrize("spans", [{}, {"lx": 4550, "ly": 3640}])
def test_slab(spans):
    found = worked(SLAB, PANEL | spans)
    moments = [found[key][0] / 1e6 for key in ("short_edge", "short_middle", "long_edge", "long_middle")]
    assert moments == approx([6.763, 4.509, 4.766, 3.178], abs=1e-3)
    assert found["least_thickness"] == approx([0.02 * 0.55 / 0.65 * (1 + 0.5034 + 0.364) * 3640])
    assert found["required_steel"][0] == approx(6.763e6 / (195 * 7 / 8 * 115), rel=1e-3)
    # 207 mm would do for the largest moment, and 237 mm for 0.2 %.
    assert found["bar_spacing"] == [200, 200, 230, 230]


def test_a_heavy_slabs_bars_follow_its_moments():
    # w = 23.6, so Mx1 = 18.49 and My1 = 13.03 kN·m, which need 942 and 724 mm².
    assert worked(SLAB, PANEL | {"wp": 20})["bar_spacing"] == [70, 110, 90, 140]


def test_footing():
    found = worked(FOOTING, SOIL)
    assert found["footing_area"] + found["footing_side"] == approx([9e6, 3000])


@pytest.mark.parametrize(
    ("sheet", "inputs"), [(FOOTING, SOIL | {"fe": 25}), (FOOTING, SOIL | {"fe": 30}), (SLAB, PANEL | {"t": 30})]
)
def test_impossible_inputs_give_a_reason(sheet, inputs):
    study = formula_study(sheet, inputs, next(iter(inputs)))
    assert study.obstacle and not study.findings
    assert sheet is SLAB or np.isnan(result_of(sheet, inputs))
