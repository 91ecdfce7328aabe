"""Tables as text: aligned for a terminal, or tab-separated for a spreadsheet."""

import csv
import io
import unicodedata
from collections.abc import Iterator, Sequence

from rcstudio.calc.bridge.studies import bridge_study
from rcstudio.calc.checks import Check
from rcstudio.calc.design.outcome import Outcome
from rcstudio.calc.frame_methods.registry import FRAME_METHODS, frame_study
from rcstudio.calc.frame_methods.study import Probe
from rcstudio.calc.portal import studies as portal_studies
from rcstudio.calc.results import Results
from rcstudio.calc.words import BASES
from rcstudio.messages import Message, tr
from rcstudio.report import tables
from rcstudio.report.tables import Cell, Column, Table
from rcstudio.units import SI, UnitSystem


def _width(text: str) -> int:
    return sum(2 if unicodedata.east_asian_width(character) in "WF" else 1 for character in text)


def aligned(table: Table, units: UnitSystem) -> str:
    grid = [[column.heading(units) for column in table.columns]]
    grid += [[column.text(cell, units) for column, cell in zip(table.columns, row, strict=True)] for row in table.rows]
    widths = [max(_width(row[index]) for row in grid) for index in range(len(table.columns))]
    grid.insert(1, ["-" * width for width in widths])

    def padded(text: str, width: int, column: Column) -> str:
        padding = " " * (width - _width(text))
        return padding + text if column.kind else text + padding

    return "\n".join("  ".join(map(padded, row, widths, table.columns)).rstrip() for row in grid)


def _titled_tables(results: Results) -> Iterator[tuple[str, Table]]:
    for name, section in results.sections.items():
        yield tr("Section {name}", name=name), tables.stresses_table(section)
    for name, frame in results.frames.items():
        for method in ("floors", "earthquake", "storeys", "bars", "capacity"):
            if grid := frame_study(frame, frame.item, method, checks=results.members[name]).table:
                yield f"{name}: {FRAME_METHODS[method].title}", tables.grid_table(grid, frame.item)
        # A combination of one case would only repeat it.
        for case in [
            *frame.cases,
            *(key for key, each in frame.combinations.items() if list(each.factors.values()) != [1]),
        ]:
            place = tr("Frame {name}, case {case}", name=name, case=case)
            yield f"{place}: {tr('Forces')}", tables.forces_table(frame, case)
            yield f"{place}: {tr('Reactions')}", tables.reactions_table(frame, case)
            yield f"{place}: {tr('Displacements')}", tables.displacements_table(frame, case)
    for name, portal in results.portals.items():
        found = [*portal_studies.design(portal).summary, *portal_studies.built(portal).summary]
        yield name, Table((Column(Message("Portal")),), [(each,) for each in found], [portal.item] * len(found))
    for name, bridge in results.bridges.items():
        for girder in range(0 if isinstance(bridge.spans, Message) else len(bridge.spans.loadings)):
            if grid := bridge_study(bridge, bridge.item, "bridge checks", Probe(girder=girder)).table:
                yield (
                    f"{name}: G{girder + 1}" if bridge.bridge.kind == "girder" else name,
                    tables.grid_table(grid, bridge.item),
                )
    yield tr("Checks"), tables.checks_table(results.checks)
    yield tr("Messages"), tables.notices_table(results.notices)


def results_text(results: Results) -> str:
    project = results.project
    parts = [f"{project.title}\n{tr('Basis')}: {BASES[project.basis]}".strip()]
    parts += [f"{title}\n{aligned(table, SI)}" for title, table in _titled_tables(results) if table.rows]
    if results.ok is None:
        parts.append(tr("Nothing could be checked."))
    else:
        parts.append(tr("Every check that was made passes.") if results.ok else tr("At least one check fails."))
    return "\n\n".join(parts)


def design_text(outcome: Outcome) -> str:
    parts = [aligned(tables.changes_table(outcome), SI)] if outcome.changes else []
    lines = [*map(str, outcome.failures), str(outcome.verdict)]
    if not outcome.failures and outcome.after.ok is False:
        lines.append(tr("A section that is in no frame fails a check."))
    return "\n\n".join([*parts, "\n".join(lines)])


def for_spreadsheet(columns: Sequence[Column], rows: Sequence[Sequence[Cell]], units: UnitSystem) -> str:
    def text(column: Column, cell: Cell) -> str:
        if cell is None or (isinstance(cell, Check) and cell.ratio is None):
            return ""
        shown = column.text(cell, units)
        # A name that a spreadsheet would take for a formula stays text.
        return "'" + shown if isinstance(cell, str) and shown.lstrip().startswith(("=", "+", "-", "@")) else shown

    stream = io.StringIO()
    writer = csv.writer(stream, delimiter="\t", lineterminator="\n")
    writer.writerow(column.heading(units) for column in columns)
    writer.writerows(map(text, columns, row) for row in rows)
    return stream.getvalue()
