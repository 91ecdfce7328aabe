"""The numbers, terms and names in cells."""

import re
import unicodedata
from collections.abc import Iterable

from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project.codecs import Quantity
from rcstudio.project.importing.cells import excerpt
from rcstudio.project.model import Term
from rcstudio.units import SI, plain

_TERM_WORDS: dict[Term, str] = {
    "long": "長期 長 常時 長期荷重 l long longterm",
    "short": "短期 短 短期荷重 s short shortterm",
    "earthquake": "地震時 地震 短期(地震時) 短期(地震) earthquake seismic",
}
_TERMS = {word: term for term, words in _TERM_WORDS.items() for word in words.split()}
_NEGATIVE = re.compile(r"[▲△]\s*([\d.].*)|\(\s*([\d.][^()]*)\)([^()]*)")
_NUMBER = re.compile(r"[-+]? ?\.?\d[\d.,]*(?:[eE][-+]?\d+)?")
_LONGEST = 60


def _signed(text: str) -> str:
    """As ASCII, with ▲120, △120 and (120) as -120."""
    text = plain(text[: _LONGEST + 1]).removeprefix("'")
    negative = _NEGATIVE.fullmatch(text)
    return "-" + "".join(filter(None, negative.groups())).strip() if negative else text


def is_blank(text: str) -> bool:
    return _signed(text) in ("", "-")


def is_bare_number(text: str) -> bool:
    return bool(_NUMBER.fullmatch(_signed(text)))


def starts_as_number(text: str) -> bool:
    return bool(_NUMBER.match(_signed(text)))


def read_number(text: str, limits: Quantity, unit: str) -> float:
    """In the standard unit. A bare number is in `unit`."""
    signed = _signed(text)
    # A footnote mark such as ① would become one more digit.
    if len(text) > _LONGEST or not starts_as_number(text) or any(unicodedata.category(c) == "No" for c in text):
        raise ProjectError(Message('"{text}" is not a number.', text=excerpt(text)))
    if "," in signed and not re.fullmatch(r"[-+]? ?[1-9]\d{0,2}(,\d{3})+(?!\d)[^,]*", signed):
        raise unclear(text)
    value = SI.parse(signed, limits.kind)
    return limits.check(SI.parse(f"{signed} {unit}", limits.kind) if is_bare_number(text) else value) + 0.0


def unclear(text: str) -> ProjectError:
    return ProjectError(
        Message('"{text}" is unclear: use a point for decimals, and a comma only for thousands.', text=text)
    )


def depends_on_locale(text: str) -> bool:
    """1,234 and 1.234 swap their meanings where the comma is the decimal mark."""
    return bool(re.match(r"[-+]? ?[1-9]\d{0,2}[.,]\d{3}(?![\d.,eE])", _signed(text)))


def shows_decimal_point(texts: Iterable[str]) -> bool:
    return any(re.match(r"[-+]? ?[\d,]*\.\d", _signed(text)) and not depends_on_locale(text) for text in texts)


def find_term(text: str) -> Term | None:
    return _TERMS.get(re.sub(r"[\s_-]", "", plain(text).casefold()))


def read_term(text: str) -> Term:
    if term := find_term(text):
        return term
    raise ProjectError(Message('"{text}" is not a term. Write long, short or earthquake.', text=excerpt(text)))


def read_name(text: str) -> str:
    if re.fullmatch(r"#(REF!|N/A|VALUE!|NAME\?|DIV/0!|NUM!|NULL!|SPILL!|#+)", text):
        raise ProjectError(Message("The cell holds the error {error}.", error=excerpt(text)))
    # The apostrophe keeps a spreadsheet from taking the name for a formula.
    return re.sub(r"[\x00-\x1f\ud800-\udfff]+", " ", re.sub(r"^'\s*(?=[=+@-])", "", text)).strip()
