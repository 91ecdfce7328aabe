"""A bridge's sizes, and the two frames that stand for it: one along it, and a strip of its slab across it."""

import functools
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from rcstudio.calc.frame import FrameResult
from rcstudio.errors import ProjectError
from rcstudio.mechanics.arrays import Floats
from rcstudio.messages import Message
from rcstudio.project import frame_edits, templates
from rcstudio.project.bridges import ROLLERS, TRUCKS, Bridge, Vehicle
from rcstudio.project.model import (
    Case,
    DistributedLoad,
    Frame,
    Load,
    NodalLoad,
    Project,
    Rectangle,
    Section,
    Tee,
    TemperatureLoad,
)
from rcstudio.project.shapes import overall_width, profile_of
from rcstudio.rules.y1931.materials import UNIT_WEIGHT
from rcstudio.units import KN

# The cases of the frames. Those on the deck are of 1 N/mm, and the heat is of 1 °C.
DOWN, ALONG, LEGS, LEGS_ALONG, HEAT = "down", "along", "legs", "legs along", "heat"
_SHAPES = Message("A girder must be a tee or a rectangle, and a strip of slab a rectangle.")


def vehicles_of(bridge: Bridge) -> dict[str, Vehicle]:
    """None takes less width than its wheels need."""
    found = {"truck": bridge.truck or TRUCKS[bridge.grade], "roller": bridge.roller or ROLLERS[bridge.grade]}
    found |= {"tram": bridge.tram} if bridge.tram else {}
    return {key: replace(each, width=max(each.width, each.track + each.tyre)) for key, each in found.items()}


class Structure:
    """Raises `ProjectError` where the description does not make a bridge. Places across it are from its left edge."""

    def __init__(self, bridge: Bridge, sections: Mapping[str, Section]) -> None:
        self.bridge, self.sections = bridge, sections
        self.width, self.road = bridge.width + 2 * bridge.footway, (bridge.footway, bridge.footway + bridge.width)
        shape = sections[bridge.section].shape
        if not isinstance(shape, Rectangle | Tee) or (bridge.kind != "girder" and isinstance(shape, Tee)):
            raise ProjectError(_SHAPES)
        self.shape, self.girders, self.slab = shape, np.empty(0), shape.D
        self.deck = sections[bridge.deck] if bridge.kind == "girder" and bridge.deck else None
        self.vehicles = vehicles_of(bridge)
        for key, each in self.vehicles.items():
            beside = (bridge.tracks - 1) * each.width if key == "tram" else 0
            if beside + each.track + each.tyre > bridge.width + 1e-6:
                raise ProjectError(Message("The roadway is too narrow for the vehicles' wheels."))
        if bridge.kind == "girder":
            self._place_girders()
        elif bridge.kind == "portal" and not bridge.leg:
            raise ProjectError(Message("Choose the section of the legs."))
        elif bridge.kind == "portal" and bridge.leg and overall_width(sections[bridge.leg].shape) > shape.b + 1e-6:
            raise ProjectError(Message("The section of the legs is wider than the strip of slab that it carries."))

    def _place_girders(self) -> None:
        bridge, shape = self.bridge, self.shape
        self.girders = self.width / 2 + bridge.spacing * (np.arange(bridge.girders) - (bridge.girders - 1) / 2)
        if self.girders[0] < -1e-6:
            raise ProjectError(Message("So many girders at this spacing are wider than the bridge."))
        if self.deck and not isinstance(self.deck.shape, Rectangle):
            raise ProjectError(_SHAPES)
        if not self.deck and not isinstance(shape, Tee):
            raise ProjectError(Message("Choose the section of the deck slab, or make the girder a tee."))
        self.slab = self.deck.shape.D if self.deck else shape.t if isinstance(shape, Tee) else 0.0
        if bridge.spacing + 1e-6 < overall_width(shape):
            raise ProjectError(Message("The girder's flange is wider than the spacing of the girders."))

    @property
    def web_area(self) -> float:
        """Of a girder, beneath the slab."""
        shape = self.shape
        flange = (shape.B - shape.b) * max(shape.t - self.slab, 0) if isinstance(shape, Tee) else 0.0
        return shape.b * max(shape.D - self.slab, 0) + flange

    @property
    def outer_flange(self) -> float | None:
        """Its width, if the slab's edge cuts it short."""
        if not isinstance(shape := self.shape, Tee) or self.girders[0] >= shape.B / 2 - 1e-6:
            return None
        return max(shape.B / 2 + float(self.girders[0]), shape.b)

    def sections_for(self, girder: int) -> Mapping[str, Section]:
        if girder or not self.outer_flange or not isinstance(self.shape, Tee):
            return self.sections
        name, shape = self.bridge.section, replace(self.shape, B=self.outer_flange)
        return {**self.sections, name: replace(self.sections[name], shape=shape)}

    def _solved(self, frame: Frame) -> FrameResult:
        result = FrameResult("", Project(basis="1931", sections=self.sections, frames={"": frame}))
        if result.fault:
            raise ProjectError(result.fault.message)
        return result

    @functools.cached_property
    def along(self) -> FrameResult:
        bridge, portal = self.bridge, self.bridge.kind == "portal"
        frame = templates.regular_frame(bridge.spans, [bridge.height] * portal, bridge.section, bridge.leg or "")
        beams = [name for name in frame.members if name.startswith("b")]
        legs = [name for name in frame.members if name not in beams]
        # Both outer legs have the top of their section outside.
        frame, bearings = frame_edits.reverse_members(frame, legs[-1:]), []
        if portal and bridge.hinged_feet:
            frame = replace(frame, supports=dict.fromkeys(frame.supports, "pin"))
        if not portal and not bridge.continuous:
            hinged = {name: replace(frame.members[name], hinges=("from",)) for name in beams[1:]}
            frame = replace(frame, members={**frame.members, **hinged})
            # Each simple span has a fixed bearing of its own, which takes its load along the bridge.
            bearings = [NodalLoad(each.start, Fx=-frame.length(name) / KN) for name, each in hinged.items()]
        weight = UNIT_WEIGHT * profile_of(self.sections[bridge.leg].shape).area if portal and bridge.leg else 0.0
        loads: dict[str, list[Load]] = {
            DOWN: [DistributedLoad(name, (1.0, 1.0)) for name in beams],
            ALONG: [*(DistributedLoad(name, (1.0, 1.0), direction="right") for name in beams), *bearings],
            LEGS: [DistributedLoad(name, (weight, weight)) for name in legs],
            LEGS_ALONG: [DistributedLoad(name, (weight, weight), direction="right") for name in legs],
            HEAT: [TemperatureLoad(name, 1.0) for name in frame.members],
        }
        cases = {name: Case("dead" if name == DOWN else "other", loads=tuple(each)) for name, each in loads.items()}
        return self._solved(replace(frame, cases=cases))

    @functools.cached_property
    def edges(self) -> Floats:
        """The girders, and the edges of the slab where it overhangs them."""
        return self.girders if self.girders[0] < 1 else np.concatenate([[0], self.girders, [self.width]])

    @functools.cached_property
    def across(self) -> FrameResult:
        """On knife edges at the girders' centre lines."""
        frame = templates.regular_frame(np.diff(self.edges).tolist(), [], self.bridge.deck or self.bridge.section, "")
        held = list(frame.nodes)[1:-1] if len(self.edges) > len(self.girders) else list(frame.nodes)
        loads = tuple(DistributedLoad(name, (1.0, 1.0)) for name in frame.members)
        frame = replace(frame, supports={node: "roller" if at else "pin" for at, node in enumerate(held)})
        return self._solved(replace(frame, cases={DOWN: Case("dead", loads=loads)}))
