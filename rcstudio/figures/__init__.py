"""QPainter drawings, shared by the screen and by exported pictures."""
