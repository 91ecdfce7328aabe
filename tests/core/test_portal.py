"""Gotō's portal against direct searches in his own units: m, cm and kgf."""

import math
from dataclasses import replace

import numpy as np
import pytest
import sympy
from scipy import optimize

from rcstudio.calc.checks import Verdict
from rcstudio.calc.portal.economy import LEAST_ASPECT, Economy
from rcstudio.calc.portal.result import PortalResult
from rcstudio.calc.portal.variants import optimum
from rcstudio.calc.results import calculate
from rcstudio.errors import ProjectError
from rcstudio.project import files
from rcstudio.project.model import Allowable, Portal, Project
from rcstudio.project.validate import validate
from rcstudio.rules import goto
from tests.core.build import KGF_CM2, assert_close, project_of

KGF_M2 = 9.80665e-3  # kN/m²
C1 = (15 * 40 + 1200) / (15 * 40) * math.sqrt(6 * 15 / (2 * 15 * 40 + 3 * 1200))
EXAMPLE = Portal(8000.0, 4000.0, 800 * KGF_M2, 40.0, Allowable(40 * KGF_CM2, 1200 * KGF_CM2))
KS = np.geomspace(1e-3, 300, 40_000)


def portal_of(aspect, W):
    return replace(EXAMPLE, height=8000 / aspect, load=36 * C1**2 * 64 * W * KGF_M2, cover=0.0)


def needed(factor, w):
    """The root of d² = factor (w + 24d)."""
    return 12 * factor + np.sqrt(144 * factor**2 + factor * w)


def scanned(aspect, W):
    """The case and k, from eqs. 1 to 3 alone."""
    w, leg = 36 * C1**2 * 64 * W, (aspect * KS) ** (-1 / 3)
    by_slab = needed(C1**2 * 64 / 8 * (KS + 2 / 3) / (KS + 2), w)
    crossed = np.flatnonzero(needed(C1**2 * 64 / 6 / (KS + 2) / leg**2, w) > by_slab)[:1]
    rising = np.flatnonzero(np.diff(by_slab * (1 + 2 * leg / aspect)) > 0)[:1]
    if not len(crossed):
        return ("c", KS[rising[0]]) if len(rising) else ("d", None)
    return ("b", KS[rising[0]]) if len(rising) and rising[0] < crossed[0] else ("a", KS[crossed[0]])


def test_his_example():
    project = Project(basis="1931", portals={"P": EXAMPLE})
    found = calculate(project).to_dict()["portals"]["P"]
    assert [found[key] for key in ("W", "k", "d", "d_leg")] == pytest.approx(
        [2.304527, 0.316682, 305.5576, 355.8022], 1e-5
    )
    assert found["case"] == "a"
    assert files.parse(files.to_text(project)) == project


@pytest.mark.parametrize("aspect", [0.3, 0.8, 1, 1.2, 1.35, 1.377, 1.379, 1.39, 1.42, 1.6, 1.9, 2.1, 4, 12])
def test_the_case_and_k_agree_with_a_scan(aspect):
    for W in (0.001, 0.05, 0.4, 1, 2.3, 6, 40):
        economy, (case, k) = Economy(portal_of(aspect, W)), scanned(aspect, W)
        assert economy.case == case, W
        assert k is None or economy.k == pytest.approx(k, rel=1e-3), W


@pytest.mark.parametrize("aspect", [1.1, 1.25, 1.37])
def test_the_boundary_of_c_and_d_is_the_peak_of_eq_12(aspect):
    peak = goto.stationary_load(np.geomspace(0.3, 6, 5000), aspect).max()
    for W, case in ((0.999 * peak, "c"), (1.001 * peak, "d")):
        assert Economy(portal_of(aspect, W)).case == scanned(aspect, W)[0] == case


def test_the_curves_just_touch():
    assert Economy(portal_of(LEAST_ASPECT, 40)).k == pytest.approx(4 / 3, rel=1e-4)


def test_eqs_12_and_13():
    k, aspect, W = sympy.symbols("k aspect W", positive=True)
    share = (k + sympy.Rational(2, 3)) / (k + 2)
    volume = share * (1 + sympy.sqrt(1 + 2 * W / share)) * (1 + 2 / sympy.cbrt(aspect**4 * k))
    for own, ratio in ((0.5, 1.5), (1.0, 1.2), (0.35, 2.0)):
        assert abs(volume.diff(k).subs({k: own, aspect: ratio, W: goto.stationary_load(own, ratio)})) < 1e-12
    # Both are fully stressed when M_max / M_B = (d / d_h)².
    [touching] = sympy.solve(((share / 8) * 6 * (k + 2)) ** 3 - (aspect * k) ** 2, aspect)
    assert goto.crossing(float(touching.subs(k, 0.4))) == pytest.approx(0.4)
    assert float(touching.subs(k, sympy.Rational(4, 3))) == pytest.approx(LEAST_ASPECT)


def leg_stress(economy, k):
    """In kgf/cm², of a singly reinforced leg with balanced steel, by moments about that steel."""
    sizes, portal = economy.at(k), economy.portal
    d, span, cover = sizes.d_leg / 10, portal.span / 1000, portal.cover / 10
    w = portal.load / KGF_M2 + 24 * (cover + sizes.d / 10)
    N, steel = w * span / 2, 15 * 100 * d / 180
    about_steel = 100 * w * span**2 / (6 * (k + 2)) + N * (d - cover) / 2

    def stress(x):
        return about_steel / (50 * x * (d - x / 3))

    return stress(optimize.brentq(lambda x: stress(x) * (50 * x - steel * (d - x) / x) - N, 1e-3, d + cover))


@pytest.mark.parametrize(
    ("span", "height", "load", "least"),
    [
        (5, 5, 1500, 200),
        (5, 5, 1500, 400),
        (3, 4, 800, 100),
        (5, 3.7, 3000, 150),
        (6, 4.5, 2500, 200),
        (4, 3.2, 9000, 100),
        (6, 5, 10000, 100),
        (3, 2.3, 8000, 100),
    ],
)
def test_case_d_takes_the_largest_k_that_the_leg_allows(span, height, load, least):
    economy = Economy(replace(EXAMPLE, span=1e3 * span, height=1e3 * height, load=load * KGF_M2, least_leg=least))
    thinnest = max(least, 1e3 * height * 12**0.5 / 50)

    def allowed(k):
        return economy.at(k).d_leg + 40 >= thinnest and leg_stress(economy, k) <= 40

    assert economy.case == "d"
    assert allowed(0.9999 * economy.k)
    assert not any(allowed(economy.k * more) for more in np.geomspace(1.001, 1000, 60))
    assert economy.limited_by_thrust == (economy.best.d_leg + 40 > thinnest + 0.1)


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"height": 2000.0},
        {"height": 6500.0},
        {"span": 4000.0, "height": 6000.0},
        {"load": 40.0},
        {"k": 5.0},
        {"span": 20e3, "height": 16e3},
    ],
    ids=str,
)
def test_as_built_every_check_is_made_and_passes(changes):
    result = PortalResult("P", replace(EXAMPLE, **changes))
    assert {each.verdict for each in result.checks} == {Verdict.OK}
    build, sizes = result.built.build, result.economy.chosen
    grown = [after - before for before, after in ((sizes.d + 40, build.slab), (sizes.d_leg + 40, build.leg))]
    assert min(grown) >= 0
    assert len(result.changes) == sum(each >= 10 for each in grown)


@pytest.mark.parametrize(("changes", "why"), [({"cover": 2.0}, "no room for bars"), ({"load": 1e4}, "too thick")])
def test_what_cannot_be_built_says_why(changes, why):
    result = PortalResult("P", replace(EXAMPLE, **changes))
    [check] = result.checks
    assert check.verdict is Verdict.NOT_CHECKED
    assert why in check.note.text()
    with pytest.raises(ProjectError, match=why):
        result.added_to(Project())


@pytest.mark.parametrize("basis", ["1931", "aij"])
def test_it_becomes_an_ordinary_frame(basis):
    result = PortalResult("P", EXAMPLE)
    project, first = result.added_to(Project(basis=basis))
    project, second = result.added_to(project)
    validate(project)
    assert first != second
    assert len(project.sections) == 4
    results = calculate(files.parse(files.to_text(project)))
    forces = results.frames[second].cases["DL"].end_forces
    # Concrete weighs 2 % more on `aij`.
    assert_close(forces, result.built.checks.result.cases["DL"].end_forces, 1e-9 if basis == "1931" else 0.02)
    assert basis == "aij" or results.ok


def test_a_misspelt_key_is_refused():
    with pytest.raises(ProjectError, match="least_legs"):
        project_of(portals={"P": {"span": 8000, "height": 4000, "load": 8, "cover": 40, "least_legs": 300}})


@pytest.mark.parametrize(("aspect", "W"), [(2, 2.3), (3, 2), (1.4, 0.05), (1.2, 0.68), (1, 10)])
def test_the_optimiser_reproduces_his_case(aspect, W):
    economy = Economy(portal_of(aspect, W))
    found = optimum(economy, False, False)
    assert (found.k, found.d, found.volume) == pytest.approx((economy.k, economy.best.d, economy.best.volume), rel=1e-4)


def margins(sizes, height, hinged, haunched):
    """Of d over C₁√M along half of the slab and at the leg's head, from 400 slices; and the volume."""
    d, leg, rise, reach = sizes
    edges = np.linspace(0, 4, 401)
    x = (edges[1:] + edges[:-1]) / 2
    depth, at_edges = (d + haunched * rise * np.maximum(1 - each / reach, 0) for each in (x, edges))
    loads = (896 + 24 * depth) * 0.01
    free = np.append(0, np.cumsum((np.cumsum(loads[::-1])[::-1] - loads / 2) * 0.01))
    give = 0.01 / depth**3
    corner = (free[1:] + free[:-1]) / 2 @ give / (give.sum() + height / (3 if hinged else 4) / leg**3)
    slab = (at_edges**2 - C1**2 * np.abs(free - corner))[slice(None, None, 5) if haunched else [-1]]
    return np.append(slab, leg**2 - C1**2 * corner) / 1000, 8 * depth.mean() + 2 * height * leg


@pytest.mark.parametrize("height", [2.5, 4])
@pytest.mark.parametrize(("hinged", "haunched"), [(False, True), (True, False), (True, True)])
def test_the_variants_agree_with_scipy(hinged, haunched, height):
    found = optimum(Economy(replace(EXAMPLE, height=1000.0 * height)), hinged, haunched)
    assert not found.limited
    own = [found.d / 10, found.d_leg / 10, (found.d_end - found.d) / 10, found.reach / 1000 or 1]
    spare, volume = margins(own, height, hinged, haunched)
    assert spare.min() > -2e-3
    assert volume == pytest.approx(found.volume / 1e4, rel=1e-4)
    best = optimize.minimize(
        lambda sizes: margins(sizes, height, hinged, haunched)[1],
        [32, 42, 10, 1],
        method="SLSQP",
        bounds=[(10, 80), (10, 80), (0, 40), (0.05, 2)],
        constraints={"type": "ineq", "fun": lambda sizes: margins(sizes, height, hinged, haunched)[0]},
    )
    assert volume == pytest.approx(best.fun, rel=2e-3)
