"""The wave solvers."""
