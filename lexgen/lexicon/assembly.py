"""From a tally to a lexicon."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import compress, repeat
from operator import attrgetter, is_

import numpy as np

from lexgen.errors import refusal
from lexgen.lexicon.arrays import Integers, picked
from lexgen.lexicon.dictionary import PhoneMap
from lexgen.lexicon.entries import SOURCES, Entries, Naming, keys_of, parts_of, surenesses
from lexgen.lexicon.headwords import filler_word, headwords_of
from lexgen.lexicon.listener import Heard
from lexgen.lexicon.model import UNKNOWN_PHONE, UNKNOWN_WORD, Entry, Lexicon, Rejection
from lexgen.lexicon.ranking import ranked
from lexgen.lexicon.silence import estimate_silence
from lexgen.lexicon.spool import END
from lexgen.lexicon.tally import Tally
from lexgen.lexicon.unseen import FAINT, Unseen
from lexgen.packs.phonetizer import Phonetizer
from lexgen.phonology.notation import Notation
from lexgen.phonology.phones import Phone
from lexgen.rules.memory import records
from lexgen.text.tokens import Kind


@dataclass(frozen=True)
class LexiconOptions:
    headwords: str
    script: str
    variants: str
    max_variants: int | None


class Assembly:
    def __init__(
        self, tally: Tally, notation: Notation, options: LexiconOptions, phone_map: PhoneMap
    ) -> None:
        self._tally, self._options, self._phone_map = tally, options, phone_map
        self._transcriber = transcriber = tally.transcriber
        self._entries = entries = Entries(transcriber.dictionary)
        self._namings = [Naming(notation, phone_map, entries.pronunciations)]
        self._is_word = np.array([bool(heard.said or heard.listed) for heard in tally.heard])
        if not self._is_word.any():
            raise _nothing_read(tally)
        heard = list(compress(tally.heard, self._is_word.tolist()))
        headwords = headwords_of(transcriber.phonetizer, heard, options.headwords, options.script)
        words = entries.words.numbers(headwords)
        self._keys = self._add_heard(heard, words)
        # The user's words get no variants of ours, and a number has only those that were seen.
        is_single = map(is_, map(attrgetter("token.kind"), heard), repeat(Kind.WORD))
        is_open = np.fromiter(is_single, bool) & (words >= entries.listed)
        open_ = list(compress(heard, is_open.tolist()))
        self._unseen = Unseen(entries, self._namings[0], transcriber, open_, words[is_open])
        self._unseen.add_variants(options.variants)

    def add_counterparts(self, other: Phonetizer, notation: Notation) -> None:
        """Add how another pack, or another choice of rules, says each entry."""
        self._namings.append(Naming(notation, self._phone_map, self._entries.pronunciations))
        self._unseen.add_counterparts(other, self._namings[-1])

    def lexicon(self, their_phones: Mapping[str, Phone]) -> Lexicon:
        """`their_phones` describes the phones that only the user's dictionary or map names."""
        tally, table = self._tally, self._entries
        rows = table.rows(self._keys)
        counts = np.bincount(rows, tally.counts[self._is_word], len(table.keys)).astype(np.int64)
        ranking = ranked(table, counts, self._options.max_variants)
        size = len(ranking.rows)
        said = np.full(len(tally.heard), -1)
        said[self._is_word] = ranking.places[rows]
        tags = self._fillers(said, size)
        silence, silences = estimate_silence(
            tally.spool, said, size + len(tags), self._transcriber.pause
        )
        words, pronunciations = parts_of(table.keys[ranking.rows])
        spelt = table.pronunciations.named(pronunciations)
        entries = records(
            Entry,
            table.words.named(words),
            spelt,
            picked(SOURCES, table.sources[ranking.rows]),
            ranking.counts.tolist(),
            ranking.probabilities.tolist(),
            silences,
        )
        fillers = [
            Entry(tag, phone, "filler", int(tally.counts[said == n].sum()), 1.0, silences[n])
            for n, (tag, phone) in enumerate(tags, size)
        ]
        phone_counts = _phone_counts(spelt, ranking.counts)
        return Lexicon(
            entries=entries,
            fillers=fillers,
            phones=self._phones(phone_counts, their_phones),
            phone_counts=phone_counts,
            rejected=_rejections(tally),
            silence=silence,
            cut_tokens=ranking.cut_tokens,
            spool=tally.spool,
            heard=tally.heard,
            said=said,
        )

    def _add_heard(self, heard: list[Heard], words: Integers) -> Integers:
        """The key of each one's entry."""
        entries, dictionary = self._entries, self._transcriber.dictionary
        said = self._namings[0].numbers(map(attrgetter("said"), heard))
        keys, is_ours = keys_of(words, said), words >= entries.listed
        for index in np.flatnonzero(~is_ours).tolist():
            assert dictionary
            word, phones = entries.words.met[words[index]], entries.pronunciations.met[said[index]]
            keys[index] = entries.key(word, dictionary.nearest(word, phones.split()).phones)
        ours = list(compress(heard, is_ours.tolist()))
        is_guessed = np.fromiter(map(attrgetter("token.typed"), ours), bool)
        sources = surenesses(map(attrgetter("word.source"), ours))
        entries.add(keys[is_ours], sources, np.where(is_guessed, FAINT, 1))
        return keys

    def _fillers(self, said: Integers, first: int) -> list[tuple[str, str]]:
        """Each tag with its phone. In `said`, their numbers go to all that is no word or break."""
        dictionary, options = self._transcriber.dictionary, self._options
        phones = {**(dictionary.fillers if dictionary else {}), UNKNOWN_WORD: UNKNOWN_PHONE}
        tags = {}
        for number in np.flatnonzero(~self._is_word)[END + 1 :].tolist():
            token, _, _, reason, _ = self._tally.heard[number]
            tag = UNKNOWN_WORD if reason else filler_word(token, options.headwords, options.script)
            phones.setdefault(tag, token.word)
            tags[number] = tag
        order = sorted(phones, key=lambda tag: (tag != UNKNOWN_WORD, tag))
        numbers = {tag: number for number, tag in enumerate(order, first)}
        said[list(tags)] = [numbers[tag] for tag in tags.values()]
        return [(tag, phones[tag]) for tag in order]

    def _phones(self, names: Iterable[str], theirs: Mapping[str, Phone]) -> dict[str, Phone]:
        phones: dict[str, Phone] = {}
        for naming in [] if self._phone_map else self._namings:
            phones |= naming.notation.in_order(name for name in names if name not in phones)
        for name in sorted(set(names).difference(phones)):
            phones[name] = theirs.get(name) or Phone(name, {"ipa": ""}, frozenset())
        return phones


def _phone_counts(pronunciations: list[str], uses: Integers) -> dict[str, int]:
    # Most entries share a few low counts, so count phones once for each count.
    order = np.argsort(uses, kind="stable")
    cuts = np.union1d(np.flatnonzero(np.diff(uses[order])) + 1, np.arange(2000, len(order), 2000))
    counts: dict[str, int] = {}
    for group in np.split(order, cuts):
        times = int(uses[group[0]])
        for phone, found in Counter(" ".join(picked(pronunciations, group)).split()).items():
            counts[phone] = counts.get(phone, 0) + times * found
    return counts


def _rejections(tally: Tally) -> Sequence[Rejection]:
    """The commonest first."""
    found: dict[tuple[str, str], Rejection] = {}
    for number, (file, line) in tally.first_places.items():
        text, reason = tally.heard[number].token.text, tally.heard[number].reason
        first = found.get((text, reason), Rejection(text, 0, reason, file, line))
        found[text, reason] = replace(first, count=first.count + int(tally.counts[number]))
    return sorted(found.values(), key=lambda rejection: -rejection.count)


def _nothing_read(tally: Tally) -> Exception:
    first = _rejections(tally)[0]
    cause = f'no word can be read (the commonest, "{first.token}": {first.reason})'
    return refusal(first.file, first.line, cause, "add vowel marks, or use --guess morphology")
