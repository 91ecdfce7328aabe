"""The fields for bars that vary along a member: a beam's ends and cut-offs, and a column's joint hoops."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from rcstudio.gui.form import Form
from rcstudio.messages import Message, tr
from rcstudio.project import edits, schema
from rcstudio.project.beam_bars import face_of, laid, seat
from rcstudio.project.descriptions import size_text, steel_text
from rcstudio.project.model import Circle, EndBars, Section
from rcstudio.project.notation import bars_text, parse_one_size, parse_stirrups, stirrups_text
from rcstudio.project.section_edits import reseated

_ENDS = ("from_end", "to_end")


def add_mark_bars(form: Form, name: Callable[[], str], *, whole: bool = False) -> None:
    """With `whole`, also the bars at mid-span and the stirrups, which the section's own form has elsewhere."""
    document = form.document

    def section() -> Section:
        return document.project.sections[name()]

    def change(**changes: Any) -> None:
        changed = replace(section(), **changes)
        changed = changed if "layers" in changes else reseated(section(), changed)
        document.apply(Message("Edit Section"), edits.with_section(document.project, name(), changed))

    def hoops(key: str, label: str, hint: str) -> None:
        def shown() -> str:
            return stirrups_text(given) if (given := getattr(section(), key)) else ""

        def put(text: str) -> None:
            change(**{key: parse_stirrups(text) if text else None})

        form.add(label, form.text(key.replace("_", " "), shown, put, hint))

    if section().role == "beam" and not isinstance(section().shape, Circle):
        if not whole:
            form.heading(tr("In a frame: bars at the start and the end"))
        _along_a_beam(form, section, change, whole)
    elif whole:
        form.note(lambda: f"{size_text(section())}   {tr('Main bars')} {steel_text(list(section().layers))}")
    if whole:
        hoops("stirrups", tr("Hoops") if section().role == "column" else tr("Stirrups"), tr("None"))
    if section().role == "column":
        hoops("joint_hoops", tr("Joint hoops"), tr("As the hoops"))


def _along_a_beam(form: Form, section: Callable[[], Section], change: Callable[..., None], whole: bool) -> None:
    def own(end: str, key: str) -> Any:
        return getattr(getattr(section(), end) or EndBars(), key)

    def put(end: str, key: str, value: Any) -> None:
        changed = replace(getattr(section(), end) or EndBars(), **{key: value})
        change(**{end: None if changed == EndBars() else changed})

    def put_middle(top: bool, text: str) -> None:
        group, old = parse_one_size(text)[0], face_of(section(), top)
        layers = [each for each in section().layers if each not in old]
        layers += laid(section(), group, seat(section(), group.bar, top), top)
        change(layers=tuple(sorted(layers, key=lambda each: each.depth)))

    for face, label in (("top", tr("Top bars")), ("bottom", tr("Bottom bars"))):

        def middle(top: bool = face == "top") -> str:
            return steel_text(face_of(section(), top))

        fields = [
            form.text(
                f"{end} {face}",
                partial(lambda *keys: bars_text(own(*keys)), end, face),
                partial(lambda end, face, text: put(end, face, parse_one_size(text) if text else ()), end, face),
                middle,
            )
            for end in _ENDS
        ]
        fields[1:1] = [form.text(f"middle {face}", middle, partial(put_middle, face == "top"))] if whole else []
        form.add(label, *fields)
    usual = tr("Usual")
    start, end = (
        form.quantity(
            f"{end} cutoff",
            schema.SIZE,
            partial(own, end, "cutoff"),
            partial(put, end, "cutoff"),
            optional=True,
            hint=usual,
        )
        for end in _ENDS
    )
    stop = form.quantity(
        "mid cutoff",
        schema.BAY,
        lambda: section().mid_cutoff,
        lambda at: change(mid_cutoff=at),
        optional=True,
        hint=usual,
    )
    for field in (start, end):
        field.setStatusTip(tr("How far the extra bars of this end go from the face. Usually l/4 and 15 diameters."))
    stop.setStatusTip(tr("How far from the faces the extra bars of mid-span stop. Usually l/4 less D."))
    form.add(tr("Cut off at"), start, end)
    form.add(tr("Span bars stop"), stop)
