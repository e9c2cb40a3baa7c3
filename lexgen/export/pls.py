"""A lexicon as the W3C's "Pronunciation Lexicon Specification (PLS) Version 1.0" has it."""

from collections.abc import Iterator, Sequence
from html import escape
from itertools import groupby
from operator import itemgetter

from lexgen.errors import LexgenError
from lexgen.export.exporter import Export
from lexgen.export.files import Files

NAMESPACE = "http://www.w3.org/2005/01/pronunciation-lexicon"

_TAGS = {"Arabic": "ar", "English": "en", "French": "fr", "Spanish": "es"}
_UNDETERMINED = "und"


def render(export: Export) -> Files:
    ipa = {name.encode(): phone.ipa for name, phone in export.lexicon.phones.items()}
    if unknown := [name.decode() for name, sound in ipa.items() if not sound]:
        cause = f'a W3C lexicon is in IPA, and that of the phone "{unknown[0]}" is not known'
        raise LexgenError(
            f"{cause}; map one of ours to it with --phone-map, or leave pls out of --to"
        )
    return {"pls/lexicon.pls": _lines(export, ipa)}


def language_in(lines: Sequence[str]) -> str:
    """That of a lexicon which `render` wrote."""
    return next((name for name, tag in _TAGS.items() if f'lang="{tag}"' in "".join(lines[:2])), "")


def _lines(export: Export, ipa: dict[bytes, str]) -> Iterator[str]:
    lexicon, language = export.lexicon, _TAGS.get(export.language, _UNDETERMINED)
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    yield f'<lexicon version="1.0" xmlns="{NAMESPACE}" alphabet="ipa" xml:lang="{language}">'
    rows = zip(lexicon.spoken.words, lexicon.spoken.spelt, strict=True)
    for word, own in groupby(rows, itemgetter(0)):
        sounds = ("".join(map(ipa.__getitem__, spelt.split())) for _, spelt in own)
        first, *others = map(escape, dict.fromkeys(sounds))
        yield "  <lexeme>"
        yield f"    <grapheme>{escape(lexicon.headwords[word])}</grapheme>"
        yield f'    <phoneme prefer="true">{first}</phoneme>'
        yield from (f"    <phoneme>{other}</phoneme>" for other in others)
        yield "  </lexeme>"
    yield "</lexicon>"
