"""Ultimate N–M and moment–curvature curves beside two peers: `python -m tests.benchmarks.section_curves`.

The peers come with `pip install -e ".[peers]"`. Each program starts from a description of the same 400 × 700 beam,
and uses its own concrete law, so the moments agree closely but not exactly.
"""

import os
import statistics
import time

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import numpy as np
import openseespy.opensees as ops
from structuralcodes.geometry import RectangularGeometry, add_reinforcement_line
from structuralcodes.materials.basic import ElasticPlasticMaterial, GenericMaterial
from structuralcodes.materials.constitutive_laws import ParabolaRectangle
from structuralcodes.sections import BeamSection

from rcstudio.calc.section_model import SectionModel
from rcstudio.calc.strength import block_section, fibre_section
from rcstudio.project.model import Layer, Rectangle, Section
from rcstudio.project.notation import parse_bars

POINTS, LAYERS = 50, 100
B, D, FC, FY, ES, BAR, CRUSHING = 400, 700, 24, 345, 205_000, 506.7, 0.003
BARS = ((65, 2), (635, 4))
BEAM = Section(Rectangle(B, D), Fc=FC, steel="SD345", layers=tuple(Layer(d, parse_bars(f"{n}-D25")) for d, n in BARS))


def at_no_thrust(N, M):
    order = np.argsort(N)
    return np.interp(0, np.asarray(N)[order], np.asarray(M)[order])


def own_interaction():
    return at_no_thrust(*block_section(SectionModel(BEAM, "aij"), 1).interaction(POINTS))


def own_curvature():
    return fibre_section(SectionModel(BEAM, "aij"), 1).moment_curvature(0, POINTS).M[-1]


def structuralcodes_section():
    concrete = GenericMaterial(2400, ParabolaRectangle(FC, eps_u=-CRUSHING))
    steel = ElasticPlasticMaterial(ES, FY, 7850, eps_su=0.5)
    geometry = RectangularGeometry(B, D, concrete)
    for depth, count in BARS:
        ends = (-135, D / 2 - depth), (135, D / 2 - depth)
        geometry = add_reinforcement_line(geometry, *ends, (4 * BAR / np.pi) ** 0.5, steel, n=count)
    return BeamSection(geometry, integrator="fiber").section_calculator


def structuralcodes_interaction():
    domain = structuralcodes_section().calculate_nm_interaction_domain(num=POINTS)
    return abs(at_no_thrust(domain.n, domain.m_y))


def structuralcodes_curvature():
    return abs(structuralcodes_section().calculate_moment_curvature(num_pre_yield=10, num_post_yield=40).m_y[-1])


def opensees_section(memory=True):
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.uniaxialMaterial("Concrete01", 1, -FC, -0.002, -0.91 * FC, -CRUSHING)
    if memory:
        ops.uniaxialMaterial("ElasticPP", 2, ES, FY / ES)
    else:
        ops.uniaxialMaterial("ElasticBilin", 2, ES, 0, FY / ES)
    ops.section("Fiber", 1, "-noCentroid")
    ops.patch("rect", 1, LAYERS, 1, -D / 2, -B / 2, D / 2, B / 2)
    for depth, count in BARS:
        ops.fiber(D / 2 - depth, 0, count * BAR, 2)
    for node in (1, 2):
        ops.node(node, 0, 0)
    ops.fix(1, 1, 1, 1)
    ops.fix(2, 0, 1, 0)
    ops.element("zeroLengthSection", 1, 1, 2, 1)


def opensees_interaction():
    """Each strain plane is imposed. The bars have no memory here, as the points are not a loading path."""
    opensees_section(memory=False)
    axes = np.linspace(10, D / 0.85, POINTS)
    for freedom, values in ((1, CRUSHING / axes * (D / 2 - axes)), (3, CRUSHING / axes)):
        ops.timeSeries("Path", freedom, "-dt", 1, "-values", 0, *values, 0)
        ops.pattern("Plain", freedom, freedom)
        ops.sp(2, freedom, 1)
    ops.system("BandGeneral")
    ops.numberer("Plain")
    ops.constraints("Penalty", 1e22, 1e22)
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 1)
    ops.analysis("Static")
    forces = []
    for _ in axes:
        assert ops.analyze(1) == 0
        forces.append(ops.eleResponse(1, "section", "force"))
    return at_no_thrust(*np.transpose(forces))


def opensees_curvature():
    opensees_section()
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(2, 0, 0, 1)
    ops.system("BandGeneral")
    ops.numberer("Plain")
    ops.constraints("Plain")
    ops.test("NormUnbalance", 1e-2, 30)
    ops.algorithm("Newton")
    ops.integrator("DisplacementControl", 2, 3, 3.8e-5 / POINTS)
    ops.analysis("Static")
    for _ in range(POINTS):
        assert ops.analyze(1) == 0
    return ops.getLoadFactor(1)


def timed(run):
    moment, times, until = run(), [], time.perf_counter() + 1
    while len(times) < 5 or time.perf_counter() < until:
        start = time.perf_counter()
        run()
        times.append((time.perf_counter() - start) * 1e3)
    return statistics.median(times), moment / 1e6


def main():
    print(f"{'':30}{'ms':>8}{'× ours':>9}{'M at N = 0':>12}")
    for curve, runs in (
        ("N–M", (own_interaction, structuralcodes_interaction, opensees_interaction)),
        ("M–φ", (own_curvature, structuralcodes_curvature, opensees_curvature)),
    ):
        results = [timed(run) for run in runs]
        for name, (ms, moment) in zip(("RC Studio", "structuralcodes", "OpenSees"), results, strict=True):
            print(f"{curve + ', ' + name:30}{ms:8.2f}{ms / results[0][0]:9.1f}{moment:12.1f}")
            assert abs(moment / results[0][1] - 1) < 0.02, "the programs disagree"


if __name__ == "__main__":
    main()
