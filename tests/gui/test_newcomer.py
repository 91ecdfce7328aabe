import pytest

import rcstudio
from tests.gui.user import Key, grip


def test_draws_a_frame_loads_it_watches_a_beam_saves_reopens_and_undoes(user, answers, tmp_path):
    document = user.document
    user.press("Ctrl+N")
    user.start_with("add frame blank")

    for x, y in [(0, 0), (0, 10500), (6000, 10500), (6000, 0)]:
        user.click_at(x, y)
    user.press(Key.Key_Escape)
    for y in (3500, 7000):
        user.drag(user.canvas, user.at(0, y), user.at(6000, y))
    assert set(document.frame.nodes.values()) == {(x, y) for x in (0, 6000) for y in (0, 3500, 7000, 10500)}
    assert sorted(member.section for member in document.frame.members.values()) == ["C1"] * 6 + ["G1"] * 3
    assert "no supports" in document.results.frames["F1"].fault.message.text()

    user.click("support tool")
    user.drag(user.canvas, user.at(-1000, 800), user.at(7000, -500))
    user.click("distributed tool")
    user.enter("tool w", "25")
    for y in (3500, 7000, 10500):
        user.click_at(2000, y)
    own_weight = 24 * (0.4 * 0.7 * 18 + 0.6 * 0.6 * 21)
    reactions = document.results.frames["F1"].cases["DL"].reactions
    assert reactions[:, 1].sum() == pytest.approx(25 * 18 + own_weight)

    user.click("select tool")
    user.click_at(3000, 3500)
    beam = user.member_at((0, 3500), (6000, 3500))
    assert document.selection.members == (beam,)
    cut = user.find("cut canvas")

    def bar_stress():
        return cut._subject()[1].state.sigma_t, cut.grab().toImage()

    span = user.canvas.drawn.spacings[0].area.center()
    seen = user.drag(user.canvas, span, complex(span.x() + 60, span.y()), watch=bar_stress)
    stresses = [stress for stress, _ in seen]
    assert stresses == sorted(set(stresses))
    assert seen[0][1] != seen[-1][1]
    widened = document.frame.length(beam)
    assert widened > 7000

    depth = grip(cut, "D").area.center()
    seen = user.drag(cut, depth, complex(depth.x(), depth.y() - 30), watch=bar_stress)
    assert seen[-1][0] > stresses[-1]
    assert document.project.sections["G1"].shape.D < 600

    answers.path = tmp_path / "三階建て"
    user.press("Ctrl+S")
    saved = document.project
    assert rcstudio.load(tmp_path / "三階建て.rcstudio") == saved
    assert not user.window.isWindowModified()

    user.press("Ctrl+Z")
    assert (document.project.sections["G1"].shape.D, document.frame.length(beam)) == (700, widened)
    user.press("Ctrl+Z")
    assert document.frame.length(beam) == 6000
    for _ in range(10):
        user.press("Ctrl+Z")
    assert not document.project.frames
    assert not document.project.sections
    for _ in range(12):
        user.press("Ctrl+Y")
    assert document.project == saved

    user.press("Ctrl+N")
    answers.path = tmp_path / "三階建て.rcstudio"
    user.press("Ctrl+O")
    assert document.project == saved
    assert "三階建て" in user.window.windowTitle()
    assert not answers.asked
