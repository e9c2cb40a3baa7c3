"""A CTM of words and a CTM of phones, which name the same recordings."""

from collections.abc import Collection, Iterable, Iterator

from lexgen.corpus.alignments.aligned import Aligned, by_times, plain_phones
from lexgen.corpus.document import Document
from lexgen.corpus.readers.ctm import rows_of
from lexgen.corpus.times import TimedWord
from lexgen.errors import refusal

Tracks = dict[tuple[str, str], list[TimedWord]]  # by recording and channel

_SHORT = 0.13  # seconds; most phones are shorter, and most words longer


def tracks_of(document: Document) -> Tracks:
    tracks: Tracks = {}
    for recording, channel, _, word in rows_of(document):
        tracks.setdefault((recording, channel), []).append(word)
    if all(word.text.isdecimal() for track in tracks.values() for word in track):
        remedy = "pass it through utils/int2sym.pl -f 5, with words.txt or phones.txt"
        raise refusal(document.name, None, "it holds numbers, and not names", remedy)
    return tracks


def read(files: dict[str, Tracks], phones: Collection[str]) -> Iterator[Aligned]:
    """`phones` are the build's, by which the two kinds of file are told apart."""
    kinds = {name: _has_phones(tracks, phones) for name, tracks in files.items()}
    words, sounds = (
        _joined(files[name] for name in files if kinds[name] == kind) for kind in (False, True)
    )
    place = ", ".join(list(files)[:3])
    if not sounds:
        remedy = "give one too, from ali-to-phones --ctm-output and then int2sym.pl"
        raise refusal(place, None, "no CTM holds phones", remedy)
    if not words:
        remedy = "give one too, from steps/get_train_ctm.sh --use-segments false"
        raise refusal(place, None, "no CTM holds words", remedy)
    if lacking := sorted(words.keys() - sounds.keys()):
        cause = f'the words of "{lacking[0][0]}" (channel {lacking[0][1]}) have no phones'
        remedy = "make both from one alignment, with steps/get_train_ctm.sh --use-segments false"
        raise refusal(place, None, cause, remedy)
    for key, track in words.items():
        yield by_times(track, sounds[key], has_edges=True)


def _has_phones(tracks: Tracks, phones: Collection[str]) -> bool:
    """Those of another phone set still show by their marks of position, or by their speed."""
    items = [item for track in tracks.values() for item in track]
    known = sum(item.text in phones or plain_phones(item.text) != item.text for item in items)
    short = sum(item.end - item.start < _SHORT for item in items)
    return 2 * max(known, short) > len(items)


def _joined(files: Iterable[Tracks]) -> Tracks:
    """A recording that stands in several files is taken once."""
    return {key: track for tracks in files for key, track in tracks.items()}
