"""What is known of a language beyond its pack's rules. No other code asks which one it runs."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple, Protocol, runtime_checkable

from lexgen.files.paths import StrPath
from lexgen.reasons import Reason


class Diacritization(NamedTuple):
    text: str
    probability: float


Habits = tuple[tuple[str, str], ...]
"""What a corpus shows of its typists, in the language's own terms."""


class Mending(NamedTuple):
    """What was done to a token beyond giving it vowels."""

    name: str
    about: str


class Guesser(Protocol):
    """Vowels for bare and partly vowelled words, which are in NFC."""

    def guess(self, phrases: Iterable[Sequence[str]]) -> list[list[str | None]]:
        """The best reading of each word among its neighbours, or None if none is plausible.

        A reading keeps the word's marks and restores its letters. Numbers and other tokens may
        stand among the words. A space parts the words of one that is glued; a filler's phone is
        the reading of a sound that is no word.
        """

    def adopt(self, habits: Habits) -> None:
        """Before the first guess."""

    def readings(self, word: str) -> list[Diacritization]:
        """The likely readings of a word, with each ending that it can take, likeliest first."""


InPhrase = tuple[Sequence[str], int]
"""Some words, and the index of one of them."""


@runtime_checkable
class ContextReader(Protocol):
    """A guesser that can say how likely each reading is among a word's neighbours."""

    def readings_in(self, places: Sequence[InPhrase]) -> list[list[Diacritization]]: ...


@runtime_checkable
class Learner(Protocol):
    """A guesser that is quicker if it is told of many words before it is asked about them."""

    def learn(self, words: Iterable[str]) -> None: ...


@runtime_checkable
class Corrector(Protocol):
    """A guesser that holds a user's own readings."""

    def is_corrected(self, word: str) -> bool:
        """They decide this word, so that its reading is no guess."""


class GuesserOptions(NamedTuple):
    name: str = "morphology"
    learn_from: Sequence[StrPath] = ()
    corrections: StrPath | None = None


class UnreadableNumber(ValueError):
    """A numeric token with no sure reading. The message is a fixed reason, without the token."""


class NumberReader(Protocol):
    """`before` and `after` hold up to three tokens of the same phrase, in the order of the text."""

    def read(self, number: str, before: Sequence[str], after: Sequence[str]) -> Sequence[str]:
        """The words that are said for it. Raises `UnreadableNumber`."""

    def grouped(self, tokens: Sequence[str]) -> tuple[str, int]:
        """The first number, and how many tokens it takes up if spaces part it."""

    def joins(self, word: str, number: str) -> bool:
        """Whether the word is a proclitic that a space has parted from the number."""

    def price_in_scale(self, price: str, scale: str) -> tuple[str, list[str]] | None:
        """For `$5 million`: the number without its sign, and what is said for the second token."""


class Abbreviation(Protocol):
    @property
    def written(self) -> str: ...

    @property
    def follows_words(self) -> bool: ...

    def fits(self, before: Sequence[str], after: Sequence[str]) -> bool: ...

    def words(self, before: Sequence[str]) -> list[str]: ...


class SpellingModel(NamedTuple):
    """What tells a likely spelling from others that sound the same."""

    # How often each three symbols stand together in full spellings. A word starts with ^^ and
    # ends with $.
    trigrams: Mapping[str, int] = {}
    # The cost of a spelling, given how unlike those and the pack's own words it is, and
    # whether the judge is to be thorough. If not, it may take a rare word for none.
    judge: Callable[[str, float, bool], float] = lambda _, strangeness, __: strangeness
    # Whether a spelling is so usual that no better one need be looked for, if the judge knows any.
    is_known: Callable[[str], bool] | None = None


class Language:
    """One of which nothing is known but its rules. Each grammar overrides what it knows."""

    numbers: NumberReader | None = None
    guesses = False
    joins_verses = False  # the consecutive verses of a chapter are one utterance

    def spoken_part(self, line: str) -> str:
        """The line without what stands in it and is not read."""
        return line

    def abbreviations(self) -> Sequence[Abbreviation]:
        return ()

    def guesser(self, options: GuesserOptions) -> Guesser:
        raise TypeError("only a language that `guesses` has a guesser")

    def finish_reading(self) -> None:
        """Free what only makes the reading of more text quicker."""

    def forget(self) -> None:
        """Let the next guesser share nothing with earlier ones, so that their memory is freed."""

    def written(self, reading: str) -> str:
        """A guess as people would write it, without what only the pack's rules can read."""
        return reading

    def habits(self, sample: Sequence[str]) -> Habits:
        return ()

    def other_variety(self, uses: Iterable[tuple[str, int]], tokens: int) -> str:
        """A warning, if the guessed words and their counts show that another pack is needed."""
        return ""

    def is_doubtful(self, word: str, habits: Habits) -> bool:
        """Whether typists with these habits may mean another word by one that the pack reads."""
        return False

    def doubts_marks(self, habits: Habits) -> bool:
        """Whether words are typed so loosely that none with marks can be left to the rules."""
        return False

    def mending(self, typed: str, reading: str) -> Mending | None:
        return None

    def as_corrections(self, typed: str, readings: Iterable[str]) -> list[str]:
        """Those that a corrections file may give the word."""
        return []

    def hesitates(self, word: str) -> bool:
        return False

    def is_fragment(self, letters: str, following: str) -> bool:
        """Whether the letters before a hyphen are a word that was broken off."""
        return False

    def proclitic(self, letters: str, sound: str) -> str:
        """The reading of those that stand before a foreign word that starts with this phone."""
        raise TypeError("only a language that `guesses` reads foreign words")

    def at_start(self, words: Iterable[str]) -> dict[int, str]:
        """By its index, another way to say each vowelled word that has one as a phrase starts."""
        return {}

    def spelling_model(self) -> SpellingModel:
        return SpellingModel()

    def check_tables(self) -> None:
        """Refuse the pack's tables now if they are faulty, and not when they are first needed."""

    def warn_of_misfit(self, sample: Callable[[], Sequence[str]]) -> None:
        """Warn if the start of a text shows that it needs another pack."""

    def is_other_edition(self, reason: Reason) -> bool:
        """Whether a token that is rejected so shows that the rest of its text would be misread."""
        return False


NO_GRAMMAR = Language()
