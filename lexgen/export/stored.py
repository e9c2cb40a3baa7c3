"""A build's folder, read back: its options, its phones and its entries."""

import json
from array import array
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from lexgen.errors import LexgenError, refusal
from lexgen.export import manifest, options_file
from lexgen.export.options_file import OptionsFile
from lexgen.export.tables import from_cell
from lexgen.files.lines import lines_of, open_source
from lexgen.files.paths import StrPath
from lexgen.lexicon.arrays import Numbering, picked, ranks
from lexgen.lexicon.model import FILLER, SOURCES, UNKNOWN_PHONE, UNKNOWN_WORD, Columns, EntryTable
from lexgen.phonology.phones import Phone
from lexgen.text.tags import SILENCE

# The options that decide what the name of a phone means.
OF_PHONES = ("level", "alphabet", "geminates", "diphthongs", "stress", "phone_map")

_REMEDY = "restore the file, or build the folder again"


class StoredBuild:
    """One that any release wrote. Only its manifest is read at once."""

    def __init__(self, folder: StrPath) -> None:
        self.folder = Path(folder)
        self.manifest = _manifest(self.folder)
        self.settings: dict[str, Any] = self.manifest["options"]  # a file is given by its SHA-256
        self.files: list[str] = self.manifest["files"]

    @cached_property
    def options(self) -> OptionsFile | None:
        """Those that the user gave. The first release did not keep them."""
        is_there = options_file.NAME in self.files and (self.folder / options_file.NAME).exists()
        return options_file.read_options(self.folder) if is_there else None

    def file(self, name: str) -> Path:
        if not (self.folder / name).is_file():
            raise refusal(self.folder / name, None, "the build has lost this file", _REMEDY)
        return self.folder / name

    def lines(self, name: str) -> list[str] | None:
        """Those of one of its files, or None if the build wrote no such file."""
        return lines_of(self.file(name)) if name in self.files else None

    @cached_property
    def fillers(self) -> frozenset[str]:
        """The phones of silence and noise that its lists have."""
        if "model" in self.manifest:
            return frozenset(self.manifest["model"]["fillers"])
        columns = self.entries.columns
        return frozenset([SILENCE, *map(bytes.decode, columns.spelt[columns.sources == FILLER])])

    @cached_property
    def trained(self) -> frozenset[str]:
        """The phones that its training text has, which are all that Sphinx's list has."""
        if "model" in self.manifest:
            return frozenset(self.manifest["model"]["trained"])
        listed = self.lines("sphinx/lexgen.phone")
        fillers = [name for name in self.fillers if listed is None or f"+{name}+" in listed]
        said = [name for name, count in self.phone_counts.items() if count]
        return frozenset([*fillers, *(said or self.phones)])

    @cached_property
    def phones(self) -> dict[str, Phone]:
        """By name, in the order of the phone lists."""
        return {
            name: Phone(ipa, {"ipa": ipa}, frozenset(features.split()))
            for name, (ipa, features, _) in self._phone_rows.items()
        }

    @cached_property
    def phone_counts(self) -> dict[str, int]:
        return {name: count for name, (_, _, count) in self._phone_rows.items()}

    @cached_property
    def entries(self) -> EntryTable:
        """Fillers included. `stored_silence.with_silence` adds how they go with pauses."""
        words, spelt = Numbering([UNKNOWN_WORD.encode()]), [UNKNOWN_PHONE.encode()]
        numbers, sources = array("q", [0]), array("q", [FILLER])
        uses, probabilities = array("q", [0]), array("d", [1])
        kinds = {source.encode(): number for number, source in enumerate(SOURCES)}
        for line, cells in self._rows("lexicon.tsv", b"word\tphones\tcount\tprobability\tsource"):
            try:
                word, phones, count, probability, source = cells
                if not (word.decode() and phones.decode() and 0 < float(probability) <= 1):
                    raise ValueError
                if (kind := kinds[source]) == FILLER and word == UNKNOWN_WORD.encode():
                    uses[0], spelt[0] = int(count), phones
                    continue
                uses.append(int(count))
            except (ValueError, KeyError, OverflowError):
                raise self._damaged("lexicon.tsv", line) from None
            numbers.append(words[word])
            spelt.append(phones)
            sources.append(kind)
            probabilities.append(float(probability))
        headwords = [from_cell(word.decode()) for word in words]
        places = ranks(headwords)
        columns = Columns(
            places[np.array(numbers)],
            np.array(spelt, dtype=object),
            np.array(sources),
            np.array(uses),
            np.array(probabilities),
            np.zeros(len(spelt), np.int64),
        )
        rows = np.argsort(columns.words, kind="stable")
        return EntryTable(picked(headwords, np.argsort(places)), columns.where(rows), [])

    @cached_property
    def _phone_rows(self) -> dict[str, tuple[str, str, int]]:
        rows = {}
        for line, cells in self._rows("phones.tsv", b"symbol\tipa\tfeatures\tcount"):
            try:
                name, ipa, features, count = map(bytes.decode, cells)
                rows[name] = ipa, features, int(count)
            except ValueError:
                raise self._damaged("phones.tsv", line) from None
        return rows

    def _rows(self, name: str, header: bytes) -> Iterator[tuple[int, list[bytes]]]:
        with open_source(self.file(name)) as file:
            if file.readline().rstrip(b"\r\n").removeprefix(b"\xef\xbb\xbf") != header:
                raise self._damaged(name, 1)
            for number, line in enumerate(file, 2):
                if line.strip():
                    yield number, line.rstrip(b"\r\n").split(b"\t")

    def _damaged(self, name: str, line: int) -> LexgenError:
        return refusal(self.folder / name, line, "the line is not as lexgen wrote it", _REMEDY)


def _manifest(folder: Path) -> dict[str, Any]:
    path = folder / manifest.NAME
    if not path.is_file():
        cause = f"it has no {manifest.NAME}" if folder.is_dir() else "no such folder"
        raise refusal(folder, None, cause, "name a folder that `lexgen build` wrote")
    try:
        found: dict[str, Any] = json.loads("\n".join(lines_of(path)))
        if found["format"] > manifest.FORMAT:
            cause = f"the build is in version {found['format']} of the format"
            raise refusal(path, None, f"{cause}, and this lexgen reads 1", "upgrade lexgen")
        shapes = {"lexgen": str, "options": dict, "pack": dict, "files": list}
        if not all(isinstance(found[key], shape) for key, shape in shapes.items()):
            raise ValueError
        if not {"pack", "to"} <= found["options"].keys() or not found["pack"]["name"]:
            raise ValueError
        if any(Path(name).is_absolute() or ".." in Path(name).parts for name in found["files"]):
            raise ValueError
    except (ValueError, TypeError, KeyError):
        raise refusal(path, None, "it is not as lexgen wrote it", _REMEDY) from None
    return found
