"""The steel of all a mark's members, as `quantities` counts it, in mm³. Arrays end in the stirrup options."""

import math
from collections.abc import Sequence

import numpy as np

from rcstudio.calc.design.brief import Brief
from rcstudio.calc.design.layouts import STEP, BeamLayout, Layout
from rcstudio.calc.quantities import stirrup_length, stirrup_sets
from rcstudio.formula import Number
from rcstudio.mechanics.arrays import Floats
from rcstudio.project.beam_bars import END, MIDDLE, START, ZONES
from rcstudio.project.model import Stirrups

_LEAN = 100  # under `Brief.lean`, a bar at an end weighs this many times one that runs through


class Scales:
    """For one layout. Cut-off lengths go by zone: from the face at an end, and minus `mid_cutoff` at mid-span, so
    that more is always longer."""

    def __init__(self, brief: Brief, layout: Layout, options: Sequence[Stirrups]) -> None:
        self.layout, self.options, self._lean = layout, options, brief.lean
        self._clear, lengths, faces = (
            np.concatenate([getattr(use.checker.runs, key)[use.group.runs] for use in brief.uses])
            for key in ("clear", "lengths", "faces")
        )
        self._length, self._faces = float(lengths.sum()), faces.sum(axis=0)
        self.legs, self.aw, self.spacing = np.array([(each.legs, each.area, each.spacing) for each in options]).T
        self.strength = self.aw / self.spacing
        sets = stirrup_sets(self._clear, self.spacing[:, None]).sum(axis=1)
        self.web: Floats = sets * self.aw / self.legs * stirrup_length(brief.section, self.legs)
        end = math.ceil(brief.section.shape.D / STEP) * STEP
        middle = -math.floor(self._clear.min() / 4 / STEP) * STEP
        self.shortest = np.array([end, middle, end])[:, None].repeat(len(options), axis=1)

    def cutoff(self, zone: int, reach: Floats, clear: Floats) -> Floats:
        """The whole steps that give every run the `reach` that a criterion asks for."""
        needed = np.minimum(reach, clear) if zone != MIDDLE else np.minimum(reach - clear / 2, 0)
        return np.ceil(needed.max(axis=(-2, -1)) / STEP - 1e-9) * STEP

    def totals(self, cutoffs: Floats) -> Floats:
        """The length of one cut-off bar in every member together. The zone is the axis before the last."""
        start, end = (
            np.minimum(cutoffs[..., zone, :, None], self._clear).sum(axis=-1) + self._faces[zone // 2]
            for zone in (START, END)
        )
        middle = np.maximum(self._clear + 2 * cutoffs[..., MIDDLE, :, None], 0).sum(axis=-1)
        return np.stack([start, middle, end], axis=-2)

    def steel(self, counts: Number, totals: Floats) -> Floats:
        """With each stirrup option. `counts` may be many arrangements, on leading axes."""
        counts, area = np.asarray(counts), self.layout.bar.area
        if not isinstance(self.layout, BeamLayout):
            return self.layout.through(tuple(counts)) * self._length * area + self.web
        both = counts[..., :3] + counts[..., 3:]
        through = counts[..., :3].min(axis=-1, keepdims=True) + counts[..., 3:].min(axis=-1, keepdims=True)
        whole = through + self._lean * _LEAN * (both[..., [START]] + both[..., [END]])
        return (whole * self._length + ((both - through)[..., ZONES, None] * totals).sum(axis=-2)) * area + self.web
