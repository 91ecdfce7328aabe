"""A frame's horizontal capacity as checks, storey by storey."""

import math
from collections.abc import Iterator

from rcstudio.calc.capacity.assessment import DIRECTIONS, Capacity
from rcstudio.calc.checks import Check
from rcstudio.calc.working import Working
from rcstudio.messages import Message
from rcstudio.project.item import Item

LOWER_BOUND = Message("This storey is outside the mechanism, so its Qu is only a lower bound.")


def capacity_checks(found: Capacity, item: Item, heading: Message) -> Iterator[Check]:
    for why in {each.template: each for each in found.storeys if isinstance(each, Message)}.values():
        yield Check(item, "capacity", heading, None if found.pushes[0].stands else math.inf, why)
    for push, storeys in zip(found.pushes, found.storeys, strict=True):
        for storey in () if isinstance(storeys, Message) else storeys:
            compared = storey.compare(Working())
            note = compared.note
            if compared.fails:
                note = Message(
                    "{note}. {cure}",
                    note=note,
                    cure=Message("Add main bars where the hinges form, or improve the members' ranks."),
                )
            if not storey.in_mechanism:
                note = Message("{note}. {cure}", note=compared.note, cure=LOWER_BOUND)
            title = Message("{title}, {direction}", title=compared.name, direction=DIRECTIONS[push.sign])
            yield Check(item, "capacity", title, compared.ratio, note)
