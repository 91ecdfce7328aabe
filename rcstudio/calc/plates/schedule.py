"""The member schedule (断面リスト): a column for each section, and for a beam one for each zone that differs."""

from collections.abc import Mapping
from itertools import pairwise

from rcstudio.calc.plates.plate import Plate
from rcstudio.messages import tr
from rcstudio.project.bar_layout import bar_inset, placed_bars
from rcstudio.project.beam_bars import END, MIDDLE, START, ZONES, face_of, section_at
from rcstudio.project.descriptions import size_text, steel_text
from rcstudio.project.model import Circle, Polygon, Section
from rcstudio.project.notation import bars_text, stirrups_text
from rcstudio.project.shapes import outline, overall_width
from rcstudio.records import record

_TEXTS = (100.0, 90.0, 80.0, 70.0, 60.0, 50.0)  # the smaller the letters, the larger the sections
_ROW, _LABELS, _DEEPEST = 1.7, 7.5, 21.0  # in heights of the text


@record
class _Entry:
    mark: str
    cells: list[tuple[str, Section, list[str]]]  # its place, its section, and the rows that are the zone's own
    shared: list[str]


def _beam(mark: str, section: Section) -> _Entry:
    zones = [section_at(section, zone) for zone in ZONES]
    places = {START: tr("Start"), MIDDLE: tr("Middle"), END: tr("End")}
    if zones[START] == zones[END]:
        places = (
            {MIDDLE: tr("Throughout")} if zones[START] == zones[MIDDLE] else {START: tr("Ends"), MIDDLE: tr("Middle")}
        )
    cells = [
        (place, zones[zone], [steel_text(face_of(zones[zone], top)) for top in (True, False)])
        for zone, place in places.items()
    ]
    web = stirrups_text(section.stirrups) if section.stirrups else "–"
    return _Entry(mark, cells, [size_text(section), web, bars_text(section.side_bars) or "–"])


def _column(mark: str, section: Section) -> _Entry:
    hoops = (
        stirrups_text(each) if each else "–" for each in (section.stirrups, section.joint_hoops or section.stirrups)
    )
    return _Entry(mark, [(tr("Throughout"), section, [steel_text(list(section.layers))])], [size_text(section), *hoops])


def schedule(marks: Mapping[tuple[str, bool], Section], letters: float) -> list[Plate]:
    """`marks` are by (name, whether a column). Bands are at most `letters` wide, in heights of their text."""
    plates = []
    for column, make, labels in (
        (False, _beam, [tr("Top bars"), tr("Bottom bars"), "b × D", tr("Stirrups"), tr("Side bars")]),
        (True, _column, [tr("Main bars"), "b × D", tr("Hoops"), tr("Joint hoops")]),
    ):
        entries = [make(mark, section) for (mark, kind), section in marks.items() if kind == column]
        deepest = max((entry.cells[0][1].shape.D for entry in entries), default=0.0)
        texts = [each for each in _TEXTS if deepest <= _DEEPEST * each] or [deepest / _DEEPEST]
        text = min(texts, key=lambda each: (len(_bands(entries, letters, each)), each))
        plates += [_band(band, labels, text) for band in _bands(entries, letters, text)]
    return plates


def _bands(entries: list[_Entry], letters: float, text: float) -> list[list[_Entry]]:
    bands: list[list[_Entry]] = []
    room = 0.0
    for entry in entries:
        if (width := _width(entry, text)) > room:
            bands.append([])
            room = (letters - _LABELS) * text
        bands[-1].append(entry)
        room -= width
    return bands


def _width(entry: _Entry, text: float) -> float:
    measure = Plate(text).width_of
    cell = max(max(overall_width(each.shape), *map(measure, [place, *rows])) for place, each, rows in entry.cells)
    return max(len(entry.cells) * (cell + 1.2 * text), max(map(measure, [entry.mark, *entry.shared])) + 1.2 * text)


def _band(entries: list[_Entry], labels: list[str], text: float) -> Plate:
    depth, row, left = max(entry.cells[0][1].shape.D for entry in entries) + 1.6 * text, _ROW * text, _LABELS * text
    tops = [0, row, 2 * row, *(2 * row + depth + index * row for index in range(len(labels) + 1))]
    middles = [1j * (top + bottom) / 2 for top, bottom in pairwise(tops)]
    plate = Plate(text, complex(left + sum(_width(entry, text) for entry in entries), tops[-1]))
    for top in tops:
        plate.path("rule", 1j * top, plate.size.real + 1j * top)
    for middle, label in zip(middles, [tr("Mark"), tr("Place"), tr("Section"), *labels], strict=True):
        plate.write(left / 2 + middle, label)
    for x in (0, left):
        plate.path("rule", x, x + 1j * tops[-1])
    for entry in entries:
        width, own = _width(entry, text), 3 + len(entry.cells[0][2])
        plate.write(left + width / 2 + middles[0], entry.mark, bold=True)
        for middle, words in zip(middles[own:], entry.shared, strict=True):
            plate.write(left + width / 2 + middle, words)
        for index, (place, section, rows) in enumerate(entry.cells):
            step = width / len(entry.cells)
            centre = left + (index + 0.5) * step
            for middle, words in zip([middles[1], *middles[3:]], [place, *rows], strict=False):
                plate.write(centre + middle, words)
            _draw(plate, section, centre + middles[2] - 0.5j * section.shape.D)
            if index:
                plate.path("rule", centre - step / 2 + 1j * tops[1], centre - step / 2 + 1j * tops[own])
        left += width
        plate.path("rule", left, left + 1j * tops[-1])
    return plate


def _draw(plate: Plate, section: Section, top: complex) -> None:
    shape, bars, cover = section.shape, placed_bars(section), section.cover
    plate.circles += [("bar", top + complex(each.across, each.depth), each.bar.size / 2) for each in bars]
    if isinstance(shape, Circle):
        plate.circles.append(("concrete", top + 0.5j * shape.D, shape.D / 2))
        plate.circles += [("stirrup", top + 0.5j * shape.D, max(shape.D / 2 - cover, 0))] * bool(section.stirrups)
        return
    for ring in outline(shape):
        plate.path("concrete", *(top + complex(*point) for point in [*ring, ring[0]]))
    if isinstance(shape, Polygon):
        return
    for layer in (each for each in section.layers if not each.bars):
        plate.path("bar", *(top + complex(side * (shape.b / 2 - cover), layer.depth) for side in (-1, 1)))
    for group in section.side_bars[:1] if section.role == "beam" else ():
        pairs, across = (
            min(sum(each.count for each in section.side_bars) // 2, 40),
            shape.b / 2 - bar_inset(section, group.bar.size),
        )
        places = (complex(side * across, shape.D * (row + 1) / (pairs + 1)) for row in range(pairs) for side in (-1, 1))
        plate.circles += [("stirrup", top + place, group.bar.size / 2) for place in places]
    if section.stirrups:
        plate.box(
            "stirrup", top + complex(cover - shape.b / 2, cover), top + complex(shape.b / 2 - cover, shape.D - cover)
        )
        row, legs = (
            sorted(each.across for each in bars if each.depth == min(bar.depth for bar in bars)),
            section.stirrups.legs,
        )
        for leg in range(1, min(legs, len(row)) - 1):
            across = row[round(leg * (len(row) - 1) / (min(legs, len(row)) - 1))] + bars[0].bar.size / 2
            plate.path("stirrup", top + complex(across, cover), top + complex(across, shape.D - cover))
