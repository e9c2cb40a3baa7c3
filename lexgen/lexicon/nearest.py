"""Entries in a phone set that is fixed already, as that of a trained model is."""

from collections.abc import Iterable, Iterator, Mapping

import numpy as np

from lexgen.lexicon.arrays import Flags, Integers, Texts
from lexgen.lexicon.model import EntryTable
from lexgen.phonology.phones import Phone
from lexgen.text.tags import NOISE, SILENCE, SPOKEN_NOISE

# Features that a listener misses least, and the one that parts vowels from consonants.
_WEIGHTS = {"voiced": 0.6, "emphatic": 0.8, "long": 0.4, "short": 0.4, "vowel": 10}
_SAME_SOUND = 10  # for another form of the same phone
_BLOCK = 20_000


def nearest_phones(phone: Phone, known: Mapping[str, Phone]) -> list[str]:
    """By features. A diphthong is its two halves, if they are known."""

    def cost(name: str) -> float:
        other = known[name]
        apart = sum(_WEIGHTS.get(feature, 1) for feature in sorted(phone.features ^ other.features))
        return apart - _SAME_SOUND * (other.base == phone.base != "")

    best = min(known, key=cost)
    if "diphthong" in phone.features and known[best].base != phone.base:
        plain = sorted(known, key=lambda name: -len(known[name].features))
        names = {known[name].base: name for name in plain}
        base = phone.base.replace(" ", "")
        for halves in ((base[:cut], base[cut:]) for cut in range(1, len(base))):
            if all(half in names for half in halves):
                return [names[half] for half in halves]
    return [best]


def nearest_filler(phone: str, known: Iterable[str]) -> str:
    choices = phone, NOISE, SPOKEN_NOISE
    return next((choice for choice in choices if choice in set(known)), SILENCE)


def phones_in(spelt: Texts, rows: Flags) -> set[str]:
    found: set[bytes] = set()
    for start in range(0, len(spelt), _BLOCK):
        block = slice(start, start + _BLOCK)
        found.update(b" ".join(spelt[block][rows[block]].tolist()).split())
    return set(map(bytes.decode, found))


def rows_with(spelt: Texts, phones: Iterable[str]) -> Iterator[int]:
    wanted = {name.encode() for name in phones}
    return (
        row for row, own in enumerate(spelt if wanted else ()) if not wanted.isdisjoint(own.split())
    )


def respelt(spelt: bytes, others: Mapping[str, str]) -> bytes:
    return " ".join([others.get(phone, phone) for phone in spelt.decode().split()]).encode()


def with_phones(table: EntryTable, others: Mapping[str, str]) -> tuple[EntryTable, Integers]:
    """With `others` in the place of some phones, and the row that each entry then has.

    Two that become alike are one, with the likelier one's numbers and the counts of both.
    """
    columns = table.columns
    rows = np.fromiter(rows_with(columns.spelt, others), np.int64)
    columns.spelt[rows] = [respelt(spelt, others) for spelt in columns.spelt[rows]]
    twins = np.arange(len(columns.words))
    firsts: dict[tuple[int, bytes], int] = {}
    for row in np.flatnonzero(np.isin(columns.words, columns.words[rows])).tolist():
        if (twin := firsts.setdefault((columns.words[row], columns.spelt[row]), row)) != row:
            twins[row] = twin
            columns.uses[twin] += columns.uses[row]
    is_kept = twins == np.arange(len(twins))
    kept = columns if is_kept.all() else columns.where(is_kept)
    return table._replace(columns=kept), (np.cumsum(is_kept) - 1)[twins]
