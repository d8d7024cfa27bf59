"""Timings beside other libraries. `make bench` runs them and writes the performance pages."""
