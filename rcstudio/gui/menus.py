"""The menus and the tool bar."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu, QMessageBox, QWidget

from rcstudio import __version__
from rcstudio.calc.words import BRIDGE_KINDS
from rcstudio.gui import commands, dialogs, pictures
from rcstudio.gui.examples import EXAMPLE_TITLES
from rcstudio.gui.fields import commit_typing
from rcstudio.gui.preferences import CHOICES
from rcstudio.gui.section.importing import import_actions
from rcstudio.gui.teaching.menu import add_teach_menu
from rcstudio.gui.view import refusals_shown
from rcstudio.gui.widgets import Shortcut, action, menu_button, menu_text, tool_bar
from rcstudio.messages import tr
from rcstudio.project.item import Item

if TYPE_CHECKING:
    from rcstudio.gui.window import MainWindow

_Key = QKeySequence.StandardKey


class Menus:
    def __init__(self, window: "MainWindow") -> None:
        self._window, self._document = window, window.document
        self.commands: dict[str, QAction] = {}
        self._file_menu()
        self._edit_menu()
        self._add_menu()
        self._view_menu()
        add_teach_menu(self, window)
        menu = window.menuBar().addMenu(tr("&Help"))
        self.command(menu, "manual", tr("Manual"), self._manual, keys=["F1"])
        self.command(menu, "about", tr("About RC Studio"), self._about)
        self._tool_bar()
        window.tree.tree.addActions([self.commands[key] for key in ("rename", "duplicate", "delete item")])

    def command(
        self,
        menu: QMenu,
        key: str,
        text: str,
        run: Callable[[], object],
        picture: str = "",
        keys: Sequence[Shortcut] = (),
    ) -> QAction:
        def guarded() -> None:
            if key not in ("undo", "redo"):
                self._document.interrupt()
                commit_typing()
            with refusals_shown(self._document):
                run()

        made = self.commands[key] = action(self._window, text, guarded, picture=picture, keys=keys)
        made.setObjectName(key)
        menu.addAction(made)
        return made

    def _file_menu(self) -> None:
        window, filing = self._window, self._window.filing
        menu = window.menuBar().addMenu(tr("&File"))
        fresh = menu.addMenu(tr("New"))
        self.command(fresh, "new", tr("Empty Project"), filing.new, "new", [_Key.New])
        fresh.addSeparator()
        for name, title in EXAMPLE_TITLES.items():
            self.command(fresh, name, str(title), partial(filing.open_example, name))
        self.command(menu, "open", tr("Open…"), filing.choose_and_open, "open", [_Key.Open])
        self.recent = menu.addMenu(tr("Open Recent"))
        menu.aboutToShow.connect(self.list_recent)
        menu.addSeparator()
        self.command(menu, "save", tr("Save"), filing.save, "save", [_Key.Save])
        self.command(menu, "save as", tr("Save As…"), filing.save_as, keys=[_Key.SaveAs, "Ctrl+Shift+S"])
        importing = partial(import_actions, window, self._document)
        self.command(menu, "import actions", tr("Import Actions…"), importing, "import", ["Ctrl+I"])
        menu.addSeparator()
        self.command(menu, "report", tr("Report…"), self._report, "report", [_Key.Print])
        exports, document = menu.addMenu(tr("Export")), self._document
        for key, text, run in (
            (
                "save picture",
                tr("This View as a Picture…"),
                lambda: pictures.save_picture(window.editor.picture, document),
            ),
            ("save window", tr("The Whole Window as a Picture…"), partial(pictures.save_picture, window, document)),
            ("export xlsx", tr("All Tables as xlsx…"), partial(self._export, ".xlsx")),
            ("export csv", tr("All Tables as CSV…"), partial(self._export, ".csv")),
            ("export dxf", tr("Schedules and Elevations as DXF…"), partial(self._export, ".dxf")),
        ):
            self.command(exports, key, text, run)
        menu.addSeparator()
        self.command(menu, "quit", tr("Quit"), window.close, keys=[_Key.Quit, "Ctrl+Q"])

    def _manual(self) -> None:
        from rcstudio.gui.manual import Manual

        Manual(self._window).show()

    def _design(self) -> None:
        from rcstudio.gui.designing import design_frames

        design_frames(self._window, self._document)

    def _report(self) -> None:
        from rcstudio.gui.reporting import ReportDialog

        ReportDialog(self._window, self._document, self._window.preferences.language).open()

    def _export(self, suffix: str) -> None:
        from rcstudio.gui.reporting import export

        export(self._window, self._document, suffix)

    def list_recent(self) -> None:
        self.recent.clear()
        for path in self._window.filing.recent:
            self.recent.addAction(action(self.recent, menu_text(str(path)), partial(self._window.filing.open, path)))
        self.recent.setEnabled(not self.recent.isEmpty())

    def _edit_menu(self) -> None:
        window, document = self._window, self._document
        menu = window.menuBar().addMenu(tr("&Edit"))
        self.command(menu, "undo", tr("Undo"), document.undo, "undo", [_Key.Undo])
        self.command(menu, "redo", tr("Redo"), document.redo, "redo", [_Key.Redo, "Ctrl+Y", "Ctrl+Shift+Z"])
        menu.addSeparator()
        self.command(menu, "copy", tr("Copy"), partial(self._ask_view, "copy_selection"), keys=[_Key.Copy])
        self.command(menu, "paste", tr("Paste"), partial(self._ask_view, "paste"), keys=[_Key.Paste])
        self.command(
            menu, "delete", tr("Delete"), partial(self._ask_view, "delete_selection"), "delete", ["Del", "Backspace"]
        )
        self.command(menu, "select all", tr("Select All"), partial(self._ask_view, "select_all"), keys=[_Key.SelectAll])
        copy = partial(pictures.copy_picture, document=document)
        self.command(
            menu, "copy picture", tr("Copy Picture"), lambda: copy(window.editor.picture), "image", ["Ctrl+Shift+C"]
        )
        menu.addSeparator()
        self.command(menu, "rename", tr("Rename"), self._rename, keys=["F2"])
        self.command(
            menu,
            "duplicate",
            tr("Duplicate in Project"),
            partial(commands.duplicate_item, document),
            "duplicate",
            ["Ctrl+D"],
        )
        self.command(menu, "delete item", tr("Delete from Project"), partial(commands.delete_item, document))
        menu.addSeparator()
        self.command(menu, "design", tr("Automatic Design"), self._design, "design", ["F9"])

    def _rename(self) -> None:
        self._window.docks[0].show()
        self._window.tree.rename()

    def _ask_view(self, method: str, *arguments: object) -> None:
        """The focused view does it if it can; failing that, the editor."""
        view: QWidget | None = self._window.focusWidget()
        while view and not (
            view.isVisible() and type(view).__module__.startswith("rcstudio") and method in vars(type(view))
        ):
            view = view.parentWidget()
        if run := getattr(view or self._window.editor, method, None):
            run(*arguments)

    def _add_menu(self) -> None:
        menu, document = self._window.menuBar().addMenu(tr("&Add")), self._document
        self.new_sections = [
            self.command(
                menu, "add beam", tr("Beam Section"), partial(commands.add_section, document, "beam"), "section"
            ),
            self.command(
                menu, "add column", tr("Column Section"), partial(commands.add_section, document, "column"), "column"
            ),
        ]
        menu.addSeparator()
        templates: dict[commands.Template, str] = {
            "portal": tr("Portal Frame"),
            "storeys": tr("Multi-storey Frame"),
            "beam": tr("Continuous Beam"),
            "blank": tr("Draw a Frame"),
        }
        pictures = {"portal": "portal", "storeys": "frame", "beam": "beam", "blank": "draw"}
        self.new_frames = [
            self.command(menu, f"add frame {key}", text, partial(commands.add_frame, document, key), pictures[key])
            for key, text in templates.items()
        ]
        menu.addSeparator()
        self.new_others = [
            self.command(menu, "add portal", tr("Economic Portal"), partial(commands.add_portal, document), "portal"),
            *(
                self.command(
                    menu, f"add bridge {kind}", str(title), partial(commands.add_bridge, document, kind), "bridge"
                )
                for kind, title in BRIDGE_KINDS.items()
            ),
        ]

    def _view_menu(self) -> None:
        window = self._window
        menu = window.menuBar().addMenu(tr("&View"))
        self.command(menu, "start", tr("Start Page"), lambda: self._document.select(Item()), "home", ["Alt+Home"])
        self.command(menu, "working", tr("Working"), window.show_working, "working", ["F3"])
        self.command(menu, "formulas", tr("Formula Sheet"), window.show_formulas, "formula", ["F4"])
        menu.addSeparator()
        self.command(menu, "fit", tr("Fit"), partial(self._ask_view, "fit"), "fit", ["Ctrl+0"])
        self.command(
            menu, "zoom in", tr("Zoom In"), partial(self._ask_view, "zoom", 1.25), keys=[_Key.ZoomIn, "Ctrl+="]
        )
        self.command(menu, "zoom out", tr("Zoom Out"), partial(self._ask_view, "zoom", 0.8), keys=[_Key.ZoomOut])
        menu.addSeparator()
        for key, title in (("units", tr("Units")), ("language", tr("Language")), ("theme", tr("Theme"))):
            choices, group = menu.addMenu(title), QActionGroup(window)
            for value, text in CHOICES[key].items():
                choice = self.command(choices, f"{key} {value}", str(text), partial(window.preferences.set, key, value))
                choice.setCheckable(True)
                choice.setChecked(value == window.preferences.get(key))
                group.addAction(choice)
        menu.addSeparator()
        menu.addActions([dock.toggleViewAction() for dock in window.docks])
        self.command(menu, "reset layout", tr("Reset Layout"), window.reset_layout)

    def _tool_bar(self) -> None:
        self.bar = bar = tool_bar()
        bar.setObjectName("tools")
        bar.setWindowTitle(tr("Tool Bar"))
        for group in (("start", "new", "open", "save"), ("undo", "redo")):
            bar.addActions([self.commands[key] for key in group])
            bar.addSeparator()
        for text, picture, actions in (
            (tr("Add Section"), "section", self.new_sections),
            (tr("Add Frame"), "frame", [*self.new_frames, *self.new_others]),
        ):
            button = menu_button(text, picture, actions)
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            bar.addWidget(button)
        bar.addSeparator()
        bar.addActions([self.commands["design"], self.commands["formulas"], self.commands["copy picture"]])
        bar.addAction(self.commands["report"])
        bar.addSeparator()
        bar.addActions([self.commands[key] for key in ("pin", "hide", "present")])
        self._window.addToolBar(bar)

    def refresh(self) -> None:
        undo, redo = self._document.step_labels()
        self.commands["undo"].setText(tr("Undo {step}", step=undo) if undo else tr("Undo"))
        self.commands["redo"].setText(tr("Redo {step}", step=redo) if redo else tr("Redo"))
        self.commands["undo"].setEnabled(undo is not None)
        self.commands["redo"].setEnabled(redo is not None)
        for key in ("rename", "duplicate", "delete item"):
            self.commands[key].setEnabled(self._document.selection.is_entry)
        document = self._document
        for key, on in (
            ("present", self._window.preferences.presenting),
            ("pin", document.pinned),
            ("hide", document.revealed is not None),
        ):
            self.commands[key].setChecked(bool(on))
        for key in ("reveal", "unreveal"):
            self.commands[key].setEnabled(document.revealed is not None)
        for key in ("copy picture", "save picture"):
            self.commands[key].setEnabled(document.selection.kind != "project")
        self.commands["export dxf"].setEnabled(bool(document.project.frames))
        self.commands["design"].setEnabled(bool(self._document.project.frames))
        self.commands["import actions"].setEnabled(self._document.selection.kind == "section")

    def _about(self) -> None:
        text = tr(
            "Reinforced-concrete design by allowable stresses. It is a design and teaching aid, not a certified "
            "program: the engineer remains responsible for every result."
        )
        dialogs.ask(
            self._window, f"RC Studio {__version__}\n\n{text}", [dialogs.Button.Ok], QMessageBox.Icon.Information
        )
