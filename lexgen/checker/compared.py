"""One side of a comparison: a build, a Kaldi dictionary folder, or a dictionary in one file."""

from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from lexgen.errors import refusal
from lexgen.export import manifest
from lexgen.export.stored import StoredBuild
from lexgen.files.lines import lines_of
from lexgen.g2p.dictionary import is_filler
from lexgen.g2p.dictionary_files import read_dictionary
from lexgen.lexicon.arrays import picked
from lexgen.lexicon.model import FILLER

Variants = dict[str, float | None]
"""A word's pronunciations in their order, each with its probability if it has one."""

_KALDI_LISTS = ("silence_phones.txt", "nonsilence_phones.txt")
_KALDI_LEXICONS = ("lexiconp.txt", "lexicon.txt")


class Compared(NamedTuple):
    name: str
    words: dict[str, Variants]
    fillers: set[str]  # those among the words
    sounds: Mapping[str, str]  # for each phone that is listed, its IPA if that is known
    lists: Mapping[str, list[str]]  # each trainer's phones, in the order that numbers them
    settings: Mapping[str, object]  # a build's


def compared(path: Path) -> Compared:
    if (path / manifest.NAME).is_file():
        return _of_build(StoredBuild(path))
    if not path.is_dir():
        return _of_file(path, str(path), {})
    files = [path / name for name in _KALDI_LEXICONS if (path / name).is_file()]
    if not files:
        cause = "it is no build, and has no lexicon.txt"
        raise refusal(path, None, cause, "name a build's folder, or a dictionary's file")
    lists = [lines_of(path / name) for name in _KALDI_LISTS if (path / name).is_file()]
    phones = [phone for lines in lists for line in lines for phone in line.split()]
    return _of_file(files[0], str(path), {"Kaldi": phones} if phones else {})


def _of_file(path: Path, name: str, lists: Mapping[str, list[str]]) -> Compared:
    words: dict[str, Variants] = {}
    entries = read_dictionary(path).entries
    for word, phones, numbers, _ in entries:
        words.setdefault(word, {}).setdefault(" ".join(phones), numbers[0] if numbers else None)
    fillers = {entry.word for entry in entries if is_filler(entry)}
    return Compared(name, words, fillers, dict.fromkeys(lists.get("Kaldi", ()), ""), lists, {})


def _of_build(build: StoredBuild) -> Compared:
    headwords, columns, _ = build.entries
    words: dict[str, Variants] = {word: {} for word in headwords}
    for word, spelt, probability in zip(
        picked(headwords, columns.words), columns.spelt, columns.probabilities.tolist(), strict=True
    ):
        words[word][spelt.decode()] = probability

    def listed(*names: str) -> list[str]:
        return [
            phone for name in names for line in build.lines(name) or () for phone in line.split()
        ]

    lists = {
        "Kaldi": listed(*(f"kaldi/dict/{name}" for name in _KALDI_LISTS)),
        "Sphinx": listed("sphinx/lexgen.phone"),
        "k2": [token for token in listed("k2/tokens.txt")[::2] if not token.startswith("#")],
        "Flashlight": listed("flashlight/tokens.txt"),
    }
    return Compared(
        str(build.folder),
        words,
        set(picked(headwords, columns.words[columns.sources == FILLER])),
        dict.fromkeys(sorted(build.fillers), "")
        | {name: p.ipa for name, p in build.phones.items()},
        {trainer: phones for trainer, phones in lists.items() if phones},
        build.settings,
    )
