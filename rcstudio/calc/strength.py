"""A section beyond its elastic range, with the face that the moment compresses on top."""

import functools
from typing import Any

import numpy as np

from rcstudio.calc.section_model import SectionModel
from rcstudio.calc.state import Reference, State, resultants
from rcstudio.mechanics.ultimate import BlockSection, FibreSection, PlasticSection
from rcstudio.rules.aij import concrete, materials, ultimate


def _plastic(model: SectionModel, sign: float) -> dict[str, Any]:
    section = model.facing(sign)
    return {
        "profile": section.profile,
        "bar_depths": section.bar_depths,
        "bar_areas": section.bar_areas,
        "Es": materials.ES,
        "yield_stress": model.materials.yield_strength() if model.section.layers else 1.0,
        "crushing_strain": concrete.CRUSHING_STRAIN,
    }


def block_section(model: SectionModel, sign: float) -> BlockSection:
    """Raises `ProjectError` without Fc or a steel grade, as `fibre_section` does."""
    Fc = model.materials.Fc()
    share = float(ultimate.block_depth_factor(Fc))
    return BlockSection(**_plastic(model, sign), block_stress=ultimate.BLOCK_STRESS * Fc, block_share=share)


def fibre_section(model: SectionModel, sign: float) -> FibreSection:
    law = functools.partial(concrete.e_function.function, model.materials.Fc(), peak=concrete.PEAK_STRAIN)
    return FibreSection(**_plastic(model, sign), law=law)


def crushing_moment(section: PlasticSection, N: float) -> float:
    """0 where this N leaves no moment of this sign."""
    curvature = section.crushing_curvature(N)
    if curvature is None:
        return 0.0
    return max(float(section.forces(np.asarray(section.crushing_strain), np.asarray(curvature))[1]), 0.0)


def plastic_state(section: PlasticSection, top: float, curvature: float) -> State:
    depth, line = section.profile.depth, (np.asarray(top), np.asarray(curvature))
    reach = min(max(top, 0.0) / curvature, depth) if curvature else depth
    if isinstance(section, BlockSection):
        edge = min(section.block_share * top / curvature, depth) if curvature else depth
        points = np.array([(0, section.block_stress), (edge, section.block_stress), (edge, 0), (depth, 0)])
    else:
        depths = np.append(np.linspace(0, reach, 25), depth)
        points = np.column_stack([depths, section.concrete_stress(top - curvature * depths)])
    stresses, (force, moment) = section.bar_stresses(*line), section.concrete(*line)
    forces = resultants((float(force), float(moment)), stresses * section.bar_areas, section.bar_depths)
    return State(depth, (top, top - curvature * depth), points, section.bar_depths, stresses, *forces)


def plastic_reference(section: PlasticSection, Fc: float, most_curvature: float) -> Reference:
    """Scaled to the state at failure, with a yielding bar drawn as long as Fc."""
    strains = min(section.crushing_strain - most_curvature * section.profile.depth, 0), section.crushing_strain
    return Reference(max(round(section.yield_stress / Fc), 1), (-Fc, Fc), strains)
