"""The closing summary of `lexgen build`."""

from __future__ import annotations

import shlex
from collections.abc import Iterator

import lexgen
from lexgen.cli.terminal import counted
from lexgen.export.formats import TRAINERS

_MOST_REASONS = 5
_MOST_READERS = 20


def report(summary: lexgen.BuildSummary) -> Iterator[str]:
    folder = summary.folder
    size = f"{counted(summary.words, 'word')}, {counted(summary.entries, 'entry', 'entries')}"
    text = f"{counted(summary.tokens, 'token')} in {counted(summary.utterances, 'utterance')}"
    yield f"Read {text}: {size}." if summary.tokens else f"Wrote {size}."
    yield from (f"  {line}" for line in summary.readers[:_MOST_READERS])
    if (more := len(summary.readers) - _MOST_READERS) > 0:
        yield f"  and {counted(more, 'more way')} of reading"
    if summary.added is not None:
        yield f"Added {counted(summary.added, 'word')}; the earlier entries and phones stay."
    if rates := [f"{name} {rate:.2%}" for name, rate in summary.unseen.items() if name != "train"]:
        yield f"Tokens of words that train lacks: {', '.join(rates)}."
    if summary.tokens:
        yield from _rejected(summary)
    if summary.respelt:
        share, table = f"{summary.respelt / summary.tokens:.2%}", folder / "headwords.tsv"
        yield (
            f"Respelt {counted(summary.respelt, 'token')} ({share}), see {table}; "
            "--headwords original keeps your spelling."
        )
    if summary.guessed:
        where = (
            f"to review in {summary.review}"
            if summary.review
            else f"marked in {folder / 'lexicon.tsv'}"
        )
        yield f"Guessed {counted(summary.guessed, 'token')}, {where}."
    elif summary.review:
        yield f"The guesses are to review in {summary.review}."
    if (
        summary.style == "careful"
        and 2 * summary.guessed > summary.tokens
        and summary.added is None
    ):
        yield "Few speakers say every case ending: --style spoken makes fewer word errors."
    yield f"Next: lexgen check {shlex.quote(str(folder))}"
    for name in summary.trainers:
        yield from (f"  {TRAINERS[name].title}: {step}" for step in _steps(summary, name))


def _rejected(summary: lexgen.BuildSummary) -> Iterator[str]:
    if not (rejected := sum(summary.rejected.values())):
        yield "Rejected no tokens."
        return
    share, table = f"{rejected / summary.tokens:.2%}", summary.folder / "rejected.tsv"
    yield f"Rejected {counted(rejected, 'token')} ({share}), see {table}:"
    reasons = list(summary.rejected.items())
    if others := sum(count for _, count in reasons[_MOST_REASONS:]):
        reasons[_MOST_REASONS:] = [("other reasons", others)]
    yield from (f"  {count:,} {reason}" for reason, count in reasons)


def _steps(summary: lexgen.BuildSummary, trainer: str) -> Iterator[str]:
    own, first = summary.folder / trainer, next(iter(summary.unseen), "")
    place, split = shlex.quote(str(own)), f"_{first}" if first else ""
    step = TRAINERS[trainer].next_step.format(place, split)
    if trainer in ("mfa", "htk") and not summary.tokens:
        step = f"use {place}/{'lexgen.dict' if trainer == 'mfa' else 'dict'}"
    elif trainer == "mfa" and not (own / f"corpus{split}").is_dir():
        step = f"too many utterances for a .lab file each; they are in {own / f'text{split}'}"
    elif trainer == "mfa" and (summary.missing_recordings or not summary.recordings):
        step = f"put your recordings in {place}/corpus{split}, then: {step}"
    yield step
    if (data := own / "data" / (first or "all")).is_dir() and summary.recordings:
        yield f"steps/make_mfcc.sh {shlex.quote(str(data))}"
