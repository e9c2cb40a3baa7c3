"""The report's search of the dictionary. It holds only the commonest words, to stay small."""

import json
from collections.abc import Iterator, Mapping

from lexgen.export.report.markup import Html, counted, note, percent, tag
from lexgen.stats.figures import Figures

MOST_WORDS = 10_000
_MOST_CHARACTERS = 1_000_000


def search(figures: Figures, totals: Mapping[str, int]) -> Iterator[Html]:
    counts, entries = figures.vocabulary.commonest(MOST_WORDS)
    variants: dict[str, list[str]] = {word: [] for word in counts}
    for word, spelt, source, uses, _, _ in entries:
        shown = "" if source == "rule" else f"\t{source}"
        variants[word].append(f"\t{spelt}\t{uses}{shown}")
    # Rows of word, phones, count and source; a word is written on its first row alone.
    words, size, tokens = [], 0, 0
    for word, rows in variants.items():
        words.append(word + "\n".join(rows))
        size += len(words[-1])
        tokens += counts[word]
        if size > _MOST_CHARACTERS:
            break
    if len(words) == totals["words"]:
        yield tag("p", f"It covers all {counted(len(words), 'word')}.", id="covers", class_="note")
    else:
        yield tag(
            "p",
            f"It covers the {len(words):,} commonest of {totals['words']:,} words, which make "
            f"{percent(tokens, totals['tokens'])} of the tokens. To search them all, choose the "
            "lexicon.tsv that lies beside this page: ",
            Html('<input type="file" id="whole" accept=".tsv" aria-label="lexicon.tsv">'),
            id="covers",
            class_="note",
        )
    yield Html(
        '<input type="search" id="query" dir="auto" aria-label="Search the dictionary" '
        'placeholder="A word, with or without marks; or phones">'
    )
    yield tag("noscript", note("The search needs JavaScript."))
    yield tag("p", id="found", class_="note", aria_live="polite")
    head = (tag("th", "word"), tag("th", "phones"), tag("th", "count", class_="n"))
    columns = tag("thead", tag("tr", *head, tag("th", "source")))
    yield tag("div", tag("table", columns, tag("tbody", id="entries")), class_="scroll")
    data = json.dumps("\n".join(words), ensure_ascii=False).replace("<", "\\u003c")
    yield tag("script", Html(data), type="application/json", id="dictionary")
