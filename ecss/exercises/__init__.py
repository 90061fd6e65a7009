"""Exercises: the student makes the moves, and a checker judges each by the definition."""
