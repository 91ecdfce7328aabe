"""Running more of a beam's bars through, which may spare more in cut-off lengths and stirrups than it costs.

What one face needs hardly depends on the other. So each trial tells of a whole row and a whole column in the table of
top against bottom, and most of that table need never be tried.
"""

import numpy as np

from rcstudio.calc.checks import exceeds
from rcstudio.calc.design.layouts import MOST_LEGS, STEP, BeamLayout, Counts
from rcstudio.calc.design.trials import Trial
from rcstudio.calc.members import bond, pre_war
from rcstudio.calc.members.cutoffs import CUTOFF
from rcstudio.calc.members.marks import FACES
from rcstudio.calc.members.shear import MECHANISM
from rcstudio.mechanics.arrays import Floats
from rcstudio.project.beam_bars import ZONES

_LEVER_GAIN = 1.1  # the most that more bars could add to the lever arm, and so to the 1931 shear


class ThroughTable:
    """The arrangements that come from one that passes, each with a lower bound on its weight."""

    def __init__(self, layout: BeamLayout, first: Trial) -> None:
        self._scales = scales = first.scales
        self._faces = [self._choices(layout, first.counts, face) for face in FACES]
        self._counts = np.array([[top + bottom for bottom in self._faces[1]] for top in self._faces[0]])
        self._open = np.ones(self._counts.shape[:2], dtype=bool)
        # By face: (choice, zone, option) and (choice, option).
        self._totals = [self._least_totals(first, face) for face in FACES]
        self._passing = [scales.legs <= np.array(each).min(axis=1)[:, None] for each in self._faces]
        for each in first.findings:
            # More bars never make the shear easier, but for the strength at the mechanism.
            if each.criterion.face is None and each.criterion.topic is not MECHANISM:
                self._passing[0] &= ~exceeds(each.ratios, 1)
            elif each.criterion.topic is pre_war.SHEAR:
                self._passing[0] &= each.ratios < _LEVER_GAIN
        self.learn(first)

    @staticmethod
    def _choices(layout: BeamLayout, counts: Counts, face: int) -> list[Counts]:
        own = layout.face(counts, face)
        steps = layout.steps[layout.index(0, face)]
        most = next((n for n in steps if n >= max(*own, MOST_LEGS)), steps[-1])
        return [tuple(max(each, n) for each in own) for n in steps if min(own) <= n <= most]

    def _least_totals(self, first: Trial, face: int) -> Floats:
        """However few bars are cut off, they need the bond length of the layer that needs least."""
        scales, choices = self._scales, np.array(self._faces[face])
        bonded = scales.shortest.copy()
        for zone in ZONES:
            key = bond.CUT_BARS, zone, face
            lengths = [
                n for f, n in first.needs.items() if (f.criterion.topic, f.criterion.zone, f.criterion.face) == key
            ]
            bonded[zone] = np.maximum(bonded[zone], np.min(lengths, axis=0) if lengths else bonded[zone])
        cut = choices > choices.min(axis=1, keepdims=True)
        return np.where(cut[..., None], scales.totals(bonded), 0.0)

    def holds(self, counts: Counts) -> bool:
        return counts[:3] in self._faces[0] and counts[3:] in self._faces[1]

    def learn(self, trial: Trial) -> None:
        """From the trial of an arrangement that it holds."""
        places = [self._faces[face].index(BeamLayout.face(trial.counts, face)) for face in FACES]
        self._open[places[0], places[1]] = False
        if trial.failed or trial.own_failures:
            return
        alone = trial.steel_governs()
        for face, place in enumerate(places):
            cutoffs = self._scales.shortest.copy()
            for each in (each for each in trial.findings if each.criterion.face == face):
                found = each.criterion
                self._passing[face][place] &= ~exceeds(each.ratios, 1)
                if each in trial.needs and (alone or found.topic is not CUTOFF):
                    # The other face's bars, in compression, may shorten the length for bending by a step.
                    needed = trial.needs[each] - STEP * (found.topic is CUTOFF)
                    cutoffs[found.zone] = np.maximum(cutoffs[found.zone], needed)
            self._totals[face][place] = np.where(self._totals[face][place] > 0, self._scales.totals(cutoffs), 0.0)

    def best(self) -> tuple[float, Counts]:
        """Of those not yet tried. The bound is infinite when none is left."""
        steel = self._scales.steel(self._counts, np.maximum(self._totals[0][:, None], self._totals[1]))
        possible = self._passing[0][:, None] & self._passing[1] & self._open[..., None]
        bounds = np.where(possible, steel, np.inf).min(axis=-1)
        top, bottom = divmod(int(bounds.argmin()), bounds.shape[1])
        return float(bounds[top, bottom]), self._faces[0][top] + self._faces[1][bottom]
