"""Typeset working as pictures."""

import functools
import json
from dataclasses import asdict, dataclass
from typing import Any

import noto_cjk_sans_jp_bold
import noto_cjk_sans_jp_regular

from rcstudio.paths import RESOURCES


@dataclass(frozen=True)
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
def _compiler() -> Any:
    import typst

    fonts = [str(package.FONT_PATH.parent) for package in (noto_cjk_sans_jp_regular, noto_cjk_sans_jp_bold)]
    return typst.Compiler(str(RESOURCES / "typst" / "working.typ"), font_paths=fonts, ignore_system_fonts=True)


def as_png(part: dict[str, Any], look: Look) -> bytes:
    """The compiler is shared, so call this from one thread at a time."""
    inputs = {"part": json.dumps(part), "look": json.dumps(asdict(look))}
    return bytes(_compiler().compile(format="png", ppi=72 * look.sharpness, sys_inputs=inputs))
