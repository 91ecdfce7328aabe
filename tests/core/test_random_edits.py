"""A seeded walk through every edit. Whatever it reaches can be saved, opened and calculated."""

import json
import random
from dataclasses import replace
from itertools import combinations

import pytest

from rcstudio import ProjectError
from rcstudio.calc.results import Results
from rcstudio.project import drawing, edits, frame_edits, grid, section_edits, templates
from rcstudio.project.files import parse, to_text
from rcstudio.project.item import Item
from rcstudio.project.model import (
    Action,
    Circle,
    DistributedLoad,
    NodalLoad,
    PointLoad,
    Polygon,
    Rectangle,
    Settlement,
    Tee,
    TemperatureLoad,
)
from rcstudio.project.names import free_name
from rcstudio.project.validate import validate
from tests.core.build import full_project


def frame_edit(dice, frame, sections):
    """An edit that makes sense, so that a refusal of it would be a fault."""
    if not frame.members or len(frame.members) > 30:
        return templates.regular_frame([6000, 4000], [4000], dice.choice(sections), dice.choice(sections), 10)
    node, member = dice.choice(list(frame.nodes)), dice.choice(list(frame.members))
    some = dice.sample(list(frame.members), min(len(frame.members), dice.randint(1, 3)))
    moved = dice.choice([[node], frame_edits.nodes_of(frame, (), some)])
    start, end = dice.sample([(2000.0 * x, 2000.0 * y) for x in range(5) for y in range(4)], 2)
    by = 2000.0 * dice.randint(-2, 2), 2000.0 * dice.randint(-1, 1)
    length, case, axis = frame.length(member), dice.choice([*frame.cases, "new"]), dice.randrange(2)
    loads = [
        DistributedLoad(member, (dice.uniform(-9, 9), 5), length / 3, dice.choice([None, length / 2, length])),
        PointLoad(member, 10, length * dice.choice([0, 0.5, dice.random(), 1]), "normal"),
        TemperatureLoad(member, 10),
        NodalLoad(node, 1, 2),
        *(Settlement(name, float(support != "roller"), -1) for name, support in frame.supports.items()),
    ]
    wanted = [2000.0 * dice.randint(1, 3) for _ in range(dice.randint(1, 4))]
    choices = [
        lambda: drawing.draw_member(frame, start, end, dice.choice(sections)),
        lambda: drawing.draw_member(frame, frame.nodes[node], (dice.uniform(0, 8000), 3000.0), dice.choice(sections)),
        lambda: drawing.join(frame_edits.shift_nodes(frame, moved, by), moved, frame),
        lambda: drawing.copy_parts(frame, frame, [node], some, lambda point: frame_edits.offset(point, by))[0],
        lambda: frame_edits.delete_parts(frame, *dice.choice([([node], ()), ((), [member])])),
        lambda: frame_edits.set_support(frame, moved, dice.choice(["fixed", "fixed", "pin", "roller", None])),
        lambda: frame_edits.set_length(frame, member, length * dice.uniform(0.5, 1.5)),
        lambda: frame_edits.change_members(frame, some, lambda each: frame_edits.with_hinge(each, "to", bool(axis))),
        lambda: frame_edits.rename_node(frame, node, free_name("節1", frame.nodes)),
        lambda: frame_edits.rename_member(frame, member, free_name("b1", frame.members)),
        lambda: edits.add_loads(frame, case, dice.sample(loads, 3)),
        lambda: edits.rename_case(frame, case, free_name(case, frame.cases)),
        lambda: edits.delete_case(frame, case),
        lambda: grid.with_spacings(frame, axis, wanted) if grid.spacings(frame, axis) else frame,
    ]
    return dice.choice(choices)()


def section_edit(dice, project):
    """An edit that may well be refused."""
    name, section = dice.choice(list(project.sections.items()))
    item, size = Item("section", name), dice.choice([0.5, 30, 300, 800, 1500, 2e5])
    action = Action(*(dice.uniform(-1, 1) * dice.choice([0, 300, 2e9]) for _ in "NMQ"), dice.choice(["long", "short"]))
    kind = dice.choice([Rectangle, Tee, Circle, Polygon])
    changes = [
        lambda: section_edits.with_shape(section, dice.choice([Rectangle(size, 700), Circle(size)])),
        lambda: section_edits.with_shape(section, section_edits.converted(section.shape, kind)),
        lambda: section_edits.add_layer(section, top=dice.random() < 0.5),
        lambda: section_edits.with_layer(section, 0, None),
        lambda: section_edits.reseated(section, replace(section, cover=size / 10)),
        lambda: section_edits.with_action(section, dice.choice("AB"), action),
        lambda: replace(section, Fc=dice.choice([None, 21, 42])),
    ]
    choices = [
        *[lambda: edits.with_section(project, name, dice.choice(changes)())] * 8,
        lambda: edits.rename(project, item, dice.choice(["S", "G1", "柱", ""])),
        lambda: edits.duplicate(project, item)[0],
        lambda: edits.delete(project, item) if len(project.sections) > 1 else project,
        lambda: replace(project, basis=dice.choice(["aij", "1931"])),
    ]
    return dice.choice(choices)()


def rounded(results):
    """An action solved along with others may differ in its last bits from one solved alone."""
    return json.loads(json.dumps(results.to_dict(), allow_nan=False), parse_float=lambda text: f"{float(text):.7g}")


def walk(seed, steps):
    dice, project = random.Random(seed), full_project()
    for _ in range(steps):
        if dice.random() < 0.7:
            edited = edits.with_frame(project, "F", frame_edit(dice, project.frames["F"], list(project.sections)))
            validate(edited, project)
        else:
            try:
                validate(edited := section_edit(dice, project), project)
            except ProjectError:
                continue
        yield (project := edited)


@pytest.mark.parametrize("seed", range(20))
def test_every_state_opens_again_as_it_was_saved(seed):
    for project in walk(seed, 60):
        assert parse(to_text(project)) == project


@pytest.mark.parametrize("seed", range(20, 26))
def test_kept_results_equal_fresh_ones(seed):
    results = None
    for project in walk(seed, 40):
        results = Results(project, results)
        assert rounded(results) == rounded(Results(project))


@pytest.mark.parametrize("seed", range(30, 50))
def test_drawing_leaves_no_member_doubled_and_no_crossing_unjoined(seed):
    dice, frame = random.Random(seed), templates.blank_frame()
    for _ in range(12):
        start, end = dice.sample([(1000.0 * x, 700.0 * y) for x in range(4) for y in range(4)], 2)
        frame = drawing.draw_member(frame, start, end, "S")

    def side(line, point):
        start, end = (complex(*each) for each in line)
        across = ((complex(*point) - start) / (end - start)).imag * abs(end - start)
        return (across > 1e-3) - (across < -1e-3)

    for one, other in combinations(map(frame.line, frame.members), 2):
        assert set(one) != set(other)
        cut = [side(line, ends[0]) * side(line, ends[1]) for line, ends in ((one, other), (other, one))]
        assert sorted(cut) not in ([-1, -1], [-1, 0])
