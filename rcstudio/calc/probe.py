from rcstudio.records import record


@record
class Probe:
    """What an influence line is shown for, and where its vehicle stands."""

    effect: int = 2  # N, Q or M
    cut: float = 0.5
    sign: int = 0  # of the extreme that is sought; 0 for whichever is larger
    position: float | None = None  # of the first axle; None for the worst
    turned: bool = False  # at that position, the first axle is on the right
    girder: int = 0
    wheel: float | None = None  # across a bridge
