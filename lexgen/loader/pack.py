"""A loaded pack."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from lexgen.loader.grammar import Grammar
from lexgen.loader.morphology import DIALECT, DIALECT_WEIGHTS, WEIGHTS, dialect_tables, read_tables
from lexgen.loader.sheets import table_name
from lexgen.phonology.phones import STRESS_MARKS, Phone, PhoneTable
from lexgen.phonology.prosody import BOUNDARY, Prosody
from lexgen.reasons import Reason
from lexgen.rules.compiler import Line
from lexgen.rules.expressions import Questions
from lexgen.rules.stage import Stage
from lexgen.rules.symbols import Symbols
from lexgen.rules.syntax import Example, Place, Rule

if TYPE_CHECKING:
    from lexgen.phonology.syllables import Syllabifier

LEVELS = ("phoneme", "allophone")
SPOKEN = "spoken"

# Among a level's stages, these stand where the syllables, and the stress too, are worked out.
SYLLABLES = Stage((), Questions())
STRESS = Stage((), Questions())
PROSODIC_STEPS = {"@syllables": SYLLABLES, "@stress": STRESS}
PROSODIC_MARKS = BOUNDARY + STRESS_MARKS


class RuleSet(NamedTuple):
    """The rules of one file or table, whatever the options choose; or a prosodic step."""

    kind: str  # of the stage that names it, or nothing if none does
    name: str
    rules: tuple[Rule, ...]
    lines: tuple[Line, ...]


class StyleRule(NamedTuple):
    name: str
    share: float  # of the places that it fits, in which speakers apply it
    stage: Stage


class Style(NamedTuple):
    """Its rules run one by one, ahead of the first file that looks past a word."""

    rules: tuple[StyleRule, ...]
    unwritten_pause: float  # how often speakers pause between words where the text does not
    power: float  # to which probabilities are raised, since a decoder weighs them heavily

    @property
    def usual(self) -> list[Stage]:
        return [rule.stage for rule in self.rules if rule.share > 0.5]


class Pack(NamedTuple):
    name: str
    folder: Path
    description: str
    language: str  # its name in messages
    grammar: Grammar
    texts: tuple[str, ...]  # every file's name and text, for the digest
    options: Mapping[str, str]
    ways: tuple[Mapping[str, str], ...]  # that the user's options leave open; the first is in force
    optional_rules: tuple[str, ...]  # each is also an option, which is off unless it is set on
    symbols: Symbols
    table: PhoneTable
    phones: Mapping[str, Phone]  # by code
    alphabet: frozenset[str]  # the characters that a word may hold
    signs: str  # characters that are no part of any word, and no pause
    dividers: str  # characters that part words and are dropped, with no pause
    final_letters: str  # letters that end their word
    no_pause: str  # punctuation that is no pause
    formulae: tuple[str, ...]  # vowelled phrases that stand bare in vowelled text
    neighbours: tuple[str, ...]  # words that bring out every joined form of another
    allophone_neighbours: tuple[str, ...]  # more of them, which change only the word before
    prosody: Prosody
    spelling: Stage  # makes a word's full spelling, from which headwords and phones come
    headwords: Mapping[str, Stage]  # from the full spelling, by the kind of headword
    levels: Mapping[str, Sequence[Stage]]  # from the full spelling to phones
    reasons: Mapping[str, Reason]  # by the sign that a rejecting rule leaves
    files: tuple[RuleSet, ...]  # in the order in which they run
    examples: tuple[tuple[str, str, Example], ...]  # with the stage and the rule of each
    style: Style | None = None  # only where it is asked for

    def __hash__(self) -> int:
        return id(self.spelling)  # which no other pack shares

    @property
    def marks_stress(self) -> bool:
        """Whether its spelling or its rules can put a stress mark in a word."""
        signs = *STRESS_MARKS, *(f"U+{ord(mark):04X}" for mark in STRESS_MARKS)
        files = zip(self.texts[::2], self.texts[1::2], strict=True)
        others = "pack", "phones", "diacritics"
        texts = [text for name, text in files if table_name(name).lower() not in others]
        return any(sign in text for text in texts for sign in signs)

    @property
    def has_stress(self) -> bool:
        return bool(self.prosody.stress) or self.marks_stress

    @property
    def lists_ways(self) -> bool:
        """Whether a dictionary is to hold all its `ways`."""
        return bool(self.ways) and self.options.get("ways") == "all"

    def owns(self, place: Place) -> bool:
        """Whether a line is in one of its own files, and not inherited."""
        return Path(place.file).parent == self.folder

    def syllabifier(self) -> "Syllabifier":
        """A new one, which remembers the words that it has cut."""
        from lexgen.phonology.syllables import Syllabifier

        return Syllabifier(self.prosody, self.table, self.phones)

    @property
    def sha256(self) -> str:
        import hashlib

        lineage, is_dialect = self.grammar.lineage, self.grammar.name == DIALECT
        files = read_tables(lineage) + (dialect_tables(lineage) if is_dialect else ())
        tables = (part for file in files for part in (file.name, file.text))
        digest = hashlib.sha256("\0".join([*self.texts, *tables]).encode())
        weights = (WEIGHTS, DIALECT_WEIGHTS) if is_dialect else (WEIGHTS,)
        for path in filter(Path.is_file, (own.path / name for own in lineage for name in weights)):
            digest.update(path.read_bytes())
        return digest.hexdigest()
