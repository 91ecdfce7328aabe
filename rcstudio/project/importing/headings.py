"""What the heading of a column says: its quantity, its unit and its sign."""

import re
from dataclasses import replace

from rcstudio.messages import Message
from rcstudio.project import schema
from rcstudio.project.importing import signs
from rcstudio.project.importing.cells import Row, excerpt
from rcstudio.project.importing.values import is_bare_number
from rcstudio.records import record
from rcstudio.units import find_unit, plain

FORCES = {"N": schema.FORCE, "M": schema.MOMENT, "My": schema.MOMENT, "Q": schema.FORCE}

_LABELS = {
    "name": "名前 名称 符号 ケース ケース名 荷重ケース 荷重ケース名 応力名 設計応力 応力ケース 組合せ 組み合わせ "
    "荷重組合せ 部材 部材名 部材符号 位置 action actionname name case casename loadcase combination loadcombination "
    "member label",
    "term": "期間 長短 長短期 長期短期 長短区分 荷重期間 term duration loadterm loadduration",
}
_ROLES = {plain(word).replace("-", ""): role for role, words in _LABELS.items() for word in words.split()}
_WORDS = {
    "N": r"軸方向力|軸力|axial(?:[ _]?(?:force|load))?",
    "M": r"(?:曲げ?)?モ-メント|曲げ|(?:bending[ _]?)?moment|bending",
    "Q": r"(?:せん|剪|セン)断力?|shear(?:[ _]?force)?",
}
_SYMBOLS = {"N": "N", "M": "M", "MX": "M", "MY": "My", "Q": "Q", "S": "Q", "V": "Q"}
_PIECE = re.compile(
    "(?:(?:設計用?|design[ _])?(?:" + "|".join(f"(?P<{role}>{words})" for role, words in _WORDS.items()) + "))?"
    r"[ _]*(?P<symbol>(?:M_?[xy]|[NMQSV])(?![a-z0-9]))?[ _/:]*(?P<rest>.*)",
    re.IGNORECASE,
)
_BRACKETS = re.compile(r"[()\[\]{}<>【】〔〕,、;]")
_ALIKE = {
    "N": re.compile(
        r"軸(?:方向)?力|axial|^(?:引張|圧縮)力?$|^tension|^compression|^(?:N[a-z0-9]?|P|F[xz])(?![a-z.値])", re.I
    ),
    "M": re.compile(r"曲げ|モ-メント|moment|bending|^M(?:max|min|[a-z0-9]{0,2})(?![a-z])", re.I),
    "Q": re.compile(r"(?:せん|剪)断|shear|^(?:[QV](?:max|min|[a-z0-9]{0,2})|S|Fy)(?![a-z])", re.I),
}
_RESULT = re.compile(r"許容|耐力|終局|比|補強|allow|capacity|ratio|^[NMQ][au](?![a-z])|^No(?![a-z])|^[NMQ]/", re.I)


@record
class Heading:
    text: str
    role: str | None = None  # "name", "term" or a key of FORCES
    unit: str | None = None
    tension_positive: bool = False
    glossed: bool = False  # a word and then its symbol, as in 曲げ (M)
    fault: Message | None = None


def unit_size(spelling: str, role: str) -> float | None:
    """In N and mm, if it is a unit of that quantity."""
    found = find_unit(spelling)
    return found[1] if found and found[0] == FORCES[role].kind.dimension else None


def _pieces(text: str) -> list[str]:
    text = re.sub(r"単位\s*:?|\bunits?\b\s*:?|\bin\b", " ", text, flags=re.IGNORECASE)
    return [piece.strip() for piece in _BRACKETS.split(text) if piece.strip()]


def _parts(piece: str) -> tuple[str | None, str | None, str]:
    """The quantity that a word names, the one that a symbol names, and the rest."""
    match = _PIECE.fullmatch(piece)
    assert match
    word = next((role for role in _WORDS if match[role]), None)
    return word, _SYMBOLS.get((match["symbol"] or "").upper().replace("_", "")), match["rest"]


def _without_signs(text: str, role: str) -> tuple[str, set[bool]]:
    """Also whether each statement that was removed makes tension positive."""
    if role == "M":
        return signs.SAGGING_POSITIVE.sub(" ", text), set()
    stated = set()
    while role == "N":
        found = [
            (match.start(), match.end(), tension)
            for tension, pattern in ((True, signs.TENSION_POSITIVE), (False, signs.COMPRESSION_POSITIVE))
            if (match := pattern.search(text))
        ]
        if not found:
            break
        start, end, tension = min(found)
        text = f"{text[:start]},{text[end:]}"
        stated.add(tension)
    return text, stated


def read_heading(text: str) -> Heading:
    line = " ".join(plain(text[:200]).split())
    pieces = _pieces(line)
    if not pieces:
        return Heading(text)
    if label := _ROLES.get(re.sub(r"[\s_/・-]", "", pieces[0]).casefold()):
        return Heading(text, label)
    word, symbol, _ = _parts(pieces[0])
    if not (role := word or symbol):
        return Heading(text)

    line, stated = _without_signs(line, role)
    units, named = [], False
    unknown = [text] if len(stated) > 1 else []
    for index, piece in enumerate(_pieces(line)):
        again, symbol, rest = _parts(piece)
        if role == "M" and symbol == "My" and not named:
            role = "My"
        if again not in (None, role.removesuffix("y")):
            rest = piece
        elif symbol == role and not (named and unit_size(piece, role)):
            named = True
        elif symbol:
            rest = piece[piece.upper().rindex(symbol[0]) :] if index == 0 and symbol == "N" else piece
        if unit_size(rest, role):
            units.append(rest)
        elif rest and index == 0:
            return Heading(text)  # another quantity, such as M/Qd or 軸力比
        elif rest:
            unknown.append(rest)

    heading = Heading(text, role, units[0] if units else None, True in stated, bool(word and named))
    if unknown and pieces[0].upper() in ("S", "V") and find_unit(unknown[0]):
        return Heading(text)  # a spacing or a volume
    if unknown:
        fault = Message('"{part}" in the heading is not a unit of {symbol}, or a known sign convention.',
                        part=excerpt(unknown[0]), symbol=role)  # fmt: skip
        return replace(heading, fault=fault)
    if len({unit_size(unit, role) for unit in units}) > 1:
        return replace(heading, fault=Message("The heading gives two units: {units}.", units=", ".join(units)))
    return heading


def read_headings(texts: dict[int, str]) -> dict[int, Heading]:
    """Among capitals, a lone n or s is a modular ratio or a spacing."""
    found = {column: read_heading(text) for column, text in texts.items()}
    small = [column for column, heading in found.items() if heading.role and re.fullmatch("[a-z]", plain(heading.text))]
    if len(small) == 1 and any(plain(text)[:1].isupper() for text in texts.values()):
        found[small[0]] = Heading(texts[small[0]])
    return found


def force_columns(row: Row) -> dict[int, str]:
    """The quantity in each column, if this is a row of headings."""
    found = read_headings({column: cell.text for column, cell in row.cells.items()})
    forces = {column: heading.role for column, heading in found.items() if heading.role in FORCES}
    # "N, 120" in a block of data above the table, or an action that is named M.
    if any(is_bare_number(row[column + 1].text) for column in forces):
        return {}
    return {column: role for column, role in forces.items() if role}


def continues(text: str, role: str) -> bool:
    """Whether this is a further line of the heading: a symbol, a unit or a sign convention."""
    heading = read_heading(f"{'軸力' if role == 'N' else '曲げ' if role == 'M' else role} ({text})")
    return bool(_pieces(plain(text))) and heading.role in FORCES and not heading.fault


def resembles(text: str, role: str) -> bool:
    """Whether an unknown heading, such as Md or Qy, may be meant for that quantity."""
    line = plain(text)
    if _RESULT.search(line):
        return False
    return bool(_ALIKE[role].search(line)) or (role == "M" and any(unit_size(piece, role) for piece in _pieces(line)))
