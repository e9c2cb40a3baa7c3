"""The patterns that cut a run of characters into pieces. Each names its kind in a group."""

from collections.abc import Iterable

import regex

from lexgen.text import proclitics
from lexgen.text.number_pattern import NUMBER, SIGNS
from lexgen.text.repair import INVISIBLE, PHRASE_LIGATURES, TATWEEL
from lexgen.text.script import Script
from lexgen.text.tags import TAG

_ADDRESS = r"(?i:https?://|ftp://|www\.)\S*\P{P}|(?<![\w.-])[\w.-]++@[A-Za-z0-9.-]*[A-Za-z]"
# The digit of mp3 is no number to read, but those of v2.5 are. Arabic clitics are part of the word.
_PROCLITICS = r"(?<![\p{L}\p{M}])" + proclitics.ANY + "ـ*+-?"
_SUFFIX = r"(?:ـ*+(?:ات|ين|ها|هم|نا|كم|[ةيكه])(?![\p{L}\p{M}]))?"
_LATIN = (
    rf"(?:{_PROCLITICS})?[0-9]*+\p{{Latin}}"
    rf"(?:\p{{Latin}}|['’](?=\p{{Latin}})|[0-9]++(?![.,][0-9]))*+(?!\p{{M}}){_SUFFIX}"
)
_FRAGMENT = r"^[ء-ي]{1,12}+-$"
_STOP = r"(?![&@%])[\p{P}\u06dd|`´^~]"
_PAUSE = rf"{_STOP}(?:(?![\[{{!]){_STOP})*+"  # it ends where a tag may start
_IN_WORD = r"[\p{L}\p{M}]"
# After its own full stop anything may follow an abbreviation; else the word or number must end.
_END_OF_SHORT = rf"(?<=\p{{P}})|(?<=\d)(?![.,]?\d)|(?<!\d)(?!{_IN_WORD})"


def plain_pieces(script: Script) -> str:
    letters = regex.escape("".join(sorted(script.alphabet)) + script.signs)
    letter = rf"(?![{PHRASE_LIGATURES}])[\p{{L}}\p{{M}}{INVISIBLE}{letters}]"
    return "|".join(
        [
            f"(?P<address>{_ADDRESS})",
            *([] if "a" in script.alphabet else [f"(?P<word>{_LATIN})"]),
            f"(?P<number>(?:{NUMBER})|[{regex.escape(SIGNS)}])",
            f"(?P<word>[{PHRASE_LIGATURES}]|(?:{letter})+)",
            f"(?P<pause>{_PAUSE})",
            "(?P<symbol>.)",
        ]
    )


def all_pieces(script: Script, abbreviations: Iterable[str]) -> str:
    """With tags, and the abbreviations that punctuation would cut or a foreign letter reject."""
    odd = [short for short in abbreviations if not script.alphabet.issuperset(short)]
    forms = [f"{TATWEEL}?+".join(map(regex.escape, short)) for short in sorted(odd, key=len)]
    fragment = _FRAGMENT if "ب" in script.alphabet else "(?!)"
    short = f"(?<!{_IN_WORD})(?:{'|'.join(reversed(forms))}){TATWEEL}?+(?:{_END_OF_SHORT})"
    return (
        f"(?P<tag>{TAG})|(?P<short>{fragment}|{short if forms else '(?!)'})|{plain_pieces(script)}"
    )
