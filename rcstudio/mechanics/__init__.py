"""Mechanics that knows no standard. Everything here is in N and mm."""
