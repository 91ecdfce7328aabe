"""The moment–curvature curve by fibres, and the state at any point of it."""

import numpy as np

from rcstudio.calc.charts import Chart, Curve, Marker, chart_of
from rcstudio.calc.methods.cracking import cracking_point, true_section
from rcstudio.calc.methods.study import Study, Subject
from rcstudio.calc.methods.ultimate import beyond_strength, show_plastic, show_strains
from rcstudio.calc.section_model import sign_of
from rcstudio.calc.strength import fibre_section, plastic_reference, plastic_state
from rcstudio.calc.uncracked import uncracked
from rcstudio.calc.working import Grid, Working
from rcstudio.mechanics.arrays import Floats
from rcstudio.messages import Message, tr
from rcstudio.records import record
from rcstudio.rules.aij import concrete
from rcstudio.units import CURVATURE, KN, KNM, LENGTH, MOMENT, RATIO

POINTS = 101
_PER_METRE = CURVATURE.standard.size
_MARKS = ((Message("Point"), None), (Message("Curvature"), CURVATURE), (Message("Moment"), MOMENT))


@record(eq=False)
class Path:
    """The curve in the standard units."""

    curvature: Floats
    M: Floats

    def progress_near(self, curvature: float, M: float) -> float:
        misses = np.hypot(
            (self.curvature - curvature) / (np.ptp(self.curvature) or 1), (self.M - M) / (np.ptp(self.M) or 1)
        )
        return int(misses.argmin()) / max(len(misses) - 1, 1)


def study(subject: Subject) -> Study:
    model, action, made = subject.result.model, subject.result.action, Study()
    working, sign, N = made.working, sign_of(action), action.N * KN
    with working.part(Message("The point on the curve")):
        section, Fc = fibre_section(model, sign), model.materials.Fc()
        curve = section.moment_curvature(N, POINTS)
        if curve is None or len(curve.M) < 3:
            raise beyond_strength(section, N)
        at = round(subject.progress * (len(curve.M) - 1))
        top, bent = float(curve.top[at]), float(curve.curvature[at])
        working.say(Message("Concrete follows the e-function and carries no tension. Bars are elastic, then plastic."))
        show_strains(section, working)
        working.state(Message("Strain at the compressed face"), "ε", top, RATIO)
        working.use(concrete.e_function, Fc, max(top, 0.0), concrete.PEAK_STRAIN)
        made.find("φ", working.state(Message("Curvature that balances N"), "φ", bent, CURVATURE), CURVATURE)
        if bent and top > 0:
            working.state(Message("Depth of the neutral axis"), "x_n", top / bent, LENGTH)
        show_plastic(section, top, bent, working)
        made.find("M", float(curve.M[at]), MOMENT)
        made.state = plastic_state(section, top, bent).facing(sign)
        made.reference = plastic_reference(section, Fc, float(curve.curvature.max()))
        made.path = path = Path(curve.curvature / _PER_METRE, curve.M / KNM)
    if made.path is None:
        made.state = made.obstacle or made.state
        return made
    with working.part(Message("Marks on the curve")):
        elastic, Ec = true_section(model, sign, Working())
        cracks = cracking_point(uncracked(elastic, Working()), Ec, float(concrete.cracking_strength(Fc)), N, Working())
        marks = [(Message("Cracking"), *cracks)] if 0 < cracks[0] < curve.curvature.max() else []
        if curve.yielding is None:
            made.conclude(Message("The tension bars do not yield."))
        else:
            marks.append((Message("Yield"), float(curve.curvature[curve.yielding]), float(curve.M[curve.yielding])))
            made.find(Message("Yield"), marks[-1][2], MOMENT)
        end = Message("Crushing") if curve.crushes else Message("Axial failure")
        marks.append((end, float(curve.curvature[-1]), float(curve.M[-1])))
        made.find(end, marks[-1][2], MOMENT)
        working.add(Grid(_MARKS, marks))
        working.say(Message("The cracking point is that of the uncracked section, so it lies off the curve."))
        made.plot = lambda: _chart(path, marks, at, abs(action.M))
    return made


def _chart(path: Path, marks: list[tuple[Message, float, float]], at: int, acting: float) -> Chart:
    curves = [Curve(path.curvature, path.M, "moment", 2.2)]
    if acting:
        reach = np.array([0, path.curvature.max()])
        curves.append(Curve(reach, np.full(2, acting), "faint", 1, "dashed", tr("This action's M")))
    markers = [Marker(bent / _PER_METRE, M / KNM, "tension", str(name)) for name, bent, M in marks]
    markers.append(Marker(float(path.curvature[at]), float(path.M[at]), "ink", key="", current=True))
    return chart_of((tr("Curvature φ"), CURVATURE), ("M", MOMENT), curves, markers)
