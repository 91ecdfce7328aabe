"""Dataclasses that are quick to define and to fill.

A frozen dataclass compiles six methods when it is imported, and sets each field through a call. With two hundred of
them, that is felt at start-up and in a drag. A record compiles `__init__` alone, and mypy keeps it frozen.
The project's own data, which other programs hold, stays with frozen dataclasses.
"""

import functools
import operator
from collections.abc import Callable
from dataclasses import dataclass, field, fields
from typing import Any, TypeVar, dataclass_transform, overload

_Class = TypeVar("_Class", bound=type)


@overload
def record(cls: _Class, /) -> _Class: ...
@overload
def record(*, eq: bool) -> Callable[[_Class], _Class]: ...
@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def record(cls: Any = None, /, *, eq: bool = True) -> Any:
    """Compared and hashed by its fields, or without `eq` by identity."""
    if cls is None:
        return functools.partial(record, eq=eq)
    cls.__doc__ = cls.__doc__ or cls.__name__  # or `dataclass` works one out from the signature
    dataclass(cls, repr=False, eq=False)
    cls.__repr__ = _described
    if eq:
        values = operator.attrgetter("__class__", *(each.name for each in fields(cls)))
        cls.__eq__ = lambda self, other: values(self) == values(other) if type(other) is type(self) else NotImplemented
        cls.__hash__ = lambda self: hash(values(self))
    return cls


def _described(self: Any) -> str:
    shown = (f"{each.name}={getattr(self, each.name)!r}" for each in fields(self))
    return f"{type(self).__qualname__}({', '.join(shown)})"
