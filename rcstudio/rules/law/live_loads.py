"""Live loads by the use of a room (Enforcement Order, art. 85; Murakami, table 5.4.2), in kN/m²."""

from rcstudio.messages import Message
from rcstudio.records import record


@record
class Use:
    title: Message
    loads: tuple[float, float, float]  # for the floor itself, for the frame, and for the earthquake


_DWELLING, _SHOP, _CROWD = (1.8, 1.3, 0.6), (2.9, 2.4, 1.3), (3.5, 3.2, 2.1)
USES = {
    "dwelling": Use(Message("Dwelling, bedroom or ward"), _DWELLING),
    "office": Use(Message("Office"), (2.9, 1.8, 0.8)),  # the text misprints 2.9 as 2.0
    "classroom": Use(Message("Classroom"), (2.3, 2.1, 1.1)),
    "shop": Use(Message("Shop"), _SHOP),
    "seats": Use(Message("Assembly room, fixed seats"), (2.9, 2.6, 1.6)),
    "assembly": Use(Message("Assembly room, other"), _CROWD),
    "garage": Use(Message("Garage"), (5.4, 3.9, 2.0)),
    "corridor": Use(Message("Corridor of a school, shop or hall"), _CROWD),
    "roof": Use(Message("Roof terrace or balcony"), _DWELLING),
    "school roof": Use(Message("Roof terrace of a school or store"), _SHOP),
}
