"""A concrete road bridge, by the 1926 rules."""
