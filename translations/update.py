"""Bring the `.ts` files up to date with the source, and compile them: `python translations/update.py`.

Qt's own lupdate sees neither `Message(...)` nor a `tr` outside a class, so the strings are collected here.
Translate new entries in Qt Linguist or any editor, then run this again.
"""

import ast
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

FOLDER = Path(__file__).resolve().parent
PACKAGE = FOLDER.parent / "rcstudio"
CONTEXT = "rcstudio"


def source_strings() -> list[str]:
    found = set()
    for path in PACKAGE.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id in ("tr", "Message"):
                template = node.args[0]
                if not (isinstance(template, ast.Constant) and isinstance(template.value, str)):
                    raise ValueError(f"{path}, line {node.lineno}: only a literal string can be translated")
                found.add(template.value)
    return sorted(found - {""})


def read(path: Path) -> dict[str, str]:
    """Each source string with its translation, which is empty if it is unfinished."""
    return {
        message.findtext("source", ""): message.findtext("translation", "")
        for message in ElementTree.parse(path).iter("message")
    }


def write(path: Path, translations: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=path.stem.rpartition("_")[2])
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for source, text in translations.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = source
        ElementTree.SubElement(message, "translation", {} if text else {"type": "unfinished"}).text = text
    ElementTree.indent(root)
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(head + ElementTree.tostring(root, "unicode") + "\n", encoding="utf-8", newline="\n")


def main() -> None:
    sources = source_strings()
    for path in sorted(FOLDER.glob("*.ts")):
        known = read(path)
        write(path, {source: known.get(source, "") for source in sources})
        subprocess.run([Path(sys.executable).with_name("pyside6-lrelease"), "-silent", path], check=True)
        for source in sources:
            if not known.get(source):
                print(f"{path.name}: untranslated: {source}")


if __name__ == "__main__":
    main()
