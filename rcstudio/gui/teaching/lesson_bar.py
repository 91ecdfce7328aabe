"""The lesson in hand, above the editors."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QSizePolicy

from rcstudio.calc.methods.registry import methods_for
from rcstudio.errors import ProjectError
from rcstudio.gui import dialogs
from rcstudio.gui.fields import commit_typing
from rcstudio.gui.teaching.player import stops_of
from rcstudio.gui.view import View, refusals_shown
from rcstudio.gui.widgets import column, named, plain_label, row, tool_button
from rcstudio.messages import Message, tr
from rcstudio.project import lessons
from rcstudio.project.item import Item, named_item
from rcstudio.project.lessons import Step, in_language
from rcstudio.project.model import Project
from rcstudio.report.lesson_text import Source, filled, veiled_text

if TYPE_CHECKING:
    from rcstudio.gui.window import MainWindow


def tabs_of(project: Project, item: Item) -> dict[str, str]:
    """The document's key for each tab, by its name in a lesson."""
    from rcstudio.calc.tabs import TABS

    keys = methods_for(project.sections[item.name], project.basis) if item.kind == "section" else TABS[item.kind]
    return {key.removeprefix(f"{item.kind} "): key for key in keys}


class LessonBar(View):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window.document)
        self._window, self._language = window, window.preferences.language
        self.title, self.words = plain_label(), named("lesson", plain_label(wrap=True))
        font = self.title.font()
        font.setBold(True)
        self.title.setFont(font)
        self.title.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.words.setAlignment(Qt.AlignmentFlag.AlignTop)
        # Room for its usual length, so that the figures keep still from step to step.
        self.words.setMinimumHeight(2 * self.fontMetrics().lineSpacing())
        self._buttons = {
            key: named(f"lesson {key}", tool_button(text, run, with_text=True))
            for key, text, run in (
                ("try", tr("Show Me"), self._show_me),
                ("back", tr("Back"), lambda: self._step(-1)),
                ("next", tr("Next"), lambda: self._step(1)),
                ("close", tr("End Lesson"), self._end),
            )
        }
        head = row(self.title, *self._buttons.values())
        head.setStretch(0, 1)
        self.setLayout(column(head, self.words, margin=6, spacing=2))
        self.setAutoFillBackground(True)
        palette = self.palette()
        palette.setColor(QPalette.ColorRole.Window, self.document.style.colour("selection", 0.14))
        self.setPalette(palette)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)
        self.document.changed.connect(self._appear)
        self._appear()

    def _appear(self) -> None:
        self.setHidden(self.document.lesson is None)

    def choose_and_open(self) -> None:
        if path := dialogs.path_to_open(
            self._window, tr("Open Lesson"), self.document.path, tr("Lesson"), lessons.SUFFIX
        ):
            self.open(path)

    def open(self, path: Path) -> None:
        try:
            lesson = lessons.load_lesson(path, tabs_of)
        except ProjectError as error:
            dialogs.warn(self._window, tr("{name} cannot be opened.", name=path.name) + "\n\n" + error.text())
            return
        document, title = self.document, in_language(lesson.title, self._language)
        lesson = replace(lesson, projects=tuple(replace(each, title=title) for each in lesson.projects))
        # What a lesson has changed by itself is not worth a question.
        if (document.lesson and document.project in document.lesson[0].projects) or self._window.filing.may_discard():
            document.reset(lesson.projects[0])
            document.lesson = lesson, 0
            self._step(0)

    def _step(self, way: int) -> None:
        """Each step begins from its own project, so that its words hold whatever was tried before."""
        document = self.document
        if not document.lesson:
            return
        commit_typing()
        document.interrupt()
        lesson, index = document.lesson[0], document.lesson[1] + way
        document.lesson, step, project = (lesson, index), lesson.steps[index], lesson.projects[index]
        chosen = named_item(project, step.show or "") or Item()
        document.apply(Message("Lesson"), project)
        members = (step.member,) if step.member else ()
        document.select(replace(chosen, case=step.case or "", action=step.case or "", members=members))
        tabs = tabs_of(project, chosen)
        document.set_method(tabs[step.tab or next(iter(tabs))])
        if step.diagram:
            self._window.frame_editor.show_diagram(step.diagram)
        document.set_progress(self._start_of(step))
        document.pin(step.pin)
        document.reveal(0 if step.hide else None)

    def _start_of(self, step: Step) -> float:
        """One that plays begins at the stop before."""
        if step.progress is not None or not step.play:
            return 1.0 if step.progress is None else step.progress
        stops = stops_of(self.document)
        return max(each for each in stops.values() if each < stops.get(step.play, 1.0))

    def _show_me(self) -> None:
        document = self.document
        if not document.lesson:
            return
        step = document.lesson[0].steps[document.lesson[1]]
        commit_typing()
        document.reveal(None)
        with refusals_shown(document):
            document.apply(Message("Lesson"), lessons.changed(document.project, step.change))
        if step.play:
            self._window.player.play(step.play)

    def _end(self) -> None:
        self.document.lesson = None
        self.document.pin(False)
        self.document.reveal(None)

    def refresh(self) -> None:
        document = self.document
        if not document.lesson:
            return
        lesson, index = document.lesson
        step, title = lesson.steps[index], in_language(lesson.title, self._language)
        self.title.setText(f"{title}   {index + 1} / {len(lesson.steps)}")
        parts = (step.text,) if document.hidden else (step.text, step.answer)
        text = " ".join(in_language(each, self._language) for each in parts).strip()
        now = Source(document.results, lambda: document.plain_study)
        pinned = Source(document.pinned, lambda: document.pinned_study) if document.pinned else None
        # On another tab, the same name would be another result.
        away = document.selection.name != step.show or (
            step.tab and document.method.removeprefix(f"{document.selection.kind} ") != step.tab
        )
        self.words.setText(veiled_text(text) if document.hidden or away else filled(text, now, pinned, document.units))
        self._buttons["try"].setEnabled(bool(step.change or step.play) or document.hidden)
        self._buttons["back"].setEnabled(index > 0)
        self._buttons["next"].setEnabled(index + 1 < len(lesson.steps))
