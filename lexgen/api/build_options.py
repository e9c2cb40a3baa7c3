"""The keywords of `build`, checked, and parted among its steps."""

import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any, Self

from lexgen.api.keywords import corpus_options
from lexgen.choices import listed_names
from lexgen.corpus.corpus import NOTHING, Corpus
from lexgen.corpus.settings import ReaderSettings
from lexgen.corpus.sources import Sources
from lexgen.corpus.splits import by_origin, checked_splits
from lexgen.errors import LexgenError, refusal
from lexgen.export import formats
from lexgen.files.paths import StrPath, digest, each_path
from lexgen.g2p.load import G2P
from lexgen.g2p.options import G2POptions
from lexgen.lexicon.counting.count import CountOptions
from lexgen.lexicon.options import LexiconOptions


@dataclass(frozen=True)
class BuildOptions:
    reading: ReaderSettings
    g2p: G2POptions
    counting: CountOptions
    trainers: tuple[str, ...]
    merge: tuple[StrPath, ...]
    phone_map: StrPath | None
    only_missing: bool
    audio: str | None

    @classmethod
    def checked(
        cls,
        keywords: Mapping[str, Any],
        lexicon: LexiconOptions,
        to: Iterable[str],
        merge: Iterable[StrPath],
        phone_map: StrPath | None,
        only_missing: bool,
        audio: StrPath | None,
        jobs: int,
        cluster: str | None,
    ) -> Self:
        for name, value in ("max_variants", lexicon.max_variants), ("jobs", jobs):
            if value is not None and value < 1:
                raise LexgenError(f"{name} cannot be {value}; give 1 or more")
        reading, g2p = corpus_options(keywords)
        if only_missing and g2p.dictionary is None:
            raise LexgenError("--only-missing extends a dictionary; name yours with --dictionary")
        folder = None if audio is None else os.fspath(audio)
        if folder is not None and not os.path.isdir(folder):  # noqa: PTH112 (Path raises for a long name)
            raise refusal(
                folder, None, "no such folder", "give --audio the folder of the recordings"
            )
        trainers = formats.trainers_named(listed_names(to))
        formats.check_script(trainers, lexicon.script)
        counting, packs = CountOptions(lexicon.whole_tokens, jobs, cluster), tuple(each_path(merge))
        return cls(reading, g2p, counting, trainers, packs, phone_map, only_missing, folder)

    def corpus(
        self,
        sources: StrPath | Iterable[StrPath],
        split: Mapping[str, StrPath | Iterable[StrPath]] | None,
        vocabulary: StrPath | Iterable[StrPath],
        progress: Callable[[int], object] | None,
        needs_train: bool,
    ) -> Corpus:
        names, lists = each_path(sources), each_path(vocabulary)
        splits = checked_splits(split, bool(names), needs_train)
        if not (names or splits or lists):
            raise LexgenError(NOTHING)
        found = Sources(
            [*names, *chain(*splits.values())], self.reading, progress, takes_lists=True
        )
        for path in lists:
            found.read_vocabulary(path)
        return Corpus(found, self.reading, self.id_fault, by_origin(splits))

    def id_fault(self, id: str) -> str:
        return formats.id_fault(self.trainers, id)

    def settings(
        self, corpus: Corpus, g2p: G2P, shape: LexiconOptions, merged: Sequence[G2P]
    ) -> dict[str, object]:
        """Every option that bears on the output, as it was chosen, for the manifest."""
        return {
            **g2p.settings,
            **shape._asdict(),
            **corpus.settings,
            "join_verses": g2p.language.joins_verses,
            "to": self.trainers,
            "merge": [{"name": other.pack.name, "sha256": other.pack.sha256} for other in merged],
            "phone_map": self.phone_map and digest(self.phone_map),
            "only_missing": self.only_missing,
        }
