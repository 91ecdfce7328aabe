from itertools import combinations

import numpy as np
import pytest
from PySide6.QtCore import QRectF
from PySide6.QtGui import QImage, QPainter

from rcstudio.calc.results import Results
from rcstudio.figures.frame_figure import FrameOptions, draw_frame_figure, fit_frame
from rcstudio.figures.frame_layout import FrameLayout
from rcstudio.figures.section_figure import draw_section_figure, elastic_scene
from rcstudio.figures.sketch import Sketch
from rcstudio.figures.style import Style
from rcstudio.gui.examples import EXAMPLE_TITLES, load_example
from rcstudio.project import edits, templates
from rcstudio.project.item import Item
from rcstudio.project.model import Action


def drawn(draw, width, height):
    """The picture, and each label's box by its text. No label may overlap another or leave the page."""
    image, page = QImage(width, height, QImage.Format.Format_RGB32), QRectF(0, 0, width, height)
    image.fill("white")
    with QPainter(image) as painter, Sketch(painter, page, Style()) as sketch:
        draw(sketch)
    boxes = [box for box, *_ in sketch.labels]
    assert all(page.contains(box) for box in boxes)
    assert not any(first.intersects(second) for first, second in combinations(boxes, 2))
    return image, {text: box for box, text, *_ in sketch.labels}


def frame_picture(project, diagram, width=800, height=500):
    result = Results(project).frames["F1"]
    layout = FrameLayout(result.frame, fit_frame(result.frame, QRectF(0, 0, width, height)))
    options, chosen = FrameOptions(diagram, names=True), Item("frame", "F1", case="DL")
    return layout, *drawn(lambda sketch: draw_frame_figure(sketch, result, layout, chosen, options), width, height)


@pytest.mark.parametrize("example", EXAMPLE_TITLES)
def test_section_labels_keep_apart_under_any_load_and_size(qapp, example):
    random = np.random.default_rng(1)
    for result in Results(load_example(example)).sections.values():
        for _ in range(8):
            loaded = result.under(Action(*random.uniform(-1, 1, 3) * [2000, 400, 200]))
            scene = elastic_scene(result.section, loaded)
            size = int(random.integers(280, 1200)), int(random.integers(240, 700))
            _, labels = drawn(lambda sketch, scene=scene: draw_section_figure(sketch, scene), *size)
            assert any(text.startswith(("σc", "σt")) for text in labels)


@pytest.mark.parametrize("diagram", ["none", "M", "Q", "N", "shape"])
@pytest.mark.parametrize("storeys", [1, 10])
def test_frame_labels_keep_apart(qapp, diagram, storeys):
    frame = templates.regular_frame([6000] * 5, [3500] * storeys, "G1", "C1", 30)
    _, _, labels = frame_picture(edits.with_frame(load_example("office"), "F1", frame), diagram)
    assert "6000" in labels


def test_moments_are_drawn_on_the_tension_side_with_their_true_peak(qapp):
    # Two equal spans under w = 33.28 + 6.72 kN/m: wl²/8 over the support, and 9wl²/128 at 3l/8.
    frame = templates.regular_frame([6000, 6000], [], "G1", "", 33.28)
    layout, _, labels = frame_picture(edits.with_frame(load_example("office"), "F1", frame), "M")
    peak = labels.get("101.2") or labels["101.3"]
    assert labels["180.0"].bottom() < layout.nodes["N2"].imag < peak.top()
    assert min(abs(peak.center().x() - layout.viewport.point((x, 0)).real) for x in (2250, 9750)) < 1


@pytest.mark.parametrize("height", range(300, 700, 37))
def test_the_largest_moment_is_always_labelled(qapp, height):
    project = load_example("office")
    largest = np.abs(Results(project).frames["F1"].cases["DL"].moment_extremes).max()
    assert f"{largest:.1f}" in frame_picture(project, "M", 744, height)[2]
