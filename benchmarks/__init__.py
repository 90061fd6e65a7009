"""Size and time of the methods, beside their peers. Run `python -m benchmarks`."""
