"""Automatic design: the lightest bars of each mark that pass the checks of `calc.members`."""
