"""The model layer: the one object that holds the project, its results, the selection and the history."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from rcstudio.calc.formula_sheet import formula_study
from rcstudio.calc.methods.registry import methods_for
from rcstudio.calc.methods.study import Study
from rcstudio.calc.probe import Probe
from rcstudio.calc.results import Results
from rcstudio.calc.stages import staged_study
from rcstudio.calc.teaching import DIAGRAMS
from rcstudio.errors import ProjectError
from rcstudio.figures.style import Style
from rcstudio.gui.later import Later
from rcstudio.messages import Message
from rcstudio.project import edits, files
from rcstudio.project.formula_inputs import inputs_of
from rcstudio.project.item import Item, first_item
from rcstudio.project.lessons import Lesson
from rcstudio.project.model import Frame, Polygon, Project, Section
from rcstudio.project.validate import validate
from rcstudio.records import record
from rcstudio.rules.catalogue import FORMULAS
from rcstudio.units import UnitSystem

OUTLINE = "outline"  # a tab beside the methods, for drawing a polygon
MOST_AT_ONCE = 400  # members: a larger frame is solved in the background
_SLOW_TABS = ("bars", "slope", "d values", "moving")
_WITH_TABS = ("frame", "portal", "bridge")  # whose modules are imported on first use, to keep start-up short


@record
class _Snapshot:
    project: Project
    selection: Item


class _Edit(QUndoCommand):
    def __init__(self, document: "Document", label: Message, before: _Snapshot, after: _Snapshot) -> None:
        super().__init__()
        self.label = label
        self._document, self._before, self._after = document, before, after

    def undo(self) -> None:
        self._document._show(self._before)

    def redo(self) -> None:
        self._document._show(self._after)


class Document(QObject):
    """An edit is one `apply`. A drag is any number of `preview`s and then `finish` or `cancel`."""

    changed = Signal()  # anything at all; edits that arrive together are announced once
    opened = Signal()
    interrupted = Signal()  # a command came in the middle of a gesture, which must not go on
    working_wanted = Signal()
    play_wanted = Signal()
    hinted = Signal(str)
    refused = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.project, self.selection = Project(), Item()
        self.path: Path | None = None
        self.seen: str | None = None  # the fingerprint of that file when it was last read or written
        self._on_file: Project | None = None  # what it then held, which a save need not check again
        self.cut = 0.5  # how far along the selected member its stresses are shown
        self.progress = 1.0  # how far along its moment–curvature curve a section is shown, or its pushover a frame
        self.backwards = False  # the direction of the pushover that is shown
        self.revision = 0  # counts the results that have come from the background
        self.style = Style()
        self.level = 0  # the floor that is being described; 0 stands for all but the roof
        self._methods: dict[str, str] = {}  # the tab last chosen for each kind of item
        self.probe = Probe()
        self._plotted, self._formula = "", ""
        self._studied: dict[str, tuple[object, object, Study]] = {}
        self.pinned: Results | None = None  # shown as a ghost beside the present results
        self.revealed: int | None = None  # how much of a hidden answer is shown; None if nothing is hidden
        self.lesson: tuple[Lesson, int] | None = None  # and its step
        self._results = Results(self.project)
        self._put_off = False
        self.most_members = MOST_AT_ONCE
        self._before_drag: _Snapshot | None = None
        self._history = QUndoStack(self)
        self._announcer = QTimer(self, singleShot=True, interval=0)
        self._announcer.timeout.connect(self.changed)
        self.later = Later(self)
        self.later.arrived.connect(self.take_late_results)

    @property
    def frames_put_off(self) -> bool:
        """No frame is in sight while a section is dragged, so those that use it wait for the drag to end."""
        return self.dragging and self.selection.kind == "section"

    @property
    def results(self) -> Results:
        put_off = self.frames_put_off
        if self._results.project is not self.project or (self._put_off and not put_off):
            self._results = Results(self.project, self._results, 0 if put_off else self.most_members)
            self._put_off = put_off and bool(self._results.waiting)
        return self._results

    @property
    def units(self) -> UnitSystem:
        return self.style.units

    @property
    def section(self) -> Section:
        return self.project.sections[self.selection.name]

    @property
    def frame(self) -> Frame:
        return self.project.frames[self.selection.name]

    @property
    def methods(self) -> list[str]:
        """The tabs of the selected item."""
        if self.selection.kind in _WITH_TABS:
            from rcstudio.calc.tabs import TABS

            return TABS[self.selection.kind]
        if self.selection.kind != "section":
            return []
        return [OUTLINE] * isinstance(self.section.shape, Polygon) + methods_for(self.section, self.project.basis)

    @property
    def method(self) -> str:
        chosen, methods = self._methods.get(self.selection.kind, ""), self.methods
        return chosen if chosen in methods else methods[0] if self.selection.kind in _WITH_TABS else "stresses"

    @property
    def plotted(self) -> str:
        """The input against which the selected formula is plotted."""
        variables = FORMULAS[self.selection.name].variables
        return self._plotted if self._plotted in variables else next(iter(variables))

    @property
    def study(self) -> Study | None:
        """Of the selected item, as it is to be shown. Every view gets the same one."""
        if not (study := self.plain_study):
            return None
        if not self.pinned and self.revealed is None:
            return study
        from rcstudio.calc.classroom import beside, veiled

        if pinned := self.pinned_study:
            study = self._kept("beside", beside, study, pinned)
        return study if self.revealed is None else self._kept("veiled", veiled, study, self.revealed)

    @property
    def plain_study(self) -> Study | None:
        return self._study_of(self.results, "own") if self.selection.kind != "project" else None

    @property
    def pinned_study(self) -> Study | None:
        if not self.pinned or self.selection.whole().found_in(self.pinned.project).kind == "project":
            return None
        return self._study_of(self.pinned, "pinned")

    def _study_of(self, results: Results, slot: str) -> Study:
        chosen, method = self.selection.found_in(results.project), self.method
        if chosen.kind == "section":
            method = "stresses" if method == OUTLINE else method
            return self._kept(slot, staged_study, results.sections[chosen.name], chosen.action, method, self.progress)
        from rcstudio.calc.tabs import bridge_study, frame_study, portal_study, waiting_study

        # The worst position is an answer too.
        probe = replace(
            self.probe, cut=self.cut, position=self.probe.position or 0.0 if self.hidden else self.probe.position
        )
        if chosen.kind == "frame":
            checks = results.members[chosen.name]
            replay: tuple[object, ...] = (self.progress, self.backwards) if method == "capacity" else ()
            replay = (1.0, False, probe) if method == "moving" else replay
            arguments = checks.result, chosen, method, self.level, checks, *replay
            if method in _SLOW_TABS and self.at_large_frame and not checks.waiting:
                return self.later.result(slot, frame_study, *arguments) or self._kept(
                    slot, waiting_study, results, chosen, method
                )
            return self._kept(slot, frame_study, *arguments)
        if chosen.kind == "portal":
            return self._kept(slot, portal_study, results.portals[chosen.name], method, chosen.topic)
        if chosen.kind == "bridge":
            return self._kept(slot, bridge_study, results.bridges[chosen.name], chosen, method, probe)
        rule = FORMULAS[chosen.name]
        return self._kept(slot, formula_study, rule, inputs_of(results.project, rule), self.plotted)

    @property
    def at_large_frame(self) -> bool:
        return self.selection.kind == "frame" and len(self.frame.members) > MOST_AT_ONCE

    def _kept(self, slot: str, make: Callable[..., Study], *arguments: object) -> Study:
        key = [id(each) if isinstance(each, Study) else each for each in arguments]
        if slot not in self._studied or self._studied[slot][0] != key:
            self._studied[slot] = key, arguments, make(*arguments)
        return self._studied[slot][2]

    @property
    def hidden(self) -> bool:
        return self.revealed is not None and self.revealed < DIAGRAMS

    def pin(self, wanted: bool) -> None:
        self.pinned = self.results if wanted else None
        self._announcer.start()

    def reveal(self, step: int | None) -> None:
        self.revealed = step
        self._announcer.start()

    @property
    def dragging(self) -> bool:
        return self._before_drag is not None

    @property
    def modified(self) -> bool:
        return not self._history.isClean()

    def set_style(self, style: Style) -> None:
        self.style, self._studied = style, {}
        self._announcer.start()

    def set_cut(self, share: float) -> None:
        if share != self.cut:
            self.cut = share
            self._announcer.start()

    def set_method(self, method: str) -> None:
        from rcstudio.calc.tabs import TABS

        kind = next((kind for kind, tabs in TABS.items() if method in tabs), "section")
        if (method == "capacity") != (self._methods.get(kind) == "capacity"):
            self.progress = 1.0
        self._methods[kind] = method
        self._announcer.start()

    def set_level(self, level: int) -> None:
        self.level = level
        self._announcer.start()

    def set_progress(self, share: float) -> None:
        self.progress = share
        self._announcer.start()

    def set_probe(self, **changes: Any) -> None:
        self.probe = replace(self.probe, **changes)
        self._announcer.start()

    def set_backwards(self, backwards: bool) -> None:
        self.backwards = backwards
        self._announcer.start()

    def take_late_results(self, results: Results | None = None) -> None:
        self._results = results or self._results
        self.revision, self._studied = self.revision + 1, {}
        self._announcer.start()

    def set_plotted(self, key: str) -> None:
        self._plotted = key
        self._announcer.start()

    def select(self, item: Item) -> None:
        if item.method:
            self.set_method(item.method)
        if item.method == "capacity":
            from rcstudio.calc.tabs import is_backwards

            self.backwards = is_backwards(item)
        if item.kind == "formula":
            self._formula = item.name or self._formula
            item = Item("formula", self._formula)
        if (item.kind, item.name) != (self.selection.kind, self.selection.name):
            self.probe = replace(self.probe, position=None, wheel=None)
        if item.found_in(self.project) != self.selection:
            self._show(_Snapshot(self.project, item))

    def _show(self, snapshot: _Snapshot) -> None:
        self.project, self.selection = snapshot.project, snapshot.selection.found_in(snapshot.project)
        self._announcer.start()

    def preview(self, project: Project, selection: Item | None = None) -> None:
        """Raises `ProjectError`, and changes nothing, if the project could not be saved and opened again."""
        validate(project, self.project)
        self._before_drag = self._before_drag or _Snapshot(self.project, self.selection)
        self._show(_Snapshot(project, selection or self.selection))

    def finish(self, label: Message) -> None:
        before, self._before_drag = self._before_drag, None
        if before and before.project != self.project:
            self._history.push(_Edit(self, label, before, _Snapshot(self.project, self.selection)))
        self._announcer.start()

    def cancel(self) -> None:
        before, self._before_drag = self._before_drag, None
        if before:
            self._show(before)

    def interrupt(self) -> None:
        """End a drag that is still in someone's hand."""
        if self.dragging:
            self.cancel()
            self.interrupted.emit()

    def apply(self, label: Message, project: Project, selection: Item | None = None) -> None:
        self.preview(project, selection)
        self.finish(label)

    def with_section(self, section: Section) -> Project:
        return edits.with_section(self.project, self.selection.name, section)

    def with_frame(self, frame: Frame) -> Project:
        return edits.with_frame(self.project, self.selection.name, frame)

    def refuse(self, error: ProjectError) -> None:
        self.refused.emit(error.cause.text(self.units))

    def undo(self) -> None:
        if self.dragging:
            self.cancel()
        else:
            self._history.undo()
        self.interrupted.emit()

    def redo(self) -> None:
        if not self.dragging:
            self._history.redo()
            self.interrupted.emit()

    def step_labels(self) -> tuple[Message | None, Message | None]:
        """What undo and redo would do."""
        index = self._history.index()
        undo, redo = (
            self._history.command(at) if 0 <= at < self._history.count() else None for at in (index - 1, index)
        )
        return undo.label if isinstance(undo, _Edit) else None, redo.label if isinstance(redo, _Edit) else None

    def mark_unsaved(self) -> None:
        self._history.resetClean()
        self._announcer.start()

    def reset(
        self, project: Project, path: Path | None = None, seen: str | None = None, known: Results | None = None
    ) -> None:
        """`known` are results of it that have been worked out already."""
        if known:
            self._results = Results(project, known, self.most_members)
        self.seen, self._on_file = seen, project if path else None
        self._before_drag, self.path, self.cut = None, path, 0.5
        self._methods = {kind: tab for kind, tab in self._methods.items() if kind not in _WITH_TABS}
        self.level, self.probe = 0, Probe()
        self.pinned = self.revealed = self.lesson = None
        self._history.clear()
        self.later.forget()
        self._show(_Snapshot(project, first_item(project)))
        self.opened.emit()

    def encoded(self) -> bytes:
        """Changes nothing, so that it may run on another thread."""
        validate(self.project, self._on_file)
        return files.to_bytes(self.project)

    def save(self, path: Path, encoded: bytes) -> None:
        files.write_bytes(path, encoded)
        self.path, self.seen, self._on_file = path, files.fingerprint(path), self.project
        self._history.setClean()
        self._announcer.start()
