"""Many bracketed roots at once. scipy.optimize takes half a second to import, and longer than this to run."""

from collections.abc import Callable

import numpy as np

from rcstudio.mechanics.arrays import Floats

_MOST_STEPS = 200


def find_roots(
    function: Callable[[Floats], Floats], low: Floats, high: Floats, at_low: Floats, at_high: Floats, tolerance: float
) -> Floats:
    """Where `function`, which changes sign from `low` to `high`, comes within `tolerance` of zero.

    Regula falsi with the Anderson–Björck weight, and a bisection now and then in case it stalls.
    """
    old, new, at_old, at_new = low, high, at_low, at_high
    for step in range(1, _MOST_STEPS):
        gap = at_new - at_old
        share = np.divide(at_new, gap, out=np.zeros_like(gap), where=gap != 0)
        done = (np.abs(at_new) <= tolerance) | (np.abs(new - old) <= 4e-16 * np.abs(new))
        if done.all():
            break
        trial = new + np.where(done, 0.0, share if step % 8 else 0.5) * (old - new)
        at_trial = function(trial)
        crossed = at_trial * at_new < 0
        weight = 1 - at_trial / np.where(done, 1.0, at_new)
        old = np.where(crossed, new, old)
        at_old = np.where(crossed, at_new, at_old * np.where(weight > 0, weight, 0.5))
        new, at_new = trial, at_trial
    return new
