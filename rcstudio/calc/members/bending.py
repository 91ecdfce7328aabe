"""Bending with axial force at every station, the least steel, and the limits on a column's axial force."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from rcstudio.calc.action import BENDING, result_under
from rcstudio.calc.detailing import LEAST_TENSION_STEEL
from rcstudio.calc.members.criteria import Criterion, MarkWork, Topic, criterion
from rcstudio.calc.members.demands import Group
from rcstudio.calc.members.marks import FACES, SIGNS, THROUGH, Mark, Marks
from rcstudio.calc.members.stress_ratios import deepened
from rcstudio.calc.members.stress_ratios import stress_parts as stress_parts
from rcstudio.calc.methods.stresses import explain
from rcstudio.calc.working import Comparison, Working
from rcstudio.formula import Number
from rcstudio.mechanics.arrays import Floats, Indices, some
from rcstudio.messages import Message
from rcstudio.project.beam_bars import MIDDLE, ZONES
from rcstudio.project.item import Item
from rcstudio.project.model import Action, Term
from rcstudio.rules.aij import bending, detailing, members, shear
from rcstudio.rules.sources import murakami
from rcstudio.units import AREA, FORCE, KN, KNM, LENGTH, MOMENT

STRESSES = Topic("bending", BENDING, Message("Add main bars there, or make the section larger."))
LEAST_STEEL = Topic("detailing", LEAST_TENSION_STEEL, Message("Add tension bars."))
AXIAL = Topic("axial", Message("Axial limit"), Message("Make the column larger, or its concrete stronger."))
YIELDS = Topic("axial", Message("Axial force at the mechanism"), STRESSES.cure)


def stress_ratios(mark: Marks, zone: int, group: Group) -> Floats:
    """(combination, run, station) under the bars of one zone. Raises `ProjectError` without allowable stresses."""
    parts = zip(mark.parts, group.parts or [group], strict=True)
    found = [stress_parts(each.models[zone], own) for (each, _), own in parts]
    return np.maximum(*(np.concatenate(found, axis=2) if group.parts else found[0]))


def _has_cutoffs(mark: Mark) -> bool:
    return mark.has_cutoffs


def _lone_cutoffs(mark: Mark, face: int) -> tuple[bool, bool, bool]:
    """For each zone, whether it has cut-off bars at this face, and the zones beside it have none."""
    start, middle, end = (mark.cut_area(zone, face) > 0 for zone in ZONES)
    return start and not middle, middle and not (start or end), end and not middle


def zones_in_force(mark: Marks, group: Group, clear: Floats) -> Indices:
    """The zone whose bars must carry each station: the nearest that has cut-off bars at the face in tension."""
    share = (group.x / clear[:, None]).round(9)
    found = 1 + (share > 0.75).astype(np.intp) - (share < 0.25)
    if some(mark.each(_has_cutoffs)):
        nearest = share < 0.5, (share > 0) & (share < 1), share > 0.5
        for face in FACES:
            stretched = group.M * SIGNS[face] > 0
            for zone, lone in enumerate(mark.each(_lone_cutoffs, face)):
                if some(lone):
                    found = np.where(stretched & nearest[zone] & np.reshape(lone, (-1, 1)), zone, found)
    return found


def as_action(N: float, M: float, Q: float, term: Term) -> Action:
    """From N and mm, without the solver's dust."""
    return Action(round(N / KN, 9) + 0.0, round(M / KNM, 9) + 0.0, round(Q / KN, 9) + 0.0, term)


def _show_stresses(
    mark: Mark,
    zone: int,
    terms: list[Term],
    working: Working,
    combination: int,
    N: float,
    M: float,
    x: float,
    added: float,
) -> Comparison:
    model = mark.models[zone]
    for name, symbol, value, kind in (
        (Message("From the face at the start"), "x", x, LENGTH),
        (Message("Axial force, compression positive"), "N", N, FORCE),
        (Message("Design moment"), "M", M, MOMENT),
    ):
        working.state(name, symbol, value, kind)
    N *= abs(N) * model.profile.depth > 1e-9 * abs(M)  # the closed forms cannot take a mere rounding
    if added:
        working.state(Message("Depth that the haunch adds"), "ΔD", added, LENGTH)
    return explain(result_under(deepened(model, added), as_action(N, M, 0, terms[combination]), Item()), working)


def stresses(mark: Marks, group: Group, zones: Indices) -> Iterator[Criterion]:
    solved = [stress_ratios(mark, zone, group) for zone in ((MIDDLE,) if group.column else ZONES)]
    for zone in ZONES:
        ratios = np.where(zones == zone, solved[zone % len(solved)], -1.0)
        worst, N, M, x = group.at_largest(ratios, ratios, group.N, group.M, group.x)
        inputs = {"combination": np.arange(len(group.terms))[:, None], "N": N, "M": M, "x": x}
        inputs["added"] = 0 * x if group.added is None else group.at_largest(ratios, group.added)[0]
        yield Criterion(STRESSES, MarkWork(_show_stresses, mark, zone, group.terms), inputs, worst, zone)


def _tension_bars(mark: Mark, zone: int, face: int, working: Working) -> tuple[float, ...]:
    """b, d, ft and j."""
    bars = mark.faces[zone][face]
    d = bars.d if bars.area else mark.d
    ft = mark.materials.bar_limit(bars.size, "long", working)
    return mark.b, d, ft, working.use(shear.lever_arm, d)


def _least_steel(mark: Marks, zone: int, face: int, working: Working, M: Number) -> Comparison:
    b, d, ft, j = mark.each(_tension_bars, zone, face, working)
    least = working.use(detailing.least_beam_steel, b, d, working.use(bending.required_steel, M, ft, j))
    return working.compare(
        Comparison(LEAST_STEEL.title, AREA, "a_t", mark.area(zone, face), "", least, True, murakami("5.6 a"))
    )


def least_steel(mark: Marks, group: Group, zones: Indices) -> Iterator[Criterion]:
    lasting = group.of_term("long")[:, None]
    for face in FACES:
        # The rule is for the places of the largest moments: the ends, and the peak wherever it lies.
        stretching = group.M * SIGNS[face]
        peak = stretching.max(axis=-1)
        peaks = stretching >= (peak - group.dust)[..., None]
        for zone in ZONES:
            M = np.where((peaks & (zones == zone)).any(axis=-1), peak, stretching[..., -zone // 2] * (zone != MIDDLE))
            if some(applies := lasting & (group.dust < M)):
                yield criterion(LEAST_STEEL, MarkWork(_least_steel, mark, zone, face), applies, zone, face, M=M)


def _most_thrust(mark: Mark, working: Working) -> float:
    return working.use(detailing.axial_limit, mark.models[MIDDLE].profile.area, mark.materials.Fc())


def _axial_limit(mark: Marks, working: Working, N: Number) -> Comparison:
    limit = mark.each(_most_thrust, working)
    return working.compare(Comparison(AXIAL.title, FORCE, "N", N, "", limit, source=murakami("5.6 a")))


def axial_limit(mark: Marks, group: Group) -> Iterator[Criterion]:
    N = group.N.max(axis=-1)
    yield criterion(AXIAL, MarkWork(_axial_limit, mark), N > 0, N=N)


def axial_at_mechanism(mark: Mark, thrusts: Floats, pulls: Floats) -> Iterator[Criterion]:
    """No hinge stretches or shortens, so a pushover holds only while this does. Both are (direction, run)."""
    section = mark.models[THROUGH].elastic

    def work(pulled: bool, working: Working, N: Number) -> Comparison:
        working.say(Message("The pushover has no axial yielding, so beyond this force its Qu is too high."))
        steel = float(section.bar_areas.sum()), mark.materials.yield_strength()
        if pulled:
            limit = working.use(members.yielding_pull, *steel)
        else:
            limit = working.use(members.crushing_thrust, section.profile.area, mark.materials.Fc(), *steel)
        return working.compare(Comparison(YIELDS.title, FORCE, "T" if pulled else "N", N, "", limit))

    for pulled, N in ((False, thrusts), (True, pulls)):
        found = criterion(YIELDS, partial(work, pulled), N > KN, N=N)
        yield replace(found, by_combination=False)
