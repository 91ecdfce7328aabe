"""Shear, bond and long columns on the 1931 basis: the section's own checks, at the station that governs each."""

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from rcstudio.calc import columns_1931
from rcstudio.calc.members.criteria import Criterion, Topic, Unchecked
from rcstudio.calc.members.demands import Group
from rcstudio.calc.members.marks import FACES, SIGNS, Mark, distance_in, model_of
from rcstudio.calc.section_model import SectionModel
from rcstudio.calc.shear import allowable_shear, bond_1931
from rcstudio.calc.working import Comparison, Working
from rcstudio.errors import ProjectError
from rcstudio.mechanics.arrays import Floats, Indices
from rcstudio.messages import Message
from rcstudio.project.beam_bars import MIDDLE, ZONES
from rcstudio.project.model import Action, Term
from rcstudio.units import FORCE, KN, KNM

SHEAR = Topic("shear", Message("Shear"), Message("Put the stirrups closer, add legs, or make the section wider."))
BOND = Topic("bond", Message("Bond"), Message("Use more and thinner bars, or enough stirrups to carry all the shear."))
LONG = Topic("axial", columns_1931.LONG, Message("Make the column larger."))
_Work = Callable[[SectionModel, Action, Working], Comparison]


def _shear(model: SectionModel, action: Action, working: Working) -> Comparison:
    allowed = allowable_shear(model, action, working).allowed
    return working.compare(Comparison(SHEAR.title, FORCE, "Q", abs(action.Q) * KN, "Q_A", allowed * KN))


def _shown(
    work: _Work,
    model: SectionModel,
    terms: list[Term],
    working: Working,
    combination: int,
    N: float,
    M: float,
    Q: float,
) -> Comparison:
    return work(model, Action(N / KN, M / KNM, Q / KN, terms[combination]), working)


def _each(
    topic: Topic,
    work: _Work,
    models: list[SectionModel],
    group: Group,
    applies: np.ndarray,
    zone: int,
    **forces: Floats,
) -> Criterion:
    """One instance at a time, with a model for each run."""
    ratios, known = np.full(applies.shape, -1.0), dict[object, float]()
    for at, run in np.argwhere(applies).tolist():
        values = {key: float(each[at, run]) for key, each in forces.items()}
        key = models[run], group.terms[at], *values.values()
        ratios[at, run] = known[key] = (
            known.get(key) or _shown(work, models[run], group.terms, Working(), at, **values).ratio
        )

    def show(working: Working, run: int, **values: float) -> Comparison:
        return _shown(work, models[run], group.terms, working, **values)  # type: ignore[arg-type]

    inputs = {"run": np.arange(len(models)), "combination": np.arange(len(group.terms))[:, None], **forces}
    return Criterion(topic, show, inputs, ratios, zone)


def _present(mark: Mark, group: Group, zones: Indices, clear: Floats, face: int) -> Indices:
    """The zone in force, but beyond the ends of its cut-off bars, the one that has only the through bars."""
    fewest, found = min(ZONES, key=lambda zone: mark.faces[zone][face].area), zones
    for zone in ZONES:
        if mark.cut_area(zone, face):
            stopped = distance_in(zone, group.x, clear[:, None]) > mark.reach(zone, clear)[:, None] + 1e-6
            found = np.where((zones == zone) & stopped, fewest, found)
    return found


def _with_signs_at_pins(group: Group) -> Floats:
    """At a pin there is no moment, and the bars that count are those in tension just inside it."""
    bent, stations = np.abs(group.M) > group.dust, np.arange(group.M.shape[-1])
    first, last = bent.argmax(axis=-1)[..., None], stations[-1] - bent[..., ::-1].argmax(axis=-1)[..., None]
    return np.take_along_axis(group.M, np.clip(stations, first, last), axis=-1)


def shear_and_bond(mark: Mark, group: Group, zones: Indices, clear: Floats) -> Iterator[Criterion | Unchecked]:
    present = [_present(mark, group, zones, clear, face) for face in FACES]
    M = _with_signs_at_pins(group)
    for topic, work in ((SHEAR, _shear), (BOND, bond_1931)):
        try:
            found = []
            for zone in ZONES:
                for face in FACES:
                    # Where the moment vanishes, the bars that count are those of a face that has some.
                    least = -group.dust if mark.faces[zone][face].area else group.dust
                    here = (present[face] == zone) & (M * SIGNS[face] > least)
                    Q = np.where(here, np.abs(group.Q), 0).max(axis=-1)
                    forces = {"N": 0 * Q, "M": np.full(Q.shape, SIGNS[face]), "Q": Q}
                    if (Q > 0).any():
                        found.append(
                            replace(
                                _each(topic, work, [mark.models[zone]] * Q.shape[1], group, Q > 0, zone, **forces),
                                face=face,
                            )
                        )
            yield from found
        except ProjectError as error:
            yield Unchecked(topic, error.cause)


def long_columns(mark: Mark, group: Group, clear: Floats) -> Iterator[Criterion]:
    models = [model_of(replace(mark.models[MIDDLE].section, length=length), "1931") for length in clear.tolist()]
    long = np.array([columns_1931.reduction(each, Working()) < 1 for each in models])
    N, [M] = group.N.max(axis=-1), group.at_largest(np.abs(group.M), group.M)
    if (applies := long & (N > 0)).any():
        yield _each(LONG, _long, models, group, applies, MIDDLE, N=N, M=M, Q=0 * N)


def _long(model: SectionModel, action: Action, working: Working) -> Comparison:
    return columns_1931.of_action(model, action)[0].work(working)
