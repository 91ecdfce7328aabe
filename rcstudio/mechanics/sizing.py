"""How much steel a load needs, among sections that differ only in a multiple of their bars.

The stress lines that just reach a limit do not depend on the bars' areas, and along them the forces are linear in
those areas. So the multiple follows from one root in the line's direction, with no trial sections.
"""

from dataclasses import replace

import numpy as np

from rcstudio.mechanics.arrays import Floats
from rcstudio.mechanics.elastic import ElasticSection
from rcstudio.mechanics.envelope import Envelope
from rcstudio.mechanics.roots import find_roots

_TRACE = 1e-9


class SteelFamily:
    def __init__(self, section: ElasticSection, concrete: float, bars: Floats) -> None:
        """`section` must have bars."""
        self._section, self._depth = section, section.profile.depth
        self._plain = replace(section, bar_depths=np.empty(0), bar_areas=np.empty(0))
        self._envelope = Envelope(section, concrete, bars)
        self._angles = self._envelope.angles
        self._concrete, self._steel = self._shares(self._angles)

    def _shares(self, angle: Floats) -> tuple[np.ndarray, np.ndarray]:
        """The loads that the concrete and the bars carry, each as N + iM/D."""
        line = self._envelope.line(angle)
        plain, whole = (N + 1j * M / self._depth for N, M in (self._plain.forces(*line), self._section.forces(*line)))
        return plain, whole - plain

    def boundary(self, multiple: float) -> tuple[Floats, Floats]:
        """N and M round the allowable diagram."""
        loads = (self._concrete + multiple * self._steel).ravel()
        return loads.real, loads.imag * self._depth

    def required(self, N: Floats, M: Floats) -> Floats:
        """The least multiple that allows each load: 0 if a trace of steel does, and infinite if none does."""
        loads = N + 1j * M / self._depth
        size = float(np.abs(self._steel).max()) * (np.abs(loads) + float(np.abs(self._concrete).max()))
        misses = ((loads[:, None, None] - self._concrete) * self._steel.conj()).imag / size[:, None, None]
        misses[np.abs(misses) < 1e-14] = 0
        load, side, point = np.nonzero(misses[..., :-1] * misses[..., 1:] <= 0)

        def miss(angle: Floats) -> Floats:
            concrete, steel = self._shares(angle)
            return ((loads[load] - concrete) * steel.conj()).imag / size[load]

        ends = self._angles[side, point], self._angles[side, point + 1]
        angle = find_roots(miss, *ends, misses[load, side, point], misses[load, side, point + 1], 1e-14)
        concrete, steel = self._shares(angle)
        with np.errstate(all="ignore"):
            multiple = (loads[load] - concrete) / steel
            # Where a lone layer lies on the neutral axis, the miss is zero though the load is not met.
            real = (multiple.real > 0) & (np.abs(multiple.imag) <= 1e-6 * multiple.real) & (multiple.real < 1e6)
        least = np.full(len(loads), np.inf)
        np.minimum.at(least, load[real], multiple.real[real])
        return np.where(self._allowed_by_a_trace(N, M), 0.0, least)

    def _allowed_by_a_trace(self, N: Floats, M: Floats) -> np.ndarray:
        lines = replace(self._section, bar_areas=self._section.bar_areas * _TRACE).solve(N, M)
        return self._envelope.ratios(*lines).max(axis=-1) <= 1
