"""The hand methods, worked on the user's own frame."""
