"""Caches that are worth their memory only while a text is being read."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, ParamSpec, TypeVar, cast
from weakref import WeakSet

_Arguments = ParamSpec("_Arguments")
_Result = TypeVar("_Result")
_caches: WeakSet[Any] = WeakSet()


def recent(find: Callable[_Arguments, _Result]) -> Callable[_Arguments, _Result]:
    """For what is known of a root or a run of letters. A word has several, and few come again."""
    cached = lru_cache(1 << 14)(find)
    _caches.add(cached)
    return cast(Callable[_Arguments, _Result], cached)


def forget_recent() -> None:
    for cached in list(_caches):
        cached.cache_clear()
