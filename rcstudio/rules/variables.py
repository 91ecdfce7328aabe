"""The quantities that rules take, each with its symbol, its name and a typical value."""

from typing import Annotated

from rcstudio.formula import Number, Variable
from rcstudio.messages import Message
from rcstudio.units import AREA, FORCE, LENGTH, MOMENT, NUMBER, STRESS, UNIT_WEIGHT

# Materials
Fc = Annotated[Number, Variable("F_c", STRESS, Message("Design strength of concrete"), 24)]
fs = Annotated[Number, Variable("f_s", STRESS, Message("Allowable shear stress of concrete"), 0.73)]
wft = Annotated[Number, Variable("f_wt", STRESS, Message("Allowable stress of stirrups"), 295)]
f_long = Annotated[Number, Variable("f_L", STRESS, Message("Long-term allowable stress"), 8)]
f_table = Annotated[Number, Variable("f_0", STRESS, Message("Tabulated stress of the grade"), 215)]
sigma_y = Annotated[Number, Variable("σ_y", STRESS, Message("Yield strength of bars"), 345)]
gamma_c = Annotated[Number, Variable("γ", UNIT_WEIGHT, Message("Unit weight of plain concrete"), 23)]

# Dimensions
b = Annotated[Number, Variable("b", LENGTH, Message("Width"), 400)]
d = Annotated[Number, Variable("d", LENGTH, Message("Effective depth"), 635)]
j = Annotated[Number, Variable("j", LENGTH, Message("Lever arm"), 555.6)]
z = Annotated[Number, Variable("z", LENGTH, Message("Lever arm"), 555.6)]
db = Annotated[Number, Variable("d_b", LENGTH, Message("Bar diameter"), 25)]

# Stirrups
aw = Annotated[Number, Variable("a_w", AREA, Message("Area of one set of stirrups"), 142.66)]
s = Annotated[Number, Variable("s", LENGTH, Message("Spacing"), 150)]
pw = Annotated[Number, Variable("p_w", NUMBER, Message("Stirrup ratio"), 0.003)]
alpha = Annotated[Number, Variable("α", NUMBER, Message("Shear-span factor"), 1.3)]

# Forces
M = Annotated[Number, Variable("M", MOMENT, Message("Bending moment"), 200)]
Q = Annotated[Number, Variable("Q", FORCE, Message("Shear force"), 150)]
