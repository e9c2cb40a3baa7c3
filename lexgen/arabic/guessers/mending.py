"""Words that are glued, detached or stretched, or have a stray mark, made fit for a guesser."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, lru_cache
from itertools import chain, product
from math import prod

from lexgen.arabic.guessers import loanwords
from lexgen.arabic.guessers.letter_names import may_spell, spelt_letters
from lexgen.arabic.guessers.morphological import MorphologyGuesser
from lexgen.arabic.guessers.set_phrases import SetPhrases
from lexgen.arabic.guessers.stray_marks import is_carefully_marked, with_marks_mended
from lexgen.arabic.hesitations import hesitation
from lexgen.arabic.morphology.script import cells, is_arabic
from lexgen.arabic.proclitics import DETACHED, parted
from lexgen.arabic.recent import forget_recent
from lexgen.text.language import Diacritization, Guesser, Habits, InPhrase
from lexgen.text.letters import bare

_SURE = 0.3  # uses in a million words, of a listed word that needs no mending
_WHOLE = 0.03  # and of one that is not worth the time to cut
_PART = 1.0  # the least for each of two glued words
_NO_SPACE = 0.03  # how often one is left out where the letters would not join anyway
_NAME_FIRST = 5  # a name cut in two is worse than two words read as a name
_FOREIGN = "x"  # stands for a letter's name, which counts as a foreign word to its neighbours
_JOINS_NOTHING = "اأإآدذرزوؤةىء"
_MOST_LETTERS, _MOST_RUNS, _MOST_WORDS = 30, 3, 4
_STRETCH = re.compile(r"(.)\1{2,}|(ا)ا|([وي])\3$")
_MOST_OF_GLUED = 4  # readings


class MendingGuesser:
    """Any guesser, with typists' slips undone before it sees the words."""

    def __init__(
        self,
        guesser: Guesser,
        morphology: MorphologyGuesser,
        phrases: SetPhrases,
        is_corrected: Callable[[str], object] = lambda _: False,
    ) -> None:
        self._guesser, self._morphology, self._phrases = guesser, morphology, phrases
        self._candidates, self._weight = morphology.candidates, morphology.weight
        self._is_corrected = is_corrected
        self._parts = cache(self._find_parts)
        self._cut = lru_cache(1 << 12)(self._find_cut)

    def adopt(self, habits: Habits) -> None:
        self._guesser.adopt(habits)

    def is_corrected(self, word: str) -> bool:
        return bool(self._is_corrected(word))

    def learn(self, words: Iterable[str]) -> None:
        self._odd(words)
        forget_recent()  # the next words will be rare ones, and of other stems

    def guess(self, phrases: Iterable[Sequence[str]]) -> list[list[str | None]]:
        phrases = list(phrases)
        odd = self._odd(chain.from_iterable(phrases))
        plans = [None if odd.isdisjoint(phrase) else self._plan(phrase) for phrase in phrases]
        mended = (
            phrase if plan is None else [w for parts in plan for w in parts]
            for phrase, plan in zip(phrases, plans, strict=True)
        )
        guesses = self._guesser.guess(mended)
        return [
            found if plan is None else self._gathered(phrase, plan, iter(found))
            for phrase, plan, found in zip(phrases, plans, guesses, strict=True)
        ]

    def readings(self, word: str) -> list[Diacritization]:
        if (parts := self._parts(word)) is None:
            return self._guesser.readings(word)
        if len(parts) == 1 and parts[0] != word:
            return self._guesser.readings(parts[0])
        if len(parts) == 1:  # it depends on its neighbours
            return [] if DETACHED.fullmatch(word) else self._guesser.readings(word)
        if not parts:
            return [Diacritization(hesitation(word), 1)] * (not hesitation(word).isascii())
        (*first, _), last = self._guesser.guess([parts])[0], self._guesser.readings(parts[-1])
        return [
            Diacritization(" ".join([*filter(None, first), text]), share)
            for text, share in last[:_MOST_OF_GLUED]
            if all(first)
        ]

    def readings_in(self, places: Sequence[InPhrase]) -> list[list[Diacritization]]:
        found = self._morphology.readings_in(places)
        words = (phrase[index] for phrase, index in places)
        return [
            own if self._parts(word) in (None, (word,)) else self.readings(word)
            for word, own in zip(words, found, strict=True)
        ]

    def _odd(self, words: Iterable[str]) -> set[str]:
        """Those that have parts."""
        self._morphology.learn(distinct := dict.fromkeys(words))
        return {word for word in distinct if self._parts(word) is not None}

    def _plan(self, phrase: Sequence[str]) -> list[tuple[str, ...]]:
        """What the guesser is given for each word."""
        found, known = list(map(self._parts, phrase)), self._phrases.vowelled(phrase)
        plan = [
            (word,) if parts is None else parts for word, parts in zip(phrase, found, strict=True)
        ]
        for index, (word, parts) in enumerate(zip(phrase, found, strict=True)):
            if parts is None or not plan[index]:
                continue
            following = phrase[index + 1 : index + 5]
            if set_phrase := self._phrases.glued(word, following):
                plan[index] = set_phrase
            elif known[index] != word:  # بال is a noun in ما بال
                continue
            elif following and plan[index + 1] and self._attaches(word, plan[index + 1][0]):
                plan[index], plan[index + 1] = (), (word + plan[index + 1][0], *plan[index + 1][1:])
        for index, _ in spelt_letters(phrase):
            plan[index] = (_FOREIGN,)
        return plan

    def _gathered(
        self, phrase: Sequence[str], plan: list[tuple[str, ...]], found: Iterator[str | None]
    ) -> list[str | None]:
        readings: list[str | None] = []
        for parts in plan:
            own = [next(found) for _ in parts]
            readings.append(" ".join(filter(None, own)) if own and all(own) else None)
        names = dict(spelt_letters(phrase))
        for index, word in enumerate(phrase):
            if plan[index] and index not in names:
                continue
            if sound := names.get(index) or hesitation(word):
                readings[index] = sound
            elif together := readings[index + 1]:
                readings[index], readings[index + 1] = parted(word, together)
        return readings

    def _attaches(self, word: str, following: str) -> bool:
        """ال is a family before a name, and ب may be the label of an item."""
        if not (DETACHED.fullmatch(word) and is_arabic(following) and len(bare(following)) > 1):
            return False
        together = self._candidates(word + following)
        if not together or len(bare(together[0].text)) != len(word + bare(following)):
            return False
        if word.endswith("ال"):
            weights = [(c.is_name, c.weight) for c in self._candidates(following) if c.listed]
            names, others = (
                sum(w for is_name, w in weights if is_name == kind) for kind in (True, False)
            )
            is_word = word != "ال" and self._weight(word) > _PART and not together[0].listed
            return not (is_word or (word == "ال" and names > others / 2))
        return len(word) == 1 or self._weight(word) < 100 * _PART  # وكل and فل are seldom meant

    def _find_parts(self, word: str) -> tuple[str, ...] | None:
        """None for most words, the word itself if it depends on others, and () for a sound."""
        if not is_arabic(word) or self._is_corrected(word):
            return None
        if hesitation(word):
            return ()
        if DETACHED.fullmatch(word) or self._phrases.may_be_glued(word) or may_spell(word):
            return self._mended(word) or (word,)
        return self._mended(word)

    def _mended(self, word: str) -> tuple[str, ...] | None:
        if is_carefully_marked(word) or self._weight(word, listed=True) >= _SURE:
            return None
        if word.endswith("ئ") and self._weight(
            spelt := f"{word[:-1]}يء", listed=True
        ) > self._weight(word):
            return (spelt,)  # شئ
        if mended := self._unstretched(word) or with_marks_mended(word, self._weight):
            return (mended,)
        if len(bare(word)) > _MOST_LETTERS or self._weight(word, listed=True) >= _WHOLE:
            return None
        weight, parts = self._find_cut(word, self._weight(word, listed=True))
        is_glued = 1 < len(parts) <= _MOST_WORDS and weight > _NAME_FIRST * self._weight(word)
        return parts if is_glued else None

    def _unstretched(self, word: str) -> str:
        """An unlisted word is plausible only if what is stretched is its vowels."""
        pieces, done = [], 0
        for run in _STRETCH.finditer(word):
            pieces += [
                (word[done : run.start()],),
                (run[0][0], run[0][:2])[: 2 - (run[0][0] == "ا")],
            ]
            done = run.end()
        if not 0 < len(pieces) <= 2 * _MOST_RUNS or len(set(word)) == 1:
            return ""
        spellings = ["".join(chosen) + word[done:] for chosen in product(*pieces)]
        best = max(spellings, key=lambda spelling: self._weight(spelling, listed=True))
        if self._weight(best, listed=True) > self._weight(word, listed=True):
            return best
        are_vowels = all(run[0] in "اوي" for run in pieces[1::2])
        is_stretched = loanwords.repeats_itself(word) or "اا" in word
        return spellings[0] if are_vowels and is_stretched and self._weight(spellings[0]) else ""

    def _find_cut(self, word: str, whole: float | None = None) -> tuple[float, tuple[str, ...]]:
        """The likeliest words that it is made of, perhaps one, with how often they would be met."""
        frequency = self._morphology.frequency
        best: tuple[float, tuple[str, ...]] = frequency(word) if whole is None else whole, (word,)
        if best[0] >= _SURE:
            return best
        letters = cells(word)
        for place in range(2, len(letters) - 1):
            if (last := letters[place - 1][0]) not in _JOINS_NOTHING:
                continue
            first, rest = (
                "".join(map("".join, part)) for part in (letters[:place], letters[place:])
            )
            is_forced = last == "ة" and len(letters) - place > 2  # no word goes on after it
            own = self._weight(first) if is_forced else frequency(first)
            if own < _PART and not is_forced:
                continue
            weight, parts = self._cut(rest)
            if is_forced and not weight:
                weight = self._weight(rest)
            elif len(parts) == 1 and weight < (_PART if len(letters) - place > 2 else 500 * _PART):
                continue
            both = prod([own, weight, 1e-6, 1 if last in "ةى" else _NO_SPACE])
            best = max(best, (both, (first, *parts)))
        return best
