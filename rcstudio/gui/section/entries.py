"""What may be typed for a layer."""

import re

from rcstudio.project import schema
from rcstudio.project.model import Layer, Section
from rcstudio.project.notation import parse_bars
from rcstudio.project.section_edits import reseated, with_layer
from rcstudio.units import UnitSystem, plain


def with_steel(section: Section, index: int, text: str, units: UnitSystem) -> Section:
    """Bars such as 4-D25, or a plain area such as 20 cm2."""
    depth = section.layers[index].depth
    if re.fullmatch(r"[-+\d.,eE ]+([cm]?m\^?2)?", plain(text), re.IGNORECASE):
        return with_layer(section, index, Layer(depth, area=schema.STEEL_AREA.read(text, units)))
    return reseated(section, with_layer(section, index, Layer(depth, parse_bars(text))))
