"""The results dock."""
