"""Counting how each token of a corpus is said."""
