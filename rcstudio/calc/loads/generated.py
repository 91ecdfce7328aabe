"""All the generated cases of a frame."""

from collections.abc import Callable
from functools import partial

import numpy as np

from rcstudio.calc.checks import or_why_not
from rcstudio.calc.frame_model import FrameModel
from rcstudio.calc.loads import climate
from rcstudio.calc.loads.earthquake import NO_BEAMS, NO_FLOORS, Earthquake, earthquake_of, floor_loads, storey_weights
from rcstudio.calc.loads.gravity import Gravity
from rcstudio.calc.working import Working
from rcstudio.errors import ProjectError
from rcstudio.messages import Message, listed
from rcstudio.project import loadings
from rcstudio.project.model import Case, Load
from rcstudio.rules.law.earthquake import LEAST_C0

CLIMATE: dict[str, Callable[[FrameModel, Working], list[Load]]] = {
    loadings.WIND: climate.wind_loads,
    loadings.SNOW: climate.snow_loads,
    loadings.HEAT: climate.temperature_loads,
    loadings.SHRINKAGE: climate.shrinkage_loads,
}


class Generated:
    def __init__(self, model: FrameModel) -> None:
        self._model = model
        self.gravity: Gravity | None = None
        self.earthquake: Earthquake | None = None
        self.cases: dict[str, Case] = {}
        self.obstacles: dict[str, Message] = {}  # the cases that could not be made, and why
        for name, kind in loadings.generated_kinds(model.frame).items():
            loads = or_why_not(partial(self._loads, name))
            if isinstance(loads, Message):
                self.obstacles[name] = loads
            else:
                self.cases[name] = Case(kind, loads=tuple(loads))

    def _loads(self, name: str) -> list[Load]:
        model = self._model
        if name in CLIMATE:
            return CLIMATE[name](model, Working())
        if name == loadings.QUAKE:
            self.earthquake = earthquake_of(model, storey_weights(model, self.gravity), Working())
            return floor_loads(model.levels, self.earthquake.forces)
        if not any(model.levels.spans[1:]):
            raise ProjectError(NO_BEAMS if model.levels.count else NO_FLOORS)
        self.gravity = self.gravity or Gravity(model)
        return self.gravity.live if name == loadings.LIVE else self.gravity.dead + self.gravity.own_weights

    @property
    def cautions(self) -> dict[str, Message]:
        """By case: why it may be lighter than the user supposes."""
        found, frame, levels = {}, self._model.frame, self._model.levels
        if self.gravity:
            others = [name for name in frame.members if name not in self.gravity.beams]
            leaning = (np.abs(self._model.skeleton.directions).min(axis=1) > 0).any()
            roofs = climate.open_to_the_sky(self._model, steep=True) if leaning else set()
            bare = [name for name in others if name not in levels.upright or name in roofs]
            if bare := [name for name in bare if not levels.on_the_ground(name)]:
                found[loadings.DEAD] = Message(
                    "These slope or lie between floors, so no floor load reaches them: {members}. Load them yourself.",
                    members=listed(bare),
                )
        if self.earthquake and frame.seismic and frame.seismic.K is None and frame.seismic.C0 < LEAST_C0:
            found[loadings.QUAKE] = Message("C₀ is below 0.2, the least that the law allows.")
        return found

    def drawn(self, name: str) -> tuple[Load, ...]:
        """Without the columns' own weight, which would only clutter the picture."""
        return tuple(self.gravity.dead) if name == loadings.DEAD and self.gravity else self.cases[name].loads
