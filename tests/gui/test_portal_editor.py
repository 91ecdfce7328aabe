from dataclasses import replace

import pytest

from rcstudio.calc.frame_methods.listing import WAITING
from rcstudio.project.item import Item
from rcstudio.project.model import Haunch
from tests.gui.user import Key, cells, figure, findings, handle, labels_drawn, rows


@pytest.fixture
def goto(user):
    """At Gotō's example, 8 m by 4 m."""
    user.command("goto")
    return user


def portal_of(user):
    return user.document.project.portals[user.document.selection.name]


def test_the_example_shows_his_design(goto, monkeypatch):
    assert "Gotō's case = (a)" in findings(goto)
    assert (figure(findings(goto), "k"), figure(findings(goto), "Slab d")) == (0.317, 306)
    drawn = labels_drawn(monkeypatch, goto.find("scene 0"))
    assert {"Slab 346 mm", "Legs 396 mm", "Span l = 8000 mm", "Height h = 4000 mm"} <= set(drawn)
    goto.click("show working")
    assert {"Whole thickness of a leg", "Concrete per metre"} <= {row.get("name") for row in goto.read()}


def test_each_drag_is_one_step_and_the_checks_wait_for_it(goto):
    view, before = goto.find("scene 0"), portal_of(goto)

    def watch():
        return figure(findings(goto), "Slab d"), cells(goto.window.results.pages["checks"].grid, 5)

    for key, way in (("span", 120), ("height", 40j), ("load", -16j)):
        seen = goto.drag(view, handle(view, key), handle(view, key) + way, watch=watch)
        assert len({depth for depth, _ in seen}) > 1
        assert all(notes == [str(WAITING)] for _, notes in seen) and str(WAITING) not in watch()[1]
        assert view.rect().contains(round(handle(view, key).real), round(handle(view, key).imag))
        after = portal_of(goto)
        assert after == replace(before, **{key: getattr(after, key)})
        assert (getattr(after, key) > getattr(before, key)) == (key != "height")
        goto.press("Ctrl+Z")
        assert portal_of(goto) == before
    goto.drag(view, handle(view, "span"), handle(view, "span") - 60, release=False)
    goto.press(Key.Key_Escape)
    assert portal_of(goto) == before and not goto.document.dragging


def test_another_k_costs_concrete(goto):
    goto.method("Gotō's charts", "portal methods")
    best = goto.document.results.portals["P1"].economy.best
    region = goto.find("chart 0")
    goto.drag(region.viewport(), goto.on_chart(region, best.D, best.k), goto.on_chart(region, best.D, 1.0))
    assert portal_of(goto).k == pytest.approx(1, abs=0.02)
    assert "Against the optimum = +1" in findings(goto)
    goto.enter("k", "5")
    assert goto.find("chart 1").chart_frame().x[1] > 5
    goto.click("optimum")
    assert portal_of(goto).k is None


def test_the_variants_are_compared_in_the_editor(goto):
    goto.method("Variants", "portal methods")
    grid = goto.find("study table").grid
    assert [each["V (m³)"] for each in rows(grid).values()] == pytest.approx([5.29, 5.2, 5.44, 5.33], abs=0.03)
    assert not grid.verticalScrollBar().maximum() and not grid.horizontalScrollBar().maximum()


def test_it_becomes_a_frame_whose_haunches_can_be_edited(goto):
    goto.click("make frame")
    assert goto.document.selection.kind == "frame" and goto.document.frame.members["b1"].from_haunch
    goto.click_at(3000, 4000)
    goto.enter("from_haunch length", "1.2 m")
    goto.enter("to_haunch depth", "")
    slab = goto.document.frame.members["b1"]
    assert (slab.from_haunch.length, slab.to_haunch) == (1200, None)
    goto.enter("to_haunch depth", "200")
    goto.enter("to_haunch depth", "-5")
    assert goto.document.frame.members["b1"].to_haunch == Haunch(200, 600)
    goto.press(Key.Key_Escape)
    for _ in range(4):
        goto.command("undo")
    assert not goto.document.project.frames


def test_what_cannot_be_built_says_why(goto):
    goto.enter("span", "0")
    assert portal_of(goto).span == 8000
    goto.enter("span", "8 m")
    goto.enter("cover", "2")
    goto.method("As built", "portal methods")
    assert "no room for bars" in findings(goto)
    goto.click("make frame")
    assert "no room for bars" in goto.status and not goto.document.project.frames


@pytest.mark.parametrize(("example", "kind"), [("goto", "portal"), ("t-girder", "bridge")])
def test_rename_duplicate_delete_and_reopen(user, answers, tmp_path, example, kind):
    def names():
        return list(getattr(user.document.project, f"{kind}s"))

    user.command(example)
    user.enter("name", "<b>A</b> & $x")
    user.press("Ctrl+D")
    assert len(names()) == 2 and user.document.selection == Item(kind, names()[1])
    user.pick(kind, names()[1])
    user.press(Key.Key_Delete)
    assert names() == ["<b>A</b> & $x"]
    saved = user.document.project
    user.save_and_reopen(answers, tmp_path / "saved.rcstudio")
    assert user.document.project == saved
    assert set(cells(user.table("checks"), 0)) == {"<b>A</b> & $x"}
