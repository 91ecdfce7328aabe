"""The 1926 road rules, and the loads on railway bridges of the same time."""
