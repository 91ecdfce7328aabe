import ast
import re
from string import Formatter

import pytest
from PySide6.QtCore import QTranslator

from translations import update

FILES = sorted(update.FOLDER.glob("*.ts"))
SHOWING = {
    "setText", "setToolTip", "setWindowTitle", "setPlaceholderText", "addMenu", "addTab", "QLabel", "QAction",
    "plain_label", "heading", "note", "label", "paragraph", "ProjectError",
}  # fmt: skip


def placeholders(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name}


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_every_string_is_translated_with_its_placeholders(path):
    known = update.read(path)
    assert [source for source in update.source_strings() if not known.get(source)] == []
    assert sorted(known) == update.source_strings(), "run translations/update.py"
    assert [source for source, text in known.items() if placeholders(source) != placeholders(text)] == []


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.name)
def test_the_compiled_file_matches(qapp, path):
    translator = QTranslator()
    assert translator.load(str(path.with_suffix(".qm")))
    known = update.read(path)
    assert {source: translator.translate(update.CONTEXT, source) for source in known} == known


def test_no_words_reach_the_screen_without_passing_through_translation():
    bare = []
    for path in update.PACKAGE.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "attr", getattr(node.func, "id", "")) in SHOWING:
                first = node.args[0] if node.args else None
                for part in first.values if isinstance(first, ast.JoinedStr) else [first]:
                    if isinstance(part, ast.Constant) and re.search("[a-z]{4}", str(part.value).replace("Studio", "")):
                        bare.append(f"{path.name}:{node.lineno}")
    assert bare == []
