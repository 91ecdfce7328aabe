"""The drift and the stiffness ratio of each storey under one lateral case, lowest first."""

import numpy as np

from rcstudio.calc.case import CaseResult
from rcstudio.calc.checks import Check, exceeds
from rcstudio.calc.frame_model import FrameModel
from rcstudio.calc.working import Comparison, Working
from rcstudio.mechanics.arrays import Floats
from rcstudio.messages import Message
from rcstudio.project.item import Item
from rcstudio.records import record
from rcstudio.rules.law import earthquake
from rcstudio.rules.sources import LAW
from rcstudio.units import RATIO

_STILL = 1e-12


@record(eq=False)
class Storeys:
    """Each storey is judged by the column that leans most."""

    heights: Floats
    drifts: Floats
    angles: Floats
    Rs: Floats | None  # None if a storey does not move
    Fs: Floats | None

    @property
    def soft(self) -> list[str]:
        ratios = [] if self.Rs is None else self.Rs.tolist()
        return [str(number) for number, Rs in enumerate(ratios, 1) if exceeds(earthquake.LEAST_STIFFNESS_RATIO, Rs)]


def storeys_of(model: FrameModel, result: CaseResult, working: Working) -> Storeys | None:
    columns, sway, index = model.levels.columns[1:], result.displacements[:, 0].tolist(), model.node_index
    if not columns or not all(columns):
        return None
    worst = [
        max(
            ((abs(sway[index[each.top]] - sway[index[each.foot]]), each.height) for each in row),
            key=lambda c: c[0] / c[1],
        )
        for row in columns
    ]
    drifts, heights = np.array(worst).T
    moving = bool((drifts / heights > _STILL).all())
    mean, rows = float(np.mean(heights / drifts)) if moving else 0.0, []
    for number, (drift, height) in reversed(list(enumerate(worst, 1))):
        working.say(Message("Storey {number}", number=number))
        angle = working.use(earthquake.drift_angle, drift, height)
        Rs = working.use(earthquake.stiffness_ratio, 1 / angle, mean) if moving else 1.0
        rows.append((angle, Rs, working.use(earthquake.soft_storey_factor, Rs) if moving else 1.0))
    angles, Rs_all, Fs = np.array(rows[::-1]).T
    return Storeys(heights, drifts, angles, Rs_all if moving else None, Fs if moving else None)


def one_in(angle: float) -> str:
    """Rounded towards the worse, so that a failing drift never reads 1/200."""
    return f"1/{int(1 / angle + 1e-6)}" if 1e-7 < angle <= 1 else f"{angle:.3g}" if angle > 1 else "0"


def drift_comparisons(storeys: Storeys) -> list[Comparison]:
    return [
        Comparison(
            Message("Drift of storey {number}", number=number),
            RATIO,
            "R",
            angle,
            "",
            earthquake.DRIFT_LIMIT,
            source=LAW,
        )
        for number, angle in enumerate(storeys.angles.tolist(), 1)
    ]


def drift_checks(storeys: Storeys, item: Item) -> list[Check]:
    return [
        Check(
            item,
            "drift",
            each.name,
            each.ratio,
            Message("{value}; at most {limit}", value=one_in(each.value), limit="1/200"),
        )
        for each in drift_comparisons(storeys)
    ]
