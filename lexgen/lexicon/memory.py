"""Giving memory back to the system between the steps of a build."""

import sys

_WORTH_IT = 250_000  # kB; a smaller process would only spend time on getting the pages again


def release_freed() -> None:
    """glibc keeps the pages of freed arrays, and Python's small objects cannot use those."""
    if sys.platform != "linux":
        return
    import resource

    if resource.getrusage(resource.RUSAGE_SELF).ru_maxrss > _WORTH_IT:
        import ctypes

        if trim := getattr(ctypes.CDLL(None), "malloc_trim", None):
            trim(0)
