"""A project's results as the file that a suffix asks for."""

from rcstudio.calc.frame_methods.bars import plates_of
from rcstudio.calc.results import Results
from rcstudio.errors import ProjectError
from rcstudio.messages import Message
from rcstudio.report.all_tables import all_tables
from rcstudio.report.dxf import as_dxf
from rcstudio.report.spreadsheets import as_csv, as_xlsx
from rcstudio.units import UnitSystem

SUFFIXES = (".xlsx", ".csv", ".dxf")
_LETTERS = 260  # the width of a drawing, in heights of its text


def exported(results: Results, suffix: str, units: UnitSystem) -> bytes:
    if suffix != ".dxf":
        return (as_xlsx if suffix == ".xlsx" else as_csv)(all_tables(results), units)
    frames = {name: plates_of(each, _LETTERS) for name, each in results.members.items() if each.result.model}
    if not frames:
        raise ProjectError(Message("There is no frame whose members could be drawn."))
    return as_dxf(frames)
