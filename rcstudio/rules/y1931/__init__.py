"""The `1931` basis: Yoshida and Nagata, with the stresses of the 1926 road rules."""
