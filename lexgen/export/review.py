"""`review.tsv`: the guesses, in a table that `--corrections` reads back."""

import hashlib
import os
from collections.abc import Iterable, Iterator
from itertools import chain, count, islice
from pathlib import Path

from lexgen.export import manifest
from lexgen.export.stored import StoredBuild
from lexgen.export.tables import cell
from lexgen.files.lines import lines_of
from lexgen.lexicon.review import Doubt, Review

NAME = "review.tsv"
# With no byte-order mark, Excel takes a file for one in the system's code page.
_HEADER = "\ufeffword\tcount\tguess\tothers\tsentence\tcorrection"


class ReviewFile:
    def __init__(self, review: Review, output: Path, extended: StoredBuild | None) -> None:
        """Its name is the first that no file of the user's has, as one that they edited is."""
        self._review, self._earlier = review, _earlier(extended) if extended else []
        if self._earlier:
            known = {doubt.word for doubt in review}
            self._earlier = [doubt for doubt in self._earlier if doubt.word not in known]
        ours = manifest.own_files(output) or set()
        names = chain([NAME, "review.new.tsv"], (f"review.new{n}.tsv" for n in count(2)))
        self.name = next(n for n in names if n in ours or not os.path.lexists(output / n))

    def __len__(self) -> int:
        return len(self._review) + len(self._earlier)

    def __iter__(self) -> Iterator[Doubt]:
        return chain(self._review, self._earlier)

    def blocks(self) -> Iterator[bytes]:
        rows = (
            f"{word}\t{uses}\t{reading}\t{others}\t{cell(sentence)}\t\n"
            for word, uses, reading, others, sentence in self
        )
        lines = chain([f"{_HEADER}\n"], rows)
        return iter(lambda: "".join(islice(lines, 1000)).encode(), b"")


def sha256(blocks: Iterable[bytes]) -> str:
    found = hashlib.sha256()
    for block in blocks:
        found.update(block)
    return found.hexdigest()


def _earlier(build: StoredBuild) -> list[Doubt]:
    """The rows of an extended build, unless its user has taken the file over."""
    ours = manifest.own_files(build.folder) or set()
    paths = [build.folder / name for name in build.manifest.get("editable", ()) if name in ours]
    rows = (line.split("\t") for path in paths if path.exists() for line in lines_of(path)[1:])
    return [Doubt(word, int(uses), *rest[:3]) for word, uses, *rest in rows]
