"""Kinds of quantity, the parser shared by files and fields, and the two display systems."""

import math
import re
import unicodedata

from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.records import record

KGF = 9.80665  # N
KGF_CM2 = KGF / 100  # N/mm²


def _unit_table() -> dict[str, tuple[str, float]]:
    """Each spelling, with its dimension and its size in N and mm."""
    forces = {"n": 1.0, "kn": 1e3, "MN": 1e6, "kgf": KGF, "kg": KGF}
    forces |= dict.fromkeys(("tf", "t", "tonf", "ton"), 1e3 * KGF)
    lengths = {"mm": 1.0, "cm": 10.0, "m": 1e3}
    table = {"": ("", 1.0), "%": ("", 0.01), "rad": ("angle", 1.0), "deg": ("angle", math.pi / 180)}
    table |= {"°": table["deg"]} | dict.fromkeys(("°c", "degc", "c", "k"), ("temperature", 1.0))
    table |= {"pa": ("F/L2", 1e-6), "kpa": ("F/L2", 1e-3), "mpa": ("F/L2", 1.0), "gpa": ("F/L2", 1e3)}
    table |= {force: ("F", size) for force, size in forces.items()}
    for length, span in lengths.items():
        table |= {length: ("L", span), f"1/{length}": ("1/L", 1 / span), f"/{length}": ("1/L", 1 / span)}
        table |= {f"{length}{power}": (f"L{power}", span**power) for power in (2, 3, 4)}
        for force, size in forces.items():
            table[force + length] = ("FL", size * span)
            table[f"{force}/{length}"] = ("F/L", size / span)
            table |= {f"{force}/{length}{power}": (f"F/L{power}", size / span**power) for power in (2, 3)}
    table |= {f"{key}/rad": value for key, value in table.items() if value[0] == "FL"}
    # A speed is the one quantity that rules take in metres.
    table |= {"s": ("time", 1.0), "sec": ("time", 1.0), "m/s": ("speed", 1.0), "km/h": ("speed", 1 / 3.6)}
    return table | {"mm/√n": ("L/√F", 1.0), "cm/√kgf": ("L/√F", 10 / math.sqrt(KGF))}


_UNITS = _unit_table()
_LONGEST = 500  # characters: the pattern is slow to give up on thousands of digits
_DASHES = str.maketrans(dict.fromkeys("−‐‑‒–—―ー", "-"))
_QUANTITY = re.compile(r"([+-]?) ?((?:[1-9]\d*(?:,\d{3})+|\d+)(?:\.\d*)?|\.\d+)([eE][+-]?\d+)?\s*(.*)", re.ASCII)


def plain(text: str) -> str:
    """Full-width characters and the many dashes, as ASCII."""
    # NFKC alone would turn 10² into 102.
    text = re.sub(r"(?<=\d)(?=[⁰¹²³⁴⁵⁶⁷⁸⁹])", "^", text)
    return unicodedata.normalize("NFKC", text).translate(_DASHES).strip()


def find_unit(spelling: str) -> tuple[str, float] | None:
    key = re.sub(r"(?<=[^\d\s])[\s·・⋅∙•*×.^-]+|\s+", "", plain(spelling))
    # "mN" is not "MN", so that prefix alone keeps its case.
    return _UNITS.get("MN" + key[2:].lower() if key.startswith("MN") else key.lower())


@record
class Unit:
    label: str
    decimals: int
    size: float  # in N and mm


def _unit(label: str, decimals: int) -> Unit:
    found = find_unit(label)
    assert found, label
    return Unit(label, decimals, found[1])


@record(eq=False)
class Kind:
    name: Message
    standard: Unit
    technical: Unit

    @property
    def dimension(self) -> str:
        found = find_unit(self.standard.label)
        assert found
        return found[0]


LENGTH = Kind(Message("a length"), _unit("mm", 0), _unit("cm", 1))
DISPLACEMENT = Kind(LENGTH.name, _unit("mm", 2), _unit("cm", 3))
AREA = Kind(Message("an area"), _unit("mm²", 0), _unit("cm²", 2))
INERTIA = Kind(Message("a second moment of area"), _unit("mm⁴", 0), _unit("cm⁴", 0))
FORCE = Kind(Message("a force"), _unit("kN", 1), _unit("tf", 2))
MOMENT = Kind(Message("a moment"), _unit("kN·m", 1), _unit("tf·m", 2))
LINE_LOAD = Kind(Message("a load per length"), _unit("kN/m", 1), _unit("tf/m", 2))
AREA_LOAD = Kind(Message("a load per area"), _unit("kN/m²", 2), _unit("kgf/m²", 0))
UNIT_WEIGHT = Kind(Message("a unit weight"), _unit("kN/m³", 1), _unit("kgf/m³", 0))
STRESS = Kind(Message("a stress"), _unit("N/mm²", 1), _unit("kgf/cm²", 1))
ROTATION = Kind(Message("an angle"), _unit("rad", 6), _unit("rad", 6))
ANGLE = Kind(ROTATION.name, _unit("°", 1), _unit("°", 1))
TEMPERATURE = Kind(Message("a temperature"), _unit("°C", 1), _unit("°C", 1))
NUMBER = Kind(Message("a plain number"), _unit("", 2), _unit("", 2))
COUNT = Kind(NUMBER.name, _unit("", 0), _unit("", 0))
RATIO = Kind(Message("a percentage"), _unit("%", 2), _unit("%", 2))
CURVATURE = Kind(Message("a curvature"), _unit("1/m", 4), _unit("1/m", 4))
FIRST_MOMENT = Kind(Message("a first moment of area"), _unit("mm³", 0), _unit("cm³", 0))
FLOOR_AREA = Kind(AREA.name, _unit("m²", 2), _unit("m²", 2))
VOLUME = Kind(Message("a volume"), _unit("m³", 2), _unit("m³", 2))
METRES = Kind(LENGTH.name, _unit("m", 2), _unit("m", 2))
MASS = Kind(Message("a mass"), Unit("kg", 0, 1.0), Unit("kg", 0, 1.0))
PERIOD = Kind(Message("a time"), _unit("s", 3), _unit("s", 3))
SPEED = Kind(Message("a speed"), _unit("m/s", 1), _unit("m/s", 1))
TURNING_STIFFNESS = Kind(Message("a moment per radian"), _unit("kN·m/rad", 0), _unit("tf·m/rad", 0))
ROOT_FACTOR = Kind(Message("a length over the root of a force"), _unit("mm/√N", 4), _unit("cm/√kgf", 4))

# The units in which numbers are put into a formula: one of force and one of length, so that no factor is hidden.
_COHERENT = {
    "L": ("mm", "cm"), "L2": ("mm²", "cm²"), "L3": ("mm³", "cm³"), "L4": ("mm⁴", "cm⁴"), "1/L": ("1/mm", "1/cm"),
    "F": ("N", "kgf"), "FL": ("N·mm", "kgf·cm"), "F/L": ("N/mm", "kgf/cm"), "F/L2": ("N/mm²", "kgf/cm²"),
    "F/L3": ("N/mm³", "kgf/cm³"), "": ("", ""),
}  # fmt: skip

# The model is in kN and kN·m; rules and mechanics are in N and mm.
KN = FORCE.standard.size
KNM = MOMENT.standard.size


@record
class UnitSystem:
    """How quantities are shown and typed. Values come and go in the standard units."""

    key: str
    label: str

    def unit(self, kind: Kind) -> Unit:
        return kind.standard if self.key == "si" else kind.technical

    def coherent(self, kind: Kind) -> Unit:
        labels = _COHERENT.get(kind.dimension)
        return _unit(labels[self.key != "si"], 0) if labels else self.unit(kind)

    def factor(self, kind: Kind) -> float:
        """Shown value = standard value × factor."""
        return kind.standard.size / self.unit(kind).size

    def number(self, value: float, kind: Kind) -> str:
        """A result: the unit's usual decimals, and up to two more to keep three figures."""
        shown, decimals = value * self.factor(kind), self.unit(kind).decimals
        if abs(shown) < 0.5 * 10.0 ** -(decimals + 2):
            return "0"
        if abs(shown) >= 1e9:
            return f"{shown:.4g}"
        figures = 2 - math.floor(math.log10(abs(float(f"{shown:.3g}"))))
        return f"{shown:.{min(max(decimals, figures), decimals + 2)}f}"

    def exact(self, value: float, kind: Kind) -> str:
        """An input: up to seven figures, with no trailing zeros."""
        return f"{value * self.factor(kind) + 0.0:.7g}"

    def quantity(self, value: float, kind: Kind) -> str:
        return f"{self.number(value, kind)} {self.unit(kind).label}".strip()

    def heading(self, name: str, kind: Kind) -> str:
        label = self.unit(kind).label
        return f"{name} ({label})" if label else name

    def parse(self, text: str, kind: Kind) -> float:
        """Read a number with or without a unit. A bare number is in this system's unit."""
        match = _QUANTITY.fullmatch(plain(text)) if len(text) <= _LONGEST else None
        if not match:
            raise ProjectError(Message('"{text}" is not a number.', text=text))
        sign, digits, exponent, spelling = match.groups()
        value = float(sign + digits.replace(",", "") + (exponent or ""))
        if re.match(r"[,\d]", spelling) and not spelling.startswith("1/"):
            raise ProjectError(
                Message('"{text}" is unclear: use a point for decimals, and a comma only for thousands.', text=text)
            )
        size = self._size_of(spelling, kind, text) if spelling else self.unit(kind).size
        if size != kind.standard.size:
            # Rounding removes the binary dust of a conversion, so that 0.7 m is exactly 700 mm.
            value = float(f"{value * size / kind.standard.size:.14g}")
        if not math.isfinite(value):
            raise ProjectError(Message('"{text}" is too large.', text=text))
        return value

    def _size_of(self, spelling: str, kind: Kind, text: str) -> float:
        found = find_unit(spelling)
        if found is None:
            raise ProjectError(Message('"{text}" has an unknown unit, "{unit}".', text=text, unit=spelling))
        if found[0] != kind.dimension:
            raise ProjectError(
                Message('"{text}" is not {kind}: "{unit}" is the wrong kind of unit.', text=text, kind=kind.name,
                        unit=spelling)
            )  # fmt: skip
        return found[1]


SI = UnitSystem("si", "SI (kN, mm)")
TECHNICAL = UnitSystem("kgf", "kgf–cm (tf, cm)")
SYSTEMS = {system.key: system for system in (SI, TECHNICAL)}


@record
class Amount:
    """A quantity inside a `Message`, shown in the reader's units."""

    value: float
    kind: Kind

    def text(self, units: UnitSystem | None = None) -> str:
        units = units or SI
        number = units.number(self.value, self.kind)
        if "." in number and "e" not in number:
            number = number.rstrip("0").rstrip(".")
        return f"{number} {units.unit(self.kind).label}".strip()


@record
class Figure:
    """From N and mm, and shown without its unit, which a caption gives."""

    value: float
    kind: Kind

    def text(self, units: UnitSystem | None = None) -> str:
        return (units or SI).number(self.value / self.kind.standard.size, self.kind)


def raw_amount(value: float, kind: Kind) -> Amount:
    """From N and mm, as rules and mechanics give it."""
    return Amount(value / kind.standard.size, kind)


def round_step(size: float) -> float:
    """The largest of 1, 2, 5, 10, 20 … that is no larger than `size`."""
    decade = 10.0 ** math.floor(math.log10(size))
    return next((step * decade for step in (5, 2) if step * decade <= size), decade)


def snap(value: float, step: float) -> float:
    return float(f"{round(value / step) * step:.12g}")
