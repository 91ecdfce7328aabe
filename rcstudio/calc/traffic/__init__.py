"""Moving loads on any frame."""
