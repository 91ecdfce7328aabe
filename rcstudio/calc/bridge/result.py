"""The results of one bridge."""

import functools
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial

import numpy as np

from rcstudio.calc.bridge.deck import DeckSlab
from rcstudio.calc.bridge.lanes import VEHICLES, heaviest_wheel
from rcstudio.calc.bridge.spans import Spans
from rcstudio.calc.bridge.structure import Structure
from rcstudio.calc.checks import Check, Notice, or_why_not
from rcstudio.calc.judged import Judged, governing, judge, unchecked
from rcstudio.calc.working import Comparison, Working
from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project.bridges import Bridge, sections_of
from rcstudio.project.item import Item
from rcstudio.project.model import Section
from rcstudio.rules.road1926 import loads
from rcstudio.rules.sources import road_rules
from rcstudio.units import STRESS

DECK, PUNCHING, BEARING = Message("Deck slab"), Message("Punching"), Message("Bearing")


class BridgeResult:
    def __init__(self, name: str, bridge: Bridge, sections: Mapping[str, Section]) -> None:
        self.item, self.bridge = Item("bridge", name), bridge
        self.sections = {key: sections[key] for key in sections_of(bridge).values()}

    def still_holds(self, bridge: Bridge, sections: Mapping[str, Section]) -> bool:
        return bridge is self.bridge and all(sections.get(name) is each for name, each in self.sections.items())

    @functools.cached_property
    def spans(self) -> Spans | Message:
        return or_why_not(lambda: Spans(Structure(self.bridge, self.sections)))

    @functools.cached_property
    def deck(self) -> DeckSlab | Message | None:
        if isinstance(spans := self.spans, Message) or self.bridge.kind != "girder":
            return None
        if not spans.structure.deck:
            return Message("Choose the section of the deck slab.")
        return or_why_not(lambda: DeckSlab(spans.structure))

    @property
    def main(self) -> Message:
        return Message("Girders") if self.bridge.kind == "girder" else Message("Slab")

    @functools.cached_property
    def judged(self) -> list[Judged]:
        item = replace(self.item, method="bridge checks")
        if isinstance(spans := self.spans, Message):
            return [unchecked(item, "bending", self.main, spans)]
        lines = [
            spans.stations.lines(forces.ranges, spans.structure.sections_for(girder))
            for girder, forces in enumerate(spans.forces)
        ]
        found = governing(item, self.main, (line for each in lines for line in each[False]))
        found += governing(item, Message("Legs"), lines[0][True])
        if isinstance(deck := self.deck, DeckSlab):
            found += governing(item, DECK, deck.stations.lines(deck.ranges, self.sections)[False])
        found += [unchecked(item, "bending", DECK, deck)] if isinstance(deck, Message) else []
        found.append(judge(item, "punching", PUNCHING, partial(self._punching, spans.structure)))
        if self.bridge.kind != "portal":
            found.append(judge(item, "bearing", BEARING, partial(self._bearing, spans)))
        return found + [unchecked(item, "bending", title, why) for title, why in self._left_out()]

    def _left_out(self) -> Iterator[tuple[Message, Message]]:
        if self.bridge.kind == "portal":
            yield Message("Earth pressure"), Message("The rules give none, and none is applied to the legs.")
        if self.bridge.kind == "girder" and self.bridge.cross_beams:
            why = Message("They, their weight, and the slab's bars along the bridge are left out.")
            yield Message("Cross beams"), why

    def _punching(self, structure: Structure, working: Working) -> Comparison:
        bridge = self.bridge
        slab = structure.deck if bridge.kind == "girder" else self.sections[bridge.section]
        if not slab or not slab.layers:
            raise ProjectError(Message("This needs the slab's section, with its bars."))
        d, stresses = max(layer.depth for layer in slab.layers), []
        for key, vehicle in structure.vehicles.items():
            working.say(VEHICLES[key])
            a, b = (working.use(loads.wheel_spread, each, bridge.thickness) for each in (vehicle.patch, vehicle.tyre))
            impact = working.use(loads.impact, a) if key != "roller" else 0.0
            stresses.append(working.use(loads.punching, heaviest_wheel(vehicle), impact, a, b, d))
        return working.compare(
            Comparison(PUNCHING, STRESS, "τ_p", max(stresses), "", loads.PUNCHING, source=road_rules("32"))
        )

    def _bearing(self, spans: Spans, working: Working) -> Comparison:
        """A simple span has a seat of its own at each end."""
        if self.bridge.continuous:
            reaction = max(each.reactions[0].max() for each in spans.forces)
        else:
            usual = [each.ranges[0] for each in spans.forces]
            reaction = max(np.abs([each.most[:, 1], each.least[:, 1]]).max() for each in usual)
        working.say(Message("The largest reaction under dead load, live load and impact, on the width of the web:"))
        stress = working.use(loads.bearing, float(reaction), spans.structure.shape.b * self.bridge.bearing)
        return working.compare(Comparison(BEARING, STRESS, "σ_b", stress, "", loads.BEARING, source=road_rules("32")))

    @property
    def checks(self) -> list[Check]:
        return [each.check for each in self.judged]

    @property
    def notices(self) -> list[Notice]:
        if isinstance(spans := self.spans, Message):
            return [Notice(self.item, spans, blocking=True)]
        if all(each.reactions[1].min() >= 0 for each in spans.forces):
            return []
        return [Notice(self.item, Message("A support can lift off under the live load. It is taken as held down."))]
