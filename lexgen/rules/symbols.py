"""The symbols that rules work on, each one code point however long its name."""

import re
import unicodedata
from collections.abc import Callable, Collection, Iterable, Mapping
from itertools import chain, count, filterfalse

# The engine's own signs. No word holds them: they are controls or private-use code points.
START = "\x02"
END = "\x03"
FIRST_CODE = 0xE000  # phones whose names are not one code point
FIRST_ANSWER = 0xF000  # what is known of a neighbouring word
FIRST_REFUSAL = 0xF400  # left in a word by a rule that rejects it
LAST_RESERVED = 0xF8FF
_MORE_CODES = 0xF0000  # the private planes, for a pack with more phones than fit before the answers


def is_reserved(character: str) -> bool:
    point = ord(character)
    # The surrogates, which no text can hold, end where the codes start.
    return point < 0x20 or 0xD800 <= point <= LAST_RESERVED or point >= _MORE_CODES


def is_refusal(code: str) -> bool:
    return FIRST_REFUSAL <= ord(code) <= LAST_RESERVED


def character_name(character: str) -> str:
    return f"U+{ord(character):04X} {unicodedata.name(character, '')}".rstrip()


class Symbols:
    """Names, codes and features of a pack's phones. Any other character stands for itself.

    A feature may have a value (`madd=lazim`); a phone holds one value of it at most.
    """

    def __init__(self, phones: Mapping[str, frozenset[str]], inner_marks: str = "") -> None:
        free = map(chr, chain(range(FIRST_CODE, FIRST_ANSWER), count(_MORE_CODES)))
        self.codes = {name: name if len(name) == 1 else next(free) for name in phones}
        self._names = {code: name for name, code in self.codes.items()}
        self._features = {self.codes[name]: features for name, features in phones.items()}
        self._by_features = {features: code for code, features in self._features.items()}
        self._holders: dict[str, set[str]] = {}
        for code, features in self._features.items():
            for feature in features:
                self._holders.setdefault(feature, set()).add(code)
                self._holders.setdefault(feature.partition("=")[0], set()).add(code)
        self._inner_marks = inner_marks

    @property
    def features(self) -> Collection[str]:
        return self._holders.keys()

    def is_phone(self, code: str) -> bool:
        return code in self._names

    def having(self, plus: Collection[str], minus: Collection[str]) -> list[str]:
        """The phones with every feature of `plus` and none of `minus`, in the table's order."""
        codes = set(self._features).intersection(*(self._holders[name] for name in plus))
        codes.difference_update(*(self._holders[name] for name in minus))
        return [code for code in self._features if code in codes]

    def changed(self, code: str, plus: Collection[str], minus: Collection[str]) -> str:
        """The phone that differs from `code` by these features, or `code` if there is none."""
        lost = {*minus, *(feature.partition("=")[0] for feature in plus)}
        kept = {
            feature
            for feature in self._features.get(code, ())
            if feature not in lost and feature.partition("=")[0] not in lost
        }
        return self._by_features.get(frozenset({*kept, *plus}), code)

    def ordered(self, text: str) -> str:
        """Text in NFC, but with the inner marks next to their letters."""
        text = unicodedata.normalize("NFC", text)
        for mark in self._inner_marks:
            if mark in text:
                *heads, last = text.split(mark)
                text = "".join([_with_inner(mark, head) for head in heads]) + last
        return text

    def show(self, codes: str) -> str:
        """Codes as a reader knows them: letters run together, phones stand apart."""
        codes = "".join(filterfalse(is_refusal, codes))
        parts = (f" {self._names[code]} " if code in self._names else code for code in codes)
        return " ".join("".join(parts).split())


def _with_inner(mark: str, text: str) -> str:
    """The text and a mark, which stands before the last marks that Unicode puts ahead of it."""
    rank, cut = unicodedata.combining(mark), len(text)
    while cut and 0 < unicodedata.combining(text[cut - 1]) < rank:
        cut -= 1
    return text[:cut] + mark + text[cut:]


def composed(words: Iterable[str]) -> list[str]:
    """Each in NFC. Most are so already, which is quick to tell of one and not of all together."""
    return [unicodedata.normalize("NFC", word) for word in words]


def only(characters: Iterable[str]) -> Callable[[str], object]:
    """A test of whether a text holds no others, several times faster than a set's."""
    return re.compile(f"[{re.escape(''.join(sorted(characters)))}]*").fullmatch
