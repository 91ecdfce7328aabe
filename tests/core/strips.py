"""An independent section: thin strips summed one by one, in N and mm. Nothing here uses RC Studio."""

import numpy as np

_COUNT = 8400  # puts every step in the widths below on the edge of a strip


def _polygon(points, *holes):
    return {"type": "polygon", "points": points, "holes": list(holes)}


# Name: the shape as a file gives it, its depth, and its width at each depth.
SHAPES = {
    "rectangle": ({"type": "rectangle", "b": 400, "D": 700}, 700, lambda y: 400 + 0 * y),
    "tee": ({"type": "tee", "b": 300, "D": 700, "B": 1200, "t": 150}, 700, lambda y: np.where(y <= 150, 1200, 300)),
    "circle": ({"type": "circle", "D": 600}, 600, lambda y: 2 * np.sqrt(y * (600 - y))),
    "triangle": (_polygon([[0, 0], [400, 600], [-100, 600]]), 600, lambda y: 500 * (1 - y / 600)),
    "channel": (
        _polygon([[0, 0], [900, 0], [900, 700], [750, 700], [750, 200], [150, 200], [150, 700], [0, 700]]),
        700,
        lambda y: np.where(y <= 500, 300, 900),
    ),
    "two holes": (
        _polygon(
            [[5000, -300], [5000, 500], [6000, 500], [6000, -300]],
            [[5100, -100], [5400, -100], [5400, 400], [5100, 400]],
            [[5700, -200], [5850, 0], [5700, 200], [5550, 0]],
        ),
        800,
        lambda y: 1000 - 300 * ((y > 100) & (y <= 600)) - 300 * np.maximum(1 - abs(y - 500) / 200, 0),
    ),
}

# Name: (share of the depth, area) of each layer.
LAYOUTS = {
    "single": [(0.9, 2000)],
    "central": [(0.5, 1500)],
    "double": [(0.1, 800), (0.9, 2400)],
    "many": [(0.08, 1500), (0.2, 600), (0.55, 400), (0.92, 1200)],
}

CONCRETE, STEEL = 8.0, 180.0


class StripSection:
    def __init__(self, shape, layout=None, n=15, displaced=True):
        self.shape, self.D, width = SHAPES[shape]
        self.y = (np.arange(_COUNT) + 0.5) * self.D / _COUNT
        self.areas = width(self.y) * self.D / _COUNT
        self.area = self.areas.sum()
        self.centroid = self.areas @ self.y / self.area
        self.inertia = self.areas @ (self.y - self.centroid) ** 2
        self.bars = [(share * self.D, area) for share, area in LAYOUTS.get(layout, ())]
        self.n, self.displaced = n, displaced

    def data(self):
        return {
            "shape": self.shape,
            "layers": [{"depth": depth, "area": area} for depth, area in self.bars],
            "n": self.n,
            "displaced_concrete": self.displaced,
            "allowable": {"concrete": CONCRETE, "steel": STEEL},
        }

    def bar_stresses(self, top, bottom):
        return [self.n * (top + (bottom - top) * depth / self.D) for depth, _ in self.bars]

    def forces(self, top, bottom):
        """N (kN) and M (kN·m) under the stress line that has these values at the two faces."""
        pushes = np.maximum(top + (bottom - top) * self.y / self.D, 0) * self.areas
        N, M = pushes.sum(), pushes @ (self.centroid - self.y)
        for (depth, area), stress in zip(self.bars, self.bar_stresses(top, bottom), strict=True):
            force = area * (stress - (max(stress, 0) / self.n if self.displaced else 0))
            N, M = N + force, M + force * (self.centroid - depth)
        return N / 1e3, M / 1e6

    def ratios(self, top, bottom):
        """Each kind of stress over its allowable value."""
        bars = [0, *self.bar_stresses(top, bottom)]
        return {
            "concrete": max(top, bottom, 0) / CONCRETE,
            "bar tension": -min(bars) / STEEL,
            "bar compression": max(bars) / STEEL,
        }

    def limit_forces(self, angle):
        """The load at which the stress line (cos, sin) first reaches an allowable stress."""
        line = np.array([np.cos(angle), np.sin(angle)])
        return self.forces(*line / max(self.ratios(*line).values()))

    def moment_range(self, N):
        """The least and the greatest allowable M at this N, by walking round the diagram and bisecting."""
        angles = np.linspace(0.01, 0.01 + 2 * np.pi, 121)
        over = [self.limit_forces(angle)[0] > N for angle in angles]
        moments = []
        for index in np.flatnonzero(np.diff(over)):
            low, high = angles[index : index + 2]
            for _ in range(25):
                middle = (low + high) / 2
                low, high = (middle, high) if (self.limit_forces(middle)[0] > N) == over[index] else (low, middle)
            moments.append(self.limit_forces(low)[1])
        return min(moments), max(moments)
