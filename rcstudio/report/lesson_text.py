"""A lesson's words, with the present results put in."""

import functools
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from rcstudio import units as kinds
from rcstudio.calc.methods.study import Study
from rcstudio.calc.results import Results
from rcstudio.calc.state import State
from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project.lessons import follow
from rcstudio.units import Amount, UnitSystem

UNKNOWN = "?"
_FIELD = re.compile(r"\{(was )?([^{}|]+)(?:\|(\w+))?\}")
_KINDS = {
    "length": kinds.LENGTH, "displacement": kinds.DISPLACEMENT, "area": kinds.AREA, "force": kinds.FORCE,
    "moment": kinds.MOMENT, "stress": kinds.STRESS,
}  # fmt: skip


@dataclass
class Source:
    """What a lesson can quote."""

    results: Results
    study: Callable[[], Study | None]

    @functools.cached_property
    def _data(self) -> dict[str, Any]:
        return self.results.to_dict()

    def value(self, name: str) -> object:
        """Raises `ProjectError` if there is none."""
        if not name.startswith(("@", "drawn.")):
            return follow(self._data, name)
        known: dict[str, object] = {}
        if study := self.study():
            for each in study.findings:
                own = each.values.get("name")
                known[f"@{own.text(lookup=str) if isinstance(own, Message) else own}"] = each.values.get("value")
            if isinstance(study.state, State):
                known |= {f"drawn.{key}": getattr(study.state, key) for key in ("x", "sigma_c", "sigma_t", "sigma_sc")}
        return follow(known, name)


def filled(text: str, now: Source, pinned: Source | None, units: UnitSystem) -> str:
    """What does not exist reads "?". `docs/teaching.md` has the placeholders."""

    def value(field: re.Match[str]) -> str:
        was, name, kind = field.groups()
        try:
            found = source.value(name.strip()) if (source := pinned if was else now) else None
        except ProjectError:
            return UNKNOWN
        if found is None or isinstance(found, dict | list) or (kind and kind not in _KINDS):
            return UNKNOWN
        if isinstance(found, float):
            found = Amount(found, _KINDS[kind]) if kind else f"{found:.4g}"
        return (found.text(units) if hasattr(found, "text") else str(found)).replace(" ", "\N{NO-BREAK SPACE}")

    return _FIELD.sub(value, text)


def veiled_text(text: str) -> str:
    return _FIELD.sub(UNKNOWN, text)
