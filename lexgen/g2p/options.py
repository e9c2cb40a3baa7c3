"""How text is to be pronounced."""

from collections.abc import Mapping
from typing import NamedTuple

from lexgen.choices import CHOICES
from lexgen.files.paths import StrPath
from lexgen.text.language import GuesserOptions, Habits


class G2POptions(NamedTuple):
    """None leaves a choice to lexgen, or names no file."""

    pack: StrPath | None = None
    pack_options: Mapping[str, str] | None = None
    level: str | None = None
    alphabet: str | None = None
    geminates: str | None = None
    diphthongs: str | None = None
    pause: bool = True
    stress: bool = False
    guess: str | None = None
    learn_from: tuple[StrPath, ...] | None = None
    corrections: StrPath | None = None
    abbreviations: StrPath | None = None
    tags: StrPath | None = None
    dictionary: StrPath | None = None
    latin: str | None = None
    style: str | None = None
    habits: Habits | None = None  # None until a sample has shown them

    @property
    def guesser(self) -> GuesserOptions:
        name = CHOICES["guess"][0] if self.guess is None else self.guess
        return GuesserOptions(name, self.learn_from or (), self.corrections)
