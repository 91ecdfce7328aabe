"""A state that a general solver found, as a table that can be added up by hand."""

from rcstudio.calc.working import Grid, Working
from rcstudio.mechanics.arrays import Floats
from rcstudio.mechanics.elastic import ElasticSection
from rcstudio.mechanics.ultimate import PlasticSection
from rcstudio.messages import Message
from rcstudio.units import AREA, FORCE, LENGTH, MOMENT, STRESS

_COLUMNS = (
    (Message("Part"), None),
    (Message("Area"), AREA),
    (Message("Stress"), STRESS),
    (Message("Force"), FORCE),
    (Message("Depth"), LENGTH),
    (Message("Moment"), MOMENT),
)


def show_equilibrium(
    section: ElasticSection | PlasticSection,
    concrete: tuple[float, float, float],
    stresses: Floats,
    forces: Floats,
    working: Working,
) -> None:
    """`concrete` is its compressed area, its force, and that force's moment about the compressed face."""
    centroid, (area, force, moment) = section.profile.centroid, concrete
    working.state(Message("Depth of the concrete's centroid"), "y_c", centroid, LENGTH)
    rows: list[list[Message | float | None]] = []
    if force > 0:
        rows.append([Message("Concrete, mean"), area, force / area, force, moment / force, force * centroid - moment])
    bars = zip(*(each.tolist() for each in (section.bar_areas, stresses, forces, section.bar_depths)), strict=True)
    rows += [
        [Message("Layer {number}", number=number), a, stress, F, depth, F * (centroid - depth)]
        for number, (a, stress, F, depth) in enumerate(bars, 1)
    ]
    N = force + float(forces.sum())
    rows.append([Message("Sum"), None, None, N, None, N * centroid - moment - float(forces @ section.bar_depths)])
    working.add(Grid(_COLUMNS, rows))
    working.say(Message("Compression is positive. Depths are from the compressed face; moment = force × (yc − depth)."))
