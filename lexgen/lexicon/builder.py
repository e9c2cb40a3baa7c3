"""From counts to a lexicon."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from lexgen.errors import refusal
from lexgen.g2p.load import G2P
from lexgen.g2p.phone_map import UserPhones
from lexgen.lexicon.arrays import Integers, paired, picked, ranks, unpaired
from lexgen.lexicon.counting.counts import CorpusCounts
from lexgen.lexicon.counting.spool import END
from lexgen.lexicon.entries import FAINT, Entries
from lexgen.lexicon.headwords import filler_word, headwords_of
from lexgen.lexicon.memory import release_freed
from lexgen.lexicon.model import FILLER, UNKNOWN_PHONE, UNKNOWN_WORD, Columns, Lexicon, Rejection
from lexgen.lexicon.observed import ObservedForms
from lexgen.lexicon.options import LexiconOptions
from lexgen.lexicon.pronunciations import Naming
from lexgen.lexicon.ranking import ranked
from lexgen.lexicon.silence import estimate_silence
from lexgen.lexicon.style.entries import Pauses, add_sayings
from lexgen.lexicon.style.weights import Sayings, sayings_of
from lexgen.lexicon.variants import VariantGenerator
from lexgen.lexicon.ways import WayAdder
from lexgen.phonology.notation import Notation
from lexgen.phonology.phones import Phone


class LexiconBuilder:
    def __init__(
        self, counts: CorpusCounts, notation: Notation, options: LexiconOptions, phones: UserPhones
    ) -> None:
        """It starts with the entries that the corpus shows, and the user's own."""
        self._counts, self._options, self._user_phones = counts, options, phones
        self._unlisted: Counter[str] = Counter()
        self._transcriber = transcriber = counts.transcriber
        self._entries = entries = Entries(transcriber.dictionary)
        self._namings = [Naming(notation, phones.map, entries.pronunciations)]
        observed = ObservedForms(counts.spoken_tokens)
        if counts.spool.length and not observed.tokens:
            raise _nothing_read(counts)
        kind, script = options.headwords, options.script
        words = headwords_of(transcriber.phonetizer, observed, kind, script, entries.words)
        self._keys = np.full(
            len(counts.spoken_tokens), -1
        )  # of the entry for each number in the spool
        self._keys[observed.numbers] = self._add_words(observed, words)
        self._add_fillers()
        self._generator = VariantGenerator(entries, self._namings[0], transcriber, observed, words)
        self._observed, self._words = observed, words
        self._pauses: Pauses | None = None  # those of a style

    def sayings(self) -> Sayings:
        """The ways in which the pack's style lets the words be said."""
        listed, naming = self._entries.listed, self._namings[0]
        return sayings_of(self._counts, self._observed, self._words, listed, naming)

    def entry_key(self, word: str, phones: Iterable[str]) -> int:
        """As `sayings` have it."""
        return self._entries.key(word, phones)

    def add_variants(self, counterparts: Iterable[G2P]) -> None:
        """Add each word's unseen forms, and then how other packs or rules say each entry."""
        kind = self._options.variants
        if style := self._transcriber.phonetizer.pack.style:
            self._pauses = add_sayings(self._entries, self.sayings(), style, self._uses(), kind)
        else:
            self._generator.add_variants(kind)
        for other in counterparts:
            naming = Naming(other.notation, self._user_phones.map, self._entries.pronunciations)
            self._namings.append(naming)
            self._generator.add_counterparts(other.phonetizer, naming)

    def add_ways(self, others: Iterable[G2P]) -> None:
        """Add what the text needs in each other way of reciting it."""
        adder = None
        for other in others:
            adder = adder or WayAdder(self._counts, self._observed, self._words, self._entries)
            naming = Naming(other.notation, self._user_phones.map, self._entries.pronunciations)
            adder.add(other.phonetizer, naming, self._options.variants)

    def ranked(self) -> Lexicon:
        counts, entries = self._counts, self._entries
        rows = entries.rows(self._keys[END + 1 :])
        word_ranks = ranks(entries.words.met)
        limit = self._options.max_variants
        ranking = ranked(entries, word_ranks, self._uses(), limit, counted=not self._pauses)
        said = np.append([-1, -1], ranking.places[rows])
        pause = self._transcriber.pause
        silence, kinds = estimate_silence(counts.spool, said, len(ranking.rows), pause)
        if self._pauses:
            silence, kinds = self._pauses.model(entries.keys[ranking.rows], silence.boundary)
        release_freed()
        words, pronunciations = unpaired(entries.keys[ranking.rows])
        spelt = np.array(entries.pronunciations.spelt(pronunciations), dtype=object)
        sources = entries.sources[ranking.rows]
        spoken = sources != FILLER
        phone_counts = entries.pronunciations.phone_counts(
            pronunciations[spoken], ranking.uses[spoken]
        )
        return Lexicon(
            headwords=picked(entries.words.met, np.argsort(word_ranks)),
            columns=Columns(
                word_ranks[words], spelt, sources, ranking.uses, ranking.probabilities, kinds
            ),
            phones=self._phones(phone_counts),
            phone_counts=phone_counts,
            rejected=rejections(counts),
            silence=silence,
            cut_tokens=ranking.cut_tokens,
            unlisted_forms=dict(
                sorted(self._unlisted.items(), key=lambda item: (-item[1], item[0]))
            ),
            spool=counts.spool,
            spoken_tokens=counts.spoken_tokens,
            token_uses=counts.uses,
            said=said,
        )

    def _uses(self) -> Integers:
        rows, size = self._entries.rows(self._keys[END + 1 :]), len(self._entries.keys)
        return np.bincount(rows, self._counts.uses[END + 1 :], size).astype(np.int64)

    def _add_words(self, observed: ObservedForms, words: Integers) -> Integers:
        """The key of the entry for each of its `numbers`."""
        entries, naming = self._entries, self._namings[0]
        said, words = naming.numbers(observed.said), words[rows := observed.rows]
        keys, is_ours = paired(words, said), words >= entries.listed
        if dictionary := self._transcriber.dictionary:
            for index in np.flatnonzero(~is_ours).tolist():
                word = entries.words.met[words[index]]
                nearest = dictionary.nearest(word, entries.pronunciations.phones(said[index]))
                keys[index] = key = entries.key(word, nearest.phones)
                if key != paired(words[index], said[index]) and rows[index] not in observed.listed:
                    self._unlisted[word] += int(self._counts.uses[observed.numbers[index]])
        priors = np.where(observed.is_guessed, FAINT, 1)
        entries.add(keys[is_ours], observed.sources[rows[is_ours]], priors[rows[is_ours]])
        return keys

    def _add_fillers(self) -> None:
        """All else that was said is a tag, or is rejected and so the unknown word."""
        dictionary, options = self._transcriber.dictionary, self._options
        phones = {**(dictionary.fillers if dictionary else {}), UNKNOWN_WORD: UNKNOWN_PHONE}
        keys = {tag: self._entries.key(tag, [phone]) for tag, phone in phones.items()}
        for number in np.flatnonzero(self._keys < 0)[END + 1 :].tolist():
            token, _, _, reason, _ = self._counts.spoken_tokens[number]
            tag = UNKNOWN_WORD if reason else filler_word(token, options.headwords, options.script)
            if tag not in keys:
                keys[tag] = self._entries.key(tag, [token.word])
            self._keys[number] = keys[tag]
        self._entries.add(np.fromiter(keys.values(), np.int64), FILLER)

    def _phones(self, names: Iterable[str]) -> dict[str, Phone]:
        phones: dict[str, Phone] = {}
        for naming in [] if self._user_phones.map else self._namings:
            # The user's phones stand where they stood in the build that they came from.
            others = self._user_phones.known if naming is self._namings[0] else {}
            phones |= naming.notation.in_order((n for n in names if n not in phones), others)
        for name in sorted(set(names).difference(phones)):
            phones[name] = self._user_phones.known.get(name) or Phone(
                name, {"ipa": ""}, frozenset()
            )
        return phones


def rejections(counts: CorpusCounts) -> Sequence[Rejection]:
    """The commonest first."""
    found: dict[tuple[str, str], Rejection] = {}
    for number, (file, line) in counts.first_places.items():
        spoken = counts.spoken_tokens[number]
        assert spoken.reason
        text, reason = spoken.token.text, spoken.reason.text
        first = found.get(
            (text, reason), Rejection(text, 0, reason, file, line, spoken.reason.code)
        )
        found[text, reason] = replace(first, count=first.count + int(counts.uses[number]))
    return sorted(found.values(), key=lambda rejection: -rejection.count)


def _nothing_read(counts: CorpusCounts) -> Exception:
    first = rejections(counts)[0]
    cause = f'no word can be read (the commonest, "{first.token}": {first.reason})'
    return refusal(first.file, first.line, cause, "add vowel marks, or use --guess morphology")
