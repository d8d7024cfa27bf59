"""Plans that stand for a matrix."""
