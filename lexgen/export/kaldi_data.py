"""A Kaldi data folder: `text`, `utt2spk`, `spk2utt`, `wav.scp` and `segments`."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, groupby, islice, pairwise, starmap
from operator import itemgetter, le
from string import ascii_uppercase

from lexgen.corpus.utterance import Timing
from lexgen.export import wav_scp
from lexgen.export.files import Encoded, Files
from lexgen.export.segments import LeftOut, Segments
from lexgen.export.sorting import SortedLines

# The columns of a row. PLACE is the rest of its line of `segments`, and ORIGINAL the user's id.
_ID, _SPEAKER, _PLACE, _ORIGINAL, _WORDS = range(5)


class DataFolder:
    def __init__(self, segments: Segments, words: Iterable[list[bytes]], folder: str) -> None:
        """`words` are those of every utterance, many at a time."""
        self._segments, self._left_out, self._folder = segments, LeftOut(), folder
        self._sides = {name for name, sound in segments.sounds.items() if wav_scp.has_sides(sound)}
        self._tracks: dict[str, tuple[str, int | None]] = {}  # the recording and channel of each
        self._rows = SortedLines(self._unsorted(chain.from_iterable(words)))
        self.is_renamed = not self._speakers_are_sorted()
        if self.is_renamed:
            self._rows = SortedLines(self._prefixed())
        self.warnings = self._left_out.warnings(folder)

    def files(self) -> Files:
        if not self._tracks:
            return {}
        files: Files = {
            "text": self.text(),
            "utt2spk": Encoded(self._table(_SPEAKER)),
            "spk2utt": Encoded(self._spk2utt()),
            "wav.scp": self._wav_scp(),
        }
        if self._segments.has_times:
            files["segments"] = Encoded(self._table(_PLACE))
        if self.is_renamed:
            files["utt2orig"] = Encoded(self._table(_ORIGINAL))
        return {f"{self._folder}/{name}": content for name, content in files.items()}

    def text(self) -> Encoded:
        return Encoded(self._table(_WORDS))

    def _unsorted(self, words: Iterator[bytes]) -> Iterator[list[bytes]]:
        for batch in self._segments:
            heads = (
                "\n".join([self._head(id, timing) for id, timing in batch]).encode().split(b"\n")
            )
            rows = zip(heads, islice(words, len(batch)), strict=False)
            yield [b"%b\t\t%b\n" % row for row in rows if row[0]]

    def _head(self, id: str, timing: Timing | str) -> str:
        """A row's first columns, or nothing if it is left out."""
        if isinstance(timing, str):
            self._left_out.add(id, timing)
            return ""
        recording, start, end, speaker, channel = timing
        if start is None and self._segments.has_times:
            start, end = 0, self._segments.sounds[recording].header.seconds
            if end < 0.01:
                return self._head(id, "have no times, unlike others")
        track = recording
        if channel is not None and recording in self._sides:
            track = f"{recording}-{ascii_uppercase[channel % 26]}"
        if track not in self._tracks:
            self._tracks[track] = recording, channel
        # Kaldi's advice, where speakers are not known, is to make each utterance one.
        if start is None:
            return f"{id}\t{speaker or id}\t{track}"
        return f"{id}\t{speaker or id}\t{track} {start:.3f} {end:.3f}"

    def _columns(self, *wanted: int) -> Iterator[Iterator[tuple[bytes, ...]]]:
        """Those of each row, many rows at a time."""
        for block in self._rows:
            cells = b"".join(block).replace(b"\n", b"\t").split(b"\t")[:-1]
            yield zip(*(cells[column :: _WORDS + 1] for column in wanted), strict=True)

    def _table(self, column: int) -> Iterator[bytes]:
        return (b"\n".join([*map(b" ".join, rows), b""]) for rows in self._columns(_ID, column))

    def _each(self, *wanted: int) -> Iterator[tuple[bytes, ...]]:
        return chain.from_iterable(self._columns(*wanted))

    def _speakers_are_sorted(self) -> bool:
        return all(starmap(le, pairwise(self._each(_SPEAKER))))

    def _prefixed(self) -> Iterator[list[bytes]]:
        names = _as_prefixes(sorted({speaker for (speaker,) in self._each(_SPEAKER)}))
        for rows in self._columns(_ID, _SPEAKER, _PLACE, _WORDS):
            yield [
                b"%b\t%b\t%b\t%b\t%b\n"
                % (
                    names[who] if id == who else names[who] + b"-" + id,
                    names[who],
                    place,
                    id,
                    words,
                )
                for id, who, place, words in rows
            ]

    def _spk2utt(self) -> Iterator[bytes]:
        for speaker, own in groupby(self._each(_SPEAKER, _ID), itemgetter(0)):
            yield b"%b %b\n" % (speaker, b" ".join(map(itemgetter(1), own)))

    def _wav_scp(self) -> Iterator[str]:
        sounds = self._segments.sounds
        rate = wav_scp.common_rate(self._segments.all_sounds.values())
        pairs: Iterable[Iterable[str]] = ((track, track) for track in sorted(self._tracks))
        if not self._segments.has_times:  # then each utterance is a recording
            pairs = (map(bytes.decode, row) for row in self._each(_ID, _PLACE))
        for id, track in pairs:
            recording, channel = self._tracks[track]
            yield f"{id} {wav_scp.entry(sounds[recording], channel, rate)}"


def _as_prefixes(speakers: list[bytes]) -> dict[bytes, bytes]:
    """With the ids "a-x" and "a-b-y", the speaker "a-b" would come before "a": it becomes "a_b"."""
    if not any(b.startswith(a) and b[len(a)] <= ord("-") for a, b in pairwise(speakers)):
        return {speaker: speaker for speaker in speakers}
    names: dict[bytes, bytes] = {}
    taken: set[bytes] = set()
    for speaker in speakers:
        name = re.sub(rb"[!-\-]", b"_", speaker)
        while name in taken:
            name += b"_"
        taken.add(names.setdefault(speaker, name))
    return names
