"""Other ways to say the same words: other packs, and other choices of a pack's optional rules."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations

from lexgen.files.paths import StrPath
from lexgen.g2p.load import G2P, load_g2p
from lexgen.g2p.options import G2POptions

_MOST_MIXED_RULES = 4  # optional rules, up to which every combination of them is tried


def counterpart(g2p: G2P, pack: StrPath | None, chosen: Mapping[str, str] | None = None) -> G2P:
    """The same notation with other rules. It is given words, so it needs no user's files."""
    names = "level", "alphabet", "geminates", "diphthongs", "stress", "style"
    same = {name: getattr(g2p.options, name) for name in names}
    return load_g2p(G2POptions(pack, chosen, guess="none", **same))


def with_optional_rules(g2p: G2P) -> Iterator[G2P]:
    """An optional rule that the user has set on or off is no longer a choice."""
    own = g2p.options.pack_options or {}
    rules = [rule for rule in g2p.pack.optional_rules if rule not in own]
    sizes: Sequence[int] = range(1, len(rules) + 1)
    if len(rules) > _MOST_MIXED_RULES:
        sizes = 1, len(rules)
    for size in sizes:
        for some in combinations(rules, size):
            yield counterpart(g2p, g2p.options.pack, {**own, **dict.fromkeys(some, "on")})
