"""`rcstudio figure`."""

import os
import re
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader
from PySide6.QtGui import QImage

import rcstudio
from rcstudio.calc.results import Results
from rcstudio.figures import views
from rcstudio.figures.frame_pictures import frame_pictures
from rcstudio.figures.picture import as_svg
from rcstudio.figures.style import Style
from rcstudio.paths import EXAMPLES
from rcstudio.project import edits, templates
from rcstudio.project.item import Item
from rcstudio.project.model import Project
from tests.report.projects import NAMES, SCHOOL, beam, passing, portal, unstable

SVG = "{http://www.w3.org/2000/svg}"


def labels(svg):
    return {each.text for each in ElementTree.fromstring(svg).iter(f"{SVG}text")}


@pytest.mark.parametrize(
    ("example", "kind", "name"),
    [("shapes", "section", "G1"), ("school", "frame", "F1"), ("goto", "portal", "P1"), ("t-girder", "bridge", "B1")],
)
def test_every_view_is_drawn(qapp, example, kind, name):
    results, item = Results(rcstudio.load(EXAMPLES / f"{example}.rcstudio")), Item(kind, name)
    for view in set(views.view_names(results, item)) - {"moving"}:
        assert len(labels(as_svg(views.picture_of(results, item, view, ""), Style()))) > 2, view


@pytest.mark.parametrize(("view", "key"), [("moment", "M"), ("Shear", "Q"), ("axial", "N"), ("m", "M")])
def test_a_diagram_has_the_values_of_calc(run, view, key):
    value = run.calc(passing())["frames"]["F"]["cases"]["DL"]["members"]["b"][key][0]
    out = run.write("figure", passing(), "out.svg", "F", "--view", view, "--case", "DL")
    assert f"{abs(value):.1f}" in labels(out.read_bytes())


def test_an_svg_does_not_clip_its_labels_away(run):
    root = ElementTree.parse(run.write("figure", beam(M=100), "out.svg", "G1")).getroot()
    clips = {}
    for clip in root.iter(f"{SVG}clipPath"):
        numbers = list(map(float, re.findall(r"-?[\d.]+", clip[0].get("d"))))
        clips[f"url(#{clip.get('id')})"] = [(min(each), max(each)) for each in (numbers[::2], numbers[1::2])]
    inside = []
    for outer in (each for each in root.iter(f"{SVG}g") if each.get("clip-path")):
        (left, right), (top, bottom) = clips[outer.get("clip-path")]
        for group, text in [(inner, each) for inner in outer for each in inner.iter(f"{SVG}text")]:
            a, b, c, d, e, f = map(float, group.get("transform")[7:-1].split(","))
            x, y = float(text.get("x")), float(text.get("y"))
            inside.append(left <= a * x + c * y + e <= right and top <= b * x + d * y + f <= bottom)
    assert len(inside) > 20 and all(inside)


def test_a_png_is_on_white_at_the_resolution_asked_for(run):
    small, large = (
        QImage(str(run.write("figure", passing(), "out.png", "F", "--view", "deflection", "--dpi", dpi)))
        for dpi in ("96", "192")
    )
    assert large.width() == 2 * small.width() and large.pixelColor(1, large.height() - 1).name() == "#ffffff"


def test_a_pdf_is_of_vectors(run):
    (page,) = PdfReader(run.write("figure", beam(M=100), "out.pdf", "G1")).pages
    assert "Section" in page.extract_text() and not page.images


def test_the_status_tells_whether_what_is_drawn_fails(run):
    project = {"sections": {"good": beam(M=100)["sections"]["G1"], "bad": beam(M=900)["sections"]["G1"]}}
    run.write("figure", project, "out.svg", "good")
    run.write("figure", project, "out.svg", "bad", status=1)


def test_names_stay_literal(run):
    project = portal(names=NAMES, section=passing()["sections"]["S"])
    out = run.write("figure", project, "out.svg", NAMES["frame"], "--view", "frame")
    written = "".join(each.text for each in ElementTree.parse(out).iter(f"{SVG}text"))
    assert f"{NAMES['member']}: {NAMES['section']}" in written


def test_the_parts_of_a_large_frame_name_every_node(qapp):
    project, mark = templates.section_for(Project(), "beam")
    frame = templates.regular_frame([6000.0] * 10, [3500.0] * 30, mark, mark)
    results = Results(edits.with_frame(project, "F", frame))
    parts = frame_pictures(results, Item("frame", "F"), "frame", 880, 1180, tiled=True)
    assert 1 < len(parts) <= 6
    assert set().union(*(labels(as_svg(each, Style())) for each in parts)) >= frame.nodes.keys()


@pytest.mark.parametrize(
    ("project", "name", "options", "cause"),
    [
        (passing(), "out.png", ("G",), '"G"'),
        (passing(), "out.png", ("F", "--view", "torsion"), "M, Q, N"),
        (passing(), "out.png", ("F", "--case", "EQ"), '"EQ"'),
        (passing(), "out.png", ("F", "--view", "pushover"), "pushover"),
        (passing(), "out.png", ("F", "--dpi", "0"), "dpi"),
        (passing(), "out.gif", ("F",), ".png"),
        (unstable(), "out.png", ("F",), "frames"),
    ],
)
def test_refusals(run, project, name, options, cause):
    run.write("figure", project, name, *options, status=2)
    assert cause in run.error


def test_no_display_is_needed(tmp_path):
    bare = {key: each for key, each in os.environ.items() if "DISPLAY" not in key and key != "QT_QPA_PLATFORM"}
    command = [sys.executable, "-m", "rcstudio", "figure", SCHOOL, "F1", "-o", tmp_path / "out.png"]
    done = subprocess.run(command, env=bare, cwd=Path(rcstudio.__file__).parents[1], capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")
    assert not QImage(str(tmp_path / "out.png")).isNull()
