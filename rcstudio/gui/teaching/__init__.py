"""For a teacher at a projector."""
