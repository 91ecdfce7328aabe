"""What a frame's generated loads and its modelling are described by."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from rcstudio.rules.bars import Bar

Term: TypeAlias = Literal["long", "short", "earthquake"]


@dataclass(frozen=True, slots=True)
class Finish:
    """A material of the unit-weight table with its thickness, or else a load per area."""

    material: str | None = None
    thickness: float | None = None
    load: float | None = None
    name: str = ""


@dataclass(frozen=True, slots=True)
class Floor:
    slab: float = 150.0
    finishes: tuple[Finish, ...] = ()
    use: str = "office"
    live: tuple[float, float, float] | None = None  # for the floor, the frame and the earthquake, in place of the use's
    bays: tuple[float, float] = (6000.0, 6000.0)  # to the next frame in front and behind
    secondary: int = 0  # beams across each span
    secondary_size: tuple[float, float] = (300.0, 550.0)
    cross_size: tuple[float, float] = (350.0, 650.0)  # of the beams that meet the columns from the sides
    wall: float = 0.0  # per area, in the frame's plane, in the storey beneath this floor
    end_wall: float = 0.0  # the same, along the outermost cross beams
    parapet: float = 0.0  # per length, along the floor's free edges


@dataclass(frozen=True, slots=True)
class Seismic:
    Z: float = 1.0
    soil: int = 2
    C0: float = 0.2
    weights: tuple[float, ...] = ()
    K: float | None = None  # given, the forces are F = KW


@dataclass(frozen=True, slots=True)
class Wind:
    speed: float = 40.0
    width: float | None = None  # of the wall that this frame takes; None takes half of each bay
    factor: float = 1.0  # 1/2 to 2/3 for a round surface
    above: float = 0.0  # height of wall above the top floor


@dataclass(frozen=True, slots=True)
class Snow:
    depth: float = 300.0
    unit_weight: float = 4.903325
    width: float | None = None  # of the roof that this frame takes; None takes the floors' tributary areas


@dataclass(frozen=True, slots=True)
class Spring:
    """Each acts where the node's support, if any, leaves it free."""

    kx: float = 0.0
    ky: float = 0.0
    kr: float = 0.0


@dataclass(frozen=True, slots=True)
class Modelling:
    slab_width: bool = False
    axial: bool = True
    shear: bool = False
    rigid_zones: bool = False
    rigid_floors: bool = False
    springs: bool = True


@dataclass(frozen=True, slots=True)
class DesignOptions:
    faces: bool = True  # the earthquake's moment is taken at the joint's face
    shear_factor: float = 2.0  # n in QL + nQE
    shear_cracks: bool = False  # beams may crack in shear under lasting loads
    bars: tuple[Bar, ...] = ()  # that automatic design may use; none gives those usual on the basis
    stirrups: tuple[Bar, ...] = ()
    resize: bool = False


@dataclass(frozen=True, slots=True)
class Combination:
    factors: Mapping[str, float] = field(default_factory=dict)
    term: Term = "long"
