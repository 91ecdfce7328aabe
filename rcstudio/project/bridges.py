"""What a bridge and a moving load are described by."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from rcstudio.units import KGF

BridgeKind: TypeAlias = Literal["slab", "girder", "portal"]
Dimension: TypeAlias = Literal["axles", "front", "length", "width", "track", "tyre", "patch"]


@dataclass(frozen=True, slots=True)
class Vehicle:
    axles: tuple[tuple[float, float], ...]  # each one's distance behind the first, and its load
    front: float = 750.0  # the room that it takes ahead of the first axle
    length: float = 4500.0  # of the room that it takes, which is never less than its axles need
    width: float = 2700.0
    track: float = 1800.0
    tyre: float = 210.0  # the contact patch, across and along
    patch: float = 200.0
    trailing: float = 0.0  # a load per length that follows it
    assumed: tuple[Dimension, ...] = ()  # no source gives these


@dataclass(frozen=True, slots=True)
class Moving:
    vehicle: Vehicle
    crowd: float = 0.0  # per length, wherever it does harm and the vehicle is not
    impact: bool = False
    line: int = 1  # which line of beams it runs on, from the top


@dataclass(frozen=True, slots=True)
class Bridge:
    kind: BridgeKind
    spans: tuple[float, ...]
    width: float  # of the roadway
    section: str  # a girder, or a strip of the slab
    grade: int = 3  # its class
    continuous: bool = False
    footway: float = 0.0  # on each side
    surfacing: str = "asphalt"
    thickness: float = 50.0  # of the surfacing
    handrail: float = 2.0  # the weight of each, per length
    handrail_height: float = 900.0
    bearing: float = 300.0  # along the span
    K: float = 0.2
    girders: int = 3
    spacing: float = 1800.0
    deck: str | None = None  # a strip of the slab between the girders
    cross_beams: float | None = None  # their spacing
    elastic: bool = False  # wheels are shared by a slab on elastic stringers, not by the lever rule
    leg: str | None = None
    height: float = 4000.0
    hinged_feet: bool = False
    truck: Vehicle | None = None  # in place of that of its class
    roller: Vehicle | None = None
    tram: Vehicle | None = None
    tracks: int = 1


def _tonnes(*axles: tuple[float, float]) -> tuple[tuple[float, float], ...]:
    return tuple((round(1000.0 * at, 6), round(load * KGF, 9)) for at, load in axles)


_LAYOUT: tuple[Dimension, ...] = ("axles", "front", "length", "width", "track", "tyre")
TRUCKS = {
    1: Vehicle(_tonnes((0, 3), (3, 9)), tyre=420.0, assumed=_LAYOUT),
    2: Vehicle(_tonnes((0, 2), (3, 6)), tyre=280.0, assumed=_LAYOUT),
    3: Vehicle(_tonnes((0, 1.5), (3, 4.5)), assumed=("front",)),
}
ROLLERS = {
    grade: Vehicle(_tonnes((0, 0.4 * weight), (3, 0.6 * weight)), track=1500.0, tyre=tyre, assumed=_LAYOUT)
    for grade, weight, tyre in ((1, 14, 500.0), (2, 11, 450.0), (3, 8, 400.0))
}
# Its two "wheels" are the halves of a sleeper.
TRAM = Vehicle(
    _tonnes((0, 7), (2.4, 7)), 3300.0, 9000.0, track=1050.0, tyre=1050.0, patch=1000.0,
    assumed=("axles", "front", "length", "track", "tyre"),
)  # fmt: skip
_ENGINE = ((0, 9), *((2.4 + 1.5 * i, 18) for i in range(4)), *((at, 12) for at in (9.6, 11.1, 12.9, 14.4)))
K18 = Vehicle(
    _tonnes(*_ENGINE, *((at + 16.8, load) for at, load in _ENGINE)), 1500.0, 34200.0, track=1050.0, tyre=1050.0,
    patch=1000.0, trailing=round(6 * KGF, 9), assumed=("axles", "front", "length", "track", "tyre"),
)  # fmt: skip


def sections_of(bridge: Bridge) -> dict[str, str]:
    """By key: the names of the sections that it refers to."""
    return {key: name for key in ("section", "deck", "leg") if (name := getattr(bridge, key)) is not None}
