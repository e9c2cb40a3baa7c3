"""Whether a text that is being read as standard Arabic is in a dialect."""

from collections import Counter
from collections.abc import Iterable
from functools import cache
from operator import itemgetter

from lexgen.loader.folders import SHIPPED
from lexgen.loader.morphology import DIALECT

_BASE = "dialect"
_SHARE, _WORDS = 0.012, 4  # the least share of tokens that are signs, and number of distinct ones
_SHOWN = 5
_PLAIN = str.maketrans("أإآ", "ااا")


def dialect_warning(uses: Iterable[tuple[str, int]], tokens: int) -> str:
    """Of the guessed words with their counts, among so many tokens."""
    if sum(map(itemgetter(1), uses := list(uses))) < _SHARE * tokens:
        return ""  # and the packs' words need not be read
    signs, found = _signs(), Counter[str]()
    for word, count in uses:
        if word in signs:
            found[word] += count
    if len(found) < _WORDS or found.total() < _SHARE * tokens:
        return ""
    votes: dict[str, float] = {}
    for word, count in sorted(found.items()):
        for pack in signs[word]:
            votes[pack] = votes.get(pack, 0) + count / len(signs[word]) ** 2
    pack = max(votes, key=votes.__getitem__)
    shown = ", ".join(sorted(found, key=lambda word: (-found[word], word))[:_SHOWN])
    return (
        f"the text looks like dialect ({found.total() / tokens:.0%} of its tokens are words "
        f"such as {shown}), which this pack misreads; try --pack {pack}"
    )


@cache
def _signs() -> dict[str, list[str]]:
    """The words that standard Arabic lacks, each with the shipped packs that list it."""
    rows = {
        path.parents[1].name: [line.split("\t") for line in path.read_text("utf-8").splitlines()]
        for path in sorted(SHIPPED.glob(f"*/{DIALECT}/words.tsv"))
    }
    shared = rows.pop(_BASE)
    listed = {pack: {row[0] for row in own + shared} for pack, own in rows.items()}
    signs = {
        row[0] for own in (shared, *rows.values()) for row in own if "own" in row[-1].split(",")
    }
    return {
        spelling: [pack for pack, words in listed.items() if word in words]
        for word in sorted(signs)
        for spelling in (word, word[0].translate(_PLAIN) + word[1:].replace("ة", "ه"))
    }
