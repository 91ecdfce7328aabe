"""Bar sizes and grades of JIS G 3112 (Murakami, tables 2.2.1, 2.2.2 and 2.2.4)."""

import math

from rcstudio.mechanics.profile import round_area
from rcstudio.records import record


@record
class Bar:
    name: str
    size: float  # the number in its name, by which the rules count its diameter
    area: float
    perimeter: float
    deformed: bool


DEFORMED = {
    size: Bar(f"D{size}", size, area, perimeter, True)
    for size, area, perimeter in (
        (6, 31.67, 20), (10, 71.33, 30), (13, 126.7, 40), (16, 198.6, 50), (19, 286.5, 60), (22, 387.1, 70),
        (25, 506.7, 80), (29, 642.4, 90), (32, 794.2, 100), (35, 956.6, 110), (38, 1140.0, 120),
        (41, 1340.0, 130), (51, 2027.0, 160),
    )
}  # fmt: skip


def round_bar(diameter: float) -> Bar:
    return Bar(f"φ{diameter:g}", diameter, round_area(diameter), math.pi * diameter, False)


@record
class Grade:
    """Stresses in N/mm². The short-term allowable stress of a main bar is its yield strength."""

    yield_strength: float
    long_term: float  # up to D25


GRADES = {
    "SR235": Grade(235, 155),
    "SR295": Grade(295, 155),
    "SD295": Grade(295, 195),
    "SD295A": Grade(295, 195),
    "SD295B": Grade(295, 195),
    "SD345": Grade(345, 215),
    "SD390": Grade(390, 215),
    "SD490": Grade(490, 215),
}
