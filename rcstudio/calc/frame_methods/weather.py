"""The working of wind, snow, temperature and shrinkage."""

from rcstudio.calc.frame_methods.study import FrameStudy, FrameSubject
from rcstudio.calc.loads.generated import CLIMATE
from rcstudio.calc.words import CASE_KINDS
from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project import loadings
from rcstudio.units import FORCE, KN

_TOTALS = {loadings.WIND: 0, loadings.SNOW: 1}  # the direction in which each acts


def study(subject: FrameSubject) -> FrameStudy:
    made, result = FrameStudy(), subject.result
    kinds = {name: kind for name, kind in loadings.generated_kinds(result.frame).items() if name in CLIMATE}
    if not kinds:
        with made.working.part(None):
            raise ProjectError(Message("Switch on wind, snow, temperature or shrinkage under Properties."))
    for name, kind in kinds.items():
        with made.working.part(Message("{kind}: case {name}", kind=CASE_KINDS[kind], name=name)):
            CLIMATE[name](subject.model, made.working)
            if name in _TOTALS and name in result.cases:
                total = abs(float(result.cases[name].reactions[:, _TOTALS[name]].sum())) * KN
                made.find(
                    CASE_KINDS[kind],
                    made.working.state(Message("Sum of the reactions in case {name}", name=name), "ΣR", total, FORCE),
                    FORCE,
                )
        if why := result.why_not(name):
            made.conclusions.append(why)
    return made
