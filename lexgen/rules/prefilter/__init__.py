"""Sparing a rewrite the text in which it cannot match. These bear on speed alone."""
