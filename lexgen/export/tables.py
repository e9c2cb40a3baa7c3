"""The tables of a build that are meant for people."""

import re
from bisect import bisect
from collections.abc import Iterable, Iterator

from lexgen.export.columns import formatted, lines_of
from lexgen.export.files import Encoded, Files, decimal
from lexgen.export.segments import Segments
from lexgen.lexicon.arrays import encoded
from lexgen.lexicon.model import SOURCES, Entry, Lexicon

_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]")
_ACTIVE = ("=", "+", "-", "@", '"')  # in a spreadsheet, at the start of a cell


def render(lexicon: Lexicon) -> Files:
    return {
        "lexicon.tsv": Encoded(_entries(lexicon)),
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


def missing_recordings(segments: Segments) -> Iterator[str]:
    cells = ((name, segments.sounds[name].path) for name in segments.missing)
    return _table(
        "recording expected", ("\t".join(_cell(_printable(c)) for c in row) for row in cells)
    )


def _entries(lexicon: Lexicon) -> Iterator[bytes]:
    yield b"word\tphones\tcount\tprobability\tsource\n"
    columns, words, cells = lexicon.spoken, lexicon.headwords, lexicon.encoded_headwords.copy()
    active = bisect(words, chr(ord(max(_ACTIVE)) + 1))  # the words are sorted
    cells[:active] = encoded(list(map(_cell, words[:active])))
    yield from lines_of(
        cells[columns.words],
        columns.spelt,
        formatted(columns.uses, str),
        formatted(columns.probabilities, decimal),
        encoded(SOURCES)[columns.sources],
        separator=b"\t",
    )
    for tag in _tags(lexicon):
        yield f"{_cell(tag.word)}\t{tag.spelt}\t{tag.uses}\t1.0\t{tag.source}\n".encode()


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


def from_cell(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and cell[1:].startswith(_ACTIVE) else cell
