"""The fields of a vehicle, and those that say what an influence line shows."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import accumulate, pairwise
from typing import Any

from rcstudio.calc.frame_methods.study import FrameStudy
from rcstudio.calc.scenes import InfluenceScene
from rcstudio.calc.traffic.study import DIMENSIONS
from rcstudio.errors import ProjectError
from rcstudio.gui.form import Form
from rcstudio.gui.widgets import plain_label
from rcstudio.messages import Message, tr
from rcstudio.project import schema
from rcstudio.project.bridges import Dimension, Vehicle
from rcstudio.project.codecs import Quantity
from rcstudio.project.lengths import lengths_text, parse_lengths, split_list
from rcstudio.units import FORCE, LENGTH

_ALONG: dict[Dimension, Quantity] = {"front": schema.BAY, "length": schema.AXLE_PLACE}
_ACROSS: dict[Dimension, Quantity] = {
    "width": schema.SIZE,
    "track": schema.BAY,
    "tyre": schema.SIZE,
    "patch": schema.SIZE,
}
_USUAL_GAP = 3000.0


def add_vehicle(
    form: Form, name: str, get: Callable[[], Vehicle], put: Callable[[Vehicle], object], *, across: bool
) -> None:
    """A dimension that the user enters is no longer an assumed one."""
    units = form.document.units

    def change(key: str, value: Any) -> None:
        put(replace(get(), assumed=tuple(each for each in get().assumed if each != key), **{key: value}))

    def add(key: Dimension, label: str, field: Any) -> None:
        mark = plain_label(tr("assumed"))
        form.on_refresh(lambda: mark.setVisible(key in get().assumed))
        form.add(label, field, mark)

    def gaps() -> list[float]:
        return [abs(b - a) for (a, _), (b, _) in pairwise(get().axles)]

    def put_loads(text: str) -> None:
        weights = [schema.WEIGHT.read(each, units) for each in split_list(text)]
        spaced = [*gaps(), *(gaps()[-1:] or [_USUAL_GAP]) * len(weights)]
        axles = tuple(zip(accumulate(spaced, initial=0.0), weights, strict=False))
        put(replace(get(), axles=axles))

    def put_gaps(text: str) -> None:
        if len(lengths := parse_lengths(text, units)) != len(get().axles) - 1:
            raise ProjectError(
                Message("Give one spacing fewer than there are axles: {count}.", count=len(get().axles) - 1)
            )
        change("axles", tuple(zip(accumulate(lengths, initial=0.0), (load for _, load in get().axles), strict=True)))

    weights = form.text(
        f"{name} loads", lambda: ", ".join(f"{P * units.factor(FORCE):.6g}" for _, P in get().axles), put_loads
    )
    spacings = form.text(f"{name} spacings", lambda: lengths_text(gaps(), units), put_gaps)
    weights.set_suffix(units.unit(FORCE).label)
    spacings.set_suffix(units.unit(LENGTH).label)
    form.add(tr("Axle loads"), weights)
    add("axles", tr("Axle spacings"), spacings)
    for key, limits in (_ALONG | (_ACROSS if across else {})).items():
        add(
            key,
            str(DIMENSIONS[key]),
            form.quantity(f"{name} {key}", limits, partial(lambda key: getattr(get(), key), key), partial(change, key)),
        )
    if not across or name == "tram":
        form.add(
            tr("Load that follows"),
            form.quantity(f"{name} trailing", schema.EDGE_LOAD, lambda: get().trailing, partial(change, "trailing")),
        )


def add_probe(form: Form) -> None:
    document = form.document

    def scene() -> InfluenceScene | None:
        scenes = document.study.scenes if isinstance(document.study, FrameStudy) else []
        return next((each for each in scenes if isinstance(each, InfluenceScene)), None)

    def length() -> float | None:
        shown = scene()
        return shown.frame.length(shown.cut[0]) if shown and not isinstance(shown.cut, str) else None

    def move_cut(at: float) -> None:
        if whole := length():
            document.set_cut(Quantity(LENGTH, 0, whole).check(at) / whole)

    worst = form.button("worst", tr("Worst Position"), lambda: document.set_probe(position=None))
    form.heading(tr("Influence line"))

    def at_support() -> bool:
        return bool((shown := scene()) and isinstance(shown.cut, str))

    def places() -> dict[tuple[bool, str], str]:
        if not (shown := scene()):
            return {}
        frame = shown.frame
        found = {(False, name): tr("Member {name}", name=name) for name in frame.members}
        return found | {(True, name): tr("Support {name}", name=name) for name in (*frame.supports, *frame.springs)}

    def chosen_place() -> tuple[bool, str] | None:
        if not (shown := scene()):
            return None
        return (True, shown.cut) if isinstance(shown.cut, str) else (False, shown.cut[0])

    def put_place(key: tuple[bool, str]) -> None:
        whole = document.selection.whole()
        document.select(replace(whole, nodes=key[1:]) if key[0] else replace(whole, members=key[1:]))
        document.set_probe(position=None)

    effect = form.choice(
        "effect",
        lambda: {0: "Fy", 1: "Fx", 2: "Mz"} if at_support() else {2: "M", 1: "Q", 0: "N"},
        lambda: shown.effect if (shown := scene()) else document.probe.effect,
        lambda key: document.set_probe(effect=key, position=None),
    )
    signs = {0: tr("Whichever is worse"), 1: tr("Largest"), -1: tr("Smallest")}
    sign = form.choice(
        "sign", signs, lambda: document.probe.sign, lambda key: document.set_probe(sign=key, position=None)
    )
    cut = form.quantity(
        "cut", schema.DISTANCE, lambda: (whole := length()) and round(document.cut * whole, 1), move_cut
    )
    form.on_refresh(lambda: cut.setEnabled(bool(length())))
    form.add(tr("Taken at"), form.choice("place", places, chosen_place, put_place))
    form.add(tr("Cut at"), cut)
    form.add(tr("Force shown"), effect)
    form.add(tr("Extreme sought"), sign)
    place = form.quantity(
        "position",
        schema.COORDINATE,
        lambda: round(shown.first, 1) if (shown := scene()) else None,
        lambda at: document.set_probe(position=at, turned=bool((shown := scene()) and shown.turned)),
    )

    def turn() -> None:
        """On the spot: the first axle and the last change places."""
        if shown := scene():
            document.set_probe(position=shown.first + shown.offsets[-1], turned=not shown.turned)

    form.add(tr("First axle at"), place)
    form.add("", form.button("turn", tr("Reverse"), turn), worst)
