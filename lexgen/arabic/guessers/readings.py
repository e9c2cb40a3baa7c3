"""The readings of one word, whatever stands beside it."""

import re
from functools import cache, lru_cache, partial
from operator import attrgetter
from unicodedata import normalize

from lexgen.arabic.guessers import loanwords
from lexgen.arabic.guessers.candidates import Candidate, CandidateGroup, alone
from lexgen.arabic.guessers.context import ContextModel, Role
from lexgen.arabic.morphology.affixes import Prefix
from lexgen.arabic.morphology.analyzer import Analyzer, Reach
from lexgen.arabic.morphology.forms import FormGroup
from lexgen.arabic.morphology.marks import Typed, completed, contradicts_itself
from lexgen.arabic.morphology.misspellings import Slips
from lexgen.arabic.morphology.script import cells, is_arabic, skeleton
from lexgen.arabic.morphology.spelling import with_proclitics
from lexgen.text.letters import DAMMA, FATHA, KASRA, MARKS, SHADDA, SUKUN, VOWELS, bare

_REACH = Reach(most=14, beam=3e-4, unlisted=0.3)
_ROUGHLY = Reach(most=4, beam=0.05, least_slip=0.05, unlisted=0)
# The weight of an unlisted name of four letters, and the share that each further letter keeps.
_LOANWORD, _LOAN_LETTER = 0.002, 0.25
_NOT_NEEDED = 0.3  # beside a reading of this weight, a loanword has no chance
_LOAN_BEAM = 2e-3  # nor has one that weighs less than this share of the other readings
_NO_SHADDA = 0.05  # how often it is left off beside its vowel, in a word with few marks
_FAR_FETCHED = 1e-5
_SERVANT = re.compile(f"(.*?)ع[{MARKS}]*ب[{MARKS}]*د[{MARKS}]*(ا[{MARKS}]*ل...*)")
_SEAT_AFTER_KASRA = re.compile(f"{KASRA}{SHADDA}?ئ")
_NAME = ("pos", "PROPN")
_CASES = {"Nom": (DAMMA, 0.2), "Acc": (FATHA, 0.25), "Gen": (KASRA, 0.55)}


_group = partial(tuple.__new__, CandidateGroup)  # twice as quick as the class's own


class Readings:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer
        self.context = ContextModel(analyzer.tables["context"])
        self.in_full = cache(self._in_full)
        self._name_role = cache(self._find_name_role)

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
                ends = _as_foreign(group)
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

    def noun_prefixes(self, letters: str) -> list[tuple[Prefix, int]]:
        """The proclitics that a name can stand behind, and where it then starts."""
        return [
            (prefix, start)
            for prefix, start in self._analyzer.segmenter.prefix_cuts(skeleton(letters))
            if prefix.host == "noun"
            and "emphasis" not in prefix.tags
            and "آ" not in letters[:start]
            if len(letters) - start > 2 or not start
        ]

    def declined(self, stem: str, prefix: Prefix) -> list[Candidate]:
        """An unlisted name behind its proclitics, with each ending that it can take."""
        return [
            Candidate(
                share,
                with_proclitics(prefix.clitics, prefix.article, text),
                self._name_role(prefix, case),
                False,
                stem=stem,
                pattern="loanword",
            )
            for text, case, share in _with_endings(stem, prefix)
        ]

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

    def _find_name_role(self, prefix: Prefix, case: str = "") -> Role:
        features = [("pos", "NOUN" if prefix.article else "PROPN")]
        features += [("Definite", "Def")] * prefix.article + [("Case", case)] * bool(case)
        return self.context.tagged(tuple(features), prefix.tags)

    def _as_compound(self, word: str) -> list[Candidate]:
        """Names such as عبدالله are two words written as one, and the first takes the case."""
        if "ع" not in word or not (parts := _SERVANT.fullmatch(word)):
            return []
        own = [
            prefix
            for prefix, start in self.noun_prefixes(bare(word))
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
                    self._name_role(prefix, case),
                    True,
                )
                for prefix in own
                for master in masters[:1]
                for case, (vowel, share) in reversed(_CASES.items())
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
        for prefix, start in self.noun_prefixes(typed.letters):
            weight = _loanword_weight(typed, prefix, start)
            if weight > total * _LOAN_BEAM and loanwords.is_plausible(typed.letters[start:]):
                found += self._as_loanword(typed, prefix, start, weight)
        return found

    def _as_loanword(
        self, typed: Typed, prefix: Prefix, start: int, weight: float
    ) -> list[CandidateGroup]:
        own = typed.cells[start:]
        if prefix.article:
            own = [(own[0][0], own[0][1].replace(SHADDA, "")), *own[1:]]
        stem, found = loanwords.sounded(own), []
        for word, case, share in _with_endings(stem, prefix):
            agreement, text = typed.fit(with_proclitics(prefix.clitics, prefix.article, word))
            if agreement:
                found.append((share * agreement, text, self._name_role(prefix, case)))
        if not found:
            return []
        return [_group((weight, "", *zip(*found, strict=True), False, (), False, stem, "loanword"))]


readings_for = lru_cache(maxsize=4)(Readings)


@cache
def _with_slips(reach: Reach, slips: Slips) -> Reach:
    return reach._replace(slips=slips)


def _loanword_weight(typed: Typed, prefix: Prefix, start: int) -> float:
    # Foreign names are full of long vowels; Arabic words that are merely unlisted are not.
    own = typed.letters[start:]
    vowels = own.count("ا") + own.count("و") + own.count("ي")
    weight = _LOANWORD * _LOAN_LETTER ** max(0, len(own) - 4) * 1.5**vowels * prefix.weight
    if not prefix.article and (prefix.clitics or typed.letters.startswith("ال")):
        weight *= 0.5 if prefix.clitics else 0.01
    return weight * 0.1 if typed.marked else weight  # few write the vowels of a foreign name


def _as_foreign(name: FormGroup) -> tuple[str, ...]:
    """Its ends. A foreign name is said with none."""
    if not loanwords.looks_foreign((name.head + name.ends[0])[len("".join(name.prefix.parts)) :]):
        return name.ends
    return tuple([end[:-1] + SUKUN if end.endswith(tuple(VOWELS)) else end for end in name.ends])


def fitting(word: str, found: list[Candidate]) -> list[Candidate]:
    """Those that agree with the word's marks."""
    if not found:
        return found
    typed = Typed(word)
    fits = [(candidate, *typed.fit(candidate.text)) for candidate in found]
    return [c._replace(text=text) for c, agreement, text in fits if agreement]


def _with_endings(stem: str, prefix: Prefix) -> list[tuple[str, str, float]]:
    """A foreign name is said with no ending, but one with the article declines."""
    (_, its_marks), (last, marks) = [("", ""), *cells(stem)][-2:]
    is_long = last in "اىآ" or its_marks.strip(SHADDA) + last in (f"{KASRA}ي", f"{DAMMA}و")
    if marks.strip(SHADDA):
        return [(normalize("NFC", stem), "", 1)]
    if stem.endswith(f"{KASRA}ي{FATHA}ة"):  # a nisba
        stem = stem[:-2] + SHADDA + stem[-2:]
    if prefix.article and last == "ي" and is_long:
        stem, is_long = stem + SHADDA, False
    if is_long:
        return [(normalize("NFC", stem), "", 1)]
    if not prefix.article and last != "ة" and not marks:
        return [(normalize("NFC", stem + SUKUN), "", 1)]
    cases = ["Gen"] if "preposition" in prefix.tags else list(_CASES)
    return [(normalize("NFC", stem + _CASES[c][0]), c, _CASES[c][1]) for c in cases]
