"""The figures of a build: those that cost little beside the build itself."""

from collections import Counter
from collections.abc import Mapping
from functools import cached_property
from typing import Any

import numpy as np

from lexgen.g2p.load import G2P
from lexgen.lexicon.counting.spool import Spool
from lexgen.lexicon.model import FILLER, SOURCES, Lexicon
from lexgen.lexicon.respellings import Respellings, respellings
from lexgen.lexicon.skeletons import skeletons
from lexgen.stats.inventories import own_phonemes
from lexgen.stats.rules import fired
from lexgen.stats.splits import split_figures
from lexgen.stats.stream import Stream, sounds
from lexgen.stats.syllables import type_finder
from lexgen.stats.tables import class_counts, ranked
from lexgen.stats.vocabulary import Vocabulary
from lexgen.text.language import Mending

FORMAT = 1
_MOST_WORDS, _MOST_MENDED = 100, 25


class Figures:
    def __init__(
        self,
        lexicon: Lexicon,
        g2p: G2P,
        script: str = "arabic",
        splits: Mapping[str, Spool] | None = None,
    ) -> None:
        self.lexicon, self.g2p = lexicon, g2p
        self._script, self._splits = script, splits
        self.pack = pack = g2p.pack
        used, sources = lexicon.used, lexicon.columns.sources
        variants = np.diff(lexicon.starts)
        np.subtract.at(variants, lexicon.columns.words[sources == FILLER], 1)
        self._variants = variants[variants > 0]  # of each word
        self._sources = {
            name: int(used.uses[used.sources == source].sum())
            for source, name in enumerate(SOURCES)
            if source != FILLER and source in sources
        }
        stream = Stream(skeletons(sounds(lexicon.spoken_tokens), pack), lexicon.spool, pause=True)
        self._types = type_finder(stream, pack.syllabifier())
        self._contexts = self._types.context_counts()
        self._type_counts = ranked(self._types.totals(self._contexts))

    @cached_property
    def vocabulary(self) -> Vocabulary:
        return Vocabulary(self.lexicon)

    @cached_property
    def respellings(self) -> Respellings:
        return respellings(self.lexicon, self._script)

    def totals(self) -> dict[str, int]:
        lexicon = self.lexicon
        return {
            "utterances": lexicon.spool.utterances,
            "tokens": sum(self._sources.values()) + sum(tag.uses for tag in lexicon.fillers),
            "words": len(self._variants),
            "entries": int(self._variants.sum()),
            "rejected": sum(rejection.count for rejection in lexicon.rejected),
            "phones": sum(lexicon.phone_counts.values()),
            "syllables": sum(self._type_counts.values()),
        }

    @cached_property
    def record(self) -> dict[str, Any]:
        """The content of `stats.json`."""
        lexicon, rules = self.lexicon, fired(self.lexicon, self.g2p)
        counts = {name: lexicon.phone_counts[name] for name in lexicon.phones}
        said = {phone.base for name, phone in lexicon.phones.items() if counts[name]}
        # A phone that only the user's dictionary or map names could be any of the pack's.
        is_known = all(phone.features for phone in lexicon.phones.values())
        own = own_phonemes(self.pack, self.g2p.notation) if is_known else {}
        reasons: Counter[str] = Counter()
        for rejection in lexicon.rejected:
            reasons[rejection.reason] += rejection.count
        return {
            "format": FORMAT,
            "totals": self.totals(),
            "phones": counts,
            "missing_phonemes": [name for name, phone in own.items() if phone.base not in said],
            "classes": class_counts(lexicon.phones, counts),
            "syllable_types": self._type_counts,
            "foreign": self.foreign(),
            "words_by_variants": dict(sorted(Counter(self._variants.tolist()).items())),
            "tokens_by_source": dict(sorted(self._sources.items())),
            "rejected_by_reason": ranked(reasons),
            **({"mendings": self.mendings} if self.mendings else {}),
            "respelt_tokens": self.respellings.total(),
            **({"splits": split_figures(lexicon, self._splits)} if self._splits else {}),
            "growth": {str(tokens): words for tokens, words in self.vocabulary.growth()},
            "rules": {"sampled_tokens": rules.tokens, "tokens": rules.counts},
        }

    @cached_property
    def mendings(self) -> dict[str, dict[str, Any]]:
        """For each kind: what it does, its tokens, and the commonest."""
        lexicon, mending_of = self.lexicon, self.g2p.transcriber.mending
        if not self.g2p.transcriber.guessing:
            return {}
        found: dict[Mending, Counter[str]] = {}
        for spoken, uses in zip(lexicon.spoken_tokens, lexicon.token_uses.tolist(), strict=True):
            token = spoken.token
            if (
                (token.typed or not spoken.said)
                and not (spoken.reason or spoken.listed)
                and uses
                and (mending := mending_of(token))
            ):
                found.setdefault(mending, Counter())[token.text] += uses
        return {
            name: {
                "about": about,
                "tokens": words.total(),
                "commonest": dict(list(ranked(words).items())[:_MOST_MENDED]),
            }
            for (name, about), words in sorted(found.items())
        }

    def foreign(self) -> dict[str, Any]:
        """The syllables of types that the language lacks, and the words that hold them."""
        native, finder, lexicon = self.pack.prosody.types, self._types, self.lexicon
        types = {type for type in self._type_counts if native and type not in native}
        contexts = [key for key in self._contexts if not types.isdisjoint(finder.items(key))]
        words: Counter[str] = Counter()
        for batch in finder.stream if contexts else ():
            spooled = batch.tokens[np.isin(finder.contexts(batch), contexts)]
            numbers, times = np.unique(spooled, return_counts=True)
            for number, count in zip(numbers.tolist(), times.tolist(), strict=True):
                words[lexicon.headwords[lexicon.columns.words[lexicon.said[number]]]] += count
        return {
            "syllables": sum(self._type_counts[type] for type in types),
            "tokens": words.total(),
            "words": len(words),
            "commonest": dict(list(ranked(words).items())[:_MOST_WORDS]),
        }
