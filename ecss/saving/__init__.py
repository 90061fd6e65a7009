"""Saved work, share links and their migrations, and the opening of any file as work."""
