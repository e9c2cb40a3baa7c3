"""Lines of phones, as `phonetize` writes them, to lines of spellings."""

import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple
from unicodedata import normalize

from lexgen.choices import CHOICES
from lexgen.errors import LexgenError, refusal
from lexgen.g2p.languages import language_of
from lexgen.g2p.load import load_g2p
from lexgen.g2p.options import G2POptions
from lexgen.loader.folders import DEFAULT_PACK
from lexgen.loader.load import load_pack
from lexgen.loader.pack import Pack
from lexgen.p2g.names import Sounds, codes_by_name
from lexgen.p2g.ranking import ranked_spellings
from lexgen.p2g.speller import MOST_PHONES, Speller, Spelt
from lexgen.phonology.prosody import BOUNDARY
from lexgen.text.letters import ARABIC
from lexgen.text.tags import UNKNOWN_WORD

BATCH = 3000  # words, of which each new one brings some dozens of spellings


@dataclass(frozen=True, slots=True, kw_only=True)
class SpelledWord:
    """One that cannot be spelt has a reason and no spellings."""

    phones: tuple[str, ...]
    spellings: tuple[str, ...] = ()  # best first
    pause: bool = False  # it is said so only with a pause before the next word
    reason: str = ""

    def __str__(self) -> str:
        return self.spellings[0] if self.spellings else UNKNOWN_WORD


@dataclass(frozen=True, slots=True, kw_only=True)
class SpelledLine:
    text: str  # the phones as they were given
    words: tuple[SpelledWord, ...]

    def __str__(self) -> str:
        is_arabic = any(ARABIC.search(str(word)) for word in self.words)
        comma = "\N{ARABIC COMMA}" if is_arabic else ","
        return " ".join(f"{word}{comma * word.pause}" for word in self.words)


def spell_source(
    lines: Iterable[str], name: str, most: int, options: G2POptions, batch: int
) -> Iterator[SpelledLine]:
    """`name` is what errors call the lines. About `batch` words are read ahead."""
    if most < 1:
        raise LexgenError(f"max_spellings cannot be {most}; choose a whole number above 0")
    g2p = load_g2p(options)
    phonetizer, alphabet = g2p.phonetizer, g2p.notation.alphabet
    stress = options.stress
    level = g2p.level
    codes = _codes(phonetizer.pack, alphabet, stress)

    def parsed(number: int, line: str) -> _Line:
        given = _words(line, name, number)
        words = [tuple(normalize("NFD", phone) for phone in word) for word in given]
        for phone in (phone for word in words if word != (UNKNOWN_WORD,) for phone in word):
            if phone not in codes:
                remedy = _remedy(phone, words, codes, options)
                raise refusal(name, number, f'unknown phone "{phone[:40]}" in {alphabet}', remedy)
        return _Line(line, given, [tuple(codes[p] for p in word if p in codes) for word in words])

    def spelled(some: list[_Line]) -> Iterator[SpelledLine]:
        # Made only now, so that faulty input is refused at once.
        speller = _speller(phonetizer.pack, level, stress, g2p.transcriber.pause)
        spelt = speller.spell([line.sounds for line in some])
        texts = list({text for line in spelt for word in line for _, text in word.spellings})
        letters = dict(zip(texts, phonetizer.headwords(texts, "bare"), strict=True))
        for line, own in zip(some, spelt, strict=True):
            words = zip(line.phones, own, strict=True)
            yield SpelledLine(text=line.text, words=tuple(_word(*w, letters, most) for w in words))

    read = (parsed(number, line.rstrip("\r\n")) for number, line in enumerate(lines, 1))
    return (line for some in _batches(read, batch) for line in spelled(some))


class _Line(NamedTuple):
    text: str
    phones: list[tuple[str, ...]]  # of each word
    sounds: list[Sounds]


def _batches(lines: Iterable[_Line], most: int) -> Iterator[list[_Line]]:
    """The lines before a faulty one are given before it is refused."""
    batch: list[_Line] = []
    size = 0
    try:
        for line in lines:
            batch.append(line)
            if (size := size + max(1, len(line.sounds))) >= most:
                yield batch
                batch, size = [], 0
    except LexgenError:
        if batch:
            yield batch
        raise
    if batch:
        yield batch


_codes = lru_cache(maxsize=4)(codes_by_name)


@lru_cache(maxsize=4)
def _speller(pack: Pack, level: str, stress: bool, pause: bool) -> Speller:
    return Speller(pack, level, stress, pause, language_of(pack).spelling_model())


def _words(line: str, name: str, number: int) -> list[tuple[str, ...]]:
    """The phones of each word, from a line of either of `phonetize`'s formats."""
    if line.startswith('{"'):
        try:
            line = " | ".join(" ".join(word["phones"]) for word in json.loads(line)["words"])
        except (ValueError, LookupError, TypeError, RecursionError):
            remedy = "give a line of `lexgen phonetize --format json`, or phones parted by spaces"
            raise refusal(
                name, number, 'this is not JSON with "words" and "phones"', remedy
            ) from None
    names = [name for name in line.split() if name != BOUNDARY]
    return [tuple(word) for is_bar, word in groupby(names, "|".__eq__) if not is_bar]


def _word(
    phones: tuple[str, ...], spelt: Spelt, letters: Mapping[str, str], most: int
) -> SpelledWord:
    if phones == (UNKNOWN_WORD,):
        return SpelledWord(phones=phones, reason="its phones are not given")
    if len(phones) > MOST_PHONES:
        return SpelledWord(phones=phones, reason=f'more than {MOST_PHONES} phones with no " | "')
    if not spelt.spellings:
        return SpelledWord(phones=phones, reason="no spelling was found that is said so here")
    spellings = tuple(ranked_spellings(spelt, letters)[:most])
    return SpelledWord(phones=phones, spellings=spellings, pause=spelt.pause)


def _remedy(
    phone: str, words: list[tuple[str, ...]], codes: Mapping[str, object], options: G2POptions
) -> str:
    """Look for the options with which the line could have been written."""
    given = {name for word in words for name in word} - {UNKNOWN_WORD}
    if all(letter in codes or letter == "|" for letter in phone):
        return 'part phones with spaces, and words with " | "'
    for level in CHOICES["level"]:
        pack = load_pack(
            DEFAULT_PACK if options.pack is None else options.pack, options.pack_options, level
        )
        named = [a for a in CHOICES["alphabet"] if all(a in p.names for p in pack.table.phones)]
        for stress in sorted({False, pack.has_stress}) if level in pack.levels else ():
            for alphabet in named:
                if given <= codes_by_name(pack, alphabet, stress).keys():
                    flags = f"--alphabet {alphabet}" + " --stress" * stress
                    return f"try {flags}" + f" --level {level}" * (level != "phoneme")
    rows = (row.names[options.alphabet or "ipa"] for row in pack.table.rows)
    return f"the pack's phones are {' '.join(rows)}"
