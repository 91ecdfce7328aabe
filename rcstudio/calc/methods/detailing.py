"""The working of the detailing checks."""

from dataclasses import replace

from rcstudio.calc import detailing
from rcstudio.calc.methods.interaction import interaction_chart
from rcstudio.calc.methods.study import Proposal, Study, Subject
from rcstudio.messages import Message, listed
from rcstudio.project.model import BarGroup
from rcstudio.rules.aij.detailing import side_bars
from rcstudio.rules.bars import DEFORMED


def study(subject: Subject) -> Study:
    result, made = subject.result, subject.elastic_study()
    model, section, working = result.model, subject.section.section, made.working
    made.plot = lambda: interaction_chart(subject.section, result.item.action)
    requirements = [*detailing.of_action(model, result.action), *detailing.of_section(model)] if section.layers else []
    with working.part(Message("Detailing")):
        if model.basis == "1931":
            made.conclude(Message("The present detailing rules are not applied on the 1931 basis."))
        found = [(each.title, each.show(working)) for each in requirements]
        if not section.layers:
            made.conclude(Message("The section has no bars."))
    failing, unchecked = (
        [str(title) for title, each in found if each and each.fails],
        [str(t) for t, e in found if not e],
    )
    if failing:
        made.findings.append(Message("NG: {names}", names=listed(failing)))
    if unchecked:
        made.findings.append(Message("Not checked: {names}", names=listed(unchecked)))
    if found and not failing and not unchecked and model.basis == "aij":
        made.findings.append(Message("Every detailing rule is met."))
    needed = round(float(side_bars(section.shape.D)))
    if model.basis == "aij" and section.role == "beam" and detailing.counted_side_bars(model) < needed:
        changed = replace(section, side_bars=(BarGroup(needed, DEFORMED[10]),))
        made.proposals.append(Proposal(Message("Apply side bars {count}-D10", count=needed), lambda: changed))
    return made
