"""From the codes of a word or a phrase to its syllables. Each distinct word is cut once."""

import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from lexgen.phonology.clusters import coda_length
from lexgen.phonology.notation import class_of, diphthong_patterns, forms_of
from lexgen.phonology.phones import STRESS_MARKS, Phone, PhoneTable, without_stress
from lexgen.phonology.prosody import Prosody

# Stands for a symbol that no rule has made a phone of yet.
_UNKNOWN = Phone("", {}, frozenset())
_HEAVY = frozenset({"emphatic", "heavy"})


class SyllableParts(NamedTuple):
    """Its parts are codes. A word with no vowel is one syllable that is all onset."""

    onset: str
    nucleus: str
    coda: str
    stress: str  # its mark, or nothing
    type: str  # C for a consonant; V, L or D2 for a short vowel, a long one or a diphthong

    @property
    def codes(self) -> str:
        return self.onset + self.stress + self.nucleus + self.coda

    @property
    def morae(self) -> int:
        """A syllable's weight: a coda's consonants count one each, and a long nucleus two."""
        return len(self.coda) + (2 if "L" in self.type or "D" in self.type else 1)


class WordEdge(NamedTuple):
    """All that a neighbour needs to know of a word's start or end."""

    takes: bool = False  # it is a bare vowel, which would take a consonant from the other word
    gives: str = ""  # what it would give to such a vowel of the other word


Context = tuple[WordEdge, str, WordEdge]
"""A word, between the end of the one before and the start of the one after."""


class Syllabifier:
    """A word is its codes, with or without stress marks. An empty word is a pause."""

    def __init__(self, prosody: Prosody, table: PhoneTable, phones: Mapping[str, Phone]) -> None:
        self.prosody = prosody
        self._phones = phones
        self.vowels = frozenset(code for code, phone in phones.items() if phone.is_vowel)
        # The codes that can start each diphthong, and those that can end it.
        self.diphthongs = [
            (forms_of(vowel, phones), forms_of(glide, phones)) for vowel, glide in table.diphthongs
        ]
        # Each vowel starts a nucleus, and takes as its onset just the consonant before it.
        self.is_simple = (
            set(prosody.syllables[:2]) == {"onset", "simple-onset"}
            and not prosody.syllabic
            and all(v <= self.vowels and not g & self.vowels for v, g in self.diphthongs)
        )
        vowels = class_of(sorted(self.vowels))
        self.diphthong_patterns = diphthong_patterns(table, phones)
        nuclei = [*self.diphthong_patterns, vowels, *self._consonant_peaks()]
        self._split = re.compile(f"([{STRESS_MARKS}]?)({'|'.join(nuclei)})").split
        self._syllable = cache(self._new_syllable)
        self._parted = cache(self._part)
        self.word = cache(self._cut)
        self.start = cache(self._start)
        self.end = cache(self._end)
        self.in_context = cache(self._in_context)

    def phrase(self, words: Sequence[str]) -> list[SyllableParts]:
        return [syllable for own in map(self.in_context, self.contexts(words)) for syllable in own]

    def contexts(self, words: Sequence[str]) -> Iterator[Context]:
        """A key for each word of running text. Few are distinct, so count them before cutting."""
        ends, starts = map(self.end, ["", *words]), map(self.start, [*words[1:], ""])
        return zip(ends, words, starts, strict=False)

    def is_native(self, syllable: SyllableParts) -> bool:
        """False for a type that the language lacks, such as a loanword's cluster makes."""
        return syllable.type in self.prosody.types or not self.prosody.types

    def is_pharyngealized(self, syllable: SyllableParts) -> bool:
        """Whether it holds a heavy sound, or a back vowel beside an always heavy consonant."""
        phones = [self._phone(code) for code in without_stress(syllable.codes)]
        if any(phone.features & _HEAVY for phone in phones):
            return True
        is_front = any(phone.is_vowel and "front" in phone.features for phone in phones)
        beside = syllable.onset[-1:] + syllable.coda[:1]
        return not is_front and any(self._phone(code).units == "heavy" for code in beside)

    def start_of(self, first: SyllableParts) -> WordEdge:
        """That of a word with this first syllable."""
        if not (self.prosody.across_words and first.nucleus):
            return WordEdge(gives=first.onset * self.prosody.across_words)
        is_cluster = len(first.onset) > 1 and self._parted(first.onset, False)[0]
        return WordEdge(not first.onset, first.onset[0] if is_cluster else "")

    def end_of(self, last: SyllableParts) -> WordEdge:
        if not (self.prosody.across_words and last.nucleus):
            return WordEdge()
        return WordEdge(not last.coda, self._parted(last.coda, bool(last.stress))[1][-1:])

    def joined(
        self, before: WordEdge, own: tuple[SyllableParts, ...], after: WordEdge
    ) -> tuple[SyllableParts, ...]:
        """A word's syllables once consonants have crossed its edges."""
        if not own:
            return own
        start = self.start_of(own[0]) if any(before) else WordEdge()
        end = self.end_of(own[-1]) if any(after) else WordEdge()
        if before.takes and start.gives:
            onset, *rest = own[0][:4]
            onset = onset.removeprefix(start.gives)
            own = (self._syllable(onset, *rest), *own[1:]) if own[0].nucleus else ()
        elif start.takes and before.gives:
            own = (self._syllable(before.gives, *own[0][1:4]), *own[1:])
        if (end.takes and after.gives) or (after.takes and end.gives):
            last = own[-1]
            coda = after.gives if end.takes else last.coda[:-1]
            own = (*own[:-1], self._syllable(last.onset, last.nucleus, coda, last.stress))
        return own

    def _start(self, word: str) -> WordEdge:
        return self.start_of(self.word(word)[0]) if word else WordEdge()

    def _end(self, word: str) -> WordEdge:
        return self.end_of(self.word(word)[-1]) if word else WordEdge()

    def _in_context(self, context: Context) -> tuple[SyllableParts, ...]:
        """The syllables whose nuclei the word holds."""
        before, word, after = context
        return self.joined(before, self.word(word), after)

    def _cut(self, codes: str) -> tuple[SyllableParts, ...]:
        """A word on its own. A stress mark belongs to the first nucleus after it."""
        if not (plain := without_stress(codes)):
            return ()
        parts = self._split(codes)
        clusters, marks, nuclei = parts[::3], parts[1::3], parts[2::3]
        if len(codes) - len(plain) > len("".join(marks)):
            # Some mark stands before a consonant, as dictionaries write it.
            early = [next((c for c in cluster if c in STRESS_MARKS), "") for cluster in clusters]
            marks = [mark or other for mark, other in zip(marks, early, strict=False)]
            clusters = list(map(without_stress, clusters))
        if not nuclei:
            return (self._syllable(clusters[0], "", "", ""),)
        syllables = []
        onset = clusters[0]
        for mark, nucleus, cluster in zip(marks, nuclei, clusters[1:-1], strict=False):
            coda, following = self._parted(cluster, bool(mark))
            syllables.append(self._syllable(onset, nucleus, coda, mark))
            onset = following
        return (*syllables, self._syllable(onset, nuclei[-1], clusters[-1], marks[-1]))

    def _part(self, cluster: str, after_stress: bool) -> tuple[str, str]:
        cut = coda_length([*map(self._phone, cluster)], self.prosody, after_stress)
        return cluster[:cut], cluster[cut:]

    def _new_syllable(self, onset: str, nucleus: str, coda: str, stress: str) -> SyllableParts:
        if len(nucleus) == 2:
            middle = "D2"
        elif self._phone(nucleus).is_vowel:
            middle = "L" if "long" in self._phone(nucleus).features else "V"
        else:
            middle = "C" * len(nucleus)
        return SyllableParts(
            onset, nucleus, coda, stress, "C" * len(onset) + middle + "C" * len(coda)
        )

    def _consonant_peaks(self) -> list[str]:
        """A syllabic consonant is a nucleus where it is more sonorous than its neighbours."""
        syllabic = set(self.prosody.syllabic)
        patterns = []
        for code, phone in self._phones.items():
            if not phone.is_vowel and syllabic & {phone.base, *phone.features}:
                rivals = class_of(
                    c for c, p in self._phones.items() if p.is_vowel or p.sonority >= phone.sonority
                )
                mark = f"[{STRESS_MARKS}]"
                patterns.append(
                    f"(?<!{rivals})(?<!{rivals}{mark}){re.escape(code)}(?!{mark}?{rivals})"
                )
        return patterns

    def _phone(self, code: str) -> Phone:
        return self._phones.get(code, _UNKNOWN)
