"""The quantities that rules take, each with its symbol, its name and a typical value."""

from typing import Annotated

from rcstudio.formula import Number, Variable
from rcstudio.messages import Message
from rcstudio.units import (
    ANGLE,
    AREA,
    COUNT,
    FIRST_MOMENT,
    FORCE,
    INERTIA,
    LENGTH,
    MOMENT,
    NUMBER,
    RATIO,
    ROOT_FACTOR,
    STRESS,
    UNIT_WEIGHT,
)

# Materials
Fc = Annotated[Number, Variable("F_c", STRESS, Message("Design strength of concrete"), 24)]
Ft = Annotated[Number, Variable("F_t", STRESS, Message("Tensile strength of concrete"), 2.74)]
Ec = Annotated[Number, Variable("E_c", STRESS, Message("Young's modulus of concrete"), 22669)]
Es = Annotated[Number, Variable("E_s", STRESS, Message("Young's modulus of bars"), 205000)]
n = Annotated[Number, Variable("n", NUMBER, Message("Modular ratio"), 15)]
n1 = Annotated[Number, Variable("n′", NUMBER, Message("Modular ratio of bars in working concrete"), 14)]
fc = Annotated[Number, Variable("f_c", STRESS, Message("Allowable compression of concrete"), 8)]
ft = Annotated[Number, Variable("f_t", STRESS, Message("Allowable stress of main bars"), 215)]
fs = Annotated[Number, Variable("f_s", STRESS, Message("Allowable shear stress of concrete"), 0.73)]
tau_a = Annotated[Number, Variable("τ_a", STRESS, Message("Allowable shear stress of concrete"), 0.392266)]
fa = Annotated[Number, Variable("f_a", STRESS, Message("Allowable bond stress"), 2.31)]
wft = Annotated[Number, Variable("f_wt", STRESS, Message("Allowable stress of stirrups"), 295)]
sigma_ca = Annotated[Number, Variable("σ_ca", STRESS, Message("Allowable compression of concrete"), 3.92266)]
sigma_sa = Annotated[Number, Variable("σ_sa", STRESS, Message("Allowable stress of bars"), 117.6798)]
f_long = Annotated[Number, Variable("f_L", STRESS, Message("Long-term allowable stress"), 8)]
f_table = Annotated[Number, Variable("f_0", STRESS, Message("Tabulated stress of the grade"), 215)]
sigma_y = Annotated[Number, Variable("σ_y", STRESS, Message("Yield strength of bars"), 345)]
sigma_wy = Annotated[Number, Variable("σ_wy", STRESS, Message("Yield strength of stirrups"), 295)]
gamma_c = Annotated[Number, Variable("γ", UNIT_WEIGHT, Message("Unit weight of plain concrete"), 23)]
poisson = Annotated[Number, Variable("ν", NUMBER, Message("Poisson's ratio"), 0.2)]
creep = Annotated[Number, Variable("ψ", NUMBER, Message("Creep coefficient"), 3)]
strain = Annotated[Number, Variable("ε", RATIO, Message("Compressive strain"), 0.15)]
peak_strain = Annotated[Number, Variable("ε_co", RATIO, Message("Strain at the peak stress"), 0.2)]
crushing_strain = Annotated[Number, Variable("ε_cu", RATIO, Message("Crushing strain"), 0.3)]
popovics_n = Annotated[Number, Variable("m", NUMBER, Message("Shape constant of the curve"), 2.4)]
k1 = Annotated[Number, Variable("k_1", NUMBER, Message("Depth factor of the stress block"), 0.85)]

# Dimensions
b = Annotated[Number, Variable("b", LENGTH, Message("Width"), 400)]
B = Annotated[Number, Variable("B", LENGTH, Message("Flange width"), 1200)]
t = Annotated[Number, Variable("t", LENGTH, Message("Flange thickness"), 120)]
D = Annotated[Number, Variable("D", LENGTH, Message("Overall depth"), 700)]
h = Annotated[Number, Variable("h", LENGTH, Message("Overall depth"), 700)]
d = Annotated[Number, Variable("d", LENGTH, Message("Effective depth"), 635)]
bar_depth = Annotated[Number, Variable("d_i", LENGTH, Message("Depth of the bar"), 65)]
d1 = Annotated[Number, Variable("d′", LENGTH, Message("Depth of the compression bars"), 65)]
dc = Annotated[Number, Variable("d_c", LENGTH, Message("Depth of the compression bars"), 65)]
dc1 = Annotated[Number, Variable("d_c1", NUMBER, Message("Depth of the compression bars over d"), 0.1)]
j = Annotated[Number, Variable("j", LENGTH, Message("Lever arm"), 555.6)]
z = Annotated[Number, Variable("z", LENGTH, Message("Lever arm"), 555.6)]
jt = Annotated[Number, Variable("j_t", LENGTH, Message("Distance between the top and bottom bars"), 570)]
x = Annotated[Number, Variable("x", LENGTH, Message("Depth of the neutral axis"), 220)]
xn = Annotated[Number, Variable("x_n", LENGTH, Message("Depth of the neutral axis"), 220)]
k = Annotated[Number, Variable("k", NUMBER, Message("Depth of the neutral axis over d"), 0.333333)]
y = Annotated[Number, Variable("y", LENGTH, Message("Distance from the neutral axis to the thrust"), 170)]
g = Annotated[Number, Variable("g", LENGTH, Message("Depth of the transformed centroid"), 360)]
yc = Annotated[Number, Variable("y_c", LENGTH, Message("Depth of the concrete's centroid"), 350)]
e = Annotated[Number, Variable("e", LENGTH, Message("Eccentricity from mid-depth"), 400, signed=True)]
length = Annotated[Number, Variable("l", LENGTH, Message("Clear length"), 4000)]
radius = Annotated[Number, Variable("i", LENGTH, Message("Least radius of gyration"), 120)]
slender = Annotated[Number, Variable("ω", NUMBER, Message("Reduction for slenderness"), 0.9)]
db = Annotated[Number, Variable("d_b", LENGTH, Message("Bar diameter"), 25)]
cover = Annotated[Number, Variable("c", LENGTH, Message("Cover to the bar"), 50)]
aggregate = Annotated[Number, Variable("G_max", LENGTH, Message("Largest aggregate"), 20)]
perimeter = Annotated[Number, Variable("U", LENGTH, Message("Total perimeter of the tension bars"), 320)]
core = Annotated[Number, Variable("D_k", LENGTH, Message("Diameter of the core"), 500)]
theta = Annotated[Number, Variable("θ", ANGLE, Message("Slope of the bent-up bars"), 45)]

# Areas and their moments
Ac = Annotated[Number, Variable("A_c", AREA, Message("Area of the concrete"), 280000)]
Ic = Annotated[Number, Variable("I_c", INERTIA, Message("Second moment of the concrete"), 11433333333)]
Ae = Annotated[Number, Variable("A_e", AREA, Message("Transformed area"), 322000)]
Ig = Annotated[Number, Variable("I_g", INERTIA, Message("Second moment of the transformed section"), 14800000000)]
In = Annotated[Number, Variable("I_n", INERTIA, Message("Second moment about the neutral axis"), 7000000000)]
As = Annotated[Number, Variable("A_s", AREA, Message("Area of the tension bars"), 2027)]
As1 = Annotated[Number, Variable("A′_s", AREA, Message("Area of the compression bars"), 1013)]
at = Annotated[Number, Variable("a_t", AREA, Message("Area of the tension bars"), 2027)]
ac = Annotated[Number, Variable("a_c", AREA, Message("Area of the compression bars"), 1013)]
ag = Annotated[Number, Variable("a_g", AREA, Message("Area of all the main bars"), 3040)]
bar_area = Annotated[Number, Variable("a", AREA, Message("Area of one bar"), 506.7)]
required = Annotated[Number, Variable("a_req", AREA, Message("Required tension steel"), 1500)]
bent = Annotated[Number, Variable("a", AREA, Message("Area of the bars bent up"), 1013)]
spiral = Annotated[Number, Variable("A_a", AREA, Message("Spiral, as an area of main bars"), 1200)]
bars_first = Annotated[Number, Variable("Σ(ad)", FIRST_MOMENT, Message("Sum of bar area × depth"), 1353000)]
bars_second = Annotated[Number, Variable("ΣI_a", INERTIA, Message("Sum of bar area × (depth − g)²"), 241000000)]
p = Annotated[Number, Variable("p", RATIO, Message("Tension steel ratio"), 0.8)]
p1 = Annotated[Number, Variable("p′", RATIO, Message("Compression steel ratio"), 0.4)]
p0 = Annotated[Number, Variable("p_0", RATIO, Message("Balanced steel ratio"), 0.555556)]
pt = Annotated[Number, Variable("p_t", RATIO, Message("Tension steel ratio"), 1)]
gamma = Annotated[Number, Variable("γ", NUMBER, Message("Compression bars over tension bars"), 0.5)]
C1 = Annotated[Number, Variable("C_1", ROOT_FACTOR, Message("Design coefficient for depth"), 1.3118)]
C2 = Annotated[Number, Variable("C_2", ROOT_FACTOR, Message("Design coefficient for steel"), 0.0072877)]

across = Annotated[Number, Variable("m_x", COUNT, Message("Bars on the top or bottom face"), 4)]
down = Annotated[Number, Variable("m_y", COUNT, Message("Bars on a side face"), 3)]

# Stirrups
aw = Annotated[Number, Variable("a_w", AREA, Message("Area of one set of stirrups"), 142.66)]
s = Annotated[Number, Variable("s", LENGTH, Message("Spacing"), 150)]
pw = Annotated[Number, Variable("p_w", RATIO, Message("Stirrup ratio"), 0.3)]
alpha = Annotated[Number, Variable("α", NUMBER, Message("Shear-span factor"), 1.3)]
span_ratio = Annotated[Number, Variable("λ", NUMBER, Message("Shear span over effective depth"), 2)]
ku = Annotated[Number, Variable("k_u", NUMBER, Message("Size factor"), 0.72)]
nu = Annotated[Number, Variable("ν", NUMBER, Message("Effectiveness factor of concrete"), 0.58)]
web = Annotated[Number, Variable("w", STRESS, Message("Stirrup strength per unit of web area"), 0.885)]
tan_theta = Annotated[Number, Variable("tan θ", NUMBER, Message("Slope of the arch"), 0.087)]
cot_phi = Annotated[Number, Variable("cot φ", NUMBER, Message("Flatness of the truss's struts"), 2)]

# Forces and stresses
M = Annotated[Number, Variable("M", MOMENT, Message("Bending moment"), 200)]
Mg = Annotated[Number, Variable("M_g", MOMENT, Message("Moment about the transformed centroid"), 200, signed=True)]
Q = Annotated[Number, Variable("Q", FORCE, Message("Shear force"), 150)]
N = Annotated[Number, Variable("N", FORCE, Message("Axial force, compression positive"), 500, signed=True)]
thrust = Annotated[Number, Variable("N", FORCE, Message("Thrust"), 637.432)]
P = Annotated[Number, Variable("P", FORCE, Message("Safe load of a short column"), 1100)]
Nmax = Annotated[Number, Variable("N_max", FORCE, Message("Squash load"), 7769)]
Vt = Annotated[Number, Variable("V_t", FORCE, Message("Shear carried by the truss"), 400)]
Va = Annotated[Number, Variable("V_a", FORCE, Message("Shear carried by the arch"), 100)]
Q0 = Annotated[Number, Variable("Q_0", FORCE, Message("Shear carried by the stirrups"), 60)]
sigma_c = Annotated[Number, Variable("σ_c", STRESS, Message("Compression at the concrete's edge"), 4)]
sigma_cm = Annotated[Number, Variable("σ_cm", STRESS, Message("Stress at the other face"), 1, signed=True)]
sigma_s = Annotated[Number, Variable("σ_s", STRESS, Message("Stress in the tension bars"), 117.6798)]
sigma_s1 = Annotated[Number, Variable("σ′_s", STRESS, Message("Stress in the compression bars"), 41)]
sigma_0 = Annotated[Number, Variable("σ_0", STRESS, Message("Mean axial stress"), 0.88529, signed=True)]

# Takami
height = Annotated[Number, Variable("h", LENGTH, Message("Effective depth"), 1200)]
C_dash = Annotated[Number, Variable("C′", LENGTH, Message("Distance from the compressed face to the thrust"), 100)]
eta = Annotated[Number, Variable("η", NUMBER, Message("Effective depth over C′"), 12)]
xi = Annotated[Number, Variable("ξ", NUMBER, Message("Depth of the neutral axis over C′"), 5.948)]
Fe = Annotated[Number, Variable("F_e", AREA, Message("Area of the tension bars"), 1044)]
sigma_z = Annotated[Number, Variable("σ_z", STRESS, Message("Tension at the concrete's edge"), 0.9)]
