"""The other ways to recite that a pack allows, where the dictionary is to list them."""

from collections.abc import Iterator
from itertools import combinations_with_replacement

from lexgen.g2p.counterparts import counterpart
from lexgen.g2p.load import G2P
from lexgen.g2p.options import G2POptions
from lexgen.loader.load import load_pack


def with_all_ways(options: G2POptions) -> G2POptions:
    """Unless the pack has no `ways`, or the user has set that option."""
    if options.pack is None:
        return options
    pack = load_pack(options.pack, options.pack_options, "phoneme")
    if not pack.ways:
        return options
    return options._replace(pack_options={"ways": "all", **(options.pack_options or {})})


def other_ways(g2p: G2P) -> Iterator[G2P]:
    """Enough of them that any three values which may go together do. No word heeds more."""
    pack, own = g2p.pack, g2p.options.pack_options or {}
    if not pack.lists_ways:
        return
    triples = [set(combinations_with_replacement(way.items(), 3)) for way in pack.ways]
    missing = set().union(*triples) - triples[0]
    while missing:
        gains = [len(missing & held) for held in triples]
        best = gains.index(max(gains))
        missing -= triples[best]
        yield counterpart(g2p, g2p.options.pack, {**own, **pack.ways[best]})
