"""The LDC's tab-delimited transcripts, as XTrans writes them for GALE."""

import re
from collections.abc import Iterator

from lexgen.corpus.columns import file_stem
from lexgen.corpus.document import Document
from lexgen.corpus.times import NUMBER, span_of
from lexgen.corpus.utterance import Record
from lexgen.errors import refusal

_HEADER = "file;unicode\t"
_ROW = re.compile(rf"[^\t]+\t\d\t{NUMBER}\t{NUMBER}(?:\t[^\t]*){{4}}(?:\t-?\d+){{3}}(?:\t|$)")
_NEEDED = 9  # of its 13 columns: the text, and one more to show that the text is whole


def accepts(document: Document) -> bool:
    return document.start.startswith(_HEADER) or document.starts_with_shape(_ROW.match, ";;")


def read(document: Document) -> Iterator[Record]:
    for line, number, *_ in document.records():
        if line.startswith((";;", _HEADER)):
            continue
        if len(cells := line.split("\t")) < _NEEDED:
            cause = (
                f"the row has {len(cells)} columns where a TDF has 13: it is broken or cut short"
            )
            raise refusal(document.name, number, cause, "mend it, or fetch the file again")
        audio, channel, start, end, speaker, _, _, text = cells[:8]
        if text.strip():
            span = span_of(start, end, document.name, number)
            side = int(channel[:2]) if channel.isdecimal() else None
            yield Record(
                text, number, "", False, file_stem(audio), *span, speaker.strip(), side, audio
            )
