"""What a reader is, and which one a document gets."""

from collections.abc import Iterator
from importlib import import_module
from types import ModuleType
from typing import Protocol

from lexgen.corpus.document import Document
from lexgen.corpus.registry import READERS
from lexgen.corpus.settings import ReaderSettings
from lexgen.corpus.utterance import Record


class Reader(Protocol):
    """A module of `readers`, named in `registry.READERS`."""

    def accepts(self, document: Document) -> bool: ...

    def read(self, document: Document) -> Iterator[Record]: ...


class BuiltInSource(Protocol):
    """A module of `readers`, named in `registry.BUILT_IN`."""

    def read(self, source: str, settings: ReaderSettings) -> Iterator[Record]: ...


def reader_for(document: Document) -> Reader:
    if asked := document.settings.reader:
        return _module(asked)
    return next(reader for reader in map(_module, READERS) if reader.accepts(document))


def built_in_source(name: str) -> BuiltInSource:
    return _module(name)


def gives_verses(reader: Reader | BuiltInSource) -> bool:
    return getattr(reader, "GIVES_VERSES", False)


def _module(name: str) -> ModuleType:
    return import_module(f"lexgen.corpus.readers.{name}")
