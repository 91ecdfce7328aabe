"""The project, as frozen data. Maps are never changed in place: an edit makes new ones and shares the rest."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from rcstudio.mechanics.polygon import Point
from rcstudio.project.bridges import Bridge, Moving
from rcstudio.project.building import Combination, DesignOptions, Floor, Modelling, Seismic, Snow, Spring, Wind
from rcstudio.project.building import Term as Term
from rcstudio.rules.bars import Bar

Basis: TypeAlias = Literal["aij", "1931"]
Role: TypeAlias = Literal["beam", "column"]
Support: TypeAlias = Literal["fixed", "pin", "roller"]
End: TypeAlias = Literal["from", "to"]
Direction: TypeAlias = Literal["down", "right", "normal"]
CaseKind: TypeAlias = Literal[
    "dead", "live", "seismic", "wind", "snow", "temperature", "shrinkage", "settlement", "other"
]

ENDS: tuple[End, End] = ("from", "to")


@dataclass(frozen=True, slots=True)
class Rectangle:
    b: float
    D: float


@dataclass(frozen=True, slots=True)
class Tee:
    b: float
    D: float
    B: float
    t: float


@dataclass(frozen=True, slots=True)
class Circle:
    D: float


@dataclass(frozen=True, slots=True)
class Polygon:
    points: tuple[Point, ...]
    holes: tuple[tuple[Point, ...], ...] = ()

    @property
    def D(self) -> float:
        return max(y for _, y in self.points) - min(y for _, y in self.points)


Shape: TypeAlias = Rectangle | Tee | Circle | Polygon


@dataclass(frozen=True, slots=True)
class BarGroup:
    count: int
    bar: Bar


@dataclass(frozen=True, slots=True)
class Layer:
    """Bars, or else a plain area, at one depth."""

    depth: float
    bars: tuple[BarGroup, ...] = ()
    area: float | None = None

    @property
    def steel_area(self) -> float:
        return self.area or sum(group.count * group.bar.area for group in self.bars)

    @property
    def count(self) -> int:
        return sum(group.count for group in self.bars)

    @property
    def bar_size(self) -> float:
        """Of the thickest bar; 0 for a plain area."""
        return max((group.bar.size for group in self.bars), default=0.0)


@dataclass(frozen=True, slots=True)
class Stirrups:
    legs: int
    bar: Bar
    spacing: float

    @property
    def area(self) -> float:
        return self.legs * self.bar.area


@dataclass(frozen=True, slots=True)
class EndBars:
    """A beam's bars at one end. A face that is not given has those of mid-span."""

    top: tuple[BarGroup, ...] = ()
    bottom: tuple[BarGroup, ...] = ()
    cutoff: float | None = None  # from the joint's face, of the bars that do not run through


@dataclass(frozen=True, slots=True)
class Allowable:
    concrete: float | None = None
    steel: float | None = None


@dataclass(frozen=True, slots=True)
class Action:
    N: float = 0.0
    M: float = 0.0
    Q: float = 0.0
    term: Term = "long"
    My: float = 0.0  # about the other axis; positive compresses the right-hand face


@dataclass(frozen=True, slots=True)
class Section:
    shape: Shape
    role: Role = "beam"
    Fc: float | None = None
    steel: str | None = None
    layers: tuple[Layer, ...] = ()
    stirrups: Stirrups | None = None
    stirrup_steel: str = "SD295"
    cover: float = 40.0  # to the stirrups
    aggregate: float = 20.0  # its largest size
    side_bars: tuple[BarGroup, ...] = ()  # on both faces together; they carry nothing
    length: float | None = None  # clear, between supports
    from_end: EndBars | None = None
    to_end: EndBars | None = None
    mid_cutoff: float | None = None  # bars that are at mid-span only stop this far from the faces
    joint_hoops: Stirrups | None = None
    n: float | None = None
    Ec: float | None = None
    allowable: Allowable = Allowable()
    displaced_concrete: bool | None = None
    actions: Mapping[str, Action] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Haunch:
    depth: float  # added at the joint's face
    length: float  # from that face


@dataclass(frozen=True, slots=True)
class Member:
    start: str  # "from" in the file
    end: str  # "to"
    section: str
    hinges: tuple[End, ...] = ()
    yield_moment: float | None = None
    from_haunch: Haunch | None = None
    to_haunch: Haunch | None = None


@dataclass(frozen=True, slots=True)
class NodalLoad:
    node: str
    Fx: float = 0.0
    Fy: float = 0.0
    Mz: float = 0.0


@dataclass(frozen=True, slots=True)
class Settlement:
    node: str
    dx: float = 0.0
    dy: float = 0.0


@dataclass(frozen=True, slots=True)
class DistributedLoad:
    member: str
    w: tuple[float, float]
    start: float = 0.0
    end: float | None = None  # None reaches the member's end
    direction: Direction = "down"

    def reach(self, length: float) -> tuple[float, float]:
        return self.start, length if self.end is None else min(self.end, length)


@dataclass(frozen=True, slots=True)
class PointLoad:
    member: str
    P: float
    at: float
    direction: Direction = "down"


@dataclass(frozen=True, slots=True)
class TemperatureLoad:
    member: str
    dT: float


NodeLoad: TypeAlias = NodalLoad | Settlement
MemberLoad: TypeAlias = DistributedLoad | PointLoad | TemperatureLoad
Load: TypeAlias = NodeLoad | MemberLoad


@dataclass(frozen=True, slots=True)
class Case:
    kind: CaseKind = "other"
    self_weight: bool = False
    loads: tuple[Load, ...] = ()


@dataclass(frozen=True, slots=True)
class Pushover:
    gravity: str
    lateral: str
    Fe: float = 1.0  # for eccentricity in plan, which one frame cannot show


@dataclass(frozen=True, slots=True)
class Frame:
    nodes: Mapping[str, Point] = field(default_factory=dict)
    supports: Mapping[str, Support] = field(default_factory=dict)
    members: Mapping[str, Member] = field(default_factory=dict)
    cases: Mapping[str, Case] = field(default_factory=dict)
    seismic: Seismic | None = None
    pushover: Pushover | None = None
    springs: Mapping[str, Spring] = field(default_factory=dict)
    floors: tuple[Floor, ...] = ()  # lowest first
    wind: Wind | None = None
    snow: Snow | None = None
    temperature: bool = False
    shrinkage: bool = False
    combinations: Mapping[str, Combination] = field(default_factory=dict)
    automatic_combinations: bool = True
    modelling: Modelling = field(default_factory=Modelling)
    design: DesignOptions = field(default_factory=DesignOptions)
    moving: Moving | None = None

    def line(self, member: str) -> tuple[Point, Point]:
        joined = self.members[member]
        return self.nodes[joined.start], self.nodes[joined.end]

    def length(self, member: str) -> float:
        (x1, y1), (x2, y2) = self.line(member)
        return abs(complex(x2 - x1, y2 - y1))


@dataclass(frozen=True, slots=True)
class Portal:
    span: float
    height: float
    load: float
    cover: float
    allowable: Allowable = Allowable()
    k: float | None = None  # to build with, in place of the economic one
    least_leg: float = 200.0  # its whole thickness
    step: float = 10.0  # to which thicknesses are rounded up


@dataclass(frozen=True, slots=True)
class Project:
    title: str = ""
    basis: Basis = "aij"
    sections: Mapping[str, Section] = field(default_factory=dict)
    frames: Mapping[str, Frame] = field(default_factory=dict)
    portals: Mapping[str, Portal] = field(default_factory=dict)
    formulas: Mapping[str, Mapping[str, float]] = field(default_factory=dict)  # typed on the formula sheet
    bridges: Mapping[str, Bridge] = field(default_factory=dict)
