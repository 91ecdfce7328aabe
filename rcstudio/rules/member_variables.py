"""The quantities that the rules for members, joints, slabs and capacity take."""

from typing import Annotated

from rcstudio.formula import Number, Variable
from rcstudio.messages import Message
from rcstudio.units import AREA, AREA_LOAD, COUNT, FLOOR_AREA, FORCE, LENGTH, MOMENT, NUMBER, STRESS, UNIT_WEIGHT

# Shear
QL = Annotated[Number, Variable("Q_L", FORCE, Message("Shear under the lasting loads"), 100)]
QE = Annotated[Number, Variable("Q_E", FORCE, Message("Shear under the earthquake"), 80)]
QD = Annotated[Number, Variable("Q_D", FORCE, Message("Design shear of the columns"), 300)]
increase = Annotated[Number, Variable("n", NUMBER, Message("Factor on the earthquake's shear"), 2)]
yield_moments = Annotated[Number, Variable("ΣM_y", MOMENT, Message("Yield moments of both ends"), 700)]
column_yield = Annotated[Number, Variable("M_y", MOMENT, Message("Yield moment of the column"), 600)]
beam_yields = Annotated[Number, Variable("ΣM_b", MOMENT, Message("Yield moments of the beams at the joint"), 700)]
share = Annotated[Number, Variable("C", NUMBER, Message("Share of the beams' moments"), 0.5)]
head = Annotated[Number, Variable("M_t", MOMENT, Message("Moment at a column's head"), 350)]
foot = Annotated[Number, Variable("M_f", MOMENT, Message("Moment at a column's foot"), 600)]

# Bond
bond_length = Annotated[Number, Variable("l_d", LENGTH, Message("Bond length"), 2000)]
cut_area = Annotated[Number, Variable("A_cut", AREA, Message("Area of the bars that are cut off"), 1013)]
reach = Annotated[Number, Variable("l′", LENGTH, Message("Length over which the bars are needed"), 900)]
in_row = Annotated[Number, Variable("N", COUNT, Message("Bars in the layer"), 4)]
C = Annotated[Number, Variable("C", LENGTH, Message("Concrete to each bar across the splitting plane"), 75)]
W = Annotated[Number, Variable("W", LENGTH, Message("Stirrups across the splitting plane, as a length"), 19)]
K = Annotated[Number, Variable("K", NUMBER, Message("Factor on the splitting strength"), 1.5)]
place_factor = Annotated[Number, Variable("k", NUMBER, Message("Factor for the bars' place"), 0.8)]
fb = Annotated[Number, Variable("f_b", STRESS, Message("Bond splitting strength"), 1.425)]

# Joints
confinement = Annotated[Number, Variable("α", NUMBER, Message("Factor for confinement"), 1)]
hook = Annotated[Number, Variable("S", NUMBER, Message("Factor for the bar's end"), 1.25)]
ft = Annotated[Number, Variable("σ_t", STRESS, Message("Short-term allowable stress of the bars"), 390)]
lab = Annotated[Number, Variable("l_ab", LENGTH, Message("Anchorage length"), 400)]
column_depth = Annotated[Number, Variable("D", LENGTH, Message("Depth of the column"), 600)]
column_width = Annotated[Number, Variable("b_c", LENGTH, Message("Width of the column"), 600)]
beam_width = Annotated[Number, Variable("b_b", LENGTH, Message("Width of the beam"), 400)]
bj = Annotated[Number, Variable("b_j", LENGTH, Message("Effective width of a joint"), 500)]
kappa = Annotated[Number, Variable("κ", NUMBER, Message("Factor for the joint's shape"), 10)]
fs = Annotated[Number, Variable("f_s", STRESS, Message("Allowable shear stress of concrete"), 1.095)]
H = Annotated[Number, Variable("H", LENGTH, Message("Mean height of the columns"), 3500)]
L = Annotated[Number, Variable("L", LENGTH, Message("Mean span of the beams"), 6000)]
pull = Annotated[Number, Variable("Σ(M_y/j)", FORCE, Message("Pull of the beams' bars at yield"), 1400)]
xi = Annotated[Number, Variable("ξ", NUMBER, Message("Share of the bars' pull that the column's shear takes"), 0.18)]

# Horizontal capacity
Re = Annotated[Number, Variable("R_e", NUMBER, Message("Eccentricity ratio"), 0.2)]
Ds = Annotated[Number, Variable("D_s", NUMBER, Message("Structural characteristic factor"), 0.3)]
Fs = Annotated[Number, Variable("F_s", NUMBER, Message("Increase for a soft storey"), 1)]
Fe = Annotated[Number, Variable("F_e", NUMBER, Message("Increase for eccentricity"), 1)]
Qud = Annotated[Number, Variable("Q_ud", FORCE, Message("Storey shear in a severe earthquake"), 3340)]

# Slabs and footings
lx = Annotated[Number, Variable("l_x", LENGTH, Message("Clear short span"), 3640)]
ly = Annotated[Number, Variable("l_y", LENGTH, Message("Clear long span"), 4550)]
slab = Annotated[Number, Variable("t", LENGTH, Message("Slab thickness"), 150)]
slab_load = Annotated[Number, Variable("w", AREA_LOAD, Message("Whole load on the slab"), 8.634)]
wx = Annotated[Number, Variable("w_x", AREA_LOAD, Message("Share of a slab's load that spans the short way"), 6.125)]
wp = Annotated[Number, Variable("w_p", AREA_LOAD, Message("Live load and finishes"), 3.7)]
slab_weight = Annotated[Number, Variable("γ", UNIT_WEIGHT, Message("Unit weight"), 24)]
slab_inset = Annotated[Number, Variable("d_t", LENGTH, Message("From the face to the outer bars' centres"), 35)]
slab_bar = Annotated[Number, Variable("a", AREA, Message("Area of one bar"), 71.33)]
slab_ft = Annotated[Number, Variable("f_t", STRESS, Message("Allowable stress of main bars"), 195)]
widest = Annotated[Number, Variable("s_max", LENGTH, Message("Widest spacing"), 200)]
bearing = Annotated[Number, Variable("f_e", AREA_LOAD, Message("Allowable bearing pressure"), 200)]
backfill = Annotated[Number, Variable("γ", UNIT_WEIGHT, Message("Unit weight of the footing and the soil on it"), 20)]
footing_depth = Annotated[Number, Variable("D_f", LENGTH, Message("Depth of the footing's base"), 1500)]
footing_area = Annotated[Number, Variable("A_f", FLOOR_AREA, Message("Bearing area of a footing"), 4)]
