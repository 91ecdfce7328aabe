"""Every rule against a value worked by hand or given with its source.

The elastic cases start from a chosen stress line: 4 N/mm² at the face, the axis 200 deep, and n = 15. A bar at 600 then
carries 120 and one at 50 carries 45, and the steel and the loads follow by adding forces.
"""

import math

import pytest

from rcstudio.rules.catalogue import RULES

Z = 600 - 200 / 3
M1 = 120e3 * Z  # b = 300, with 1,000 mm² in tension
M2, M2_NET = M1 + 500 * 45 * 550, M1 + 500 * 42 * 550  # and 500 mm² in compression, counted n or n − 1 times
E2, E2_NET = (325 - 200 / 3 + 275) * 120e3 / 22500 + 275, (325 - 200 / 3 + 275) * 120e3 / 21000 + 275  # D = 650
Z_TEE = 600 - 400 / 9  # a flange 1000 × 100 carries 300 kN, and a web 300 wide 30 kN more
M_FLANGE = 300e3 * Z_TEE + 21000 * 550
M_WEB = M_FLANGE + 30e3 * (600 - 400 / 3)
BJ = 300 * 875

# Each case is the inputs and then the result.
CASES = {
    "aij.materials": {
        "concrete_long": [(24, 8)],
        "concrete_short": [(8, 16)],
        "shear_long": [(18, 0.6), (21, 0.7), (24, 0.73)],
        "half_as_much_again": [(0.7, 1.05)],
        "bar_long": [(215, 25, 215), (215, 29, 195), (155, 32, 155)],
        "stirrup_short": [(295, 295), (490, 390)],
        "modular_ratio": [(27, 15), (27.1, 13), (36, 13), (36.1, 11), (48, 11), (48.1, 9)],
        "plain_unit_weight": [(36, 23e-6), (48, 23.5e-6), (60, 24e-6)],
        "youngs_modulus": [(24e-6, 60, 33500), (23e-6, 24, 22669)],
        "given_bar_short": [(160, 345, 240), (215, 295, 295)],
    },
    "aij.concrete": {
        "splitting_strength": [(1, 0.291), (10, 1.26152)],
        "prism_strength": [(2, 3.6)],
        "cracking_strength": [(25, 2.8)],
        "shear_modulus": [(24000, 0.2, 10000)],
        "creep_modulus": [(24000, 3, 6000)],
        "e_function": [(24, 0, 0.002, 0), (24, 0.002, 0.002, 162 * (0.443969 - 0.295821))],
        "popovics_constant": [(24000, 24, 0.002, 2)],
        "popovics": [(24, 3, 0.002, 0.002, 24), (24, 3, 0.004, 0.002, 14.4)],
    },
    "aij.bond": {
        "deformed_top": [(21, 1.4), (30, 1.7)],
        "deformed_other": [(21, 2.1), (30, 2.55)],
        "round_top": [(21, 0.84), (30, 0.9)],
        "round_other": [(21, 1.26), (30, 1.35)],
        "under_cover": [(2, 30, 25, 1.6), (2, 50, 25, 2)],
        "splitting": [(24, 1.5)],
        "lap_length": [(320, 25, 2, 1000)],
        "tail_180": [(25, 100)],
        "tail_135": [(25, 150)],
        "tail_90": [(25, 200)],
    },
    "transformed": {
        "true_modular_ratio": [(205000, 20500, 10)],
        "displaced_ratio": [(15, 14)],
        "area": [(180e3, 10, 2000, 200e3)],
        "centroid": [(180e3, 300, 10, 2000 * 500, 200e3, 320)],
        "inertia": [(5.4e9, 180e3, 320, 300, 10, 2000 * 180**2, 6.12e9)],
        "moment_about_centroid": [(50e6, 1e6, 320, 300, 70e6)],
        "near_stress": [(1e6, 200e3, 60e6, 320, 6e9, 8.2)],
        "far_stress": [(1e6, 200e3, 60e6, 600, 320, 6e9, 2.2)],
        "cracking_moment": [(2, 1e6, 200e3, 6e9, 600, 320, 300, 130e6)],
        "cracking_curvature": [(2, 1e6, 200e3, 25000, 600, 320, 1e-6)],
        "yield_curvature": [(300, 10, 20000, 600, 200, 0.0015 / 400)],
        "yield_moment": [(50 * M1, 120, 15, 600, 200, 0, 325, M1), (50 * M1, 120, 15, 600, 200, 8e3, 325, M1 + 1e6)],
        "concrete_stress": [(M1, 200, 3.2e9, 4)],
        "tension_stress": [(15, 4, 600, 200, 120)],
        "compression_stress": [(15, 4, 200, 50, 45)],
        "uncracked_bar_stress": [(15, 8, 2, 100, 600, 105)],
        "moment_by_concrete": [(3.2e9, 4, 200, M1)],
        "moment_by_steel": [(3.2e9, 120, 15, 600, 200, M1)],
    },
    "aij.bending": {
        "axis": [(14, 500, 15, 1175, 300, 50, 600, 200)],
        "inertia": [(300, 200, 14, 500, 50, 15, 1175, 600, 50 * M2_NET)],
        "thrust_axis": [(E2_NET, 650, 300, 14, 500, 50, 15, 1000, 600, 200)],
        "eccentricity": [(2e8, 5e5, 400)],
        "thrust_stress": [(200, 21000, 300, 14, 500, 50, 15, 1000, 600, 4)],
        "moment_coefficient": [(108e6, 300, 600, 1)],
        "steel_ratio": [(1800, 300, 600, 0.01)],
        "balanced_ratio": [(120, 15, 4, 14, 500 / 1175, 50 / 600, 1175 / 180e3)],
        "required_steel": [(1e8, 200, 500, 1000)],
        "least_gamma": [(1175 / 180e3, 120, 4, 15, 14, 50 / 600, 500 / 1175), (0.004, 120, 4, 15, 14, 0.1, 0)],
        "bar_count": [(3 * 506.7, 506.7, 3), (1521, 506.7, 4), (10, 506.7, 2)],
        "axial_coefficient": [(6e5, 500, 600, 2)],
        "column_coefficient": [(18e7, 500, 600, 1)],
        "column_steel": [(0.004, 500, 600, 1200)],
        "column_bar_count": [(2, 2, 4), (4, 3, 10)],
        "compression_steel": [(0.4, 2000, 800)],
    },
    "aij.ultimate": {
        "block_depth_factor": [(28, 0.85), (42, 0.75), (60, 0.65)],
        "yield_strain": [(410, 205000, 0.002)],
        "block_axis": [(0.8, 300, 25, 500, 2e5, 0.003, 50, 1500, 400, 510e3 + 150e3 - 600e3, 100)],
        "yielded_block_axis": [(620e3, 1500, 500, 400, 0.8, 300, 25, 200)],
        "beam_moment": [(1000, 300, 600, 162e6)],
        "column_moment": [(1000, 300, 500, 1e6, 400, 25, 120e6 + 200e6)],
        "pulled_column_moment": [(1000, 300, 500, -2e5, 80e6), (1000, 300, 500, -7e5, 0)],
        "squash_load": [(400, 500, 25, 2000, 300, 5.6e6)],
        "squashed_column_moment": [(1000, 300, 500, 400, 25, 5.6e6, 3.8e6, 210e6)],
    },
    "aij.shear": {
        "lever_arm": [(640, 560)],
        "stirrup_ratio": [(120, 300, 200, 0.002)],
        "beam_span_factor": [(0, 1, 500, 2), (750, 1, 500, 1.6), (2000, 1, 500, 1)],
        "column_span_factor": [(750, 1, 500, 1.5), (1100, 1, 500, 1.25), (2000, 1, 500, 1)],
        "uncracked": [(1.5, 0.7, 300, 875, 1.05 * BJ)],
        "safety": [(1.5, 1, 300, pw, 300, 875, tau * BJ) for pw, tau in ((0, 1.2), (0.004, 1.8), (0.02, 3))],
        "cracked": [(1.5, 1, 200, pw, 300, 875, tau * BJ) for pw, tau in ((0.004, 1.7), (0.02, 1.9))],
        "damage_control": [(1.5, 1, 300, pw, 300, 875, tau * BJ) for pw, tau in ((0.004, 1.3), (0.02, 2.5))],
        "required_ratio": [(1.8 * BJ, 300, 875, 1.5, 1, 300, 0.004), (BJ, 300, 875, 1.5, 1, 300, 0.002)],
        "spacing_for": [(120, 300, 0.002, 200)],
        "largest_stress": [(2 * BJ, 300, 875, 2)],
        "diagonal_tension": [(0.7, 0.002, 200, 300, 875, 1.1 * BJ)],
    },
    "aij.shear_strength": {
        "cracking": [(21, 1800, 1, 1000, 300, 875, 0.72 * 1.7 * BJ)],
        "span_ratio": [(100, 1, 500, 1), (1000, 1, 500, 2), (5000, 1, 500, 3)],
        "size_factor": [(100, 1), (220, 0.9), (300, 0.7694), (400, 0.72), (900, 0.72)],
        "arakawa": [(0.72, 0.02, 22.3, 1.88, 0.004, 1000, 300, 875, (0.72 * 0.82 * 1.172835 * 2.3 + 1.692) * BJ)],
        "axial_stress": [(6e5, 500, 600, 24, 2), (6e6, 500, 600, 24, 9.6)],
        "design_mean": [(0.01, 24, 1, 0.002, 295, 0, 300, 875, 840.76e3)],
        "design_minimum": [(0.02, 22, 1.88, 0.004, 1000, 3, 300, 875, (1.06 * 1.172835 + 1.7 + 0.3) * BJ)],
        "clear_length": [(3e8, 2e5, 3000)],
        "arch_slope": [(2400, 1000, 0.2)],
        "effectiveness_a": [(24, 0.58)],
        "effectiveness_b": [(300, 600, 0.5), (1200, 600, 0.75), (6000, 600, 1)],
        "web_strength": [(0.002, 300, 0.5, 24, 0.6), (0.03, 300, 0.5, 24, 6)],
        "strut_flatness": [(480, 600, t, 0.5, 26, w, cot) for t, w, cot in ((0.1, 1, 2), (0.5, 1, 1.6), (0.1, 4, 1.5))],
        "truss": [(300, 500, 1.2, 2, 360e3)],
        "arch": [(0.2, 0.5, 24, 2, 1.2, 300, 600, 108e3), (0.2, 0.5, 24, 1, 6, 300, 600, 0)],
        "truss_and_arch": [(360, 108, 468)],
    },
    "aij.detailing": {
        "least_beam_steel": [(300, 600, 900, 720), (300, 600, 300, 400)],
        "least_column_steel": [(250e3, 2000)],
        "least_clearance": [(15, 13, 25), (25, 19, 31.25), (20, 32, 48)],
        "side_bars": [(200, 0), (599, 0), (600, 2), (899, 2), (900, 4), (1200, 6)],
        "widest_stirrups": [(400, 200), (700, 250)],
        "axial_limit": [(250e3, 24, 2e6)],
        "slenderness": [(6000, 400, 15)],
    },
    "y1931.materials": {"short_term": [(40, 50)], "earthquake": [(40, 64)]},
    "y1931.rectangle": {
        "single_axis": [(15, 1000, 300, 600, 200)],
        "single_axis_ratio": [(1 / 180, 15, 1 / 3)],
        "steel_ratio": [(1000, 300, 600, 1 / 180)],
        "balanced_axis": [(15, 4, 120, 600, 200)],
        "balanced_axis_ratio": [(15, 45, 1200, 0.36)],
        "single_lever_arm": [(600, 210, 530)],
        "single_concrete_stress": [(M1, 300, 200, Z, 4)],
        "steel_stress": [(M1, 1000, Z, 120)],
        "steel_from_concrete": [(15, 4, 600, 200, 120)],
        "single_concrete_moment": [(4, 300, 200, Z, M1)],
        "steel_moment": [(1000, 120, Z, M1)],
        "depth_coefficient": [(1200, 15, 40, 0.41079)],
        "balanced_depth": [(0.41079 * math.sqrt(10), M1, 300, 600)],
        "steel_coefficient": [(40, 1200, 15, 0.0022822)],
        "balanced_design_steel": [(0.00228218 * math.sqrt(10), M1, 300, 1000)],
        "steel_for_lever_arm": [(M1, 120, Z, 1000)],
        "balanced_steel": [(4, 120, 300, 200, 1000)],
        "balanced_ratio": [(4, 120, 1 / 3, 1 / 180)],
        "double_axis": [(15, 1187.5, 500, 300, 600, 50, 200)],
        "double_axis_ratio": [(15, 1187.5 / 180e3, 500 / 180e3, 50, 600, 1 / 3)],
        "double_concrete_stress": [(M2, 300, 200, 600, 15, 500, 50, 4)],
        "compression_steel_stress": [(15, 4, 200, 50, 45)],
        "double_lever_arm": [(600, 200, 500, 1187.5, 50, M2 / 142500)],
        "double_concrete_moment": [(4, 300, 200, 600, 15, 500, 50, M2)],
        "tension_steel_for_size": [(M2, 4, 300, 200, 50, 120, 600, 1187.5)],
        "compression_steel_for_size": [(M2, 4, 300, 200, 600, 45, 50, 500), (M1 / 2, 4, 300, 200, 600, 45, 50, 0)],
        "compression_ratio_for": [(1187.5 / 180e3, 1 / 180, 1 / 3, 50, 600, 500 / 180e3)],
    },
    "y1931.tee": {
        "flange_axis": [(15, 600, 2500, 1000, 100, 200)],
        "thrust_height": [(200, 100, 200 - 400 / 9)],
        "flange_lever_arm": [(600, 200, 150, 550)],
        "concrete_from_steel": [(120, 200, 15, 600, 4)],
        "double_flange_axis": [(15, 2675, 600, 14, 500, 50, 1000, 100, 200)],
        "flange_inertia": [(1000, 200, 100, 14, 500, 50, 15, 2675, 600, 50 * M_FLANGE)],
        "web_axis": [(300, 1000, 100, 14, 500, 50, 15, 2925, 600, 200)],
        "web_inertia": [(1000, 200, 300, 100, 14, 500, 50, 15, 2925, 600, 50 * M_WEB)],
        "flange_balanced_steel": [(4, 120, 1000, 100, 200, 2500)],
        "web_balanced_steel": [(4, 120, 1000, 200, 300, 100, 2750)],
    },
    "y1931.columns": {
        "uncracked_tension": [(35, 7)],
        "thrust_axis": [(650, E2, 15, 300, 1000, 600, 500, 50, 200)],
        "thrust_stress": [(22500, 300, 200, 15, 500, 50, 1000, 600, 4)],
        "plain_load": [(35, 1600, 56000)],
        "tied_load": [(35, 1600, 20, 66500)],
        "spiral_area": [(40, 0.5, 5, 4 * math.pi)],
        "spiral_load": [(35, 40, 20, 10, 35 * (400 * math.pi + 750))],
        "slenderness": [(600, 12, 50)],
        "slenderness_factor": [(300, 10, 1), (450, 10, 1), (650, 10, 0.8)],
        "long_load": [(0.8, 100, 80)],
        "long_eccentric_stress": [(4e5, 0.8, 200e3, 30e6, 300, 6e9, 4)],
    },
    "y1931.shear": {
        "shear_stress": [(6000, 30, 50, 4)],
        "concrete_share": [(4, 30, 50, 6000)],
        "stirrup_stress": [(20, 6000, 2, 50, 1200)],
        "stirrup_spacing": [(1200, 2, 50, 6000, 20)],
        "stirrup_share": [(1200, 2, 50, 20, 6000)],
        "bent_bar_stress": [(50, 9000, 3000, 5, 50, math.pi / 4, 848.53), (50, 9000, 3000, 5, 50, math.pi / 6, 878.46)],
        "bent_bar_area": [(50, 9000, 3000, 1200, 50, math.pi / 4, 3.53553), (50, 2000, 3000, 1200, 50, 1, 0)],
        "bend_point": [(8000, 500, 2000, 2000)],
        "bond_stress": [(6000, 20, 50, 6)],
        "relieved_bond_stress": [(6000, 20, 50, 3)],
    },
    # With the axis at 400, the concrete carries 240 kN and 1600/3 mm² carry 16 kN, so N = 224 kN at C′ = 100.
    "y1931.takami": {
        "thrust_depth": [(1300, 550, 1, 100)],
        "depth_ratio": [(1200, 100, 12)],
        "mean_stress": [(65000, 60, 120, 9.0278)],
        "steel_area": [(300, 600, 15, 4, 6, 1600 / 3), (300, 600, 15, 2, 6, 0)],
        "axis_for_steel": [(15, 1600 / 3, 300, 600, 6, 4)],
        "concrete_stress": [(224e3 / 180e3, 6, 4, 4)],
        "steel_stress": [(15, 4, 6, 4, 30)],
        "axis_for_concrete": [(6, 224e3 / 180e3, 4, 4)],
        "axis_for_steel_stress": [(15, 224e3 / 180e3, 6, 30, 4)],
        "plain_stress": [(180e3, 300, 100, 4)],
        "uncracked_compression": [(360e3, 300, 600, 54e6, 5)],
        "uncracked_tension": [(54e6, 300, 600, 360e3, 1), (18e6, 300, 600, 360e3, 0)],
        "wedge_steel": [(300, 600, 1, 5, 120, 125)],
    },
}
BY_PATH = {f"{module}.{name}": cases for module, rules in CASES.items() for name, cases in rules.items()}


@pytest.mark.parametrize("path", BY_PATH)
def test_value(path):
    for *inputs, wanted in BY_PATH[path]:
        assert float(RULES[path](*inputs)) == pytest.approx(wanted, rel=2e-5, abs=1e-15), inputs


def test_no_section_rule_is_left_out():
    assert {path for path in RULES if path.rpartition(".")[0] in CASES} == set(BY_PATH)
