"""Transcribers' tags, such as [noise] and <unk>, and the filler phone of each."""

import re

from lexgen.text.marks import without_marks

SPOKEN_NOISE, NOISE, LAUGHTER, SILENCE = "SPN", "NSN", "LAU", "SIL"

_NAMES = {
    SPOKEN_NOISE: "unk unknown oov spn spoken vocalized unintelligible inaudible unclear foreign"
    " overlap hesitation uh um غير تردد تداخل أجنبي",
    NOISE: "noise nsn music applause cough breath sneeze click smack lipsmack static background"
    " throat ضوضاء ضجيج ضجة موسيقى تصفيق سعال كحة تنفس عطاس نحنحة تشويش",
    LAUGHTER: "laugh laughs laughter laughing lau lg ضحك ضحكة يضحك",
    SILENCE: "sil silence pause صمت سكوت",
}
UNKNOWN_WORD = "<unk>"
_PHONES = {name: phone for phone, names in _NAMES.items() for name in names.split()}
_NOT_UNDERSTOOD = ("غير_مفهوم", "غير_واضح", "غير_مسموع")
# These frame a sentence in the trainers' files, and stand for no sound.
FRAMES = ("<s>", "</s>", "<eps>")

_NAME = r"[^\W\d_][\w\u064b-\u0652-]{0,39}"
TAG = rf"</s>|<{_NAME}/?>|\[{_NAME}\]|\{{{_NAME}\}}|\+\+{_NAME}\+\+|!SIL\b"
_SPACED = re.compile(r"([<\[]) ?([^\W\d_]{1,20}(?: [^\W\d_]{1,20}){0,2}) ?([>\]])")


def filler_phone(tag: str) -> str:
    """Nothing for what is only a word in brackets, such as [Google] or [قَالَ]."""
    name = without_marks(tag.strip("<>[]{}+!/"))
    if name.isascii():
        is_plain = name.islower() or name.isupper() or tag[0] in "<+"
        return _known(name) or (SPOKEN_NOISE if is_plain else "")
    # An editor's vowelled [ضَحِكَ] is a word of the text, whereas a tag is never vowelled.
    is_tag = name in _NOT_UNDERSTOOD or (name in _PHONES and name != "غير")
    return _known(name) if is_tag and name in tag else ""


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
    return tag if _known(name) and filler_phone(tag) else match[0]


def _known(name: str) -> str:
    return next(filter(None, map(_PHONES.get, re.split("[_-]", name.lower()))), "")
