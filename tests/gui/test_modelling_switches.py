"""Each modelling switch, and springs, against the unit-load method."""

from pytest import approx

from tests.gui.user import rows

E = 33500 * (23 / 24) ** 2 * (24 / 60) ** (1 / 3)
COLUMN, BEAM = E * 600**4 / 12, E * 400 * 700**3 / 12


def sway(*, axial=False, shear=False, zones=False, spring=float("inf")):
    """Half of the portal: a cantilever under H, with the shear V at the middle of the beam as the redundant."""
    H, h, a = 25e3, 4000, 3000
    top, free = (350 - 600 / 4, a - (300 - 700 / 4)) if zones else (0, a)
    hh = (h**3 - top**3) / 3 / COLUMN + h * h / spring + shear * 1.2 * 2.4 * h / (E * 600 * 600)
    hv = a * (h**2 - top**2) / 2 / COLUMN + a * h / spring
    vv = a * a * (h - top) / COLUMN + free**3 / 3 / BEAM + a * a / spring
    vv += axial * h / (E * 600 * 600) + shear * 1.2 * 2.4 * a / (E * 400 * 700)
    return H * (hh - hv**2 / vv)


def heads(user):
    return user.document.results.frames["F1"].cases["L1"].displacements[2:, 0].tolist()


def test_rigid_floors_make_both_heads_move_alike(swayed):
    left, right = heads(swayed)
    assert left - right == approx(25e3 * 6000 / (E * 400 * 700), rel=0.02)
    swayed.tick("switch rigid_floors")
    assert heads(swayed) == approx([sway(axial=True)] * 2, rel=1e-4)


def test_axial_and_shear_deformation(swayed):
    swayed.tick("switch axial")
    assert heads(swayed) == approx([sway()] * 2, rel=1e-4)
    swayed.tick("switch shear")
    assert heads(swayed) == approx([sway(shear=True)] * 2, rel=1e-4)
    swayed.press("Ctrl+Z")
    assert not swayed.find("switch shear").isChecked()


def test_rigid_zones(swayed):
    swayed.tick("switch axial")
    swayed.tick("switch rigid_zones")
    assert heads(swayed) == approx([sway(zones=True)] * 2, rel=1e-4)
    assert rows(swayed.table("table"))["b1"]["Rigid at start (mm)"] == 125


def test_springs_act_until_they_are_switched_off(swayed):
    swayed.tick("switch axial")
    for x in (0, 6000):
        swayed.click_at(x, 0)
        swayed.choose("support", "Pin")
        swayed.enter("kr", "50000")
    assert heads(swayed) == approx([sway(spring=5e10)] * 2, rel=1e-4)
    swayed.tab("Storeys")
    swayed.tick("switch springs")
    # Pinned feet: H h² (h/EIc + a/EIb) / 3.
    assert heads(swayed) == approx([25e3 * 4000**2 * (4000 / COLUMN + 3000 / BEAM) / 3] * 2, rel=1e-4)


def test_the_slab_makes_a_beam_a_tee(user):
    user.press("Ctrl+N")
    user.start_with("add frame storeys")
    # 300 × 600, with 600 of a 150 slab on each side.
    web, wings = 300 * 600, 1200 * 150
    tee = web * 600**2 / 12 + wings * 150**2 / 12 + web * wings / (web + wings) * 225**2

    def inertia():
        return float(rows(user.table("table"))["b1"]["I (mm⁴)"])

    assert inertia() == approx(tee, rel=1e-3)
    user.tick("switch slab_width")
    assert inertia() == approx(web * 600**2 / 12, rel=1e-3)
