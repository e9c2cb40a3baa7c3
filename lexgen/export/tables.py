"""The tables of a build that are meant for people."""

import re
from bisect import bisect
from collections.abc import Iterable, Iterator

from lexgen.export.columns import Formatted, LookedUp, decimals, formatted, lines_of
from lexgen.export.files import Encoded, Files
from lexgen.export.segments import Segments
from lexgen.lexicon.arrays import encoded
from lexgen.lexicon.model import FILLER, SOURCES, UNKNOWN_WORD, Entry, Lexicon
from lexgen.lexicon.respellings import Respellings

REJECTED, HEADWORDS = "rejected.tsv", "headwords.tsv"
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
    }


def rejected(lexicon: Lexicon) -> Iterator[str]:
    rows = (
        f"{cell(r.token)}\t{r.count}\t{r.reason}\t{cell(r.file)}\t{r.line}"
        for r in lexicon.rejected
    )
    return _table("token count reason file line", rows)


def headwords(respellings: Respellings) -> Iterator[str]:
    """The commonest first."""
    pairs = sorted(respellings, key="\0".join)  # as tuples sort, in a third of the time
    pairs.sort(key=respellings.__getitem__, reverse=True)
    rows = (f"{_cell(pair[0])}\t{_cell(pair[1])}\t{respellings[pair]}" for pair in pairs)
    return _table("token headword count", rows)


def missing_recordings(segments: Segments) -> Iterator[str]:
    cells = ((name, segments.sounds[name].path) for name in segments.missing)
    return _table("recording expected", ("\t".join(cell(c) for c in row) for row in cells))


def _entries(lexicon: Lexicon) -> Iterator[bytes]:
    yield b"word\tphones\tcount\tprobability\tsource\n"
    words, cells = lexicon.headwords, lexicon.encoded_headwords.copy()
    active = bisect(words, chr(ord(max(_ACTIVE)) + 1))  # the words are sorted
    cells[:active] = encoded(list(map(_cell, words[:active])))
    for rows in lexicon.spoken_runs:
        columns = lexicon.columns.where(rows)
        yield from lines_of(
            LookedUp(cells, columns.words),
            columns.spelt,
            Formatted(lexicon.counts[rows], formatted),
            Formatted(columns.probabilities, decimals),
            LookedUp(encoded(SOURCES), columns.sources),
            separator=b"\t",
        )
    for tag in _tags(lexicon):
        yield f"{_cell(tag.word)}\t{tag.spelt}\t{tag.uses}\t1.0\t{tag.source}\n".encode()


def _tags(lexicon: Lexicon) -> list[Entry]:
    """The fillers that the text holds. The unknown word also stands for each rejected token."""
    tags = lexicon.columns._replace(uses=lexicon.counts).where(lexicon.columns.sources == FILLER)
    entries = sorted(lexicon.entries(tags), key=lambda tag: tag.word != UNKNOWN_WORD)
    return entries if entries[0].uses else entries[1:]


def _table(columns: str, rows: Iterable[str]) -> Iterator[str]:
    yield columns.replace(" ", "\t")
    yield from rows


def cell(text: str) -> str:
    """Any text of the user's, as one cell that a spreadsheet shows as it is."""
    return _cell(_UNPRINTABLE.sub(lambda match: ascii(match[0])[1:-1], text))


def _cell(text: str) -> str:
    """An apostrophe keeps a spreadsheet from taking the cell for a formula or a quotation."""
    return f"'{text}" if text.startswith(_ACTIVE) else text


def from_cell(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and cell[1:].startswith(_ACTIVE) else cell
