"""The properties of a portal."""
