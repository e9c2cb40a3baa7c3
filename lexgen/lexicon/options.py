"""The shape of a dictionary: its headwords, and how many variants they have."""

from typing import NamedTuple

from lexgen.choices import chosen
from lexgen.corpus.corpus import Corpus
from lexgen.g2p.load import G2P

_LETTERS = "".join(map(chr, range(0x621, 0x64B)))
_VOWELS = "\u064b\u064c\u064d\u064e\u064f\u0650\u0652"


class LexiconOptions(NamedTuple):
    headwords: str  # nothing until `choose_headwords` has chosen for the user
    script: str
    variants: str
    max_variants: int | None

    @staticmethod
    def checked(
        headwords: str | None, script: str, variants: str, max_variants: int | None
    ) -> "LexiconOptions":
        kind = "" if headwords is None else chosen("headwords", headwords)
        script, variants = chosen("script", script), chosen("variants", variants)
        return LexiconOptions(kind, script, variants, max_variants)

    @property
    def whole_tokens(self) -> bool:
        return self.headwords == "original"


def choose_headwords(
    corpus: Corpus, g2p: G2P, options: LexiconOptions, quietly: bool = False
) -> LexiconOptions:
    """They are bare for a corpus that starts as unvowelled text whose vowels will be guessed."""
    if options.headwords:
        return options
    text = " ".join(corpus.sample()) if g2p.transcriber.guessing else ""
    if sum(map(text.count, _VOWELS)) >= sum(map(text.count, _LETTERS)) / 25:
        return options._replace(headwords="vowelled")
    if not quietly:
        corpus.note("the text has no vowel marks, so the headwords have none")
    return options._replace(headwords="bare")
