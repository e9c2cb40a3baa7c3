"""The silence probabilities of a stored build, which only Kaldi's and MFA's files hold."""

from itertools import zip_longest

import numpy as np

from lexgen.errors import refusal
from lexgen.export import mfa
from lexgen.export.stored import StoredBuild
from lexgen.files.lines import open_source
from lexgen.lexicon.arrays import Numbering, encoded, picked
from lexgen.lexicon.model import EntryTable, Silence, SilenceModel

_KALDI, _MFA = "kaldi/dict/lexiconp_silprob.txt", "mfa/lexgen.dict"
_CHANGED = "it has been changed, and no longer matches lexicon.tsv"
_REMEDY = "restore it, or build again with your entries as --dictionary"


def with_silence(build: StoredBuild, otherwise: SilenceModel) -> tuple[EntryTable, SilenceModel]:
    """Its entries and their model. `otherwise` stands in for what the build did not write."""
    table, kinds = build.entries, Numbering[bytes]()
    unseen = f"{otherwise.overall} 1 1".encode()
    name = _KALDI if _KALDI in build.files else _MFA
    try:
        if name == _KALDI:
            numbers, otherwise = _from_kaldi(build, kinds), _ends(build)
        else:
            numbers = _from_mfa(build, kinds, unseen)
        silences = [Silence(*map(float, kind.split())) for kind in kinds]
    except (ValueError, TypeError, KeyError):
        raise refusal(build.folder / name, None, _CHANGED, _REMEDY) from None
    _check_unedited(build)
    columns = table.columns._replace(silences=np.array(numbers, np.int64))
    return EntryTable(table.headwords, columns, silences), otherwise._replace(kinds=silences)


def _check_unedited(build: StoredBuild) -> None:
    """People add words to Kaldi's lexicons by hand, and an extension would drop them."""
    headwords, columns, _ = build.entries
    for name, numbers in ("kaldi/dict/lexicon.txt", 0), ("kaldi/dict/lexiconp.txt", 1):
        if name not in build.files or not (build.folder / name).exists():
            continue
        ours = zip(encoded(headwords)[columns.words], columns.spelt, strict=True)
        with open_source(build.file(name)) as file:
            for number, (line, entry) in enumerate(zip_longest(file, ours, fillvalue=b""), 1):
                word, *rest = bytes(line).split() or [b""]
                if (word, b" ".join(rest[numbers:])) != entry:
                    raise refusal(build.folder / name, number, _CHANGED, _REMEDY)


def _from_kaldi(build: StoredBuild, kinds: Numbering[bytes]) -> list[int]:
    columns, numbers = build.entries.columns, []
    ours = zip(encoded(build.entries.headwords)[columns.words], columns.spelt, strict=True)
    with open_source(build.file(_KALDI)) as file:
        for line, entry in zip_longest(file, ours, fillvalue=b""):
            word, _, after, silence, speech, spelt = bytes(line).rstrip().split(b" ", 5)
            if (word, spelt) != entry:
                raise ValueError
            numbers.append(kinds[b" ".join((after, silence, speech))])
    return numbers


def _ends(build: StoredBuild) -> SilenceModel:
    ends = {k: float(v) for k, v in map(str.split, build.lines("kaldi/dict/silprob.txt") or ())}
    return SilenceModel(ends["overall"], Silence(ends["<s>"], ends["</s>_s"], ends["</s>_n"]), [])


def _from_mfa(build: StoredBuild, kinds: Numbering[bytes], unseen: bytes) -> list[int]:
    rows = (line.split("\t") for line in build.lines(_MFA) or ())
    known = {(word, spelt): " ".join(numbers[1:]).encode() for word, *numbers, spelt in rows}
    headwords, columns, _ = build.entries
    keys = zip(picked(headwords, columns.words), columns.spelt, columns.sources, strict=True)
    return [kinds[known.get(mfa.entry_of(*key), unseen) if known else unseen] for key in keys]
