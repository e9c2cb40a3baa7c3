"""What writes a trainer's files."""

from importlib import import_module
from typing import Protocol

from lexgen.export.files import Files
from lexgen.lexicon.model import Lexicon


class Exporter(Protocol):
    """A module of `lexgen.export`, named in `formats.TRAINERS`."""

    def render(self, lexicon: Lexicon) -> Files: ...


def exporter(trainer: str) -> Exporter:
    return import_module(f"lexgen.export.{trainer}")
