"""HTML and TEI that has strayed into text."""

import re
from html import unescape

from lexgen.text.tags import known_phone

# These may fall inside a word, as when a page colours its vowel marks.
INLINE = """
    a abbr b bdi bdo big cite code em font hi i ins mark name small span strong sub sup u w wbr
    term foreign persname placename
""".split()  # noqa: SIM905
BLOCKS = """
    article blockquote body br center dd div dl dt h1 h2 h3 h4 h5 h6 head hr html img l lb lg li
    meta ol p pb pre section story t table tbody td text th title tr ul
""".split()  # noqa: SIM905
_TRANSCRIBERS = ("foreign", "name", "title")
TAG = re.compile(r"<(?P<end>/?)(?P<name>[A-Za-z][\w.:-]*+)(?P<rest>(?:\s[^<>]*+|/)?)>")
_ENTITY = re.compile(r"&(?:amp;)?(#[0-9]{1,7}|#[xX][0-9a-fA-F]{1,6}|[A-Za-z][A-Za-z0-9]{1,30});")


def without_markup(text: str) -> str:
    """Transcribers' tags stay, such as <noise>, <name> and <foreign words>."""
    text = _ENTITY.sub(lambda entity: unescape(f"&{entity[1]};"), text)
    return TAG.sub(_replacement, text) if ">" in text else text


def _replacement(tag: re.Match[str]) -> str:
    name, has_attributes = tag["name"].lower(), "=" in tag["rest"]
    has_words = not has_attributes and not tag["rest"].isascii()
    if name in _TRANSCRIBERS or has_words or (has_attributes and known_phone(name)):
        return tag[0]
    if name in INLINE:
        return ""
    return " " if name in BLOCKS or has_attributes else tag[0]
