"""Each tab of a bridge has the fields that bear on it."""

from functools import partial

from rcstudio.calc.bridge.loading import VEHICLES, vehicles_of
from rcstudio.calc.words import BRIDGE_KINDS
from rcstudio.gui.bridge.vehicle_fields import add_probe, add_vehicle
from rcstudio.gui.document import Document
from rcstudio.gui.entry_form import EntryForm
from rcstudio.messages import Message, tr
from rcstudio.project import schema
from rcstudio.project.bridge_edits import with_kind
from rcstudio.project.bridges import K18, TRAM, BridgeKind, Vehicle
from rcstudio.project.codecs import Quantity
from rcstudio.project.item import Item
from rcstudio.project.lengths import lengths_text, parse_lengths
from rcstudio.rules.road1926.loads import SURFACINGS
from rcstudio.units import LENGTH

_CLASSES = {1: Message("1: streets"), 2: Message("2: national roads"), 3: Message("3: prefectural roads")}


class BridgeForm(EntryForm):
    @staticmethod
    def layout_key(document: Document) -> object:
        bridge = document.project.bridges[document.selection.name]
        return document.method, bridge.kind, bool(bridge.tram)

    def __init__(self, document: Document) -> None:
        super().__init__(document, Message("Edit Bridge"))
        if self.entry.kind == "girder":
            self.add(
                tr("Girder shown"),
                self.choice("girder", self._girders, self._girder, lambda index: document.set_probe(girder=index)),
            )
        if document.method == "bridge influence":
            add_probe(self)
            self._vehicles()
            return
        if document.method == "bridge stringers" and self.entry.kind == "girder":
            self._wheel()
        self._layout()
        self._sections()
        self._loads()

    def _girders(self) -> dict[int, str]:
        return {index: tr("Girder G{number}", number=index + 1) for index in range((self.entry.girders + 1) // 2)}

    def _girder(self) -> int:
        return min(self.document.probe.girder, len(self._girders()) - 1)

    def _wheel(self) -> None:
        document = self.document

        def put(at: float | None) -> None:
            across = Quantity(LENGTH, 0, self.entry.width + 2 * self.entry.footway)
            document.set_probe(wheel=at and across.check(at))

        field = self.quantity(
            "wheel", schema.DISTANCE, lambda: document.probe.wheel, put, optional=True, hint=tr("Over the girder")
        )
        self.add(tr("Wheel at"), field)

    def _layout(self) -> None:
        document, kind = self.document, self.entry.kind

        def put_kind(new: BridgeKind) -> None:
            document.apply(Message("Edit Bridge"), with_kind(document.project, document.selection.name, new))

        self.add(tr("Kind"), self.choice("kind", BRIDGE_KINDS, lambda: self.entry.kind, put_kind))
        self.add(tr("Class"), self.choice("class", _CLASSES, *self.bound("grade")))
        spans = self.text(
            "spans",
            lambda: lengths_text(self.entry.spans, document.units),
            lambda text: self.change(spans=tuple(parse_lengths(text, document.units))),
        )
        spans.set_suffix(document.units.unit(LENGTH).label)
        self.add(tr("Spans"), spans)
        if kind == "portal":
            self.number("height", tr("Height of the legs"), schema.BRIDGE_SIZE)
            self.add("", self.flag("hinged feet", tr("Hinged feet"), *self.bound("hinged_feet")))
        else:
            self.add("", self.flag("continuous", tr("Continuous over the piers"), *self.bound("continuous")))
            self.number("bearing", tr("Length of a bearing"), schema.SIZE)
        self.number("width", tr("Roadway"), schema.BRIDGE_SIZE)
        self.number("footway", tr("Each footway"), schema.BAY)
        if kind == "girder":
            self.number("girders", tr("Number of girders"), schema.GIRDERS)
            self.number("spacing", tr("Girder spacing"), schema.BRIDGE_SIZE)
            self.number("cross_beams", tr("Cross beams every"), schema.BRIDGE_SIZE, tr("None"))
            self.add(
                tr("Wheels shared by"),
                self.choice(
                    "sharing", {False: tr("Lever rule"), True: tr("Elastic stringers")}, *self.bound("elastic")
                ),
            )

    def _sections(self) -> None:
        document, kind = self.document, self.entry.kind
        self.heading(tr("Sections"))
        parts = {
            "girder": {"section": tr("Girder"), "deck": tr("Deck slab")},
            "portal": {"section": tr("Slab"), "leg": tr("Legs")},
        }
        for key, label in parts.get(kind, {"section": tr("Slab")}).items():
            names = self.choice(key, lambda: {name: name for name in document.project.sections}, *self.bound(key))
            self.add(
                label,
                names,
                self.button(f"edit {key}", tr("Edit Section"), partial(self._open, key), "section", with_text=False),
            )
        self.note(tr("A slab or a leg is given as a strip, usually 1 m wide."))

    def _open(self, key: str) -> None:
        if name := getattr(self.entry, key):
            self.document.select(Item("section", name))

    def _loads(self) -> None:
        self.heading(tr("Loads"))
        surfacings = {key: title for key, (title, _) in SURFACINGS.items()}
        self.add(tr("Surfacing"), self.choice("surfacing", surfacings, *self.bound("surfacing")))
        self.number("thickness", tr("Surfacing depth"), schema.BAY)
        self.number("handrail", tr("Handrail weight"), schema.EDGE_LOAD)
        self.number("handrail_height", tr("Handrail height"), schema.BAY)
        self.number("K", tr("Seismic K"), schema.SEISMIC_K)
        self.note(tr("The vehicles are on the Influence lines tab."))

    def _vehicles(self) -> None:
        for key in ("truck", "roller"):
            self.heading(
                str(VEHICLES[key]), self.button(f"reset {key}", tr("As Its Class"), partial(self._put, key, None))
            )
            add_vehicle(self, key, partial(self._vehicle, key), partial(self._put, key), across=True)
        self.heading(str(VEHICLES["tram"]))
        trams = {None: tr("None"), TRAM: tr("Two-axle tram"), K18: tr("Locomotive K-18")}
        self.add("", self.choice("tram", lambda: {self.entry.tram: tr("As entered")} | trams, *self.bound("tram")))
        if self.entry.tram:
            self.number("tracks", tr("Tracks"), schema.TRACKS)
            add_vehicle(self, "tram", partial(self._vehicle, "tram"), partial(self._put, "tram"), across=True)

    def _vehicle(self, key: str) -> Vehicle:
        return vehicles_of(self.entry)[key]

    def _put(self, key: str, vehicle: Vehicle | None) -> None:
        self.change(**{key: vehicle})
