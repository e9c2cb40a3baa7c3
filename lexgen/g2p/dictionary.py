"""A user's dictionary, whose entries win over the rules."""

import re
from collections.abc import Iterable, Sequence
from itertools import islice

from lexgen.errors import suggestion
from lexgen.g2p.dictionary_files import Dictionary, DictionaryEntry, raise_faults
from lexgen.g2p.phonetizer import Phonetizer
from lexgen.text.buckwalter import from_buckwalter, is_buckwalter
from lexgen.text.repair import Repairer
from lexgen.text.tokens import MAX_TOKEN_LENGTH, Kind, Token

_FILLER_PHONE = re.compile(r"(?i:sil|spn|nsn|lau)|\+\w+\+")
# The trainers' own words, which each exporter writes as its trainer needs them.
_FRAMES = frozenset({"<s>", "</s>", "<eps>", "SENT-START", "SENT-END"})


class UserDictionary:
    def __init__(self, dictionary: Dictionary, phonetizer: Phonetizer) -> None:
        self.source = dictionary
        self.words: dict[str, list[DictionaryEntry]] = {}
        self.fillers: dict[str, str] = {}
        for entry in dictionary.entries:
            if not is_filler(entry):
                self.words.setdefault(entry.word, []).append(entry)
            elif entry.word not in _FRAMES:
                self.fillers.setdefault(entry.word, entry.phones[0].strip("+").upper())
        pack = phonetizer.pack
        repair = Repairer(pack.alphabet, pack.signs)
        # Reversed, so that the first of two spellings of a word stands for it.
        self._repaired = {repair(word): word for word in reversed(self.words)}
        if "b" not in pack.alphabet and is_buckwalter(islice(self.words, 2000)):
            self._repaired |= {repair(from_buckwalter(word)): word for word in reversed(self.words)}
        readable = [
            word
            for word in self._repaired
            if 0 < len(word) <= MAX_TOKEN_LENGTH and pack.alphabet.issuperset(word)
        ]
        phonetizer.learn(readable)
        self._read = phonetizer.words
        self._spellings = {
            self._read[word].spelling: self._repaired[word]
            for word in readable
            if not self._read[word].reason and self._read[word].source != "guess"
        }

    def headword(self, token: Token) -> str:
        """The user's word for a token, however either is typed; or nothing."""
        if token.kind is Kind.FILLER:
            return ""
        typed = token.typed or token.word
        if token.text in self.words and not token.continued and typed in (token.text, ""):
            return token.text
        return self._spelt(typed) or self._spelt(token.word)

    def _spelt(self, word: str) -> str:
        if not word:
            return ""
        read = self._read.get(word)
        return self._repaired.get(word) or self._spellings.get(read.spelling if read else "", "")

    def nearest(self, headword: str, phones: Sequence[str]) -> DictionaryEntry:
        """The variant that is most like what the rules say here, or else the likeliest."""
        entries, said = self.words[headword], tuple(phones)
        if not said:
            return max(entries, key=lambda entry: entry.numbers[:1] or (1,))
        same = (entry for entry in entries if entry.phones == said or len(entries) == 1)
        return next(same, None) or min(entries, key=lambda entry: distance(entry.phones, said))

    @property
    def phones(self) -> set[str]:
        return {phone for entries in self.words.values() for e in entries for phone in e.phones}

    def check_phones(self, known: Iterable[str]) -> None:
        """A misspelt phone would become one that nothing can train."""
        names = set(known)
        otherwise = "mend it, choose its --alphabet, or give a --phone-map to your phones"
        remedies = {phone: suggestion(phone, names, otherwise) for phone in self.phones - names}
        raise_faults(
            [
                f'{self.source.path}:{entry.line}: "{phone}" is no phone; {remedies[phone]}'
                for entry in self.source.entries
                if remedies and not is_filler(entry)
                for phone in dict.fromkeys(entry.phones)
                if phone in remedies
            ]
        )


def is_filler(entry: DictionaryEntry) -> bool:
    return len(entry.phones) == 1 and bool(_FILLER_PHONE.fullmatch(entry.phones[0]))


def distance(one: Sequence[str], other: Sequence[str]) -> int:
    """The fewest phones that must be added, dropped or changed to make one the other."""
    row = list(range(len(other) + 1))
    for length, phone in enumerate(one, 1):
        above, row = row, [length]
        for theirs, corner, top in zip(other, above, above[1:], strict=False):
            row.append(min(corner + (phone != theirs), top + 1, row[-1] + 1))
    return row[-1]
