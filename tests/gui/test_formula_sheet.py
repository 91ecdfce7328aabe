import pytest
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tests.gui.user import LEFT, Key, figure

SAFETY = "aij.shear.safety"


def found(user):
    return [path for path, row in user.window.formula_sheet.index.rows.items() if not row.isHidden()]


def search(user, words):
    user.press("F4")
    user.type(words)
    user.wait()
    return found(user)


def result(user):
    return figure(user.find("result").text(), "QAS")


def safe_shear(b=400):
    """b j (α fs + 0.5 fwt (pw − 0.002)), in kN, for the inputs of the `sheet` fixture."""
    return b * 500 * (1.3 * 1.1 + 0.5 * 295 * (0.004 - 0.002)) / 1000


@pytest.fixture
def sheet(user):
    search(user, "QAS safety")
    user.press(Key.Key_Return)
    assert user.document.selection.name == SAFETY
    for key, text in {"alpha": "1.3", "fs": "1.1", "wft": "295", "pw": "0.4", "b": "400", "j": "500"}.items():
        user.enter(f"input {key}", text)
    return user.window.formula_sheet


@pytest.mark.parametrize("language", ["en", "ja"])
def test_search_understands_both_languages_whichever_is_shown(launch, language):
    user = launch(language)
    assert SAFETY in search(user, "SAFETY shear")
    assert SAFETY in search(user, "せん断 安全性")
    assert SAFETY in search(user, "ＱＡＳ")
    assert search(user, "高見") == search(user, "takami") != []
    assert SAFETY not in found(user)
    assert search(user, "no such thing") == []
    chosen = user.document.selection
    user.press(Key.Key_Return)
    user.press(Key.Key_Down)
    assert user.document.selection == chosen


def test_arrow_keys_in_the_search_step_through_what_was_found(user):
    paths = search(user, "takami")
    for key, index in ((Key.Key_Down, 0), (Key.Key_Down, 1), (Key.Key_Up, 0), (Key.Key_Up, 0)):
        user.press(key)
        assert user.document.selection.name == paths[index]


def test_a_rule_is_chosen_with_the_mouse(user):
    search(user, "safety")
    index = user.window.formula_sheet.index
    user.click(index.tree.viewport(), index.tree.visualItemRect(index.rows[SAFETY]).center())
    assert "QAS" in user.find("result").text()


def test_typed_inputs_give_the_result_and_the_working_and_are_undone_and_saved(user, sheet, answers, tmp_path):
    assert result(user) == pytest.approx(safe_shear())
    user.enter("input b", "60 cm")
    assert result(user) == pytest.approx(safe_shear(600))
    assert f"{safe_shear(600):g}" in user.read(sheet.working)[0]["chain_math"][-1]
    user.press("Ctrl+Z")
    assert result(user) == pytest.approx(safe_shear())
    user.save_and_reopen(answers, tmp_path / "sheet.rcstudio")
    user.press("F4")
    user.command("units kgf")
    assert result(user) == pytest.approx(safe_shear() / 9.80665, abs=0.006)


def test_a_bad_input_is_marked_and_leaves_the_result(user, sheet):
    assert user.enter("input b", "wide").complaint
    assert result(user) == pytest.approx(safe_shear())


def test_the_point_is_dragged_along_any_one_input_as_one_undo_step(user, sheet):
    box = user.find("plotted")
    user.choose("plotted", next(text for text in map(box.itemText, range(box.count())) if text.startswith("b ")))
    (curve,) = user.document.study.chart.curves
    assert curve.y[1:] == pytest.approx(safe_shear(curve.x[1:]))
    start, end = (user.on_chart(sheet.chart, b, safe_shear(b)) for b in (400, 800))
    user.drag(sheet.chart.viewport(), start, end)
    width = float(user.find("input b").text())
    assert width == pytest.approx(800, abs=10)
    assert result(user) == pytest.approx(safe_shear(width), abs=0.06)
    user.press("Ctrl+Z")
    assert user.find("input b").text() == "400"


def test_undo_in_the_middle_of_a_drag_abandons_only_the_drag(user, sheet):
    before, start = user.document.project, user.on_chart(sheet.chart, 1.3, safe_shear())
    user.drag(sheet.chart.viewport(), start, start + 60, release=False)
    assert result(user) > safe_shear()
    user.press("Ctrl+Z")
    user.move(sheet.chart.viewport(), start + 80, held=LEFT)
    QTest.mouseRelease(sheet.chart.viewport(), LEFT)
    assert user.document.project == before


def test_the_working_and_the_plot_are_copied_together(user, sheet):
    user.read(sheet.working)
    user.command("copy picture")
    copied = QApplication.clipboard().image()
    assert copied.width() == 2 * sheet.picture.width() and copied.height() > 2 * (sheet.chart.height() + 40)
