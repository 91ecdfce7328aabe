"""The stresses at a cut through the selected member."""

from dataclasses import replace

from rcstudio.calc.section import SectionResult
from rcstudio.errors import ProjectError
from rcstudio.figures.section_figure import SectionScene, elastic_scene
from rcstudio.gui.document import Document
from rcstudio.gui.form import Form
from rcstudio.gui.section.canvas import SectionCanvas
from rcstudio.gui.theme import scaled
from rcstudio.messages import Message, tr
from rcstudio.project import edits, schema
from rcstudio.project.beam_bars import END, MIDDLE, START, section_at
from rcstudio.project.codecs import Quantity
from rcstudio.project.item import Item
from rcstudio.project.model import Action, Layer
from rcstudio.project.names import free_name
from rcstudio.project.section_edits import with_action
from rcstudio.units import FORCE, LENGTH, MOMENT


def _forces(document: Document) -> Action | Message:
    chosen = document.selection
    result = document.results.frames[chosen.name]
    if chosen.case in result.envelopes:
        return Message("Choose a load case or a combination.")
    action = result.action_at(chosen.case, chosen.members[0], document.cut)
    return action or Message("No stresses until the frame is stable and has a load case.")


def _zone(document: Document) -> int:
    """Of the cut, by quarters of the member as it is built."""
    checks, member = document.results.members[document.selection.name], document.selection.members[0]
    section, model = checks.sections[document.frame.members[member].section], checks.result.model
    if not (section.from_end or section.to_end) or not model or not (runs := checks.runs):
        return MIDDLE
    index = model.member_index[member]
    run = runs.of_member[index]
    share = (runs.offsets[index] + document.cut * document.frame.length(member) - runs.faces[run, 0]) / runs.clear[run]
    return MIDDLE if runs.column[run] else START if share < 0.25 else END if share > 0.75 else MIDDLE


def open_section(
    document: Document, name: str, layers: tuple[Layer, ...], title: str, action: Action, member: str
) -> None:
    """The editor shows a beam at mid-span, so other bars open as a copy."""
    section = document.project.sections[name]
    if layers != section.layers:
        section = replace(section_at(section, MIDDLE), layers=layers)
        name = free_name(f"{name} {member}", document.project.sections)
    if section.actions.get(title, action) != action:
        title = free_name(f"{title} #2", section.actions)
    project = edits.with_section(document.project, name, with_action(section, title, action))
    document.apply(Message("Add Action"), project, Item("section", name, title))


def _open_in_editor(document: Document) -> None:
    action, chosen = _forces(document), document.selection
    if isinstance(action, Message):
        raise ProjectError(action)
    member = chosen.members[0]
    name = document.frame.members[member].section
    title = f"{member} {chosen.case} @{document.cut * document.frame.length(member):.0f}"
    open_section(
        document, name, section_at(document.project.sections[name], _zone(document)).layers, title, action, member
    )


def add_cut(form: Form) -> None:
    document = form.document

    def subject() -> tuple[str, SectionScene] | None:
        if len(document.selection.members) != 1:
            return None
        name, action = document.frame.members[document.selection.members[0]].section, _forces(document)
        result = document.results.sections[name]
        if (there := section_at(result.section, _zone(document))).layers != result.section.layers:
            result, name = SectionResult(name, there, result.basis), ""
        return name, elastic_scene(result.section, action if isinstance(action, Message) else result.under(action))

    def summary() -> str:
        action, units = _forces(document), document.units
        if isinstance(action, Message) or document.hidden:
            return ""
        values = (("N", action.N, FORCE), ("Q", action.Q, FORCE), ("M", action.M, MOMENT))
        return "   ".join(f"{symbol}\N{NO-BREAK SPACE}{units.quantity(value, kind)}" for symbol, value, kind in values)

    def length() -> float:
        return document.frame.length(document.selection.members[0])

    def move(at: float) -> None:
        document.set_cut(Quantity(LENGTH, 0, length()).check(at) / length())

    open_it = form.button("open cut", tr("Open in Section Editor"), lambda: _open_in_editor(document))
    open_it.setToolTip(
        tr("Adds these forces to the section as an action. They are those of the case or combination shown.")
    )
    form.heading(tr("Cut"), open_it)
    at = form.quantity("cut", schema.DISTANCE, lambda: round(document.cut * length(), 1), move)
    form.add(tr("From the start"), at)
    form.note(summary).setObjectName("cut forces")
    canvas = SectionCanvas(document, subject)
    canvas.setObjectName("cut canvas")
    canvas.setFixedHeight(scaled(250))
    form.add("", canvas)
