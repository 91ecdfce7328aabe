"""The quantities that the rules for loads and frames take."""

from typing import Annotated

from rcstudio.formula import Number, Variable
from rcstudio.messages import Message
from rcstudio.units import (
    AREA,
    AREA_LOAD,
    COUNT,
    DISPLACEMENT,
    FIRST_MOMENT,
    FLOOR_AREA,
    FORCE,
    INERTIA,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    NUMBER,
    PERIOD,
    SPEED,
    UNIT_WEIGHT,
)

# Sizes and loads
span = Annotated[Number, Variable("l", LENGTH, Message("Span"), 6000)]
storey = Annotated[Number, Variable("h", LENGTH, Message("Storey height"), 3500)]
storey_above = Annotated[Number, Variable("h_u", LENGTH, Message("Height of the storey above"), 4000)]
storey_below = Annotated[Number, Variable("h_l", LENGTH, Message("Height of the storey below"), 4000)]
height = Annotated[Number, Variable("H", LENGTH, Message("Height of the building"), 14000)]
below_top = Annotated[Number, Variable("m", COUNT, Message("Storeys below the top one"), 2)]
column_depth = Annotated[Number, Variable("D_c", LENGTH, Message("Depth of the column"), 600)]
face = Annotated[Number, Variable("l_f", LENGTH, Message("Distance from the node to the joint's face"), 300)]
unit_weight = Annotated[Number, Variable("γ", UNIT_WEIGHT, Message("Unit weight"), 24)]
thickness = Annotated[Number, Variable("t", LENGTH, Message("Thickness"), 150)]
area = Annotated[Number, Variable("A", AREA, Message("Area of the concrete"), 280000)]
shared_area = Annotated[Number, Variable("A_s", AREA, Message("Area shared with the slab"), 60000)]
area_load = Annotated[Number, Variable("w", AREA_LOAD, Message("Load per area"), 4.5)]
line_load = Annotated[Number, Variable("q", LINE_LOAD, Message("Load per length"), 20, signed=True)]
point_load = Annotated[Number, Variable("P", FORCE, Message("Point load"), 50, signed=True)]
position = Annotated[Number, Variable("a", LENGTH, Message("Distance from this end"), 2000)]
panel = Annotated[Number, Variable("l_x", LENGTH, Message("Length of the panel along the frame"), 3000)]
bay = Annotated[Number, Variable("l_y", LENGTH, Message("Bay depth"), 6000)]
clear_bay = Annotated[Number, Variable("a", LENGTH, Message("Clear distance to the next beam"), 5600)]
reach = Annotated[Number, Variable("a", LENGTH, Message("Height of a panel's triangle or trapezoid"), 1500)]
reach_front = Annotated[Number, Variable("a_1", LENGTH, Message("That height in front"), 1500)]
reach_back = Annotated[Number, Variable("a_2", LENGTH, Message("That height behind"), 1500)]
slab_area = Annotated[Number, Variable("A", FLOOR_AREA, Message("Tributary area"), 13.5)]
half_bays = Annotated[Number, Variable("l_y", LENGTH, Message("Half of both bays"), 6000)]
weight = Annotated[Number, Variable("W", FORCE, Message("Weight"), 900)]
speed = Annotated[Number, Variable("V", SPEED, Message("Wind speed"), 40)]
roundness = Annotated[Number, Variable("K", NUMBER, Message("Factor for a round surface"), 1)]
pressure = Annotated[Number, Variable("q", AREA_LOAD, Message("Wind pressure"), 1.96133)]
width = Annotated[Number, Variable("B", LENGTH, Message("Width"), 6000)]
exposed = Annotated[Number, Variable("h", LENGTH, Message("Height of wall"), 3500)]
snow_weight = Annotated[Number, Variable("γ", UNIT_WEIGHT, Message("Unit weight of snow"), 4.903325)]
snow_depth = Annotated[Number, Variable("d", LENGTH, Message("Depth of snow"), 300)]

# Earthquake
T = Annotated[Number, Variable("T", PERIOD, Message("Natural period"), 0.7)]
Tc = Annotated[Number, Variable("T_c", PERIOD, Message("Period of the ground"), 0.6)]
Z = Annotated[Number, Variable("Z", NUMBER, Message("Zone factor"), 1)]
Rt = Annotated[Number, Variable("R_t", NUMBER, Message("Vibration characteristic factor"), 1)]
Ai = Annotated[Number, Variable("A_i", NUMBER, Message("Distribution of shear over the height"), 1.3)]
C0 = Annotated[Number, Variable("C_0", NUMBER, Message("Standard shear coefficient"), 0.2)]
Ci = Annotated[Number, Variable("C_i", NUMBER, Message("Storey shear coefficient"), 0.26)]
K = Annotated[Number, Variable("K", NUMBER, Message("Seismic coefficient"), 0.2)]
weight_above = Annotated[Number, Variable("ΣW_i", FORCE, Message("Weight that the storey carries"), 1560)]
whole_weight = Annotated[Number, Variable("ΣW", FORCE, Message("Weight that the lowest storey carries"), 3340)]
weight_share = Annotated[Number, Variable("α_i", NUMBER, Message("Share of the weight that a storey carries"), 0.47)]
storey_shear = Annotated[Number, Variable("Q_i", FORCE, Message("Storey shear"), 400, signed=True)]
drift = Annotated[Number, Variable("δ", DISPLACEMENT, Message("Storey drift"), 8)]
rs = Annotated[Number, Variable("r_s", NUMBER, Message("1 over the storey's drift angle"), 500)]
mean_rs = Annotated[Number, Variable("r_m", NUMBER, Message("Mean of rs over all storeys"), 700)]
Rs = Annotated[Number, Variable("R_s", NUMBER, Message("Stiffness ratio"), 0.5)]

# Slope-deflection
moduli = Annotated[Number, Variable("E/E_0", NUMBER, Message("Modulus over that of the first member"), 1)]
I = Annotated[Number, Variable("I", INERTIA, Message("Second moment of area"), 11433333333)]
stiffness = Annotated[Number, Variable("K", FIRST_MOMENT, Message("Stiffness of a member"), 1905556)]
standard_stiffness = Annotated[Number, Variable("K_0", FIRST_MOMENT, Message("Standard stiffness"), 1000000)]
k = Annotated[Number, Variable("k", NUMBER, Message("Stiffness ratio of a member"), 1.9)]
near = Annotated[Number, Variable("φ_A", MOMENT, Message("Rotation of this end, times 2EK₀"), 10, signed=True)]
far = Annotated[Number, Variable("φ_B", MOMENT, Message("Rotation of the far end, times 2EK₀"), -10, signed=True)]
psi = Annotated[Number, Variable("ψ", MOMENT, Message("Rotation of the chord, times −6EK₀"), 0, signed=True)]
fixed_end = Annotated[Number, Variable("C_AB", MOMENT, Message("Fixed-end moment at this end"), -90, signed=True)]
other_fixed_end = Annotated[
    Number, Variable("C_BA", MOMENT, Message("Fixed-end moment at the far end"), 90, signed=True)
]

# D-values
kc = Annotated[Number, Variable("k_c", NUMBER, Message("Stiffness ratio of the column"), 3)]
beams_above = Annotated[Number, Variable("Σk_u", NUMBER, Message("Stiffness ratios of the beams above"), 3.8)]
beams_below = Annotated[Number, Variable("Σk_l", NUMBER, Message("Stiffness ratios of the beams below"), 3.8)]
beams_at_joint = Annotated[Number, Variable("Σk", NUMBER, Message("Stiffness ratios of the beams at the joint"), 3.8)]
mean_k = Annotated[Number, Variable("k̄", NUMBER, Message("Mean stiffness ratio"), 1)]
a = Annotated[Number, Variable("a", NUMBER, Message("Stiffness factor"), 0.33)]
d_value = Annotated[Number, Variable("D", NUMBER, Message("D-value"), 1)]
d_total = Annotated[Number, Variable("ΣD", NUMBER, Message("D-values of the storey"), 3.2)]
column_shear = Annotated[Number, Variable("Q", FORCE, Message("Shear in the column"), 125, signed=True)]
t_top = Annotated[Number, Variable("t_u", FORCE, Message("t at the floor above"), 70, signed=True)]
t_foot = Annotated[Number, Variable("t_l", FORCE, Message("t at the floor below"), 75, signed=True)]
r = Annotated[Number, Variable("r", NUMBER, Message("Decay of a disturbance from storey to storey"), 0.127)]
kt = Annotated[Number, Variable("k_t", NUMBER, Message("Beams above over kc"), 0.333333)]
kb = Annotated[Number, Variable("k_b", NUMBER, Message("Beams below over kc"), 0.666667)]
rt = Annotated[Number, Variable("r_t", NUMBER, Message("Decay for kt"), 0.267949)]
rb = Annotated[Number, Variable("r_b", NUMBER, Message("Decay for kb"), 0.171573)]
y0 = Annotated[Number, Variable("y_0", NUMBER, Message("Standard inflection height"), 0.45, signed=True)]
y1 = Annotated[Number, Variable("y_1", NUMBER, Message("Correction for unequal beams above and below"), 0, signed=True)]
y2 = Annotated[
    Number, Variable("y_2", NUMBER, Message("Correction for the height of the storey above"), 0, signed=True)
]
y3 = Annotated[
    Number, Variable("y_3", NUMBER, Message("Correction for the height of the storey below"), 0, signed=True)
]
y = Annotated[Number, Variable("y", NUMBER, Message("Inflection height"), 0.45, signed=True)]
column_moments = Annotated[
    Number, Variable("ΣM_c", MOMENT, Message("Moments of the columns at the joint"), 400, signed=True)
]
left_moment = Annotated[Number, Variable("M_L", MOMENT, Message("Moment at the left end"), 200, signed=True)]
right_moment = Annotated[Number, Variable("M_R", MOMENT, Message("Moment at the right end"), 200, signed=True)]
