"""What a reader is, and which one a document gets."""

from collections.abc import Iterator
from functools import cache
from importlib import import_module
from types import ModuleType
from typing import NamedTuple, Protocol

from lexgen.corpus.document import Document
from lexgen.corpus.registry import LOOSE_READERS, STRICT_READERS
from lexgen.corpus.settings import ReaderSettings
from lexgen.corpus.utterance import Record


class Reader(Protocol):
    """A module of `readers`, named in `registry.READERS`."""

    def accepts(self, document: Document) -> bool: ...

    def read(self, document: Document) -> Iterator[Record]: ...


class BuiltInSource(Protocol):
    """A module of `readers`, named in `registry.BUILT_IN`."""

    def read(self, source: str, settings: ReaderSettings) -> Iterator[Record]: ...


class Traits(NamedTuple):
    """A reader's module sets those that hold for it, in capitals."""

    gives_verses: bool
    is_guarded: bool  # it may take times or ids for text
    has_lasting_speakers: bool  # one name is one person in all recordings, even if it is only "A"


def reader_for(document: Document) -> str:
    return (
        document.settings.reader
        or next((name for name in STRICT_READERS if reader(name).accepts(document)), "")
        or next((name for name, end in STRICT_READERS.items() if end == document.suffix != ""), "")
        or next(name for name in LOOSE_READERS if reader(name).accepts(document))
    )


def reader(name: str) -> Reader:
    return _module(name)


def built_in_source(name: str) -> BuiltInSource:
    return _module(name)


@cache
def traits_of(name: str) -> Traits:
    return Traits._make(getattr(_module(name), trait.upper(), False) for trait in Traits._fields)


@cache
def _module(name: str) -> ModuleType:
    return import_module(f"lexgen.corpus.readers.{name}")
