"""Readings for the words of a dialect, and of the standard Arabic that is mixed with it."""

import re
from collections.abc import Iterable, Sequence
from functools import cache
from math import exp
from operator import itemgetter
from typing import NamedTuple

from lexgen.arabic.dialects import mixing
from lexgen.arabic.dialects.analyzer import DialectAnalyzer, DialectReading
from lexgen.arabic.dialects.notation import SAID_AS
from lexgen.arabic.dialects.own_readings import OwnReadings
from lexgen.arabic.dialects.standard_readings import StandardReadings
from lexgen.arabic.dialects.typed_marks import is_marked_in_full
from lexgen.arabic.guessers.loanwords import MOST_LETTERS, repeats_itself
from lexgen.arabic.hesitations import hesitation
from lexgen.arabic.morphology.script import cells, is_arabic
from lexgen.text.language import Diacritization, Habits
from lexgen.text.letters import FATHA, KASRA, SUKUN, bare

_FAINT, _MOST = 0.02, 6  # a lower probability is left out, as are more readings than these
_STANDARD_SHARE = 0.06  # of a word that can be either, where nothing is known of its neighbours
_EXPECTED = 30  # how much likelier a reading is for being what the word before it asks for
_STRETCH = re.compile(r"(.)\1{2,}|(ا)ا+")
_IN_CONSTRUCT = "feminine-construct"
_FEMININE = re.compile(f"[{FATHA}{KASRA}](ة|ه(?={SAID_AS}))(?:{SAID_AS}ة)?$")
_KINDS = {"imperfect": "verb", "noun": "noun", "word": "noun", "bound": "noun"}


class _Known(NamedTuple):
    """What is kept of a word."""

    readings: list[tuple[str, float]]
    evidence: float = 0.0
    standard: str = ""
    asks: str = ""  # "verb" or "noun", of the next word
    as_asked: dict[str, str] | None = None  # its best reading as a verb, a noun or a construct
    has_article: bool = False


_UNREAD = _Known([])


class DialectGuesser:
    def __init__(
        self,
        analyzer: DialectAnalyzer,
        standard: StandardReadings,
        own: OwnReadings,
    ) -> None:
        self._analyzer, self._standard, self._own = analyzer, standard, own
        rows = analyzer.tables.get("words", ())
        self._signs = frozenset(row["word"] for row in rows if row["kind"] == "standard")
        endings = {row["name"]: row["said"] for row in analyzer.tables.get("affixes", ())}
        self._construct = KASRA if endings.get(_IN_CONSTRUCT, "").startswith("i") else FATHA
        self._known = cache(self._find)

    def adopt(self, habits: Habits) -> None:
        """Every plain spelling is expected anyway."""

    def is_corrected(self, word: str) -> bool:
        return bool(self._own.corrected(word))

    def readings(self, word: str) -> list[Diacritization]:
        return [Diacritization(*own) for own in self._known(word).readings if not own[0].isascii()]

    def guess(self, phrases: Iterable[Sequence[str]]) -> list[list[str | None]]:
        return [_chosen(list(map(self._known, phrase))) for phrase in phrases]

    def _find(self, word: str) -> _Known:
        if not is_arabic(word) or len(word) > 4 * MOST_LETTERS:
            return _UNREAD
        if given := self._own.corrected(word):
            return _Known(given)
        found = self._analyzer.readings(word) if len(bare(word)) <= MOST_LETTERS else []
        if not found and not word.isalpha() and not is_marked_in_full(cells(word)):
            return self._known(bare(word))  # its marks fit no reading, and are set aside
        if not (found and found[0].stem.source == "listed"):
            if sound := hesitation(word):
                return _Known([(sound, 1.0)])
            if _STRETCH.search(word) and len(set(word)) > 1:
                return self._unstretched(word)
            if repeats_itself(bare(word)):
                return _UNREAD
        standard = self._standard.of(word)
        shares = _shares(found)
        evidence = self._evidence(word, found, bool(standard))
        if evidence > mixing.DIALECT_ONLY:
            part = 10 if evidence == mixing.STANDARD_ONLY else _STANDARD_SHARE
            total = sum(map(itemgetter(1), standard))
            for text, weight in standard:
                shares[text] = shares.get(text, 0) + part * weight / total
        ranked = sorted(self._own.reweighed(word, shares).items(), key=itemgetter(1), reverse=True)
        total = sum(map(itemgetter(1), ranked))
        kept = [(text, share / total) for text, share in ranked[:_MOST] if share > _FAINT * total]
        as_standard = max(standard, key=itemgetter(1))[0] if standard else ""
        if as_standard and evidence > mixing.DIALECT_ONLY and as_standard not in dict(kept):
            kept.append((as_standard, _FAINT))
        if not found or kept[0][0] != max(shares, key=shares.__getitem__):
            return _Known(kept, evidence, as_standard)
        return _Known(kept, evidence, as_standard, *_bearing(found, shares, self._construct))

    def _unstretched(self, word: str) -> _Known:
        once, twice = (_STRETCH.sub(new, word) for new in (r"\1\2", r"\1\1\2"))
        scores = {own: [r.score for r in self._analyzer.readings(own)[:1]] for own in (once, twice)}
        return self._known(max(scores, key=scores.__getitem__))

    def _evidence(self, word: str, found: Sequence[DialectReading], is_standard: bool) -> float:
        letters = bare(word)
        if letters in self._signs or (letters[0] == "و" and letters[1:] in self._signs):
            return mixing.STANDARD_ONLY
        stem = found[0].stem if found else None
        if stem and "own" in stem.tags:
            return mixing.DIALECT_ONLY
        if not is_standard:
            return mixing.NOT_STANDARD
        return mixing.LISTED if stem and stem.source == "listed" else mixing.EITHER


def _shares(found: Sequence[DialectReading]) -> dict[str, float]:
    shares: dict[str, float] = {}
    for reading in found:
        shares[reading.text] = shares.get(reading.text, 0) + exp(reading.score - found[0].score)
    total = sum(shares.values())
    return {text: share / total for text, share in shares.items()}


def _bearing(
    found: Sequence[DialectReading], shares: dict[str, float], construct: str
) -> tuple[str, dict[str, str], bool]:
    """What a word asks of the next, how it answers the last, and whether it has the article."""
    as_asked: dict[str, str] = {}
    best = max(shares, key=shares.__getitem__)
    for reading in found:
        host = reading.setting.host if reading.setting else ""
        if host in _KINDS and shares[reading.text] * _EXPECTED > shares[best]:
            as_asked.setdefault(_KINDS[host], reading.text)
    stem, setting = found[0].stem, found[0].setting
    names = {affix.name.partition("-")[0] for affix in setting.chain.affixes} if setting else set()
    asks = "verb" if "verb-next" in stem.tags else "noun" if "noun-next" in stem.tags else ""
    if setting and setting.ending == "feminine" and "article" not in names:
        as_asked[_IN_CONSTRUCT] = _FEMININE.sub(f"{construct}\\1{SAID_AS}ت{SUKUN}", best)
    has_article = "article" in names and names.isdisjoint(("preposition", "conjunction"))
    others = {kind: text for kind, text in as_asked.items() if text != best}
    return "" if asks == "noun" and "pronoun" in names else asks, others, has_article


def _chosen(words: Sequence[_Known]) -> list[str | None]:
    """A noun in ة before one with the article is in construct, unless it has the article itself."""
    readings: list[str | None] = []
    asked, flags = "", mixing.are_standard([word.evidence for word in words])
    for word, is_standard, following in zip(words, flags, [*words[1:], _UNREAD], strict=False):
        best = word.readings[0][0] if word.readings else None
        as_asked = word.as_asked or {}
        construct = as_asked.get(_IN_CONSTRUCT) if following.has_article else None
        if is_standard and word.standard:
            is_bound = construct and word.standard.endswith("ة")
            best = word.standard + f"{SAID_AS}ت{SUKUN}" * bool(is_bound)
        else:
            best = construct or as_asked.get(asked, best)
        readings.append(best)
        asked = word.asks
    return readings
