"""The loads, forces, storeys and drawings of the frames."""

from collections.abc import Iterator
from dataclasses import replace

from rcstudio.calc.capacity.assessment import DIRECTIONS, Capacity
from rcstudio.calc.frame import FrameResult
from rcstudio.calc.frame_methods.bars import plates_of
from rcstudio.calc.frame_methods.registry import frame_study
from rcstudio.calc.frame_methods.study import FrameStudy
from rcstudio.calc.working import Fact, Grid, Step, Working
from rcstudio.figures.frame_pictures import frame_pictures
from rcstudio.figures.picture import in_rows
from rcstudio.figures.plate import letters_in
from rcstudio.figures.style import Style
from rcstudio.figures.views import is_empty_case, plates_picture, study_picture
from rcstudio.messages import Message, listed, tr
from rcstudio.project import loadings
from rcstudio.report import tables
from rcstudio.report.all_tables import loadings_of
from rcstudio.report.chapters import inputs
from rcstudio.report.chapters.inputs import draw
from rcstudio.report.manuscript import WIDTH, Manuscript

_PLATE_WIDTH = 1.12 * WIDTH  # a little shrinking saves splitting a usual line of beams


def each_frame(text: Manuscript) -> Iterator[FrameResult]:
    """Under a heading of its own. One that has no results says why."""
    for name, result in text.results.frames.items():
        text.heading(2, tr("Frame {name}", name=name))
        if result.fault:
            text.say(result.fault.message)
        else:
            yield result


def show(text: Manuscript, study: FrameStudy, height: float = 0) -> None:
    """A summary has the table alone."""
    if height and (study.plots or study.scenes):
        text.figure(study_picture(study, WIDTH, height))
    if text.depth == "summary":
        text.grid(study.table)
    else:
        text.working(study.working)


def _floors(text: Manuscript, result: FrameResult) -> None:
    """Floors and spans that are alike are worked once."""
    assert result.model
    levels, working, seen = result.model.levels, Working(), set()
    for level in range(levels.count, 0, -1) if text.depth != "summary" else ():
        floor, height = levels.floors[level - 1], levels.ys[level] - levels.ys[level - 1]
        for span in levels.spans[level]:
            member = span.pieces[0].member
            own = result.model.of(member)
            if (key := (floor, height, span.length, sum(span.continues), own.shape, own.unit_weight)) in seen:
                continue
            study = frame_study(result, replace(result.item, members=(member,)), "floors", level)
            # The first part is the floor's own, and the last is the frame's total.
            parts = [part for part in study.working.parts if part.entries][:-1]
            working.parts += parts[1:] if (floor, own.unit_weight) in seen else parts
            seen |= {key, (floor, own.unit_weight)}
    if seen:
        text.say(tr("Floors and spans that are alike are worked once."))
    text.working(working)
    whole = frame_study(result, result.item, "floors")
    whole.working.parts = whole.working.parts[-1:]
    show(text, whole)


def _stiffness(text: Manuscript, result: FrameResult) -> None:
    """Members that are alike share a row, and one working if the model gives more than the bare section."""
    if not (grid := frame_study(result, result.item, "frame").table):
        return
    alike: dict[tuple[object, ...], list[str]] = {}
    for name, *values in grid.rows:
        alike.setdefault(tuple(values), []).append(name)
    text.heading(3, tr("Stiffness of the members"))
    text.grid(Grid(grid.columns, [(", ".join(names), *values) for values, names in alike.items()]))
    workings: dict[tuple[float, ...], tuple[list[Step | Fact], list[str]]] = {}
    for names in alike.values():
        entries = frame_study(result, replace(result.item, members=(names[0],)), "frame").working.parts[1].entries
        numbers = [each for each in entries if isinstance(each, Step | Fact)]
        if any(isinstance(each, Step) for each in numbers):
            key = tuple(
                value for each in numbers for value in (each.values if isinstance(each, Step) else [each.value])
            )
            workings.setdefault(key, (numbers, []))[1].extend(names)
    working, shown = Working(), list(workings.values())
    if text.depth != "all" and len(shown) > 2:
        text.say(tr("The first and the last are worked, and the others follow in the same way."))
        shown = [shown[0], shown[-1]]
    for numbers, names in shown:
        with working.part(Message("Member {name}", name=listed(names, 12))):
            working.add(*numbers)
    text.working(working)


def loads(text: Manuscript) -> None:
    for result in each_frame(text):
        frame = result.frame
        if frame.floors:
            text.heading(3, tr("Dead and live loads"))
            _floors(text, result)
        if frame.seismic:
            text.heading(3, tr("Earthquake forces"))
            show(text, frame_study(result, result.item, "earthquake"), 240)
        if frame.wind or frame.snow or frame.temperature or frame.shrinkage:
            text.heading(3, tr("Wind, snow, temperature and shrinkage"))
            weather = frame_study(result, result.item, "weather")
            show(text, weather)
            text.say(*weather.summary if text.depth == "summary" else ())
        text.heading(3, tr("Loads on the frame"))
        for name in (each for each in loadings.case_kinds(frame) if not is_empty_case(frame, each)):
            draw(text, replace(result.item, case=name), "loads")
            if text.depth == "all" and result.generated and name in result.generated.cases:
                inputs.loads(text, result.generated.cases[name].loads, tr("Case {name}", name=name))
        text.heading(3, tr("Combinations"))
        text.working(frame_study(result, result.item, "combinations").working)


def forces(text: Manuscript) -> None:
    for result in each_frame(text):
        if text.depth != "summary":
            _stiffness(text, result)
        for name in loadings_of(result) if text.depth == "all" else result.cases:
            text.heading(3, tr("Case {name}", name=name))
            if is_empty_case(result.frame, name):
                text.say(tr("This case has no loads."))
                continue
            for view in "M" if text.depth == "summary" or name not in result.cases else "MQN":
                draw(text, replace(result.item, case=name), view)
            if text.depth != "summary":
                text.table(tables.forces_table(result, name), tr("Forces"))
            text.table(tables.reactions_table(result, name), tr("Reactions"))
            if text.depth == "all" and name in result.cases:
                text.table(tables.displacements_table(result, name), tr("Displacements"))
        for key in list(result.envelopes)[-1:]:
            text.heading(3, tr("Envelope of all"))
            draw(text, replace(result.item, case=key), "M")
        if result.frame.moving:
            text.heading(3, tr("Influence lines and moving loads"))
            show(text, frame_study(result, result.item, "moving"), 600)


def storeys(text: Manuscript) -> None:
    for result in each_frame(text):
        for case in result.storeys:
            text.heading(3, tr("Storeys under case {name}", name=case))
            study = frame_study(result, replace(result.item, case=case), "storeys")
            show(text, study, 240)
        checks = text.results.members[result.item.name]
        if not isinstance(checks.capacity, Capacity):
            text.say(checks.capacity or "")
            continue
        for sign, direction in DIRECTIONS.items():
            text.heading(3, f"{tr('Horizontal capacity')}, {direction}")
            study = frame_study(result, result.item, "capacity", checks=checks, backwards=sign < 0)
            height = min(260 + 45 * result.model.levels.count, 900) if result.model else 300
            (frame,) = frame_pictures(text.results, result.item, "capacity", 0.55 * WIDTH, height, study=study)
            text.figure(in_rows([frame, study_picture(study, 0.45 * WIDTH, frame.height)], 2))
            show(text, study)


def schedule(text: Manuscript) -> None:
    for result in each_frame(text):
        for plate in plates_of(text.results.members[result.item.name], letters_in(_PLATE_WIDTH, Style())):
            text.figure(plates_picture([plate], WIDTH))


def quantities(text: Manuscript) -> None:
    for result in each_frame(text):
        checks = text.results.members[result.item.name]
        text.working(frame_study(result, result.item, "bars", checks=checks).working)
