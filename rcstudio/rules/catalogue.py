"""Every rule in the product, by subject."""

from collections.abc import Sequence
from types import ModuleType

from rcstudio.formula import Rule
from rcstudio.messages import Message
from rcstudio.rules import goto, transformed
from rcstudio.rules.aij import (
    bending,
    bond,
    concrete,
    d_values,
    detailing,
    floors,
    joints,
    materials,
    members,
    shear,
    shear_strength,
    slabs,
    slope_deflection,
    ultimate,
)
from rcstudio.rules.law import capacity, earthquake
from rcstudio.rules.road1926 import loads as road_loads
from rcstudio.rules.road1926 import railway, steel
from rcstudio.rules.sheets import SHEETS, Sheet
from rcstudio.rules.y1931 import columns, loads, rectangle, takami, tee
from rcstudio.rules.y1931 import materials as materials_1931
from rcstudio.rules.y1931 import shear as shear_1931

_SUBJECTS: dict[ModuleType, Message] = {
    materials: Message("Allowable stresses"),
    concrete: Message("Concrete"),
    bond: Message("Bond, laps and hooks"),
    transformed: Message("Transformed section"),
    bending: Message("Bending and main bars"),
    ultimate: Message("Ultimate bending"),
    shear: Message("Allowable shear"),
    shear_strength: Message("Ultimate shear"),
    detailing: Message("Detailing"),
    floors: Message("Member sizes and floor loads"),
    members: Message("Design shear and bond"),
    joints: Message("Joints"),
    slabs: Message("Slabs and footings"),
    capacity: Message("Horizontal capacity"),
    earthquake: Message("Earthquake and storeys"),
    slope_deflection: Message("Slope-deflection"),
    d_values: Message("D-values"),
    loads: Message("1931: loads"),
    materials_1931: Message("1931: allowable stresses"),
    rectangle: Message("1931: rectangular beams"),
    tee: Message("1931: T-beams"),
    columns: Message("1931: columns and eccentric thrust"),
    shear_1931: Message("1931: shear and bond"),
    takami: Message("Takami: thrust inside the section"),
    goto: Message("Gotō: the economic portal"),
    road_loads: Message("1926: road bridges"),
    railway: Message("1931: railway bridges"),
    steel: Message("1926: steel members"),
}

CATALOGUE: list[tuple[Message, list[Rule]]] = [
    (
        title,
        [
            each
            for each in vars(module).values()
            if isinstance(each, Rule) and each.function.__module__ == module.__name__
        ],
    )
    for module, title in _SUBJECTS.items()
]
RULES = {each.path: each for _, rules in CATALOGUE for each in rules}

# What the formula sheet offers.
Formula = Rule | Sheet
SUBJECTS: list[tuple[Message, Sequence[Formula]]] = [*CATALOGUE, (Message("Sheets of several rules"), SHEETS)]
FORMULAS = {each.path: each for _, formulas in SUBJECTS for each in formulas}
