"""The forms that generate loads and combine them."""

from pytest import approx

from tests.gui.user import figure, findings, labels_drawn, rows

KGF = 9.80665e-3
PORTAL = (20 + 24 * 0.4 * 0.7) * 6 + 2 * 24 * 0.6 * 0.6 * 4  # kN, in case DL


def total(user, axis):
    return rows(user.table("reactions"))["Sum"][f"F{axis} (kN)"]


def test_floors_give_the_beam_its_triangle(portal, monkeypatch):
    portal.tab("Floors")
    portal.tick("floors")
    portal.choose("use", "Office")
    portal.enter("secondary", "0")
    portal.choose("case", "P")
    # Square panels of 6 m: a triangle from each side, and as much again through the cross beams.
    labels = labels_drawn(monkeypatch, portal.canvas)
    assert [each for each in labels if each.endswith("kN/m")] == [f"{1.8 * 6:.1f} kN/m"]
    assert labels.count(f"{1.8 * 9:.1f}") == 2
    assert total(portal, "y") == approx(1.8 * 36)
    portal.enter("live 1", "5")
    assert portal.find("use").currentText() == "As entered"
    assert total(portal, "y") == approx(5 * 36)


def test_finishes_are_added_and_deleted(school):
    school.tab("Floors")
    school.click("add finish")
    school.enter("finish load 2", "1")
    school.click("delete finish 0")
    assert figure(findings(school), "Dead") == approx(24 * 0.15 + 0.15 + 1)
    school.press("Ctrl+Z")
    assert school.find("material 0").currentText() == "Cement mortar"


def test_clicking_a_beam_turns_to_its_floor(school):
    school.tab("Floors")
    school.click_at(2000, 11600)
    assert school.find("level").currentText() == "RF"


def test_the_floors_tab_keeps_its_own_diagram(school):
    school.click("diagram Q")
    school.tab("Floors")
    assert school.canvas.options.diagram == "none"
    school.tab("Frame")
    assert school.canvas.options.diagram == "Q"


def test_both_earthquake_formulas_and_the_drift(portal):
    portal.tab("Earthquake")
    portal.tick("seismic")
    portal.enter("weights", "500")
    portal.enter("seismic C0", "0.3")
    assert figure(findings(portal), "Base shear") == 150
    portal.choose("seismic form", "F = KW")
    portal.enter("seismic K", "0.1")
    assert figure(findings(portal), "Base shear") == 50
    portal.tab("Storeys")
    portal.tick("switch axial")
    k, EI = (400 * 700**3 / 6000) / (600**4 / 4000), 22669 * 600**4 / 12
    drift = 50e3 * 4000**3 / (24 * EI) * (6 * k + 4) / (6 * k + 1)
    assert rows(portal.table("table"))["1"]["Drift (mm)"] == approx(drift, abs=0.005)
    assert portal.find("case").count() == 1


def test_a_1931_building_is_shaken_by_a_share_of_its_weight(user):
    user.press("Ctrl+N")
    user.choose("basis", next(each for each in map(user.find("basis").itemText, range(2)) if "1931" in each))
    user.start_with("add frame storeys")
    user.tab("Earthquake")
    user.enter("weights", "300, 200, 100")
    assert figure(findings(user), "Base shear") == 120
    user.tab("Combinations")
    assert rows(user.table("table"))["E: G+EQ"]["Term"] == "Earthquake"


def test_wind_snow_and_temperature(portal):
    portal.tab("Weather")
    portal.tick("wind")
    portal.enter("wind speed", "60")
    assert total(portal, "x") == approx(-(60**2) / 8 * KGF * 6 * 2, abs=0.05)
    portal.tick("snow")
    portal.enter("snow depth", "1 m")
    portal.enter("snow unit_weight", "2")
    assert total(portal, "y") == 2 * 6 * 6
    portal.tick("shrinkage")
    portal.tab("Storeys")
    portal.tick("switch axial")
    portal.tab("Weather")
    portal.choose("case", "SH")
    assert rows(portal.table("displacements"))["N3"]["ux (mm)"] == approx(1e-5 * 15 * 3000)
    portal.tick("temperature")
    # The beam is 70 cm deep but only 40 cm thick, so it warms by 15 °C.
    assert rows(portal.table("displacements"))["N3"]["ux (mm)"] == approx(-1e-5 * 15 * 3000)


def test_switching_off_the_case_that_is_shown(school):
    school.tab("Weather")
    school.tick("snow")
    assert school.find("case").currentText() == "G"
    school.press("Ctrl+Z")
    assert school.find("case").currentText() == "S"
    assert school.find("snow").isChecked()


def test_a_load_placed_on_a_generated_case_says_where_it_went(school):
    school.click_at(2000, 4000)
    school.click("add PointLoad")
    assert school.find("case").currentText() == "DL"
    assert "went to case DL" in school.status
    assert total(school, "y") == 50


def test_a_combination_of_ones_own_is_made_found_again_and_deleted(swayed):
    swayed.tab("Combinations")
    swayed.click("add combination")
    swayed.enter("factor DL", "1.2")
    swayed.enter("factor L1", "-1.6")
    swayed.enter("combination name", "U")
    swayed.choose("case", "DL")
    assert swayed.find("combination U").text() == "U = 1.2 DL − 1.6 L1"
    swayed.click("combination U")
    assert (total(swayed, "x"), total(swayed, "y")) == approx((80, 1.2 * PORTAL), abs=0.06)
    swayed.tick("automatic")
    assert list(rows(swayed.table("table"))) == ["U"]
    swayed.click("delete combination")
    assert "no combinations" in findings(swayed)
    swayed.press("Ctrl+Z")
    assert swayed.find("factor DL").text() == "1.2"
