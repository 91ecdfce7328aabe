"""Where a frame's nodes and members lie on the page, and what lies under a point."""

import functools

import numpy as np
from PySide6.QtCore import QRectF

from rcstudio.figures.viewport import Viewport
from rcstudio.project.model import Frame

_NODE_REACH, _MEMBER_REACH = 9.0, 7.0


class FrameLayout:
    def __init__(self, frame: Frame, viewport: Viewport) -> None:
        self.frame, self.viewport = frame, viewport
        self.node_points = viewport.points(np.array(list(frame.nodes.values()), dtype=float).reshape(-1, 2))
        self.nodes: dict[str, complex] = dict(zip(frame.nodes, self.node_points.tolist(), strict=True))
        self.members = {name: (self.nodes[each.start], self.nodes[each.end]) for name, each in frame.members.items()}
        self.starts, self.ends = np.array(list(self.members.values()), dtype=complex).reshape(-1, 2).T

    @functools.cached_property
    def true_lengths(self) -> np.ndarray:
        """In pixels, as if the view were not stretched."""
        spans = self.ends - self.starts
        return np.hypot(spans.real / self.viewport.stretch, spans.imag)

    @functools.cached_property
    def typical_length(self) -> float:
        """In pixels. Weighted by length, so that a finely divided member does not shrink every symbol."""
        lengths = self.true_lengths
        if not len(lengths):
            return 100.0
        size = max(np.ptp(self.node_points.real) / self.viewport.stretch, np.ptp(self.node_points.imag))
        few_joints = len(self.members) <= len(self.nodes)
        return max(float(lengths @ lengths / lengths.sum()), float(size) / 4 if few_joints else 0.0)

    def in_sight(self, page: QRectF) -> np.ndarray:
        """Whether each member's bounding box meets the page."""
        x, y = np.sort([self.starts.real, self.ends.real], axis=0), np.sort([self.starts.imag, self.ends.imag], axis=0)
        return (x[1] >= page.left()) & (x[0] <= page.right()) & (y[1] >= page.top()) & (y[0] <= page.bottom())

    def along(self, member: str, share: float) -> complex:
        start, end = self.members[member]
        return start + (end - start) * share

    def direction(self, member: str) -> complex:
        start, end = self.members[member]
        return (end - start) / (abs(end - start) or 1)

    def share_at(self, member: str, point: complex) -> float:
        start, end = self.members[member]
        return min(max(((point - start) / ((end - start) or 1)).real, 0.0), 1.0)

    def node_near(self, point: complex) -> str | None:
        distances = np.abs(self.node_points - point)
        return list(self.nodes)[distances.argmin()] if distances.min(initial=np.inf) <= _NODE_REACH else None

    def member_near(self, point: complex) -> str | None:
        spans = self.ends - self.starts
        shares = np.clip(((point - self.starts) / np.where(spans == 0, 1, spans)).real, 0, 1)
        distances = np.abs(self.starts + spans * shares - point)
        return list(self.members)[distances.argmin()] if distances.min(initial=np.inf) <= _MEMBER_REACH else None

    def within(self, box: QRectF) -> tuple[tuple[str, ...], tuple[str, ...]]:
        """The nodes, and the members, that lie wholly inside a box."""
        nodes = tuple(name for name, point in self.nodes.items() if box.contains(point.real, point.imag))
        inside = set(nodes)
        return nodes, tuple(name for name, each in self.frame.members.items() if {each.start, each.end} <= inside)
