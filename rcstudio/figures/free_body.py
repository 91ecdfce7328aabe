"""A joint or a member cut free, with its forces drawn the way they act."""

from rcstudio.calc.charts import Colour
from rcstudio.calc.hand.free_body import Acting, FreeBody
from rcstudio.figures.sketch import ABOVE, BELOW, LEFT, RIGHT, Sketch
from rcstudio.messages import tr
from rcstudio.units import FORCE, KN, KNM, MOMENT

_ARROW, _STUB = 34.0, 70.0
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
    stub = min(max(min(page.width(), page.height() - 30) / 2 - 84, 36), _STUB)
    loaded: list[complex] = []
    for each in body.acting:
        at = origin + each.at.conjugate() * scale
        if each.cut is None and not span:
            _on_joint(sketch, each, at)
            continue
        if each.cut is None:
            _on_member(sketch, each, at, span / abs(span), sum(abs(at - other) < 90 for other in loaded))
            loaded.append(at)
            continue
        out = each.cut.conjugate()
        if not span:
            sketch.line(at, at + stub * out, "ink", 4)
            at += stub * out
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


def _name(sketch: Sketch, each: Acting, text: str, at: complex, sides: list[complex], colour: Colour) -> None:
    if not sketch.label(f"{each.name} {text}", at, sides, colour):
        sketch.label(text, at, sides, colour)


def _on_joint(sketch: Sketch, each: Acting, at: complex) -> None:
    """By components, in the corners between the members: the load above the joint and the reaction below."""
    force, number = each.force.conjugate() / KN, sketch.units.number
    reaction = each.name.template == "Reaction"
    colour: Colour = "reaction" if reaction else "load"
    side = BELOW if reaction else ABOVE
    for part, middle, sides in (
        (complex(force.real), at - 27 + 12 * side, [side, side + LEFT]),
        (force.imag * 1j, at + 12 + 27 * side, [RIGHT, RIGHT + side]),
    ):
        if abs(part) > _DUST:
            way = part / abs(part)
            sketch.arrow(middle - 14 * way, middle + 14 * way, colour, 2)
            place = middle + 3 * sides[0] - (14 if part.real else 0)
            _name(sketch, each, number(abs(part), FORCE), place, sides, colour)
    if abs(each.moment) > _DUST * KNM:
        sketch.turn(at + 50 * side - 34, 9, each.moment > 0, colour)
        _name(sketch, each, f"M {number(abs(each.moment) / KNM, MOMENT)}", at + 50 * side - 46, [LEFT, side], colour)


def _on_member(sketch: Sketch, each: Acting, at: complex, along: complex, neighbours: int) -> None:
    """A load stands clear of those already drawn near it, and beside the member if it acts along it."""
    force, number = each.force.conjugate() / KN, sketch.units.number
    if abs(force) > _DUST:
        way = force / abs(force)
        if abs((way / along).imag) < 0.3:
            aside = along * 1j if (along * 1j).real > 0.1 or (along * 1j).imag < -0.9 else along * -1j
            tip = at + 10 * aside + (_ARROW / 2 - (_ARROW + 6) * neighbours) * way
            place, sides = tip - _ARROW / 2 * way + 3 * aside, [aside]
        else:
            tip = at - (5 + (_ARROW + 20) * neighbours) * way
            place, sides = tip - _ARROW * way, [-way if way.imag else ABOVE + -way, ABOVE, RIGHT, LEFT, BELOW]
            if neighbours:
                sketch.line(tip, at, "load", 1, "dotted")
        sketch.arrow(tip - _ARROW * way, tip, "load", 2)
        _name(sketch, each, number(abs(force), FORCE), place, sides, "load")
    if abs(each.moment) > _DUST * KNM:
        sketch.turn(at, 17, each.moment > 0, "load")
        _name(sketch, each, f"M {number(abs(each.moment) / KNM, MOMENT)}", at + 8j, [BELOW, LEFT + BELOW], "load")
