"""Local search, and the choice of a start, by a program or by a student."""
