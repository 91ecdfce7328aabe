"""The 1931 shear and bond for all the stirrup options at once. The checks themselves take one at a time."""

from functools import lru_cache

import numpy as np

from rcstudio.calc.design.weights import Scales
from rcstudio.calc.members import bending
from rcstudio.calc.members.criteria import Criterion
from rcstudio.calc.members.demands import Group
from rcstudio.calc.members.marks import SIGNS, Mark, distance_in
from rcstudio.calc.members.pre_war import SHEAR
from rcstudio.calc.section_model import SectionModel
from rcstudio.calc.shear import allowable_shear, bond_1931, stirrup_share
from rcstudio.calc.working import Working
from rcstudio.mechanics.arrays import Floats
from rcstudio.project.beam_bars import ZONES
from rcstudio.project.model import Action, Term
from rcstudio.units import KN

_SLIGHT, _VAST = 1e-6, 1e9  # kN: a shear that any stirrups carry, and one that none do


@lru_cache(maxsize=1024)
def _capacities(model: SectionModel, face: int, term: Term) -> tuple[float, ...]:
    """Shears in N: allowed as it is; carried by stirrups for each unit of aw/s; allowed by bond, relieved and not."""
    action, stirrups = Action(M=SIGNS[face], term=term), model.section.stirrups
    assert stirrups
    share = stirrup_share(model, action, model.bending_lever_arms[SIGNS[face]], Working())
    bonded = (Q * KN / bond_1931(model, Action(0, action.M, Q, term), Working()).ratio for Q in (_SLIGHT, _VAST))
    return allowable_shear(model, action, Working()).allowed * KN, share * stirrups.spacing / stirrups.area, *bonded


def swept(checked: Criterion, mark: Mark, group: Group, clear: Floats, scales: Scales) -> Criterion:
    """`checked` was made with the weakest stirrups, and with cut-off bars that go as far as they can."""
    zone, face, Q = checked.zone, checked.face, np.abs(group.Q)
    assert face is not None

    def ratios(bars_of: int) -> Floats:
        """(option, combination, run, station)"""
        by_term = np.array([_capacities(mark.models[bars_of], face, term) for term in group.terms])
        weakest, unit, relieved, plain = by_term.T[..., None, None]
        carried = unit * scales.strength[:, None, None, None]
        allowed = np.maximum(weakest, carried) if checked.topic is SHEAR else np.where(carried >= Q, relieved, plain)
        return np.where(here, Q / allowed, -1.0)

    here = (bending.zones_in_force(mark, group, clear) == zone) & (group.M * SIGNS[face] > -group.dust)
    found = Criterion(checked.topic, checked.work, {}, ratios(zone).max(axis=-1), zone, face)
    if mark.cut_area(zone, face):
        fewest = min(ZONES, key=lambda each: mark.faces[each][face].area)
        found.reach = np.where(ratios(fewest) > 1, distance_in(zone, group.x, clear[:, None]), 0).max(axis=-1)
    return found
