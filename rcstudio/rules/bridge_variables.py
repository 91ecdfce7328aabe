"""The quantities that the rules for portals and bridges take."""

from typing import Annotated

from rcstudio.formula import Number, Variable
from rcstudio.messages import Message
from rcstudio.units import (
    AREA,
    AREA_LOAD,
    COUNT,
    FORCE,
    INERTIA,
    LENGTH,
    LINE_LOAD,
    METRES,
    MOMENT,
    NUMBER,
    ROOT_FACTOR,
    STRESS,
    UNIT_WEIGHT,
)  # fmt: skip

span = Annotated[Number, Variable("l", LENGTH, Message("Span"), 8000)]
height = Annotated[Number, Variable("h", LENGTH, Message("Height of the legs"), 4000)]
gamma = Annotated[Number, Variable("γ", UNIT_WEIGHT, Message("Unit weight"), 23.536)]
C1 = Annotated[Number, Variable("C_1", ROOT_FACTOR, Message("Coefficient of the depth"), 1.3118)]
load = Annotated[Number, Variable("q", AREA_LOAD, Message("Load on the slab"), 7.845)]
cover = Annotated[Number, Variable("d′", LENGTH, Message("From the tension face to the bar centres"), 40)]
w = Annotated[Number, Variable("w", AREA_LOAD, Message("Load with the cover's weight"), 8.787)]
W = Annotated[Number, Variable("W", NUMBER, Message("Load number"), 2.3)]
D = Annotated[Number, Variable("D", NUMBER, Message("Depth number"), 0.94)]
k = Annotated[Number, Variable("k", NUMBER, Message("Stiffness of the slab over that of a leg"), 0.32)]
aspect = Annotated[Number, Variable("λ", NUMBER, Message("Span over height"), 2)]
d = Annotated[Number, Variable("d", LENGTH, Message("Effective depth"), 305)]
d_leg = Annotated[Number, Variable("d_h", LENGTH, Message("Effective depth of a leg"), 356)]
strip = Annotated[Number, Variable("b", LENGTH, Message("Width of the strip"), 1000)]

span_m = Annotated[Number, Variable("l", METRES, Message("Span"), 10)]
loaded = Annotated[Number, Variable("l", METRES, Message("Loaded length"), 10)]
basic_crowd = Annotated[Number, Variable("w_0", AREA_LOAD, Message("Crowd load on a short span"), 4.903325)]
surfacing = Annotated[Number, Variable("d", LENGTH, Message("Thickness of the surfacing"), 50)]
contact = Annotated[Number, Variable("t", LENGTH, Message("Side of a wheel's contact patch"), 200)]
spread = Annotated[Number, Variable("a", LENGTH, Message("Side of the spread patch"), 300)]
other_spread = Annotated[Number, Variable("b", LENGTH, Message("Other side of the spread patch"), 310)]
slab_width = Annotated[Number, Variable("l_1", LENGTH, Message("Whole width of the slab"), 6000)]
short = Annotated[Number, Variable("l_1", LENGTH, Message("Short span"), 1800)]
long = Annotated[Number, Variable("l_2", LENGTH, Message("Long span"), 2700)]
wheel = Annotated[Number, Variable("P", FORCE, Message("Wheel load"), 22.06)]
impact = Annotated[Number, Variable("i", NUMBER, Message("Impact factor"), 0.3)]
train = Annotated[Number, Variable("ΣP", FORCE, Message("Weight of the train on the bridge"), 1000)]
tracks = Annotated[Number, Variable("n", COUNT, Message("Tracks that bear on the member"), 1)]
radius = Annotated[Number, Variable("R", METRES, Message("Radius of the curve"), 800)]
reaction = Annotated[Number, Variable("R", FORCE, Message("Reaction"), 150)]
seat = Annotated[Number, Variable("A", AREA, Message("Area of the bearing"), 120000)]
dead = Annotated[Number, Variable("M_D", MOMENT, Message("Moment under the dead load"), -20, signed=True)]
most = Annotated[Number, Variable("M_Lmax", MOMENT, Message("Largest moment under the live load"), 60)]
least = Annotated[Number, Variable("M_Lmin", MOMENT, Message("Smallest moment under the live load"), -30, signed=True)]
deck = Annotated[Number, Variable("w_s", AREA_LOAD, Message("Weight of the slab and its surfacing"), 5)]
carried = Annotated[Number, Variable("B", LENGTH, Message("Width of slab that this member carries"), 1800)]
web = Annotated[Number, Variable("A_w", AREA, Message("Area of the girder beneath the slab"), 292000)]
rails = Annotated[Number, Variable("g_h", LINE_LOAD, Message("Its share of the handrails' weight"), 1, signed=True)]
effective = Annotated[Number, Variable("e", LENGTH, Message("Effective width"), 1500)]
sideways = Annotated[Number, Variable("H", LINE_LOAD, Message("Load across the bridge"), 3.92)]
arm = Annotated[Number, Variable("e", LENGTH, Message("Height at which it acts"), 900)]
offset = Annotated[Number, Variable("z", LENGTH, Message("From the centre line to the girder"), 1800)]
squares = Annotated[Number, Variable("Σz²", AREA, Message("Sum of the squares of those distances"), 6.48e6)]
girder_inertia = Annotated[Number, Variable("I_g", INERTIA, Message("Second moment of a girder"), 4e10)]
slab_thickness = Annotated[Number, Variable("t", LENGTH, Message("Slab thickness"), 160)]
spacing = Annotated[Number, Variable("s", LENGTH, Message("Spacing of the girders"), 1800)]

strut = Annotated[Number, Variable("l", LENGTH, Message("Length of the member"), 4000)]
gyration = Annotated[Number, Variable("r", LENGTH, Message("Least radius of gyration"), 50)]
unbraced = Annotated[Number, Variable("l", LENGTH, Message("Length of the flange between restraints"), 3000)]
flange = Annotated[Number, Variable("b", LENGTH, Message("Width of the flange"), 250)]
roller = Annotated[Number, Variable("d", LENGTH, Message("Diameter of the roller"), 100)]
direct = Annotated[Number, Variable("σ_N", STRESS, Message("Direct stress"), 60)]
bending = Annotated[Number, Variable("σ_M", STRESS, Message("Bending stress as a simple beam"), 40)]
