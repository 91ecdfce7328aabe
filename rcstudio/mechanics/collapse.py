"""A frame with elastic–perfectly plastic hinges, followed from event to event until it is a mechanism.

A hinge is a kink imposed on the elastic frame, so one factorisation serves throughout. Between events the kinks grow
at the rates that keep every yielding place on its limit and let none turn backwards: a convex quadratic problem, solved
by active sets. Hinges that form together, unload, or travel along a span all follow from it, and it has no solution
exactly when the frame is a mechanism.
"""

from collections.abc import Callable

import numpy as np

from rcstudio.mechanics.arrays import Floats, Indices
from rcstudio.mechanics.stiffness import Factorised
from rcstudio.records import record

_SINGULAR = 1e-8  # of a kink's stiffness in a member that is held at both ends
_AT_YIELD = 1e-9


@record(eq=False)
class Sites:
    """The places at which a hinge may form."""

    member: Indices
    share: Floats  # of its length


@record(eq=False)
class Pattern:
    """The elastic response to a load."""

    moments: Floats  # at the sites
    motion: Floats  # (node × 3)
    basic: Floats  # (member × 3): the basic forces, or anything else that grows with them


@record(eq=False)
class Event:
    factor: float
    motion: Floats
    basic: Floats  # the part that the kinks add
    hinges: Indices  # sites that are turning or about to
    moments: Floats  # at those


class Stalled(ArithmeticError):
    """The events did not come to an end."""


class Kinks:
    """The response to a unit sagging kink at any site. Each member's is found when it is first needed."""

    def __init__(self, frame: Factorised, sites: Sites) -> None:
        self.sites, self._frame = sites, frame
        self._weights = np.column_stack([sites.share - 1, sites.share])
        self._known: dict[int, tuple[Floats, Floats]] = {}
        stiffness = frame.members.stiffness[sites.member, 1:, 1:]
        self.scale = np.einsum("si,sij,sj->s", self._weights, stiffness, self._weights)

    def response(self, site: int) -> tuple[Floats, Floats]:
        """Displacements and basic forces, flat."""
        member = int(self.sites.member[site])
        if member not in self._known:
            self._known[member] = self._frame.under_kinks(member)
        motion, basic = self._known[member]
        return self._weights[site] @ motion, self._weights[site] @ basic

    def moments(self, basic: Floats, at: Indices | slice = slice(None)) -> Floats:
        """At these sites, from flat basic forces along the last axis."""
        first, weights = 3 * self.sites.member[at], self._weights[at]
        return basic[..., first + 1] * weights[:, 0] + basic[..., first + 2] * weights[:, 1]


class Path:
    def __init__(self, kinks: Kinks, limits: Floats, start: Pattern) -> None:
        """`limits` are (site, sagging or hogging), as magnitudes. `start` only gives the sizes of the arrays."""
        self._kinks, self._limits = kinks, limits
        self._tolerance = _AT_YIELD * np.maximum(limits.max(axis=1), 1e-6 * limits.max(initial=1.0))
        self.moments, self.motion, self.basic = 0 * start.moments, 0 * start.motion, 0 * start.basic
        self.mechanism: Floats | None = None  # its displacements
        self._restart()

    def _restart(self) -> None:
        self._active: list[int] = []
        self._signs, self._rates = np.empty(0), np.empty(0)
        self._motions, self._basics = np.empty((0, len(self.motion))), np.empty((0, len(self.basic)))

    def follow(self, pattern: Pattern, until: float, watch: Callable[[], None] = lambda: None) -> list[Event]:
        """Raise a load from nothing to `until`, or to collapse. The events end early if nothing more can yield."""
        self._restart()
        factor, events, noise = 0.0, [], 1e-9 * np.abs(pattern.moments).max(initial=0.0)
        for _ in range(200 + 4 * len(self.moments)):
            watch()
            rates = self._settle(pattern, noise)
            hinges = np.array(self._active, dtype=np.intp)
            events.append(Event(factor, self.motion, self.basic, hinges, self.moments[hinges]))
            if rates is None or factor >= until:
                return events
            room = np.where(rates > 0, self._limits[:, 0] - self.moments, self._limits[:, 1] + self.moments)
            moving = (np.abs(rates) > noise) & (room > self._tolerance)
            step = min(until - factor, float((room[moving] / np.abs(rates[moving])).min(initial=np.inf)))
            if np.isinf(step):
                return events
            factor = until if step == until - factor else factor + step
            self.moments = self.moments + step * rates
            self.motion = self.motion + step * (pattern.motion + self._rates @ self._motions)
            self.basic = self.basic + step * self._rates @ self._basics
        raise Stalled

    def _settle(self, pattern: Pattern, noise: float) -> Floats | None:
        """The rates of the moments once no site is being pushed past its limit. None if the frame collapses."""
        sagging, hogging = (
            self._limits[:, side] - sign * self.moments <= self._tolerance for side, sign in enumerate((1, -1))
        )
        for _ in range(50 + 10 * int((sagging | hogging).sum())):
            rates = pattern.moments + self._kinks.moments(self._rates @ self._basics)
            rates[self._active] = 0
            pushed = np.abs(rates) * np.where(rates > 0, sagging, hogging)
            site = int(pushed.argmax())
            if pushed[site] <= noise:
                return rates
            if not self._admit(site, float(np.sign(rates[site])), float(pushed[site])):
                return None
        raise Stalled

    def _admit(self, site: int, sign: float, push: float) -> bool:
        """Let a site turn until it is no longer pushed, and release any hinge that would turn back. False if nothing
        resists it."""
        motion, basic = (sign * each for each in self._kinks.response(site))
        own, rate = np.array([site]), 0.0
        while True:
            active = np.array(self._active, dtype=np.intp)
            among = -self._kinks.moments(self._basics, active) * self._signs
            coupling = -self._kinks.moments(basic, active) * self._signs
            others = -np.linalg.solve(among, coupling) if len(active) else coupling
            resistance = -sign * float(self._kinks.moments(basic, own)[0]) + float(coupling @ others)
            scale = float(self._kinks.scale[site]) + float(self._kinks.scale[active] @ others**2)
            full = push / resistance if resistance > _SINGULAR * scale else np.inf
            falling = others < -1e-7 * max(np.abs(others).max(initial=0.0), 1.0)
            stops = np.where(falling, self._rates / -np.where(falling, others, -1), np.inf)
            step = min(full, float(stops.min(initial=np.inf)))
            if np.isinf(step):
                self.mechanism = motion + others @ self._motions
                self._add(site, sign, rate, motion, basic)
                return False
            self._rates, rate = np.maximum(self._rates + step * others, 0), rate + step
            if step == full:
                self._add(site, sign, rate, motion, basic)
                return True
            push -= step * resistance if np.isfinite(full) else 0.0
            kept = np.arange(len(active)) != stops.argmin()
            self._active = active[kept].tolist()
            self._signs, self._rates, self._motions, self._basics = (
                each[kept] for each in (self._signs, self._rates, self._motions, self._basics)
            )

    def _add(self, site: int, sign: float, rate: float, motion: Floats, basic: Floats) -> None:
        self._active.append(site)
        self._signs, self._rates = np.append(self._signs, sign), np.append(self._rates, rate)
        self._motions, self._basics = np.vstack([self._motions, motion]), np.vstack([self._basics, basic])
