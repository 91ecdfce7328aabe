"""The lesson in hand, above the editors."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QSizePolicy

from rcstudio.errors import ProjectError
from rcstudio.gui import dialogs
from rcstudio.gui.view import View, refusals_shown
from rcstudio.gui.widgets import column, named, plain_label, row, tool_button
from rcstudio.messages import Message, tr
from rcstudio.project import lessons
from rcstudio.project.item import Item, named_item
from rcstudio.project.lessons import Step, in_language
from rcstudio.report.lesson_text import filled, veiled_text

if TYPE_CHECKING:
    from rcstudio.gui.window import MainWindow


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
        self.words.setMinimumHeight(3 * self.fontMetrics().lineSpacing())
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
            lesson = lessons.load_lesson(path)
        except ProjectError as error:
            dialogs.warn(self._window, tr("{name} cannot be opened.", name=path.name) + "\n\n" + error.text())
            return
        if self._window.filing.may_discard():
            self.document.reset(replace(lesson.project, title=in_language(lesson.title, self._language)))
            self.document.lesson = lesson, 0
            self._arrive(lesson.steps[0])

    def _step(self, way: int) -> None:
        if self.document.lesson:
            lesson, index = self.document.lesson
            self.document.lesson = lesson, index + way
            self._arrive(lesson.steps[index + way])

    def _arrive(self, step: Step) -> None:
        document = self.document
        chosen: Item = (step.show and named_item(document.project, step.show)) or document.selection.whole()
        if step.case:
            chosen = replace(chosen, case=step.case, action=step.case)
        document.select(replace(chosen, members=(step.member,) if step.member else ()))
        for method in (each for each in document.methods if step.tab in (each, each.partition(" ")[2])):
            document.set_method(method)
        if step.diagram:
            self._window.frame_editor.show_diagram(step.diagram)
        if step.progress is not None:
            document.set_progress(step.progress)
        if step.pin is not None:
            document.pin(step.pin)
        document.reveal(0 if step.hide else None)

    def _show_me(self) -> None:
        document = self.document
        if not document.lesson:
            return
        step = document.lesson[0].steps[document.lesson[1]]
        document.reveal(None)
        with refusals_shown(document):
            document.apply(Message("Lesson"), lessons.changed(document.project, step.change))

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
        text = in_language(step.text, self._language)
        hidden = document.hidden
        self.words.setText(
            veiled_text(text)
            if hidden
            else filled(text, document.results, lambda: document.plain_study, document.units)
        )
        self._buttons["try"].setVisible(bool(step.change) or hidden)
        self._buttons["back"].setEnabled(index > 0)
        self._buttons["next"].setEnabled(index + 1 < len(lesson.steps))
