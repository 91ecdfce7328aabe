"""What any view needs to know of a hidden answer or a pinned one. `classroom.py` applies them to a study."""

from rcstudio.calc.methods.study import Study
from rcstudio.messages import Message
from rcstudio.records import record
from rcstudio.units import SI, Kind, UnitSystem

HIDDEN = Message("The answers are hidden. What do you expect?")
DIAGRAMS = 1  # the step at which figures and results appear. Each later one adds a line of the working.


def last_step(study: Study) -> int:
    return DIAGRAMS + len(study.working.entries)


@record
class Difference:
    """From a pinned value to the present one, in the standard unit."""

    now: float
    before: float
    kind: Kind

    def text(self, units: UnitSystem | None = None) -> str:
        units = units or SI
        if units.number(self.now, self.kind) == units.number(self.before, self.kind):
            return "±0"
        change = self.now - self.before
        share = f", {change / abs(self.before):+.0%}" if abs(change) < 10 * abs(self.before) else ""
        return f"{'+' * (change > 0)}{units.number(change, self.kind)}{share}"
