"""Montreal Forced Aligner: a dictionary, and its corpus."""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache

from lexgen.export import mfa_corpus
from lexgen.export.exporter import Export
from lexgen.export.files import SILENCE_PHONE, Files, decimal, kaldi_text, silence_columns
from lexgen.lexicon.arrays import encoded
from lexgen.lexicon.model import FILLER, UNKNOWN_WORD, Entry

# MFA takes transcripts only as files beside the recordings. A corpus with more lines than this
# is text for a dictionary, and would fill a disk with files that no recording awaits.
MAX_LABS = 500_000

# Where MFA cuts a transcript into words, and what it reads as a clitic's mark or a bracket.
BREAKS = re.escape(
    '、。।，？！!@→"”“„–,.:;—¿?¡：）|؟\\&%#*،~【】…‥「」『』〝〟″⟨⟩♪・‚‘‹›«»～′$+=۔―'
)
_UNSAFE = re.compile(rf"[\s{BREAKS}’'<>\[\]{{}}()]")


def render(export: Export) -> Files:
    lexicon = export.lexicon
    entries = lexicon.entries(lexicon.columns._replace(uses=lexicon.counts))
    names = [_tag(e.word) if e.source == "filler" else _headword(e.word) for e in entries]
    # MFA finds pauses itself, and drops an utterance that names one.
    names = ["" if _is_pause(entry) else name for name, entry in zip(names, entries, strict=True)]
    files: Files = {"mfa/lexgen.dict": _dictionary(entries, names)}
    for part in export.parts():
        own = part.lexicon
        if own.spool.utterances > MAX_LABS and not part.segments.sounds:
            files[part.named("mfa/text")] = kaldi_text(own, encoded(names)[own.said])
        else:
            files |= mfa_corpus.render(part, own.transcripts(names))
    return files


def entry_of(word: str, spelt: bytes, source: int) -> tuple[str, str]:
    """The word and the phones of an entry's line."""
    return (_tag(word), "spn") if source == FILLER else (_headword(word), spelt.decode())


def _is_pause(entry: Entry) -> bool:
    return entry.source == "filler" and entry.spelt == SILENCE_PHONE


def _dictionary(entries: list[Entry], names: list[str]) -> Iterator[str]:
    """Two spellings that MFA cannot tell apart share the likelier one's line."""
    lines: dict[tuple[str, str], Entry] = {}
    named = zip(names, entries, strict=True)
    for name, entry in sorted(named, key=lambda pair: (pair[0], -pair[1].uses)):
        spelt = "spn" if entry.source == "filler" else entry.spelt
        if name and name != UNKNOWN_WORD:  # MFA adds its own
            lines.setdefault((name, spelt), entry)
    number, columns = cache(decimal), cache(silence_columns)
    for (word, spelt), entry in lines.items():
        yield "\t".join([word, number(entry.probability), *columns(entry.silence), spelt])


def _headword(word: str) -> str:
    """As MFA will normalise it, with nothing left to cut it at: 3.5 is 3_5."""
    return _UNSAFE.sub("_", unicodedata.normalize("NFKC", word).lower())


def _tag(word: str) -> str:
    name = _headword(word.strip("<>[]{}+!/")).replace("-", "_")
    return f"<{name}>" if word.startswith("<") else f"[{name}]"
