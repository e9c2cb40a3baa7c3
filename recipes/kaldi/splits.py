"""Part a corpus into `train` and `test`: two Kaldi data folders, with the text as it was typed."""

import argparse
import csv
import shutil
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path

import lexgen
from lexgen.api.keywords import ReaderOptions
from lexgen.cli.sources import add_sources, reader_options
from lexgen.corpus.corpus import open_corpus
from lexgen.corpus.settings import ReaderSettings
from lexgen.corpus.utterance import Utterance
from lexgen.errors import refusal
from recipes.steps import read_lines, reporting_faults, write_lines

_ONE_SPEAKER_IN, _ONE_UTTERANCE_IN = 5, 10


def write_splits(
    sources: Sequence[str], folder: Path, audio: str | None, reading: ReaderOptions
) -> None:
    """A second source is the test."""
    sources = list(map(_manifest_or_same, sources))
    built = lexgen.build(
        sources, folder / "all", pack="graphemes", to=["kaldi"], audio=audio, **reading
    )
    data = built.folder / "kaldi/data/all"
    if built.missing_recordings or not data.is_dir():
        cause = f"{len(built.missing_recordings) or 'its'} recordings were not found"
        raise refusal(sources[0], None, cause, 'name their folder with READ_FLAGS="--audio DIR"')
    tables = {name: _table(data / name) for name in ("utt2spk", "segments", "utt2orig", "wav.scp")}
    read = {own.id: own for own in open_corpus(sources, ReaderSettings(**reading))}
    utterances = {id: read[tables["utt2orig"].get(id, id)] for id in tables["utt2spk"]}
    test, how = _test_of(utterances, tables["utt2spk"], sources)
    if not 0 < len(test) < len(utterances):
        cause = f"no utterance is left to {'train' if test else 'test'} on"
        raise refusal(sources[0], None, cause, 'give more, with some in the split "train"')
    tables["text"] = {id: " ".join(own.text.split()) for id, own in utterances.items()}
    speakers = []
    for split, ids in ("train", utterances.keys() - test), ("test", test):
        shutil.rmtree(folder / split, ignore_errors=True)
        recordings = {tables["segments"].get(id, id).split()[0] for id in ids}
        for name in filter(tables.__getitem__, ("text", "utt2spk", "segments", "wav.scp")):
            keys = sorted(recordings if name == "wav.scp" else ids)
            write_lines(folder / split / name, (f"{key} {tables[name][key]}" for key in keys))
        speakers.append({tables["utt2spk"][id] for id in ids})
    trained, tested = speakers
    about = (
        f"Trained on {len(utterances) - len(test):,} utterances, and tested on {len(test):,}: "
        f"{how}. {len(tested - trained):,} of the {len(tested):,} test speakers are new."
    )
    print(*built.warnings, about, sep="\n")
    write_lines(folder / "about.txt", [about])


def _test_of(
    utterances: Mapping[str, Utterance], speakers: Mapping[str, str], sources: Sequence[str]
) -> tuple[set[str], str]:
    """Its ids, and how they were chosen."""
    if len(sources) > 1:
        return {id for id, own in utterances.items() if own.origin != sources[0]}, sources[1]
    named = {id: _split_column(own.source).get(own.line, "") for id, own in utterances.items()}
    if others := sorted(set(named.values()) - {"", "train"}):
        return {id for id in named if named[id] in others}, f"the split {', '.join(others)}"
    names = sorted(set(speakers.values()))
    if _ONE_SPEAKER_IN <= len(names) < len(speakers):
        chosen = set(names[_ONE_SPEAKER_IN - 1 :: _ONE_SPEAKER_IN])
        return {id for id in speakers if speakers[id] in chosen}, "every fifth speaker"
    return set(list(speakers)[_ONE_UTTERANCE_IN - 1 :: _ONE_UTTERANCE_IN]), "every tenth"


@cache
def _split_column(name: str) -> dict[int, str]:
    """By the line on which each row starts."""
    path = Path(name)
    if path.suffix not in (".tsv", ".csv") or not path.is_file():
        return {}
    with path.open(encoding="utf-8-sig", errors="replace", newline="") as file:
        sign = max("\t,;", key=file.readline().count)
        file.seek(0)
        quote = None if sign == "\t" else '"'
        rows, found, line = csv.reader(file, delimiter=sign, quotechar=quote), {}, 2
        header = [cell.strip().lower() for cell in next(rows)]
        for row in rows:
            found[line] = dict(zip(header, row, strict=False)).get("split", "").strip().lower()
            line = rows.line_num + 1
    return found


def _manifest_or_same(source: str) -> str:
    manifest = Path(source, "manifest.tsv")
    return str(manifest) if manifest.is_file() else source


def _table(path: Path) -> dict[str, str]:
    lines = read_lines(path) if path.exists() else []
    return {key: rest for key, _, rest in (line.partition(" ") for line in lines)}


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    add_sources(parser)
    parser.add_argument("--audio")
    parser.add_argument("-o", "--output", type=Path, required=True)
    options = parser.parse_args()
    with reporting_faults():
        write_splits(options.sources, options.output, options.audio, reader_options(options))
