"""Every shipped lesson, followed through the window, and lessons that a teacher has got wrong."""

import re
import shutil
from itertools import pairwise

import pytest

from rcstudio.errors import ProjectError
from rcstudio.gui.teaching.lesson_bar import tabs_of
from rcstudio.project import lessons

LESSONS = {int(path.name[0]): path for path in lessons.shipped()}
PLACEHOLDER = re.compile(r"\{[^{}]*\}")


def begin(user, number):
    user.window.player.duration = 1
    user.press("Alt+Home")
    user.click_entry("start lessons", lessons.title_of(LESSONS[number])[user.window.preferences.language])


def settle(user):
    user.until(lambda: not user.window.player.playing and not user.window.pushovers.busy)


def follow(user):
    """For each step after Show Me: the numbers that it quotes, and the study."""
    document, seen = user.document, []
    for step in document.lesson[0].steps:
        settle(user)
        assert document.hidden == step.hide == bool(step.answer)
        user.click("lesson try")
        settle(user)
        language, shown = user.window.preferences.language, user.find("lesson").text()
        source = f"{step.text[language]} {step.answer.get(language, '')}".strip()
        values = re.fullmatch("(.+?)".join(map(re.escape, PLACEHOLDER.split(source))), shown).groups()
        seen.append(([float(each.split()[0]) for each in values], document.plain_study))
        user.click("lesson next")
    return zip(*seen, strict=True)


def transformed(quoted, studies):
    (x,), (before, after, same), sunk, (deep, risen, stress, hardly) = quoted
    assert x < 350 and same == x and after / before == pytest.approx(170 / 120, rel=2e-3)
    assert sunk[1] > sunk[0] and risen < deep and hardly == pytest.approx(stress, rel=0.03)


def balanced(quoted, studies):
    _, (two, three), (_, five), (ductile, brittle) = quoted
    assert three / two == pytest.approx(3 / 2, rel=0.03) and (five - three) / 2 < 0.5 * (three - two)
    assert brittle < ductile / 3 and "yield" not in studies[3].stops and studies[3].state.sigma_t < 345
    assert [each.findings[-1].template.split()[0] for each in studies[:3]] == ["Bar", "Bar", "Concrete"]


def compression(quoted, studies):
    (stress, relieved, allowed, more), (strong, weaker), (short, further) = quoted
    assert relieved < stress and more > 1.15 * allowed and 0.95 * strong < weaker < strong and further > 1.3 * short


def thrust(quoted, studies):
    (pull, relieved, bare, helped), (_, spent, ratio), (nose, above, stress), (brittle, ductile) = quoted
    assert relieved < pull and helped > bare > spent and ratio > 1 and above < nose and stress < 345
    assert ductile > 3 * brittle and "yield" in studies[3].stops


def shear(quoted, studies):
    (fails, low, high), (_, _, tied, passes), (_, doubled), (before, after) = quoted
    assert fails > 1 > passes and low < high < tied < doubled < 1.5 * tied and before == after


def portal(quoted, studies):
    (slab, legs, _), (thin, thick, k, same), (_, wider), (least, more) = quoted
    assert legs > slab and thick > thin and same == k > wider and more > 1.1 * least
    best, chosen = (each.scenes[0] for each in studies[2:])
    assert chosen.slab - best.slab > best.leg - chosen.leg > 0


def d_values(quoted, studies):
    (outer, middle), (close,), _, (far,) = quoted
    assert middle > 1.2 * outer and close < 20 and far > 3 * close
    assert [each.table.rows[-3][11] > 0.9 for each in (studies[1], studies[3])] == [False, True]


def mechanism(quoted, studies):
    (weak,), (_, same), (_, strong), _ = quoted
    assert same == weak and strong > 1.5 * weak
    # The six columns come first, from the ground up.
    storey, _, whole, _ = (sorted((member, round(at)) for member, at in each.collapse.hinges) for each in studies)
    assert storey[:4] == [(0, 0), (0, 1), (1, 0), (1, 1)] and storey[-1][0] < 6
    assert str(studies[0].conclusions[-1]).endswith("2, 3") and not studies[2].conclusions
    assert whole == [(0, 0), (1, 0), *((beam, end) for beam in (6, 7, 8) for end in (0, 1))]


def crushing(quoted, studies):
    (_, slight), (_, yields, stress), (_, crushes, curvature) = quoted
    assert slight < 25 and stress == 345 and 1 < crushes / yields < 1.1
    assert curvature > 10 * studies[1].findings[0].values["value"].value
    assert studies[0].state.x == pytest.approx(350, rel=0.05) and studies[0].state.concrete[-1, 1] < 0
    assert all(later.state.x < earlier.state.x / 2 for earlier, later in pairwise(studies))


CLAIMS = dict(enumerate((transformed, balanced, compression, thrust, shear, portal, d_values, mechanism, crushing), 1))


@pytest.mark.parametrize("language", ["en", "ja"])
def test_what_each_lesson_says_is_true(launch, answers, language):
    user = launch(language)
    for number in LESSONS:
        begin(user, number)
        CLAIMS[number](*follow(user))
    assert not answers.asked


def test_a_step_begins_from_its_own_project_and_the_lesson_gives_its_room_back(user):
    results, table = user.window.docks[2], user.window.section_editor.actions_table
    begin(user, 1)
    assert not results.isVisible() and not table.isVisible() and "218" not in user.find("lesson").text()
    user.click("show working")
    assert results.isVisible()
    user.click("show working")
    assert not results.isVisible()
    user.click("lesson next")
    user.enter("M", "60")
    assert "70.2" in user.find("lesson").text()
    user.click("lesson next")
    assert user.document.section.actions["A"].M == 170
    user.click("lesson back")
    assert user.document.section.actions["A"].M == 120
    user.click("lesson close")
    assert results.isVisible() and table.isVisible() and not user.document.pinned


@pytest.fixture
def written(tmp_path):
    def write(step, encoding="utf-8"):
        shutil.copy(LESSONS[1].parent / "beam.rcstudio", tmp_path)
        text = f'project = "beam.rcstudio"\r\ntitle.ja = "梁の授業"\r\n[[steps]]\r\n{step}\r\n'
        (tmp_path / "own.toml").write_bytes(text.encode(encoding))
        return tmp_path / "own.toml"

    return write


def test_a_teachers_own_lesson_opens_as_notepad_saved_it(user, answers, written):
    answers.path = written('text.ja = "<b>中立軸 {drawn.x|length} {drawn.y} {was @Ma}"', "cp932")
    user.command("open lesson")
    assert user.find("lesson").text().split() == ["<b>中立軸", "218", "mm", "?", "?"]
    answers.path = written("text = ")
    user.command("open lesson")
    assert "line 4" in answers.asked[0] and user.document.lesson


@pytest.mark.parametrize(
    ("line", "named"),
    [
        ('show = "G2"', "G2"),
        ('tab = "stress"', "stresses"),
        ('case = "B"', "case"),
        ("hidden = true", "hidden"),
        ('change."sections.G1.shape.b" = -1', "shape"),
        ('change."sections.G1.layers.3" = 1', "3"),
        ('change."sections.G1.Fc" = 2024-01-01', "date"),
    ],
)
def test_a_mistake_in_a_step_is_named(written, line, named):
    with pytest.raises(ProjectError) as refusal:
        lessons.load_lesson(written(f'text.en = "Look."\n{line}'), tabs_of)
    assert "steps" in refusal.value.text() and named in refusal.value.text()
