"""Particles, pronouns and the other words that follow no pattern."""

from typing import NamedTuple
from unicodedata import normalize

from lexgen.arabic.morphology.affixes import Affixes
from lexgen.arabic.morphology.notation import to_arabic, to_latin
from lexgen.arabic.morphology.script import skeleton
from lexgen.arabic.morphology.spelling import written
from lexgen.arabic.morphology.tables import Features, MorphologyTables, features, items


class FunctionWord(NamedTuple):
    weight: float
    text: str  # as it is written
    root: str
    host: str
    features: Features
    tags: frozenset[str]
    pronoun: str = ""
    pattern: str = ""
    listed: bool = True


def function_words(tables: MorphologyTables, affixes: Affixes) -> dict[str, list[FunctionWord]]:
    """By their letters, alone and with each pronoun."""
    words: list[FunctionWord] = []
    bound: list[tuple[str, FunctionWord]] = []
    pronouns = {
        row["clitic"]: normalize("NFC", to_arabic(row["clitic"])) for row in tables["enclitics"]
    }
    for row in tables["function-words"]:
        if not float(row["weight"]):  # how a pack drops an inherited word
            continue
        tags = frozenset(items(row["tags"]))
        text = normalize("NFC", row["word"])
        word = FunctionWord(
            float(row["weight"]), text, row["root"], row["host"], features(row["features"]), tags
        )
        if "bound" not in tags:
            words.append(word)
        stem = row["bound"] and to_latin(row["bound"])
        for clitic in tables["enclitics"] if stem else ():
            pronoun = clitic["clitic"]
            # A final nun merges with the nun of "me" and "us": those forms have rows of their own.
            if float(clitic["particle"]) and not (pronoun in ("I", "nA") and text.endswith("نْ")):
                own = word._replace(
                    weight=word.weight * float(clitic["particle"]),
                    tags=tags - {"governs", "construct", "inna", "bound"} | {"pronoun"},
                    pronoun=pronouns[pronoun],
                )
                bound.append((f"{stem}={pronoun}", own))
    texts = affixes.joined([form for form, _ in bound])
    words += [w._replace(text=written(text)) for (_, w), text in zip(bound, texts, strict=True)]
    found: dict[str, list[FunctionWord]] = {}
    for word in words:
        found.setdefault(skeleton(word.text), []).append(word)
    return found
