"""Tools that change nodes and members: supports, hinges and sections."""

from dataclasses import replace

from PySide6.QtWidgets import QWidget

from rcstudio.calc.words import SUPPORTS
from rcstudio.figures.frame_drawing import draw_names, draw_support, hinge_point
from rcstudio.figures.sketch import Sketch
from rcstudio.gui.form import Form
from rcstudio.gui.frame.tool import Tool
from rcstudio.messages import Message, tr
from rcstudio.project.frame_edits import change_members, set_support, with_hinge
from rcstudio.project.item import Item
from rcstudio.project.model import End, Support


class SupportTool(Tool):
    name, title, letter = "support", Message("Support"), "S"
    takes_nodes = True
    _support: Support = "fixed"

    def hint(self) -> str:
        return tr("Click or box nodes to support them. The same again takes the support away.")

    def options(self, form: Form) -> list[tuple[str, QWidget]]:
        return [
            (
                tr("Support"),
                form.choice(
                    "tool support", SUPPORTS, lambda: self._support, lambda kind: setattr(self, "_support", kind)
                ),
            )
        ]

    def act(self, parts: Item) -> None:
        frame = self.document.frame
        already = all(frame.supports.get(node) == self._support for node in parts.nodes)
        self.edit(Message("Set Support"), set_support(frame, parts.nodes, None if already else self._support))

    def paint(self, sketch: Sketch) -> None:
        super().paint(sketch)
        for node in self.parts_at(self.pointer).nodes if self.pointer is not None else ():
            draw_support(sketch, self.canvas.placed.nodes[node], self._support, colour="selection")


class HingeTool(Tool):
    name, title, letter = "hinge", Message("Hinge"), "H"
    takes_members = True

    def hint(self) -> str:
        return tr("Click near a member's end to hinge it or to fix it again. A box hinges both ends.")

    def _end_at(self, point: complex) -> tuple[str, End] | None:
        placed = self.canvas.placed
        member = placed.member_near(point)
        return (member, "from" if placed.share_at(member, point) < 0.5 else "to") if member else None

    def click(self, point: complex) -> None:
        if found := self._end_at(point):
            name, end = found
            frame = change_members(
                self.document.frame, [name], lambda each: with_hinge(each, end, end not in each.hinges)
            )
            self.edit(Message("Set Hinge"), frame)

    def drop(self, point: complex) -> None:
        if self.corner is not None and abs(point - self.corner) < 9:
            self.cancel()
            self.click(point)
        super().drop(point)

    def act(self, parts: Item) -> None:
        frame = self.document.frame
        already = all(len(frame.members[name].hinges) == 2 for name in parts.members)
        frame = change_members(
            frame, parts.members, lambda each: replace(each, hinges=() if already else ("from", "to"))
        )
        self.edit(Message("Set Hinge"), frame)

    def paint(self, sketch: Sketch) -> None:
        if self.corner is not None:
            super().paint(sketch)
        elif self.pointer is not None and (found := self._end_at(self.pointer)):
            sketch.circle(hinge_point(self.canvas.placed, *found), 5.5, "selection", "ink")


class SectionTool(Tool):
    name, title, letter = "brush", Message("Section"), "A"
    takes_members = True
    _section = ""

    def hint(self) -> str:
        return tr("Click or box members to give them the section chosen above.")

    def _chosen(self) -> str:
        sections = self.document.project.sections
        return self._section if self._section in sections else next(iter(sections), "")

    def options(self, form: Form) -> list[tuple[str, QWidget]]:
        def choices() -> dict[str, str]:
            return {name: name for name in self.document.project.sections}

        return [
            (
                tr("Section"),
                form.choice("tool section", choices, self._chosen, lambda name: setattr(self, "_section", name)),
            )
        ]

    def act(self, parts: Item) -> None:
        frame = change_members(self.document.frame, parts.members, lambda each: replace(each, section=self._chosen()))
        self.edit(Message("Assign Section"), frame)

    def paint(self, sketch: Sketch) -> None:
        super().paint(sketch)
        if not self.canvas.options.names and self.canvas.options.diagram != "none":
            draw_names(sketch, self.canvas.placed, nodes=False)
