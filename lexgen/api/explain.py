"""Why a word is pronounced as it is."""

from dataclasses import dataclass
from typing import Unpack

from lexgen.api.options import SpeechOptions, load_g2p
from lexgen.rules.symbols import is_refusal
from lexgen.text.tokens import LINE_END, PAUSE


@dataclass(frozen=True, kw_only=True)
class Change:
    rule: str
    about: str
    before: str
    after: str


@dataclass(frozen=True, kw_only=True)
class Explanation:
    """What each rule did to one word. One that cannot be read has a reason and no phones."""

    text: str
    changes: tuple[Change, ...]
    phones: tuple[str, ...]
    reason: str


def explain(text: str, **options: Unpack[SpeechOptions]) -> list[Explanation]:
    """Run the very rules that `build` runs, and keep what each of them changed."""
    transcriber, notation, _ = load_g2p(options, trace=True)
    show = transcriber.phonetizer.pack.symbols.show
    tokens, forms, said = transcriber.transcribe(text.splitlines())
    explanations = []
    for token, codes, joins in zip(tokens, said, transcriber.phonetizer.steps(forms), strict=True):
        if token in (PAUSE, LINE_END):
            continue
        changes = []
        if token.typed and token.word:
            about = "the likeliest vowels in this place"
            changes.append(Change(rule="guess", about=about, before=token.typed, after=token.word))
        for rule, before, after in [] if token.reason else [*transcriber.word(token).steps, *joins]:
            rejects = any(map(is_refusal, after))
            result = "(rejected)" if rejects else show(after)
            changes.append(
                Change(rule=rule.name, about=rule.about, before=show(before), after=result)
            )
            if rejects:
                break
        reason = transcriber.rejection(token, codes)
        phones = () if reason else notation.names(codes)
        explanations.append(
            Explanation(text=token.text, changes=tuple(changes), phones=phones, reason=reason)
        )
    return explanations
