"""The readings of some phrases as a lattice, and the probability of each.

A node is a reading of a token, and an edge joins two of neighbouring tokens. Tokens stand in
steps: every phrase's first, then every second. So each step is one slice of each array.
"""

from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lexgen.arabic.guessers.model.weights import Floats, Places
from lexgen.rules.bulk.bits import spread

_LOWEST, _STEEPEST = -60.0, 20.0  # bounds on scores, so that no factor is zero or infinite


class PhraseLattice:
    def __init__(self, lengths: Places, sizes: Places) -> None:
        """Of each phrase in tokens, the longest first; and of each token in readings, by phrase."""
        starts = np.cumsum(lengths) - lengths
        widths = np.searchsorted(-lengths, -np.arange(lengths[0]))  # phrases that reach each step
        steps = np.repeat(np.arange(len(widths)), widths)
        phrases = spread(0 * widths, widths)
        self._starts, self._ends = starts[phrases], (starts + lengths - 1)[phrases]
        self.tokens: Places = self._starts + steps  # the place that each had, by phrase
        self.sizes = sizes = sizes[self.tokens]
        self.firsts = firsts = np.cumsum(sizes) - sizes  # each token's first node
        self.places = spread(0 * sizes, sizes)  # of each node, in its token
        # The edges into a node stand together: one from each node of the token before.
        later = np.arange(widths[0], len(sizes))
        before = np.repeat(later - widths[steps[later] - 1], sizes[later])
        self._entering = sizes[before]
        self.sources = spread(firsts[before], self._entering)
        self._tokens = np.append(0, np.cumsum(widths)).tolist()  # where each step starts
        self._nodes = np.append(firsts, len(self.places))[self._tokens].tolist()
        self._first_edges = np.append(0, np.cumsum(self._entering))

    def near(self, offset: int) -> Places:
        """For each token, the place of one so far on, or else of its phrase's start or end."""
        return np.clip(self.tokens + offset, self._starts, self._ends)

    def of_targets(self, values: NDArray[Any]) -> NDArray[Any]:
        """For each edge, the value of the node that it enters."""
        return np.repeat(values[self._nodes[1] :], self._entering)

    def marginals(
        self, own: Floats, pairs: Floats, of_edges: bool = False
    ) -> tuple[Floats, Floats]:
        """From scores to probabilities: of each node, and if asked for, of each edge."""
        best = np.repeat(np.maximum.reduceat(own, self.firsts), self.sizes)
        factors = np.exp(np.maximum(own - best, _LOWEST), dtype=np.float64)
        links = np.exp(np.clip(pairs, -_STEEPEST, _STEEPEST))
        ahead, behind = factors.copy(), np.ones(len(factors))
        steps = self._steps()
        for tokens, nodes, edges, into in steps:
            entering = ahead[self.sources[edges]] * links[edges]
            total = np.add.reduceat(entering, self._first_edges[into] - edges.start)
            ahead[nodes] = self._shares(ahead[nodes] * total, tokens)
        for tokens, nodes, edges, into in reversed(steps):
            onward = self._shares(behind[nodes] * factors[nodes], tokens)
            leaving = np.repeat(onward, self._entering[into]) * links[edges]
            first = self.sources[edges.start]
            total = np.bincount(self.sources[edges] - first, leaving)
            behind[first : first + len(total)] = total
        shares = self._shares(ahead * behind, slice(None))
        if of_edges:
            links = ahead[self.sources] * links
            into_each = np.add.reduceat(links, self._first_edges[:-1])
            links *= np.repeat(shares[self._nodes[1] :] / into_each, self._entering)
        return shares.astype(np.float32), links.astype(np.float32, copy=False)[
            : len(links) * of_edges
        ]

    def _steps(self) -> list[tuple[slice, slice, slice, slice]]:
        """Of each but the first: its tokens, its nodes, the edges into them, and their runs."""
        found, skipped = [], self._nodes[1]
        for tokens, nodes in zip(
            pairwise(self._tokens[1:]), pairwise(self._nodes[1:]), strict=True
        ):
            into = [node - skipped for node in nodes]
            edges = self._first_edges[into].tolist()
            found.append((slice(*tokens), slice(*nodes), slice(*edges), slice(*into)))
        return found

    def _shares(self, amounts: NDArray[Any], tokens: slice) -> NDArray[Any]:
        """Of their token's total."""
        firsts = self.firsts[tokens]
        totals = np.add.reduceat(amounts, firsts - firsts[0])
        return amounts / np.repeat(totals, self.sizes[tokens])  # type: ignore[no-any-return]
