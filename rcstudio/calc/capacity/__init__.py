"""Horizontal capacity: the pushover, and what the law makes of its mechanism."""
