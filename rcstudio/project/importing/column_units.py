"""The unit of each column: from its heading, else from a line such as 単位: tf, m, else from the window."""

import re
from collections.abc import Iterator, Sequence

from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project.importing.cells import Row, excerpt, refusal
from rcstudio.project.importing.headings import FORCES, unit_size
from rcstudio.project.importing.layout import Layout
from rcstudio.project.importing.values import is_bare_number
from rcstudio.records import record
from rcstudio.units import UnitSystem, plain

_FORCE = r"(?:kN|(?-i:MN)|kgf|tonf|tf|kips?|lbf?|ton|kg|(?-i:N|t)|トン)"
_UNIT = re.compile(rf"(?<![a-z/])({_FORCE})(?:[ ·・⋅∙•*×.-]?(mm|cm|(?-i:m)|(?<=[·・⋅*-])M|ft))?(?![a-z0-9/=])", re.I)
_LENGTH = re.compile(r"(?<![a-zA-Z/·・⋅*.-])(?:mm|cm|m)(?![a-zA-Z0-9])")
_KEYWORD = re.compile(r"単位(?![重体面長幅水])|\bunits?\b(?! weight)", re.IGNORECASE)
_BRACKETED = re.compile(r"[(\[【]([^()\[\]【】]*)[)\]】]")
_MULTIPLE = re.compile(
    rf"(?:^|[(\[:,]|単位)\s*(?:[×x*]\s*10[\^0]|(?:[千百万]|10[\^\d,]*)\s*{_FORCE}\s*(?:[)\],·・]|$))", re.I
)
# Alone in a sentence, these are more often a symbol, a thickness or a mass.
_DOUBTFUL = ("N", "t", "kg")


@record
class _Mention:
    row: int
    column: int
    text: str
    units: list[str]
    declared: bool  # as the units of the table, rather than in passing


def _mention(row: int, column: int, text: str, may_declare: bool) -> _Mention:
    line = plain(text)
    keyword = _KEYWORD.search(line)
    brackets = [part for part in _BRACKETED.findall(line) if not _LENGTH.sub("", _UNIT.sub("", part)).strip(" ,、・")]
    stated = line[keyword.end() :] if keyword else ", ".join(part for part in brackets if part != "N")
    units = [match[0] for match in _UNIT.finditer(stated)]
    if may_declare and (keyword or units):
        if "N" in units and any(not unit.startswith("N") for unit in units):
            units.remove("N")  # the symbol, as in "Units: N in kN"
        if not any(unit_size(unit, "M") for unit in units):
            units += [f"{force}·{length}" for force in units for length in _LENGTH.findall(stated)]
        return _Mention(row, column, text, units, True)
    units = [match[0] for match in _UNIT.finditer(line) if match[0] not in _DOUBTFUL or match[0] == line]
    return _Mention(row, column, text, units + [part for part in brackets if part in _DOUBTFUL], False)


def _mentions(layout: Layout, remarks: Sequence[Row], actions: Sequence[Row]) -> Iterator[_Mention]:
    for row in remarks:
        if _MULTIPLE.search(plain(row.text)):
            cause = Message('"{text}" may scale the numbers. Give them in a plain unit.', text=excerpt(row.text))
            raise refusal(row.number, row.first, cause)
        yield _mention(row.number, row.first, row.text, may_declare=True)
    for column, heading in layout.headings.items():
        if heading.unit or not heading.role:
            yield _mention(layout.top, column, heading.unit or heading.text, may_declare=False)
    for row in actions:
        for column, cell in row.cells.items():
            used = column in layout.headings and layout.headings[column].role
            if not used and not is_bare_number(cell.text):
                yield _mention(row.number, column, cell.text, may_declare=False)


def column_units(
    layout: Layout, remarks: Sequence[Row], actions: Sequence[Row], system: UnitSystem
) -> tuple[dict[int, str], list[Message]]:
    mentions = [each for each in _mentions(layout, remarks, actions) if each.units or each.declared]
    declarations = [each for each in mentions if each.declared]
    units, notes, assumed = {}, [], []
    for column, role in layout.forces.items():
        declared = [(each, unit) for each in declarations for unit in each.units if unit_size(unit, role)]
        sizes = {unit_size(unit, role) for _, unit in declared}
        if unit := layout.headings[column].unit:
            if declared and unit_size(unit, role) not in sizes:
                raise _doubt(declared[0][0], role)
        elif not any(is_bare_number(row[column].text) for row in actions):
            unit = system.unit(FORCES[role].kind).label
        elif len(sizes) > 1:
            raise _doubt(declared[-1][0], role)
        elif declared and actions[0].number < declared[0][0].row < actions[-1].number:
            raise _doubt(declared[0][0], role)  # it may hold only for the rows below it
        elif declared:
            source, unit = declared[0]
            notes.append(Message("{symbol} is in {unit}, as row {row} says.", symbol=role, unit=unit, row=source.row))
        else:
            unit = system.unit(FORCES[role].kind).label
            _check_assumption(mentions, role, system)
            assumed.append(f"{role} ({unit})")
        units[column] = unit
    if assumed:
        notes.append(Message("No units are given, so these were assumed: {units}.", units=", ".join(assumed)))
    return units, notes


def _check_assumption(mentions: Sequence[_Mention], role: str, system: UnitSystem) -> None:
    """The window's units are assumed only if nothing in the table points to others."""
    for mention in mentions:
        agree = (
            any(unit_size(unit, key) == system.unit(FORCES[key].kind).size for key in "NM") for unit in mention.units
        )
        if not mention.units or not all(agree):
            raise _doubt(mention, role)


def _doubt(mention: _Mention, role: str) -> ProjectError:
    cause = Message('"{text}" leaves the unit of {symbol} in doubt. State it once, in the heading of that column.',
                    text=excerpt(mention.text), symbol=role)  # fmt: skip
    return refusal(mention.row, mention.column, cause)
