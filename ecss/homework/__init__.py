"""Homework: sheets of exercises for a class, and the marking of what comes back. docs/formats.md has the files."""
