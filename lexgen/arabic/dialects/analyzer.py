"""From a typed word to its readings in a dialect, the likeliest first."""

import re
from collections.abc import Iterator
from math import exp, inf, log
from operator import itemgetter
from typing import NamedTuple
from unicodedata import normalize

from lexgen.arabic.dialects.affixes import DialectAffixes, Setting, Slot
from lexgen.arabic.dialects.changes import Changes
from lexgen.arabic.dialects.marking import as_typed, marked
from lexgen.arabic.dialects.notation import CONSONANTS, as_written, key_of
from lexgen.arabic.dialects.sounds import OtherSounds, said_so
from lexgen.arabic.dialects.standard import StandardWords
from lexgen.arabic.dialects.stems import DialectStem, DialectStems
from lexgen.arabic.dialects.tables import Tables
from lexgen.arabic.dialects.typed_marks import differences, is_marked_in_full
from lexgen.arabic.dialects.weights import Features, FeatureWeights
from lexgen.arabic.morphology.marks import tidy
from lexgen.arabic.morphology.script import cells
from lexgen.text.letters import SUKUN, bare

_BEST_OF_MADE, _BEST_OF_LOANS = 2.0, -7.0  # few stems that no list holds score higher
# The log of how often a stem with no ة of its own takes a feminine ending, by its kind.
_MADE_FEMININE, _OF_OTHER_NOUNS = {"adjective": -1.0, "participle": -1.0, "loan": -0.5}, -3.0
_BOUNDS = str.maketrans("", "", "+-")
_UNSAYABLE = re.compile(f"[{CONSONANTS}]{{4}}|^[{CONSONANTS}]{{2,}}$")
_CLUSTER = re.compile(f"[{CONSONANTS}]{{3}}|^[{CONSONANTS}]{{2}}")
_NO_STEM = DialectStem(0.0, "", "typed", "typed", ())


class Beam(NamedTuple):
    """How many ways to cut a word are kept, and how far their scores may lie below the best."""

    most: int
    depth: float


USUAL = Beam(5, log(50))


class DialectReading(NamedTuple):
    score: float
    text: str
    stem: DialectStem
    setting: Setting | None  # None for a word that is read as it is typed
    features: Features


_Cut = tuple[float, DialectStem, Setting, Features]


class DialectAnalyzer:
    def __init__(self, tables: Tables, standard: StandardWords, weights: FeatureWeights) -> None:
        self.tables, self.weights = tables, weights
        self.affixes = DialectAffixes(tables.get("affixes", ()), weights)
        self.stems = DialectStems(tables, standard, weights)
        self.sounds = OtherSounds(tables.get("sounds", ()), weights)
        self._joins = Changes(tables.get("changes", ()), "word", weights)
        self._feminine, self._pronoun = map(self.affixes.bit, ("feminine", "pronoun"))

    def readings(self, word: str, beam: Beam = USUAL) -> list[DialectReading]:
        """Several may have the same text. None changes a letter, or contradicts a mark."""
        typed = [] if word.isalpha() else cells(tidy(word))
        letters = "".join(map(itemgetter(0), typed)) or word
        found: list[DialectReading] = []
        best, count = -inf, 0
        for score, stem, setting, features in self._cuts(
            key_of(letters), inf if typed else beam.depth
        ):
            if count == beam.most or score < best - beam.depth:
                break
            size = len(found)
            for change, said, changes in self.joined(stem, setting):
                if score + change >= best - beam.depth and (own := marked(letters, said)):
                    text, penalty, marks = (
                        differences(own, typed) if typed else ("".join(own), 0, ())
                    )
                    total = score + change + penalty + self.weights.total(marks)
                    if text:
                        found.append(
                            DialectReading(total, text, stem, setting, features + changes + marks)
                        )
                        best = max(best, total)
            count += len(found) > size
        if typed:
            found += self._as_typed(typed)
        elif not found and beam.depth < inf:  # the best cuts may be ones that cannot be spelt so
            return self.readings(word, beam._replace(depth=inf))
        return self._sounded(found, letters, beam.depth)

    def as_marked(self, word: str) -> list[tuple[str, float]]:
        """With no vowel but those that it shows: each way to say it, and its probability."""
        found = self.readings(word)
        wanted = normalize("NFC", word).removesuffix(SUKUN)
        ways = [
            (reading.text, exp(reading.score - found[0].score))
            for reading in found
            if as_written(reading.text).removesuffix(SUKUN) == wanted
        ] or [
            (reading.text, exp(reading.score))
            for reading in self._sounded(self._as_typed(cells(tidy(word))), bare(word), inf)
        ]
        total = sum(map(itemgetter(1), ways))
        return [(text, share / total) for text, share in ways]

    def joined(self, stem: DialectStem, setting: Setting) -> Iterator[tuple[float, str, Features]]:
        """How a whole word is said, with the score and the features of each way."""
        for change, said, features in self._joins.forms(setting.before + stem.said + setting.after):
            yield change, said.translate(_BOUNDS), features

    def fits(self, stem: DialectStem, setting: Setting) -> bool:
        needs = self._feminine * stem.is_feminine | self._pronoun * ("pronoun" in stem.tags)
        return not needs & ~setting.chain.tags

    def _cuts(self, key: str, depth: float) -> list[_Cut]:
        affixes, ends = self.affixes, self.affixes.ends_of(key)
        places = [
            (settings[0].score, key[len(start) : len(key) - len(end)], slot, settings)
            for start in affixes.starts_of(key)
            for end in ends
            if len(start) + len(end) < len(key)
            for slot, settings in affixes.settings(start, end)
        ]
        places.sort(key=itemgetter(0), reverse=True)
        found: list[_Cut] = []
        best = -inf
        stems = self.stems
        searches = (stems.known, inf), (stems.made, _BEST_OF_MADE), (stems.loans, _BEST_OF_LOANS)
        for stems_of, highest in searches:
            for score, letters, slot, settings in places:
                if score + highest < best - depth:
                    break
                for stem in stems_of(letters, slot):
                    if stem.score + score >= best - depth:
                        best = self._add(found, best, stem, slot, settings)
        return sorted(found, key=itemgetter(0), reverse=True)

    def _add(
        self, found: list[_Cut], best: float, stem: DialectStem, slot: Slot, settings: list[Setting]
    ) -> float:
        for setting in settings:
            if self.fits(stem, setting):
                kind = "-" if stem.source == "listed" else stem.kind
                own = f"ending {setting.ending} {slot[0]} {kind} {stem.is_feminine:d}"
                score = stem.score + setting.score + self.weights.get(own, 0)
                if setting.chain.tags & self._feminine and not stem.is_feminine:
                    score += _MADE_FEMININE.get(stem.kind.rpartition("-")[2], _OF_OTHER_NOUNS)
                found.append((score, stem, setting, (own, *stem.features, *setting.chain.features)))
                best = max(best, score)
        return best

    def _as_typed(self, typed: list[tuple[str, str]]) -> list[DialectReading]:
        """The more marks a word has, the likelier it is that they are all that it needs."""
        said, letters = as_typed(typed), "".join(map(itemgetter(0), typed))
        is_full = is_marked_in_full(typed)
        if (_UNSAYABLE if is_full else _CLUSTER).search(said) or not (own := marked(letters, said)):
            return []
        text, _, _ = differences(own, typed)
        features = (f"as typed {is_full}",)
        score = (2 if is_full else -12) + self.weights.total(features)
        return [DialectReading(score, text, _NO_STEM, None, features)] if text else []

    def _sounded(
        self, found: list[DialectReading], letters: str, depth: float
    ) -> list[DialectReading]:
        """Each reading with each of the ways to say its consonants."""
        if not found:
            return found
        least = max(found, key=itemgetter(0)).score - depth
        about = max((own for own in found if own.setting), key=itemgetter(0), default=found[0]).stem
        tags = frozenset[str]().union(*[reading.stem.tags for reading in found])
        sounded = [
            DialectReading(score + more, said_so(text, pairs), stem, setting, features + others)
            for score, text, stem, setting, features in found
            for more, pairs, others in self.sounds.ways(letters, stem if setting else about, tags)
            if score + more >= least or not pairs
        ]
        return sorted(sounded, key=itemgetter(0), reverse=True)
