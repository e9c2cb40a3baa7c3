"""CMU Sphinx: the files of SphinxTrain's `etc` folder."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator

import numpy as np

from lexgen.export.columns import formatted, lines_of
from lexgen.export.exporter import Export
from lexgen.export.files import SILENCE_PHONE, Encoded, Files
from lexgen.export.segments import some_of
from lexgen.lexicon.arrays import Flags, Integers, Texts, among, distinct, encoded, picked
from lexgen.lexicon.merging import NARROW
from lexgen.lexicon.model import DICTIONARY, FILLER, Lexicon
from lexgen.lexicon.nearest import nearest_filler, nearest_phones, respelt, rows_with

_SILENCES = dict.fromkeys(("<s>", "</s>", "<sil>"), SILENCE_PHONE)
_VARIANT = re.compile(r"\(\d+\)$")
_BLOCK = 20_000  # words whose lines are made at once


def render(export: Export) -> Files:
    lexicon = export.lexicon
    phones = _distinct_in_any_case(name for name in lexicon.phones if name in lexicon.trained)
    dictionary, fillers = _Dictionary(export, phones), _fillers(export)
    files: Files = {
        "sphinx/lexgen.dic": Encoded(dictionary.lines()),
        "sphinx/lexgen.phone": sorted({SILENCE_PHONE, *phones.values(), *fillers.values()}),
        "sphinx/lexgen.filler": map(" ".join, (_SILENCES | fillers).items()),
    }
    names = dictionary.names(lexicon.said)
    for part in export.parts():
        spool = part.lexicon.spool
        files[part.named("sphinx/lexgen.fileids")] = spool.ids()
        transcription = spool.texts(names, "<s>", " </s> ({})\n")
        files[part.named("sphinx/lexgen.transcription")] = Encoded(transcription)
    return files


def are_usable(lexicon: Lexicon) -> Flags:
    """SphinxTrain cannot train a phone that no transcript uses, so no entry may bring one in."""
    columns = lexicon.columns
    is_usable: Flags = columns.sources != FILLER
    if unused := set(lexicon.phones) - lexicon.trained:
        if lexicon.counted is None:  # then what is said is trained
            rows = np.flatnonzero(columns.uses == 0)
            is_usable[rows[list(rows_with(columns.spelt[rows], unused))]] = False
        else:
            is_usable[np.fromiter(rows_with(columns.spelt, unused), np.int64)] = False
    return is_usable


class _Dictionary:
    """Most words have a line for each usable entry. The others' lines are worked out one by one."""

    def __init__(self, export: Export, phones: dict[str, str]) -> None:
        self._lexicon = lexicon = export.lexicon
        self._cased = {name: own for name, own in phones.items() if name != own}
        columns, is_usable = lexicon.columns, are_usable(lexicon)
        starts, sizes = lexicon.starts[:-1], np.diff(lexicon.starts)
        is_lost = np.repeat(~np.logical_or.reduceat(is_usable, starts), sizes)
        is_needed = (columns.uses > 0) | (is_lost & (columns.sources != DICTIONARY))
        is_needed &= ~is_usable & (columns.sources != FILLER)
        self._own, self._strangers = self._earlier(export)
        own = [*self._own, *columns.words[is_needed]]
        is_own = np.repeat(among(np.arange(len(sizes)), own), sizes)
        self._is_plain = is_usable & ~is_own
        self._variants = np.cumsum(self._is_plain, dtype=NARROW)
        self._variants -= self._is_plain
        self._variants -= np.repeat(self._variants[starts], sizes)
        known = {name: lexicon.phones[name] for name in phones}
        others = self._cased | {
            name: " ".join(map(phones.__getitem__, nearest_phones(phone, known)))
            for name, phone in lexicon.phones.items()
            if name not in known
        }
        for row in np.flatnonzero(is_own & (is_usable | is_needed)).tolist():
            lines = self._own.setdefault(int(columns.words[row]), [])
            if (spelt := respelt(columns.spelt[row], others)) not in lines:
                lines.append(spelt)
            self._variants[row] = lines.index(spelt)
        if words := picked(lexicon.headwords, distinct(columns.words[is_needed])):
            cause = "Sphinx cannot train a phone that no training transcript has"
            export.notes.append(f"{cause}, so lexgen.dic has the nearest in {some_of(words)}")

    def names(self, rows: Integers) -> Texts:
        return self._named(self._lexicon.columns.words[rows], self._variants[rows])

    def lines(self) -> Iterator[bytes]:
        size = len(self._lexicon.headwords)
        for first in range(0, size, _BLOCK):
            yield from self._lines(first, min(first + _BLOCK, size))
        yield from (line + b"\n" for line in encoded(self._strangers))

    def _lines(self, first: int, last: int) -> Iterator[bytes]:
        """Of the words from the first to before the last."""
        columns, (start, end) = self._lexicon.columns, self._lexicon.starts[[first, last]]
        rows = start + np.flatnonzero(self._is_plain[start:end])
        words, variants, spelt = columns.words[rows], self._variants[rows], columns.spelt[rows]
        if self._cased:
            spelt = np.array([respelt(own, self._cased) for own in spelt], dtype=object)
        others = filter(self._own.__contains__, range(first, last) if self._own else ())
        if own := [(word, *line) for word in others for line in enumerate(self._own[word])]:
            more_words, more_variants, more_spelt = zip(*own, strict=True)
            order = np.argsort(words := np.append(words, more_words), kind="stable")
            words, variants = words[order], np.append(variants, more_variants)[order]
            spelt = np.append(spelt, np.array(more_spelt, dtype=object))[order]
        return lines_of(self._named(words, variants), spelt)

    def _named(self, words: Integers, variants: Integers) -> Texts:
        numbers = formatted(variants, lambda earlier: f"({earlier + 1})" if earlier else "")
        names: Texts = self._lexicon.encoded_headwords[words] + numbers
        return names

    def _earlier(self, export: Export) -> tuple[dict[int, list[bytes]], list[str]]:
        """The variants of each word in the extended build, and the lines that its user added."""
        own: dict[int, list[bytes]] = {}
        headwords, strangers = self._lexicon.headwords, []
        for line in (export.extended and export.extended.lines("sphinx/lexgen.dic")) or ():
            name, *phones = line.split() or [""]
            number = bisect_left(headwords, word := _VARIANT.sub("", name))
            if headwords[number : number + 1] == [word]:
                own.setdefault(number, []).append(" ".join(phones).encode())
            elif name:
                strangers.append(line)
        return own, strangers


def _fillers(export: Export) -> dict[str, str]:
    lexicon = export.lexicon
    earlier = (export.extended and export.extended.lines("sphinx/lexgen.filler")) or ()
    found = {word: " ".join(phones) for word, *phones in map(str.split, filter(str.strip, earlier))}
    for filler in lexicon.fillers:
        if filler.uses and filler.word not in found:
            phone = nearest_filler(filler.spelt, {SILENCE_PHONE, *lexicon.trained})
            found[filler.word] = phone if phone == SILENCE_PHONE else f"+{phone}+"
    return found


def _distinct_in_any_case(phones: Iterable[str]) -> dict[str, str]:
    """Sphinx can be set to ignore case, so Buckwalter's T beside t becomes T2."""
    phones = sorted(phones, reverse=True)
    names: dict[str, str] = {}
    taken = {SILENCE_PHONE.lower()}
    others = {phone.lower() for phone in phones}
    for phone in phones:
        name = phone
        while name.lower() in taken or (name != phone and name.lower() in others):
            name += "2"
        names[phone] = name
        taken.add(name.lower())
    return names
