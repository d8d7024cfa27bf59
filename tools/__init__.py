"""Generators and bindings that are derived from the C header."""
