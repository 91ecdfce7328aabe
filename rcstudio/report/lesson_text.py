"""A lesson's words, with the present results put in."""

import functools
import re
from collections.abc import Callable

from rcstudio import units as kinds
from rcstudio.calc.methods.study import Study
from rcstudio.calc.results import Results
from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project.lessons import follow
from rcstudio.units import Amount, UnitSystem

UNKNOWN = "?"
_FIELD = re.compile(r"\{([^{}|]+)(?:\|(\w+))?\}")
_KINDS = {
    "length": kinds.LENGTH, "displacement": kinds.DISPLACEMENT, "area": kinds.AREA, "force": kinds.FORCE,
    "moment": kinds.MOMENT, "stress": kinds.STRESS,
}  # fmt: skip


def _finding(study: Study | None, name: str) -> object:
    """By its name in English."""
    for each in study.findings if study else ():
        own = each.values.get("name")
        if (own.text(lookup=str) if isinstance(own, Message) else own) == name:
            return each.values["value"]
    raise ProjectError(Message('There is no "{key}".', key=name))


def filled(text: str, results: Results, study: Callable[[], Study | None], units: UnitSystem) -> str:
    """{path|kind} is a value of `calc --json`, and {@name} a finding of the tab. What does not exist reads "?"."""
    data = functools.cache(results.to_dict)

    def value(field: re.Match[str]) -> str:
        try:
            found = _finding(study(), field[1][1:]) if field[1].startswith("@") else follow(data(), field[1])
        except ProjectError:
            return UNKNOWN
        if isinstance(found, float):
            return Amount(found, _KINDS[field[2]]).text(units) if field[2] in _KINDS else f"{found:.3g}"
        return found.text(units) if hasattr(found, "text") else str(found)

    return _FIELD.sub(value, text)


def veiled_text(text: str) -> str:
    return _FIELD.sub(UNKNOWN, text)
