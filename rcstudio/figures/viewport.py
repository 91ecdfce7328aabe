"""Between a frame's coordinates (mm, y up) and the page."""

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QRectF

from rcstudio.mechanics.arrays import Floats
from rcstudio.mechanics.polygon import Point

_SCALES = (1e-6, 100.0)


@dataclass(frozen=True)
class Viewport:
    origin: complex = 0j
    scale: float = 0.03  # pixels to the mm

    def point(self, place: Point) -> complex:
        return self.origin + complex(place[0], -place[1]) * self.scale

    def points(self, places: Floats) -> np.ndarray:
        return self.origin + (places[..., 0] - 1j * places[..., 1]) * self.scale

    def place(self, point: complex) -> Point:
        offset = (point - self.origin) / self.scale
        return offset.real, -offset.imag

    def panned(self, by: complex) -> "Viewport":
        return Viewport(self.origin + by, self.scale)

    def zoomed(self, factor: float, about: complex) -> "Viewport":
        scale = min(max(self.scale * factor, _SCALES[0]), _SCALES[1])
        return Viewport(about + (self.origin - about) * scale / self.scale, scale)


def fitted(places: Collection[Point], area: QRectF) -> Viewport:
    """With fewer than two places, there is room to draw a few bays and storeys."""
    xy = np.array(list(places) or [(0.0, 0.0)])
    if not np.ptp(xy, axis=0).any():
        xy = np.vstack([xy, xy[0] + (18000, 11000)])
    low, high = xy.min(axis=0), xy.max(axis=0)
    width, height = np.maximum(high - low, 1e-3).tolist()
    scale = min(max(area.width(), 40) / width, max(area.height(), 40) / height, _SCALES[1])
    middle = complex(*((low + high) / 2 * (1, -1)))
    return Viewport(complex(area.center().x(), area.center().y()) - middle * scale, scale)
