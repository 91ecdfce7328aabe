"""What a train adds to its weight."""

from rcstudio.formula import Number, by_range, rule
from rcstudio.messages import Message
from rcstudio.rules import bridge_variables as v
from rcstudio.rules.sources import loads_chapter
from rcstudio.units import FORCE, NUMBER


@rule("i", NUMBER, Message("Impact on a railway bridge"), loads_chapter("103"), empirical=True)
def impact(tracks: v.tracks, length: v.loaded) -> Number:
    return 45 / (45 + tracks * length / 1000)


@rule(
    "H",
    FORCE,
    Message("Longitudinal load on a railway bridge"),
    loads_chapter("103"),
    note=Message("It acts 1.8 m above the rails."),
)
def longitudinal(weight: v.train) -> Number:
    return 0.2 * weight


@rule(
    "H",
    FORCE,
    Message("Centrifugal load on a railway bridge"),
    loads_chapter("103"),
    empirical=True,
    note=Message(
        "It acts 1.8 m above the rails. "
        "The scan gives the larger share to the wider curve; this reading is unconfirmed."
    ),
)
def centrifugal(radius: v.radius, weight: v.train) -> Number:
    return by_range(radius / 1000, 1000, 0.1 * weight, 0.07 * weight)
