"""What the bars of one mark must do."""

from collections.abc import Iterator, Sequence
from itertools import chain

from rcstudio.calc.members import bending, shear
from rcstudio.calc.members.checker import Checker
from rcstudio.calc.members.criteria import Criterion, guarded
from rcstudio.calc.members.demands import Group
from rcstudio.calc.members.marks import Mark
from rcstudio.errors import ProjectError
from rcstudio.mechanics.arrays import Floats
from rcstudio.project.model import Basis, Section
from rcstudio.records import record
from rcstudio.rules.bars import Bar


class NoRoom(ProjectError):
    """A larger section might do."""


@record(eq=False)
class Use:
    """Some members of the mark, in one frame."""

    checker: Checker
    group: Group
    at_mechanism: Floats | None = None

    @property
    def clear(self) -> Floats:
        return self.checker.runs.clear[self.group.runs]

    def criteria(self, mark: Mark) -> Iterator[Criterion]:
        """Bending comes first, a criterion to a zone. Raises `ProjectError` if not even that can be checked."""
        found = self.checker.strength(mark, self.group)
        if (forces := self.at_mechanism) is not None:
            found = chain(found, guarded(shear.MECHANISM, lambda: shear.at_mechanism(mark, self.group, forces)))
        for each in found:
            if isinstance(each, Criterion):
                yield each
            elif each.topic is bending.STRESSES:
                raise ProjectError(each.why)


@record
class Brief:
    section: Section
    basis: Basis
    uses: Sequence[Use]
    bars: list[Bar]
    ties: list[Bar]
    lean: bool = False  # least steel at the ends comes before least weight, to spare the joints

    @property
    def column(self) -> bool:
        return any(use.group.column for use in self.uses)
