"""Transcribers' tags, such as [noise] and <unk>, and the filler phone of each."""

import re
from functools import cache
from pathlib import Path

from lexgen.text.marks import without_marks

SPOKEN_NOISE, NOISE, LAUGHTER, SILENCE = "SPN", "NSN", "LAU", "SIL"
UNKNOWN_WORD = "<unk>"
# What a mark can mean, if it stands for a sound: the tag that is written for it, and its phone.
FILLERS = {
    "speech": (UNKNOWN_WORD, SPOKEN_NOISE),
    "unclear": ("<unclear>", SPOKEN_NOISE),
    "hesitation": ("<hesitation>", SPOKEN_NOISE),
    "noise": ("[noise]", NOISE),
    "laughter": ("[laughter]", LAUGHTER),
    "silence": ("<sil>", SILENCE),
}
# These frame a sentence in the trainers' files, and stand for no sound.
FRAMES = ("<s>", "</s>", "<eps>")

_NAME = r"[^\W\d_][\w\u064b-\u0652-]{0,39}"
TAG = rf"</s>|<{_NAME}/?>|\[{_NAME}\]|\{{{_NAME}\}}|\+\+{_NAME}\+\+|!SIL\b"
_SPACED = re.compile(r"([<\[]) ?([^\W\d_]{1,20}(?: [^\W\d_]{1,20}){0,2}) ?([>\]])")


@cache
def shipped_marks() -> list[tuple[str, str]]:
    """Each mark of `tags.tsv`, and what it means."""
    lines = Path(__file__).with_name("tags.tsv").read_text("utf-8").splitlines()
    rows = [line.partition("\t")[::2] for line in lines if not line.startswith("# ")]
    return rows[1:]


def filler_phone(tag: str) -> str:
    """Nothing for what is only a word in brackets, such as [Google] or [قَالَ]."""
    name = without_marks(tag.strip("<>[]{}+!/"))
    if name.isascii():
        is_plain = name.islower() or name.isupper() or tag[0] in "<+"
        return known_phone(name) or (SPOKEN_NOISE if is_plain else "")
    # An editor's vowelled [ضَحِكَ] is a word of the text, whereas a tag is never vowelled.
    return named_phone(name) if name in tag else ""


def named_phone(name: str) -> str:
    """That of the tag with just this name."""
    return _phones().get(name.lower().replace(" ", "_"), "")


def known_phone(name: str) -> str:
    """Likewise, or else that of the first of its words that is a name: [door_noise]."""
    return next(filter(None, map(named_phone, [name, *re.split("[ _-]", name)])), "")


def with_whole_tags(line: str) -> str:
    """A tag of several words becomes one token: [background_noise]."""
    return _SPACED.sub(_joined, line) if "[" in line or "<" in line else line


def spaced_tags(line: str) -> list[tuple[int, int]]:
    """Where each tag starts and ends that `with_whole_tags` would change."""
    found = _SPACED.finditer(line) if "[" in line or "<" in line else ()
    return [match.span() for match in found if _joined(match) != match[0]]


def _joined(match: re.Match[str]) -> str:
    name = match[2].replace(" ", "_")
    tag = f"{match[1]}{name}{match[3]}"
    return tag if known_phone(name) and filler_phone(tag) else match[0]


@cache
def _phones() -> dict[str, str]:
    named = ((mark, meaning) for mark, meaning in shipped_marks() if mark.startswith("["))
    return {mark[1:-1].replace(" ", "_"): FILLERS[meaning][1] for mark, meaning in named}
