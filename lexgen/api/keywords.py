"""The keywords that several public functions share. Each is the flag of the same name."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, TypedDict

from lexgen.files.paths import StrPath, each_path
from lexgen.g2p.options import G2POptions

if TYPE_CHECKING:
    from lexgen.corpus.settings import ReaderSettings


class GuessOptions(TypedDict, total=False):
    guess: str
    learn_from: StrPath | Iterable[StrPath]
    corrections: StrPath


class SpeechOptions(GuessOptions, total=False):
    """`pause=False` is `--no-pause`, and `pack_options` is `--set`."""

    pack: StrPath
    pack_options: Mapping[str, str]
    style: str
    level: str
    alphabet: str
    geminates: str
    diphthongs: str
    pause: bool
    stress: bool
    abbreviations: StrPath
    tags: StrPath
    latin: str
    dictionary: StrPath


class ReaderOptions(TypedDict, total=False):
    reader: str
    encoding: str
    text_column: str
    id_column: str
    new_ids: bool
    sentences: bool
    basmala: str
    buckwalter: bool


class CorpusOptions(SpeechOptions, ReaderOptions, total=False):
    pass


def g2p_options(keywords: Mapping[str, Any], known: type = SpeechOptions) -> G2POptions:
    if unknown := sorted(set(keywords) - set(known.__annotations__)):
        raise TypeError(f"unexpected keyword argument {unknown[0]!r}")
    options = G2POptions(
        **{name: keywords[name] for name in G2POptions._fields if name in keywords}
    )
    if options.learn_from is None:
        return options
    return options._replace(learn_from=tuple(each_path(options.learn_from)))


def corpus_options(keywords: Mapping[str, Any]) -> tuple[ReaderSettings, G2POptions]:
    from lexgen.corpus.settings import ReaderSettings

    own = {name: keywords[name] for name in ReaderOptions.__annotations__ if name in keywords}
    return ReaderSettings(**own), g2p_options(keywords, CorpusOptions)
