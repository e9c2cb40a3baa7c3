"""The nouns and names of the texts that the word lists lack, with their uses in a million words."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from unicodedata import normalize

from lexgen.arabic.morphology.marks import completed
from lexgen.text.letters import FATHATAN, SHADDA, TANWIN, bare
from recipes.guesser.examples import Candidates, agreeing
from recipes.guesser.texts import Source, phrases_of

_ARTICLE = re.compile(
    "^(?:[وف]\u064e?)?(?:(?:[بك][\u064e\u0650]?)?ال|ل\u0650?ل)[\u0650\u0652]?(?=...)"
)
_PROCLITIC = re.compile("^(?:و\u064e)?(?:[بل]\u0650)?")
_NISBA = re.compile("(?<=\u0650ي)[\u064e-\u0650]?\u0651(?:ة|ات|[وي]ن)?$")
_INFLECTED = re.compile("(?:ه|ها|هم|هما|كم|نا|وا|ين|ون|ت)$")
# An ending, or what the neural guesser makes of a dotless ya or of a foreign cluster.
_NO_STEM = re.compile("[\u064b-\u064d]|\u0650و$|ى$|^[وي]\u0652|^.\u0652.\u0652|\u0652.\u0652.$")
_LEAST = 1.0  # the weight of a stem's uses: once from a person, or often from a model
_USUAL = 0.6  # the share of a word's uses that a new reading needs, where a listed one fits
_OFTEN = 8.0  # unless its uses weigh this much
_SELDOM = 0.05  # uses in a million words, of a lemma whose letters are also a listed word's
# The lists serve modern text too. What is common only in classical text need just be within the
# search's reach, since the model has weights of its own for that.
OF_CLASSICAL = 0.02

Row = tuple[str, str, float]


def counted_words(sources: Sequence[Source], candidates: Candidates) -> Iterator[Row]:
    uses: dict[str, float] = defaultdict(float)
    plain: dict[str, float] = defaultdict(float)
    for source in sources:
        for word, count in Counter(w for own in phrases_of(source.lines) for w in own).items():
            uses[word] += count * source.weight
            plain[bare(word)] += count * source.weight
    total = sum(uses.values())
    new: dict[tuple[str, str], list[str]] = {}
    for word in uses:
        found = candidates[bare(word)]
        agree = [c for c, fits in zip(found, agreeing(word, found), strict=True) if fits]
        is_known = any(c.listed for c in found[:1]) and not found[0].is_name
        if not agree and (stem := _stem(word, plain, is_known)):
            new.setdefault(stem, []).append(word)
    for (text, kind), words in new.items():
        used = sum(uses[word] for word in words)
        share = used / sum(plain[letters] for letters in set(map(bare, words)))
        is_rival = any(c.listed for c in candidates[bare(words[0])][:1])
        if used >= _LEAST * (1 + is_rival) and (share > _USUAL or not is_rival or used > _OFTEN):
            yield text, kind, used * 1e6 / total


def counted_lemmas(
    lemmas: Iterable[tuple[str, str]], uses: Counter[str], candidates: Candidates
) -> Iterator[Row]:
    """Those of a list that the texts use, and that have no listed reading."""
    total = uses.total()
    for lemma, kind in lemmas:
        text = completed(lemma.replace("ٱِ", "ا"))
        if not text or not (count := uses[bare(text)]) or len(bare(text)) < 3:
            continue
        if bare(text).startswith("عبدال"):  # two words, of which the first takes the case
            continue
        found = [c for c in candidates[bare(text)] if c.listed]
        if not any(agreeing(normalize("NFC", text), found)):
            yield normalize("NFC", text), kind, _SELDOM if found else count * 1e6 / total


def _stem(word: str, plain: dict[str, float], is_known: bool) -> tuple[str, str] | None:
    """With its kind. A word that may be a verb, or may hold a pronoun, is passed over."""
    is_noun = any(mark in word[-3:] for mark in TANWIN)
    if article := _ARTICLE.match(word):
        word, is_noun = re.sub(f"^(.[\u064e-\u0650]?){SHADDA}", r"\1", word[article.end() :]), True
    elif plain[bare(rest := _PROCLITIC.sub("", word))] >= plain[bare(word)]:
        word = rest
    word = re.sub(f"{FATHATAN}({SHADDA}?)ا$|ا{FATHATAN}$", r"\1", word)
    word = _NISBA.sub(SHADDA, re.sub(f"[\u064b-\u0650\u0652]({SHADDA}?)$", r"\1", word))
    text = completed(word) if word != bare(word) and len(bare(word)) > 2 else None
    if (
        not text
        or _NO_STEM.search(text)
        or (not is_noun and is_known)
        or (_INFLECTED.search(bare(text)) and is_known)
    ):
        return None
    kind = "adjective" if is_noun and text.endswith(f"ي{SHADDA}") else "noun" if is_noun else "name"
    return normalize("NFC", text), kind
