"""The words that a user's dictionary lacks, written as its own lines are."""

from collections.abc import Iterator
from itertools import groupby
from operator import attrgetter

from lexgen.export.files import Files, decimal, silence_columns
from lexgen.export.htk import quoted
from lexgen.g2p.dictionary import UserDictionary
from lexgen.g2p.dictionary_files import Layout, raise_faults
from lexgen.lexicon.model import Entry, Lexicon


def render(lexicon: Lexicon, dictionary: UserDictionary) -> Files:
    new = [e for e in lexicon.entries(lexicon.spoken) if e.word not in dictionary.words]
    _check_phones(new, dictionary)
    source = dictionary.source
    lines = list(_lines(new, source.layout))
    suffix = source.path.suffix if source.path.suffix[1:].isalnum() else ".txt"
    whole = [*source.lines, *lines]
    if source.layout.is_htk:  # HTK reads only a sorted dictionary
        whole.sort(key=lambda line: (not line.startswith("#"), line.lstrip("\\").split()[:1]))
    return {f"dictionary/missing{suffix}": lines, f"dictionary/extended{suffix}": whole}


def _check_phones(new: list[Entry], dictionary: UserDictionary) -> None:
    """A model drops, with only a log line, each word that has a phone which it lacks."""
    theirs = dictionary.phones
    lacking = {p: entry.word for entry in reversed(new) for p in entry.phones if p not in theirs}
    raise_faults(
        [
            f'{dictionary.source.path}: it has no phone "{phone}", which "{word}" needs; '
            "map it to one of yours with --phone-map"
            for phone, word in sorted(lacking.items())
        ]
    )


def _lines(entries: list[Entry], layout: Layout) -> Iterator[str]:
    for word, variants in groupby(entries, attrgetter("word")):
        for number, entry in enumerate(variants, 1):
            name, phones = word, entry.phones
            if layout.is_htk:
                name, phones = quoted(word), list(map(quoted, phones))
            elif layout.numbers_variants and number > 1:
                name = f"{word}({number})"
            silence = silence_columns(entry.silence)
            numbers = [decimal(entry.probability), *silence][: layout.numbers]
            output = [f"[{name}]"] * layout.has_outputs
            yield layout.separator.join([name, *output, *numbers, " ".join(phones)])
