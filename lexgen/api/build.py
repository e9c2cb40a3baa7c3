"""A corpus in, a trainer's files out."""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass
from functools import partial
from importlib import import_module
from itertools import combinations
from pathlib import Path
from typing import Unpack, cast

from lexgen.api.choices import chosen
from lexgen.api.counting import CorpusOptions, Opened, counted, open_g2p
from lexgen.api.options import G2P, SpeechOptions, digest, load_g2p
from lexgen.api.reporting import Reporter
from lexgen.errors import LexgenError
from lexgen.export import additions, formats, manifest, tables
from lexgen.export.folder import staged
from lexgen.files.paths import StrPath, each_path
from lexgen.g2p.dictionary import PhoneMap, checked_map, named_phones
from lexgen.g2p.dictionary_files import read_phone_map
from lexgen.lexicon.builder import LexiconBuilder, LexiconOptions
from lexgen.phonology.phones import Phone

_MOST_MIXED_RULES = 4  # optional rules, up to which every combination of them is tried


@dataclass(frozen=True, kw_only=True)
class BuildSummary:
    folder: Path
    pack: str
    trainers: tuple[str, ...]
    utterances: int
    tokens: int
    words: int
    entries: int
    guessed: int  # tokens
    rejected: Mapping[str, int]  # tokens, by reason
    cut: int  # tokens that were said in a way that `max_variants` left out
    notes: tuple[str, ...]  # what was decided for the user, or left out


def build(
    sources: StrPath | Iterable[StrPath],
    output: StrPath,
    *,
    headwords: str | None = None,
    script: str = "arabic",
    variants: str = "usual",
    max_variants: int | None = None,
    to: Iterable[str] = formats.DEFAULT_TRAINERS,
    merge: Iterable[StrPath] = (),
    phone_map: StrPath | None = None,
    only_missing: bool = False,
    jobs: int = 1,
    cluster: str | None = None,
    progress: Callable[[int], object] | None = None,
    **options: Unpack[CorpusOptions],
) -> BuildSummary:
    """Write the dictionary, transcripts and phone set of the sources into the folder `output`.

    `progress` is told how many more bytes have been read. The alphabet defaults to Arpabet, and
    the headwords to `vowelled`, or to `bare` for a corpus that has no vowel marks.
    """
    for name, value in ("max_variants", max_variants), ("jobs", jobs):
        if value is not None and value < 1:
            raise LexgenError(f"{name} cannot be {value}; give 1 or more")
    if only_missing and "dictionary" not in options:
        raise LexgenError("--only-missing extends a dictionary; name yours with --dictionary")
    trainers = formats.trainers_named(to.split(",") if isinstance(to, str) else to)
    formats.check_script(trainers, chosen("script", script))
    id_fault = partial(formats.id_fault, trainers)
    opened = open_g2p(sources, options, progress=progress, id_fault=id_fault, alphabet="arpabet")
    if headwords is None and opened.is_bare:
        headwords = "bare"
        opened.notes.append("the text has no vowel marks, so the headwords have none")
    shape = LexiconOptions(
        chosen("headwords", headwords), script, chosen("variants", variants), max_variants
    )
    transcriber, notation, settings = opened.g2p
    pack, dictionary = transcriber.phonetizer.pack, transcriber.dictionary
    mapped, their_phones = _their_phones(opened.g2p, phone_map)
    if dictionary and not only_missing and not mapped:
        dictionary.check_phones(their_phones)
    merged = [_like(opened, {"pack": name}) for name in each_path(merge)]
    whole = shape.headwords == "original"

    with (
        staged(Path(output)) as staging,
        counted(
            opened, whole_tokens=whole, scratch=staging.scratch, jobs=jobs, cluster=cluster
        ) as counts,
    ):
        builder = LexiconBuilder(counts, notation, shape, mapped)
        for other in *merged, *with_optional_rules(opened):
            builder.add_counterparts(other.transcriber.phonetizer, other.notation)
        lexicon = builder.lexicon(their_phones)
        files = additions.render(lexicon, dictionary) if dictionary and only_missing else {}
        formats.check_phones(trainers, lexicon.phones)
        reporter = Reporter(lexicon, opened.g2p)
        statistics = reporter.statistics
        files |= tables.render(lexicon)
        files["stats.json"] = [json.dumps(statistics, indent=2, ensure_ascii=False)]
        files["report.html"] = reporter.report([source.name for source in opened.corpus.inputs])
        for trainer in trainers:
            files |= import_module(f"lexgen.export.{trainer}").render(lexicon)
        settings = settings | asdict(shape) | opened.corpus.settings
        settings |= {
            "to": trainers,
            "merge": [_identity(other) for other in merged],
            "phone_map": phone_map and digest(phone_map),
            "only_missing": only_missing,
        }
        files[manifest.NAME] = manifest.render(settings, opened.corpus.inputs, pack, files)
        staging.write(files)
        staging.publish()
    totals = statistics["totals"]
    return BuildSummary(
        folder=Path(output),
        pack=pack.name,
        trainers=trainers,
        utterances=totals["utterances"],
        tokens=totals["tokens"],
        words=totals["words"],
        entries=totals["entries"],
        guessed=statistics["tokens_by_source"].get("guess", 0),
        rejected=statistics["rejected_by_reason"],
        cut=lexicon.cut_tokens,
        notes=(*opened.notes, *opened.corpus.notes),
    )


def _their_phones(g2p: G2P, path: StrPath | None) -> tuple[PhoneMap, dict[str, Phone]]:
    """The user's map, and what is known of each phone that their dictionary may name."""
    if path is None and not g2p.transcriber.dictionary:
        return {}, {}
    ours = named_phones(g2p.transcriber.phonetizer.pack.table, g2p.notation.alphabet)
    if path is None:
        return {}, ours
    mapped = checked_map(read_phone_map(Path(path)), ours, Path(path))
    same = {theirs[0]: ours[name] for name, theirs in mapped.items() if len(theirs) == 1}
    return mapped, ours | same


def _like(opened: Opened, changes: SpeechOptions) -> G2P:
    """The same notation with other rules. It is given words, so it needs no user's files."""
    settings = opened.g2p.settings
    names = "level", "alphabet", "geminates", "diphthongs", "stress"
    same = cast(SpeechOptions, {name: settings[name] for name in names})
    return load_g2p({**same, "guess": "none", **changes})


def with_optional_rules(opened: Opened) -> Iterator[G2P]:
    """An optional rule that the user has set on or off is no longer a choice."""
    own = opened.options.get("pack_options", {})
    rules = [r for r in opened.g2p.transcriber.phonetizer.pack.optional_rules if r not in own]
    sizes: Sequence[int] = range(1, len(rules) + 1)
    if len(rules) > _MOST_MIXED_RULES:
        sizes = 1, len(rules)
    for size in sizes:
        for some in combinations(rules, size):
            on = {**own, **dict.fromkeys(some, "on")}
            yield _like(opened, {"pack": opened.options.get("pack", "msa"), "pack_options": on})


def _identity(g2p: G2P) -> dict[str, str]:
    pack = g2p.transcriber.phonetizer.pack
    return {"name": pack.name, "sha256": pack.sha256}
