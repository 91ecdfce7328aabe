"""Lists of lengths as they are typed: 6000, 7.5 m, 3×6000."""

import re
from collections.abc import Sequence
from itertools import groupby

from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project import schema
from rcstudio.units import LENGTH, UnitSystem, plain

_MOST = 200


def split_list(text: str) -> list[str]:
    """A comma separates unless it groups thousands, and so does a space before a number."""
    text = re.sub(r"\s*[x×*@]\s*", "×", plain(text), flags=re.IGNORECASE)
    text = re.sub(r"(?<![\d.])[1-9]\d{0,2}(,\d{3})+(?!\d)", lambda number: number[0].replace(",", ""), text)
    return [part.strip() for part in re.split(r"[;、,]|\s+(?=[-+.\d])", text) if part.strip()]


def parse_lengths(text: str, units: UnitSystem) -> list[float]:
    lengths: list[float] = []
    for part in split_list(text):
        repeated = re.fullmatch(r"([1-9]\d{0,5})×(.*)", part, re.ASCII)
        count, length = (int(repeated[1]), repeated[2]) if repeated else (1, part)
        if len(lengths) + count > _MOST:
            raise ProjectError(Message("The list may hold up to {count} lengths.", count=_MOST))
        lengths += [schema.SIZE.read(length, units)] * count
    return lengths


def lengths_text(lengths: Sequence[float], units: UnitSystem) -> str:
    runs = [(text, len(list(run))) for text, run in groupby(units.exact(length, LENGTH) for length in lengths)]
    return ", ".join(f"{count}×{text}" if count > 3 else ", ".join([text] * count) for text, count in runs)
