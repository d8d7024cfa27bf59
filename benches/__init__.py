"""Timings beside other libraries. `make bench` runs them and writes docs/performance.md."""
