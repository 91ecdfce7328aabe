import re
from pathlib import Path

import pytest

from docs import update_rules
from rcstudio.calc.results import calculate
from rcstudio.project.files import parse

ROOT = Path(__file__).resolve().parent.parent
PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")])


def test_the_table_of_rules_is_up_to_date():
    assert update_rules.PAGE.read_text(encoding="utf-8") == update_rules.page(), "run docs/update_rules.py"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#:]+)(?:#[^)]*)?\)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_sample_file_is_read_and_passes():
    text = (ROOT / "docs" / "file-format.md").read_text(encoding="utf-8")
    assert calculate(parse(re.search(r"```json\n(.*?)```", text, re.DOTALL)[1])).ok
