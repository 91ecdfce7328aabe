"""Unit weights, wind, earthquake, temperature and snow, from the chapter on loads."""

from rcstudio.formula import Number, by_range, rule
from rcstudio.messages import Message
from rcstudio.rules import frame_variables as v
from rcstudio.rules.sources import loads_chapter
from rcstudio.units import AREA_LOAD, FORCE, KGF, TEMPERATURE

SHRINKAGE = -15.0  # as a change of temperature

# Table 101, in kgf/m³.
_TABLE = {
    "cement mortar": (Message("Cement mortar"), 2100),
    "lime mortar": (Message("Lime mortar"), 1700),
    "concrete": (Message("Plain concrete"), 2200),
    "reinforced concrete": (Message("Reinforced concrete"), 2400),
    "asphalt": (Message("Asphalt"), 1200),
    "brickwork": (Message("Brickwork"), 1800),
    "clinker": (Message("Clinker masonry"), 1900),
    "granite": (Message("Granite"), 2800),
    "marble": (Message("Marble"), 2700),
    "sandstone": (Message("Hard sandstone"), 2700),
    "tuff": (Message("Tuff"), 2000),
    "timber": (Message("Timber"), 800),
    "pine": (Message("Pine"), 700),
    "cypress": (Message("Cypress or fir"), 600),
    "slag": (Message("Furnace slag"), 1400),
    "dry soil": (Message("Soil, dry"), 1600),
    "wet soil": (Message("Soil, wet"), 2100),
    "dry gravel": (Message("Gravel, dry"), 1700),
    "wet gravel": (Message("Gravel, wet"), 2000),
    "steel": (Message("Steel"), 7850),
    "water": (Message("Water"), 1000),
}
MATERIALS = {key: (title, weight * KGF / 1e9) for key, (title, weight) in _TABLE.items()}


@rule("w", AREA_LOAD, Message("Weight of a layer"), loads_chapter("102"))
def layer_weight(gamma: v.unit_weight, t: v.thickness) -> Number:
    return gamma * t


@rule(
    "q",
    AREA_LOAD,
    Message("Wind pressure"),
    loads_chapter("104"),
    empirical=True,
    note=Message("V²/8 in kgf/m², with V in m/s. K is 1 for a flat surface, and 1/2 to 2/3 for a round one."),
)
def wind_pressure(factor: v.roundness, V: v.speed) -> Number:
    return factor * (V**2 / 8) * 9.80665e-6


@rule(
    "W",
    FORCE,
    Message("Wind force"),
    loads_chapter("104"),
    note=Message("Eq. 103 gives a force, not a pressure as printed."),
)
def wind_force(q: v.pressure, width: v.width, height: v.exposed) -> Number:
    return q * width * height


@rule(
    "F",
    FORCE,
    Message("Earthquake force by a seismic coefficient"),
    loads_chapter("105"),
    note=Message("K is usually 0.1 to 0.3."),
)
def earthquake_force(K: v.K, W: v.weight) -> Number:
    return K * W


@rule(
    "ΔT",
    TEMPERATURE,
    Message("Change of temperature, up and down"),
    loads_chapter("106"),
    empirical=True,
    note=Message("Shrinkage counts as a further drop of 15 °C."),
)
def temperature_change(t: v.thickness) -> Number:
    return by_range(t, 699.99, 15, 10)


@rule(
    "w_s",
    AREA_LOAD,
    Message("Snow load"),
    loads_chapter("107"),
    note=Message("Snow weighs about 160 kgf/m³ fresh, 500 packed and 800 soaked."),
)
def snow_load(gamma: v.snow_weight, depth: v.snow_depth) -> Number:
    return gamma * depth
