"""The loads, forces, storeys and drawings of the frames."""

from collections.abc import Iterator
from dataclasses import replace

from rcstudio.calc.capacity.assessment import DIRECTIONS, Capacity
from rcstudio.calc.frame import FrameResult
from rcstudio.calc.frame_methods.bars import plates_of
from rcstudio.calc.frame_methods.registry import frame_study
from rcstudio.calc.frame_methods.study import FrameStudy
from rcstudio.calc.working import Working
from rcstudio.figures.picture import Picture, in_rows
from rcstudio.figures.plate import letters_in
from rcstudio.figures.style import Style
from rcstudio.figures.views import frame_pictures, plates_picture, study_picture
from rcstudio.messages import tr
from rcstudio.project import loadings
from rcstudio.project.item import Item
from rcstudio.report import tables
from rcstudio.report.all_tables import loadings_of
from rcstudio.report.chapters import inputs
from rcstudio.report.manuscript import TALLEST, WIDTH, Manuscript


def each_frame(text: Manuscript) -> Iterator[FrameResult]:
    """Under a heading of its own. One that has no results says why."""
    for name, result in text.results.frames.items():
        text.heading(2, tr("Frame {name}", name=name))
        if result.fault:
            text.say(result.fault.message)
        else:
            yield result


def draw(text: Manuscript, item: Item, view: str) -> None:
    pictures = frame_pictures(text.results, item, view, WIDTH, TALLEST, tiled=True)
    for number, picture in enumerate(pictures, 1):
        text.figure(picture, tr("Part {number} of {count}", number=number, count=len(pictures)) * (len(pictures) > 1))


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
    levels, working, seen, last = result.model.levels, Working(), set(), None
    for level in range(levels.count, 0, -1) if text.depth != "summary" else ():
        for span in levels.spans[level]:
            member = span.pieces[0].member
            height = levels.ys[level] - levels.ys[level - 1]
            if (
                key := (levels.floors[level - 1], span.length, span.continues, result.model.of(member), height)
            ) not in seen:
                seen.add(key)
                parts = frame_study(result, replace(result.item, members=(member,)), "floors", level).working.parts
                working.parts += parts[1 + (last == level) : -1]
                last = level
    text.working(working)
    whole = frame_study(result, result.item, "floors")
    whole.working.parts = whole.working.parts[-1:]
    show(text, whole)


def loads(text: Manuscript) -> None:
    for result in each_frame(text):
        frame = result.frame
        if frame.floors:
            text.heading(3, tr("Dead and live loads"))
            _floors(text, result)
        if frame.seismic:
            text.heading(3, tr("Earthquake"))
            show(text, frame_study(result, result.item, "earthquake"), 210)
        if frame.wind or frame.snow or frame.temperature or frame.shrinkage:
            text.heading(3, tr("Wind, snow, temperature and shrinkage"))
            weather = frame_study(result, result.item, "weather")
            show(text, weather)
            text.say(*weather.summary if text.depth == "summary" else ())
        text.heading(3, tr("Loads on the frame"))
        for name in loadings.case_kinds(frame):
            draw(text, replace(result.item, case=name), "loads")
            if text.depth == "all" and result.generated and name in result.generated.cases:
                inputs.loads(text, result.generated.cases[name].loads, tr("Case {name}", name=name))
        text.heading(3, tr("Combinations"))
        text.working(frame_study(result, result.item, "combinations").working)


def forces(text: Manuscript) -> None:
    for result in each_frame(text):
        if text.depth != "summary":
            text.grid(frame_study(result, result.item, "frame").table, tr("Stiffness of the members"))
        for name in loadings_of(result) if text.depth == "all" else result.cases:
            text.heading(3, tr("Case {name}", name=name))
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
            show(text, frame_study(result, result.item, "moving"), 520)


def storeys(text: Manuscript) -> None:
    for result in each_frame(text):
        for case in result.storeys:
            text.heading(3, tr("Storeys under case {name}", name=case))
            study = frame_study(result, replace(result.item, case=case), "storeys")
            study.working.parts[-1].title = None
            show(text, study, 200)
        checks = text.results.members[result.item.name]
        if not isinstance(checks.capacity, Capacity):
            text.say(checks.capacity or "")
            continue
        for sign, direction in DIRECTIONS.items():
            text.heading(3, f"{tr('Horizontal capacity')}, {direction}")
            study = frame_study(result, result.item, "capacity", checks=checks, backwards=sign < 0)
            frame: Picture = frame_pictures(text.results, result.item, "capacity", 0.55 * WIDTH, 420, study=study)[0]
            text.figure(in_rows([frame, study_picture(study, 0.45 * WIDTH, frame.height)], 2))
            show(text, study)


def schedule(text: Manuscript) -> None:
    for result in each_frame(text):
        for plate in plates_of(text.results.members[result.item.name], letters_in(1.25 * WIDTH, Style())):
            text.figure(plates_picture([plate], 1.25 * WIDTH))


def quantities(text: Manuscript) -> None:
    for result in each_frame(text):
        working = frame_study(result, result.item, "bars", checks=text.results.members[result.item.name]).working
        working.parts[-1].title = None
        text.working(working)
