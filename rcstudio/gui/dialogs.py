"""The few modal questions. Users' text in them stays text."""

import re
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox, QWidget

from rcstudio.messages import tr

Button = QMessageBox.StandardButton


def ask(parent: QWidget, text: str, buttons: Sequence[Button], icon: QMessageBox.Icon) -> Button:
    """The first button is the default."""
    box = QMessageBox(icon, "RC Studio", text, parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    for button in buttons:
        box.addButton(button)
    box.setDefaultButton(buttons[0])
    answer = Button(box.exec())
    box.deleteLater()
    return answer


def warn(parent: QWidget, text: str) -> None:
    ask(parent, text, [Button.Ok], QMessageBox.Icon.Warning)


def suggested(beside: Path | None, name: str) -> Path:
    return (beside.parent if beside else Path.cwd()) / re.sub(r'[\\/:*?"<>|\x00-\x1f]', "_", name)[:80]


def path_to_open(parent: QWidget, title: str, beside: Path | None, kind: str, *suffixes: str) -> Path | None:
    kinds = f"{kind} ({' '.join('*' + suffix for suffix in suffixes)});;{tr('All files')} (*)"
    name, _ = QFileDialog.getOpenFileName(parent, title, str(beside.parent) if beside else "", kinds)
    return Path(name) if name else None


def path_to_save(parent: QWidget, title: str, suggestion: Path, kind: str, suffix: str) -> Path | None:
    def with_suffix(path: Path) -> Path:
        return path if path.suffix.lower() == suffix else path.with_name(path.name + suffix)

    name, _ = QFileDialog.getSaveFileName(parent, title, str(with_suffix(suggestion)), f"{kind} (*{suffix})")
    if not name:
        return None
    path = with_suffix(Path(name))
    # The dialog has asked only about the name as it was typed.
    if path != Path(name) and path.exists():
        question = tr("{name} already exists. Replace it?", name=path.name)
        if ask(parent, question, [Button.No, Button.Yes], QMessageBox.Icon.Question) != Button.Yes:
            return None
    return path
