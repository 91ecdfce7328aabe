"""Where the search starts, and which larger counts could cure a failure."""

from collections.abc import Mapping, Sequence

import numpy as np

from rcstudio.calc.action import GOVERNS
from rcstudio.calc.checks import Check, exceeds
from rcstudio.calc.design.brief import Brief
from rcstudio.calc.design.layouts import BeamLayout, Counts, Layout
from rcstudio.calc.design.trials import Finding
from rcstudio.calc.materials import Materials
from rcstudio.calc.members import bending, bond, pre_war
from rcstudio.calc.members.criteria import Criterion
from rcstudio.calc.members.demands import Group
from rcstudio.calc.members.marks import FACES, SIGNS, Mark, model_of
from rcstudio.calc.members.stress_ratios import solve_together
from rcstudio.calc.working import Working
from rcstudio.mechanics.envelope import Limit
from rcstudio.project.bar_layout import bar_inset
from rcstudio.project.beam_bars import END, MIDDLE, START
from rcstudio.project.model import Section
from rcstudio.project.shapes import profile_of

_BY_MORE_BARS = (bending.STRESSES, bending.LEAST_STEEL, *bond.SERVICE.values(), pre_war.BOND, pre_war.LONG)


def lower_bounds(layout: Layout, brief: Brief) -> Counts:
    """From moments about the compressed face: no lever arm is longer than the effective depth."""
    if not isinstance(layout, BeamLayout):
        return (2,)
    shape, found = layout.bare.shape, np.full((2, 3), 2.0)
    d, centroid = shape.D - bar_inset(layout.bare, layout.bar.size), profile_of(shape).centroid
    materials = Materials(brief.section, brief.basis)
    for group in (use.group for use in brief.uses):
        limits = {term: materials.bar_limit(layout.bar.size, term, Working()) for term in set(group.terms)}
        pull = np.array([limits[term] for term in group.terms])[:, None, None] * layout.bar.area * max(d, 1)
        middle = np.abs(group.x / group.x[..., -1:] - 0.5).argmin(axis=-1)[..., None]
        for face in FACES:
            needed = (group.M * SIGNS[face] - group.N * (centroid if face else shape.D - centroid)) / pull
            at = needed[..., 0].max(), np.take_along_axis(needed, middle, -1).max(), needed[..., -1].max()
            found[face] = np.maximum(found[face], np.ceil(np.array(at) - 1e-6))
    return tuple(int(each) for each in np.minimum(found, 1e6).ravel())


def _raised(counts: Counts, changes: Mapping[int, int]) -> Counts:
    return tuple(max(count, changes.get(index, 0)) for index, count in enumerate(counts))


def repairs(layout: Layout, counts: Counts, failed: list[Finding]) -> tuple[list[Counts], list[Finding]]:
    """The larger counts to try, and the failures to blame if there are none or they do not fit.

    Where a failure has one cure, that is applied. The first that has several gives the alternatives.
    """
    if isinstance(layout, BeamLayout):
        cures = [_cures(layout, counts, each.use.group, each.mark, each.criterion) for each in failed]
        cures = [list(dict.fromkeys(filter(None, map(layout.at_least, each)))) for each in cures]
    else:
        cures = [[(counts[0] + 1,)] if each.criterion.topic in _BY_MORE_BARS else [] for each in failed]
    if incurable := [each for each, found in zip(failed, cures, strict=True) if not found]:
        return [], incurable
    forced = tuple(map(max, counts, counts, *(each[0] for each in cures if len(each) == 1)))
    choices = next((each for each in cures if len(each) > 1), [forced])
    return [tuple(map(max, forced, each)) for each in choices], failed


def for_own_actions(layout: Layout, counts: Counts, section: Section, failed: Sequence[Check]) -> list[Counts]:
    """The actions that a section carries by itself act on its bars at mid-span."""
    curable = [each for each in failed if each.item.action and each.check != "shear"]
    if not curable or not isinstance(layout, BeamLayout):
        return [(counts[0] + 1,)] if curable else []
    face = int(section.actions[curable[0].item.action].M >= 0)
    either = curable[0].check == "bending" and curable[0].note is not GOVERNS[Limit.BAR_TENSION]
    indices = (layout.index(MIDDLE, each) for each in (FACES if either else [face]))
    return [_raised(counts, {index: counts[index] + 1}) for index in indices]


def _cures(layout: BeamLayout, counts: Counts, group: Group, mark: Mark, failed: Criterion) -> list[Counts]:
    if failed.topic is bending.STRESSES:
        return _for_bending(layout, counts, group, mark, failed)
    if failed.face is None:
        return []
    own = layout.face(counts, failed.face)
    through = layout.run_through(counts, failed.face, min(own) + 1)
    if failed.topic in (bond.THROUGH_BARS, bond.CUT_BARS):
        return [through] if min(own) < own[failed.zone] else []
    if failed.topic not in _BY_MORE_BARS:
        return []
    more = _raised(counts, {layout.index(failed.zone, failed.face): own[failed.zone] + 1})
    return [more, through] if failed.reach is not None else [more]


def _other_zones(layout: BeamLayout, counts: Counts, face: int, share: float) -> list[Counts]:
    """Between an end and mid-span, the bars of either may serve, depending on which of them are cut off."""
    own = layout.face(counts, face)
    if share in (0, 0.5, 1):
        return []
    zones = [zone for zone in (START if share < 0.5 else END, MIDDLE) if own[zone] == min(own)]
    found = [_raised(counts, {layout.index(zone, face): min(own) + 1}) for zone in zones]
    return [*found, layout.run_through(counts, face, min(own) + 1)] if min(own) < max(own) else found


def _for_bending(layout: BeamLayout, counts: Counts, group: Group, mark: Mark, failed: Criterion) -> list[Counts]:
    """The least pairs of tension and compression bars that carry the worst action: a staircase."""
    instance = divmod(int(failed.ratios.argmax()), failed.ratios.shape[1])
    face = int(failed.inputs["M"][instance] > 0)
    station = np.flatnonzero(group.M[instance] == failed.inputs["M"][instance])[0]
    pulled, pushed = (layout.index(failed.zone, each) for each in (face, 1 - face))

    def stressed(tension: int, compression: int) -> tuple[bool, bool]:
        """Whether the tension bars are over their limit, and whether anything else is."""
        section = layout.zone_section(*((compression, tension) if face else (tension, compression)))
        solve_together([(model := model_of(section, mark.basis), group)])
        ratios = bending.stress_parts(model, group)[:, instance[0], instance[1], station]
        return exceeds(ratios[0], 1), exceeds(ratios[1], 1)

    tensions = [n for n in layout.steps[pulled] if n >= counts[pulled]]
    compressions = [n for n in layout.steps[pushed] if n >= counts[pushed]]
    while tensions and stressed(tensions[0], compressions[0])[0]:
        tensions.pop(0)
    found = _other_zones(layout, counts, face, float(group.x[instance][station] / group.x[instance][-1]))
    if not tensions or (any(stressed(tensions[0], compressions[0])) and any(stressed(tensions[-1], compressions[-1]))):
        return found
    for tension in tensions:
        at = next((at for at, n in enumerate(compressions) if not any(stressed(tension, n))), None)
        if at is not None:
            found.append(_raised(counts, {pulled: tension, pushed: compressions[at]}))
            compressions = compressions[:at]
        if not compressions:
            break
    return found
