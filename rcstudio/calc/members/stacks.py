"""Many marks checked as one, with their runs end to end. numpy takes as long for five runs as for a hundred."""

import functools
from collections.abc import Callable, Sequence
from itertools import accumulate, pairwise
from typing import Any

import numpy as np

from rcstudio.calc.members.demands import Group
from rcstudio.calc.members.marks import Mark, Marks


class Stack(Marks):
    def __init__(self, marks: Sequence[Mark], counts: Sequence[int]) -> None:
        self.column, self._marks = marks[0].column, marks
        self._parts = [
            (mark, slice(*runs)) for mark, runs in zip(marks, pairwise(accumulate(counts, initial=0)), strict=True)
        ]
        self._of_run = np.arange(len(marks)).repeat(counts)
        self._known: dict[object, Any] = {}

    def each(self, function: Callable[..., Any], *arguments: object) -> Any:
        if (found := self._known.get(key := (function, *arguments))) is None:
            values = np.array([function(mark, *arguments) for mark in self._marks])
            found = self._known[key] = values.T.take(self._of_run, axis=-1)
            found.flags.writeable = False
        return found

    @property
    def parts(self) -> list[tuple[Mark, slice]]:
        return self._parts

    def at(self, run: int) -> Mark:
        return self._marks[self._of_run[run]]


@functools.lru_cache(maxsize=64)
def stack_of(marks: tuple[Mark, ...], counts: tuple[int, ...]) -> Stack:
    """Kept, with all that it has learnt of its marks, since an edit of the frame leaves them alone."""
    return Stack(marks, counts)


def joined(groups: Sequence[Group]) -> Group:
    """They must be alike but for their marks, and have no haunches."""
    first = groups[0]
    forces: list[Any] = [
        np.concatenate([getattr(each, key) for each in groups], axis=1) for key in ("x", "N", "Q", "M", "QE", "ME")
    ]
    x, N, Q, M, QE, ME = forces
    runs = np.concatenate([each.runs for each in groups])
    return Group(
        "",
        first.column,
        first.backwards,
        runs,
        first.names,
        first.terms,
        first.seismic,
        x,
        N,
        Q,
        M,
        QE,
        ME,
        parts=groups,
    )
