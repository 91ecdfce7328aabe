import pytest

from tests.gui.user import Key, figure, findings, handle


@pytest.fixture
def beam(user):
    """A continuous beam of three 6 m spans, under a truck of 6 t."""
    user.press("Ctrl+N")
    user.start_with("add frame beam")
    user.tab("Moving")
    assert "Choose a vehicle" in findings(user)
    user.choose("vehicle", "Truck of 6 t")
    return user


def axles(user):
    return [x for x, _ in user.find("scene 0").scene.axles]


def test_the_vehicle_is_dragged_from_its_worst_position_and_put_back(beam):
    view, worst, project = beam.find("scene 0"), figure(findings(beam), "M max"), beam.document.project
    assert figure(findings(beam), "M as drawn") == worst
    start = handle(view, "vehicle")
    seen = beam.drag(view, start, start + 200, watch=lambda: figure(findings(beam), "M as drawn"))
    assert len(set(seen)) == 4 and min(seen) < 0 and max(seen) < worst
    before = axles(beam)
    beam.press(Key.Key_Left)
    assert axles(beam) == pytest.approx([x - 100 for x in before])
    beam.drag(view, handle(view, "vehicle"), start + 5000, release=False)
    assert min(axles(beam)) == pytest.approx(18000)
    beam.press(Key.Key_Escape)
    assert axles(beam) == pytest.approx([x - 100 for x in before])
    beam.click("worst")
    assert figure(findings(beam), "M as drawn") == worst and beam.document.project is project


def test_reverse_turns_it_on_the_spot_whichever_way_is_worst(beam):
    ways = set()
    for cut in ("1000", "5000"):
        beam.enter("cut", cut)
        beam.click("worst")
        before = axles(beam)
        ways.add(before[0] < before[1])
        beam.click("turn")
        assert axles(beam) == pytest.approx(before[::-1])
    assert ways == {True, False}
    beam.enter("cut", "1000")
    assert axles(beam) == pytest.approx(before[::-1])


def test_cuts_and_reactions_are_clicked_dragged_or_chosen(beam):
    view = beam.find("scene 0")
    view.grab()
    beam.click(view, view.viewport.point((7500, 0)))
    beam.drag(view, handle(view, "cut"), view.viewport.point((10500, 0)))
    assert view.scene.cut == ("b2", pytest.approx(0.75, abs=0.011))
    beam.click(view, view.viewport.point((6000, 0)) + 8j)
    assert "Fy max" in findings(beam) and beam.find("effect").currentText() == "Fy"
    assert not beam.find("cut").isEnabled()
    beam.choose("place", "Member b3")
    beam.choose("effect", "Q")
    assert view.scene.cut[0] == "b3" and "Q max" in findings(beam)


def test_the_moving_load_is_undone_and_saved(beam, answers, tmp_path):
    beam.enter("crowd", "5")
    beam.tick("impact")
    beam.enter("line", "2")
    assert "no line of beams" in findings(beam)
    beam.command("undo")
    moving = beam.document.frame.moving
    assert (moving.crowd, moving.impact, moving.line) == (5, True, 1)
    beam.save_and_reopen(answers, tmp_path / "moving.rcstudio")
    assert beam.document.project.frames["F1"].moving == moving


def test_storeys_stand_beside_the_envelope(school):
    school.tab("Moving")
    school.choose("vehicle", "Two-axle tram")
    view, tabs = school.find("scene 0"), school.find("frame methods")
    assert view.height() == school.find("chart 0").height()
    assert tabs.tabRect(tabs.count() - 1).right() < tabs.width()
