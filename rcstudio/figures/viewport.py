"""Between a frame's coordinates (mm, y up) and the page."""

from collections.abc import Collection
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QRectF

from rcstudio.mechanics.arrays import Floats
from rcstudio.mechanics.polygon import Point
from rcstudio.records import record

_SCALES = (1e-6, 100.0)


@record
class Viewport:
    origin: complex = 0j
    scale: float = 0.03  # pixels to the mm
    stretch: float = 1.0  # how many times wider than to scale

    def point(self, place: Point) -> complex:
        return self.origin + complex(place[0] * self.stretch, -place[1]) * self.scale

    def points(self, places: Floats) -> np.ndarray:
        return self.origin + (places[..., 0] * self.stretch - 1j * places[..., 1]) * self.scale

    def place(self, point: complex) -> Point:
        offset = (point - self.origin) / self.scale
        return offset.real / self.stretch, -offset.imag

    def panned(self, by: complex) -> "Viewport":
        return replace(self, origin=self.origin + by)

    def zoomed(self, factor: float, about: complex) -> "Viewport":
        scale = min(max(self.scale * factor, _SCALES[0]), _SCALES[1])
        return Viewport(about + (self.origin - about) * scale / self.scale, scale, self.stretch)


def fitted(places: Collection[Point], area: QRectF, most_stretch: float = 1.0) -> Viewport:
    """With fewer than two places, there is room to draw a few bays and storeys."""
    xy = np.array(list(places) or [(0.0, 0.0)])
    if not np.ptp(xy, axis=0).any():
        xy = np.vstack([xy, xy[0] + (18000, 11000)])
    low, high = xy.min(axis=0), xy.max(axis=0)
    width, height = np.maximum(high - low, 1e-3).tolist()
    scale = min(max(area.width(), 40) / width, max(area.height(), 40) / height, _SCALES[1])
    stretch = min(max(area.width() / (width * scale), 1.0), most_stretch)
    middle = complex(*((low + high) / 2 * (stretch, -1)))
    return Viewport(complex(area.center().x(), area.center().y()) - middle * scale, scale, stretch)
