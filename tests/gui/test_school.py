"""A three-storey school, from the template to its short-term envelope, without one line load typed."""

import numpy as np
from pytest import approx

from tests.gui.user import figure, findings, labels_drawn, rows

KGF = 9.80665e-3
HEIGHTS = np.array([4.2, 3.8, 3.8])
AREA = 14 * 4.5

# In kN and m. Slab, mortar, ceiling and marble; slab, concrete, asphalt and ceiling.
FLOOR = 24 * 0.15 + 2100 * KGF * 0.03 + 0.15 + 2700 * KGF * 0.02
ROOF = 24 * 0.15 + 2200 * KGF * 0.06 + 1200 * KGF * 0.01 + 0.15
# Below the slab: the frame's beams, two secondary beams, the inner cross beam and the two outer ones.
BEAMS = 24 * (0.4 * 0.65 * 14 + 4.5 * (2 * 0.3 * 0.4 + 0.35 * 0.5 + 2 * 0.35 * 0.575))
LEVELS = np.array([FLOOR, FLOOR, ROOF]) * AREA + BEAMS + [0, 0, 2 * 3 * 4.5]
# Three columns and two end walls in each storey.
STOREYS = 3 * 24 * np.array([0.8, 0.75, 0.7]) ** 2 * HEIGHTS + 2 * 3 * 4.5 * (HEIGHTS - 0.65)
DEAD = LEVELS.sum() + STOREYS.sum() + 24 * 0.4 * 1.6 * 14
LIVE = (2.1 + 2.1 + 1.3) * AREA

WEIGHTS = LEVELS + (STOREYS + np.append(STOREYS[1:], 0)) / 2 + np.array([1.1, 1.1, 0.6]) * AREA
CARRIED = WEIGHTS[::-1].cumsum()[::-1]
T, ALPHA = 0.02 * 11.8, CARRIED / CARRIED[0]
SHEARS = 0.9 * 0.2 * (1 + (ALPHA**-0.5 - ALPHA) * 2 * T / (1 + 3 * T)) * CARRIED


def frame_it(user):
    user.press("Ctrl+N")
    user.start_with("add frame storeys")
    user.enter("spans", "8 m, 6 m")
    user.enter("storeys", "4200, 2×3800")
    user.click("first sizes")
    user.click("foundation beams")
    sizes = {name: (each.shape.b, each.shape.D) for name, each in user.document.project.sections.items()}
    beams = dict.fromkeys(("2G", "3G", "RG"), (400, 800))
    assert sizes == {**beams, "3C": (700, 700), "2C": (750, 750), "1C": (800, 800), "FG": (400, 1600)}
    assert set(user.document.frame.supports.values()) == {"pin"}


def describe_floors(user):
    user.tab("Floors")
    user.choose("use", "Classroom")
    user.click("add layer")
    user.choose("material 2", "Marble")
    user.enter("thickness 2", "20")
    for level in ("RF", "All but the roof"):
        user.choose("level", level)
        user.enter("bays 0", "4.5 m")
        user.enter("bays 1", "4500")
    assert figure(findings(user), "Dead") == approx(FLOOR, abs=0.005)
    assert figure(findings(user), "Whole dead weight") == approx(DEAD, abs=0.06)
    assert figure(findings(user), "Reactions") == approx(DEAD, abs=0.06)


def shake(user):
    user.tab("Earthquake")
    user.enter("seismic Z", "0.9")
    storeys = rows(user.table("table"))
    assert [storeys[each]["W (kN)"] for each in "123"] == approx(WEIGHTS, abs=0.06)
    assert [storeys[each]["Q (kN)"] for each in "123"] == approx(SHEARS, abs=0.06)


def test_from_the_template_to_the_short_term_envelope(user, answers, tmp_path, monkeypatch):
    empty = user.document.project
    frame_it(user)
    describe_floors(user)
    shake(user)
    assert not user.document.frame.cases

    user.tab("Combinations")
    user.choose("case", "S: G+P+EQ")
    total = rows(user.table("reactions"))["Sum"]
    assert (total["Fx (kN)"], total["Fy (kN)"]) == approx((-SHEARS[0], DEAD + LIVE), abs=0.06)

    # The earthquake swings each reaction both ways, and the swings must balance its shear and its overturning.
    user.choose("case", "Envelope, short term")
    feet = list(rows(user.table("reactions")).values())
    high, low = (np.array([[each[f"F{axis} {end} (kN)"] for axis in "xy"] for each in feet]) for end in ("max", "min"))
    swing = (high - low) / 2
    assert (high + low)[:, 1].sum() / 2 == approx(DEAD + LIVE, abs=0.2)
    assert swing[:, 0].sum() == approx(SHEARS[0], abs=0.2)
    assert 8 * swing[0, 1] + 6 * swing[2, 1] == approx(SHEARS @ HEIGHTS, abs=1)
    envelope = rows(user.table("forces"))
    labels = labels_drawn(monkeypatch, user.canvas)
    assert {"[1] S: G+P+EQ", "[2] S: G+P-EQ"} <= set(labels)
    # Pushed to the left, the left end of the first beam hogs most.
    assert f"{-envelope['b1']['M min (kN·m)']:.1f} [2]" in labels

    built = user.document.project
    answers.path = tmp_path / "school"
    user.command("save as")
    while user.document.step_labels()[0]:
        user.press("Ctrl+Z")
    assert not user.document.project.frames and not user.document.project.sections
    while user.document.step_labels()[1]:
        user.command("redo")
    assert user.document.project == built != empty

    answers.path = user.document.path
    user.press("Ctrl+N")
    user.press("Ctrl+O")
    assert user.document.project == built
    user.choose("case", "Envelope, short term")
    user.enter("spans", "9 m, 6 m")
    assert rows(user.table("forces")) != envelope
    user.press("Ctrl+Z")
    assert rows(user.table("forces")) == envelope
