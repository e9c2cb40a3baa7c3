"""The report's list of guesses to work through."""

import json
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from lexgen.export.report.markup import Html, counted, note, tag
from lexgen.export.review import ReviewFile
from lexgen.files.paths import StrPath
from lexgen.stats.figures import Figures

MOST_ROWS = 2000


def review(figures: Figures, rows: ReviewFile) -> Iterator[Html]:
    yield note(
        "Those most worth your time come first. Pick the right reading, or type it. Pick several "
        "if the word has several, the usual one first. One with no ending takes each ending that "
        "its place calls for. Then download the file, and build again with --corrections."
    )
    if len(rows) > MOST_ROWS:
        yield note(
            f"The page has the first {MOST_ROWS:,} of {counted(len(rows), 'word')}. For all of "
            f"them, choose the {rows.name} that lies beside it: ",
            Html('<input type="file" id="all-guesses" accept=".tsv" aria-label="review.tsv">'),
        )
    yield tag("noscript", note(f"This needs JavaScript; {rows.name} has the same list."))
    yield tag(
        "p",
        tag("button", "Download corrections.txt", id="download", type="button"),
        " ",
        tag("span", id="reviewed", class_="note", aria_live="polite"),
        class_="bar",
    )
    yield tag("ol", id="guesses")
    yield tag("button", "Show more", id="more-guesses", type="button")
    path = figures.g2p.options.corrections
    # The download takes the place of the build's own corrections, so it holds them too.
    given = {} if path is None else _corrections(path)
    content = {"rows": list(islice(rows, MOST_ROWS)), "given": given}
    data = json.dumps(content, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")
    yield tag("script", Html(data), type="application/json", id="doubts")


def _corrections(path: StrPath) -> dict[str, list[str]]:
    from lexgen.arabic.guessers.training import read_corrections

    return read_corrections(path) if Path(path).is_file() else {}  # a pipe has been read
