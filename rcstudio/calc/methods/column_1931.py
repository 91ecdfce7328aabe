"""The safe axial load of a column, by Yoshida and Nagata."""

import numpy as np

from rcstudio.calc import columns_1931
from rcstudio.calc.charts import Chart, Curve, Marker, chart_of
from rcstudio.calc.methods.stresses import fifth_rule
from rcstudio.calc.methods.study import Study, Subject
from rcstudio.calc.working import Working
from rcstudio.errors import ProjectError
from rcstudio.messages import Message, tr
from rcstudio.project.model import Circle
from rcstudio.project.shapes import least_gyration
from rcstudio.rules.y1931 import columns
from rcstudio.units import FORCE, KN, NUMBER


def study(subject: Subject) -> Study:
    result, made = subject.result, subject.elastic_study()
    model, working = result.model, made.working
    steel, limit = float(model.elastic.bar_areas.sum()), model.materials.axial_1931(result.action.term, Working())
    with working.part(Message("Short column")):
        model.materials.axial_1931(result.action.term, working)
        load = made.find(Message("Plain"), working.use(columns.plain_load, limit, model.profile.area), FORCE)
        if steel:
            load = made.find(Message("Tied"), working.use(columns.tied_load, limit, model.profile.area, steel), FORCE)
        made.plot = lambda: _chart(subject, load)
    with working.part(Message("Spiral column")):
        made.find(Message("Spiral"), _spiral(subject, limit, steel, working), FORCE)
    with working.part(Message("Long column")):
        factor = columns_1931.reduction(model, working)
        made.find(Message("At this length"), working.use(columns.long_load, max(factor, 0.0), load), FORCE)
        for requirement in [*columns_1931.of_section(model), *columns_1931.of_action(model, result.action)]:
            requirement.show(working)
    if result.action.N > 0:
        with working.part(Message("Eccentric column")):
            fifth_rule(model, result, working)
    return made


def _spiral(subject: Subject, limit: float, steel: float, working: Working) -> float:
    section = subject.section.section
    if not isinstance(section.shape, Circle) or not section.stirrups:
        raise ProjectError(Message("This rule applies to a circle with hoops only."))
    core = section.shape.D - 2 * section.cover - section.stirrups.bar.size
    if core <= 0:
        raise ProjectError(Message("The cover leaves no core."))
    working.say(Message("If the hoops are one continuous spiral. The checks do not count on that."))
    spiral = working.use(columns.spiral_area, core, section.stirrups.bar.area, section.stirrups.spacing)
    return working.use(columns.spiral_load, limit, core, steel, spiral)


def _chart(subject: Subject, load: float) -> Chart:
    section = subject.section.section
    slenderness = np.linspace(0, 100, 101)
    safe, most = columns.long_load(columns.slenderness_factor(slenderness, 1), load) / KN, int(columns.MOST_SLENDER)
    curves = [
        Curve(slenderness[: most + 1], safe[: most + 1], "compression", 2.2, legend=tr("Safe load")),
        Curve(slenderness[most:], safe[most:], "faint", 1.2, "dashed", tr("Beyond the 1926 rules")),
    ]
    markers = (
        [Marker(section.length / least_gyration(section.shape), subject.result.action.N, "ink", "N")]
        if section.length
        else []
    )
    return chart_of(("l/i", NUMBER), ("P", FORCE), curves, markers)
