"""The weights of one span of a floor, and its loads. They are kept, since an edit leaves most spans as they were."""

import functools
from typing import TypeAlias

import numpy as np

from rcstudio.calc.frame_model import MemberProperties
from rcstudio.calc.loads import slabs
from rcstudio.calc.loads.slabs import Tributary
from rcstudio.calc.working import Working
from rcstudio.messages import Message
from rcstudio.project.building import Floor
from rcstudio.project.levels import Span
from rcstudio.project.model import Load
from rcstudio.project.shapes import profile_of
from rcstudio.records import record
from rcstudio.rules.aij import floors
from rcstudio.rules.y1931.loads import layer_weight
from rcstudio.units import AREA_LOAD, LINE_LOAD

Beams: TypeAlias = tuple[tuple[MemberProperties, bool], ...]  # along a span, each with whether it is drawn backwards


@record(eq=False)
class SpanWeights:
    """Per length, but for `w`, which is per area."""

    shares: Tributary
    w: float
    own: tuple[float, ...]  # of each member of the span
    parapet: float
    secondary: float
    cross: tuple[float, float]  # at the left and right ends: this span's share
    cross_parapet: tuple[float, float]
    inner: float  # the force at each secondary beam
    ends: tuple[float, float]  # and at each end


def span_weights(
    floor: Floor, length: float, continues: tuple[bool, bool], beams: Beams, working: Working
) -> SpanWeights:
    gamma = beams[0][0].unit_weight
    parts = [
        working.use(layer_weight, gamma, floor.slab),
        *(slabs.finish_weight(each, working) for each in floor.finishes),
    ]
    w = working.state(Message("Dead load of the floor: the sum"), "w", sum(parts), AREA_LOAD)
    shares, half_bays = slabs.tributary(length, floor, working), sum(floor.bays) / 2
    working.use(floors.peak_load, w, *shares.reaches)
    sides = sum(map(bool, floor.bays)) / 2
    own = tuple(_beam_weight(*each, floor.slab, sides, working) for each in beams)

    def crossing(size: tuple[float, float], covered: float) -> float:
        b, D = size
        return working.use(floors.own_weight, gamma, b * D, covered * b * min(floor.slab, D))

    secondary = inner = 0.0
    if floor.secondary:
        working.say(Message("Each secondary beam:"))
        secondary = crossing(floor.secondary_size, 1)
        inner = working.use(floors.cross_load, w, 2 * shares.cross_area, secondary, half_bays)
    cross, ends = {}, {}
    for shared in dict.fromkeys(continues):
        if shared:
            working.say(Message("A cross beam between two spans, each of which takes half of it:"))
        else:
            working.say(Message("The outermost cross beam, with its parapet:"))
        cross[shared] = crossing(floor.cross_size, 1) / 2 if shared else crossing(floor.cross_size, 0.5)
        line = cross[shared] + floor.parapet * (not shared)
        ends[shared] = working.use(floors.cross_load, w, shares.cross_area, line, half_bays)
    parapet = floor.parapet * (sides < 1)
    if parapet:
        working.state(Message("Parapet on this beam, which has a free edge"), "g_p", parapet, LINE_LOAD)
    left, right = continues
    parapets = floor.parapet * (not left), floor.parapet * (not right)
    return SpanWeights(
        shares, w, own, parapet, secondary, (cross[left], cross[right]), parapets, inner, (ends[left], ends[right])
    )


def _beam_weight(member: MemberProperties, backwards: bool, slab: float, sides: float, working: Working) -> float:
    """The slab is measured to the beam's centre line, so with one bay it covers half of the beam."""
    profile = profile_of(member.shape)
    upright = profile.flipped() if backwards else profile
    shared = sides * float(upright.moments_above(np.asarray(min(slab, profile.depth)))[0])
    return working.use(floors.own_weight, member.unit_weight, profile.area, shared)


@functools.lru_cache(maxsize=128)
def kept_weights(floor: Floor, length: float, continues: tuple[bool, bool], beams: Beams) -> SpanWeights:
    return span_weights(floor, length, continues, beams, Working())


@functools.lru_cache(maxsize=256)
def span_loads(span: Span, weights: SpanWeights, live: float) -> tuple[list[Load], list[Load]]:
    """Dead and live."""
    dead: list[Load] = []
    for piece, own in zip(span.pieces, weights.own, strict=True):
        dead += slabs.line_loads(piece, span.left, slabs.slab_outline(weights.shares, weights.w, own + weights.parapet))
    dead += slabs.crossing_loads(span, weights.shares, weights.inner, weights.ends)
    return dead, slabs.area_loads(span, weights.shares, live)
