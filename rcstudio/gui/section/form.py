"""The properties of a section."""

from collections.abc import Callable
from dataclasses import fields, replace
from typing import Any

from rcstudio.calc.materials import Materials
from rcstudio.calc.checks import or_why_not
from rcstudio.calc.words import ROLES
from rcstudio.calc.working import Working
from rcstudio.gui.commands import rename_item
from rcstudio.gui.document import Document
from rcstudio.gui.form import Form
from rcstudio.gui.section.entries import with_steel
from rcstudio.gui.widgets import plain_label
from rcstudio.messages import Message, tr
from rcstudio.project import schema
from rcstudio.project.codecs import Quantity
from rcstudio.project.model import Circle, Polygon, Rectangle, Section, Tee
from rcstudio.project.notation import bars_text, parse_stirrups, stirrups_text
from rcstudio.project.section_edits import add_layer, converted, reseated, with_dimension, with_layer, with_shape
from rcstudio.rules.bars import GRADES
from rcstudio.units import AREA

_SHAPES = {Rectangle: Message("Rectangle"), Tee: Message("Tee"), Circle: Message("Circle"), Polygon: Message("Polygon")}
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
        return type(document.section.shape), len(document.section.layers)

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        name = self.text("name", lambda: document.selection.name, lambda new: rename_item(document, new))
        self.add(tr("Name"), name, self.choice("role", ROLES, *self._bound("role")))
        self._shape()
        self._layers()
        self._materials()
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
        offered = {kind: name for kind, name in _SHAPES.items() if kind is not Polygon or isinstance(shape, Polygon)}

        def change_kind(kind: Any) -> None:
            if not isinstance(self._section.shape, kind):
                self._edit(with_shape(self._section, converted(self._section.shape, kind)))

        self.add(tr("Shape"), self.choice("shape", offered, lambda: type(self._section.shape), change_kind))
        for key in (each.name for each in fields(shape) if each.name in _DIMENSIONS):
            self._dimension(key, tr("Diameter D") if isinstance(shape, Circle) else str(_DIMENSIONS[key]))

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
        for index in range(len(self._section.layers)):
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
        mark.setFixedWidth(10)
        self.on_refresh(lambda: mark.setText("▸" if self.document.selection.layer == index else ""))
        remove = self.button(f"delete {index}", tr("Delete Layer"), delete, "delete", with_text=False)
        self.add("", mark, steel, plain_label(tr("at depth")), depth, remove)

    def _materials(self) -> None:
        self.heading(tr("Materials"))
        strength = self.quantity("Fc", schema.STRENGTH, *self._bound("Fc"), optional=True, hint=tr("Not given"))
        self.add(tr("Concrete Fc"), strength)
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
