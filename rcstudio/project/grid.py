"""Spans and storey heights. They are read from where the nodes are, so they stay editable in any frame."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, pairwise

from rcstudio.errors import ProjectError
from rcstudio.mechanics.polygon import Point
from rcstudio.messages import Message
from rcstudio.project.drawing import SAME_PLACE, check_member_count, copy_parts
from rcstudio.project.frame_edits import delete_parts, move_nodes, offset, with_supports
from rcstudio.project.model import Frame

ACROSS, UP = 0, 1


def grid_lines(frame: Frame, axis: int) -> list[float]:
    lines: list[float] = []
    for value in sorted({point[axis] for point in frame.nodes.values()}):
        if not lines or value - lines[-1] > SAME_PLACE:
            lines.append(value)
    return lines


def spacings(frame: Frame, axis: int) -> list[float]:
    return [round(after - before, 6) for before, after in pairwise(grid_lines(frame, axis))]


def _along(axis: int, distance: float) -> Point:
    return (distance, 0.0) if axis == ACROSS else (0.0, distance)


def with_spacings(frame: Frame, axis: int, wanted: Sequence[float]) -> Frame:
    """Stretch each bay or storey. A shorter list cuts the last ones off; a longer one repeats the last."""
    lines = grid_lines(frame, axis)
    if len(lines) < 2 or not wanted:
        raise ProjectError(Message("At least one span or storey is needed, both in the frame and in the list."))
    if len(wanted) < len(lines) - 1:
        edge = lines[len(wanted)] + SAME_PLACE
        frame = delete_parts(frame, [name for name, point in frame.nodes.items() if point[axis] > edge], ())
        lines = lines[: len(wanted) + 1]
    while len(lines) - 1 < len(wanted):
        before, frame = len(frame.members), _repeat_last(frame, axis, lines[-2], lines[-1])
        lines.append(2 * lines[-1] - lines[-2])
        check_member_count(len(frame.members) + (len(frame.members) - before) * (len(wanted) + 1 - len(lines)))
    shifts = [new - old for old, new in zip(lines, accumulate(wanted, initial=lines[0]), strict=True)]
    places = {}
    for name, point in frame.nodes.items():
        shift = next(shift for line, shift in zip(lines, shifts, strict=True) if point[axis] <= line + 2 * SAME_PLACE)
        if abs(shift) > 1e-6:
            places[name] = offset(point, _along(axis, shift))
    return move_nodes(frame, places)


def _repeat_last(frame: Frame, axis: int, inner: float, outer: float) -> Frame:
    def in_last(name: str) -> bool:
        low, high = sorted(point[axis] for point in frame.line(name))
        return low >= inner - SAME_PLACE and high > inner + SAME_PLACE

    members = [name for name in frame.members if in_last(name)]
    source = frame if axis == ACROSS else replace(with_supports(frame, {}), springs={})
    return copy_parts(frame, source, (), members, lambda point: offset(point, _along(axis, outer - inner)))[0]
