"""Bars as engineers write them: 4-D25, 2-D25+2-D22, 3-φ22, and 2-D10@200 for stirrups."""

import re

from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project.codecs import too_many
from rcstudio.project.model import BarGroup, Stirrups
from rcstudio.rules.bars import DEFORMED, Bar, round_bar
from rcstudio.units import LENGTH, SI, plain

_ROUND = "[φϕøØ⌀∅фr]"
_SIZE = r"\d{1,3}(?:\.\d{1,3})?"
_GROUP = re.compile(
    rf"(?:(?P<count>[0-9]{{1,4}}) *本? *(?:[-x×*~〜] *|(?=d|{_ROUND} *\d)))?"
    rf"(?:d *(?P<deformed>{_SIZE})|{_ROUND} *(?P<before>{_SIZE})|(?P<after>{_SIZE}) *{_ROUND})",
    re.IGNORECASE,
)
_THICKEST_ROUND_BAR = 100
_MOST_GROUPS = 50


def _group(text: str) -> tuple[int | None, Bar] | None:
    match = _GROUP.fullmatch(text.strip())
    if not match:
        return None
    count = int(match["count"]) if match["count"] else None
    size = float(match["deformed"] or match["before"] or match["after"])
    if count == 0:
        raise ProjectError(Message('"{text}" has no bars in it.', text=text))
    if not match["deformed"]:
        if not 1 <= size <= _THICKEST_ROUND_BAR:
            raise ProjectError(Message('"{text}": a round bar is from 1 to 100 mm thick.', text=text))
        return count, round_bar(size)
    bar = next((bar for bar in DEFORMED.values() if bar.size == size), None)
    if bar is None:
        sizes = ", ".join(bar.name for bar in DEFORMED.values())
        raise ProjectError(Message("D{size} is not a JIS bar. The sizes are {sizes}.", size=f"{size:g}", sizes=sizes))
    return count, bar


def parse_bars(text: str) -> tuple[BarGroup, ...]:
    groups, parts = [], plain(text).split("+")
    if len(parts) > _MOST_GROUPS:
        raise too_many(len(parts), _MOST_GROUPS)
    for part in parts:
        count, bar = _group(part) or (None, None)
        if count is None or bar is None:
            raise ProjectError(Message('"{text}" is not a count and a bar, such as 4-D25 or 3-φ22.', text=text))
        groups.append(BarGroup(count, bar))
    return tuple(groups)


def parse_one_size(text: str) -> tuple[BarGroup, ...]:
    if len(groups := parse_bars(text)) > 1:
        raise ProjectError(Message('"{text}": give bars of one size, such as 6-D25.', text=text))
    return groups


def parse_bar(text: str) -> Bar:
    count, bar = _group(plain(text)) or (1, None)
    if count is not None or bar is None:
        raise ProjectError(Message('"{text}" is not a bar, such as D25 or φ22.', text=text))
    return bar


def bars_text(groups: tuple[BarGroup, ...]) -> str:
    return "+".join(f"{group.count}-{group.bar.name}" for group in groups)


def parse_stirrups(text: str) -> Stirrups:
    """The spacing is in mm unless it has a unit. Without a count, the stirrup is a closed one with two legs."""
    bars, at, distance = plain(text).partition("@")
    group = _group(bars.rstrip("- ")) if at else None
    if group is None:
        raise ProjectError(Message('"{text}" is not legs, a bar and a spacing, such as 2-D10@200.', text=text))
    legs, bar = group
    spacing = SI.parse(distance, LENGTH)
    if not bar.size <= spacing <= 1e5:
        raise ProjectError(Message('"{text}": the spacing must lie between one bar diameter and 100 m.', text=text))
    return Stirrups(legs or 2, bar, spacing)


def stirrups_text(stirrups: Stirrups) -> str:
    return f"{stirrups.legs}-{stirrups.bar.name}@{stirrups.spacing:.15g}"
