"""A build's lexicon: that of its training text, with the words of all else that it is given."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from lexgen.corpus.corpus import Corpus
from lexgen.corpus.splits import TRAIN
from lexgen.errors import refusal
from lexgen.export.exporter import Export
from lexgen.export.segments import Segments, some_of
from lexgen.export.stored import StoredBuild
from lexgen.export.stored_silence import with_silence
from lexgen.g2p.load import G2P
from lexgen.lexicon.counting.counts import CorpusCounts
from lexgen.lexicon.draft import Draft
from lexgen.lexicon.maker import Maker
from lexgen.lexicon.model import Lexicon, Rejection
from lexgen.lexicon.parts import part_of
from lexgen.lexicon.review import Review
from lexgen.lexicon.vocabulary import ListedEntries
from lexgen.phonology.phones import Phone


def lexicon_of(
    counts: CorpusCounts,
    corpus: Corpus,
    maker: Maker,
    review: Review,
    model: StoredBuild | None,
    extended: StoredBuild | None,
    named: Callable[[str], str],
    more: Lexicon | None,
) -> Lexicon:
    """`named` gives a file the name that it has in the build. `more` is that of other text."""
    if not (corpus.splits or corpus.word_lists or model or more):
        return maker.lexicon(counts)
    is_whole = counts.spool.length and not corpus.splits
    train = {origin for origin, split in corpus.splits.items() if split == TRAIN}
    draft = Draft(maker, counts, counts if is_whole else part_of(counts, train))
    if extended:
        old, draft.silence = with_silence(extended, draft.silence)
    draft.add_held_out()
    rejected: Sequence[Rejection] = ()
    if corpus.word_lists:
        listed, dictionary = ListedEntries(maker, review), maker.g2p.transcriber.dictionary
        known = {*(old.headwords if extended else ()), *(dictionary.words if dictionary else ())}
        draft.add_listed(listed.tables(corpus.word_lists, known, corpus.tell_listed), listed.phones)
        if listed.aliases:
            draft.add_aliases(listed.aliases)
        rejected = [replace(own, file=named(own.file)) for own in listed.rejected]
    if more:
        added = draft.add_new_words(more, old.headwords if extended else ())
        corpus.note(f"the text for the language model adds its new words ({added:,})")
    if model:
        changes = draft.keep_to(_phones(model, maker), model.fillers, model.trained)
        for phone, (nearest, words) in changes.items():
            cause = f"{model.folder} has no phone {phone}"
            corpus.note(f"{cause}, so {nearest} stands for it in {some_of(words)}")
    if extended:
        draft.put_after(old)
    return draft.finished(rejected, extended.phone_counts if extended else {})


def export_of(
    lexicon: Lexicon,
    corpus: Corpus,
    g2p: G2P,
    audio: str | None,
    model: StoredBuild | None,
    extended: StoredBuild | None,
) -> Export:
    splits = {}
    for name in dict.fromkeys(corpus.splits.values()):
        origins = {origin for origin, split in corpus.splits.items() if split == name}
        splits[name] = lexicon.spool.of(origins)
        if not splits[name].utterances:
            cause = f"it holds no utterances for the split {name}"
            raise refusal(min(origins), None, cause, "give a list of words as --vocabulary")
    dictionary = g2p.transcriber.dictionary
    return Export(
        lexicon,
        Segments(lexicon.spool, corpus, audio),
        language=g2p.pack.language,
        splits=splits,
        model=model,
        extended=extended,
        model_words={
            *(extended.entries.headwords if extended else ()),
            *(dictionary.words if dictionary else ()),
        },
    )


def _phones(model: StoredBuild, maker: Maker) -> dict[str, Phone]:
    """As the build has them. Only the pack knows which are forms of one phone."""
    ours = maker.phones.known or maker.g2p.pack.table.named(maker.g2p.notation.alphabet)
    return {
        name: Phone(ours[name].base, phone.names, phone.features) if name in ours else phone
        for name, phone in model.phones.items()
    }
