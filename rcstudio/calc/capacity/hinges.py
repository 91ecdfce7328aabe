"""Where hinges may form, and at what moments. In N and mm."""

import numpy as np

from rcstudio.calc.frame_model import FrameModel
from rcstudio.calc.members.checker import Checker
from rcstudio.calc.members.marks import FACES, SIGNS, THROUGH, Mark, distance_in
from rcstudio.calc.members.runs import Runs
from rcstudio.calc.strength import block_section, crushing_moment
from rcstudio.calc.working import Sweep, Working
from rcstudio.errors import ProjectError
from rcstudio.mechanics.arrays import Flags, Floats, Indices
from rcstudio.mechanics.collapse import Sites
from rcstudio.mechanics.structure import Loading
from rcstudio.messages import Message
from rcstudio.project.beam_bars import END, MIDDLE, START, ZONES
from rcstudio.project.model import Rectangle, Tee
from rcstudio.units import KNM

# Between these, a moment can pass its limit by 1/100² of the simple-beam moment.
_ALONG_A_LOAD = np.linspace(0, 1, 101)
_JUST_PAST = 0.01  # mm


def _counted(mark: Mark, zone: int, face: int, clear: Floats) -> Floats:
    """Cut-off bars count up to d short of their ends, as the rule for their length has it."""
    return np.maximum(mark.reach(zone, clear) - mark.faces[zone][face].d, 0)


def _past_cutoffs(runs: Runs, marks: list[Mark | Message]) -> Floats:
    """(run, place): just past where each set of cut-off bars ceases to count, or else the start."""
    found = np.zeros((len(marks), len(FACES), 4))
    for mark, chosen in _runs_of(marks):
        clear = runs.clear[chosen]
        for face in FACES if isinstance(mark, Mark) else ():
            assert isinstance(mark, Mark)
            for index, (zone, origin, way) in enumerate(
                ((START, 0, 1), (MIDDLE, 0.5, -1), (MIDDLE, 0.5, 1), (END, 1, -1))
            ):
                if mark.cut_area(zone, face):
                    x = origin * clear + way * (_counted(mark, zone, face, clear) + _JUST_PAST)
                    found[chosen, face, index] = runs.faces[chosen, 0] + x
    return found.reshape(len(marks), -1)


def _runs_of(marks: list[Mark | Message]) -> list[tuple[Mark | Message, Flags]]:
    return [(mark, np.array([each is mark for each in marks])) for mark in {id(each): each for each in marks}.values()]


def sites_of(model: FrameModel, runs: Runs, marks: list[Mark | Message], loadings: list[Loading]) -> Sites:
    """The ends (of the rigid zones, if any), every point load, where bars stop, and close steps along a line load."""
    skeleton, count = model.skeleton, len(model.EA)
    cut, at = runs.locate(_past_cutoffs(runs, marks))
    members = [np.arange(count).repeat(2), cut.ravel()]
    shares = [np.tile([0.0, 1.0], count), np.clip(at / skeleton.lengths[cut], 0, 1).ravel()]
    for loading in loadings:
        bent = np.unique(loading.lines.member[np.abs(loading.lines.intensity[..., 1]).max(axis=1, initial=0) > 1e-12])
        members += [loading.points.member, bent.repeat(len(_ALONG_A_LOAD))]
        shares += [loading.points.at / skeleton.lengths[loading.points.member], np.tile(_ALONG_A_LOAD, len(bent))]
    member, share = np.concatenate(members), np.concatenate(shares)
    if (zones := model.rigidity.zones) is not None:
        share = np.clip(share, *(np.abs(end - zones[member, end] / skeleton.lengths[member]) for end in (0, 1)))
    real = ~((share == 0) & skeleton.hinged[member, 0] | (share == 1) & skeleton.hinged[member, 1])
    unique = np.unique(np.column_stack([member[real], share[real].round(12)]), axis=0)
    return Sites(unique[:, 0].astype(np.intp), unique[:, 1])


class Yielding:
    """The yield moments at the sites. Raises `ProjectError`, naming the section, where one cannot be found."""

    def __init__(self, checker: Checker, marks: list[Mark | Message], sites: Sites) -> None:
        runs, model = checker.runs, checker.demands.model
        given = np.array([each.yield_moment or 0.0 for each in model.frame.members.values()])[sites.member] * KNM
        self._fixed, run = np.column_stack([given, given]), runs.of_member[sites.member]
        self._columns: list[tuple[Mark, Indices]] = []
        x = runs.offsets[sites.member] + sites.share * model.skeleton.lengths[sites.member] - runs.faces[run, 0]
        for mark, own in _runs_of(marks):
            chosen, first = np.flatnonzero(own[run] & (given == 0)), int(own.argmax())
            try:
                if len(chosen) and isinstance(mark, Message):
                    raise ProjectError(mark)
                if len(chosen) and isinstance(mark, Mark) and runs.column[first]:
                    _of_column(mark, np.zeros(1))
                    self._columns.append((mark, chosen))
                elif len(chosen) and isinstance(mark, Mark):
                    self._fixed[chosen] = _of_beam(mark, x[chosen], runs.clear[run[chosen]])
            except ProjectError as error:
                raise ProjectError(
                    Message('Section "{name}" has no yield moment. {why}', name=runs.marks[first], why=error.cause)
                ) from None

    @property
    def varies(self) -> bool:
        return bool(self._columns)

    def limits(self, N: Floats) -> Floats:
        """(site, sagging or hogging) under the axial force at each site."""
        found = self._fixed.copy()
        for mark, chosen in self._columns:
            found[chosen] = _of_column(mark, N[chosen])
        return found


def _of_column(mark: Mark, N: Floats) -> Floats:
    if isinstance(mark.section.shape, Rectangle):
        return np.column_stack([mark.column_yield(N, Sweep(), at) for at in mark.column_steel[::-1]])
    curves = (block_section(mark.models[MIDDLE], sign).interaction(200) for sign in (1, -1))
    return np.column_stack([np.maximum(np.interp(N, *curve, left=0, right=0), 0) for curve in curves])


def _of_beam(mark: Mark, x: Floats, clear: Floats) -> Floats:
    found = []
    for face in FACES[::-1]:
        moments = []
        for zone in (*ZONES, THROUGH):
            # The short formula holds only while the bars yield well before the concrete crushes.
            block = crushing_moment(block_section(mark.models[zone], SIGNS[face]), 0.0)
            short = isinstance(mark.section.shape, Rectangle | Tee)
            moments.append(min(mark.beam_yield(zone, face, Working()), block) if short else block)
        limit = np.full(len(x), moments[THROUGH])
        for zone in ZONES:
            if mark.cut_area(zone, face):
                counts = distance_in(zone, x, clear) <= _counted(mark, zone, face, clear)
                limit = np.where(counts, np.maximum(limit, moments[zone]), limit)
        found.append(limit)
    return np.column_stack(found)
