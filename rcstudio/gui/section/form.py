"""The properties of a section."""

from collections.abc import Callable
from dataclasses import fields, replace
from typing import Any

from rcstudio.calc.checks import or_why_not
from rcstudio.calc.materials import Materials
from rcstudio.calc.words import ROLES
from rcstudio.calc.working import Working
from rcstudio.errors import ProjectError
from rcstudio.gui.commands import rename_item
from rcstudio.gui.document import OUTLINE, Document
from rcstudio.gui.form import Form
from rcstudio.gui.section.entries import with_steel
from rcstudio.gui.section.mark_bars import add_mark_bars
from rcstudio.gui.theme import scaled
from rcstudio.gui.widgets import plain_label
from rcstudio.messages import Message, tr
from rcstudio.project import outlines, schema
from rcstudio.project.bar_layout import ring_of, with_ring
from rcstudio.project.codecs import Quantity
from rcstudio.project.model import Circle, Polygon, Rectangle, Section, Tee
from rcstudio.project.notation import bars_text, parse_bars, parse_stirrups, stirrups_text
from rcstudio.project.section_edits import add_layer, converted, reseated, with_dimension, with_layer, with_shape
from rcstudio.project.shapes import overall_width
from rcstudio.rules.bars import GRADES
from rcstudio.units import AREA

_SHAPES = {Rectangle: Message("Rectangle"), Tee: Message("Tee"), Circle: Message("Circle"), Polygon: Message("Polygon")}
_TEMPLATES = {outlines.l_shape: Message("Polygon: L"), outlines.box_shape: Message("Polygon: box")}
_DIMENSIONS = {
    "b": Message("Width b"),
    "D": Message("Depth D"),
    "B": Message("Flange width B"),
    "t": Message("Flange thickness t"),
}


class SectionForm(Form):
    @staticmethod
    def layout_key(document: Document) -> object:
        """The form is rebuilt when this changes."""
        section = document.section
        holes = len(section.shape.holes) if isinstance(section.shape, Polygon) else 0
        return type(section.shape), holes, -1 if ring_of(section) else len(section.layers), section.role

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        name = self.text("name", lambda: document.selection.name, lambda new: rename_item(document, new))
        self.add(tr("Name"), name, self.choice("role", ROLES, *self._bound("role")))
        self._shape()
        self._layers()
        self._details()
        self._materials()
        add_mark_bars(self, lambda: document.selection.name)
        self._overrides()

    @property
    def _section(self) -> Section:
        return self.document.section

    def _edit(self, section: Section, label: Message | None = None) -> None:
        self.document.apply(label or Message("Edit Section"), self.document.with_section(section))

    def _bound(self, key: str) -> tuple[Callable[[], Any], Callable[[Any], None]]:
        def put(value: Any) -> None:
            self._edit(reseated(self._section, replace(self._section, **{key: value})))

        return lambda: getattr(self._section, key), put

    def _shape(self) -> None:
        shape = self._section.shape

        def change_kind(kind: Any) -> None:
            old = self._section.shape
            if kind in _TEMPLATES:
                width = old.b if isinstance(old, Rectangle | Tee) else min(overall_width(old), old.D)
                self._edit(with_shape(self._section, kind(width, old.D)))
            elif not isinstance(old, kind):
                self._edit(with_shape(self._section, converted(old, kind)))
            if isinstance(self._section.shape, Polygon):
                self.document.set_method(OUTLINE)

        offered: dict[Any, Message] = {**_SHAPES, **_TEMPLATES}
        self.add(tr("Shape"), self.choice("shape", offered, lambda: type(self._section.shape), change_kind))
        for index in range(len(shape.holes) + 2) if isinstance(shape, Polygon) else ():
            self._points(index)
        for key in (each.name for each in fields(shape) if each.name in _DIMENSIONS):
            self._dimension(key, tr("Diameter D") if isinstance(shape, Circle) else str(_DIMENSIONS[key]))

    def _points(self, index: int) -> None:
        """The field after the last hole is empty, and adds one."""
        units = self.document.units

        def shown() -> str:
            assert isinstance(self._section.shape, Polygon)
            return "".join(
                outlines.points_text(ring, units) for ring in outlines.rings_of(self._section.shape)[index : index + 1]
            )

        def put(text: str) -> None:
            self._edit(outlines.with_outline_ring(self._section, index, outlines.parse_points(text, units)))

        field = self.text(f"points {index}", shown, put, "(x, y) (x, y) (x, y) …")
        field.setMaxLength(10**6)
        self.add(tr("Hole {number}", number=index) if index else tr("Outline"), field)

    def _ring(self) -> None:
        def shown() -> str:
            return bars_text((ring,)) if (ring := ring_of(self._section)) else ""

        def put(text: str) -> None:
            groups = parse_bars(text) if text else ()
            if len(groups) > 1:
                raise ProjectError(Message("A ring has bars of one size, such as 12-D25."))
            self._edit(with_ring(self._section, groups[0]) if groups else replace(self._section, layers=()))

        self.add(tr("Ring of bars"), self.text("ring", shown, put, "12-D25"))

    def _details(self) -> None:
        if self._section.role == "beam":
            put = self._bound("side_bars")[1]
            field = self.text(
                "side bars",
                lambda: bars_text(self._section.side_bars),
                lambda text: put(parse_bars(text) if text else ()),
                tr("Not given"),
            )
            self.add(tr("Side bars"), field)
        length = self.quantity("length", schema.SIZE, *self._bound("length"), optional=True, hint=tr("Not given"))
        self.add(tr("Clear length"), length)

    def _dimension(self, key: str, label: str) -> None:
        def put(value: float) -> None:
            self._edit(with_dimension(self._section, key, value))

        self.add(label, self.quantity(key, schema.SIZE, lambda: getattr(self._section.shape, key), put))

    def _layers(self) -> None:
        def add(top: bool) -> None:
            document = self.document
            selection = replace(document.selection, layer=len(self._section.layers))
            document.apply(Message("Add Layer"), document.with_section(add_layer(self._section, top=top)), selection)

        top = self.button("add top", tr("Top"), lambda: add(True), "add")
        bottom = self.button("add bottom", tr("Bottom"), lambda: add(False), "add")
        top.setToolTip(tr("Add a layer at the top"))
        bottom.setToolTip(tr("Add a layer at the bottom"))
        self.heading(tr("Main bars"), top, bottom)
        if isinstance(self._section.shape, Circle):
            self._ring()
        for index in () if ring_of(self._section) else range(len(self._section.layers)):
            self._layer(index)
        if not self._section.layers:
            self.note(tr("No bars yet. Add a layer at the top or the bottom."))

        def stirrups_shown() -> str:
            return stirrups_text(self._section.stirrups) if self._section.stirrups else ""

        put_stirrups = self._bound("stirrups")[1]
        stirrups = self.text(
            "stirrups", stirrups_shown, lambda text: put_stirrups(parse_stirrups(text) if text else None), tr("None")
        )
        self.add(tr("Stirrups"), stirrups)
        self.add(tr("Cover"), self.quantity("cover", schema.COVER, *self._bound("cover")))

    def _layer(self, index: int) -> None:
        units = self.document.units

        def steel_shown() -> str:
            layer = self._section.layers[index]
            steel.set_suffix("" if layer.bars else units.unit(AREA).label)
            return bars_text(layer.bars) or units.exact(layer.steel_area, AREA)

        def put_depth(depth: float) -> None:
            self._edit(with_layer(self._section, index, replace(self._section.layers[index], depth=depth)))

        def delete() -> None:
            self._edit(with_layer(self._section, index, None), Message("Delete Layer"))

        steel = self.text(
            f"bars {index}", steel_shown, lambda text: self._edit(with_steel(self._section, index, text, units))
        )
        steel.setAccessibleName(tr("Bars such as 4-D25 or 3-φ22, or an area"))
        steel.setStatusTip(steel.accessibleName())
        depth = self.quantity(f"depth {index}", schema.DEPTH, lambda: self._section.layers[index].depth, put_depth)
        depth.setAccessibleName(tr("From the top face to the bar centres"))
        depth.setStatusTip(depth.accessibleName())
        mark = plain_label()
        mark.setFixedWidth(scaled(10))
        self.on_refresh(lambda: mark.setText("▸" if self.document.selection.layer == index else ""))
        remove = self.button(f"delete {index}", tr("Delete Layer"), delete, "delete", with_text=False)
        self.add("", mark, steel, plain_label(tr("at depth")), depth, remove)

    def _materials(self) -> None:
        self.heading(tr("Materials"))
        strength = self.quantity("Fc", schema.STRENGTH, *self._bound("Fc"), optional=True, hint=tr("Not given"))
        self.add(tr("Concrete Fc"), strength)
        self.add(tr("Aggregate"), self.quantity("aggregate", schema.AGGREGATE, *self._bound("aggregate")))
        grades: dict[str | None, str] = {name: name for name in GRADES}
        self.add(tr("Main bars"), self.choice("steel", {None: tr("Not given"), **grades}, *self._bound("steel")))
        self.add(tr("Stirrup steel"), self.choice("stirrup steel", grades, *self._bound("stirrup_steel")))

    def _overrides(self) -> None:
        self.heading(tr("Overrides (grey: from the basis)"))

        def override(
            key: str, label: str, limits: Quantity, bound: tuple[Any, Any], default: Callable[[Materials], float]
        ) -> None:
            def hint() -> str:
                value = or_why_not(lambda: default(Materials(self._section, self.document.project.basis)))
                return (
                    "" if isinstance(value, Message) else self.document.units.exact(float(f"{value:.5g}"), limits.kind)
                )

            self.add(label, self.quantity(key, limits, *bound, optional=True, hint=hint))

        def allowable(key: str) -> tuple[Any, Any]:
            def put(value: float | None) -> None:
                self._edit(replace(self._section, allowable=replace(self._section.allowable, **{key: value})))

            return lambda: getattr(self._section.allowable, key), put

        def thickest() -> float:
            return max((layer.bar_size for layer in self._section.layers), default=0.0)

        stress = schema.ALLOWABLE_STRESS
        override("n", tr("Modular ratio n"), schema.MODULAR_RATIO, self._bound("n"), lambda m: m.n(Working()))
        override("Ec", "Ec", schema.MODULUS, self._bound("Ec"), lambda m: m.Ec(Working()))
        override(
            "fc", tr("fc, long term"), stress, allowable("concrete"), lambda m: m.concrete_limit("long", Working())
        )
        override(
            "ft", tr("ft, long term"), stress, allowable("steel"), lambda m: m.bar_limit(thickest(), "long", Working())
        )
        counts = {None: tr("As the basis"), True: "n − 1", False: "n"}
        self.add(tr("Compressed bars"), self.choice("displaced", counts, *self._bound("displaced_concrete")))
