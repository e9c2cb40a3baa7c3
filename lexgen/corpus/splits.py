"""The named parts of a corpus, of which only `train` is learnt from."""

import os
import re
from collections.abc import Iterable, Mapping

from lexgen.corpus.sources import origin_of
from lexgen.errors import LexgenError, refusal
from lexgen.files.paths import StrPath, each_path

TRAIN = "train"
NAME = "[A-Za-z0-9][A-Za-z0-9_-]{0,59}"  # it is part of files' names

Splits = Mapping[str, list[StrPath]]


def checked_splits(
    split: Mapping[str, StrPath | Iterable[StrPath]] | None, has_sources: bool, needs_train: bool
) -> Splits:
    """`train` comes first, so that it is the text from which lexgen's choices are made."""
    splits = {name: each_path(split[name]) for name in split or ()} if split else {}
    if splits and has_sources:
        raise LexgenError("--split takes the place of plain sources; give those a split's name too")
    if splits and needs_train and TRAIN not in splits:
        raise LexgenError(f'no split is named "{TRAIN}"; give that name to the one to learn from')
    owners: dict[str, str] = {}
    for name, sources in splits.items():
        if not re.fullmatch(NAME, name) or name == "all":
            remedy = 'use Latin letters, digits, _ and -, and not "all"'
            raise LexgenError(f'a split cannot be named "{name[:60]}"; {remedy}')
        if sum(other.lower() == name.lower() for other in splits) > 1:
            raise LexgenError(f'the split "{name}" differs from another only in case; rename one')
        if not sources:
            raise LexgenError(f'the split "{name}" has no source; give it one, or leave it out')
        for source in sources:
            if (other := owners.setdefault(os.path.realpath(source), name)) != name:
                cause = f"it is in the splits {other} and {name}"
                raise refusal(origin_of(source), None, cause, "leave it in one")
    return dict(sorted(splits.items(), key=lambda item: item[0] != TRAIN))


def by_origin(splits: Splits) -> dict[str, str]:
    """The split of each source, as an utterance names it."""
    return {origin_of(source): name for name, sources in splits.items() for source in sources}
