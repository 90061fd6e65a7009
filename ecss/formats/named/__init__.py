"""Formats that announce themselves, each with its one reader."""
