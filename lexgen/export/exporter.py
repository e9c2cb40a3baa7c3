"""What writes a trainer's files."""

from dataclasses import dataclass, field
from importlib import import_module
from typing import Protocol

from lexgen.export.files import Files
from lexgen.export.segments import Segments
from lexgen.lexicon.model import Lexicon


@dataclass(frozen=True)
class Export:
    """What an exporter is given, and where it says what its files could not hold."""

    lexicon: Lexicon
    segments: Segments
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


class Exporter(Protocol):
    """A module of `lexgen.export`, named in `formats.TRAINERS`."""

    def render(self, export: Export) -> Files: ...


def exporter(trainer: str) -> Exporter:
    return import_module(f"lexgen.export.{trainer}")
