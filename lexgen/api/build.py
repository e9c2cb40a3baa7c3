"""A corpus in, a trainer's files out."""

from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Unpack

from lexgen.api.build_lexicon import export_of, lexicon_of
from lexgen.api.build_lm import ModelOptions
from lexgen.api.build_options import BuildOptions
from lexgen.api.build_summary import BuildSummary, summary_of
from lexgen.api.earlier import check_agreement, earlier_build
from lexgen.api.keywords import CorpusOptions
from lexgen.api.replay import Replay, with_stored_options
from lexgen.export.folder import staged
from lexgen.export.formats import DEFAULT_TRAINERS
from lexgen.export.render import Provenance, render
from lexgen.export.review import ReviewFile
from lexgen.files.paths import StrPath
from lexgen.g2p.choice import g2p_for
from lexgen.g2p.counterparts import counterpart
from lexgen.g2p.phone_map import user_phones
from lexgen.lexicon.counting.count import count
from lexgen.lexicon.maker import Maker
from lexgen.lexicon.memory import release_freed
from lexgen.lexicon.options import LexiconOptions, choose_headwords
from lexgen.lexicon.review import Review
from lexgen.stats.figures import Figures


@with_stored_options
def build(
    sources: StrPath | Iterable[StrPath],
    output: StrPath,
    *,
    headwords: str | None = None,
    script: str = "arabic",
    variants: str = "usual",
    max_variants: int | None = None,
    to: Iterable[str] = DEFAULT_TRAINERS,
    merge: Iterable[StrPath] = (),
    phone_map: StrPath | None = None,
    only_missing: bool = False,
    audio: StrPath | None = None,
    vocabulary: StrPath | Iterable[StrPath] = (),
    split: Mapping[str, StrPath | Iterable[StrPath]] | None = None,
    lm: int | None = None,
    lm_text: StrPath | Iterable[StrPath] = (),
    extend: StrPath | None = None,
    like: StrPath | None = None,
    config: StrPath | None = None,
    jobs: int = 1,
    cluster: str | None = None,
    progress: Callable[[int], object] | None = None,
    **options: Unpack[CorpusOptions],
) -> BuildSummary:
    """Write the dictionary, transcripts and phone set of the sources into the folder `output`.

    `progress` is told how many more bytes have been read. The alphabet defaults to Arpabet, and
    the headwords to `vowelled`, or to `bare` for a corpus that has no vowel marks. `config` is an
    options file, for all that is not given here. With it, a `vocabulary` or a `split` (the sources
    of each name), `sources` may be empty. `lm` is the order of a language model, and `lm_text`
    more text for it.
    """
    replay = Replay(build, locals())
    shape = LexiconOptions.checked(headwords, script, variants, max_variants)
    asked = BuildOptions.checked(
        options, shape, to, merge, phone_map, only_missing, audio, jobs, cluster
    )
    modelling = ModelOptions(lm, lm_text, asked)
    model = earlier_build({"extend": extend, "like": like})
    extended = None if extend is None else model
    corpus = asked.corpus(sources, split, vocabulary, progress, needs_train=not model)
    g2p = g2p_for(corpus, asked.g2p, alphabet="arpabet", all_ways=shape.variants == "all")
    shape = choose_headwords(corpus, g2p, shape)
    maker = Maker(g2p, shape, user_phones(g2p, phone_map, only_missing), asked.merge)
    merged = [counterpart(g2p, pack) for pack in asked.merge]
    settings = asked.settings(corpus, g2p, shape, merged) | modelling.settings
    settings |= {"audio": replay.name(asked.audio)} if asked.audio else {}
    if model:
        check_agreement(model, settings, is_extended=bool(extended))
    text, review = corpus.utterances(g2p.language), Review()
    with (
        staged(Path(output)) as out,
        count(text, g2p, asked.counting, out.scratch) as counts,
        modelling.wanted(corpus, maker, out.scratch, replay.name) as wanted,
    ):
        counts.first_places = {
            n: (replay.name(f), at) for n, (f, at) in counts.first_places.items()
        }
        maker = maker._replace(scratch=out.scratch)
        lexicon = lexicon_of(
            counts, corpus, maker, review, model, extended, replay.name, wanted.more
        )
        release_freed()
        review.add_said(g2p.transcriber, lexicon)
        release_freed()
        export = export_of(lexicon, corpus, g2p, asked.audio, model, extended)
        figures = Figures(lexicon, g2p, shape.script, export.splits)
        guesses = ReviewFile(review, Path(output), extended)
        own = replay.render(corpus.inputs, [each.pack for each in (g2p, *merged)])
        export.warnings.extend(replay.warnings())
        inputs = [source._replace(name=replay.name(source.name)) for source in corpus.inputs]
        out.publish(render(export, figures, guesses, Provenance(inputs, settings, own), wanted))
    return summary_of(Path(output), figures, asked.trainers, corpus, export, guesses)
