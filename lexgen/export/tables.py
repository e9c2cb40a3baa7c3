"""The tables of a build that are meant for people."""

import re
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import chain

from lexgen.export.files import Files, decimal
from lexgen.lexicon.model import Entry, Lexicon

_ACTIVE = ("=", "+", "-", "@", '"')  # in a spreadsheet, at the start of a cell
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]")


def render(lexicon: Lexicon) -> Files:
    number, entries = cache(decimal), chain(lexicon.entries, _tags(lexicon))
    return {
        "lexicon.tsv": _table(
            "word phones count probability source",
            (
                f"{_cell(word) if word[0] in _ACTIVE else word}"
                f"\t{spelt}\t{uses}\t{number(probability)}\t{source}"
                for word, spelt, source, uses, probability, _ in entries
            ),
        ),
        "phones.tsv": _table(
            "symbol ipa features count",
            (
                f"{name}\t{phone.ipa}\t{' '.join(sorted(phone.features))}"
                f"\t{lexicon.phone_counts[name]}"
                for name, phone in lexicon.phones.items()
            ),
        ),
        "rejected.tsv": _table(
            "token count reason file line",
            (
                f"{_cell(_printable(r.token))}\t{r.count}\t{r.reason}"
                f"\t{_cell(_printable(r.file))}\t{r.line}"
                for r in lexicon.rejected
            ),
        ),
    }


def _tags(lexicon: Lexicon) -> list[Entry]:
    """The fillers that the text holds. The unknown word also stands for each rejected token."""
    unknown, *others = lexicon.fillers
    written = unknown.uses - sum(rejection.count for rejection in lexicon.rejected)
    return [unknown._replace(uses=written), *others] if written else others


def _table(columns: str, rows: Iterable[str]) -> Iterator[str]:
    yield columns.replace(" ", "\t")
    yield from rows


def _printable(text: str) -> str:
    return _UNPRINTABLE.sub(lambda match: ascii(match[0])[1:-1], text)


def _cell(text: str) -> str:
    """An apostrophe keeps a spreadsheet from taking the cell for a formula or a quotation."""
    return f"'{text}" if text.startswith(_ACTIVE) else text
