"""Results as tables, for the results dock and the `calc` command alike."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, TypeAlias

import numpy as np

from rcstudio.calc.checks import Check, Notice, ratio_text
from rcstudio.calc.frame import FrameResult
from rcstudio.calc.section import SectionResult
from rcstudio.calc.teaching import Difference
from rcstudio.calc.words import TERMS, VERDICTS
from rcstudio.calc.working import Grid
from rcstudio.messages import Message
from rcstudio.project.item import Item
from rcstudio.project.model import Project
from rcstudio.records import record
from rcstudio.units import COUNT, DISPLACEMENT, FORCE, LENGTH, MASS, MOMENT, ROTATION, STRESS, Figure, Kind, UnitSystem

if TYPE_CHECKING:
    from rcstudio.calc.design.outcome import Outcome

# A check in a cell stands for its ratio.
Cell: TypeAlias = str | float | Message | Check | None


@record
class Column:
    title: Message | str
    kind: Kind | None = None
    exact: bool = False  # an input, given to every figure

    def heading(self, units: UnitSystem) -> str:
        return units.heading(str(self.title), self.kind) if self.kind else str(self.title)

    def text(self, cell: Cell, units: UnitSystem) -> str:
        if cell is None:
            return "–"
        if isinstance(cell, str):
            return cell
        if isinstance(cell, Message):
            return cell.text(units)
        if isinstance(cell, Check):
            return ratio_text(cell.ratio)
        assert self.kind
        return (units.exact if self.exact or self.kind is COUNT else units.number)(cell, self.kind)


@record
class Table:
    columns: tuple[Column, ...]
    rows: Sequence[Sequence[Cell]]
    items: Sequence[Item]  # what each row is about


NOTHING = Table((), (), ())
_CHECKS = tuple(
    Column(title)
    for title in (
        Message("Item"),
        Message("Action"),
        Message("Check"),
        Message("Ratio"),
        Message("Verdict"),
        Message("Note"),
    )
)
_CHANGES = (
    Column(Message("Mark")),
    Column(Message("Now")),
    Column(Message("Before")),
    Column(Message("Steel now"), MASS),
    Column(Message("Steel before"), MASS),
)
_NOTICES = (Column(Message("Item")), Column(Message("Message")))
_STRESSES = (
    Column(Message("Action")),
    Column(Message("Term")),
    Column("N", FORCE),
    Column("M", MOMENT),
    Column("Q", FORCE),
    Column("x", LENGTH),
    Column("σc", STRESS),
    Column("σt", STRESS),
    Column("σsc", STRESS),
    Column("Ma", MOMENT),
    Column("Mu", MOMENT),
    Column("Qa", FORCE),
)
_FORCES = (
    Column(Message("Member")),
    Column(Message("Section")),
    *(
        Column(title, kind)
        for symbol, kind in (("N", FORCE), ("Q", FORCE), ("M", MOMENT))
        for title in (Message("{symbol} start", symbol=symbol), Message("{symbol} end", symbol=symbol))
    ),
    Column(Message("M max"), MOMENT),
    Column(Message("M min"), MOMENT),
)
_REACTIONS = (Column(Message("Node")), Column("Fx", FORCE), Column("Fy", FORCE), Column("Mz", MOMENT))


def _ranges(*quantities: tuple[str, Kind]) -> list[Column]:
    return [
        Column(title, kind)
        for symbol, kind in quantities
        for title in (Message("{symbol} max", symbol=symbol), Message("{symbol} min", symbol=symbol))
    ]


_REACTION_RANGES = (Column(Message("Node")), *_ranges(("Fx", FORCE), ("Fy", FORCE), ("Mz", MOMENT)))
_ENVELOPE = (
    Column(Message("Member")),
    *(
        part
        for each in _ranges(("M", MOMENT), ("Q", FORCE), ("N", FORCE))
        for part in (each, Column(Message("Governed by")))
    ),
)
_DISPLACEMENTS = (
    Column(Message("Node")),
    Column("ux", DISPLACEMENT),
    Column("uy", DISPLACEMENT),
    Column("rz", ROTATION),
)


def checks_table(checks: Sequence[Check], project: Project | None = None) -> Table:
    """With the project, members are named with their marks."""

    def label(item: Item) -> str:
        if project and item.members:
            return f"{item.label} ({project.frames[item.name].members[item.members[0]].section})"
        return item.label

    rows = [(label(c.item), c.item.action or c.item.case, c.title, c, VERDICTS[c.verdict], c.note) for c in checks]
    return Table(_CHECKS, rows, [check.item for check in checks])


def changes_table(outcome: "Outcome") -> Table:
    rows = [(each.mark, each.after, each.before, *each.masses[::-1]) for each in outcome.changes]
    return Table(_CHANGES, rows, [Item("section", each.mark) for each in outcome.changes])


def notices_table(notices: Sequence[Notice]) -> Table:
    return Table(_NOTICES, [(each.item.name, each.message) for each in notices], [each.item for each in notices])


def stresses_table(section: SectionResult) -> Table:
    rows: list[Sequence[Cell]] = []
    for name, result in section.actions.items():
        action, state = result.action, result.state
        stresses = (state.x, state.sigma_c, state.sigma_t, state.sigma_sc) if state else (None,) * 4
        shear = None if isinstance(result.shear, Message) else result.shear.allowed
        capacities = result.M_allow, result.M_ultimate, shear
        rows.append((name, TERMS[action.term], action.N, action.M, action.Q, *stresses, *capacities))
    return Table(_STRESSES, rows, [result.item for result in section.actions.values()])


def forces_table(result: FrameResult, case: str) -> Table:
    if case in result.envelopes:
        return _envelope_table(result, case)
    if not (solved := result.under(case)):
        return Table(_FORCES, (), ())
    members = result.frame.members
    values = np.hstack([solved.end_forces.reshape(-1, 6), solved.moment_extremes]).tolist()
    rows = [(name, member.section, *row) for (name, member), row in zip(members.items(), values, strict=True)]
    return Table(_FORCES, rows, [Item("frame", result.item.name, case=case, members=(name,)) for name in members])


def _node_items(result: FrameResult, case: str, nodes: Iterable[str]) -> list[Item]:
    return [Item("frame", result.item.name, case=case, nodes=(node,)) for node in nodes]


def reactions_table(result: FrameResult, case: str) -> Table:
    """The last row is the sum of the forces, to set against the loads."""
    supports = dict.fromkeys([*result.frame.supports, *result.frame.springs])
    if case in result.envelopes and result.model:
        nodes = [result.model.node_index[node] for node in supports]
        each = np.array([solved.reactions[nodes] for solved in result.envelopes[case].combinations.values()])
        ranges = np.stack([each.max(axis=0), each.min(axis=0)], axis=-1).reshape(len(nodes), 6).tolist()
        return Table(
            _REACTION_RANGES,
            [(node, *row) for node, row in zip(supports, ranges, strict=True)],
            _node_items(result, case, supports),
        )
    if not (solved := result.under(case)) or not result.model:
        return Table(_REACTIONS, (), ())
    reactions = solved.reactions
    rows: list[Sequence[Cell]] = [(node, *reactions[result.model.node_index[node]].tolist()) for node in supports]
    rows.append((Message("Sum"), *reactions[:, :2].sum(axis=0).tolist(), None))
    return Table(_REACTIONS, rows, [*_node_items(result, case, supports), replace(result.item, case=case)])


def displacements_table(result: FrameResult, case: str) -> Table:
    if not (solved := result.under(case)) or not result.model:
        return Table(_DISPLACEMENTS, (), ())
    nodes = zip(result.frame.nodes, solved.displacements.tolist(), result.model.skeleton.turns, strict=True)
    rows = [(node, ux, uy, rz if turns else None) for node, (ux, uy, rz), turns in nodes]
    return Table(_DISPLACEMENTS, rows, _node_items(result, case, result.frame.nodes))


def _envelope_table(result: FrameResult, key: str) -> Table:
    names, members = list(result.envelopes[key].combinations), result.frame.members
    extremes, indices = result.envelopes[key].extremes
    values, governing = extremes[:, ::-1].reshape(-1, 6).tolist(), indices[:, ::-1].reshape(-1, 6).tolist()
    rows = [
        (name, *(cell for value, index in zip(row, by, strict=True) for cell in (value, names[index])))
        for name, row, by in zip(members, values, governing, strict=True)
    ]
    return Table(_ENVELOPE, rows, [Item("frame", result.item.name, case=key, members=(name,)) for name in members])


def grid_table(grid: Grid, about: Item) -> Table:
    """A table of a working, which is in N and mm."""
    kinds = [kind for _, kind in grid.columns]
    rows = [
        [
            cell / kind.standard.size if kind and isinstance(cell, float | int) else cell
            for cell, kind in zip(row, kinds, strict=True)
        ]
        for row in grid.rows
    ]
    whole = about.whole()
    items = [Item(whole.kind, whole.name, case=whole.case, members=(name,)) for name in grid.members]
    items = items or [whole] * len(rows)
    return Table(tuple(Column(*each) for each in grid.columns), rows, items)


def against(table: Table, pinned: Table) -> Table:
    """With the change in each number since it was pinned, and each check's pinned ratio."""

    def key(item: Item, row: Sequence[Cell]) -> object:
        return replace(item, case=""), next((str(cell.title) for cell in row if isinstance(cell, Check)), str(row[0]))

    def cell(now: Cell, before: Cell, kind: Kind | None) -> Cell:
        if kind and isinstance(now, float) and isinstance(before, float) and abs(now - before) > 1e-9:
            shown = Figure(now * kind.standard.size, kind)
            return Message("{now} ({change})", now=shown, change=Difference(now, before, kind))
        return now

    if table.columns != pinned.columns:
        return table
    old = {key(*each): each[1] for each in zip(pinned.items, pinned.rows, strict=True)}
    pairs = [(row, old.get(key(item, row))) for item, row in zip(table.items, table.rows, strict=True)]
    if table.columns == _CHECKS:
        # A member that is listed once is listed by its governing check, which may now be another.
        owners = [replace(item, case="", topic="") if item.members else None for item in (*pinned.items, *table.items)]
        counts, governing = Counter(owners), dict(zip(owners, pinned.rows, strict=False))
        pairs = [
            (row, was or (governing.get(owner) if owner and counts[owner] == 2 else None))
            for (row, was), owner in zip(pairs, owners[len(pinned.items) :], strict=True)
        ]
        rows = [
            (*row[:4], ratio_text(was[3].ratio) if was and isinstance(was[3], Check) else None, *row[4:])
            for row, was in pairs
        ]
        return Table((*_CHECKS[:4], Column(Message("Pinned")), *_CHECKS[4:]), rows, table.items)
    kinds = [column.kind for column in table.columns]
    return replace(table, rows=[list(map(cell, row, was or row, kinds)) for row, was in pairs])
