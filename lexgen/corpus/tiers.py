"""Which tiers of a TextGrid or an ELAN file hold speech, and whose it is."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from operator import attrgetter, itemgetter
from typing import NamedTuple

from lexgen.corpus.document import Document
from lexgen.corpus.times import TimedWord, utterances_of
from lexgen.corpus.utterance import Record
from lexgen.text.letters import ARABIC

_KINDS = {
    "other": r"phones?|phonemes?|phon|mau|kan(?:-mau)?|syllables?|sylls?|notes?|comments?"
    r"|gloss(?:es)?|trans(?:lation|literation)s?|english|pos|tones?|dialects?|language|gender"
    r"|emotion|topic|اللهجة|ملاحظات|(?:ال)?ترجمة|تعليقات?",
    "speakers": r"speakers?|(?:ال)?متحدث",
    "words": r"words?|ort(?:-mau)?|(?:ال)?كلمات",
    "speech": r"text|utt(?:erance)?s?|sentences?|transcript(?:ion)?s?|ortho(?:graphy|graphic)?"
    r"|phrases?|speech|default|arabic|segments?|tx|(?:ال)?نص|(?:ال)?جمل",
}
_KIND = "|".join(f"(?P<{kind}>{names})" for kind, names in _KINDS.items())
# An aligner writes "speaker - words", and ELAN's users "words@speaker".
_NAME = re.compile(rf"(?i)(?:(?P<before>.+?)[ _-]+)??(?:{_KIND})(?:@(?P<after>.+))?")
SILENCES = frozenset({"", "sil", "sp", "pau", "silence", "silent", "<sil>", "<p:>", "<eps>"})


class Tier(NamedTuple):
    name: str
    spans: list[tuple[str, int, float, float]]  # as `TimedWord`s; none is silent
    speaker: str = ""  # if the file says more than the tier's name does


def records_of(
    tiers: Sequence[Tier], document: Document, recording: str, audio: str
) -> Iterator[Record]:
    """In the order of their times."""
    found: list[Record] = []
    tiers = [tier for tier in tiers if tier.spans]
    arabic = [tier for tier in tiers if any(map(ARABIC.search, map(itemgetter(0), tier.spans)))]
    kinds = [_kind_of(tier, arabic) for tier in tiers]
    whole = {speaker for kind, speaker in kinds if kind == "speech"}
    names: dict[float, str] = {}
    for tier, (kind, speaker) in zip(tiers, kinds, strict=True):
        if kind == "speakers" and whole:  # it says who speaks in another tier
            names |= {round(start, 2): text for text, _, start, _ in tier.spans}
            continue
        if kind == "other" or (kind == "words" and (speaker in whole or (whole and not speaker))):
            document.note(
                f'passed over the tier "{tier.name[:40]}"; rename it if it is a speaker\'s'
            )
            continue
        spans = utterances_of(map(TimedWord._make, tier.spans)) if kind == "words" else tier.spans
        found += [
            tuple.__new__(
                Record, (text, line, "", False, recording, start, end, speaker, None, audio, "")
            )
            for text, line, start, end in spans
        ]
    if names:
        found = [
            r._replace(speaker=r.speaker or names.get(round(r.start or 0, 2), "")) for r in found
        ]
    return iter(sorted(found, key=attrgetter("start")))


def _kind_of(tier: Tier, arabic: Sequence[Tier]) -> tuple[str, str]:
    """With its speaker."""
    kind, speaker = _kind_and_speaker(tier.name, tier.speaker)
    return "other" if kind != "speakers" and _is_gloss(tier, arabic) else kind, speaker


@lru_cache(1 << 10)
def _kind_and_speaker(name: str, speaker: str) -> tuple[str, str]:
    if not (parts := _NAME.fullmatch(name[:200].strip())):
        return "speech", speaker or name.strip()
    kind = next(kind for kind in _KINDS if parts[kind])
    if kind == "speakers" and (parts["before"] or parts["after"]):  # such as "first speaker"
        return "speech", speaker or name.strip()
    return kind, speaker or parts["before"] or parts["after"] or ""


def _is_gloss(tier: Tier, arabic: Sequence[Tier]) -> bool:
    """A tier with no Arabic is a translation, unless it has times of its own."""
    if not arabic or tier in arabic:
        return False
    starts = {round(span[2], 2) for other in arabic for span in other.spans}
    return 2 * sum(round(span[2], 2) in starts for span in tier.spans) > len(tier.spans)
