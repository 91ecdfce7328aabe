"""A section's actions from a spreadsheet. What could be read in two ways is refused, with its row and column."""

from rcstudio.project.importing.reading import parse_actions, read_actions
from rcstudio.project.importing.table import Imported

__all__ = ["Imported", "parse_actions", "read_actions"]
