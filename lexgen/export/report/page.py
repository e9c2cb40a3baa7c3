"""The parts of the report, in their order."""

import hashlib
from base64 import b64encode
from collections.abc import Iterator, Mapping, Sequence
from importlib.resources import files
from itertools import starmap
from typing import Any

from lexgen.export.report import charts, faults
from lexgen.export.report.markup import Html, counted, joined, note, percent, table, tag
from lexgen.export.report.review import review
from lexgen.export.report.search import search
from lexgen.export.review import ReviewFile
from lexgen.stats.figures import Figures
from lexgen.stats.tables import ranked
from lexgen.version import VERSION

_MOST_SOURCES = 3
_SECTIONS = {
    "fix": "What to fix",
    "splits": "Splits",
    "review": "Review the guesses",
    "charts": "The corpus",
    "search": "Search the dictionary",
}


def render(
    figures: Figures, guesses: ReviewFile, sources: Sequence[str], settings: Mapping[str, object]
) -> Iterator[str]:
    statistics, style = figures.record, _shipped("page.css")
    script = Html(_shipped("search.js") + (_shipped("review.js") if len(guesses) else ""))
    digest = b64encode(hashlib.sha256(script.encode()).digest()).decode()
    policy = f"default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-{digest}'"
    names = ", ".join(sources[:_MOST_SOURCES])
    if len(sources) > _MOST_SOURCES:
        names += f" and {len(sources) - _MOST_SOURCES:,} more"
    yield '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">'
    yield f'<meta http-equiv="Content-Security-Policy" content="{policy}">'
    yield '<meta name="viewport" content="width=device-width, initial-scale=1">'
    yield tag("title", f"lexgen: {names}")
    yield tag("style", style)
    yield "</head>\n<body>"
    yield tag("h1", "Dictionary of ", tag("bdi", names))
    shown = (f"{name} {settings[name]}" for name in ("pack", "level", "alphabet"))
    yield note(" · ".join([*shown, f"lexgen {VERSION}"]))
    totals = statistics["totals"]
    yield tag("dl", *(tag("div", tag("dt", k), tag("dd", f"{n:,}")) for k, n in totals.items()))
    parts = [faults.rejected, faults.guessed, faults.respelt, faults.mended]
    parts += (faults.rare_phones, faults.foreign) if totals["tokens"] else ()
    bodies = {
        "fix": [piece for part in parts for piece in part(figures, statistics)],
        "splits": list(_splits(statistics["splits"])) if "splits" in statistics else [],
        "review": list(review(figures, guesses)) if len(guesses) else [],
        "charts": [tag("div", *_charts(figures, statistics), class_="cards")]
        if totals["tokens"]
        else [],
        "search": list(search(figures, totals)),
    }
    sections = {id: title for id, title in _SECTIONS.items() if bodies[id]}
    yield tag("nav", *(tag("a", title, href=f"#{id}") for id, title in sections.items()))
    for id, title in sections.items():
        yield tag("section", tag("h2", title), *bodies[id], id=id)
    yield tag("script", script)
    yield "</body>\n</html>"


def _splits(splits: Mapping[str, Mapping[str, int]]) -> Iterator[Html]:
    yield note("Only train counts towards probabilities. A word is unseen if train lacks it.")

    def row(name: str, own: Mapping[str, int]) -> list[object]:
        cells: list[object] = [name, own["utterances"]]
        for unit in "tokens", "words":
            cells += own[unit], own[f"unseen_{unit}"], percent(own[f"unseen_{unit}"], own[unit])
        return cells

    columns = "split", "utterances", "tokens", "unseen", "rate", "words", "unseen", "rate"
    yield table(columns, starmap(row, splits.items()))


def _charts(figures: Figures, statistics: Mapping[str, Any]) -> Iterator[Html]:
    totals, phones, native = (
        statistics["totals"],
        figures.lexicon.phones,
        figures.pack.prosody.types,
    )
    rows: list[tuple[object, int]] = [
        (_label(name, "" if name == phones[name].ipa else phones[name].ipa), count)
        for name, count in ranked(statistics["phones"]).items()
    ]
    yield _card("Phones", "As they are said in context.", charts.bars(rows, totals["phones"]))
    types = ranked(dict.fromkeys(native, 0) | statistics["syllable_types"])
    rows = [
        (_label(t, "foreign" if native and t not in native else ""), n) for t, n in types.items()
    ]
    about = "C is a consonant, V a short vowel, L a long one and D2 a diphthong."
    variants = [(str(number), words) for number, words in statistics["words_by_variants"].items()]
    yield tag(
        "div",
        _card("Syllable types", about, charts.bars(rows, totals["syllables"], 12)),
        _card(
            "Variants per word",
            "How many words have so many pronunciations.",
            charts.bars(variants, totals["words"], 12),
        ),
        _card(
            "Growth of the vocabulary",
            "While the curve still climbs, new text will bring new words.",
            charts.growth(statistics["growth"]),
        ),
    )
    abouts = {rule.name: rule.about for file in figures.pack.files for rule in file.rules}
    rules, size = statistics["rules"]["tokens"], statistics["rules"]["sampled_tokens"]
    rows = [(_label(name, abouts.get(name, "")), count) for name, count in rules.items()]
    about = (
        f"The tokens that each rule changed, in a sample of {counted(size, 'token')} from "
        "stretches at even steps. lexgen explain shows the rules of any text."
    )
    yield _card("Rules that fired", about, charts.bars(rows, size, 15), id="rules")


def _card(title: str, about: str, chart: Html, **attributes: str) -> Html:
    return tag("article", tag("h3", title), note(about), chart, **attributes)


def _label(name: str, about: str) -> Html:
    return joined([name, " ", tag("small", about)] if about else [name])


def _shipped(name: str) -> Html:
    return Html((files("lexgen.export.report") / name).read_text("utf-8"))
