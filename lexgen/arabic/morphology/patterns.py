"""Patterns, and the stem that each gives with each shape of root.

A shape is a root with digits for the radicals that no rule touches: 123, w23, 1W3, 122, 12y. The
rules run on shapes, once, and the resulting templates serve analysis and generation alike.
"""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import NamedTuple

from lexgen.arabic.morphology.notation import CONSONANT, to_arabic, to_latin
from lexgen.arabic.morphology.script import skeleton
from lexgen.arabic.morphology.spelling import written
from lexgen.arabic.morphology.tables import Features, MorphologyTables, features, items
from lexgen.text.letters import DAMMA, FATHA, KASRA

# The weak ends of stems. They are cut off, and joins.tsv fuses them with the endings.
WEAK_ENDS = ("ay", "aw", "aJ", "iy", "uw")
PARADIGMS = ("noun", "perfect", "imperfect", "imperative")
MARBUTA = f"{FATHA}ة"
# How a dictionary spells each weak end, alone and before ta marbuta.
CITED = {
    "": ("", MARBUTA),
    "ay": (f"{FATHA}ى", f"{FATHA}اة"),
    "aw": (f"{FATHA}ا", f"{FATHA}اة"),
    "aJ": (f"{FATHA}ا", f"{FATHA}اة"),
    "iy": (f"{KASRA}ي", f"{KASRA}ي{MARBUTA}"),
    "uw": (f"{DAMMA}و", f"{DAMMA}و{MARBUTA}"),
}

_IRREGULAR = {"رءي": "r'y", "ءخذ": "'xV", "ءكل": "'kl", "ءمر": "'mr"}
_LAST_TWO = ("23", "22", "W3", "J3", "2w", "2y", "ww", "wy", "yw", "yy")
_SOUND_MIDDLE = ".2[3wy]"  # حَمَلَات and خُطُوَات, but دَوْرَات and مَرَّات
_TOUCHED = "ويءتدذزصضطظ"  # the first radicals that a rule can change
_GLIDES = {"و": "w", "ي": "y"}
_HOLLOW = {"و": "W3", "ي": "J3"}
_VERB_STEMS = {  # column: paradigm, ending of the citation form, features
    "perfect": ("perfect", "a", "Aspect=Perf,Voice=Act"),
    "imperfect": ("imperfect", "u", "Aspect=Imp,Voice=Act"),
    "imperative": ("imperative", "", "Mood=Imp,Voice=Act"),
    "passive": ("perfect", "a", "Aspect=Perf,Voice=Pass"),
    "imperfect passive": ("imperfect", "u", "Aspect=Imp,Voice=Pass"),
}
_PARTS = re.compile(rf"(.*?)({'|'.join(WEAK_ENDS)})?(ap|At)?\+[at]")
_latin = cache(to_latin)


@dataclass(frozen=True, eq=False)
class Pattern:
    name: str  # on the root فعل
    notation: str
    paradigm: str
    kind: str  # of noun; for a verb, its column in verbs.tsv
    form: str
    weight: float
    tags: frozenset[str]
    features: Features
    first: str  # the first radicals that rules can touch here
    vowels: str = ""
    roots: str = ".*"
    singulars: tuple[str, ...] = ()


class Template(NamedTuple):
    pattern: Pattern
    shape: str
    text: str  # for str.format, with the radicals as arguments 0 to 3
    key: str  # its letters, with digits for radicals
    weak_end: str
    suffix: str  # "ap", "At" or nothing
    before: str  # "a": vowels, "t": consonants, "at": both


def _name(notation: str) -> str:
    radicals = str.maketrans("1234P", "فعللي")
    text = to_arabic(re.sub(r"ay\+", "Y+", notation))
    return written(text.rstrip("+").translate(radicals))


def _first(notation: str) -> str:
    if "4" in notation or not re.search(f"1{CONSONANT}", notation):
        return ""
    return _TOUCHED if "1t" in notation else "ويء"


def _patterns(tables: MorphologyTables) -> list[Pattern]:
    found = [
        Pattern(
            name=_name(row[column] + ending),
            notation=row[column],
            paradigm=paradigm,
            kind=column,
            form=row["form"],
            weight=float(row["weight"]),
            tags=frozenset({"verb", "weakening", paradigm, row["form"], row["vowels"]}),
            features=features(f"pos=VERB,Form={row['form']},{marks}"),
            first=_first(row[column]),
            vowels=row["vowels"],
            roots=row["roots"],
        )
        for row in tables["verbs"]
        for column, (paradigm, ending, marks) in _VERB_STEMS.items()
        if row[column]
    ]
    return found + [
        Pattern(
            name=_name(row["pattern"] + "+"),
            notation=row["pattern"],
            paradigm="noun",
            kind=row["kind"],
            form=row["form"],
            weight=float(row["weight"]),
            tags=frozenset({"nominal", row["kind"], row["form"], *items(row["tags"])}),
            features=features(f"Kind={row['kind']}" + f",Form={row['form']}" * bool(row["form"])),
            first=_first(row["pattern"]),
            roots=_SOUND_MIDDLE if row["kind"] == "sound-plural" else ".*",
            singulars=tuple(items(row["singulars"])),
        )
        for row in tables["nouns"]
    ]


@lru_cache(1 << 13)
def shape_of(root: str, first: str) -> str:
    if len(root) == 4:
        return "1234"
    if root in _IRREGULAR:
        return _IRREGULAR[root]
    one = _latin(root[0]) if root[0] in first else "1"
    if root[2] in _GLIDES:
        return one + _GLIDES.get(root[1], "2") + _GLIDES[root[2]]
    return one + _HOLLOW.get(root[1], "22" if root[1] == root[2] else "23")


@lru_cache(1 << 13)
def typical(root: str) -> str:
    """One of a few roots, which has this one's shape in every pattern."""
    if len(root) == 4 or root in _IRREGULAR:
        return "برجل" if len(root) == 4 else root
    middle = root[1] if root[1] in _GLIDES else "ل" if root[1] == root[2] else "ج"
    return (
        (root[0] if root[0] in _TOUCHED else "ب")
        + middle
        + (root[2] if root[2] in _GLIDES else "ل")
    )


@cache
def _shapes(first: str, roots: str) -> list[str]:
    shapes = [one + rest for one in "1" + to_latin(first) for rest in _LAST_TWO]
    return [shape for shape in (*shapes, *_IRREGULAR.values()) if re.fullmatch(roots, shape)]


@cache
def _radicals(shape: str) -> dict[int, int]:
    return str.maketrans("1234"[: len(shape)], shape)


class Patterns:
    def __init__(self, tables: MorphologyTables) -> None:
        self._tables = tables
        self.all = _patterns(tables)
        self.templates = cache(self._find_templates)

    def _find_templates(self, pattern: Pattern) -> dict[str, list[Template]]:
        """The pattern's stems for each shape of root."""
        shapes = ["1234"] if "4" in pattern.notation else _shapes(pattern.first, pattern.roots)
        sides = "a" if pattern.paradigm == "noun" else "at"
        stems = [pattern.notation.translate(_radicals(shape)) for shape in shapes]
        forms = self._tables.rewrite(
            "radicals", (f"{s}+{side}" for s in stems for side in sides), pattern.tags
        )
        parts = _PARTS.findall("\n".join(forms))
        arabic = to_arabic("+\n".join(part[0] for part in parts) + "+")
        arabic = arabic.replace("+", "").replace("P", "")
        keys = skeleton(arabic).split("\n")
        for digit in range(4):
            arabic = arabic.replace(str(digit + 1), f"{{{digit}}}")
        texts = arabic.split("\n")
        found: dict[str, list[Template]] = {}
        for number, shape in enumerate(shapes):
            start = number * len(sides)
            alike = parts[start] == parts[start + len(sides) - 1]
            found[shape] = [
                Template(pattern, shape, texts[n], keys[n], parts[n][1], parts[n][2], before)
                for n, before in enumerate([sides] if alike else sides, start)
            ]
        return found
