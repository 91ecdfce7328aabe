"""What the pushovers of one frame have asked of its bars so far."""

from dataclasses import replace

import numpy as np

from rcstudio.calc.capacity.assessment import Capacity
from rcstudio.calc.checks import exceeds
from rcstudio.calc.frame_checks import FrameChecks
from rcstudio.calc.working import Working
from rcstudio.mechanics.arrays import Floats
from rcstudio.messages import Message
from rcstudio.records import record

_MARGIN = 1.02  # the mechanism's forces move a little with every change of bars
_LARGEST_STEP = 1.5
_WORTH_EASING = 0.95  # Qun/Qu


def ratios(checks: FrameChecks) -> tuple[float, float]:
    """The worst of the members' checks at the mechanism, and of Qun/Qu. Each is 0 if it is not checked."""
    capacity = checks.capacity
    if not isinstance(capacity, Capacity) or not capacity.margins:
        return 0.0, 0.0
    shear = max((line.ratio or 0.0 for each in capacity.margins for line in each.governing if line), default=0.0)
    storeys = [each for way in capacity.storeys if not isinstance(way, Message) for each in way]
    return shear, max((each.compare(Working()).ratio for each in storeys), default=0.0)


@record(eq=False)
class Needs:
    boost: float = 1.0  # on the earthquake's moments
    forces: Floats | None = None  # (direction, run, N Q or M), for the stirrups
    shear_failures: int = 0  # in a row

    def raised(self, checks: FrameChecks) -> "Needs":
        if not isinstance(checks.capacity, Capacity) or not checks.capacity.margins:
            return self
        shear, strength = ratios(checks)
        # A member that fails in shear raises Ds, so stirrups get two turns before more strength is asked for.
        failures = self.shear_failures + 1 if exceeds(shear, 1) else 0
        grow = min(strength, _LARGEST_STEP) + _MARGIN - 1 if exceeds(strength, 1) and failures % 3 == 0 else 1.0
        forces = checks.capacity.forces * (1, _MARGIN * grow, _MARGIN * grow)
        if self.forces is not None:
            forces = np.where((self.forces[..., 1] > forces[..., 1])[..., None], self.forces, forces)
        return Needs(self.boost * grow, forces, failures)

    def eased(self, checks: FrameChecks) -> "Needs":
        """Where the boost has overshot."""
        strength = ratios(checks)[1]
        if self.boost == 1 or not 0 < strength < _WORTH_EASING or not isinstance(checks.capacity, Capacity):
            return self
        boost = max(self.boost * strength * _MARGIN, 1.0)
        return replace(self, boost=boost, forces=checks.capacity.forces * (1, _MARGIN, _MARGIN))
