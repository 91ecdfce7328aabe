"""Every table of a project's results, for the `calc` command and for spreadsheets."""

from collections.abc import Iterator

from rcstudio.calc.bridge.studies import bridge_study
from rcstudio.calc.frame import FrameResult
from rcstudio.calc.frame_methods.registry import FRAME_METHODS, frame_study
from rcstudio.calc.portal.studies import CASES
from rcstudio.calc.probe import Probe
from rcstudio.calc.results import Results
from rcstudio.messages import Message, tr
from rcstudio.report import tables
from rcstudio.report.tables import Cell, Column, Table
from rcstudio.units import LENGTH, NUMBER

_PORTALS = (
    Column(Message("Portal")),
    Column("W", NUMBER),
    Column("k", NUMBER),
    Column("d", LENGTH),
    Column("dh", LENGTH),
    Column(Message("Slab"), LENGTH),
    Column(Message("Legs"), LENGTH),
    Column(Message("Haunch"), LENGTH),
    Column(Message("Note")),
)


def loadings_of(frame: FrameResult) -> list[str]:
    """Its cases and combinations. A combination of one case would only repeat it."""
    return [*frame.cases, *(key for key, each in frame.combinations.items() if list(each.factors.values()) != [1])]


def _portals(results: Results) -> Table:
    rows: list[tuple[Cell, ...]] = []
    for name, each in results.portals.items():
        economy, built = each.economy, each.built
        sizes = (None,) * 3 if isinstance(built, Message) else (built.build.slab, built.build.leg, built.build.haunch)
        rows.append((name, economy.W, economy.k, economy.best.d, economy.best.d_leg, *sizes, CASES[economy.case]))
    return Table(_PORTALS, rows, [each.item for each in results.portals.values()])


def _every_table(results: Results) -> Iterator[tuple[str, Table]]:
    for name, section in results.sections.items():
        yield tr("Section {name}", name=name), tables.stresses_table(section)
    for name, frame in results.frames.items():
        for method in ("floors", "earthquake", "combinations", "storeys", "bars", "capacity"):
            if grid := frame_study(frame, frame.item, method, checks=results.members[name]).table:
                yield f"{name}: {FRAME_METHODS[method].title}", tables.grid_table(grid, frame.item)
        for case in loadings_of(frame):
            yield f"{name}, {case}: {tr('Forces')}", tables.forces_table(frame, case)
            yield f"{name}, {case}: {tr('Reactions')}", tables.reactions_table(frame, case)
            yield f"{name}, {case}: {tr('Displacements')}", tables.displacements_table(frame, case)
    yield tr("Portals"), _portals(results)
    for name, bridge in results.bridges.items():
        for girder in range(0 if isinstance(bridge.spans, Message) else len(bridge.spans.loadings)):
            if grid := bridge_study(bridge, bridge.item, "bridge checks", Probe(girder=girder)).table:
                yield (
                    f"{name}: G{girder + 1}" if bridge.bridge.kind == "girder" else name,
                    tables.grid_table(grid, bridge.item),
                )
    yield tr("Checks"), tables.checks_table(results.checks)
    yield tr("Messages"), tables.notices_table(results.notices)


def all_tables(results: Results) -> list[tuple[str, Table]]:
    """With their titles."""
    return [(title, table) for title, table in _every_table(results) if table.rows]
