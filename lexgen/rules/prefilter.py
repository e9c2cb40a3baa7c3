"""Telling, without compiling anything, that a pattern cannot match in a short text.

Compiling a rewrite takes far longer than running it on a sentence, and most match nothing there.
A set of places in the text is an integer with one bit for each.
"""

from collections.abc import Iterable, Mapping
from functools import lru_cache

from lexgen.rules.patterns import (
    AnyBut,
    Choice,
    Edge,
    Features,
    Literal,
    OneOf,
    Pattern,
    Repeat,
    Sequence,
)
from lexgen.rules.symbols import END, START

_SYMBOL = ""  # among the places, the key of all that hold a symbol other than an edge


def can_match(items: Iterable[Pattern], text: str) -> bool:
    """It errs on one side only: a copy and a run of answers are taken for any run."""
    return bool(_past_all(items, (2 << len(text)) - 1, _places(text)))


@lru_cache(maxsize=1)
def _places(text: str) -> dict[str, int]:
    places = {_SYMBOL: 0}
    for index, symbol in enumerate(text):
        places[symbol] = places.get(symbol, 0) | 1 << index
    places[_SYMBOL] = (1 << len(text)) - 1 & ~_holding(f"{START}{END}\n", places)
    return places


def _holding(symbols: str, places: Mapping[str, int]) -> int:
    return sum(places[symbol] for symbol in places.keys() & symbols)


def _past_all(items: Iterable[Pattern], starts: int, places: Mapping[str, int]) -> int:
    for item in items:
        if not (starts := _past(item, starts, places)):
            break
    return starts


def _past(pattern: Pattern, starts: int, places: Mapping[str, int]) -> int:
    """Where the matches end that begin at these places."""
    ends = 0
    match pattern:
        case Literal(codes):
            return _past_string(codes, starts, places)
        case OneOf(strings):
            for string in strings:
                if string[:1] in places:
                    ends |= _past_string(string, starts, places)
            return ends
        case Sequence(items):
            return _past_all(items, starts, places)
        case Repeat(item, sign):
            ends = new = _past(item, starts, places)
            while sign != "?" and (new := _past(item, new, places) & ~ends):
                ends |= new
            return ends if sign == "+" else ends | starts
        case Choice(options):
            for option in options:
                ends |= _past(option, starts, places)
            return ends
        case Features(_, _, codes):
            return (starts & _holding(codes, places)) << 1
        case AnyBut(codes):
            return (starts & places[_SYMBOL] & ~_holding(codes, places)) << 1
        case Edge():
            return (starts & _holding(START + END, places)) << 1
    return _past(Repeat(AnyBut(""), "*"), starts, places)


def _past_string(string: str, starts: int, places: Mapping[str, int]) -> int:
    for symbol in string:
        if not (starts := (starts & places.get(symbol, 0)) << 1):
            break
    return starts
