"""A study as a class is shown it: beside a pinned one, or with its answers hidden."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from rcstudio.calc.charts import Chart, Curve, Span
from rcstudio.calc.checks import or_why_not
from rcstudio.calc.frame_methods.study import FrameStudy, Plan
from rcstudio.calc.methods.study import Study, finding
from rcstudio.calc.scenes import CrossSection, InfluenceScene, PortalOutline, Scene
from rcstudio.calc.state import State
from rcstudio.calc.teaching import DIAGRAMS, HIDDEN, Difference
from rcstudio.calc.working import Part, Working
from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.units import SI, Amount


def _text(value: object) -> str:
    return value.text(SI) if isinstance(value, Amount | Message) else str(value)


def _with_difference(found: Message, pinned: dict[str, object]) -> Message:
    name, now = found.values.get("name"), found.values.get("value")
    before = pinned.get(str(name))
    if not isinstance(name, Message | str) or now is None or before is None or _text(now) == _text(before):
        return found
    if isinstance(now, Amount) and isinstance(before, Amount):
        return finding(name, Message("{now} ({change})", now=now, change=Difference(now.value, before.value, now.kind)))
    return finding(name, Message("{now} (was {before})", now=now, before=before))


def _spanning(first: Span, second: Span) -> Span:
    both = min(*first, *second), max(*first, *second)
    return both if first[0] <= first[1] else both[::-1]


def _same(first: Curve, second: Curve) -> bool:
    pairs = (first.x, second.x), (first.y, second.y)
    return all(np.shape(a) == np.shape(b) and np.allclose(a, b, atol=1e-12, equal_nan=True) for a, b in pairs)


def _ghosted(plot: Callable[[], Chart], pinned: Callable[[], Chart]) -> Chart:
    chart, old = plot(), or_why_not(pinned)
    if isinstance(old, Message) or (old.x.kind, old.y.kind) != (chart.x.kind, chart.y.kind):
        return chart
    legend = str(Message("Pinned"))
    curves = [
        replace(each, colour="faint", width=1.2, dash="dotted", legend=legend, label="")
        for each in old.curves
        if each.dash == "solid" and not each.filled and not any(_same(each, own) for own in chart.curves)
    ]
    markers = [
        replace(each, colour="faint", label="" if curves else legend, key=None, current=False)
        for each in old.markers
        if each.current and not any(np.allclose((each.x, each.y), (own.x, own.y)) for own in chart.markers)
    ]
    x, y = (replace(own, span=_spanning(own.span, other.span)) for own, other in ((chart.x, old.x), (chart.y, old.y)))
    return replace(chart, x=x, y=y, curves=[*curves, *chart.curves], markers=[*markers, *chart.markers])


def _differs(now: State | Message, pinned: State | Message) -> bool:
    return isinstance(now, State) and isinstance(pinned, State) and now.strains != pinned.strains


def beside(study: Study, pinned: Study) -> Study:
    values = {
        str(each.values["name"]): each.values["value"]
        for each in pinned.findings
        if {"name", "value"} <= each.values.keys()
    }
    study = replace(
        study,
        findings=[_with_difference(each, values) for each in study.findings],
        ghost=pinned.state if _differs(study.state, pinned.state) and isinstance(pinned.state, State) else None,
        plot=partial(_ghosted, study.plot, pinned.plot) if study.plot and pinned.plot else study.plot,
    )
    if isinstance(study, FrameStudy) and isinstance(pinned, FrameStudy) and len(study.plots) == len(pinned.plots):
        study.plots = [partial(_ghosted, *pair) for pair in zip(study.plots, pinned.plots, strict=True)]
    return study


def _hidden_chart() -> Chart:
    raise ProjectError(HIDDEN)


def _veiled_scene(scene: Scene) -> Scene | None:
    """Only what poses the question, and can be dragged."""
    if isinstance(scene, InfluenceScene):
        return replace(scene, ordinates=0 * scene.ordinates)
    if isinstance(scene, CrossSection):
        return replace(scene, vehicles=(), wheels=(), shares=(scene.shares[0], 0 * scene.shares[1]), title=HIDDEN)
    if isinstance(scene, PortalOutline) and scene.editable:
        token = min(scene.portal.span, scene.portal.height) / 30
        return replace(scene, slab=token, leg=token, notes=())
    return None


def veiled(study: Study, step: int) -> Study:
    working, left = Working(), max(step - DIAGRAMS, 0)
    working.units = study.working.units
    for part in study.working.parts:
        if left or not working.parts:
            working.parts.append(Part(part.title, part.entries[:left]))
            left -= len(working.parts[-1].entries)
    if step <= DIAGRAMS and working.parts:
        working.say(HIDDEN if step < DIAGRAMS else Message("Go on, to reveal the working line by line."))
    if step >= DIAGRAMS:
        return replace(study, working=working)
    if not isinstance(study, FrameStudy):
        return Study(working, conclusions=[HIDDEN], state=HIDDEN, plot=_hidden_chart)
    scenes = [each for each in map(_veiled_scene, study.scenes) if each]
    plan = study.beside if isinstance(study.beside, Plan) else None
    return FrameStudy(
        working,
        conclusions=[HIDDEN],
        plot=_hidden_chart,
        plots=[_hidden_chart],
        scenes=scenes,
        place=HIDDEN,
        beside=plan,
    )
