"""Pieces from which the file's schema is built. Each reads JSON data into the model, and writes it back."""

import dataclasses
import difflib
import json
from collections.abc import Callable, Iterable, Mapping
from typing import Any, Protocol

from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.records import record
from rcstudio.units import SI, Amount, Kind, UnitSystem, plain


class JsonObject(dict[str, Any]):
    """A JSON object that remembers a repeated key, so that the refusal can say where it is."""

    repeated: str | None = None

    @classmethod
    def from_pairs(cls, pairs: list[tuple[str, Any]]) -> "JsonObject":
        found = cls(pairs)
        if len(found) < len(pairs):
            seen: set[str] = set()
            for key, _ in pairs:
                if key in seen:
                    found.repeated = key
                seen.add(key)
        return found


class Codec(Protocol):
    def read(self, data: Any) -> Any: ...

    def write(self, value: Any) -> Any: ...


def _expected(what: Message, data: Any) -> ProjectError:
    found = json.dumps(data, ensure_ascii=False, default=str)
    found = found if len(found) <= 40 else found[:40] + "…"
    return ProjectError(Message("Expected {what}, but found {found}.", what=what, found=found))


def too_many(count: int, most: int) -> ProjectError:
    return ProjectError(Message("There are {count}, but the most is {most}.", count=f"{count:,}", most=f"{most:,}"))


def _read_at(key: str | int, codec: Codec, data: Any) -> Any:
    try:
        return codec.read(data)
    except ProjectError as error:
        raise error.within(key) from None


def as_object(data: Any) -> dict[str, Any]:
    if not isinstance(data, dict):
        raise _expected(Message("keys and values in braces"), data)
    if (repeated := getattr(data, "repeated", None)) is not None:
        raise ProjectError(Message('The key "{key}" is repeated.', key=repeated))
    return data


@record
class Quantity:
    kind: Kind
    least: float
    most: float

    def read(self, data: Any, units: UnitSystem = SI) -> float:
        if isinstance(data, str):
            return self.check(units.parse(data, self.kind))
        if isinstance(data, bool) or not isinstance(data, int | float) or not abs(data) < 1e300:
            raise _expected(self.kind.name, data)
        return self.check(float(data))

    def check(self, value: float) -> float:
        if not self.least <= value <= self.most:
            given, least, most = (Amount(number, self.kind) for number in (value, self.least, self.most))
            if value < self.least:
                raise ProjectError(Message("{value} is too small: the least is {limit}.", value=given, limit=least))
            raise ProjectError(Message("{value} is too large: the most is {limit}.", value=given, limit=most))
        return value

    def clamp(self, value: float) -> float:
        return min(max(value, self.least), self.most)

    def write(self, value: float) -> float:
        return int(value) if float(value).is_integer() else value


@record
class Whole(Quantity):
    def check(self, value: float) -> int:
        if not float(super().check(value)).is_integer():
            raise ProjectError(Message("{value} is not a whole number.", value=f"{value:g}"))
        return int(value)


@record
class Text:
    most: int = 10_000  # characters

    def read(self, data: Any) -> str:
        if not isinstance(data, str):
            raise _expected(Message("text in quotes"), data)
        if len(data) > self.most:
            sizes = {"count": f"{len(data):,}", "most": f"{self.most:,}"}
            raise ProjectError(Message("The text has {count} characters, but the most is {most}.", **sizes))
        if any("\ud800" <= character <= "\udfff" for character in data):
            raise ProjectError(Message("The text holds a broken character."))
        return data

    def write(self, value: str) -> str:
        return value


@record
class Name(Text):
    most: int = 1_000

    def read(self, data: Any) -> str:
        name = super().read(str(data) if type(data) is int else data)
        if not name.strip():
            raise ProjectError(Message("A name cannot be empty."))
        return name


@record
class Notation:
    """Text with a grammar of its own."""

    parse: Callable[[str], Any]
    write: Callable[[Any], str]

    def read(self, data: Any) -> Any:
        return self.parse(Text().read(data))


@record
class Flag:
    def read(self, data: Any) -> bool:
        if not isinstance(data, bool):
            raise _expected(Message("true or false"), data)
        return data

    def write(self, value: bool) -> bool:
        return value


class Choice:
    """One of a few words, in any case or width."""

    def __init__(self, options: Iterable[str | int]) -> None:
        self.options = list(options)
        self._options = {self._key(option): option for option in self.options}

    @staticmethod
    def _key(option: object) -> str:
        return plain(str(option)).replace(" ", "").casefold()

    def read(self, data: Any) -> Any:
        if isinstance(data, float) and data.is_integer():
            data = int(data)  # as a spreadsheet exports it
        if not isinstance(data, str | int) or self._key(data) not in self._options:
            raise _expected(Message("one of {options}", options=", ".join(map(str, self._options.values()))), data)
        return self._options[self._key(data)]

    def write(self, value: Any) -> Any:
        return value


@record
class Listing:
    entry: Codec
    least: int = 0
    most: int = 100_000

    def read(self, data: Any) -> tuple[Any, ...]:
        if not isinstance(data, list):
            raise _expected(Message("a list in square brackets"), data)
        if not self.least <= len(data) <= self.most:
            if len(data) > self.most > 100:
                raise too_many(len(data), self.most)
            if self.least == self.most:
                raise _expected(Message("a list of {count} values", count=self.least), data)
            raise _expected(Message("a list of {least} to {most} values", least=self.least, most=self.most), data)
        return tuple(_read_at(index, self.entry, entry) for index, entry in enumerate(data))

    def write(self, value: tuple[Any, ...]) -> list[Any]:
        return [self.entry.write(entry) for entry in value]


@record
class OneOrPair:
    entry: Codec

    def read(self, data: Any) -> tuple[Any, ...]:
        return Listing(self.entry, 2, 2).read(data) if isinstance(data, list) else (self.entry.read(data),) * 2

    def write(self, value: tuple[Any, Any]) -> Any:
        return self.entry.write(value[0]) if value[0] == value[1] else Listing(self.entry).write(value)


@record
class Pair:
    first: Codec
    second: Codec

    def read(self, data: Any) -> tuple[Any, Any]:
        if not isinstance(data, list) or len(data) != 2:
            raise _expected(Message("a list of {count} values", count=2), data)
        return _read_at(0, self.first, data[0]), _read_at(1, self.second, data[1])

    def write(self, value: tuple[Any, Any]) -> list[Any]:
        return [self.first.write(value[0]), self.second.write(value[1])]


@record
class Named:
    entry: Codec
    most: int = 100_000

    def read(self, data: Any) -> dict[str, Any]:
        if len(as_object(data)) > self.most:
            raise too_many(len(data), self.most)
        return {Name().read(name): _read_at(name, self.entry, entry) for name, entry in as_object(data).items()}

    def write(self, value: Mapping[str, Any]) -> dict[str, Any]:
        return {name: self.entry.write(entry) for name, entry in value.items()}


class Record:
    """A dataclass. Its defaults say which keys may be left out. Null may not stand for a default number or flag."""

    def __init__(self, cls: type[Any], renamed: Mapping[str, str] | None = None, /, **codecs: Codec) -> None:
        self.cls = cls
        self._fields = {(renamed or {}).get(name, name): (name, codec) for name, codec in codecs.items()}
        self._defaults = {
            field.name: field.default if field.default_factory is dataclasses.MISSING else field.default_factory()
            for field in dataclasses.fields(cls)
        }

    def read(self, data: Any) -> Any:
        values = {}
        for key, entry in as_object(data).items():
            if key not in self._fields:
                raise self._unknown(key)
            name, codec = self._fields[key]
            # An empty cell is exported as null. Taken as a load of 0, it would pass every check.
            default = self._defaults[name]
            if entry is not None or isinstance(default, int | float) or (isinstance(default, tuple) and default):
                values[name] = _read_at(key, codec, entry)
        for key, (name, _) in self._fields.items():
            if name not in values and self._defaults[name] is dataclasses.MISSING:
                raise ProjectError(Message('The key "{key}" is missing.', key=key))
        return self.cls(**values)

    def entries(self) -> list[tuple[str, Codec, Any]]:
        """Each with its codec and its default."""
        return [(key, codec, self._defaults[name]) for key, (name, codec) in self._fields.items()]

    def _unknown(self, key: str) -> ProjectError:
        lowered = {known.lower(): known for known in self._fields}
        if close := difflib.get_close_matches(plain(key[:100]).lower(), lowered, 1):
            return ProjectError(Message('Unknown key "{key}". Did you mean "{near}"?', key=key, near=lowered[close[0]]))
        return ProjectError(Message('Unknown key "{key}". The keys are {keys}.', key=key, keys=", ".join(self._fields)))

    def write(self, value: Any) -> dict[str, Any]:
        return {
            key: codec.write(getattr(value, name))
            for key, (name, codec) in self._fields.items()
            if getattr(value, name) != self._defaults[name]
        }


class Tagged:
    """One of several records, told apart by its "type"."""

    def __init__(self, **records: Record) -> None:
        self.records = records
        self._choice = Choice(records)
        self._tags = {record.cls: tag for tag, record in records.items()}

    def read(self, data: Any) -> Any:
        entries = dict(as_object(data))
        if "type" not in entries:
            raise ProjectError(Message('The key "{key}" is missing.', key="type"))
        return self.records[_read_at("type", self._choice, entries.pop("type"))].read(entries)

    def write(self, value: Any) -> dict[str, Any]:
        tag = self._tags[type(value)]
        return {"type": tag} | self.records[tag].write(value)
