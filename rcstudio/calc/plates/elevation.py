"""The bars along each line of beams, seen from the side. A sloping beam is drawn level."""

from collections.abc import Callable, Mapping

import numpy as np

from rcstudio.calc.frame_model import FrameModel
from rcstudio.calc.members.runs import Runs
from rcstudio.calc.plates.plate import Plate
from rcstudio.messages import tr
from rcstudio.project.beam_bars import MIDDLE, ZONES, cut_reach, face_of, section_at, through_section
from rcstudio.project.descriptions import size_text, steel_text
from rcstudio.project.model import Section
from rcstudio.project.notation import stirrups_text

_TEXTS = 110.0, 260.0  # the smallest letters, and the largest that leave a beam room for its words
_ABOVE, _BELOW = 5.6, 5.6  # in heights of the text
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
    """All are to one scale. A line that is still wider than `letters`, in heights of its text, goes on in another."""
    plates, lines = [], beam_lines(runs, model)
    side = float(runs.faces[~runs.column].max(initial=0.0)) + 50
    longest = max((float(runs.lengths[line].sum()) for line in lines), default=0.0)
    text = min(max((longest + 2 * side + 1) / max(letters, 1), _TEXTS[0]), _TEXTS[1])
    for line in lines:
        parts: list[list[int]] = []
        for run in line:
            if not parts or runs.lengths[[*parts[-1], run]].sum() + 2 * side > letters * text:
                parts.append([])
            parts[-1].append(run)
        for part in parts:
            depth = max(sections[runs.marks[run]].shape.D for run in part)
            plate = Plate(text, complex(runs.lengths[part].sum() + 2 * side, depth + (_ABOVE + _BELOW) * text))
            height = model.skeleton.xy[runs.nodes[part[0]], 1].min()
            plate.write(
                complex(plate.size.real / 2, text), tr("Beams at y = {height} mm", height=f"{height:g}"), bold=True
            )
            for index, run in enumerate(part):
                _beam(plate, side + float(runs.lengths[part[:index]].sum()), runs, run, sections[runs.marks[run]])
            plates.append(plate)
    return plates


def _ends(plate: Plate, runs: Runs, run: int, D: float, at: Callable[[float, float], complex]) -> list[float]:
    """Draws the columns. Returns how far past each face the bars go."""
    reaches = []
    for end, (x, out) in enumerate(((0.0, -1), (float(runs.clear[run]), 1))):
        face, meeting = float(runs.faces[run, end]), runs.meetings.get(int(runs.nodes[run, end]))
        columns = meeting.columns if meeting and face else []
        last = not meeting or all(other == run for other, _ in meeting.beams)
        outer, corners = x + out * face * (2 if last else 1), []
        for depth, way in ((0.0, -1), (D, 1)):
            below = (way > 0) != runs.backwards[run]
            stub = way * 1.6 * plate.text * any((runs.rising[each] == its) == below for each, its in columns)
            plate.path("concrete", at(x, depth), at(x, depth + stub) if stub else at(outer, depth))
            corners.append(at(outer, depth + stub))
        if last:
            plate.path("concrete", *corners)
        plate.path("rule", at(x + out * face, -2.2 * plate.text), at(x + out * face, D + 2.2 * plate.text))
        reaches.append(face * (1.6 if last else 1))
    return reaches


def _beam(plate: Plate, left: float, runs: Runs, run: int, section: Section) -> None:
    length, clear, D = float(runs.lengths[run]), float(runs.clear[run]), section.shape.D
    start, size = float(runs.faces[run, 0]), plate.text

    def at(x: float, depth: float) -> complex:
        """From the start's face and the section's top. A beam drawn from right to left is upside down."""
        turned = runs.backwards[run]
        return complex(
            left + (length - start - x if turned else start + x), _ABOVE * size + (D - depth if turned else depth)
        )

    for depth in (0, D):
        plate.path("concrete", at(0, depth), at(clear, depth))
    near, far = _ends(plate, runs, run, D, at)
    if section.stirrups:
        count = min(int(clear / section.stirrups.spacing), _MOST_STIRRUPS)
        for x in (clear / 2 + (index - count / 2) * section.stirrups.spacing for index in range(count + 1)):
            plate.path("stirrup", at(x, section.cover), at(x, D - section.cover))
    through = through_section(section)
    for layer in through.layers:
        plate.path("bar", at(-near, layer.depth), at(clear + far, layer.depth))
        for x, past, half in zip((-near, clear + far), (near, far), runs.faces[run], strict=True):
            if past > half:
                plate.path("bar", at(x, layer.depth), at(x, layer.depth + (D if layer.depth < D / 2 else -D) / 4))
    for zone in ZONES:
        own, reach = section_at(section, zone), float(cut_reach(section, zone, np.array([clear]))[0])
        first, last = ((-near, reach), (clear / 2 - reach, clear / 2 + reach), (clear - reach, clear + far))[zone]
        for top, edge, out in ((True, 0.0, -1), (False, D, 1)):
            face, text = face_of(own, top), steel_text(face_of(own, top))
            inset = plate.width_of(text) / 2 + size / 2
            if zone == MIDDLE or clear > 6 * inset:
                plate.write(at((inset, clear / 2, clear - inset)[zone], edge + out * size), text)
            if sum(each.steel_area for each in face) <= sum(each.steel_area for each in face_of(through, top)) + 1e-6:
                continue
            # Cut-off bars are drawn a little inside those that run through, with their ends turned in.
            depth = face[0].depth - out * min(max(abs(face[-1].depth - face[0].depth), 0.4 * size), D / 5)
            plate.path("bar", at(first, depth), at(last, depth))
            for x, face_x in (
                [(last, 0.0)] * (zone == 0)
                + [(first, clear)] * (zone == 2)
                + [(first, 0.0), (last, clear)] * (zone == 1)
            ):
                plate.path("bar", at(x, depth), at(x + (0.3 if x >= last else -0.3) * size, depth - out * 0.3 * size))
                _dimension(plate, at(face_x, edge + out * 2 * size), at(x, edge + out * 2 * size))
    web = f"   {stirrups_text(section.stirrups)}" if section.stirrups else ""
    plate.write(complex(left + length / 2, D + (_ABOVE + 4.2) * size), f"{runs.marks[run]}   {size_text(section)}{web}")


def _dimension(plate: Plate, face: complex, end: complex) -> None:
    if (length := abs(end - face)) < 1:
        return
    plate.path("rule", face, end)
    for point in (face, end):
        plate.path("rule", point - 0.3j * plate.text, point + 0.3j * plate.text)
    plate.write((face + end) / 2 + (-0.75j if face.imag < _ABOVE * plate.text else 0.75j) * plate.text, f"{length:.0f}")
