"""The files with which a new pack starts."""

import json
from collections.abc import Mapping, Sequence
from pathlib import Path

from lexgen.errors import refusal
from lexgen.loader.settings import FORMAT, SETTINGS

_SETTINGS = f"""\
format = {FORMAT}
description = "A new pack"

[stages]
# The files of rules that lead from letters to phones, in order.
phoneme = ["sounds"]

[prosody]
stress = "penultimate"
"""
_PHONES = """\
# A phone a row, with tabs between the columns. Dictionaries use the names under arpabet.
ipa\tarpabet\tfeatures
p\tP\tconsonant stop labial
t\tT\tconsonant stop
k\tK\tconsonant stop velar
s\tS\tconsonant fricative
ʃ\tSH\tconsonant fricative
m\tM\tconsonant nasal labial
n\tN\tconsonant nasal
l\tL\tconsonant liquid
w\tW\tconsonant glide labial
j\tY\tconsonant glide
a\tA\tvowel
e\tE\tvowel front
i\tI\tvowel front
o\tO\tvowel back
u\tU\tvowel back
"""
_SOUNDS = """\
# Every letter that a word may hold. One that is also a phone needs no rule.
[alphabet] = a | c | e | h | i | k | l | m | n | o | p | s | t | u | w | y

rule sh: two letters for one sound
  s h -> ʃ
  example sushi = s u ʃ i

rule soft-c: c is s before a front vowel
  c -> s / _ [+front]
  example cinema = s i n e m a

rule letters: the other letters; 0 is no sound
  (c | y | h) -> (k | j | 0)
  example yucca = j u k k a
"""
_DIFFERENCES = """\
# These rules see the phonemes of the pack that this one extends. A rule looks like this:
#
# rule final-devoicing: b and d are voiceless before a pause
#   (b | d) -> (p | t) / _ ##
#   example WORD = ITS PHONES
#
# A new phone is a row of phones.tsv.
"""


def starter() -> dict[str, str]:
    return {SETTINGS: _SETTINGS, "phones.tsv": _PHONES, "sounds.rules": _SOUNDS}


def extension(parent: str, files: Sequence[str], alphabets: Sequence[str]) -> dict[str, str]:
    """`files` are the rule files of the parent's phoneme level."""
    name = "differences"
    while name in files:
        name = f"more-{name}"
    settings = (
        f'format = {FORMAT}\nextends = {_toml(parent)}\ndescription = "A new pack"\n\n'
        f"[stages]\nphoneme = {_toml([*files, name])}\n"
    )
    header = "\t".join([*alphabets, "features"])
    return {SETTINGS: settings, "phones.tsv": f"{header}\n", f"{name}.rules": _DIFFERENCES}


def write_pack(folder: Path, files: Mapping[str, str]) -> None:
    try:
        if folder.exists() and any(folder.iterdir()):
            raise refusal(folder, None, "the folder is not empty", "name a new or an empty one")
        folder.mkdir(parents=True, exist_ok=True)
        for name, text in files.items():
            (folder / name).write_text(text, "utf-8", newline="\n")
    except OSError as error:
        raise refusal(folder, None, str(error.strerror).lower(), "name another folder") from None


def _toml(value: str | list[str]) -> str:
    return json.dumps(value, ensure_ascii=False)
