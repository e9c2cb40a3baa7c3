"""Numbered lists. An item's number is its id, and is not read aloud."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, pairwise

from lexgen.corpus.columns import western
from lexgen.corpus.document import Document
from lexgen.corpus.sampling import sampled
from lexgen.corpus.utterance import Record

_GAP = r"[\s\u200b-\u200f\u061c\u202a-\u202e\u2066-\u2069]"
# A sign between two digits belongs to a number, as in 1.5 and 10:30.
_ITEM = re.compile(
    rf"{_GAP}*+[(\[]?{_GAP}*+(?P<number>\d{{1,9}}+)"
    rf"(?:(?P<sign>{_GAP}*+[-–—.:)\]/،,؛;ـ]{{1,2}}+(?!\d)|\t)|{_GAP}){_GAP}*+(?=\S)"
)
MOST_TITLES = 3  # lines above the first item


def is_list(records: Sequence[Record]) -> bool:
    """Whether nearly all start with numbers that do not count the word after them."""
    items = [(record, None if record.listed else _ITEM.match(record.text)) for record in records]
    start = next((n for n, (record, item) in enumerate(items) if item or record.listed), None)
    if start is None or start > MOST_TITLES:
        return False
    written = [item["number"] if item else r.id for r, item in items if item or r.listed]
    if len(written) < max(0.8 * (len(items) - start), start + 1):
        return False
    if all(record.listed for record, item in items[start:] if item or record.listed):
        return len(written) > 1 or written == ["1"]
    numbers = [int(re.split(r"\D", number)[-1]) for number in written]
    steps = [after - before for before, after in pairwise(numbers)]
    if all(item["sign"] for _, item in items if item):
        return bool(steps) or numbers == [1]
    if not steps:
        return False
    is_padded = len(set(map(len, written))) == 1 and len(written[0]) > len(str(numbers[0]))
    is_counting = steps.count(1) >= 0.6 * len(steps) and (numbers[0] <= 1 or len(steps) >= 100)
    return is_padded or is_counting


def numbered(records: Iterable[Record], document: Document) -> Iterator[Record]:
    """The records of a list, each with its number as its id."""
    document.note("read as a numbered list, whose numbers are ids and are not said")
    titles: list[Record] | None = []
    for record in records:
        if not record.listed and (item := _ITEM.match(record.text)):
            number = western(item["number"])
            record = Record(record.text[item.end() :], record.line, number, listed=True)
        if titles is None:
            yield record
        elif record.listed:
            if titles:
                document.note("left out the lines of a title", len(titles))
            titles = None
            yield record
        else:
            titles.append(record)
            if len(titles) > MOST_TITLES:
                yield from titles
                titles = None
    yield from titles or ()


def numbered_if_list(records: Iterable[Record], document: Document) -> Iterator[Record]:
    rest = iter(records)
    first = sampled(rest, lambda record: len(record.text))
    if is_list(first):
        return numbered(chain(first, rest), document)
    return (Record(record.text, record.line) for record in chain(first, rest))


def starts_with_numbers(lines: Sequence[str]) -> bool:
    return len(lines) > 2 and all(map(_ITEM.match, lines))
