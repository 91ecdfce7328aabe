"""The tabs of the frame editor. Each gives its working, its table, and what to draw."""
