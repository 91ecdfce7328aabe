import pytest

from rcstudio.project.bridges import K18
from tests.gui.user import Key, figure, findings, handle, labels_drawn


@pytest.fixture
def bridge(user):
    """At the class-3 bridge: one span of 9 m on three girders."""
    user.command("t-girder")
    return user


def turn_to(user, title):
    user.method(title, "bridge methods")


def bridge_of(user):
    return user.document.project.bridges["B1"]


def test_the_cross_section_follows_the_girder_and_a_bad_description_says_why(bridge, monkeypatch):
    assert {"1.278", "0.278", "Roadway 5500 mm"} <= set(labels_drawn(monkeypatch, bridge.find("scene 0")))
    bridge.choose("girder", "Girder G2")
    assert "G2" in str(bridge.document.study.scenes[0].title)
    bridge.enter("girders", "5")
    for title in ("Influence lines", "Forces and checks", "Stringers"):
        turn_to(bridge, title)
        assert "wider than the bridge" in findings(bridge)
    bridge.command("undo")
    assert "by the lever rule" in findings(bridge)


def test_checks_show_their_verdicts_and_open_their_working(bridge, monkeypatch):
    turn_to(bridge, "Forces and checks")
    view = bridge.find("scene 0")
    assert sum(text.endswith("OK") for text in labels_drawn(monkeypatch, view)) == len(view.scene.checks)
    bridge.click(view, handle(view, "Bearing"))
    assert next(str(part.title) for part in bridge.document.study.working.parts if part.entries) == "Bearing"
    bridge.enter("spans", "14 m")
    assert any(text.endswith("NG") for text in labels_drawn(monkeypatch, view))


@pytest.mark.parametrize("kind", ["Slab bridge", "Portal bridge"])
def test_other_kinds_fill_every_tab(bridge, kind):
    bridge.choose("kind", kind)
    bridge.enter("spans", "2x5 m")
    for title, words in (
        ("Bridge and loads", "Dead load ="),
        ("Influence lines", "M max ="),
        ("Forces and checks", "not checked"),
        ("Stringers", "Only a girder bridge"),
    ):
        turn_to(bridge, title)
        assert words in findings(bridge)


def test_a_typed_dimension_is_no_longer_assumed(bridge):
    turn_to(bridge, "Influence lines")
    assert "Front overhang" in findings(bridge)
    bridge.enter("truck front", "1 m")
    assert "Assumed" not in findings(bridge)
    bridge.enter("truck loads", "20, 60, 6 tf")
    bridge.enter("truck spacings", "3000")
    assert [at for at, _ in bridge_of(bridge).truck.axles] == [0, 3000, 6000]
    bridge.press(Key.Key_Escape)
    bridge.click("reset truck")
    assert bridge_of(bridge).truck is None
    bridge.choose("tram", "Locomotive K-18")
    assert bridge_of(bridge).tram == K18 and len(bridge.find("scene 0").scene.axles) == 18


def test_the_wheel_is_dragged_or_typed(bridge):
    turn_to(bridge, "Stringers")
    chart = bridge.find("chart 0")
    start = bridge.on_chart(chart, 950, figure(findings(bridge), "G1 on elastic stringers"))
    bridge.drag(chart.viewport(), start, bridge.on_chart(chart, 1850, 0.5))
    assert figure(findings(bridge), "G1 by the lever rule") == pytest.approx(0.5, abs=0.03)
    bridge.enter("wheel", "2750")
    assert figure(findings(bridge), "G1 by the lever rule") == 0 and not bridge.document.modified


def test_the_wheels_shares_add_up_to_that_of_the_vehicles(bridge):
    bridge.choose("kind", "Slab bridge")
    bridge.enter("width", "9 m")
    shares = [share for _, share in bridge.find("scene 0").scene.wheels]
    assert sum(shares) / 2 == pytest.approx(figure(findings(bridge), "axle loads"), abs=0.005)
