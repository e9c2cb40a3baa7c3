"""The lexicon of the training text, as it gains the words of other splits, lists and builds."""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import compress

import numpy as np

from lexgen.lexicon.arrays import Flags, Integers
from lexgen.lexicon.builder import rejections
from lexgen.lexicon.counting.counts import CorpusCounts
from lexgen.lexicon.counting.spool import END
from lexgen.lexicon.maker import Maker
from lexgen.lexicon.merging import Merged, compact, merged
from lexgen.lexicon.model import (
    FILLER,
    GUESS,
    EntryTable,
    Lexicon,
    Rejection,
    Silence,
)
from lexgen.lexicon.nearest import nearest_filler, nearest_phones, phones_in, rows_with, with_phones
from lexgen.lexicon.parts import rest_of
from lexgen.lexicon.stacking import end_to_end, words_of
from lexgen.phonology.phones import Phone
from lexgen.rules.bulk.bits import spread


class Draft:
    """Until it is `finished`, an entry's uses are those that its probability comes from."""

    def __init__(self, maker: Maker, counts: CorpusCounts, train: CorpusCounts) -> None:
        self._maker, self._counts = maker, counts
        if not counts.spool.length:
            counts.uses = train.uses  # of the breaks alone
        self._train = first = maker.lexicon(train)
        columns = compact(first.columns._replace(uses=first.counts))
        self.table = EntryTable(first.headwords, columns, first.silence.kinds)
        self._trained = first.trained if train.spool.length else None
        self.silence, self._said, self._phones = first.silence, first.said, dict(first.phones)
        self._cut, self._unlisted = first.cut_tokens, Counter(first.unlisted_forms)
        self._is_fixed = False
        self._rest = rest_of(counts, train) if train.spool.length < counts.spool.length else None

    def add_held_out(self) -> None:
        """A word of `train` gains only the forms that are said, and keeps its probabilities."""
        if not (rest := self._rest):
            return
        uses = rest.uses
        other = self._maker.shaped(max_variants=None).lexicon(rest, is_counted=False)
        numbers = np.flatnonzero(uses[END + 1 :]) + END + 1
        said = np.bincount(other.said[numbers], uses[numbers], len(other.columns.words))
        table = self._unheard(EntryTable(other.headwords, other.columns, other.silence.kinds))
        places = self._merge(self.table, table, said < 0, said.astype(np.int64))
        self._said = places[0][self._said]
        self._said[numbers] = places[1][other.said[numbers]]
        self._phones = other.phones | self._phones
        self._unlisted.update(other.unlisted_forms)

    def add_listed(self, tables: Iterable[EntryTable], phones: Mapping[str, Phone]) -> None:
        """The words of each table come before those of the next, and `phones` are of them all."""
        first, places = self.table, []

        def pieces() -> Iterator[EntryTable]:
            start = rows = 0
            for table in (table for table in tables if table.headwords):
                end = bisect_right(first.headwords, table.headwords[-1])
                found = self._with_listed(words_of(first, start, end), table)
                places.append(found.firsts + rows)
                start, rows = end, rows + len(found.table.columns.words)
                yield found.table
            rest = words_of(first, start, len(first.headwords))
            places.append(np.arange(len(rest.columns.words)) + rows)
            yield rest

        self.table = end_to_end(pieces(), self._maker.scratch)
        self._said = np.concatenate(places)[self._said]
        self._phones = dict(phones) | self._phones

    def add_new_words(self, other: Lexicon, known: Iterable[str]) -> int:
        """Those of a text that is no transcript, but for the `known`; and how many they are."""
        old = {*self.table.headwords, *known}
        is_new = np.array([word not in old for word in other.headwords])
        columns = other.columns.where(is_new[other.columns.words])
        columns = columns._replace(
            words=np.cumsum(is_new)[columns.words] - 1, uses=columns.uses * 0
        )
        words = list(compress(other.headwords, is_new))
        self.add_listed([EntryTable(words, columns, other.silence.kinds)], other.phones)
        return len(words)

    def add_aliases(self, aliases: Mapping[str, str]) -> None:
        """Each word gets the entries of another."""
        words, (headwords, columns, silences) = sorted(aliases), self.table
        numbers = np.array([bisect_left(headwords, aliases[word]) for word in words], np.int64)
        starts, ends = (np.searchsorted(columns.words, numbers + n) for n in (0, 1))
        copies = columns.where(spread(starts, ends - starts))
        copies = copies._replace(words=np.repeat(np.arange(len(words)), ends - starts))
        copies.uses[:] = 0
        self.add_listed([EntryTable(words, copies, silences)], {})

    def keep_to(
        self, phones: Mapping[str, Phone], fillers: Collection[str], trained: frozenset[str]
    ) -> dict[str, tuple[str, list[str]]]:
        """For each phone that had to go: those that stand for it, and the words that had it."""
        headwords, columns, _ = self.table
        is_filler = columns.sources == FILLER
        others = {
            name: " ".join(nearest_phones(self._phones[name], phones))
            for name in sorted(phones_in(columns.spelt, ~is_filler).difference(phones))
        }
        for name in sorted(phones_in(columns.spelt, is_filler).difference(fillers)):
            others[name] = nearest_filler(name, fillers)
        holders: dict[str, dict[str, None]] = {name: {} for name in others}
        for row in rows_with(columns.spelt, others):
            for name in holders.keys() & columns.spelt[row].decode().split():
                holders[name][headwords[columns.words[row]]] = None
        self.table, places = with_phones(self.table, others)
        self._said, self._trained = places[self._said], trained
        self._phones, self._is_fixed = dict(phones), True
        return {name: (others[name], list(words)) for name, words in holders.items()}

    def put_after(self, old: EntryTable) -> None:
        """An old word gains only the forms that are said, after those that it has."""
        said, old = self._uses(), old._replace(columns=compact(old.columns))
        self._said = self._merge(old, self.table, said < 0, said)[1][self._said]

    def finished(self, rejected: Sequence[Rejection], phone_counts: Mapping[str, int]) -> Lexicon:
        """`phone_counts` may be left empty, for those of the entries."""
        counts, (headwords, columns, silences) = self._counts, self.table
        spoken = columns.sources != FILLER
        phones = (
            self._phones if self._is_fixed else self._in_order(phones_in(columns.spelt, spoken))
        )
        found = Counter(phone_counts)
        for row in () if phone_counts else np.flatnonzero(spoken & (columns.uses > 0)).tolist():
            for name in columns.spelt[row].decode().split():
                found[name] += int(columns.uses[row])
        self._said[: END + 1] = -1
        return replace(
            self._train,
            headwords=headwords,
            columns=columns._replace(uses=self._uses()),
            phones=phones,
            phone_counts={name: found[name] for name in phones},
            rejected=[*rejections(counts), *rejected],
            silence=self.silence._replace(kinds=silences),
            cut_tokens=self._cut,
            unlisted_forms=dict(sorted(self._unlisted.items(), key=lambda n: (-n[1], n[0]))),
            spool=counts.spool,
            spoken_tokens=counts.spoken_tokens,
            token_uses=counts.uses,
            said=self._said.astype(np.int64),
            counted=columns.uses,
            model_phones=frozenset(phones) if self._trained is None else self._trained,
        )

    def _merge(
        self, first: EntryTable, second: EntryTable, is_wanted: Flags, said: Integers
    ) -> tuple[Integers, Integers]:
        second = second._replace(columns=compact(second.columns))
        found = merged(first, second, is_wanted, said > 0, self._maker.shape.max_variants)
        self.table = found.table
        self._cut += int(said[found.is_cut].sum())
        return found.firsts, found.seconds

    def _with_listed(self, first: EntryTable, table: EntryTable) -> Merged:
        """A word whose vowels the text shows gains no guess."""
        headwords, columns, _ = first
        guessed = {headwords[n] for n in np.unique(columns.words[columns.sources == GUESS])}
        is_guessed = np.fromiter(map(guessed.__contains__, table.headwords), bool)
        is_wanted = (table.columns.sources != GUESS) | is_guessed[table.columns.words]
        is_said, limit = np.zeros(len(is_wanted), bool), self._maker.shape.max_variants
        return merged(first, self._unheard(table), is_wanted, is_said, limit)

    def _unheard(self, table: EntryTable) -> EntryTable:
        """With no text of their own, entries go with pauses as all words do."""
        usual = Silence(self.silence.overall, 1, 1)
        kinds = [usual if kind == Silence(0.5, 1, 1) else kind for kind in table.silences]
        return table._replace(silences=kinds)

    def _uses(self) -> Integers:
        said, uses = self._said[END + 1 :], self._counts.uses[END + 1 :]
        found = np.zeros(len(self.table.columns.words), np.int64)
        np.add.at(found, said, uses)
        return found

    def _in_order(self, names: set[str]) -> dict[str, Phone]:
        """That of the pack's table, and then by name."""
        g2p, phones = self._maker.g2p, {name: self._phones[name] for name in sorted(names)}
        bases = {
            phone.base for phone in (*g2p.pack.table.rows, *g2p.pack.table.diphthongs.values())
        }
        own = {n: p for n, p in phones.items() if p.base in bases and not self._maker.phones.map}
        return {name: phones[name] for name in [*g2p.notation.in_order(own, own), *phones]}
