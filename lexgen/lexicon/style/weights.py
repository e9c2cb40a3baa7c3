"""How often each entry would be said, if the text were read aloud in a style."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from lexgen.g2p.transcriber import Transcriber
from lexgen.lexicon.arrays import Flags, Floats, Integers, Numbering, paired, picked, rows_of
from lexgen.lexicon.counting.counts import CorpusCounts
from lexgen.lexicon.observed import ObservedForms
from lexgen.lexicon.pronunciations import Naming
from lexgen.lexicon.readings import readings_of
from lexgen.lexicon.style.places import places_of
from lexgen.lexicon.style.ways import Speaker, Ways, joined
from lexgen.loader.pack import Style
from lexgen.rules.running import PAUSE

IN_CONTEXT = 0.5  # how much a guess from its neighbours counts, beside the word's readings alone
ELSEWHERE = 1.0  # tokens that each word is given, in the places of the whole text
LEAST_READING = 0.02


class Sayings(NamedTuple):
    """Each way of saying each form of each headword, in each place."""

    ways: Ways
    keys: Integers  # of entries
    sources: Integers
    tokens: Floats  # of that form in that place
    is_after_pause: Flags
    is_before_pause: Flags

    def expected(self, shares: Sequence[float]) -> Floats:
        return self.tokens * self.ways.chances(shares)


class _Forms(NamedTuple):
    forms: list[str]
    words: Integers
    sources: Integers
    tokens: Floats  # in each frame


def sayings_of(
    counts: CorpusCounts, observed: ObservedForms, words: Integers, listed: int, naming: Naming
) -> Sayings:
    """`words` are the headwords of the observed forms, of which the first are the user's."""
    # The user's words get no variants of ours, and a number has only those that were seen.
    is_open = (observed.is_one_word | observed.is_guessed) & (words >= listed)
    phonetizer = counts.transcriber.phonetizer
    style = phonetizer.pack.style
    assert isinstance(style, Style)
    frames, places = places_of(counts, style.unwritten_pause)
    of_tokens = np.zeros((len(words), len(frames)))
    np.add.at(of_tokens, observed.rows, places[observed.numbers])
    owners = _forms(counts, observed, words, is_open, of_tokens)
    forms: Numbering[str] = Numbering()
    numbers = forms.numbers(owners.forms)
    codes: Numbering[str] = Numbering()
    speaker = Speaker(phonetizer, style, codes)
    found, tokens, pauses = [], [], []
    for index, frame in enumerate(frames):
        ways = speaker.ways(forms.met, frame)
        order = np.argsort(ways.owners, kind="stable")
        own, rows = rows_of(ways.owners[order], numbers)
        rows = order[rows]
        found.append(Ways(own, ways.codes[rows], ways.applied[rows], ways.skipped[rows]))
        tokens.append(owners.tokens[own, index])
        pauses.append(np.tile([side == PAUSE for side in frame], (len(own), 1)))
    ways = joined(found)
    keys = paired(owners.words[ways.owners], naming.of_numbered(codes, ways.codes))
    sources = owners.sources[ways.owners]
    return Sayings(ways, keys, sources, np.concatenate(tokens), *np.concatenate(pauses).T)


def _forms(
    counts: CorpusCounts, observed: ObservedForms, words: Integers, is_open: Flags, places: Floats
) -> _Forms:
    """In an order that does not depend on that of the tokens, so that sums are rounded alike."""
    indexes = np.flatnonzero(is_open)
    tokens, read = picked(observed.tokens, indexes), picked(observed.words, indexes)
    forms = [
        w.form if one else "" for w, one in zip(read, observed.is_one_word[indexes], strict=True)
    ]
    typed = [token.typed for token in tokens]
    owners = zip(words[indexes].tolist(), observed.sources[indexes].tolist(), strict=True)
    seen: dict[tuple[int, int, str, str], Floats] = {}
    for owner, bare, form, own in zip(owners, typed, forms, places[indexes], strict=True):
        seen[*owner, bare, form] = seen.get((*owner, bare, form), 0) + own
    readings = _readings(counts.transcriber, typed)
    usual = places.sum(axis=0) / max(1, places.sum())
    word_tokens = np.bincount(words, places.sum(axis=1))
    kinds = np.bincount([key[0] for key in seen])
    found: dict[tuple[int, int, str], Floats] = {}
    for (word, source, bare, form), own in sorted(seen.items(), key=lambda item: item[0]):
        part = own.sum() / word_tokens[word] if word_tokens[word] else 1 / kinds[word]
        own = own + ELSEWHERE * part * usual
        others = {f: share for f, share in readings[bare].items() if share >= LEAST_READING}
        sure = (IN_CONTEXT if others else 1) if form else 0
        shares = {f: (1 - sure) * share / sum(others.values()) for f, share in others.items()}
        shares[form] = shares.get(form, 0) + sure
        for other, share in shares.items():
            if other:
                found[word, source, other] = found.get((word, source, other), 0) + share * own
    words, sources = np.array([key[:2] for key in found], np.int64).reshape(-1, 2).T
    amounts = np.array(list(found.values())).reshape(-1, places.shape[1])
    return _Forms([key[2] for key in found], words, sources, amounts)


def _readings(transcriber: Transcriber, typed: Sequence[str]) -> dict[str, dict[str, float]]:
    """How likely each form of each is. A word that was not guessed is empty, and has none."""
    found: dict[str, dict[str, float]] = {word: {} for word in typed}
    if guessing := transcriber.guessing:
        words = list(filter(None, found))
        owners, forms, shares = readings_of(guessing, transcriber.phonetizer, words, "usual")
        for word, form, share in zip(picked(words, owners), forms, shares.tolist(), strict=True):
            found[word][form] = found[word].get(form, 0) + share
    return found
