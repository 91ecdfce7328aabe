"""The options of the checks and of automatic design, and the pushover."""

import re
from dataclasses import replace
from functools import partial
from typing import Any

from rcstudio.calc.design.layouts import allowed_bars
from rcstudio.errors import ProjectError
from rcstudio.gui.designing import design_frames
from rcstudio.gui.document import Document
from rcstudio.gui.form import common
from rcstudio.gui.frame.frame_form import FrameFormBase
from rcstudio.gui.section.mark_bars import add_mark_bars
from rcstudio.messages import Message, tr
from rcstudio.project import frame_edits, schema
from rcstudio.project.building import DesignOptions
from rcstudio.project.item import Item
from rcstudio.project.loadings import LASTING, case_kinds
from rcstudio.project.model import Pushover
from rcstudio.project.notation import parse_bar
from rcstudio.units import plain


def _mark(document: Document) -> str | None:
    """Of the selected members, or of the column that holds the selected joint's hoops."""
    chosen = document.selection
    if chosen.members or not chosen.nodes or not (checker := document.results.members[chosen.name].checker):
        return common(document.frame.members[name].section for name in chosen.members)
    return common(checker.runs.marks[each.columns[0][0]] for each in checker.joints if each.node in chosen.nodes)


class DesignForm(FrameFormBase):
    @staticmethod
    def layout_key(document: Document) -> object:
        section = document.project.sections.get(_mark(document) or "")
        return _mark(document), section and (section.role, type(section.shape)), document.project.basis

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        if mark := _mark(document):
            edit = self.button(
                "edit section", tr("Edit Section"), lambda: document.select(Item("section", mark)), "section"
            )
            self.heading(tr("Mark {name}", name=mark), edit)
            if document.project.sections[mark].role == "beam":
                self.note(tr("Bars at the start, at mid-span and at the end:"))
            add_mark_bars(self, lambda: mark, whole=True)
        self.heading(
            tr("Automatic Design"),
            self.button("design", tr("Choose Bars"), lambda: design_frames(self, document), "design"),
        )
        for index, (key, label) in enumerate((("bars", tr("Main bars")), ("stirrups", tr("Stirrups")))):
            usual = " ".join(bar.name for bar in allowed_bars(DesignOptions(), document.project.basis)[index])
            self.add(
                label, self.text(f"allowed {key}", partial(self._sizes, key), partial(self._put_sizes, key), usual)
            )
        self._flag("resize", tr("Enlarge members where no bars will do"))
        self.heading(tr("Checks"))
        self._flag("faces", tr("Earthquake moments at the faces"))
        if document.project.basis == "aij":
            self._flag("shear_cracks", tr("Beams may crack in long-term shear"))
            factor = self.quantity(
                "shear factor",
                schema.SHEAR_FACTOR,
                lambda: document.frame.design.shear_factor,
                partial(self._put, "shear_factor"),
            )
            self.add(tr("n in QL + nQE"), factor)

    def _put(self, key: str, value: Any) -> None:
        frame = self.document.frame
        self.edit(Message("Change Design Options"), replace(frame, design=replace(frame.design, **{key: value})))

    def _flag(self, key: str, text: str) -> None:
        self.add("", self.flag(key, text, lambda: getattr(self.document.frame.design, key), partial(self._put, key)))

    def _sizes(self, key: str) -> str:
        return " ".join(bar.name for bar in getattr(self.document.frame.design, key))

    def _put_sizes(self, key: str, text: str) -> None:
        self._put(key, tuple(dict.fromkeys(parse_bar(each) for each in re.split(r"[\s,、;/]+", plain(text)) if each)))


class CapacityForm(FrameFormBase):
    @staticmethod
    def layout_key(document: Document) -> object:
        return bool(document.frame.pushover), bool(document.selection.members)

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.add(
            "",
            self.flag(
                "pushover", tr("Push this frame to collapse"), lambda: bool(document.frame.pushover), self._switch
            ),
        )
        if not document.frame.pushover:
            return

        def cases() -> dict[str, str]:
            return {name: name for name in case_kinds(document.frame)}

        held = self.choice(
            "gravity", lambda: {LASTING: tr("All dead and live cases"), **cases()}, *self._bound("gravity")
        )
        self.add(tr("Held"), held)
        self.add(tr("Raised"), self.choice("lateral", cases, *self._bound("lateral")))
        self.note(self._held_too)
        self.add("Fe", self.quantity("Fe", schema.ECCENTRICITY, *self._bound("Fe")))
        self.note(tr("One plane frame has no plan, so Fe is entered: 1 up to Re = 0.15, and 1.5 from 0.30."))
        ways = {False: tr("Forwards"), True: tr("Backwards")}
        self.add(tr("Shown"), self.choice("way", ways, lambda: document.backwards, document.set_backwards))
        if not document.selection.members:
            self.note(tr("Select members to give them a yield moment of your own."))
            return
        self.heading(tr("Selected members"))
        moment = self.quantity(
            "yield moment",
            schema.YIELD_MOMENT,
            lambda: common(document.frame.members[name].yield_moment for name in document.selection.members),
            self._put_moment,
            optional=True,
            hint=tr("From the section"),
        )
        self.add(tr("Yield moment"), moment)

    def _held_too(self) -> str:
        push = self.document.frame.pushover
        if push and push.gravity == LASTING and case_kinds(self.document.frame).get(push.lateral) in ("dead", "live"):
            return tr("{name} is held as well, so the load factor is on top of it.", name=push.lateral)
        return ""

    def _switch(self, on: bool) -> None:
        frame, pushover = self.document.frame, None
        if on:
            kinds = case_kinds(frame)
            if not kinds:
                raise ProjectError(Message("There is no load case yet."))
            order = {"seismic": 0, "wind": 1, "other": 2}
            pushover = Pushover(LASTING, min(kinds, key=lambda name: order.get(kinds[name], 3)))
        self.edit(Message("Edit Pushover"), replace(frame, pushover=pushover))

    def _bound(self, key: str) -> tuple[Any, Any]:
        def put(value: Any) -> None:
            frame = self.document.frame
            self.edit(
                Message("Edit Pushover"),
                replace(frame, pushover=frame.pushover and replace(frame.pushover, **{key: value})),
            )

        return lambda: getattr(self.document.frame.pushover, key), put

    def _put_moment(self, moment: float | None) -> None:
        document = self.document
        frame = frame_edits.change_members(
            document.frame, document.selection.members, lambda member: replace(member, yield_moment=moment)
        )
        self.edit(Message("Edit Pushover"), frame)
