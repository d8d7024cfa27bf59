"""Timings beside other libraries; run by `make bench`."""
