"""What writes a trainer's files."""

from __future__ import annotations

from collections.abc import Container, Iterator, Mapping
from dataclasses import dataclass, field, replace
from importlib import import_module
from typing import TYPE_CHECKING, Protocol

from lexgen.export.files import Files
from lexgen.export.segments import Segments
from lexgen.export.transcript_files import in_split
from lexgen.lexicon.counting.spool import Spool
from lexgen.lexicon.model import Lexicon

if TYPE_CHECKING:
    from lexgen.export.stored import StoredBuild


@dataclass(frozen=True)
class Export:
    """What an exporter is given, and where it says what its files could not hold."""

    lexicon: Lexicon
    segments: Segments
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    language: str = ""  # as the pack names it
    splits: Mapping[str, Spool] = field(default_factory=dict)
    split: str = ""  # the name of the one whose transcripts these are
    model: StoredBuild | None = None  # the build whose phones this one keeps
    extended: StoredBuild | None = None  # the same, if this one keeps its entries too
    model_words: Container[str] = ()  # those of that build, and of the user's dictionary

    def parts(self) -> Iterator[Export]:
        """One for each set of transcripts: each split's, the whole corpus's, or none."""
        if not self.splits and self.lexicon.spool.utterances:
            yield self
        for name, spool in self.splits.items():
            lexicon = replace(self.lexicon, spool=spool)
            vars(lexicon)["encoded_headwords"] = self.lexicon.encoded_headwords
            yield replace(self, lexicon=lexicon, segments=self.segments.of(spool), split=name)

    @property
    def part_names(self) -> list[str]:
        return list(self.splits) or [""] * bool(self.lexicon.spool.utterances)

    def named(self, path: str) -> str:
        """That of a file of these transcripts."""
        return in_split(path, self.split)


class Exporter(Protocol):
    """A module of `lexgen.export`, named in `formats.TRAINERS`."""

    def render(self, export: Export) -> Files: ...


def exporter(trainer: str) -> Exporter:
    return import_module(f"lexgen.export.{trainer}")
