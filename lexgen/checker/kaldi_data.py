"""What `validate_data_dir.sh` refuses in a data folder, beside the faults of its `text`."""

from collections.abc import Collection
from pathlib import Path

from lexgen.checker.faults import FaultLog
from lexgen.checker.lines import is_usable, read_lines
from lexgen.corpus.times import seconds

_Table = dict[str, tuple[int, list[str]]]  # each id's line, and its other fields
_REMEDY = "run utils/fix_data_dir.sh"


def check_data(folder: Path, log: FaultLog) -> None:
    names = ["utt2spk", "spk2utt", "wav.scp", *["segments"] * (folder / "segments").exists()]
    if not all([is_usable(folder / name, log) for name in ("text", *names)]):  # noqa: C419 (each is told)
        return
    speakers, utterances, recordings, *timed = (_table(folder / name, log) for name in names)
    said = {text.split()[0] for _, text in read_lines(folder / "text", FaultLog())}
    _check_same(folder / "text", said, speakers, "utt2spk", log)
    last = ""
    for id, (line, fields) in speakers.items():
        if len(fields) != 1:
            log.add(folder / "utt2spk", line, '"{}" has not one speaker', "give it one", id)
        elif fields[0] < last:
            cause = 'the speaker "{}" is out of order after "{}"'
            log.add(
                folder / "utt2spk", line, cause, "start each id with its speaker", fields[0], last
            )
        last = "".join(fields)
    pairs = [(id, [speaker]) for speaker, (_, ids) in utterances.items() for id in ids]
    if sorted(pairs) != sorted((id, fields) for id, (_, fields) in speakers.items()):
        log.add(folder / "spk2utt", None, "it does not match utt2spk", _REMEDY)
    if not timed:
        _check_same(folder / "wav.scp", recordings, speakers, "utt2spk", log)
        return
    _check_same(folder / "segments", timed[0], speakers, "utt2spk", log)
    for id, (line, fields) in timed[0].items():
        start, end = map(seconds, fields[1:]) if len(fields) == 3 else (None, None)
        if start is None or end is None or end <= start:
            cause = '"{}" has not a recording, a start and a later end'
            log.add(folder / "segments", line, cause, "mend it", id)
    named = {fields[0] for _, fields in timed[0].values() if fields}
    _check_same(folder / "wav.scp", recordings, named, "segments", log)


def _table(file: Path, log: FaultLog) -> _Table:
    table, last = {}, ""
    for line, text in read_lines(file, log):
        id, *fields = text.split()
        if id <= last:
            log.add(file, line, 'the id "{}" is repeated or out of order', _REMEDY, id)
        table[last := id] = line, fields
    return table


def _check_same(
    file: Path, ids: Collection[str], wanted: Collection[str], other: str, log: FaultLog
) -> None:
    for id in sorted(set(ids).symmetric_difference(wanted)):
        log.add(file, None, '"{}" stands in only one of this file and {}', _REMEDY, id, other)
