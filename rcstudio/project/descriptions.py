"""A section in the words of a drawing."""

from rcstudio.messages import Message
from rcstudio.project.beam_bars import ZONES, face_of, section_at
from rcstudio.project.model import BarGroup, Circle, Layer, Polygon, Section
from rcstudio.project.notation import bars_text, stirrups_text
from rcstudio.rules.bars import Bar


def size_text(section: Section) -> str:
    """In mm, as on a drawing."""
    shape = section.shape
    if isinstance(shape, Circle | Polygon):
        return f"{'φ' if isinstance(shape, Circle) else 'D '}{shape.D:g}"
    return f"{shape.b:g}×{shape.D:g}"


def steel_text(layers: list[Layer]) -> str:
    counts: dict[Bar, int] = {}
    for group in (group for layer in layers for group in layer.bars):
        counts[group.bar] = counts.get(group.bar, 0) + group.count
    bars = bars_text(tuple(BarGroup(count, bar) for bar, count in counts.items()))
    area = sum(layer.area or 0 for layer in layers)
    return "+".join(filter(None, [bars, f"{area:g} mm²" if area else ""])) or "–"


def _along(section: Section, top: bool) -> str:
    """Such as 5/3/4-D25, from start to end."""
    texts = [steel_text(face_of(section_at(section, zone), top)) for zone in ZONES]
    if len(set(texts)) == 1:
        return texts[0]
    parts = [text.partition("-") for text in texts]
    same = len({part[2] for part in parts}) == 1
    return f"{'/'.join(part[0] for part in parts)}-{parts[0][2]}" if same else " / ".join(texts)


def described(section: Section) -> Message:
    size, web = size_text(section), stirrups_text(section.stirrups) if section.stirrups else "–"
    if section.role == "column" or isinstance(section.shape, Circle) or not section.layers:
        return Message("{size}, {bars}, {stirrups}", size=size, bars=steel_text(list(section.layers)), stirrups=web)
    return Message(
        "{size}, top {top}, bottom {bottom}, {stirrups}",
        size=size, top=_along(section, True), bottom=_along(section, False), stirrups=web,
    )  # fmt: skip
