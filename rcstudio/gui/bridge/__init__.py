"""The properties of a bridge, and of vehicles."""
