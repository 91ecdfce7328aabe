"""A joint or a member cut free, with its forces drawn the way they act."""

from rcstudio.calc.charts import Colour
from rcstudio.calc.hand.free_body import Acting, FreeBody
from rcstudio.figures.sketch import ABOVE, BELOW, LEFT, RIGHT, Sketch
from rcstudio.messages import tr
from rcstudio.units import FORCE, KN, KNM, MOMENT

_ARROW, _STUB = 34.0, 46.0
_DUST = 1e-7


def draw_free_body(sketch: Sketch, body: FreeBody) -> None:
    page, units = sketch.page, sketch.units
    centre, span = complex(page.center().x(), page.center().y() + 8), body.span.conjugate()
    room = (
        max(page.width() - 190, 30) / max(abs(span.real), 1e-9),
        max(page.height() - 170, 30) / max(abs(span.imag), 1e-9),
    )
    scale = min(room) if span else 0.0
    origin = centre - span * scale / 2
    title = tr("Member {name}", name=body.name) if span else tr("Joint {name}", name=body.name)
    corner = complex(page.left() + 4, page.top() + 2)
    box = sketch.label(title, corner, [RIGHT + BELOW], bold=True)
    sketch.label(
        f"{units.unit(FORCE).label}, {units.unit(MOMENT).label}",
        complex(box.right() + 8, corner.imag) if box else corner,
        [RIGHT + BELOW],
        "faint",
    )
    sketch.line(origin, origin + span * scale, "ink", 4)
    if not span:
        sketch.circle(origin, 4, "ink")
    for each in body.acting:
        at = origin + each.at.conjugate() * scale
        if each.cut is None:
            _load(sketch, each, at, bool(span))
            continue
        out = each.cut.conjugate()
        if not span:
            sketch.line(at, at + _STUB * out, "ink", 4)
            at += _STUB * out
        _cut(sketch, each, at, out)


def _cut(sketch: Sketch, each: Acting, at: complex, out: complex) -> None:
    """The force along and across the cut member, and the moment."""
    local, number = each.force.conjugate() / out / KN, sketch.units.number
    if abs(local.imag) > _DUST:
        way = out * 1j * (1 if local.imag > 0 else -1)
        middle = at + 8 * out
        sketch.arrow(middle - way * _ARROW / 2, middle + way * _ARROW / 2, "shear", 1.8)
        sketch.label(
            f"Q {number(abs(local.imag), FORCE)}", middle + way * _ARROW / 2, [way, way + out, way - out], "shear"
        )
    if abs(each.moment) > _DUST * KNM:
        sketch.turn(at + 29 * out, 11, each.moment > 0, "moment")
        across = out * 1j * (-1 if local.imag > 0 else 1)
        sketch.label(
            f"M {number(abs(each.moment) / KNM, MOMENT)}",
            at + 29 * out + 14 * across,
            [across, across + out, -across],
            "moment",
        )
    if abs(local.real) > _DUST:
        near, far = at + 46 * out, at + (46 + 0.7 * _ARROW) * out
        colour: Colour = "tension" if local.real > 0 else "compression"
        sketch.arrow(*((near, far) if local.real > 0 else (far, near)), colour, 1.8)
        sketch.label(f"N {number(abs(local.real), FORCE)}", (near + far) / 2, [out * 1j, -out * 1j, out], colour)


def _load(sketch: Sketch, each: Acting, at: complex, on_member: bool) -> None:
    force, number = each.force.conjugate() / KN, sketch.units.number
    texts = []
    if abs(force) > _DUST:
        way = force / abs(force)
        # Beside a joint, so that it does not hide in a member.
        tip = at - 5 * way if on_member else at + 14 - 14j - 5 * way * (way.imag > 0 or way.real < 0)
        tail = tip - _ARROW * way
        sketch.arrow(tail, tip, "load", 2)
        texts = [(number(abs(force), FORCE), tail)]
    if abs(each.moment) > _DUST * KNM:
        sketch.turn(at, 17, each.moment > 0, "load")
        texts.append((f"M {number(abs(each.moment) / KNM, MOMENT)}", at - 14 - 14j))
    for text, place in texts:
        sides = [ABOVE, ABOVE + RIGHT, ABOVE + LEFT, RIGHT, BELOW]
        sketch.label(f"{each.name} {text}", place, sides, "load") or sketch.label(text, place, sides, "load")
