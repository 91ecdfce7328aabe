from dataclasses import replace
from typing import Literal, TypeAlias

from rcstudio.project.loadings import loading_names
from rcstudio.project.model import Project
from rcstudio.records import record
from rcstudio.rules.catalogue import FORMULAS

ItemKind: TypeAlias = Literal["project", "section", "frame", "portal", "bridge", "formula"]


@record
class Item:
    """A place in the project: what is selected, or what a result or a message is about."""

    kind: ItemKind = "project"
    name: str = ""
    action: str = ""
    layer: int | None = None
    case: str = ""
    nodes: tuple[str, ...] = ()
    members: tuple[str, ...] = ()
    loads: tuple[int, ...] = ()  # positions in the case's list
    topic: str = ""  # of a member's check: which one
    method: str = ""  # of a result: the method whose working explains it

    @property
    def label(self) -> str:
        """Its name, with the member or node that it is about."""
        return "/".join([self.name, *(self.members or self.nodes)[:1]])

    @property
    def is_entry(self) -> bool:
        """Whether it can be renamed, duplicated and deleted."""
        return self.kind not in ("project", "formula")

    def about(self, case: str, topic: str) -> "Item":
        """One check of it. `replace` would be felt in a drag, with one of these for each member."""
        parts = self.nodes, self.members, self.loads
        return Item(self.kind, self.name, self.action, self.layer, case, *parts, topic, self.method)

    def whole(self) -> "Item":
        """The same section or frame, action and case, with none of its parts."""
        return replace(self, layer=None, nodes=(), members=(), loads=(), topic="")

    def found_in(self, project: Project) -> "Item":
        """This item without whatever no longer exists, and with an action or a case if there is one."""
        if self.kind == "section" and self.name in project.sections:
            section = project.sections[self.name]
            action = self.action if self.action in section.actions else next(iter(section.actions), "")
            layer = self.layer if self.layer is not None and self.layer < len(section.layers) else None
            return Item("section", self.name, action, layer)
        if self.kind == "frame" and self.name in project.frames:
            frame = project.frames[self.name]
            names = [self.case] if self.case in frame.cases else loading_names(frame, project.basis)
            case = self.case if self.case in names else next(iter(names), "")
            loads = len(frame.cases[case].loads) if case in frame.cases and case == self.case else 0
            return Item(
                "frame",
                self.name,
                case=case,
                nodes=tuple(node for node in self.nodes if node in frame.nodes),
                members=tuple(member for member in self.members if member in frame.members),
                loads=tuple(load for load in self.loads if load < loads),
                topic=self.topic,
            )
        if self.kind in ("portal", "bridge") and self.name in getattr(project, f"{self.kind}s"):
            return Item(self.kind, self.name, nodes=self.nodes, members=self.members, topic=self.topic)
        if self.kind == "formula":
            return Item("formula", self.name if self.name in FORMULAS else next(iter(FORMULAS)))
        return Item()


def first_item(project: Project) -> Item:
    """What to show when a project opens."""
    if project.bridges or (project.portals and not project.frames):
        return Item("bridge" if project.bridges else "portal", next(iter(project.bridges or project.portals)))
    if project.frames:
        return Item("frame", next(iter(project.frames))).found_in(project)
    return Item("section", next(iter(project.sections), "")).found_in(project)


def named_item(project: Project, name: str) -> Item | None:
    kinds: tuple[ItemKind, ...] = ("section", "frame", "portal", "bridge")
    return next((Item(kind, name) for kind in kinds if name in getattr(project, f"{kind}s")), None)
