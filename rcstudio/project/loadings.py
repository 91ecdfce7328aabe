"""The names under which a frame has results: its own cases, the generated ones, combinations and envelopes."""

from collections.abc import Iterator

from rcstudio.project.building import Combination, Term
from rcstudio.project.model import Basis, CaseKind, Frame

DEAD, LIVE, QUAKE, WIND, SNOW, HEAT, SHRINKAGE = "G", "P", "EQ", "W", "S", "T", "SH"
LASTING = "L: *"  # as the gravity load of a pushover: all the dead and live cases
ENVELOPES: dict[str, tuple[Term, ...]] = {
    "L: *": ("long",),
    "S: *": ("short", "earthquake"),
    "*": ("long", "short", "earthquake"),
}
_PREFIXES: dict[Term, str] = {"long": "L", "short": "S", "earthquake": "E"}
_SENSES: dict[CaseKind, tuple[int, ...]] = {"seismic": (1, -1), "wind": (1, -1), "snow": (1,), "temperature": (1, -1)}


def generated_kinds(frame: Frame) -> dict[str, CaseKind]:
    switches: list[tuple[object, str, CaseKind]] = [
        (frame.floors, DEAD, "dead"),
        (frame.floors, LIVE, "live"),
        (frame.seismic, QUAKE, "seismic"),
        (frame.wind, WIND, "wind"),
        (frame.snow, SNOW, "snow"),
        (frame.temperature, HEAT, "temperature"),
        (frame.shrinkage, SHRINKAGE, "shrinkage"),
    ]
    return {name: kind for given, name, kind in switches if given}


def case_kinds(frame: Frame) -> dict[str, CaseKind]:
    return generated_kinds(frame) | {name: case.kind for name, case in frame.cases.items()}


def automatic_combinations(frame: Frame, basis: Basis) -> dict[str, Combination]:
    found = {}
    for factors, term in _automatic(case_kinds(frame), basis) if frame.automatic_combinations else ():
        if factors:
            formula = "".join(("+" if factor > 0 else "-") + name for name, factor in factors.items())
            found[f"{_PREFIXES[term]}: {formula.removeprefix('+')}"] = Combination(factors, term)
    return found


def _automatic(kinds: dict[str, CaseKind], basis: Basis) -> Iterator[tuple[dict[str, float], Term]]:
    def all_of(*wanted: CaseKind) -> dict[str, float]:
        return {name: 1.0 for kind in wanted for name in kinds if kinds[name] == kind}

    # Shrinkage and settlement come with time, and may relieve as well as load, so both states are taken.
    lasting = [all_of("dead", "live")]
    lasting += [lasting[0] | slow] if (slow := all_of("shrinkage", "settlement")) else []
    yield from ((factors, "long") for factors in lasting)
    for name, kind in kinds.items():
        for sense in _SENSES.get(kind, ()):
            by_art_38 = basis == "1931" and kind == "seismic"
            if by_art_38:
                yield all_of("dead") | {name: sense}, "earthquake"
            yield from ((base | {name: sense}, "short") for base in lasting if not by_art_38 or base != all_of("dead"))


def combinations(frame: Frame, basis: Basis) -> dict[str, Combination]:
    return automatic_combinations(frame, basis) | dict(frame.combinations)


def envelopes(among: dict[str, Combination]) -> dict[str, list[str]]:
    """Each envelope with its combinations. One of a single combination would only repeat it."""
    found = {key: [name for name, each in among.items() if each.term in terms] for key, terms in ENVELOPES.items()}
    unique = {tuple(names): key for key, names in reversed(found.items()) if len(names) > 1}
    return {key: names for key, names in found.items() if unique.get(tuple(names)) == key}


def loading_names(frame: Frame, basis: Basis) -> list[str]:
    combined = combinations(frame, basis)
    return [*dict.fromkeys([*frame.cases, *case_kinds(frame)]), *combined, *envelopes(combined)]
