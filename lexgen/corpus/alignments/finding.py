"""The alignments in the files and folders that the user names."""

from collections.abc import Collection, Iterable, Iterator
from io import BufferedReader
from pathlib import Path
from typing import cast

from lexgen.corpus.alignments import ctm, kaldi, textgrid
from lexgen.corpus.alignments.aligned import Aligned
from lexgen.corpus.alignments.tally import Tally
from lexgen.corpus.archives import unpacked
from lexgen.corpus.document import Document
from lexgen.corpus.readers.ctm import accepts as is_ctm
from lexgen.corpus.readers.textgrid import accepts as is_textgrid
from lexgen.corpus.settings import ReaderSettings
from lexgen.errors import refusal
from lexgen.files.lines import open_source
from lexgen.files.paths import StrPath
from lexgen.files.streams import Allowance

_KINDS = "give a folder after Kaldi's steps/get_prons.sh, CTMs of words and phones, or TextGrids"


def alignment_files(sources: Iterable[StrPath]) -> list[Path]:
    """Each once, however often it is named."""
    found = {path.resolve(): path for source in sources for path in _files(Path(source))}
    return list(found.values())


def read_alignments(files: Iterable[Path], phones: Collection[str]) -> Tally:
    """`phones` are those of the build."""
    tally, ctms = Tally(), {}
    for path in files:
        if path.name in kaldi.COUNTS:
            kaldi.add_counts(path, tally)
            continue
        for document in _documents(path):
            if is_ctm(document):
                ctms[document.name] = ctm.tracks_of(document)
                continue
            for utterance in _utterances(document):
                tally.add(utterance)
    for utterance in ctm.read(ctms, phones) if ctms else ():
        tally.add(utterance)
    return tally


def _utterances(document: Document) -> Iterator[Aligned]:
    if kaldi.accepts(document):
        return kaldi.read(document)
    if is_textgrid(document):
        return textgrid.read(document)
    raise refusal(document.name, None, "this is no alignment", _KINDS)


def _files(source: Path) -> list[Path]:
    if not source.is_dir():
        return [source]
    for name in *kaldi.COUNTS, kaldi.UTTERANCES:
        if (source / name).is_file():
            return [source / name]
    paths = sorted(p for p in source.rglob("*") if p.is_file() and not p.name.startswith("."))
    found = [path for path in paths if {"ctm", "textgrid"} & set(path.name.lower().split("."))]
    is_kaldi = any(source.glob("ali.*.gz"))
    if len(found) > is_kaldi:  # Kaldi may have left its CTM of words there
        return found
    if is_kaldi:
        remedy = f"run steps/get_prons.sh DATA LANG {source} first"
        raise refusal(source, None, f"it has no {kaldi.COUNTS[0]}", remedy)
    raise refusal(source, None, "it holds no alignments", _KINDS)


def _documents(path: Path) -> Iterator[Document]:
    allowance = Allowance(str(path))
    with open_source(path) as stream:
        allowance.size = path.stat().st_size
        plain = cast("BufferedReader", stream)
        yield from unpacked(Document(str(path), str(path), plain, ReaderSettings(), allowance))
