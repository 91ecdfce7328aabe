"""The checks as the window lists them: in each frame the failures first, and the storeys folded into their worst."""

from collections import defaultdict
from dataclasses import replace

from rcstudio.calc.checks import Check, Verdict
from rcstudio.calc.results import Results
from rcstudio.messages import Message
from rcstudio.project.item import Item

WAITING = Message("Checked again when the drag ends.")
_ORDER = {Verdict.NG: 2, Verdict.NOT_CHECKED: 1, Verdict.OK: 0}
_BY_STOREY = ("storeys", "capacity")


def _urgency(check: Check) -> tuple[int, bool, float]:
    verdict = check.verdict
    return _ORDER[verdict], verdict is Verdict.NG or check.of_strength, check.ratio or 0.0


def listed_checks(results: Results, chosen: Item, method: str, dragging: bool = False) -> list[Check]:
    """Rows open in place: a member's when it is selected, and the storeys' on their own tab.

    While something else is dragged, a frame is not checked at every step. Nor is a portal or a bridge in any drag.
    """
    found = [check for each in results.sections.values() for check in each.checks]
    for name, checks in results.members.items():
        if dragging and (chosen.kind, chosen.name) != ("frame", name):
            found.append(Check(checks.result.item, "bending", Message("Members"), None, WAITING))
            continue
        blocks: defaultdict[object, list[Check]] = defaultdict(list)
        for check in checks.summary(chosen):
            item = check.item
            if item.members or item.nodes:
                blocks[item.members, item.nodes].append(check)
            else:
                topic = check.title.text(lookup=str)
                blocks[item.method].append(replace(check, item=item.about(item.case, topic)))
        for key in (each for each in _BY_STOREY if each in blocks):
            if (chosen.kind, chosen.name, method) == ("frame", name, key):
                blocks[key].sort(key=lambda check: -_ORDER[check.verdict])
            else:
                blocks[key] = [_folded(blocks[key])]
        for block in sorted(blocks.values(), key=lambda block: max(map(_urgency, block)), reverse=True):
            found += block
    for other in results.others:
        if dragging:
            found.append(Check(other.item, "bending", Message("Members"), None, WAITING))
            continue
        found += sorted(other.checks, key=_urgency, reverse=True)
    return found


def _folded(checks: list[Check]) -> Check:
    worst, failing = max(checks, key=_urgency), sum(each.verdict is Verdict.NG for each in checks)
    if len(checks) == 1:
        return worst
    if failing:
        note = Message(
            "{failing} of {count} fail; this is the worst. {note}", failing=failing, count=len(checks), note=worst.note
        )
    else:
        note = Message("The worst of {count}. {note}", count=len(checks), note=worst.note)
    return replace(worst, note=note)
