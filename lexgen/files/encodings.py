"""Telling a text's encoding from its bytes."""

import codecs
import re
from contextlib import suppress
from functools import cache

from lexgen.errors import LexgenError, refusal

LEGACY = ("windows-1256", "iso-8859-6")

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),  # before UTF-16's, with which it starts
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_SAMPLE = 1 << 16
_CONTROLS = bytes([*range(9), *range(0x0E, 0x1A), 0x1C, 0x1D, 0x1E, 0x1F])
_ASCII = bytes(range(128))
# The high bytes of ASCII, Arabic and its presentation forms.
_UTF16_PAGES = b"\x00\x06\xfb\xfc\xfd\xfe"

# The code pages agree on the letters up to ض. Past it, the wrong one gives what Arabic never has.
_ARABIC, _VOWELS = "\u0621-\u0652", "\u064b-\u0650\u0652"
_IMPOSSIBLE = "|".join(
    (
        "\ufffd",
        f"(?<=[{_ARABIC}])[\xc0-\xff]|[\xc0-\xff](?=[{_ARABIC}])",  # a French letter in a word
        f"(?<![{_ARABIC}])[\u064b-\u0652]",  # a mark with no letter
        f"(?<=[{_VOWELS}])[{_VOWELS}]",  # two vowels on one letter
        "[\u064b-\u064d](?=[\u0628-\u063a\u0641-\u0648\u064a])",  # tanwin inside a word
    )
)


@cache
def check_encoding(name: str | None) -> None:
    try:
        "".encode(name or "utf-8")
        b"  ".decode(name or "utf-8", "replace")
    except (LookupError, ValueError):
        known = f"utf-8, utf-16, {', '.join(LEGACY)}"
        raise LexgenError(f"there is no encoding {name!r}; name one such as {known}") from None


def unicode_form(start: bytes) -> str | None:
    """The encoding that a byte-order mark declares, or that the rhythm of UTF-16 shows."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    if not any(map(start.__contains__, _UTF16_PAGES)):
        return None
    even, odd = start[:_SAMPLE:2], start[1:_SAMPLE:2]
    for high, low, encoding in (odd, even, "utf-16-le"), (even, odd, "utf-16-be"):
        if _share(high, _UTF16_PAGES) > 0.7 and _share(low, b"\0\6") < 0.3:
            return encoding
    return None


def is_binary(start: bytes) -> bool:
    return _share(start[:_SAMPLE], _CONTROLS) > 0.05


def byte_form(sample: bytes, name: str, line: int) -> str:
    """UTF-8 or a code page, for bytes that are not all ASCII."""
    with suppress(UnicodeDecodeError):
        codecs.utf_8_decode(sample, "strict", False)
        return "utf-8"
    text = codecs.utf_8_decode(sample, "replace", False)[0]
    bad = text.count("\ufffd") - sample.count("\ufffd".encode())
    high = len(sample.translate(None, _ASCII))
    if bad < high / 4:
        return "utf-8"  # with a few stray bytes, whose line the decoder will name
    line += re.split(rb"[\x80-\xff]", sample, maxsplit=1)[0].count(b"\n")
    texts = {encoding: sample.decode(encoding, "replace") for encoding in LEGACY}
    faults = {encoding: len(re.findall(_IMPOSSIBLE, text)) for encoding, text in texts.items()}
    best, other = sorted(LEGACY, key=faults.__getitem__)
    if faults[best] > high / 20 + 1:
        cause = "binary data, or text in none of UTF-8, UTF-16, Windows-1256 and ISO 8859-6"
        raise refusal(name, line, cause, "if it is text, name its encoding with --encoding")
    if faults[other] > 3 * faults[best] or texts[best] == texts[other]:
        return best
    raise refusal(
        name,
        line,
        "the text is not UTF-8, and does not show whether it is Windows-1256 or ISO 8859-6",
        f"say which with --encoding {' or --encoding '.join(LEGACY)}",
    )


def _share(data: bytes, among: bytes) -> float:
    return 1 - len(data.translate(None, among)) / len(data) if data else 0
