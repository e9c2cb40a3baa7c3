"""The letters that a typist may have meant: a hamza left off, ه for ة, ى and ي for each other."""

from collections.abc import Iterator
from functools import cache
from math import inf
from typing import NamedTuple

from lexgen.arabic.morphology.affixes import Affixes
from lexgen.arabic.morphology.marks import Typed
from lexgen.arabic.morphology.script import skeleton
from lexgen.text.language import Habits
from lexgen.text.letters import SUKUN


class Slips(NamedTuple):
    """How likely a typist is to write each plainly."""

    first_hamza: float = 0.1
    inner_hamza: float = 0.02
    ha_for_ta: float = 0.03
    dotless_ya: float = 0.015
    dotted_maqsura: float = 0.02
    no_shadda: float = 0  # on a letter that has its vowel


_OF_HABITS = {
    ("light-marks", "usual"): {"no_shadda": 0.5},
    ("no-hamza", "usual"): {"first_hamza": 0.9, "inner_hamza": 0.7},
    ("no-hamza", "rare"): {"first_hamza": 0.03, "inner_hamza": 0.005},
    ("ha-for-ta", "usual"): {"ha_for_ta": 0.8},
    ("ha-for-ta", "rare"): {"ha_for_ta": 0.005},
    ("dotless-ya", "usual"): {"dotless_ya": 0.8},
    ("dotless-ya", "rare"): {"dotless_ya": 0.005},
    ("dotted-maqsura", "usual"): {"dotted_maqsura": 0.8},
    ("dotted-maqsura", "rare"): {"dotted_maqsura": 0.001},
}
_NEEDLESS = 0.01  # a hamza, or ة, where none belongs
# A slip is looked for only while the best reading weighs less than a common word would with it.
_UNCOMMON, _COMMON, _COMMONEST = 0.3, 300.0, 30_000.0


@cache
def slips_of(habits: Habits) -> Slips:
    return Slips(
        **{name: rate for habit in habits for name, rate in _OF_HABITS.get(habit, {}).items()}
    )


def _has_sukun(typed: Typed, place: int) -> bool:
    return place < len(typed.cells) and typed.cells[place][1] == SUKUN


def _hamzas(key: str, typed: Typed, affixes: Affixes, slips: Slips) -> Iterator[tuple[str, float]]:
    for place, letter in enumerate(key):
        if letter not in "اء":
            continue
        before, after = key[:place], key[place + 1 :]
        starts_stem = any(not prefix.person for prefix in affixes.prefixes.get(before, ()))
        if letter == "ء":
            if starts_stem:  # إستخدام, الأن
                yield f"{before}ا{after}", _NEEDLESS
                yield f"{before}ءا{after}", _NEEDLESS
        elif before[-1:] != "ء" and not (after[:1] == "ء" and _has_sukun(typed, place + 1)):
            is_article = after.startswith("ل") and len(after) > 4
            likelihood = slips.first_hamza if starts_stem and not is_article else slips.inner_hamza
            yield f"{before}ء{after}", likelihood
            yield f"{before}ءا{after}", likelihood


def as_typed(typed: Typed) -> list[tuple[str, float, float]]:
    """Those of its `respellings` that are no slip."""
    key = skeleton(typed.letters)
    if "آ" in typed.letters:  # آكُلُ is أَأْكُلُ
        return [(key, 1.0, inf), (key.replace("ءا", "ءء", 1), 1.0, inf)]
    return [(key, 1.0, inf)]


def respellings(typed: Typed, affixes: Affixes, slips: Slips) -> Iterator[tuple[str, float, float]]:
    """Letters to look up, how likely the slip is, and the weight below which to try it."""
    spellings = [own[:2] for own in as_typed(typed)]
    key = spellings[0][0]
    spellings += _hamzas(key, typed, affixes, slips)
    if slips.inner_hamza > 0.5:  # الاسئله has one hamza left off, and ارايت two
        spellings += [
            pair
            for own, _ in spellings[1:5]
            for pair in _hamzas(own, typed, affixes, slips)
            if own.count("ء") < pair[0].count("ء")
        ]
    # The commonest words are short, and are worth trying beside any other.
    most = _COMMONEST if len(key) <= 4 else _COMMON
    for letters, likelihood in spellings:
        yield (
            letters,
            likelihood,
            inf if likelihood == 1 else most * likelihood * _doubt(likelihood),
        )
    last = {
        "ه": ("ة", slips.ha_for_ta),
        "ة": ("ه", _NEEDLESS),
        "ى": ("ي", slips.dotless_ya),
        "ي": ("ى", slips.dotted_maqsura),
    }
    if key[-1] in last:
        letter, slip = last[key[-1]]
        for letters, likelihood in spellings[: 1 if key[-1] == "ة" else None]:
            # Whoever leaves a hamza off is likelier to type the rest plainly too.
            both = slip if likelihood == 1 else likelihood * max(slip, min(1, 10 * slip))
            below = _UNCOMMON if letter == "ه" else most * max(both * 15, _NEEDLESS * 3)
            yield letters[:-1] + letter, both, below


def _doubt(likelihood: float) -> float:
    """A rare slip is not worth the time that it takes, beside any plausible reading."""
    return 1 if likelihood > 0.025 else 0.05
