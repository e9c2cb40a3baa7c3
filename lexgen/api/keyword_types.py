"""What a function's annotations say of its keywords, so that a new one needs no code to be kept."""

import inspect
import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import fields
from functools import cache
from types import NoneType, UnionType
from typing import Any, NamedTuple, Union, get_args, get_origin, get_type_hints

from lexgen.corpus.settings import ReaderSettings
from lexgen.g2p.options import G2POptions

_KINDS = {str: "text in quotes", int: "a whole number", float: "a number", bool: "true or false"}


class Keyword(NamedTuple):
    hint: Any
    default: object

    @property
    def names_files(self) -> bool:
        return _holds_paths(self.hint)

    def takes(self, value: object) -> bool:
        """Whether a value of TOML's is of its type."""
        return _fits(self.hint, value)

    @property
    def expected(self) -> str:
        return _described(self.hint)


@cache
def keywords_of(function: Callable[..., object]) -> dict[str, Keyword]:
    """Those of its signature, and of its `**options`."""
    hints = get_type_hints(function)
    found: dict[str, Keyword] = {}
    defaults = G2POptions._field_defaults | {f.name: f.default for f in fields(ReaderSettings)}
    for name, parameter in inspect.signature(function).parameters.items():
        if parameter.kind is parameter.VAR_KEYWORD:
            more = get_type_hints(get_args(hints[name])[0])
            found |= {key: Keyword(hint, defaults.get(key)) for key, hint in more.items()}
        else:
            found[name] = Keyword(hints[name], parameter.default)
    return found


def each_leaf(value: Any, change: Callable[[Any], object]) -> Any:
    """The value as lists and dictionaries, with each thing in them changed."""
    if isinstance(value, Mapping):
        return {key: each_leaf(inner, change) for key, inner in value.items()}
    if isinstance(value, Iterable) and not isinstance(value, str | bytes):
        return [each_leaf(inner, change) for inner in value]
    return change(value)


def leaves(value: object) -> list[Any]:
    found: list[Any] = []
    each_leaf(value, found.append)
    return found


def _choices(hint: Any) -> list[Any]:
    is_union = get_origin(hint) in (Union, UnionType)
    return [one for one in get_args(hint) if one is not NoneType] if is_union else [hint]


def _holds_paths(hint: Any) -> bool:
    return get_origin(hint) is os.PathLike or any(map(_holds_paths, get_args(hint)))


def _fits(hint: Any, value: object) -> bool:
    for choice in _choices(hint):
        origin, inner = get_origin(choice), get_args(choice)[-1:]
        if origin is Mapping:
            fits = isinstance(value, dict) and all(_fits(inner[0], v) for v in value.values())
        elif origin is Iterable:  # which takes a single one too
            each = value if isinstance(value, list) else [value]
            fits = all(_fits(inner[0], one) for one in each)
        else:
            fits = type(value) is choice or (choice is float and type(value) is int)
        if fits:
            return True
    return False


def _described(hint: Any) -> str:
    origins = [get_origin(choice) for choice in _choices(hint)]
    if Mapping in origins:
        return 'a table, such as { name = "value" }'
    if Iterable in origins:
        return 'a list, such as ["one", "other"]'
    return _KINDS.get(_choices(hint)[0], _KINDS[str])
