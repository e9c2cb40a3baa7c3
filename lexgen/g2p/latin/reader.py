"""A token in Latin letters, with its Arabic clitics, as words that a pack can say."""

import re
from functools import cache, cached_property

from lexgen.errors import LexgenError
from lexgen.g2p.latin.dictionaries import dictionary_of
from lexgen.g2p.latin.sounds import Sounds
from lexgen.g2p.phonetizer import Phonetizer
from lexgen.loader.morphology import read_tables
from lexgen.text import proclitics
from lexgen.text.language import Language
from lexgen.text.repair import TATWEEL

_PARTS = re.compile(r"(?P<proclitic>[ء-ي]*)-?(?P<word>[^ء-ي]+)(?P<suffix>[ء-ي]*)")
_PROCLITIC = re.compile(proclitics.BOUND)
_LONGEST = 40
_LONG, _STOP = "ː", "ʔ"


class LatinReader:
    def __init__(self, phonetizer: Phonetizer, language: Language, first: str) -> None:
        """`first` is the language whose dictionary is tried before English."""
        self._phonetizer, self._language, self._first = phonetizer, language, first
        self._codes = {phone.ipa: code for code, phone in [*phonetizer.pack.phones.items()][::-1]}
        self.read = cache(self._read)

    def load(self) -> None:
        """Refuse now if a dictionary is missing."""
        dictionary_of(self._first)

    def proclitic(self, letters: str, following: str) -> str:
        """Its reading if it is one, typed apart from a Latin word."""
        phones = self._phones(following, "") if _PROCLITIC.fullmatch(letters) else []
        return self._language.proclitic(letters, phones[0]) if phones else ""

    def _read(self, text: str) -> str | None:
        """The phonetizer learns the word under its own spelling, after any proclitic's reading."""
        parts = _PARTS.fullmatch(text.replace(TATWEEL, "")) if len(text) <= _LONGEST else None
        if not parts or not (phones := self._phones(parts["word"], parts["suffix"])):
            return None
        if not re.fullmatch(f"{proclitics.ANY}?", parts["proclitic"]):
            return None
        word = parts["word"] + parts["suffix"]
        self._phonetizer.add(word, "".join(map(self._codes.__getitem__, phones)))
        if not parts["proclitic"]:
            return word
        return f"{self._language.proclitic(parts['proclitic'], phones[0])} {word}"

    def _phones(self, word: str, suffix: str) -> list[str]:
        """As in Arabic, each syllable starts with a consonant, and a last vowel is long."""
        found: list[str] = []
        for sounds in self._sounds.of(word):
            if not (own := self._mapped(sounds)):
                return []
            before = ""  # a vowel, or nothing at the start of a part
            for phone in own:
                if self._is_vowel(phone) and (not before or self._is_vowel(before)):
                    found.append({"i": "j", "u": "w"}.get(before[:1], _STOP))
                found.append(before := phone)
        if found and suffix:
            ending = self._table.get((f"-{suffix}",), [])
            found += [_STOP] * bool(
                ending and self._is_vowel(ending[0]) and self._is_vowel(found[-1])
            ) + ending
        if found and found[-1] + _LONG in self._codes and self._is_vowel(found[-1]):
            found[-1] += _LONG
        return found if all(phone in self._codes for phone in found) else []

    def _mapped(self, sounds: list[str]) -> list[str]:
        found, place = [], 0
        while place < len(sounds):
            plain = [sound.lstrip("ˈ") for sound in sounds[place : place + 2]]
            keys = tuple(plain), (sounds[place],), (plain[0],)
            if (key := next(filter(self._table.__contains__, keys), None)) is None:
                return []
            if len(key) == 1 and (sounds[place],) in self._table:
                key = (sounds[place],)
            found += self._table[key]
            place += len(key)
        return found

    def _is_vowel(self, phone: str) -> bool:
        return phone in self._codes and self._phonetizer.pack.phones[self._codes[phone]].is_vowel

    @cached_property
    def _sounds(self) -> Sounds:
        return Sounds([*map(dictionary_of, dict.fromkeys([self._first, "english"]))])

    @cached_property
    def _table(self) -> dict[tuple[str, ...], list[str]]:
        """A pack's own rows replace those that it inherits."""
        table = {}
        for file in read_tables(self._phonetizer.pack.grammar.lineage, ["foreign-sounds"]):
            for row in file.rows()[1:]:
                sound, phones = [*row.cells, ""][:2]
                unknown = [phone for phone in phones.split() if phone not in self._codes]
                if unknown and not file.is_shipped:
                    raise LexgenError(
                        f'{row.place}: "{unknown[0]}" is no phone of the pack; write its IPA'
                    )
                table[tuple(sound.split())] = phones.split()
        return table
