"""The public surface as lines of text, each of which is a promise; see docs/compatibility.md."""
