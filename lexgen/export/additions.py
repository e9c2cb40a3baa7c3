"""The words that a user's dictionary lacks, written as its own lines are."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from operator import attrgetter

from lexgen.export.exporter import Export
from lexgen.export.files import Files, decimal, silence_columns
from lexgen.export.htk import quoted
from lexgen.export.segments import some_of
from lexgen.export.sphinx import are_usable
from lexgen.g2p.dictionary import UserDictionary
from lexgen.g2p.dictionary_files import Layout, raise_faults
from lexgen.lexicon.model import DICTIONARY, Entry, Lexicon

_NOT_TEXT = (".xlsx", ".xlsm", ".gz", ".bz2", ".xz", ".zip")


def render(
    export: Export, dictionary: UserDictionary, only_missing: bool, trainers: Sequence[str]
) -> Files:
    """Also where Sphinx's own file cannot hold all of the user's entries."""
    lexicon, source = export.lexicon, dictionary.source
    if forms := lexicon.unlisted_forms:
        export.warnings.append(
            f"{source.path} lacks the form of some tokens ({sum(forms.values()):,}), "
            f"of {some_of(list(forms), 10)}; the transcripts name the nearest variant: "
            "add the others, or use --headwords vowelled"
        )
    suffix = source.path.suffix if source.path.suffix[1:].isalnum() else ".txt"
    suffix = ".txt" if suffix.lower() in _NOT_TEXT else suffix
    lost = "sphinx" in trainers and int(
        ((lexicon.columns.sources == DICTIONARY) & ~are_usable(lexicon)).sum()
    )
    if lost:
        export.warnings.append(
            f"sphinx/lexgen.dic leaves out {lost:,} of your entries, since Sphinx cannot train "
            f"a phone that no transcript has; to decode, use dictionary/extended{suffix}"
        )
    if not (lost or only_missing or "vosk" in trainers):
        return {}
    new = [e for e in lexicon.entries(lexicon.spoken) if e.word not in dictionary.words]
    if only_missing or "vosk" in trainers:
        _check_phones(new, dictionary)
    if not (lost or only_missing):
        return {}
    lines = list(_lines(new, source.layout, lexicon))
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


def _lines(entries: list[Entry], layout: Layout, lexicon: Lexicon) -> Iterator[str]:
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
            said = " ".join(phones)
            if layout.is_unspaced:
                slash = "/" * layout.has_slashes
                said = slash + "".join(lexicon.phones[phone].ipa for phone in phones) + slash
            yield _row(name, layout.separator.join([*output, *numbers, said]), layout)


def _row(word: str, rest: str, layout: Layout) -> str:
    cells = [""] * layout.columns[2]
    cells[layout.columns[0]], cells[layout.columns[1]] = word, rest
    if layout.separator in word:  # as a comma is in 3,5
        cells[layout.columns[0]] = f'"{word}"'
    return layout.separator.join(cells)
