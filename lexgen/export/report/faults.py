"""The first part of the report: what the user should fix."""

from collections.abc import Iterable, Iterator, Mapping
from heapq import nsmallest
from typing import Any

from lexgen.export.report.markup import (
    Html,
    counted,
    folded,
    joined,
    note,
    percent,
    table,
    tag,
    word,
)
from lexgen.lexicon.model import GUESS, Rejection
from lexgen.stats.figures import Figures

RARE = 100  # uses, under which a phone's model has too little to learn from
_MOST_REASONS = 30
_MOST_TOKENS = 25
_MOST_WORDS = 100
_MOST_PHONES = 200
_PREVIEWED = 4


def rejected(figures: Figures, statistics: Mapping[str, Any]) -> Iterator[Html]:
    totals, reasons = statistics["totals"], statistics["rejected_by_reason"]
    yield _heading("Rejected", totals["rejected"], totals["tokens"])
    if not reasons:
        return
    yield note("Each is <unk> in the transcripts. Correct the text; rejected.tsv lists them all.")
    groups: dict[str, list[Rejection]] = {}
    for rejection in figures.lexicon.rejected:
        groups.setdefault(rejection.reason, []).append(rejection)
    for index, (reason, count) in enumerate(list(reasons.items())[:_MOST_REASONS]):
        shown = nsmallest(_MOST_TOKENS, groups[reason], lambda r: (-r.count, r.token))
        rows = (
            (word(r.token), r.count, tag("bdi", r.file, f":{r.line}", dir="ltr")) for r in shown
        )
        yield folded(
            _summary(f"{count:,} × {reason}", (r.token for r in shown)),
            table(("token", "count", "first at"), rows),
            _more(len(groups[reason]) - len(shown), "token"),
            is_open=not index and len(shown) <= 10,
        )
    yield _more(len(reasons) - _MOST_REASONS, "reason")


def guessed(figures: Figures, statistics: Mapping[str, Any]) -> Iterator[Html]:
    tokens = statistics["tokens_by_source"].get("guess", 0)
    yield _heading("Guessed", tokens, statistics["totals"]["tokens"])
    if not tokens:
        return
    columns = figures.lexicon.columns
    entries = figures.lexicon.entries(
        columns.where((columns.sources == GUESS) & (columns.uses > 0))
    )
    shown = nsmallest(_MOST_WORDS, entries, lambda e: (-e.uses, e.word, e.spelt))
    firsts = figures.vocabulary.first_utterances(entry.word for entry in shown)
    rows = ((word(e.word), e.spelt, e.uses, tag("bdi", firsts[e.word])) for e in shown)
    yield note(
        "Their spelling leaves the sound open. Check the commonest, and add their marks; "
        "lexicon.tsv marks them all as guesses."
    )
    yield folded(
        _summary(counted(len(entries), "pronunciation"), (entry.word for entry in shown)),
        table(("word", "phones", "count", "word first in"), rows),
        _more(len(entries) - len(shown), "pronunciation"),
        is_open=len(shown) <= 10,
    )


def mended(figures: Figures, statistics: Mapping[str, Any]) -> Iterator[Html]:
    if not (kinds := statistics.get("mendings")):
        return
    tokens = sum(kind["tokens"] for kind in kinds.values())
    yield _heading("Mended", tokens, statistics["totals"]["tokens"])
    yield note("The transcripts keep them as they were typed; only their phones are mended.")
    for name, kind in kinds.items():
        rows = ((word(text), count) for text, count in kind["commonest"].items())
        title = f"{kind['tokens']:,} × {name}: {kind['about']}"
        yield folded(
            _summary(title, kind["commonest"]), table(("token", "count"), rows), is_open=False
        )


def rare_phones(figures: Figures, statistics: Mapping[str, Any]) -> Iterator[Html]:
    phones, missing = figures.lexicon.phones, statistics["missing_phonemes"]
    rare = sorted((n, name) for name, n in statistics["phones"].items() if n < RARE)
    size = f"{len(rare):,} of {len(phones):,}" if rare else "none"
    yield tag("h3", "Phones too rare to train: ", tag("b", size, class_="bad" if rare else "good"))
    if rare:
        yield note(
            f"Each is said fewer than {RARE} times. Add sentences that hold them (lexgen select), "
            "or merge them with their nearest phones."
        )
        chips = (
            tag("li", tag("b", name), " ", _ipa(name, phones[name].ipa), f" × {count}")
            for count, name in rare[:_MOST_PHONES]
        )
        yield tag("ul", *chips, class_="chips")
        yield _more(len(rare) - _MOST_PHONES, "phone")
    if missing:
        yield tag("p", "Phonemes that are never said: ", tag("b", " ".join(missing)))


def foreign(figures: Figures, statistics: Mapping[str, Any]) -> Iterator[Html]:
    found = statistics["foreign"]
    if not found["tokens"]:
        return
    yield _heading("Words with foreign syllables", found["tokens"], statistics["totals"]["tokens"])
    yield note("They keep their phones. Each is a loanword, or has a mark wrong or missing.")
    firsts = figures.vocabulary.first_utterances(found["commonest"])
    rows = ((word(w), count, tag("bdi", firsts[w])) for w, count in found["commonest"].items())
    yield folded(
        _summary(counted(found["words"], "word"), found["commonest"]),
        table(("word", "count", "word first in"), rows),
        _more(found["words"] - len(firsts), "word"),
        is_open=len(firsts) <= 10,
    )


def _heading(title: str, tokens: int, whole: int) -> Html:
    size = f"{counted(tokens, 'token')} ({percent(tokens, whole)})" if tokens else "none"
    return tag("h3", f"{title}: ", tag("b", size, class_="bad" if tokens else "good"))


def _summary(title: str, words: Iterable[str]) -> Html:
    """The commonest show even while the list is folded."""
    first = list(dict.fromkeys(words))[:_PREVIEWED]
    return joined([title, " ", tag("span", *(word(text, 30) for text in first), class_="first")])


def _ipa(name: str, ipa: str) -> str:
    return "" if ipa in (name, "") else f"/{ipa}/"


def _more(number: int, noun: str) -> Html:
    return note(f"And {counted(number, f'more {noun}')}.") if number > 0 else Html()
