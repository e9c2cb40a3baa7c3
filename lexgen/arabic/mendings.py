"""What was done to a token beyond giving it vowels, told from the token and its reading."""

from lexgen.arabic.hesitations import hesitation
from lexgen.arabic.morphology.marks import Typed
from lexgen.arabic.proclitics import DETACHED
from lexgen.text.language import Mending
from lexgen.text.letters import bare

SET_ASIDE = Mending("mark-set-aside", "a mark that no reading fits is set aside")
_HESITATION = Mending("hesitation", "a sound between words is said as it is written")
_GLUED = Mending("glued", "words with no space between them are said apart")
_DETACHED = Mending("detached", "a proclitic is said with the word after it")
_STRETCHED = Mending("stretched", "a letter that is repeated for emphasis is said once")
_PLAIN = Mending("plain-spelling", "a hamza, ة, ى or ي is put right")


def mending_of(typed: str, reading: str) -> Mending | None:
    letters, meant = bare(typed), bare(reading)
    if hesitation(typed) == reading:
        return _HESITATION
    if " " in reading:
        return _GLUED
    is_noun = meant == "آل" or "بَال" in reading  # a family; a mind
    if letters == "و" or (DETACHED.fullmatch(letters) and not is_noun):
        return _DETACHED
    if len(meant) < len(letters) and not letters.endswith(("ىء", "ءا")):
        return _STRETCHED
    if typed != letters and len(meant) == len(letters):
        own = Typed(typed)
        own.no_shadda = 1
        if not own.fit(reading)[0]:
            return SET_ASIDE
    return _PLAIN if meant != letters else None
