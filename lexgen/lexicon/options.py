"""The shape of a dictionary: its headwords, and how many variants they have."""

from typing import NamedTuple

from lexgen.choices import chosen
from lexgen.corpus.corpus import Corpus
from lexgen.g2p.load import G2P
from lexgen.text.letters import ARABIC, ENDINGS, marks_per_letter

_BARE = 1 / 25  # vowel marks to a letter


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
    if not ARABIC.search(text) or marks_per_letter(text, ENDINGS) >= _BARE:
        return options._replace(headwords="vowelled")
    if not quietly:
        corpus.note("the text has no vowel marks, so the headwords have none")
    return options._replace(headwords="bare")
