"""Which words exist and how common they are, from the Arramooz dictionary and the pack's tables.

An entry is cleaned only when a word calls for it.
"""

import re
from collections import Counter
from functools import cache, lru_cache
from operator import itemgetter
from typing import NamedTuple

from lexgen.arabic.morphology.arramooz import Table
from lexgen.arabic.morphology.function_words import FunctionWord
from lexgen.arabic.morphology.marks import completed
from lexgen.arabic.morphology.script import RADICALS, is_arabic, skeleton, unseated
from lexgen.arabic.morphology.tables import NUNATED_NAME, MorphologyTables, items
from lexgen.arabic.recent import recent
from lexgen.text.letters import ENDINGS, FATHA, FATHATAN, KASRA, KASRATAN, SUKUN

RARE = 0.02  # uses in a million words, of an entry that the frequency list lacks
_MILLIONS = 700  # the size of the text behind the frequency list
_FIRST_PLURAL, _OTHER_PLURAL = 0.35, 0.06  # their shares of the singular's frequency
_KINDS = {
    "verb": "verb",
    "noun": "noun",
    "noun_quant": "noun",
    "noun_prop": "name",
    "adj": "adjective",
    "adj_num": "adjective",
    "adj_comp": "elative",
}
_IMPERFECT_VOWELS = {"فتحة": "a", "ضمة": "u", "كسرة": "i"}
_ROOT = re.compile(f"[{RADICALS}]{{2,4}}")
_FIRST_ROOT = re.compile(f"[{RADICALS}]{{3,4}}(?![^;،])")


class ListedNoun(NamedTuple):
    text: str  # with no case ending
    kind: str
    weight: float
    roots: tuple[str, ...] = ()
    diptote: bool = False
    nunated: bool = False  # a name that is known to take tanwin


class ListedVerb(NamedTuple):
    weight: float
    roots: tuple[str, ...] = ()
    vowels: str = ""  # of the imperfect
    passive: float = 1  # how much more often than other verbs


@cache
def _roots(cell: str) -> tuple[str, ...]:
    found = filter(_ROOT.fullmatch, re.split("[;،, ]", unseated(cell)))
    return tuple(root + root[-1] if len(root) == 2 else root for root in found)


@lru_cache(1 << 12)
def _lemma(word: str) -> str:
    """A headword in this package's spelling, with no ending; nothing if it lacks vowels."""
    word = word.strip()
    if not is_arabic(word):
        return ""
    text = completed(word.replace(KASRATAN, f"{KASRA}ي").replace(f"{FATHATAN}ى", f"{FATHA}ى"))
    if not text or (word.isalpha() and SUKUN in text):
        return ""
    return unseated(text).rstrip(ENDINGS)


class WordLists:
    def __init__(
        self, tables: MorphologyTables, function_words: dict[str, list[FunctionWord]]
    ) -> None:
        self._function_words = function_words
        self._counts = Table("wordfreq", "wordfreq", "word_type", "freq")
        columns = "root", "wordtype", "number", "single", "broken_plural", "mamnou3_sarf"
        self._nouns = Table("arabicdictionary", "nouns", *columns)
        self._verbs = Table("arabicdictionary", "verbs", "root", "future_type", "transitive")
        self._own: dict[str, list[dict[str, str]]] = {}
        for row in tables["words"]:
            self._own.setdefault(skeleton(row["word"]), []).append(row)
        self._in_text: dict[str, list[str]] = {}
        for line, letters in zip(
            tables.counted, skeleton("\n".join(tables.counted)).split("\n"), strict=False
        ):
            self._in_text.setdefault(letters.partition("\t")[0], []).append(line)
        self._adverbs = {
            _lemma(row["word"])
            for row in tables["function-words"]
            if "pos=ADP" in row["features"] or "pos=ADV" in row["features"]
        }
        self.roots = self._count_roots(tables)
        self.headwords = set(self._counts.last_rows)
        self.headwords.update(
            self._nouns.last_rows, self._verbs.last_rows, self._own, self._in_text
        )
        self.nouns = lru_cache(1 << 10)(self._find_nouns)
        self.verbs = recent(self._find_verbs)
        self._counted = recent(self._find_counts)
        self._listed = lru_cache(1 << 10)(self._find_listed)

    def _count_roots(self, tables: MorphologyTables) -> dict[str, int]:
        """How many entries have each as their first root."""
        cells = Counter([row["roots"] for row in tables["words"]])
        cells.update(f"{self._verbs.roots}\n{self._nouns.roots}".split("\n"))
        roots: dict[str, int] = {}
        for cell, count in zip(unseated("\n".join(cells)).split("\n"), cells.values(), strict=True):
            if root := _FIRST_ROOT.match(cell):
                roots[root[0]] = roots.get(root[0], 0) + count
        return roots

    def _find_counts(self, key: str) -> dict[tuple[str, str], float]:
        counts: dict[tuple[str, str], float] = {}
        for word, word_type, count in sorted(self._counts.rows(key), key=itemgetter(0, 1)):
            if (kind := _KINDS.get(word_type)) and (text := _lemma(word)):
                share = 0.03 if kind == "noun" and self._is_function_word(key, text) else 1
                counts[text, kind] = counts.get((text, kind), 0) + share * int(count) / _MILLIONS
        for word, own_kind, weight in (line.split("\t") for line in self._in_text.get(key, ())):
            if text := _lemma(word):
                counts[text, own_kind] = max(counts.get((text, own_kind), 0), float(weight))
        for row in self._own.get(key, ()):
            if row["weight"]:
                counts[_lemma(row["word"]), row["kind"]] = float(row["weight"])
        return counts

    def _is_function_word(self, key: str, text: str) -> bool:
        """The frequency list counts بَيْنَ, لِي and their like as nouns."""
        words = self._function_words.get(key, ())
        return text in self._adverbs or any(word.pronoun for word in words)

    def _find_listed(self, key: str) -> list[tuple[str, list[str]]]:
        return [(text, row) for word, *row in self._nouns.rows(key) if (text := _lemma(word))]

    def frequency(self, key: str, noun: str) -> float:
        """How often a noun is met as one that could have a broken plural."""
        counts = self._counted(key)
        return counts.get((noun, "noun"), 0) + 0.3 * counts.get((noun, "adjective"), 0)

    def _plural_weight(self, plural: str, singular: str) -> float:
        text = _lemma(singular)
        key = skeleton(text)
        if not (weight := self.frequency(key, text)):
            return 0
        firsts = [re.split("[; ]", row[4])[0] for t, row in self._listed(key) if t == text]
        is_first = not any(firsts) or skeleton(plural) in map(skeleton, firsts)
        return weight * (_FIRST_PLURAL if is_first else _OTHER_PLURAL)

    def _find_nouns(self, key: str) -> list[ListedNoun]:
        if key not in self.headwords:
            return []
        weights = {pair: n for pair, n in self._counted(key).items() if pair[1] != "verb"}
        nunated = {text for text, kind in weights if kind == NUNATED_NAME}
        for text in sorted(nunated):
            weight = weights.pop((text, NUNATED_NAME))
            weights[text, "name"] = max(weights.get((text, "name"), 0), weight)
        roots: dict[str, tuple[str, ...]] = {}
        diptotes = set()
        counted = {text for text, kind in weights if kind != "name"}
        for text, (root, kind, number, singular, _, diptote) in self._listed(key):
            roots[text] = roots.get(text, ()) + _roots(root)
            if diptote == "1":
                diptotes.add(text)
            if number == "جمع تكسير":
                weight = weights.get((text, "plural"), RARE) + self._plural_weight(text, singular)
                weights[text, "plural"] = weight
            elif text not in counted:
                weights[text, "noun" if "جامد" in kind or "مصدر" in kind else "adjective"] = RARE
        for row in self._own.get(key, ()):
            if row["roots"]:
                roots[_lemma(row["word"])] = tuple(items(row["roots"]))
        return [
            ListedNoun(text, kind, weight, roots.get(text, ()), text in diptotes, text in nunated)
            for (text, kind), weight in weights.items()
            if weight
        ]

    def _find_verbs(self, key: str) -> dict[str, ListedVerb]:
        """By the perfect of the third person, with no final fatha."""
        if key not in self.headwords:
            return {}
        counts = self._counted(key)
        found = {
            text: ListedVerb(weight) for (text, kind), weight in counts.items() if kind == "verb"
        }
        for word, root, vowel, transitive in self._verbs.rows(key):
            text = _lemma(word)
            known = found.get(text, ListedVerb(RARE))
            passive = 1 if transitive == "1" or (known.vowels and known.passive == 1) else 0.15
            vowels = known.vowels + _IMPERFECT_VOWELS.get(vowel, "")
            found[text] = ListedVerb(known.weight, known.roots + _roots(root), vowels, passive)
        for row in self._own.get(key, ()):
            if row["kind"] == "verb":
                text = _lemma(row["word"])
                known = found.get(text, ListedVerb(RARE))
                found[text] = ListedVerb(
                    known.weight,
                    tuple(items(row["roots"])) or known.roots,
                    row["imperfect"] or known.vowels,
                    float(row["passive"] or known.passive),
                )
        return found
