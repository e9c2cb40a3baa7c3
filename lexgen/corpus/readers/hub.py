"""Hugging Face data sets, streamed: `hf:NAME`, `hf:NAME:CONFIG` or `hf:NAME:CONFIG:SPLIT`."""

from collections.abc import Iterator
from importlib import import_module
from typing import Any

from lexgen.corpus.settings import ReaderSettings
from lexgen.corpus.tables import read_objects
from lexgen.corpus.utterance import Record
from lexgen.errors import LexgenError, refusal
from lexgen.extras import install_command

_KEPT = ("Value", "ClassLabel", "Audio")
_BATCH = 64  # a row can be a whole book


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


def written_rows(table: Any) -> Iterator[object]:
    """An Arrow table's text and numbers, with the name of each sound and none of its bytes."""
    table = table.flatten()
    wanted = [n for n, field in enumerate(table.schema) if _is_written(field.type)]
    for rows in table.select(wanted).to_batches(_BATCH):
        yield from rows.to_pylist()


def _without_media(rows: Any) -> Iterator[object]:
    """A column of audio is decoded as soon as a row is read, but not while it is in a table."""
    if not rows.features:
        yield from rows
        return
    kinds = {name: type(feature).__name__ for name, feature in rows.features.items()}
    rows = rows.select_columns([name for name, kind in kinds.items() if kind in _KEPT])
    for table in rows.with_format("arrow").iter(_BATCH):
        yield from written_rows(table)


def _is_written(kind: Any) -> bool:
    types = import_module("pyarrow.types")
    kind = kind.value_type if types.is_dictionary(kind) else kind
    return bool(
        types.is_integer(kind) or types.is_floating(kind) or "string" in str(kind).partition("<")[0]
    )
