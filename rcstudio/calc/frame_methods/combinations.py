"""The combinations as a table of factors, and how one of them adds up in a member."""

import numpy as np

from rcstudio.calc.case import TO_STANDARD, forces_at
from rcstudio.calc.frame_methods.study import FrameStudy, FrameSubject
from rcstudio.calc.words import TERMS
from rcstudio.calc.working import Grid
from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.units import FORCE, MOMENT, NUMBER

_FORCES = (
    (Message("Case"), None),
    (Message("Factor"), NUMBER),
    *((Message("{symbol} start", symbol=symbol), kind) for symbol, kind in (("N", FORCE), ("Q", FORCE), ("M", MOMENT))),
    (Message("M middle"), MOMENT),
    *((Message("{symbol} end", symbol=symbol), kind) for symbol, kind in (("M", MOMENT), ("Q", FORCE))),
)


def study(subject: FrameSubject) -> FrameStudy:
    made, result = FrameStudy(), subject.result
    with made.working.part(Message("Combinations")):
        if not result.combinations:
            raise ProjectError(
                result.why_not("") or Message("There are no combinations. Give the cases their kinds, or add your own.")
            )
        rows = [
            (name, TERMS[each.term], *map(each.factors.get, result.cases)) for name, each in result.combinations.items()
        ]
        made.tabulate(
            Grid(
                [(Message("Combination"), None), (Message("Term"), None), *((name, NUMBER) for name in result.cases)],
                rows,
            )
        )
        if result.basis == "1931":
            made.working.say(
                Message(
                    "Allowable stresses rise by 25 % in the short term, "
                    "and by 60 % under dead load and earthquake alone."
                )
            )
        made.findings.append(
            Message("Choose a combination or an envelope as the case. Select a member to see how it adds up.")
        )
    if subject.member and subject.chosen.case in result.combinations:
        with made.working.part(Message("{member} under {name}", member=subject.member, name=subject.chosen.case)):
            _sum(made, subject, subject.member)
    return made


def _sum(made: FrameStudy, subject: FrameSubject, member: str) -> None:
    index, result = subject.model.member_index[member], subject.result
    places = np.full(3, index), subject.model.skeleton.lengths[index] * np.array([0, 0.5, 1])
    factors = result.combinations[subject.chosen.case].factors
    rows: list[tuple[object, ...]] = []
    for name, factor, solved in [
        *((name, f, result.cases[name]) for name, f in factors.items()),
        (Message("Sum"), None, subject.solved()),
    ]:
        start, middle, end = (forces_at(solved, *places) / TO_STANDARD).tolist()
        rows.append((name, factor, *start, middle[2], end[2], end[1]))
    made.working.add(Grid(_FORCES, rows))
    made.working.say(
        Message("The sum is of each row times its factor. A peak within the member is found from the summed loads.")
    )
