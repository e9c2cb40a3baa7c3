"""The commonest chunks by far: a word of the pack's own letters, perhaps with stops after it.

One pass finds all those of a batch, and they need neither the general patterns nor much repair.
"""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from itertools import takewhile

from lexgen.rules.symbols import composed, only
from lexgen.text.repair import TATWEEL
from lexgen.text.script import Script
from lexgen.text.tokens import MAX_TOKEN_LENGTH

_DIRECTIONS = "\N{LEFT-TO-RIGHT MARK}\N{RIGHT-TO-LEFT MARK}"
_STOPS = '.,:;?!)}"»،؛؟'


class PlainWords:
    def __init__(self, script: Script, abbreviations: Iterable[str]) -> None:
        special = {*script.signs, *script.final_letters, *"".join(script.dividers), TATWEEL}
        usual = [c for c in script.alphabet - special if unicodedata.is_normalized("NFKC", c)]
        letters = _class(filter(str.isalpha, usual))
        marks = _class(filter(unicodedata.combining, usual))
        directions, stops = (
            _class(set(signs) - special - script.alphabet) for signs in (_DIRECTIONS, _STOPS)
        )
        word = f"[{letters}][{letters}{marks}]{{0,{MAX_TOKEN_LENGTH - 3}}}+"
        rest = f"(?:[{stops}][{stops}{directions}]*+)?"
        self._parts = re.compile(f"(({word})[{directions}]{{0,2}}+)({rest})\n|.*\n")
        self.is_stop = re.compile(f"[{stops}]").fullmatch
        self._repeats = re.compile(f"([{marks}])(?=\\1)")
        self._is_native = only([*script.alphabet, "\n"])
        # With a full stop after it, such a word may be an abbreviation.
        odd = (short for short in abbreviations if not script.alphabet.issuperset(short))
        self._heads = {"".join(takewhile(script.alphabet.__contains__, short)) for short in odd}

    def split(self, chunks: Sequence[str]) -> Iterable[tuple[str, str, str]]:
        """Each chunk's word as it stands, that word as it is read, and the stops after it.

        The word as it is read is empty for a chunk that is not plain.
        """
        if not chunks:
            return ()
        texts, typed, stops = zip(*self._parts.findall("\n".join(chunks) + "\n"), strict=True)
        text = self._repeats.sub("", "\n".join(composed(typed)))
        words = text.split("\n")
        if not self._is_native(text):  # a letter and a mark have made one that the pack lacks
            words = [word if self._is_native(word) else "" for word in words]
        if not self._heads.isdisjoint(typed):
            words = ["" if t in self._heads else w for t, w in zip(typed, words, strict=True)]
        return zip(texts, words, stops, strict=True)


def _class(characters: Iterable[str]) -> str:
    """The members of a class. No chunk holds a space, which stands in where there are none."""
    return re.escape("".join(sorted(characters))) or " "
