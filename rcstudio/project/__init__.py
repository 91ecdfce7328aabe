"""Frozen project data, pure edits, and files. Values are in the standard units."""
