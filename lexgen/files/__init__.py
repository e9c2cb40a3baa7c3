"""Bytes to lines and cells."""
