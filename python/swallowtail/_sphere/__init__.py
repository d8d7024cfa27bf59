"""Plans for transforms on the sphere."""
