"""Working as LaTeX, from the mathematics that is made for typst. It needs amsmath."""

import re
import unicodedata
from collections.abc import Iterator

from rcstudio.calc.working import Working
from rcstudio.report.typeset import Data, typeset
from rcstudio.units import UnitSystem

_TOKEN = re.compile(r'#unit\("[^"]*"\)|"[^"]*"|[A-Za-z]{2,}|<=|>=|=>|\S')
_WORDS = {
    "times": r"\times", "dot": r"\cdot", "thin": r"\,", "thick": r"\;", "quad": r"\quad", "slash": "/", "oo": r"\infty",
    "degree": r"^\circ", "<=": r"\le", ">=": r"\ge", "=>": r"\Rightarrow", "%": r"\%", "√": r"\surd", "·": r"\cdot",
    "′": "'", "≤": r"\le", "≥": r"\ge", "−": "-", "×": r"\times", "±": r"\pm", "°": r"^\circ", "∞": r"\infty",
    **{name: f"\\{name}" for name in ("min", "max", "sin", "cos", "tan", "cot", "exp", "pi")},
}  # fmt: skip
_CALLS = {
    "frac": r"\frac{{{}}}{{{}}}",
    "sqrt": r"\sqrt{{{}}}",
    "underline": r"\underline{{{}}}",
    "macron": r"\bar{{{}}}",
    "ceil": r"\left\lceil {} \right\rceil",
    "floor": r"\left\lfloor {} \right\rfloor",
}
_SPECIAL = {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}", "<": "$<$", ">": "$>$"}


def _character(character: str) -> str:
    """In mathematics."""
    name = unicodedata.name(character, "").split()
    if name[:1] == ["GREEK"]:
        letter = name[-1].lower().replace("lamda", "lambda")
        return "\\" + (letter.capitalize() if "CAPITAL" in name else letter)
    if name[:1] in (["SUPERSCRIPT"], ["SUBSCRIPT"]):
        return "{}" + "^_"[name[0] == "SUBSCRIPT"] + "{" + unicodedata.normalize("NFKC", character) + "}"
    return _WORDS.get(character, character)


def words(text: str) -> str:
    def one(character: str) -> str:
        if character in "&%$#_{}":
            return "\\" + character
        if character in _SPECIAL or character.isascii():
            return _SPECIAL.get(character, " " if character < " " else character)
        return character if _character(character) == character else f"${_character(character)}$"

    return "".join(map(one, text))


def _arguments(tokens: Iterator[str]) -> list[str]:
    """Up to the bracket that closes them."""
    found: list[list[str]] = [[]]
    call = ""
    for token in tokens:
        if token == ")":
            break
        if token == ",":
            found.append([])
        elif token in _CALLS or token == "cases":
            call = token
        elif token == "(":
            found[-1].append(_bracketed(call or "".join(found[-1][-1:]), _arguments(tokens)))
            call = ""
        elif token[0] == "#":
            found[-1].append(f"\\text{{{words(token[7:-2])}}}")
        elif token[0] == '"':
            found[-1].append(f"{{\\mathrm{{{token[1:-1]}}}}}")
        else:
            found[-1].append(_WORDS.get(token) or (_character(token) if len(token) == 1 else token))
    return ["".join(each + " " * bool(re.search(r"\\[A-Za-z]+$", each)) for each in part) for part in found]


def _bracketed(call: str, arguments: list[str]) -> str:
    if call == "cases":
        return "\\begin{cases}" + r" \\ ".join(arguments) + "\\end{cases}"
    if call in _CALLS:
        return _CALLS[call].format(*arguments)
    return f"{{{arguments[0]}}}" if call == "^" else f"\\left({', '.join(arguments)}\\right)"


def mathematics(source: str) -> str:
    return ", ".join(_arguments(iter(_TOKEN.findall(source))))


def _row(row: Data) -> str:
    if row["kind"] == "grid":
        count, cells = len(row["headings"]), [*row["headings"], *row["cells"]]
        lines = ["{}" + " & ".join(map(words, cells[at : at + count])) + r" \\" for at in range(0, len(cells), count)]
        return "\n".join(
            [f"\\begin{{tabular}}{{l{'r' * (count - 1)}}}", lines[0] + r" \hline", *lines[1:], "\\end{tabular}"]
        )
    if row["kind"] != "step":
        return words(row["text"])
    source = f" ({words(row['source'])})" if row.get("source") else ""
    verdict = f" \\quad \\textbf{{{words(row['verdict'])}}}" if "verdict" in row else ""
    return f"{words(row['name'])}{source}\n\\[ {' '.join(map(mathematics, row['chain_math']))}{verdict} \\]"


def as_latex(working: Working, units: UnitSystem) -> str:
    blocks = []
    for part in typeset(working, units):
        blocks += [f"\\subsubsection*{{{words(part['title'])}}}"] if part["title"] else []
        blocks += map(_row, part["rows"])
    return "\n\n".join(blocks) + "\n"
