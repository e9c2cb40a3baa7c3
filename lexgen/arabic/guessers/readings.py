"""The readings of one word, whatever stands beside it."""

import re
from functools import cache, lru_cache, partial
from operator import attrgetter
from unicodedata import normalize

from lexgen.arabic.guessers import loanwords
from lexgen.arabic.guessers.candidates import Candidate, CandidateGroup, alone
from lexgen.arabic.guessers.context import ContextModel
from lexgen.arabic.guessers.names import CASES, Names, foreign_ends
from lexgen.arabic.morphology.analyzer import Analyzer, Reach
from lexgen.arabic.morphology.marks import Typed, completed, contradicts_itself
from lexgen.arabic.morphology.misspellings import Slips
from lexgen.arabic.morphology.script import is_arabic
from lexgen.text.letters import KASRA, MARKS, SHADDA, bare

_REACH = Reach(most=14, beam=3e-4, unlisted=0.3)
_ROUGHLY = Reach(most=4, beam=0.05, least_slip=0.05, unlisted=0)
_NOT_NEEDED = 0.3  # beside a reading of this weight, a loanword has no chance
_LOAN_BEAM = 2e-3  # nor has one that weighs less than this share of the other readings
_NO_SHADDA = 0.05  # how often it is left off beside its vowel, in a word with few marks
_FAR_FETCHED = 1e-5
_SERVANT = re.compile(f"(.*?)ع[{MARKS}]*ب[{MARKS}]*د[{MARKS}]*(ا[{MARKS}]*ل...*)")
_SEAT_AFTER_KASRA = re.compile(f"{KASRA}{SHADDA}?ئ")
_NAME = ("pos", "PROPN")
_group = partial(tuple.__new__, CandidateGroup)  # twice as quick as the class's own


class Readings:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer
        self.context = ContextModel(analyzer.tables["context"])
        self.in_full = cache(self._in_full)
        self.names = Names(analyzer.segmenter, self.context)

    def candidates(self, word: str, slips: Slips = _REACH.slips) -> list[Candidate]:
        """The heaviest first; none if the word has no plausible reading."""
        found = [own for group in self.groups(word, slips) for own in group.candidates()]
        return sorted(found, key=attrgetter("weight"), reverse=True)

    def groups(self, word: str, slips: Slips) -> list[CandidateGroup]:
        """The same candidates, in no order."""
        if len(word) < 4 * loanwords.MOST_LETTERS and (compound := self._as_compound(word)):
            return alone(compound)
        if "ىء" in word and (seated := self._as_seated(word)):
            return alone(seated)
        if not (slips.no_shadda or word.isalpha()) and len(word) <= 1.5 * len(bare(word)):
            slips = slips._replace(no_shadda=_NO_SHADDA)
        found, total, roles_of = [], 0.0, self.context.roles_of
        for group in self._analyzer.analyses(word, _with_slips(_REACH, slips)):
            weight, prefix, stem, base, head, shares, ends, suffixes = group
            if suffixes[0] and len(word) == 1:  # a letter on its own is an initial, not a verb
                continue
            if (is_name := _NAME in stem.features) and word[-1].isalpha():
                ends = foreign_ends(group)
            own = base, head, shares, ends, roles_of(prefix, stem, suffixes), stem.listed
            found.append(_group((*own, prefix.parts, is_name, stem.text, stem.pattern)))
            total += weight
        return found if total >= _NOT_NEEDED else self._with_loanwords(word, found, total)

    def frequency(self, word: str, slips: Slips) -> float:
        """Uses in a million words of its likelier listed readings."""
        if "عبد" in word or "ىء" in word or not word.isalpha():
            return sum([c.weight for c in self.candidates(word, slips) if c.listed])
        groups = self._analyzer.analyses(word, _with_slips(_ROUGHLY, slips))
        return sum([group.weight for group in groups if group.stem.listed])

    def _in_full(self, word: str) -> Candidate | None:
        """A vowelled word with every mark, as the morphology spells it if it knows the word."""
        for candidate in self.candidates(word)[:1]:
            if candidate.listed:
                return candidate
        text = completed(word)
        if text is None:
            return None
        return Candidate(
            1, normalize("NFC", text), self.context.tagged((("pos", "PROPN"),), frozenset()), True
        )

    def _as_compound(self, word: str) -> list[Candidate]:
        """Names such as عبدالله are two words written as one, and the first takes the case."""
        if "ع" not in word or not (parts := _SERVANT.fullmatch(word)):
            return []
        own = [
            prefix
            for prefix, start in self.names.prefixes(bare(word))
            if start == len(bare(parts[1]))
        ]
        masters = [
            c.text for c in self.candidates(parts[2]) if c.text[0] == "ا" and c.text[-1] == KASRA
        ]
        return fitting(
            word,
            [
                Candidate(
                    share,
                    f"{prefix.clitics}عَبْد{vowel}{master}",
                    self.names.role(prefix, case),
                    True,
                )
                for prefix in own
                for master in masters[:1]
                for case, (vowel, share) in reversed(CASES.items())
                if not prefix.article and (case == "Gen" or "preposition" not in prefix.tags)
            ],
        )

    def _as_seated(self, word: str) -> list[Candidate]:
        """Printers set ئ as ىء, so قارىء is قارئ; but شىء is a word as it stands."""
        plain, seated = (self.candidates(word.replace("ىء", letters)) for letters in ("يء", "ئ"))
        seated = [candidate for candidate in seated if _SEAT_AFTER_KASRA.search(candidate.text)]
        return max(plain, seated, key=lambda found: sum(c.weight for c in found))

    def _with_loanwords(
        self, word: str, found: list[CandidateGroup], total: float
    ) -> list[CandidateGroup]:
        if not is_arabic(word) or len(word) > 4 * loanwords.MOST_LETTERS:
            return []
        typed = Typed(word)
        if not loanwords.is_plausible(typed.letters) or (typed.marked and contradicts_itself(word)):
            if loanwords.repeats_itself(typed.letters) or contradicts_itself(word):
                return [group for group in found if group.listed]
            found = alone([c for own in found for c in own.candidates() if c.weight > _FAR_FETCHED])
        return found + self.names.as_loanwords(typed, total * _LOAN_BEAM)


readings_for = lru_cache(maxsize=4)(Readings)


@cache
def _with_slips(reach: Reach, slips: Slips) -> Reach:
    return reach._replace(slips=slips)


def fitting(word: str, found: list[Candidate]) -> list[Candidate]:
    """Those that agree with the word's marks."""
    if not found:
        return found
    typed = Typed(word)
    fits = [(candidate, *typed.fit(candidate.text)) for candidate in found]
    return [c._replace(text=text) for c, agreement, text in fits if agreement]
