"""The methods of the section editor. Each gives its working, its chart, and the state to draw."""
