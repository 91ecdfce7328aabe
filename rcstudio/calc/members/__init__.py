"""The checks of a frame's members and joints, on arrays: all the members of a mark under all combinations at once."""
