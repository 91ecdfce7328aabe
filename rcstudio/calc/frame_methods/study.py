"""What one tab makes of a frame."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from rcstudio.calc.action import ActionResult
from rcstudio.calc.case import CaseResult
from rcstudio.calc.charts import Chart
from rcstudio.calc.frame import FrameResult
from rcstudio.calc.frame_checks import FrameChecks
from rcstudio.calc.frame_model import FrameModel
from rcstudio.calc.hand.free_body import FreeBody
from rcstudio.calc.members.verdicts import Line
from rcstudio.calc.methods.study import Study
from rcstudio.calc.plates.plate import Plate
from rcstudio.calc.probe import Probe
from rcstudio.calc.scenes import Scene
from rcstudio.calc.working import Grid
from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project.building import Floor
from rcstudio.project.item import Item
from rcstudio.project.levels import Span
from rcstudio.records import record


@record
class Plan:
    """One floor from above."""

    title: Message
    floor: Floor
    spans: Sequence[Span]
    reaches: Sequence[tuple[float, float]]  # of each span's triangles or trapezoids
    chosen: int


@record
class Place:
    """The section at which a check is made, under the forces there."""

    mark: str
    member: str
    combination: str
    title: Message
    result: ActionResult
    cut: tuple[str, float]  # member, and share of its length


@record
class Collapse:
    """One event of a pushover."""

    state: CaseResult
    last: CaseResult  # at collapse, which sets the scale
    hinges: Sequence[tuple[int, float]]  # member, and share of its length
    ranks: Mapping[str, str]
    caption: Message


@dataclass
class FrameStudy(Study):
    table: Grid | None = None
    plots: list[Callable[[], Chart]] = field(default_factory=list)
    beside: Plan | FreeBody | None = None
    by_hand: CaseResult | None = None
    sheet: dict[str, list[Message]] = field(default_factory=dict)  # lines to write along each member
    ratios: Sequence[tuple[Item, Line]] | None = None  # to colour the frame by
    checked: tuple[Item, Sequence[Line]] | None = None  # the member or joint that is shown, and all its checks
    line: Line | None = None  # the one that is shown
    place: Place | Plate | Message | None = None
    collapse: Collapse | None = None
    scenes: Sequence[Scene] = ()

    def tabulate(self, grid: Grid) -> None:
        self.table = grid
        self.working.add(grid)


@record
class FrameSubject:
    result: FrameResult
    chosen: Item
    level: int = 1
    checks: FrameChecks | None = None
    progress: float = 1.0  # along a pushover
    backwards: bool = False  # its direction
    probe: Probe = Probe()

    @property
    def model(self) -> FrameModel:
        if self.result.model is None:
            raise ProjectError(self.result.why_not("") or Message(""))
        return self.result.model

    @property
    def member(self) -> str | None:
        return next(iter(self.chosen.members), None)

    def solved(self) -> CaseResult:
        """The selected case or combination."""
        if found := self.result.under(self.chosen.case):
            return found
        raise ProjectError(self.result.why_not(self.chosen.case) or Message("Choose a load case or a combination."))
