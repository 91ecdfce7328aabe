"""The standards, one formula to a function, in N and mm."""
