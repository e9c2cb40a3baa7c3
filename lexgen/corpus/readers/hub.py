"""Hugging Face data sets, streamed: `hf:NAME`, `hf:NAME:CONFIG` or `hf:NAME:CONFIG:SPLIT`."""

from collections.abc import Iterator
from importlib import import_module
from typing import Any

from lexgen.corpus.settings import ReaderSettings
from lexgen.corpus.tables import read_objects
from lexgen.corpus.utterance import Record
from lexgen.errors import LexgenError, refusal
from lexgen.extras import install_command


def needs_extra(source: str) -> LexgenError:
    cause = "reading it needs Hugging Face's datasets"
    return refusal(source, None, cause, f"run `{install_command('hub')}`")


def read(source: str, settings: ReaderSettings) -> Iterator[Record]:
    address = source.removeprefix("hf").removeprefix(":").removeprefix("//datasets/")
    name, config, split, *more = [*address.split(":"), "", ""]
    if not name or any(more):
        cause = "it names no data set"
        raise refusal(source, None, cause, "write hf:NAME, hf:NAME:CONFIG or hf:NAME:CONFIG:SPLIT")
    return read_objects(enumerate(_rows(source, name, config, split), 1), source, settings)


def _rows(source: str, name: str, config: str, split: str) -> Iterator[object]:
    try:
        datasets = import_module("datasets")
    except ImportError:
        raise needs_extra(source) from None
    try:
        loaded = datasets.load_dataset(name, config or None, split=split or None, streaming=True)
        for rows in [loaded] if split else loaded.values():
            yield from _without_media(rows)
    except Exception as error:  # the library lets through those of every format and protocol
        cause = f"the data set cannot be read ({' '.join(str(error).split())[:300]})"
        raise refusal(source, None, cause, "check its name, its parts and the network") from error


def _without_media(rows: Any) -> Any:
    """A column of audio is decoded as soon as a row is read, unless it is left out first."""
    if not rows.features:
        return rows
    kinds = {name: str(getattr(feature, "dtype", "")) for name, feature in rows.features.items()}
    return rows.select_columns([name for name, k in kinds.items() if "string" in k or "int" in k])
