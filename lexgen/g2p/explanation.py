"""What each rule does to each word of a text."""

from dataclasses import dataclass

from lexgen.g2p.load import G2P
from lexgen.rules.symbols import is_refusal
from lexgen.text.sample import sample_of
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


def explanations_of(g2p: G2P, text: str) -> list[Explanation]:
    """`g2p` has been loaded with `trace`."""
    transcriber, notation = g2p.transcriber, g2p.notation
    show = transcriber.phonetizer.pack.symbols.show
    g2p.language.warn_of_misfit(lambda: sample_of(text.splitlines()))
    tokens, forms, said = transcriber.transcribe(text.splitlines())
    explanations = []
    steps = transcriber.phonetizer.steps(forms)
    for token, following, codes, joins in zip(tokens, tokens[1:], said, steps, strict=False):
        if token in (PAUSE, LINE_END):
            continue
        changes = []
        mending = transcriber.mending(
            transcriber.whole((token, following)) if following.glued else token
        )
        if mending or (token.typed and token.word):
            rule, about = mending or ("guess", "the likeliest vowels in this place")
            changes.append(
                Change(rule=rule, about=about, before=token.typed or token.text, after=token.word)
            )
        for step, before, after in [] if token.reason else [*transcriber.word(token).steps, *joins]:
            rejects = any(map(is_refusal, after))
            result = "(rejected)" if rejects else show(after)
            changes.append(
                Change(rule=step.name, about=step.about, before=show(before), after=result)
            )
            if rejects:
                break
        reason = transcriber.rejection(token, codes)
        phones = () if reason else notation.names(codes)
        explanations.append(
            Explanation(
                text=token.text,
                changes=tuple(changes),
                phones=phones,
                reason=reason.text if reason else "",
            )
        )
    return explanations
