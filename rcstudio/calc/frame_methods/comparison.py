"""What both hand methods show: the preparation table, and how far they are from the exact answer."""

from collections.abc import Sequence

import numpy as np

from rcstudio.calc.case import CaseResult
from rcstudio.calc.frame_methods.study import FrameStudy, FrameSubject
from rcstudio.calc.frame_model import FrameModel
from rcstudio.calc.hand.preparation import LoadTerms, stiffnesses
from rcstudio.calc.words import SWITCHES
from rcstudio.calc.working import Grid, Working
from rcstudio.mechanics.arrays import Floats
from rcstudio.messages import Message, listed
from rcstudio.rules.aij import slope_deflection
from rcstudio.units import FIRST_MOMENT, FORCE, INERTIA, KNM, LENGTH, MOMENT, NUMBER, RATIO, Kind

_SMALL = 0.05  # of the largest moment: a difference in per cent means little below this


def differences(by_hand: CaseResult, exact: CaseResult) -> Floats:
    """(member, from to), as shares of the exact end moments. NaN where those are small."""
    hand, true = by_hand.end_forces[:, 2], exact.end_forces[:, 2]
    large = np.abs(true) > max(_SMALL * np.abs(true).max(), 1e-7)
    return np.where(large, hand / np.where(large, true, 1) - 1, np.nan)


def preparation(model: FrameModel, terms: LoadTerms | None, member: str | None, working: Working) -> None:
    found = stiffnesses(model)
    index = model.member_index[member] if member else 0
    working.say(Message("Member {name}", name=member or next(iter(model.frame.members))))
    K = working.use(
        slope_deflection.stiffness, model.Ec[index] / model.Ec[0], found.I[index], model.skeleton.lengths[index]
    )
    working.use(slope_deflection.relative_stiffness, K, slope_deflection.STANDARD_STIFFNESS)
    columns: list[tuple[object, Kind | None]] = [
        ("l", LENGTH),
        ("I", INERTIA),
        ("K", FIRST_MOMENT),
        ("k", NUMBER),
    ]
    values: Sequence[Floats] = [model.skeleton.lengths, found.I, found.K, found.k]
    if terms:
        ends = [Message("{symbol} start", symbol="C"), Message("{symbol} end", symbol="C")]
        shears = [Message("{symbol} start", symbol="Q₀"), Message("{symbol} end", symbol="Q₀")]
        columns += [*((title, MOMENT) for title in (*ends, "M₀")), *((title, FORCE) for title in shears)]
        values = [*values, terms.C, terms.M0, terms.Q0]
    names = list(model.frame.members)
    rows = [(name, *row) for name, row in zip(names, np.column_stack(values).tolist(), strict=True)]
    working.add(Grid([(Message("Member"), None), *columns], rows, names))


def compare(made: FrameStudy, subject: FrameSubject, by_hand: CaseResult) -> None:
    exact, model = subject.solved(), subject.model
    made.by_hand, shares = by_hand, differences(by_hand, exact)
    columns: list[tuple[object, Kind | None]] = [(Message("Member"), None)]
    values = []
    for end, title in enumerate((Message("{symbol} start", symbol="M"), Message("{symbol} end", symbol="M"))):
        columns += [(title, MOMENT), (Message("Exact"), MOMENT), (Message("Difference"), RATIO)]
        values += [by_hand.end_forces[:, 2, end] * KNM, exact.end_forces[:, 2, end] * KNM, shares[:, end]]
    names = list(model.frame.members)
    rows = [
        (name, *(None if np.isnan(each) else each for each in row))
        for name, row in zip(names, np.column_stack(values).tolist(), strict=True)
    ]
    made.working.add(Grid(columns, rows, names))
    made.table = made.table or Grid(columns, rows, names)
    made.working.say(Message("Here M is positive with tension on the member's right, as in the diagrams."))
    if np.isfinite(shares).any():
        made.find(Message("Largest difference"), float(np.nanmax(np.abs(shares))), RATIO)
    if counted := [
        str(SWITCHES[key]) for key in ("axial", "shear", "rigid_zones") if getattr(model.frame.modelling, key)
    ]:
        made.conclude(Message("Only the exact answer counts: {switches}.", switches=listed(counted)))
