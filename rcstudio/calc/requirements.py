"""A requirement is written once, as a piece of working that ends in a comparison. Its check is read off that."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from rcstudio.calc.checks import Check
from rcstudio.calc.working import Comparison, Obstacle, Working
from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.project.item import Item
from rcstudio.records import record


@record
class Requirement:
    check: str  # its name in JSON
    method: str  # where its working is shown
    title: Message
    work: Callable[[Working], Comparison]  # raises `ProjectError` if it cannot be checked

    def show(self, working: Working) -> Comparison | None:
        try:
            return self.work(working)
        except ProjectError as error:
            working.add(Obstacle(Message("{title}: not checked. {why}", title=self.title, why=error.cause)))
            return None


def checks_of(requirements: Iterable[Requirement], item: Item) -> list[Check]:
    checks = []
    for each in requirements:
        about = replace(item, method=each.method)
        try:
            found = each.work(Working())
        except ProjectError as error:
            checks.append(Check(about, each.check, each.title, None, error.cause))
        else:
            checks.append(Check(about, each.check, each.title, found.ratio, found.note))
    return checks
