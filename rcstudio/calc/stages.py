"""The moment–curvature curve as a story: uncracked, cracked, yielding and crushed."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from rcstudio.calc.action import result_under
from rcstudio.calc.charts import Chart, Curve
from rcstudio.calc.methods import cracking
from rcstudio.calc.methods.registry import study_of
from rcstudio.calc.methods.study import Study, Subject
from rcstudio.calc.section import SectionResult
from rcstudio.calc.section_model import SectionModel, sign_of
from rcstudio.calc.state import State
from rcstudio.calc.working import Grid
from rcstudio.messages import Message, tr
from rcstudio.project.model import Action
from rcstudio.units import CURVATURE, KNM, MOMENT

_PER_METRE = CURVATURE.standard.size


@dataclass
class StagedStudy(Study):
    stage: Message | None = None
    cracked: bool = False
    stops: Mapping[str, float] = field(default_factory=dict)  # the progress at "cracking" and "yield"


def _marks(study: Study) -> dict[str, tuple[float, float]]:
    """Curvature and moment, by their English names, from the table that ends the working."""
    grids = [each for each in study.working.parts[-1].entries if isinstance(each, Grid)]
    return {
        name.template: (bent / _PER_METRE, M / KNM)
        for grid in grids
        for name, bent, M in grid.rows
        if isinstance(name, Message) and isinstance(bent, float) and isinstance(M, float)
    }


def _with_uncracked(plot: Callable[[], Chart], line: Curve, bent: float | None) -> Chart:
    chart = plot()
    markers = [replace(each, x=bent) if each.current and bent is not None else each for each in chart.markers]
    return replace(chart, curves=[*chart.curves, replace(line, legend=tr("Uncracked"))], markers=markers)


def _uncracked(made: StagedStudy, section: SectionResult, action: Action) -> float | None:
    """The fibres carry no tension, so the uncracked section stands in for them. Returns its curvature."""
    assert isinstance(section.model, SectionModel)
    whole = cracking.study(Subject(section, result_under(section.model, action, section.item)))
    if not isinstance(state := whole.state, State):
        return None
    curvature = abs(state.strains[0] - state.strains[1]) / state.depth
    made.state, made.working, rest, made.findings = state, whole.working, made.findings[2:], []
    made.find("φ", curvature, CURVATURE)
    made.find("M", abs(action.M) * KNM, MOMENT)
    made.findings += rest
    return curvature / _PER_METRE


def staged_study(section: SectionResult, action: str, method: str, progress: float) -> Study:
    """As `study_of`, and on the M–φ tab with the stage that has been reached."""
    study = study_of(section, action, method, progress)
    if not (path := study.path) or not study.plot:
        return study
    marks, last = _marks(study), len(path.M) - 1
    at, whole = round(progress * last), -1
    yields = int(np.abs(path.curvature - marks["Yield"][0]).argmin()) if "Yield" in marks else last + 1
    # Under a large thrust the concrete is far from linear before it cracks, and the fibres are the better guide.
    if "Cracking" in marks and 0 < marks["Cracking"][1] < 0.7 * path.M.max():
        whole = int((marks["Cracking"][1] < path.M).argmax()) - 1
    stops = {key: index / last for key, index in (("cracking", whole), ("yield", yields)) if 0 < index < last}
    made = StagedStudy(**vars(study), stops=stops)
    made.cracked = at > whole and "Cracking" in marks and path.curvature[at] > marks["Cracking"][0]
    made.stage = (
        Message("The concrete crushes") if at == last and "Crushing" in marks
        else Message("The section gives way") if at == last
        else Message("The bars are yielding") if at >= yields
        else Message("Cracked: the bars carry the tension") if made.cracked
        else Message("Uncracked")
    )  # fmt: skip
    if whole > 0:
        own = section.section.actions.get(action, Action())
        bent = _uncracked(made, section, replace(own, M=sign_of(own) * path.M[at], Q=0)) if at <= whole else None
        first, M = marks["Cracking"]
        rejoins = np.interp(M, path.M[whole : whole + 2], path.curvature[whole : whole + 2])
        line = Curve(np.array([0, first, rejoins]), np.array([path.M[0], M, M]), "compression", 1.2)
        made.plot = partial(_with_uncracked, study.plot, line, bent)
    return made
