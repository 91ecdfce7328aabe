"""Text from bytes, however an editor or a spreadsheet saved them."""

import codecs
import re

from rcstudio.errors import ProjectError
from rcstudio.messages import Message

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
# EUC-JP read as Shift_JIS comes out as half-width kana, and Western code pages as private characters.
_UNLIKELY = re.compile("[\uff61-\uff9f\ue000-\uf8ff\x80]")


def decode(data: bytes) -> str:
    marked = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    if marked is None and 0 in data[:2]:
        marked = "utf-16-be" if data[0] == 0 else "utf-16-le"
    for candidates in ([marked],) if marked else (["utf-8"], ["cp932", "euc_jp"]):
        readings = [text for encoding in candidates if (text := _decoded(data, encoding)) is not None]
        if readings:
            return min(readings, key=lambda text: len(_UNLIKELY.findall(text))).lstrip("\ufeff").rstrip("\x1a\x00")
    raise ProjectError(Message("The file is not text in UTF-8, UTF-16, Shift_JIS or EUC-JP. Save it as UTF-8."))


def _decoded(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        return None
