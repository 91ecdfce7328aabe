"""The neutral-axis equations, proved from the integrals of the stress line."""

import pytest
import sympy

from rcstudio.rules.aij import bending
from rcstudio.rules.y1931 import columns, rectangle, takami, tee

b, B, t, D, d, dc, at, ac, n, n1, x, y, fc, ft, gamma, xi, eta = sympy.symbols(
    "b B t D d dc at ac n n1 x y fc ft gamma xi eta", positive=True
)
RECTANGLE, FLANGE, TEE = [(b, 0, x)], [(B, 0, t)], [(B, 0, t), (b, t, x)]


def exact(expression):
    """With real roots, and with each floor at zero taken on its positive side."""
    expression = expression.replace(sympy.Function("sqrt"), sympy.sqrt)
    return expression.replace(sympy.Function("max"), lambda value, _: value)


def moment(power, strips, upper=n1, pushed=ac):
    """About the neutral axis, of the compressed concrete and the transformed bars."""
    concrete = sum(sympy.integrate(width * (x - y) ** power, (y, top, bottom)) for width, top, bottom in strips)
    return concrete + upper * pushed * (x - dc) ** power + n * at * (x - d) ** power


def vanishes(expression):
    return sympy.expand(sympy.numer(sympy.together(exact(expression)))) == 0


@pytest.mark.parametrize(
    ("axis", "first_moment"),
    [
        (bending.axis(n1, ac, n, at, b, dc, d), moment(1, RECTANGLE)),
        (rectangle.single_axis(n, at, b, d), moment(1, RECTANGLE, pushed=0)),
        (d * rectangle.single_axis_ratio(at / (b * d), n), moment(1, RECTANGLE, pushed=0)),
        (rectangle.double_axis(n, at, ac, b, d, dc), moment(1, RECTANGLE, n)),
        (d * rectangle.double_axis_ratio(n, at / (b * d), ac / (b * d), dc, d), moment(1, RECTANGLE, n)),
        (tee.flange_axis(n, d, at, B, t), moment(1, FLANGE, pushed=0)),
        (tee.double_flange_axis(n, at, d, n1, ac, dc, B, t), moment(1, FLANGE)),
    ],
)
def test_the_axis_leaves_no_axial_force(axis, first_moment):
    assert vanishes(sympy.expand(first_moment.subs(x, exact(axis))))


def test_the_equation_of_a_tee_is_its_first_moment():
    assert vanishes(tee.web_axis.function(x, b, B, t, n1, ac, dc, n, at, d) - moment(1, TEE))


def test_second_moments():
    assert vanishes(bending.inertia(b, x, n1, ac, dc, n, at, d) - moment(2, RECTANGLE))
    assert vanishes(tee.flange_inertia(B, x, t, n1, ac, dc, n, at, d) - moment(2, FLANGE))
    assert vanishes(tee.web_inertia(B, x, b, t, n1, ac, dc, n, at, d) - moment(2, TEE))


def test_lever_arms():
    flange = [sympy.integrate((x - y) ** power, (y, 0, t)) for power in (1, 2)]
    assert vanishes(tee.thrust_height(x, t) - flange[1] / flange[0])
    [width] = sympy.solve(moment(1, RECTANGLE, n), b)
    arm = (moment(2, RECTANGLE, n) / (n * at * (d - x))).subs(b, width)
    assert vanishes(rectangle.double_lever_arm(d, x, ac, at, dc) - arm)


@pytest.mark.parametrize("upper", [n1, n])
def test_the_cubics_put_the_resultant_at_the_thrust(upper):
    first, second = moment(1, RECTANGLE, upper), moment(2, RECTANGLE, upper)
    e = second / first - x + D / 2
    if upper is n1:
        assert vanishes(bending.thrust_axis.function(x, e, D, b, n1, ac, dc, n, at, d))
        assert vanishes(bending.thrust_stress(x, fc * first / x, b, n1, ac, dc, n, at, d) - fc)
    else:
        assert vanishes(columns.thrust_axis.function(x, D, e, n, b, at, d, ac, dc))
        assert vanishes(columns.thrust_stress(fc * first / x, b, x, n, ac, dc, at, d) - fc)


def test_takami():
    line = {x: xi * d / eta, at: exact(takami.steel_area(b, d, n, xi, eta))}
    first, second = (moment(power, RECTANGLE, pushed=0).subs(line) for power in (1, 2))
    assert vanishes(line[x] - second / first - d / eta)
    assert vanishes(takami.axis_for_steel.function(xi, n, line[at], b, d, eta))
    mean, steel = fc * first / line[x] / (b * d), n * fc * (d - line[x]) / line[x]
    assert vanishes(takami.concrete_stress(mean, eta, xi) - fc)
    assert vanishes(takami.steel_stress(n, fc, eta, xi) - steel)
    assert vanishes(takami.axis_for_steel_stress.function(xi, n, mean, eta, steel))
    assert vanishes(takami.concrete_stress(y, eta, exact(takami.axis_for_concrete(eta, y, fc))) - fc)


def test_the_balanced_ratio_and_the_least_gamma_bring_both_stresses_to_their_limits():
    [axis] = sympy.solve(n * fc * (d - x) / x - ft, x)
    first = moment(1, RECTANGLE).subs(x, axis)
    balanced = b * d * bending.balanced_ratio(ft, n, fc, n1, gamma, dc / d)
    assert vanishes(first.subs({at: balanced, ac: gamma * balanced}))
    assert vanishes(first.subs(ac, at * exact(bending.least_gamma(at / (b * d), ft, fc, n, n1, dc / d))))
    assert vanishes(moment(1, TEE, pushed=0).subs(at, tee.web_balanced_steel(fc, ft, B, x, b, t)).subs(x, axis))
    assert vanishes(moment(1, FLANGE, pushed=0).subs(at, tee.flange_balanced_steel(fc, ft, B, t, x)).subs(x, axis))
