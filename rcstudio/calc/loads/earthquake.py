"""Storey weights, shears and floor forces. In N and mm, lowest floor first."""

import numpy as np

from rcstudio.calc.frame_model import FrameModel
from rcstudio.calc.loads.gravity import Gravity, lumped
from rcstudio.calc.working import Working
from rcstudio.errors import ProjectError
from rcstudio.mechanics.arrays import Floats
from rcstudio.messages import Message
from rcstudio.project.levels import Levels
from rcstudio.project.model import Load, NodalLoad
from rcstudio.records import record
from rcstudio.rules.law import earthquake
from rcstudio.rules.y1931.loads import earthquake_force
from rcstudio.units import KN

NO_FLOORS = Message("The frame has no floors: no height at which a column meets a beam.")
NO_BEAMS = Message("Floor loads need level beams.")


@record(eq=False)
class Earthquake:
    weights: Floats
    shears: Floats
    T: float | None = None  # the rest are None under F = KW
    Rt: float | None = None
    Ai: Floats | None = None

    @property
    def forces(self) -> Floats:
        return self.shears - np.append(self.shears[1:], 0)

    @property
    def carried(self) -> Floats:
        return self.weights[::-1].cumsum()[::-1]


def placed_weights(model: FrameModel) -> Floats:
    """By level, from the dead and live cases that the user has placed."""
    cases = [case for case in model.frame.cases.values() if case.kind in ("dead", "live")]
    if not cases:
        return np.zeros(model.levels.count + 1)
    loading = model.loading(cases).combined(np.ones(len(cases)))
    heights = np.array([model.levels.borne_at(node) for node in model.frame.nodes])
    return lumped(model.levels.ys, heights, -model.forces_at_nodes(loading)[:, 1])


def storey_weights(model: FrameModel, gravity: Gravity | None) -> Floats:
    given, count = model.frame.seismic.weights if model.frame.seismic else (), model.levels.count
    if not count:
        raise ProjectError(NO_FLOORS)
    if given and len(given) != count:
        raise ProjectError(
            Message("{given} weights are given, but the frame has {count} floors.", given=len(given), count=count)
        )
    if given:
        return np.array(given) * KN
    if model.frame.floors and not gravity:
        raise ProjectError(NO_BEAMS)
    weights = placed_weights(model) + (sum(gravity.shaken.values()) + gravity.live_weights[1] if gravity else 0)
    if (weights[1:] <= 0).any():
        floor = model.levels.label(int((weights[1:] <= 0).argmax()) + 1)
        raise ProjectError(
            Message("Floor {floor} has no weight. Describe the floors, load them, or enter the weights.", floor=floor)
        )
    return weights[1:]


def earthquake_of(model: FrameModel, weights: Floats, working: Working) -> Earthquake:
    seismic = model.frame.seismic
    assert seismic
    if seismic.K is not None:
        forces = np.array([working.use(earthquake_force, seismic.K, weight) for weight in weights[::-1].tolist()])
        return Earthquake(weights, forces.cumsum()[::-1])
    T = working.use(earthquake.period, model.levels.top - model.levels.ys[0])
    Rt = working.use(earthquake.vibration_factor, T, earthquake.SOIL_PERIODS[seismic.soil])
    carried, rows = weights[::-1].cumsum().tolist(), []
    for storey, above in zip(range(len(weights), 0, -1), carried, strict=True):
        working.say(Message("Storey {number}", number=storey))
        Ai = working.use(earthquake.distribution, working.use(earthquake.weight_share, above, carried[-1]), T)
        Ci = working.use(earthquake.shear_coefficient, seismic.Z, Rt, Ai, seismic.C0)
        rows.append((working.use(earthquake.storey_shear, Ci, above), Ai))
    shears, distribution = np.array(rows[::-1]).T
    return Earthquake(weights, shears, T, Rt, distribution)


def floor_loads(levels: Levels, forces: Floats) -> list[Load]:
    """Each floor's force, shared equally among its joints."""
    return [
        NodalLoad(node, force / len(joints) / KN)
        for joints, force in zip(levels.joints[1:], forces.tolist(), strict=True)
        for node in joints
    ]
