from typing import TYPE_CHECKING

from rcstudio.messages import Message

if TYPE_CHECKING:
    from rcstudio.units import UnitSystem


_LONGEST = 800  # characters


def _brief(text: str) -> str:
    """A refusal quotes what it was given, which may be a whole file."""
    return text if len(text) <= _LONGEST else f"{text[: _LONGEST // 4]} … {text[-_LONGEST // 2 :]}"


class ProjectError(ValueError):
    """A refusal: its cause, and the path of keys to the item that it is about."""

    def __init__(self, cause: Message, *where: str | int) -> None:
        super().__init__(cause, *where)
        self.cause = cause
        self.where = where

    def within(self, *outer: str | int) -> "ProjectError":
        return ProjectError(self.cause, *outer, *self.where)

    def text(self, units: "UnitSystem | None" = None) -> str:
        # List entries are counted from 1, as the window counts them.
        place = " > ".join(f"#{key + 1}" if isinstance(key, int) else key for key in self.where)
        cause = _brief(self.cause.text(units))
        return f"{_brief(place)}: {cause}" if place else cause

    def __str__(self) -> str:
        return self.text()
