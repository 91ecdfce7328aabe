"""The bars along each line of beams, seen from the side. A sloping beam is drawn level."""

from collections.abc import Mapping

import numpy as np

from rcstudio.calc.frame_model import FrameModel
from rcstudio.calc.members.runs import Runs
from rcstudio.calc.plates.plate import Plate
from rcstudio.messages import tr
from rcstudio.project.beam_bars import MIDDLE, ZONES, cut_reach, face_of, section_at, through_section
from rcstudio.project.descriptions import size_text, steel_text
from rcstudio.project.model import Section
from rcstudio.project.notation import stirrups_text

_TEXT = 190.0
_ABOVE, _BELOW, _SIDE = 5.6 * _TEXT, 5.2 * _TEXT, 3 * _TEXT
_MOST_STIRRUPS = 400


def beam_lines(runs: Runs, model: FrameModel) -> list[list[int]]:
    """The runs of each, from the left. The highest line comes first."""
    xy, ends = model.skeleton.xy, np.where(runs.backwards[:, None], runs.nodes[:, ::-1], runs.nodes)
    lines: dict[int, list[int]] = {}  # by the node at the right-hand end
    closed = []
    for run in sorted(np.flatnonzero(~runs.column).tolist(), key=lambda run: xy[ends[run, 0], 0]):
        line = [*lines.pop(int(ends[run, 0]), []), run]
        closed += [lines[int(ends[run, 1])]] if int(ends[run, 1]) in lines else []
        lines[int(ends[run, 1])] = line
    return sorted([*closed, *lines.values()], key=lambda line: tuple(xy[ends[line[0], 0]][::-1] * (-1, 1)))


def elevations(runs: Runs, model: FrameModel, sections: Mapping[str, Section], letters: float) -> list[Plate]:
    """A line that is wider than `letters`, in heights of its text, goes on in another plate."""
    plates = []
    for line in beam_lines(runs, model):
        parts: list[list[int]] = []
        for run in line:
            if not parts or runs.lengths[[*parts[-1], run]].sum() + 2 * _SIDE > letters * _TEXT:
                parts.append([])
            parts[-1].append(run)
        plates += [_plate(part, runs, model, sections) for part in parts]
    return plates


def _plate(line: list[int], runs: Runs, model: FrameModel, sections: Mapping[str, Section]) -> Plate:
    depth, side = max(sections[runs.marks[run]].shape.D for run in line), max(_SIDE, runs.faces[line].max())
    plate, left = Plate(_TEXT, complex(runs.lengths[line].sum() + 2 * side, _ABOVE + depth + _BELOW)), float(side)
    height = model.skeleton.xy[runs.nodes[line[0]], 1].min()
    plate.write(complex(plate.size.real / 2, _TEXT), tr("Beams at y = {height} mm", height=f"{height:g}"), bold=True)
    for run in line:
        _beam(plate, left, runs, run, sections[runs.marks[run]])
        left += float(runs.lengths[run])
    return plate


def _beam(plate: Plate, left: float, runs: Runs, run: int, section: Section) -> None:
    length, clear, (near, far), D = (
        float(runs.lengths[run]),
        float(runs.clear[run]),
        runs.faces[run].tolist(),
        section.shape.D,
    )

    def at(x: float, depth: float) -> complex:
        """From the start's face and the section's top. A beam drawn from right to left is upside down."""
        turned = runs.backwards[run]
        return complex(left + (length - near - x if turned else near + x), _ABOVE + (D - depth if turned else depth))

    for depth in (0, D):
        plate.path("concrete", at(0, depth), at(clear, depth))
        for x, face in ((0, -near), (clear, far)):
            stub = -1.6 * _TEXT if not depth else 1.6 * _TEXT
            plate.path("concrete", at(x, depth), at(x, depth + stub) if face else at(x, D / 2))
    for x in (-near, clear + far):
        plate.path("rule", at(x, -2 * _TEXT), at(x, D + 2 * _TEXT))
    if section.stirrups:
        count = min(int(clear / section.stirrups.spacing), _MOST_STIRRUPS)
        for x in (clear / 2 + (index - count / 2) * section.stirrups.spacing for index in range(count + 1)):
            plate.path("stirrup", at(x, section.cover), at(x, D - section.cover))
    through = through_section(section)
    for layer in through.layers:
        plate.path("bar", at(-near, layer.depth), at(clear + far, layer.depth))
    for zone in ZONES:
        own, reach = section_at(section, zone), float(cut_reach(section, zone, np.array([clear]))[0])
        first, last = ((-near, reach), (clear / 2 - reach, clear / 2 + reach), (clear - reach, clear + far))[zone]
        for top, edge, out in ((True, 0.0, -1), (False, D, 1)):
            face, text = face_of(own, top), steel_text(face_of(own, top))
            inset = plate.width_of(text) / 2 + _TEXT / 2
            if zone == MIDDLE or clear > 6 * inset:
                plate.write(at((inset, clear / 2, clear - inset)[zone], edge + out * _TEXT), text)
            if sum(each.steel_area for each in face) <= sum(each.steel_area for each in face_of(through, top)) + 1e-6:
                continue
            # Cut-off bars are drawn a little inside those that run through, with their ends turned in.
            depth = face[0].depth - out * min(max(abs(face[-1].depth - face[0].depth), 0.4 * _TEXT), D / 5)
            plate.path("bar", at(first, depth), at(last, depth))
            for x, face_x in (
                [(last, 0.0)] * (zone == 0)
                + [(first, clear)] * (zone == 2)
                + [(first, 0.0), (last, clear)] * (zone == 1)
            ):
                plate.path("bar", at(x, depth), at(x + (0.3 if x >= last else -0.3) * _TEXT, depth - out * 0.3 * _TEXT))
                _dimension(plate, at(face_x, edge + out * 2 * _TEXT), at(x, edge + out * 2 * _TEXT))
    web = f"   {stirrups_text(section.stirrups)}" if section.stirrups else ""
    plate.write(complex(left + length / 2, _ABOVE + D + 4 * _TEXT), f"{runs.marks[run]}   {size_text(section)}{web}")


def _dimension(plate: Plate, face: complex, end: complex) -> None:
    if (length := abs(end - face)) < 1:
        return
    plate.path("rule", face, end)
    for point in (face, end):
        plate.path("rule", point - 0.3j * _TEXT, point + 0.3j * _TEXT)
    plate.write((face + end) / 2 + (-0.75j if face.imag < _ABOVE else 0.75j) * _TEXT, f"{length:.0f}")
