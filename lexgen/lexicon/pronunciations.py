"""A dictionary's pronunciations, numbered. Each is held as a character for each of its phones."""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from lexgen.g2p.phone_map import PhoneMap
from lexgen.lexicon.arrays import Integers, Numbering, code_points, distinct, translated
from lexgen.phonology.notation import Notation

_END, _PAD = "\0", b"\xff"  # no text in UTF-8 holds that byte
_BLOCK, _NAMED = 5000, 5000  # pronunciations that are spelt, and named, at once


class Pronunciations:
    def __init__(self) -> None:
        self.numbering: Numbering[str] = Numbering()
        self._names = Numbering([_END])

    def packed(self, phones: Iterable[str]) -> str:
        return "".join([chr(self._names[name]) for name in phones])

    def phones(self, number: int) -> list[str]:
        names = self._names.met
        return [names[ord(phone)] for phone in self.numbering.met[number]]

    def spelt(self, numbers: Integers) -> list[bytes]:
        """The phones of each, parted by spaces, in UTF-8."""
        names = [b"\n", *(f"{name} ".encode() for name in self._names.met[1:])]
        width = max(map(len, names))
        table = np.frombuffer(b"".join([name.ljust(width, _PAD) for name in names]), f"V{width}")
        spelt: list[bytes] = []
        for _, phones in self._blocks(numbers):
            spelt += table.take(phones).tobytes().translate(None, _PAD).split(b" \n")[:-1]
        return spelt

    def phone_counts(self, numbers: Integers, uses: Integers) -> dict[str, int]:
        """How often each of their phones is said, which may be never."""
        size = len(self._names)
        held, said = np.zeros((2, size))
        present = distinct(numbers)  # in order, which is how they lie in memory
        totals = np.bincount(numbers, uses)[present]
        for block, phones in self._blocks(present):
            lengths = np.diff(np.flatnonzero(phones == 0), prepend=-1)
            held += np.bincount(phones, minlength=size)
            said += np.bincount(phones, np.repeat(totals[block], lengths), size)
        return {self._names.met[n]: int(said[n]) for n in range(1, size) if held[n]}

    def _blocks(self, numbers: Integers) -> Iterator[tuple[slice, Integers]]:
        """Some at a time: the numbers of their phones, with a 0 after each pronunciation."""
        for start in range(0, len(numbers), _BLOCK):
            block = slice(start, start + _BLOCK)
            yield block, code_points(_END.join([*self.numbering.named(numbers[block]), ""]))


class Naming:
    """From codes to pronunciations in the dictionary's phones, which may be the user's own."""

    def __init__(self, notation: Notation, phone_map: PhoneMap, known: Pronunciations) -> None:
        self.notation = notation
        self._map = phone_map
        self._known = known

    def numbers(self, codes: Sequence[str]) -> Integers:
        """That of each one's pronunciation."""
        starts = range(0, len(codes), _NAMED)
        blocks = [self._named(codes[start : start + _NAMED]) for start in starts]
        return np.concatenate([np.zeros(0, np.int64), *blocks])

    def of_numbered(self, codes: Numbering[str], said: Integers) -> Integers:
        """The same for numbers of `codes`, each of which is named once."""
        numbers, used = np.zeros(len(codes), np.int64), distinct(said)
        numbers[used] = self.numbers(codes.named(used))
        return numbers[said]

    def _named(self, codes: Sequence[str]) -> Integers:
        text, names = self.notation.in_units("\n".join(codes))
        packed = self._known.packed
        table = {unit: packed([name]) for unit, name in names.items()}
        ours = translated(text, table | {"\n": _END})
        found = ours.split(_END)
        if self._map:
            theirs = {ord(packed([name])): packed(phones) for name, phones in self._map.items()}
            found = [phones.translate(theirs) or phones for phones in found]
        return self._known.numbering.numbers(found)
