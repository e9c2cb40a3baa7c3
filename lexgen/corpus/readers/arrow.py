"""Parquet and Arrow files, as Hugging Face's `datasets` saves them. Audio is never decoded."""

from collections.abc import Iterator
from importlib import import_module
from typing import Any

from lexgen.corpus.document import Document
from lexgen.corpus.readers.hub import needs_extra, written_rows
from lexgen.corpus.tables import read_objects
from lexgen.corpus.utterance import Record
from lexgen.files.streams import damaged

_PARQUET, _ARROW_FILE, _ARROW_STREAM = b"PAR1\x15", b"ARROW1\0", b"\xff\xff\xff\xff"
_NUMBERS = ("INT", "FLOAT", "DOUBLE")
_BATCH = 64  # a row can be a whole book


def accepts(document: Document) -> bool:
    is_stream = document.head.startswith(_ARROW_STREAM) and b"\0" in document.head[:8]
    is_named = document.suffix in (".parquet", ".arrow", ".feather")
    return is_named or is_stream or document.head.startswith((_PARQUET, _ARROW_FILE))


def read(document: Document) -> Iterator[Record]:
    return read_objects(
        enumerate(_rows(document), 1), document.name, document.settings, document.stem
    )


def _rows(document: Document) -> Iterator[object]:
    try:
        pyarrow = import_module("pyarrow")
    except ImportError:
        raise needs_extra(document.name) from None
    is_parquet = document.head.startswith(b"PAR1")
    try:
        for batch in _parquet_batches(document) if is_parquet else _arrow_batches(document):
            yield from written_rows(pyarrow.Table.from_batches([batch]))
    except (pyarrow.ArrowException, OSError, ValueError):
        raise damaged(document.name) from None


def _parquet_batches(document: Document) -> Iterator[Any]:
    parquet = import_module("pyarrow.parquet")
    file = parquet.ParquetFile(document.file)
    leaves = {
        index: column.path
        for index, column in enumerate(file.schema)
        if not column.max_repetition_level
        and (column.logical_type.type == "STRING" or column.physical_type.startswith(_NUMBERS))
    }
    for group in map(file.metadata.row_group, range(file.num_row_groups)):
        document.allowance.spend(sum(group.column(n).total_uncompressed_size for n in leaves))
    yield from file.iter_batches(_BATCH, columns=list(leaves.values()), use_threads=False)


def _arrow_batches(document: Document) -> Iterator[Any]:
    ipc = import_module("pyarrow.ipc")
    if document.head.startswith(_ARROW_FILE):
        file = ipc.open_file(document.file)
        batches = map(file.get_batch, range(file.num_record_batches))
    else:
        batches = ipc.open_stream(document.file)
    for batch in batches:
        document.allowance.spend(batch.nbytes)
        yield batch
