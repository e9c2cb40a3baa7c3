"""A word as it is said in standard Arabic amid dialect: with its standard sounds, and no ending."""

import re
from unicodedata import normalize

from lexgen.arabic.dialects.marking import marked
from lexgen.arabic.dialects.notation import LATIN
from lexgen.arabic.dialects.sounds import OtherSounds
from lexgen.arabic.dialects.typed_marks import differences
from lexgen.arabic.morphology.analyzer import Analyzer, Reach
from lexgen.arabic.morphology.marks import tidy
from lexgen.arabic.morphology.notation import to_latin
from lexgen.arabic.morphology.script import cells
from lexgen.text.letters import DAMMATAN, FATHATAN, KASRATAN, bare

_ROUGHLY = Reach(most=3, beam=0.1, endings_beam=2, unlisted=0)
_LOANS = str.maketrans(LATIN | {"Y": "A", DAMMATAN: "", KASRATAN: ""})
_SPELLING = [
    (re.compile(old), new)
    for old, new in (
        (f"(?<=p){FATHATAN}|(?<=U)ا$|(?<=aw)ا$", ""),
        (f"{FATHATAN}[اى]?", "N"),
        ("^ا(?=l)|^اa", "a"),
        ("^اi?(?!u)", "i"),
        ("ا", ""),
        (r"(^a|^[wf]?a|[bl]i|ka)l([tvdVrzscSDTZn])\2", r"\1\2\2"),
        ("lll", "ll"),
        ("llah(?=[aiu]?$)", "llAh"),
        ("iyy$", "I"),
    )
]
# A last vowel that is no ending: of a pronoun, or of a word that does not decline.
_ENDING = re.compile(
    r"(?<!^.)(?<![aiuAIUy]h)(?<!^huw)(?<!^hiy)(?<!^maE)(?<!ahuw)(?<!ahiy)(?<!^vumm)(?<!['][ai]nn)[aiu]$"
)
_UNWRITTEN = re.compile(r"^((?:[wfk]a|[bl]i)*)(ha(?=V|'ul)|Va(?=lik)|la(?=kin))")


class StandardReadings:
    def __init__(self, analyzer: Analyzer, sounds: OtherSounds) -> None:
        self._analyzer, self._sounds = analyzer, sounds

    def of(self, word: str) -> list[tuple[str, float]]:
        """The likelier readings that the word lists hold, each with its uses in a million words."""
        found: dict[str, float] = {}
        for group in self._analyzer.analyses(word, _ROUGHLY):
            full, prefix, stem = group.head + group.ends[0], group.prefix, group.stem
            if prefix.clitics and full.startswith(f"{prefix.clitics}ا"):  # wasl
                full = prefix.clitics + full[len(prefix.clitics) + 1 :]
            if stem.listed and (text := self._said(word, full)):
                found[text] = found.get(text, 0) + group.weight
        return list(found.items())

    def _said(self, word: str, reading: str) -> str:
        """`reading` has every mark, as the morphology gives it."""
        said = to_latin(normalize("NFC", reading)).translate(_LOANS)
        said = _UNWRITTEN.sub(lambda start: f"{start[0][:-1]}A", _ENDING.sub("", said))
        for old, new in _SPELLING:
            said = old.sub(new, said)
        typed = cells(tidy(word))
        if not (own := marked(bare(tidy(word)), said)):
            return ""
        return self._sounds.standard(differences(own, typed)[0])
