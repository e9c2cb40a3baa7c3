"""MFA's TextGrids: a tier of words and one of phones for each speaker."""

from collections.abc import Iterator

from lexgen.corpus.alignments.aligned import Aligned, by_times
from lexgen.corpus.document import Document
from lexgen.corpus.readers.textgrid import tiers_of
from lexgen.corpus.times import TimedWord
from lexgen.errors import refusal


def read(document: Document) -> Iterator[Aligned]:
    tiers = {tier.name: list(map(TimedWord._make, tier.spans)) for tier in tiers_of(document)}
    speakers = [name.removesuffix("words") for name in tiers if name.endswith("words")]
    if not speakers or any(f"{speaker}phones" not in tiers for speaker in speakers):
        cause = 'it lacks the tiers "words" and "phones"'
        raise refusal(document.name, None, cause, "give the TextGrids that mfa align wrote")
    for speaker in speakers:
        yield by_times(tiers[f"{speaker}words"], tiers[f"{speaker}phones"], has_edges=False)
