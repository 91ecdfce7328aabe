"""Names in the project's maps."""

import re
from collections.abc import Container, Iterable, Iterator, Mapping
from itertools import count
from typing import TypeVar

from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project.codecs import Name

Value = TypeVar("Value")


def numbered(stem: str, taken: Container[str]) -> Iterator[str]:
    """Free names: G1, G2 and so on."""
    return (f"{stem}{number}" for number in count(1) if f"{stem}{number}" not in taken)


def stem_of(name: str) -> str:
    return re.sub(r"\d+$", "", name)


def free_name(wanted: str, taken: Container[str]) -> str:
    """`wanted` if it is free, else the next of its series: G1 gives G2, and DL gives DL2."""
    if wanted not in taken:
        return wanted
    return next(name for name in numbered(stem_of(wanted), taken) if name != wanted + "1")


def renamed(entries: Mapping[str, Value], old: str, new: str) -> dict[str, Value]:
    """The map in the same order, with one key changed."""
    if Name().read(new) != old and new in entries:
        raise ProjectError(Message('The name "{name}" is already in use.', name=new))
    return {new if name == old else name: value for name, value in entries.items()}


def without(entries: Mapping[str, Value], names: Iterable[str]) -> dict[str, Value]:
    gone = set(names)
    return {name: value for name, value in entries.items() if name not in gone}
