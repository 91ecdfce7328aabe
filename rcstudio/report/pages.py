"""Typeset working as pictures."""

import functools
import json
from dataclasses import asdict
from typing import Any

import noto_cjk_sans_jp_bold
import noto_cjk_sans_jp_regular

from rcstudio.paths import RESOURCES
from rcstudio.records import record


@record
class Look:
    """A point of the page is one logical pixel."""

    width: int
    sharpness: float = 1.0
    paper: str = "#ffffff"
    ink: str = "#000000"
    faint: str = "#666666"
    grid: str = "#dddddd"
    ok: str = "#00735a"
    ng: str = "#c22f1a"


@functools.cache
def compiler(template: str) -> Any:
    import typst

    fonts = [str(package.FONT_PATH.parent) for package in (noto_cjk_sans_jp_regular, noto_cjk_sans_jp_bold)]
    return typst.Compiler(str(RESOURCES / "typst" / f"{template}.typ"), font_paths=fonts, ignore_system_fonts=True)


def as_picture(parts: list[dict[str, Any]], look: Look, kind: str = "png") -> bytes:
    """On one page, as PNG, SVG or PDF. The compiler is shared, so call this from one thread at a time."""
    inputs = {"parts": json.dumps(parts), "look": json.dumps(asdict(look))}
    return bytes(compiler("working").compile(format=kind, ppi=72 * look.sharpness, sys_inputs=inputs))


def as_png(part: dict[str, Any], look: Look) -> bytes:
    return as_picture([part], look)
