"""Giving memory back to the system between the steps of a build."""

import ctypes
import sys


def release_freed() -> None:
    """glibc keeps the pages of freed arrays, and Python's small objects cannot use those."""
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(0)
