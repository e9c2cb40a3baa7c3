"""Noun stems: those of the patterns, their nisba adjectives, and the word lists' own."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import chain, repeat

from lexgen.arabic.morphology.declensions import INVARIABLE, Declensions
from lexgen.arabic.morphology.patterns import CITED, MARBUTA
from lexgen.arabic.morphology.relatives import agreement
from lexgen.arabic.morphology.spelling import written
from lexgen.arabic.morphology.stems import NISBA, NO_TANWIN_ALIF, Stem, StemWeigher
from lexgen.arabic.morphology.wordlists import ListedNoun, WordLists
from lexgen.arabic.recent import recent
from lexgen.text.letters import FATHA, KASRA, SHADDA, SUKUN, VOWELS, bare

_TO_NISBA = 0.004  # the weight of an unlisted nisba beside its noun's
_LISTED_PLURAL = 6  # how much likelier a plural is for being listed
_PLURAL_ENDING = f"{FATHA}ات"
_PEOPLE = ("active-participle", "passive-participle", "adjective")
_NISBA_KIND = (("Kind", "nisba"),)
_LETTERS = {end: tuple(map(bare, cited)) for end, cited in CITED.items()}
_CITED_ENDS = [("ات", [""])] + [
    (ending, [end for end in _LETTERS if ending in _LETTERS[end]])
    for ending in sorted({ending for endings in _LETTERS.values() for ending in endings})
]


@cache
def renamed(pattern: str, suffix: str) -> str:
    """A pattern's name with another suffix in place of any ta marbuta."""
    stem = pattern.removesuffix("ة").removesuffix("ى").replace(FATHA + SHADDA, SHADDA + FATHA)
    return written(stem.rstrip(FATHA) + suffix) if pattern else ""


def _weak_end(noun: ListedNoun, stem: str) -> str:
    """Which radical an alif stands for."""
    if stem.endswith("ي") and not noun.text.endswith("ى"):  # a name keeps it: يَحْيَى
        return "aJ"
    if noun.text.endswith("ا"):
        return "aw"
    is_short = len(bare(stem)) == 2 and SHADDA not in stem and noun.text.endswith("ة")
    return "aw" if is_short and not any(root[-1] == "ي" for root in noun.roots[:1]) else "ay"


def _is_invariable(noun: ListedNoun) -> bool:
    return noun.text[-1] in ("اوي" if noun.kind == "name" else "و") and noun.text[-2] in VOWELS


class NounStems:
    def __init__(self, lists: WordLists, weigher: StemWeigher, declensions: Declensions) -> None:
        self._declensions = declensions
        self._lists = lists
        self._weigher = weigher
        self.stems = recent(self._stems)

    def weak_ends(self, letters: str) -> tuple[str, ...]:
        """Those worth trying with these letters besides the templates': a nisba's, the lists'."""
        found = {""} if letters[-1] == "ي" else set()
        headwords = self._lists.headwords
        for ending, ends in _CITED_ENDS:
            if letters + ending in headwords:
                found.update(ends)
        return tuple(sorted(found)) if found else ()

    def listed_letters(self) -> Iterator[str]:
        """All that have `weak_ends` from the lists."""
        headwords = self._lists.headwords
        return chain.from_iterable(
            map(str.removesuffix, headwords, repeat(ending)) for ending, _ in _CITED_ENDS
        )

    def _stems(self, letters: str, weak_end: str, any_root: bool) -> Sequence[Stem]:
        own = self._own(letters, weak_end)
        # A noun whose root is known needs no search among the roots that are not.
        texts = [text for noun, text, _ in own if not noun.roots or len(noun.roots[0]) > 3]
        stems = self._weigher.stems(letters, ("noun", weak_end), any_root, texts)
        if not weak_end and len(letters) > 2 and letters[-1] == "ي" and letters[-2] != "ي":
            is_rootless = any(not noun.roots for noun, _, _ in own)
            stems = [*stems, *self._nisbas(letters[:-1], any_root or is_rootless)]
        if not own:
            return stems
        listed = [stem for entry in own for stem in self._listed(*entry, stems)]
        return [*listed, *stems]

    def _own(self, letters: str, weak_end: str) -> list[tuple[ListedNoun, str, bool]]:
        """The lists' nouns with this stem: each with the stem, and whether it has ta marbuta."""
        found = []
        headwords = self._lists.headwords
        for feminine, ending in enumerate(_LETTERS[weak_end]):
            if letters + ending in headwords:
                for noun in self._lists.nouns(letters + ending):
                    if text := self._stem_of(noun, CITED[weak_end][feminine], weak_end):
                        found.append((noun, text, bool(feminine)))
        if not weak_end and letters + "ات" in headwords and len(letters) > 2:
            for noun in self._lists.nouns(letters + "ات"):
                if noun.text.endswith(_PLURAL_ENDING) and noun.kind != "name":
                    found.append((noun._replace(kind="sound-plural"), noun.text[:-3], False))
        return found

    def _stem_of(self, noun: ListedNoun, suffix: str, weak_end: str) -> str:
        """The noun less this suffix, if that is where its stem ends."""
        if not noun.text.endswith(suffix):
            return ""
        stem = noun.text.removesuffix(suffix)
        if _is_invariable(noun):
            return "" if suffix else stem
        if not weak_end:
            is_weak = stem.endswith(("ا", "ى", f"{KASRA}ي", "ة"))
            return "" if is_weak else stem
        return "" if weak_end[0] == "a" and weak_end != _weak_end(noun, stem) else stem

    def _nisbas(self, letters: str, any_root: bool) -> list[Stem]:
        found = [
            self.nisba(base, base.text + NISBA)
            for base in self.stems(letters, "", any_root)
            if base.declension is not INVARIABLE
        ]
        if letters[-1] == "و":  # مَعْنَوِيّ, تَرْبَوِيّ
            for end in "ay", "aw", "aJ", "iy":
                bases = self.stems(letters[:-1], end, any_root)
                found += [self.nisba(base, f"{base.text}{FATHA}و{NISBA}") for base in bases]
        for ending in "ا", "يا":  # فَرَنْسِيّ, سُورِيّ
            for noun in self._lists.nouns(letters + ending):
                text = noun.text[:-2].removesuffix("ي" * (len(ending) - 1)).rstrip(KASRA + SUKUN)
                if noun.kind == "name" and bare(text) == letters:
                    base = Stem(noun.weight, text, INVARIABLE, "", "", (), True)
                    found.append(self.nisba(base, text + NISBA))
        return found

    def _listed(
        self, noun: ListedNoun, text: str, feminine: bool, stems: Sequence[Stem]
    ) -> list[Stem]:
        """The noun's frequency, shared among the roots and patterns that explain it."""
        best: dict[tuple[str, str], tuple[float, Stem]] = {}
        for stem in stems:
            if stem.text == text:
                score = stem.weight**0.5 * _suits(noun, feminine, stem)
                if noun.roots:
                    score *= agreement(stem.root, noun.roots) ** 1.5
                name = stem.root, renamed(stem.pattern, "")
                if name not in best or score > best[name][0]:
                    best[name] = score, stem
        known = [root for root in noun.roots if len(root) == 3 or not best]
        if not best or (known and not any(root in noun.roots for root, _ in best)):
            root = known[0] if known else ""
            best[root, ""] = 0.002, Stem(0, text, INVARIABLE, root, "", (), False)
        total = sum(score for score, _ in best.values())
        return [
            self._as_listed(noun, feminine, stem, score / total) for score, stem in best.values()
        ]

    def nisba(self, base: Stem, text: str) -> Stem:
        weight = base.weight * (_TO_NISBA if base.listed else 0.1)
        return Stem(
            weight,
            text,
            self._declensions.of_noun("adjective", False, False, False),
            base.root,
            renamed(base.pattern, NISBA),
            self._declensions.features("adjective", _NISBA_KIND),
            False,
        )

    def _as_listed(self, noun: ListedNoun, feminine: bool, stem: Stem, share: float) -> Stem:
        source, kind, weight = stem.source, noun.kind, noun.weight
        own = tuple(pair for pair in stem.features if pair[0] in ("Kind", "Form"))
        source_kind = source.kind if source else "adjective" if own else ""
        diptote = "diptote" in source.tags if source else noun.diptote and not own
        if kind == "plural":
            weight = max(weight, stem.weight * _LISTED_PLURAL * (source_kind == "plural"))
            own = (("Kind", "plural"),)
        elif kind == "name":
            diptote = feminine or not (noun.nunated or source_kind in (*_PEOPLE, "diminutive"))
            own = ()
        elif source_kind == "plural" and kind in ("noun", "adjective"):
            kind = "plural"
        elif kind == "noun" and source_kind in _PEOPLE:
            kind = "person"
        elif source_kind in ("verbal-noun", "elative", "place") and kind == "noun":
            kind = source_kind
        declension = self._declensions.of_noun(
            kind, feminine, diptote, stem.text.endswith(NO_TANWIN_ALIF)
        )
        pattern = stem.pattern
        if feminine != pattern.endswith("ة"):
            pattern = renamed(pattern, MARBUTA if feminine else "")
        return Stem(
            weight * share,
            stem.text,
            INVARIABLE if _is_invariable(noun) else declension,
            stem.root,
            pattern,
            self._declensions.features(kind, own),
            True,
            source,
        )


def _suits(noun: ListedNoun, feminine: bool, stem: Stem) -> float:
    kind = stem.source.kind if stem.source else ""
    score = 1.0 if feminine == stem.pattern.endswith("ة") else 0.2 if feminine else 0.001
    if (kind == "sound-plural") != (noun.kind == "sound-plural"):
        score *= 0.001 if kind == "sound-plural" else 0.5
    return score * (1 if (kind == "plural") == (noun.kind == "plural") else 0.03)
