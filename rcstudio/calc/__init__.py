"""Project in, results out."""
