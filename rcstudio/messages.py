"""Words for the user, translatable without Qt.

`translations/update.py` collects the literal first argument of every `tr(...)` and `Message(...)`.
"""

import contextlib
from collections.abc import Callable, Iterator
from contextvars import ContextVar
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rcstudio.units import UnitSystem

_lookup: Callable[[str], str] = str
_passing: ContextVar[Callable[[str], str] | None] = ContextVar("language", default=None)


def set_translator(lookup: Callable[[str], str]) -> None:
    global _lookup
    _lookup = lookup


@contextlib.contextmanager
def speaking(lookup: Callable[[str], str]) -> Iterator[None]:
    """Another language, on this thread alone."""
    token = _passing.set(lookup)
    try:
        yield
    finally:
        _passing.reset(token)


def tr(template: str, /, **values: object) -> str:
    """Translate now."""
    return (_passing.get() or _lookup)(template).format(**values)


class Message:
    """Words that are translated, and given their units, only when shown. Results can therefore keep them."""

    __slots__ = ("template", "values")

    def __init__(self, template: str, /, **values: object) -> None:
        self.template = template
        self.values = values

    def text(self, units: "UnitSystem | None" = None, lookup: Callable[[str], str] | None = None) -> str:
        """`lookup` stands in for the current language."""

        def shown(value: object) -> object:
            if isinstance(value, Message):
                return value.text(units, lookup)
            return value.text(units) if hasattr(value, "text") else value

        return (lookup or _passing.get() or _lookup)(self.template).format(
            **{key: shown(value) for key, value in self.values.items()}
        )

    def __str__(self) -> str:
        return self.text()

    def __repr__(self) -> str:
        return f"<Message {self.text()!r}>"


def listed(names: list[str] | tuple[str, ...], most: int = 12) -> str | Message:
    shown = ", ".join(names[:most])
    return shown if len(names) <= most else Message("{names} and {count} more", names=shown, count=len(names) - most)
