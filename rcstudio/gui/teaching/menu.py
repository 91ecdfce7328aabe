"""The Teach menu."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QMenu

from rcstudio.calc.teaching import DIAGRAMS, last_step
from rcstudio.gui.widgets import action, menu_text
from rcstudio.messages import tr
from rcstudio.project import lessons

if TYPE_CHECKING:
    from rcstudio.gui.menus import Menus
    from rcstudio.gui.window import MainWindow


def add_teach_menu(menus: "Menus", window: "MainWindow") -> None:
    document, preferences, menu = window.document, window.preferences, window.menuBar().addMenu(tr("&Teach"))

    def reveal(way: int) -> None:
        if document.revealed is None or not (study := document.plain_study):
            return
        document.reveal(min(max(document.revealed + way, 0), last_step(study)))
        if document.revealed > DIAGRAMS:
            window.show_working()

    def hide() -> None:
        document.reveal(0 if document.revealed is None else None)
        document.hinted.emit(
            tr("F8 reveals the diagrams, and then the working line by line.") * (document.revealed == 0)
        )

    switches = [
        menus.command(
            menu,
            "present",
            tr("Presentation"),
            lambda: preferences.present(not preferences.presenting),
            "present",
            ["F5", "F11"],
        ),
        menus.command(menu, "pin", tr("Pin This Result"), lambda: document.pin(not document.pinned), "pin", ["F6"]),
        menus.command(menu, "hide", tr("Hide the Answers"), hide, "hide", ["F7"]),
    ]
    for each in switches:
        each.setCheckable(True)
    menus.command(menu, "reveal", tr("Reveal the Next Step"), partial(reveal, 1), keys=["F8"])
    menus.command(menu, "unreveal", tr("Hide the Last Step"), partial(reveal, -1), keys=["Shift+F8"])
    menus.command(menu, "play", tr("Play to Failure"), document.play_wanted.emit, "play", ["Ctrl+Space"])
    menu.addSeparator()
    listed: QMenu = menu.addMenu(tr("Lessons"))

    def list_lessons() -> None:
        for path in lessons.shipped() if listed.isEmpty() else ():
            title = menu_text(lessons.in_language(lessons.title_of(path), preferences.language))
            listed.addAction(action(listed, title, partial(window.lesson.open, path)))

    listed.aboutToShow.connect(list_lessons)
    menus.command(menu, "open lesson", tr("Open Lesson…"), window.lesson.choose_and_open)
