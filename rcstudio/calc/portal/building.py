"""The portal as it would be built: a strip 1 m wide, with round thicknesses and real bars, that passes as a frame."""

import math
from dataclasses import replace

from rcstudio.calc.checks import exceeds
from rcstudio.calc.frame import FrameResult
from rcstudio.calc.frame_checks import FrameChecks
from rcstudio.calc.members import bending, details, pre_war
from rcstudio.calc.members.verdicts import Line
from rcstudio.calc.portal.economy import STRIP, Economy
from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project import templates
from rcstudio.project.item import Item
from rcstudio.project.model import (
    Allowable,
    BarGroup,
    Frame,
    Haunch,
    Layer,
    Project,
    Rectangle,
    Role,
    Section,
)
from rcstudio.project.schema import SIZE
from rcstudio.records import record
from rcstudio.rules.bars import Bar, round_bar
from rcstudio.rules.y1931 import materials, rectangle
from rcstudio.units import KNM

SLAB, LEG, FRAME = "Slab", "Leg", "Portal"
HAUNCH_SLOPE = 3
_SIZES = (9, 13, 16, 19, 22, 25, 28, 32, 36)
_FEWEST, _USUAL = 4, 10  # bars to the metre
_MOST_TRIALS = 40
_SHORT = 45  # the slenderness up to which a column needs no reduction


@record
class Build:
    slab: float  # whole thicknesses
    leg: float
    haunch: float
    bottom: int  # bars to the metre
    top: int
    sides: int  # on each face of a leg
    bar: Bar


def rounded_up(value: float, step: float) -> float:
    return step * math.ceil(round(value / step, 6))


def as_project(economy: Economy, build: Build) -> Project:
    portal, bar = economy.portal, build.bar

    def section(role: Role, depth: float, top: int, bottom: int) -> Section:
        layers = Layer(portal.cover, (BarGroup(top, bar),)), Layer(depth - portal.cover, (BarGroup(bottom, bar),))
        return Section(
            Rectangle(STRIP, depth), role, layers=layers, cover=portal.cover - bar.size / 2, n=materials.MODULAR_RATIO,
            allowable=Allowable(economy.sigma_ca, economy.sigma_sa), displaced_concrete=False,
        )  # fmt: skip

    frame: Frame = templates.regular_frame([portal.span], [portal.height], SLAB, LEG, portal.load)
    if build.haunch:
        haunch = Haunch(build.haunch, HAUNCH_SLOPE * build.haunch)
        slab = replace(frame.members["b1"], from_haunch=haunch, to_haunch=haunch)
        frame = replace(frame, members={**frame.members, "b1": slab})
    sections = {
        SLAB: section("beam", build.slab, build.top, build.bottom),
        LEG: section("column", build.leg, build.sides, build.sides),
    }
    return Project(basis="1931", sections=sections, frames={FRAME: frame})


class Built:
    """Raises `ProjectError` where no such portal can be built."""

    def __init__(self, economy: Economy) -> None:
        self._economy, portal, sizes = economy, economy.portal, economy.chosen
        self.rounded = [
            rounded_up(max(each, portal.cover + 20) + portal.cover, portal.step) for each in (sizes.d, sizes.d_leg)
        ]
        n, limits = materials.MODULAR_RATIO, (economy.sigma_ca, economy.sigma_sa)
        steel = rectangle.balanced_ratio(*limits, rectangle.balanced_axis_ratio(n, *limits)) * STRIP * sizes.d
        bars = [round_bar(size) for size in _SIZES if size <= 2 * portal.cover]
        if not bars:
            raise ProjectError(Message("The cover leaves no room for bars."))
        bar = next((each for each in bars if steel / each.area <= _USUAL), bars[-1])
        self._most = int((STRIP - 2 * portal.cover) / (bar.size + max(25, 1.5 * bar.size))) + 1
        self.reasons: dict[str, Message] = {}
        leg = self.rounded[1]
        # The text has no formula for a long column that cracks, as a leg does at its head, so a leg is made short.
        short = (portal.height - min(self.rounded[0] / 2, portal.height / 4)) * math.sqrt(12) / _SHORT
        for least, why in ((economy.least_leg, Message("Least thickness")), (short, pre_war.LONG.title)):
            if rounded_up(least, portal.step) > leg:
                leg, self.reasons[LEG] = rounded_up(least, portal.step), why
        build = Build(self.rounded[0], leg, 0.0, self._counted(steel / bar.area), _FEWEST, _FEWEST, bar)
        for _ in range(_MOST_TRIALS):
            if max(build.slab + build.haunch, build.leg) > min(portal.span, 2 * portal.height, SIZE.most) / 2:
                raise ProjectError(Message("The members would be too thick for this to act as a frame."))
            self.build, self.project = build, as_project(economy, build)
            self.checks = FrameChecks(FrameResult(FRAME, self.project), self.project.sections)
            if self.checks.obstacle:
                raise ProjectError(self.checks.obstacle)
            if (build := self._mended(build)) == self.build:
                break

    def _counted(self, count: float) -> int:
        return min(max(math.ceil(count - 1e-9), _FEWEST), self._most)

    def lines(self, *members: str) -> list[tuple[str, Line]]:
        """A leg is a wall, so it cannot buckle across its strip. In its own plane it is short."""
        skipped = (details.SLENDERNESS, pre_war.LONG) if self.build.leg > STRIP else ()
        found = self.checks.lines_of(Item(members=members))
        return [(item.members[0], line) for item, lines in found for line in lines if line.topic not in skipped]

    @property
    def corner_moment(self) -> float:
        return abs(float(next(iter(self.checks.result.cases.values())).end_forces[2, 2, 0])) * KNM

    def _mended(self, build: Build) -> Build:
        """More bars where they will do, and otherwise more concrete."""
        economy, step = self._economy, self._economy.portal.step
        needed = rectangle.balanced_depth(economy.C1, self.corner_moment, STRIP) + economy.portal.cover
        build = replace(build, haunch=max(build.haunch, rounded_up(needed - build.slab, step), 0.0))
        for member, line in self.lines("b1", "c1"):
            if not line.fails or not line.criterion or line.ratio is None:
                continue
            sagging = line.criterion.inputs["M"][line.instance] > 0 if "M" in line.criterion.inputs else False
            key = "sides" if member == "c1" else "bottom" if sagging else "top"
            count, part = getattr(self.build, key), "leg" if member == "c1" else "slab"
            by_bars = line.topic is pre_war.BOND or (line.topic is bending.STRESSES and self._bars_govern(line))
            changes: dict[str, float] = {}
            if by_bars and count < self._most:
                changes[key] = max(self._counted(count * min(line.ratio, 1e3) * 0.98), count + 1, getattr(build, key))
            elif key == "top" and line.topic is bending.STRESSES:
                changes["haunch"] = build.haunch + step
            else:
                grown = getattr(self.build, part) * min(line.ratio, 4) ** 0.4
                changes[part] = max(rounded_up(grown, step), getattr(build, part))
                self.reasons[LEG if member == "c1" else SLAB] = line.topic.title
            build = replace(build, **changes)  # type: ignore[arg-type]
        return build

    def _bars_govern(self, line: Line) -> bool:
        assert line.group and line.criterion and self.checks.checker
        mark = self.checks.checker.marks[line.group]
        assert not isinstance(mark, Message)
        parts = bending.stress_parts(mark.models[line.criterion.zone], line.group)[:, line.instance[0], line.run]
        station = int(
            abs(line.group.M[line.instance[0], line.run] - line.criterion.inputs["M"][line.instance]).argmin()
        )
        return bool(exceeds(parts[0, station], 1))
