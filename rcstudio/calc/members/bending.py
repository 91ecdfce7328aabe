"""Bending with axial force at every station, the least steel, and how far cut-off bars must go."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from rcstudio.calc.action import BENDING, result_under
from rcstudio.calc.detailing import LEAST_TENSION_STEEL
from rcstudio.calc.members.criteria import Criterion, Topic, criterion
from rcstudio.calc.members.demands import Group
from rcstudio.calc.members.marks import FACES, SIGNS, THROUGH, Mark, distance_in
from rcstudio.calc.members.stress_ratios import deepened
from rcstudio.calc.members.stress_ratios import stress_parts as stress_parts
from rcstudio.calc.methods.stresses import explain
from rcstudio.calc.section_model import SectionModel
from rcstudio.calc.working import Comparison, Sweep, Working
from rcstudio.formula import Number
from rcstudio.mechanics.arrays import Flags, Floats, Indices
from rcstudio.messages import Message
from rcstudio.project.beam_bars import END, MIDDLE, START, ZONES
from rcstudio.project.item import Item
from rcstudio.project.model import Action, Term
from rcstudio.rules.aij import bending, detailing, members, shear
from rcstudio.rules.sources import murakami
from rcstudio.units import AREA, FORCE, KN, KNM, LENGTH, MOMENT, NUMBER

STRESSES = Topic("bending", BENDING, Message("Add main bars there, or make the section larger."))
LEAST_STEEL = Topic("detailing", LEAST_TENSION_STEEL, Message("Add tension bars."))
AXIAL = Topic("axial", Message("Axial limit"), Message("Make the column larger, or its concrete stronger."))
YIELDS = Topic("axial", Message("Axial force at the mechanism"), STRESSES.cure)
CUTOFF = Topic("detailing", Message("Cut-off length"), Message("Lengthen the cut-off bars, or run more bars through."))
THIRD = Topic("detailing", Message("Bars that run through"), Message("Run at least a third of the bars through."))
_VAST = 1e9


def stress_ratios(model: SectionModel, group: Group) -> Floats:
    """(combination, run, station) under the bars of one zone. Raises `ProjectError` without allowable stresses."""
    return stress_parts(model, group).max(axis=0)


def zones_in_force(mark: Mark, group: Group, clear: Floats) -> Indices:
    """The zone whose bars must carry each station: the nearest that has cut-off bars at the face in tension."""
    share = (group.x / clear[:, None]).round(9)
    by_quarters = 1 + (share > 0.75).astype(np.intp) - (share < 0.25)
    found = by_quarters
    for face in FACES if mark.has_cutoffs else ():
        start, middle, end = (mark.cut_area(zone, face) > 0 for zone in ZONES)
        if middle and not (start or end):
            reached = np.where((share > 0) & (share < 1), MIDDLE, by_quarters)
        elif middle:
            continue
        else:
            reached = np.where(start & (share < 0.5), START, np.where(end & (share > 0.5), END, by_quarters))
        found = np.where(group.M * SIGNS[face] > 0, reached, found)
    return found


def _show_stresses(
    model: SectionModel,
    terms: list[Term],
    working: Working,
    combination: int,
    N: float,
    M: float,
    x: float,
    added: float,
) -> Comparison:
    for name, symbol, value, kind in (
        (Message("From the face at the start"), "x", x, LENGTH),
        (Message("Axial force, compression positive"), "N", N, FORCE),
        (Message("Design moment"), "M", M, MOMENT),
    ):
        working.state(name, symbol, value, kind)
    N *= abs(N) * model.profile.depth > 1e-9 * abs(M)  # the closed forms cannot take a mere rounding
    if added:
        working.state(Message("Depth that the haunch adds"), "ΔD", added, LENGTH)
    return explain(
        result_under(deepened(model, added), Action(N / KN, M / KNM, term=terms[combination]), Item()), working
    )


def stresses(mark: Mark, group: Group, zones: Indices) -> Iterator[Criterion]:
    solved = {model: stress_ratios(model, group) for model in dict.fromkeys(mark.models[:THROUGH])}
    for zone in ZONES:
        ratios = np.where(zones == zone, solved[mark.models[zone]], -1.0)
        worst, N, M, x = group.at_largest(ratios, ratios, group.N, group.M, group.x)
        inputs = {"combination": np.arange(len(group.terms))[:, None], "N": N, "M": M, "x": x}
        inputs["added"] = 0 * x if group.added is None else group.at_largest(ratios, group.added)[0]
        yield Criterion(STRESSES, partial(_show_stresses, mark.models[zone], group.terms), inputs, worst, zone)


def least_steel(mark: Mark, group: Group, zones: Indices) -> Iterator[Criterion]:
    def work(zone: int, face: int, working: Working, M: Number) -> Comparison:
        bars = mark.faces[zone][face]
        d = bars.d if bars.area else mark.d
        ft = mark.materials.bar_limit(bars.size, "long", working)
        required = working.use(bending.required_steel, M, ft, working.use(shear.lever_arm, d))
        least = working.use(detailing.least_beam_steel, mark.b, d, required)
        return working.compare(
            Comparison(LEAST_STEEL.title, AREA, "a_t", bars.area, "", least, True, murakami("5.6 a"))
        )

    lasting = group.of_term("long")[:, None]
    for face in FACES:
        # The rule is for the places of the largest moments: the ends, and the peak wherever it lies.
        stretching = group.M * SIGNS[face]
        peak = stretching.max(axis=-1)
        peaks = stretching >= (peak - group.dust)[..., None]
        for zone in ZONES:
            M = np.where((peaks & (zones == zone)).any(axis=-1), peak, stretching[..., -zone // 2] * (zone != MIDDLE))
            if (applies := lasting & (group.dust < M)).any():
                yield criterion(LEAST_STEEL, partial(work, zone, face), applies, zone, face, M=M)


def axial_limit(mark: Mark, group: Group) -> Iterator[Criterion]:
    def work(working: Working, N: Number) -> Comparison:
        limit = working.use(detailing.axial_limit, mark.models[MIDDLE].profile.area, mark.materials.Fc())
        return working.compare(Comparison(AXIAL.title, FORCE, "N", N, "", limit, source=murakami("5.6 a")))

    N = group.N.max(axis=-1)
    yield criterion(AXIAL, work, N > 0, N=N)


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


def _needed_over(ratios: Floats, relied: Flags, distance: Floats) -> Floats:
    """(combination, run): the largest distance at which the through bars alone are overstressed."""
    over = np.where(relied, ratios - 1, -1.0)
    found = np.where(over > 0, distance, -np.inf).max(axis=-1)
    # To the place between two stations at which the ratio passes 1.
    first, second = ratios[..., :-1] - 1, ratios[..., 1:] - 1
    crossing = ((over[..., :-1] > 0) & (second <= 0)) | ((over[..., 1:] > 0) & (first <= 0))
    between = distance[..., :-1] + np.diff(distance) * first / np.where(crossing, first - second, 1)
    return np.maximum(found, np.where(crossing, between, -np.inf).max(axis=-1))


def cutoffs(mark: Mark, group: Group, zones: Indices, clear: Floats) -> Iterator[Criterion]:
    def work(zone: int, face: int, working: Working, needed: Number, reach: Number, length: Number) -> Comparison:
        if zone == MIDDLE:
            working.say(
                Message("Lengths are each way from mid-span. The bars count as needed to the quarter points at least.")
            )
        least = np.minimum(working.use(members.cutoff_length, needed, mark.faces[zone][face].d), length)
        return working.compare(Comparison(CUTOFF.title, LENGTH, "l_d", reach, "", least, True, murakami("5.7")))

    if not mark.has_cutoffs:
        return
    alone = np.minimum(stress_ratios(mark.models[THROUGH], group), _VAST)
    for zone in ZONES:
        for face in FACES:
            if mark.cut_area(zone, face):
                distance = distance_in(zone, group.x, clear[:, None])
                # Bars that are cut off at this face alone may be needed in compression too.
                relied = (zones == zone) & ((group.M * SIGNS[face] > 0) | (not mark.cut_area(zone, 1 - face)))
                needed = _needed_over(alone, relied, distance)
                needed = np.maximum(needed, clear / 4 if zone == MIDDLE else 0)
                length = clear / 2 if zone == MIDDLE else clear
                found = criterion(
                    CUTOFF,
                    partial(work, zone, face),
                    np.ones(needed.shape, dtype=bool),
                    zone,
                    face,
                    needed=needed,
                    reach=mark.reach(zone, clear),
                    length=length,
                )
                found.reach = np.minimum(needed + mark.faces[zone][face].d, length)
                yield found


def yielding_cutoffs(mark: Mark, group: Group, clear: Floats, yielding: Flags) -> Iterator[Criterion]:
    """The check of the through bars' bond counts on this length. `yielding` are the runs with a moment at both ends."""

    def work(zone: int, face: int, working: Working, reach: Number, length: Number) -> Comparison:
        bars = mark.faces[zone][face]
        needed = working.use(members.yielding_reach, mark.cut_area(zone, face), bars.area, length)
        least = np.minimum(working.use(members.cutoff_length, needed, bars.d), length)
        return working.compare(Comparison(CUTOFF.title, LENGTH, "l_d", reach, "", least, True, murakami("5.7")))

    for zone in (START, END) if group.seismic.any() and yielding.any() else ():
        for face in FACES:
            if mark.cut_area(zone, face):
                reach = mark.reach(zone, clear)
                found = criterion(CUTOFF, partial(work, zone, face), yielding, zone, face, reach=reach, length=clear)
                found.reach = np.atleast_2d(work(zone, face, Sweep(), reach, clear).limit)
                yield found


def through_bars(mark: Mark, group: Group) -> Iterator[Criterion]:
    def work(face: int, working: Working) -> Comparison:
        share = mark.faces[THROUGH][face].area / max(mark.faces[zone][face].area for zone in ZONES)
        return working.compare(Comparison(THIRD.title, NUMBER, "r", share, "", 1 / 3, True, murakami("5.7")))

    for face in FACES:
        if any(mark.cut_area(zone, face) for zone in ZONES) and not group.of_term("long").all():
            yield criterion(THIRD, partial(work, face), np.ones(len(group.runs), dtype=bool), THROUGH, face)
