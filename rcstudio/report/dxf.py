"""Member schedules and bar elevations as DXF, at full size in mm."""

import io
import re
from collections.abc import Mapping, Sequence

from rcstudio.calc.plates.plate import Plate

_LAYERS = {"rule": 8, "concrete": 7, "bar": 1, "stirrup": 3, "text": 7}  # with their colours
_GAP = 1500.0
_CAP_HEIGHT = 0.73  # of the letters' full height


def _literal(text: str) -> str:
    """%%, ^ and \\U+ are codes in a DXF text."""
    text = re.sub(r"[\x00-\x1f]", " ", text).replace("^", "^ ").replace("\\U+", "\\ U+")
    return text.replace("%", "%%%") if "%%" in text else text


def as_dxf(frames: Mapping[str, Sequence[Plate]]) -> bytes:
    """Each frame's plates go one under another, and the frames side by side."""
    import ezdxf
    from ezdxf.enums import TextEntityAlignment

    drawing = ezdxf.new("R2010", units=4)  # type: ignore[attr-defined]
    drawing.styles.add("RC", font="msgothic.ttc")
    for name, colour in _LAYERS.items():
        drawing.layers.add(name.upper(), color=colour)
    space, left = drawing.modelspace(), 0.0

    def write(text: str, at: complex, height: float, align: TextEntityAlignment) -> None:
        made = space.add_text(_literal(text), height=height, dxfattribs={"layer": "TEXT", "style": "RC"})
        made.set_placement((at.real, -at.imag), align=align)

    for name, plates in frames.items():
        write(name, complex(left, -400), 300, TextEntityAlignment.LEFT)
        corner = complex(left, 0)
        for plate in plates:
            for pen, *ends in plate.lines:
                start, end = ((corner + each).conjugate() for each in ends)
                space.add_line((start.real, start.imag), (end.real, end.imag), dxfattribs={"layer": pen.upper()})
            for pen, centre, radius in plate.circles:
                space.add_circle(
                    ((corner + centre).real, -(corner + centre).imag), radius, dxfattribs={"layer": pen.upper()}
                )
            for words in plate.words:
                write(words.text, corner + words.at, _CAP_HEIGHT * plate.text, TextEntityAlignment.MIDDLE_CENTER)
            corner += 1j * (plate.size.imag + _GAP / 3)
        left += max((plate.size.real for plate in plates), default=0) + _GAP
    drawing.write(stream := io.StringIO())
    return stream.getvalue().encode()
