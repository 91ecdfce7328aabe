"""From a frame's description to all its end forces, beside the peers: `python -m tests.benchmarks.frame_solver`."""

import os

os.environ["OPENBLAS_NUM_THREADS"] = os.environ["OMP_NUM_THREADS"] = "1"

import random
import statistics
import time
from dataclasses import replace

import numpy as np

import rcstudio
from rcstudio.project import templates
from rcstudio.project.model import Case, NodalLoad, Project, Rectangle, Section

EC, W, H = 25_000.0, 30.0, 50.0
SIZES = {"G": (400.0, 700.0), "C": (600.0, 600.0)}
BARS = {(10, 5): ("PyNite", 100), (30, 10): ("OpenSees", 2), (100, 20): ("OpenSees", 3)}


def described(storeys, bays, shuffled=False):
    frame = templates.regular_frame([6000.0] * bays, [3500.0] * storeys, "G", "C", W)
    lateral = tuple(NodalLoad(node, H) for node, (x, y) in frame.nodes.items() if y and not x)
    cases = {"G": replace(frame.cases["DL"], self_weight=False), "H": Case("seismic", loads=lateral)}
    nodes = list(frame.nodes.items())
    if shuffled:
        random.Random(1).shuffle(nodes)
    sections = {name: Section(Rectangle(*size), Ec=EC) for name, size in SIZES.items()}
    return Project(sections=sections, frames={"F": replace(frame, nodes=dict(nodes), cases=cases)})


def ours(project):
    """Each solver gives (case, member) of the moment at the member's start, in kN·m."""
    return np.array([case.end_forces[:, 2, 0] for case in rcstudio.analyse_frame(project, "F").cases.values()])


def opensees(project):
    import openseespy.opensees as ops

    frame = project.frames["F"]
    nodes, members = ({name: tag for tag, name in enumerate(each, 1)} for each in (frame.nodes, frame.members))
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    for name, place in frame.nodes.items():
        ops.node(nodes[name], *place)
    for name in frame.supports:
        ops.fix(nodes[name], 1, 1, 1)
    ops.geomTransf("Linear", 1)
    for name, each in frame.members.items():
        b, D = SIZES[each.section]
        ops.element("elasticBeamColumn", members[name], nodes[each.start], nodes[each.end], b * D, EC, b * D**3 / 12, 1)
    ops.timeSeries("Constant", 1)
    ops.system("BandSPD")
    ops.numberer("RCM")
    ops.constraints("Plain")
    ops.integrator("LoadControl", 1.0)
    ops.algorithm("Linear", "-factorOnce")
    ops.analysis("Static")
    forces = []
    for tag, case in enumerate(frame.cases.values(), 1):
        ops.pattern("Plain", tag, 1)
        if tag == 1:
            ops.eleLoad("-ele", *(members[load.member] for load in case.loads), "-type", "-beamUniform", -W)
        for load in case.loads if tag == 2 else ():
            ops.load(nodes[load.node], 1e3 * load.Fx, 0.0, 0.0)
        ops.analyze(1)
        forces.append([ops.eleResponse(member, "localForce") for member in members.values()])
    # The second pattern is added to the first, which spares a second factorisation.
    return -np.diff(np.array(forces)[..., 2], axis=0, prepend=0) / 1e6


def pynite(project):
    from Pynite import FEModel3D

    frame, model = project.frames["F"], FEModel3D()
    model.add_material("concrete", EC, EC / 2.4, 0.2, 0)
    for name, (b, D) in SIZES.items():
        model.add_section(name, b * D, D * b**3 / 12, b * D**3 / 12, 1e10)
    for name, (x, y) in frame.nodes.items():
        model.add_node(name, x, y, 0)
        fixed = name in frame.supports
        model.def_support(name, fixed, fixed, True, True, True, fixed)
    for name, each in frame.members.items():
        model.add_member(name, each.start, each.end, "concrete", each.section)
    for load in frame.cases["G"].loads:
        model.add_member_dist_load(load.member, "FY", -W, -W, case="G")
    for load in frame.cases["H"].loads:
        model.add_node_load(load.node, "FX", 1e3 * load.Fx, case="H")
    for name in frame.cases:
        model.add_load_combo(name, {name: 1})
    model.analyze_linear(check_stability=False)
    parts = [next(iter(each.sub_members.values())) for each in model.members.values()]
    return -np.array([[part.f(name)[5, 0] for part in parts] for name in frame.cases]) / 1e6


def timed(contestants, rounds):
    """In turn, so that a busy moment slows them all alike. Medians, in ms."""
    times = {name: [] for name in contestants}
    for turn in range(rounds):
        for name, (solve, project) in contestants.items():
            for _ in range(1 if solve is pynite else 3) if solve is not pynite or turn < 5 else ():
                start = time.perf_counter()
                solve(project)
                times[name].append((time.perf_counter() - start) * 1e3)
    return {name: statistics.median(each) for name, each in times.items()}


def main():
    for (storeys, bays), (rival, bar) in BARS.items():
        project = described(storeys, bays)
        contestants = {"RC Studio": (ours, project), "shuffled": (ours, described(storeys, bays, shuffled=True))}
        contestants |= {"OpenSees": (opensees, project)} | ({"PyNite": (pynite, project)} if rival == "PyNite" else {})
        answer = ours(project)
        for name, (solve, own) in contestants.items():
            np.testing.assert_allclose(solve(own), answer, atol=1e-6 * np.abs(answer).max(), err_msg=name)
        found = timed(contestants, 15)
        print(f"{storeys} × {bays}:", ", ".join(f"{name} {ms:.2f} ms" for name, ms in found.items()))
        own = found["RC Studio"]
        print(
            f"    {found[rival] / own:.1f}× {rival} (bar {bar}×); "
            f"shuffled costs {found['shuffled'] / own:.2f}× (bar 1.5×)"
        )


if __name__ == "__main__":
    main()
