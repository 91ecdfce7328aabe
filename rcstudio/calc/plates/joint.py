"""A beam–column joint from the side. Its members are drawn square to one another, however they slope."""

from collections.abc import Mapping

from rcstudio.calc.members.runs import Meeting, Runs
from rcstudio.calc.plates.plate import Plate
from rcstudio.messages import tr
from rcstudio.project.beam_bars import END, START, face_of, section_at
from rcstudio.project.descriptions import size_text, steel_text
from rcstudio.project.model import Section
from rcstudio.project.notation import stirrups_text

_MOST_HOOPS = 60


def joint_plate(meeting: Meeting, runs: Runs, sections: Mapping[str, Section]) -> Plate:
    # By side: −1 is to the left, or above.
    beams = {1 if runs.backwards[run] == end else -1: (run, end) for run, end in meeting.beams}
    columns = {1 if runs.rising[run] == end else -1: runs.marks[run] for run, end in meeting.columns}
    column = sections[runs.marks[meeting.columns[0][0]]]
    wide, deep = column.shape.D / 2, max(sections[runs.marks[run]].shape.D for run, _ in beams.values()) / 2
    text = max(wide, deep) / 4.5
    arm, leg = wide + 9 * text, deep + 4 * text
    left, right = (arm if side in beams else 7.5 * text for side in (-1, 1))
    above, below = (
        (leg + 1.8 * text if -1 in columns else deep + 2 * text),
        (leg if 1 in columns else deep) + 3.4 * text,
    )
    plate, centre = Plate(text, complex(left + right, above + below)), complex(left, above)
    for side in (-1, 1):
        if side not in beams:
            plate.path("concrete", centre + complex(side * wide, -deep), centre + complex(side * wide, deep))
            continue
        run, end = beams[side]
        section, turned = section_at(sections[runs.marks[run]], END if end else START), bool(runs.backwards[run])
        face, far, top, D = centre + side * wide, centre + side * arm, -deep, section.shape.D
        plate.path("concrete", face + 1j * top, far + 1j * top)
        plate.path("concrete", face + 1j * deep, face + 1j * (top + D), far + 1j * (top + D))
        for layer in section.layers:
            depth = D - layer.depth if turned else layer.depth
            stop = centre + 1j * (top + depth) - (0 if -side in beams else side * (wide - 2 * column.cover))
            hook = [] if -side in beams else [stop + 1j * D / 4 * (1 if depth < D / 2 else -1)]
            plate.path("bar", far + 1j * (top + depth), stop, *hook)
        middle = (face + far) / 2
        plate.write(middle + 1j * (top + D / 2), f"{runs.marks[run]}  {size_text(section)}")
        for upper, y in ((True, top - text), (False, top + D + text)):
            plate.write(middle + 1j * y, steel_text(face_of(section, upper != turned)))
    for side in (-1, 1):
        edge, far = centre + 1j * side * deep, centre + 1j * side * leg
        if side not in columns:
            plate.path("concrete", edge - wide, edge + wide)
            continue
        section = sections[columns[side]]
        half = section.shape.D / 2
        for across in (-1, 1):
            plate.path("concrete", edge + across * wide, edge + across * half, far + across * half)
        stop = centre - 1j * deep if -side in columns else centre - 1j * side * (deep - column.cover)
        for layer in section.layers:
            plate.path("bar", far + layer.depth - half, stop + layer.depth - half)
        words = f"{columns[side]}  {size_text(section)}  {steel_text(list(section.layers))}"
        plate.write(far + 1j * side * text, words)
    if hoops := column.joint_hoops or column.stirrups:
        count, reach = min(int(2 * (deep - column.cover) / hoops.spacing), _MOST_HOOPS), wide - column.cover
        for at in (centre + 1j * (index - count / 2) * hoops.spacing for index in range(count + 1)):
            plate.path("stirrup", at - reach, at + reach)
        plate.write(centre + 1j * (below - 0.8 * text), f"{tr('Joint hoops')}  {stirrups_text(hoops)}")
    return plate
