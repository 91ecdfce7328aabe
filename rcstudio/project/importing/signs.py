"""Sign conventions that are stated in words."""

import re

from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project.importing.cells import excerpt
from rcstudio.units import plain

_TENSION = r"(?:引っ?張り?|tension|tensile)"
_COMPRESSION = r"(?:圧縮|compression|compressive)"
_PLUS = r"(?:正|プラス|positive|\+(?:ve)?(?!\w))"
_MINUS = r"(?:負|マイナス|negative|-(?:ve)?(?!\w))"
_LINK = r"(?:[\s:=(側力をがは]|is|in|for|forces?|taken|as){0,8}"


def _stating(*pairs: tuple[str, str]) -> re.Pattern[str]:
    either_order = (f"{what}{_LINK}{sign}|{sign}{_LINK}{what}" for what, sign in pairs)
    return re.compile(f"(?:{'|'.join(either_order)})(?:とする)?", re.IGNORECASE)


TENSION_POSITIVE = _stating((_TENSION, _PLUS), (_COMPRESSION, _MINUS))
COMPRESSION_POSITIVE = _stating((_COMPRESSION, _PLUS), (_TENSION, _MINUS))
SAGGING_POSITIVE = _stating((f"(?:下[端側縁]の?{_TENSION}|上[端側縁]の?{_COMPRESSION}|sagging)", _PLUS))
_OF_BENDING = _stating(
    (
        f"(?:[上下][端側縁]の?(?:{_TENSION}|{_COMPRESSION})|時計[回廻]り|clockwise|sagging|hogging)",
        f"(?:{_PLUS}|{_MINUS})",
    )
)


def check_remark(text: str, tension_positive: bool) -> None:
    """Only a heading turns a sign over. A sentence may be about anything, so one that disagrees is refused."""
    rest = SAGGING_POSITIVE.sub(" ", plain(text))
    agreeing, opposed = COMPRESSION_POSITIVE, TENSION_POSITIVE
    if tension_positive:
        agreeing, opposed = opposed, agreeing
    if _OF_BENDING.search(rest) or opposed.search(agreeing.sub(" ", rest)):
        raise ProjectError(
            Message('"{text}" states another sign convention. N is positive in compression, unless its heading says '
                    '"(tension +)", and M when it compresses the top face.', text=excerpt(text))
        )  # fmt: skip


def says_tension(text: str) -> bool:
    return bool(re.fullmatch(f"{_TENSION}力?", plain(text), re.IGNORECASE))
