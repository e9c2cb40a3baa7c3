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
from lexgen.reasons import ReasonCode
from lexgen.stats.figures import Figures

RARE = 100  # uses, under which a phone's model has too little to learn from
_MOST_REASONS = 30
_MOST_TOKENS = 25
_MOST_WORDS = 100
_MOST_PHONES = 200
_PREVIEWED = 4
_IN_DICTIONARY = "or give the word its phones in --dictionary"
_REMEDIES = {
    ReasonCode.TOO_FEW_MARKS: "Add the marks, allow guesses, or list it in --abbreviations",
    ReasonCode.STRAY_MARK: "Mend the marks",
    ReasonCode.IMPLAUSIBLE: "Mend the spelling, give its marks in --corrections",
    ReasonCode.LATIN: "Allow guesses and --latin english, write it in the text's own letters",
    ReasonCode.UNKNOWN_CHARACTER: "Replace the character, choose the text's --pack",
    ReasonCode.UNKNOWN_SIGN: "Replace the sign, choose the text's --pack",
    ReasonCode.TAG: "Say what it means in --tags",
    ReasonCode.NUMBER: "Write it in words",
    ReasonCode.OTHER: "Write it as it is said, with spaces between its words",
}


def rejected(figures: Figures, statistics: Mapping[str, Any]) -> Iterator[Html]:
    totals, reasons = statistics["totals"], statistics["rejected_by_reason"]
    listed = sum(not rejection.count for rejection in figures.lexicon.rejected)
    yield _heading("Rejected", totals["rejected"], totals["tokens"], listed)
    if not reasons:
        return
    yield note(
        "Each is <unk> in the transcripts, and a vocabulary's word has no entry. "
        "rejected.tsv lists them all."
    )
    groups: dict[str, list[Rejection]] = {}
    for rejection in figures.lexicon.rejected:
        groups.setdefault(rejection.reason, []).append(rejection)
    for index, (reason, count) in enumerate(list(reasons.items())[:_MOST_REASONS]):
        shown = nsmallest(_MOST_TOKENS, groups[reason], lambda r: (-r.count, r.token))
        rows = (
            (word(r.token), r.count, tag("bdi", r.file, f":{r.line}", dir="ltr")) for r in shown
        )
        yield folded(
            _summary(f"{count or len(groups[reason]):,} × {reason}", (r.token for r in shown)),
            tag("p", f"{_REMEDIES[shown[0].code]}, {_IN_DICTIONARY}.", class_="remedy"),
            table(("token", "count", "first at"), rows),
            _more(len(groups[reason]) - len(shown), "token"),
            is_open=not index and len(shown) <= 10,
        )
    yield _more(len(reasons) - _MOST_REASONS, "reason")


def guessed(figures: Figures, statistics: Mapping[str, Any]) -> Iterator[Html]:
    tokens = statistics["tokens_by_source"].get("guess", 0)
    if statistics["totals"]["tokens"]:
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
        "Their spelling leaves the sound open. Review them below, or add their marks to the text; "
        "lexicon.tsv marks them all as guesses."
    )
    yield folded(
        _summary(counted(len(entries), "pronunciation"), (entry.word for entry in shown)),
        table(("word", "phones", "count", "word first in"), rows),
        _more(len(entries) - len(shown), "pronunciation"),
        is_open=len(shown) <= 10,
    )


def respelt(figures: Figures, statistics: Mapping[str, Any]) -> Iterator[Html]:
    if not (found := figures.respellings):
        return
    yield _heading("Respelt", statistics["respelt_tokens"], statistics["totals"]["tokens"])
    yield note(
        "Their headwords are spelt otherwise, so a language model of your text would miss them. "
        "Use the transcripts of this build, the map in headwords.tsv, or --headwords original."
    )
    shown = nsmallest(_MOST_TOKENS, found.items(), lambda item: (-item[1], item[0]))
    rows = [(word(token), word(headword), count) for (token, headword), count in shown]
    yield folded(
        _summary(counted(len(found), "spelling"), (token for (token, _), _ in shown)),
        table(("token", "headword", "count"), rows),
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


def _heading(title: str, tokens: int, whole: int, listed: int = 0) -> Html:
    sizes = [f"{counted(tokens, 'token')} ({percent(tokens, whole)})"] * bool(tokens)
    sizes += [f"{counted(listed, 'word')} of a vocabulary"] * bool(listed)
    size = tag("b", " and ".join(sizes) or "none", class_="bad" if sizes else "good")
    return tag("h3", f"{title}: ", size)


def _summary(title: str, words: Iterable[str]) -> Html:
    """The commonest show even while the list is folded."""
    first = list(dict.fromkeys(words))[:_PREVIEWED]
    return joined([title, " ", tag("span", *(word(text, 30) for text in first), class_="first")])


def _ipa(name: str, ipa: str) -> str:
    return "" if ipa in (name, "") else f"/{ipa}/"


def _more(number: int, noun: str) -> Html:
    return note(f"And {counted(number, f'more {noun}')}.") if number > 0 else Html()
