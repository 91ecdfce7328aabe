"""The formula sheet."""
