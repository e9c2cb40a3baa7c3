"""The letters that a typist may have meant: a hamza left off, ه for ة, ى and ي for each other."""

from collections.abc import Iterator
from math import inf

from lexgen.arabic.morphology.affixes import Affixes
from lexgen.arabic.morphology.marks import Typed

_LAST_LETTERS = {"ه": ("ة", 0.03), "ى": ("ي", 0.015), "ي": ("ى", 0.003)}
_FIRST_HAMZA, _INNER_HAMZA, _NEEDLESS_HAMZA = 0.1, 0.02, 0.01
# A slip is looked for only while the best reading so far weighs less than this.
_COMMON, _PLAUSIBLE = 30.0, 0.3


def _hamzas(key: str, affixes: Affixes) -> Iterator[tuple[str, float, float]]:
    for place, letter in enumerate(key):
        if letter not in "اء":
            continue
        before, after = key[:place], key[place + 1 :]
        starts_stem = any(not prefix.person for prefix in affixes.prefixes.get(before, ()))
        if letter == "ء":
            if starts_stem:  # إستخدام, الأن
                yield f"{before}ا{after}", _NEEDLESS_HAMZA, _PLAUSIBLE
                yield f"{before}ءا{after}", _NEEDLESS_HAMZA, _PLAUSIBLE
        elif before[-1:] != "ء":
            is_article = after.startswith("ل") and len(after) > 3
            first = starts_stem and not is_article
            likelihood, bound = (_FIRST_HAMZA, _COMMON) if first else (_INNER_HAMZA, _PLAUSIBLE)
            yield f"{before}ء{after}", likelihood, bound
            yield f"{before}ءا{after}", likelihood, bound


def respellings(key: str, typed: Typed, affixes: Affixes) -> Iterator[tuple[str, float, float]]:
    """Letters to look up, how likely the slip is, and the weight below which to try it."""
    spellings = [(key, 1.0, inf), *_hamzas(key, affixes)]
    if "آ" in typed.letters:  # آكُلُ is أَأْكُلُ
        spellings.insert(1, (key.replace("ءا", "ءء", 1), 1.0, inf))
    yield from spellings
    if key[-1] in _LAST_LETTERS:
        letter, slip = _LAST_LETTERS[key[-1]]
        for letters, likelihood, bound in spellings:
            yield letters[:-1] + letter, likelihood * slip, min(bound, _COMMON)
