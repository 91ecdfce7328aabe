"""Load cases generated from the description of a building and its site."""
