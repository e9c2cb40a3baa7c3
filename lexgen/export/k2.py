"""k2 and icefall: a `lang` folder, all but the transducers that `prepare_lang.py` compiles."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import pairwise
from operator import itemgetter

from lexgen.export.exporter import Export
from lexgen.export.files import SILENCE_PHONE, Files, kaldi_text

_SILENCE_WORD = "!SIL"  # icefall finds its silence phone among the entries


def render(export: Export) -> Files:
    lexicon = export.lexicon
    pairs = {(e.word, tuple(e.phones)): None for e in lexicon.entries()}
    entries = sorted({(_SILENCE_WORD, (SILENCE_PHONE,)): None} | pairs, key=itemgetter(0))
    marks = _disambiguation([phones for _, phones in entries])
    lines = [f"{word} {' '.join(phones)}" for word, phones in entries]
    tokens = {SILENCE_PHONE, *lexicon.phones, *(filler.spelt for filler in lexicon.fillers)}
    tokens |= export.model.fillers if export.model else set()
    words = dict.fromkeys(word for word, _ in entries)
    return {
        "k2/lexicon.txt": lines,
        "k2/lexicon_disambig.txt": (
            f"{line} #{mark}" if mark else line for line, mark in zip(lines, marks, strict=True)
        ),
        "k2/tokens.txt": _symbols([*sorted(tokens), *(f"#{n}" for n in range(max(marks) + 1))]),
        "k2/words.txt": _symbols([*words, "#0", "<s>", "</s>"]),
        **{part.named("k2/text"): kaldi_text(part.lexicon) for part in export.parts()},
    }


def ambiguous(pronunciations: Iterable[tuple[str, ...]]) -> set[tuple[str, ...]]:
    """Those that are repeated or start another. In order, each comes just before such another."""
    return {one for one, other in pairwise(sorted(pronunciations)) if other[: len(one)] == one}


def _disambiguation(pronunciations: Sequence[tuple[str, ...]]) -> list[int]:
    """The number of each entry's symbol, or 0 where it needs none."""
    unclear = ambiguous(pronunciations)
    used: Counter[tuple[str, ...]] = Counter()
    marks = []
    for phones in pronunciations:
        used[phones] += phones in unclear
        marks.append(used[phones])
    return marks


def _symbols(names: Iterable[str]) -> list[str]:
    return [f"{name} {number}" for number, name in enumerate(["<eps>", *names])]
