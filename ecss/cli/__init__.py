"""The `ecss` command."""

from ecss.cli.arguments import main

__all__ = ["main"]
