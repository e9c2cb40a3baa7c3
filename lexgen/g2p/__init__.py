"""Tokens to phones."""
