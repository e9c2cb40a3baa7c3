"""Roots, patterns and affixes."""
