"""How the user asked for sources to be read."""

from dataclasses import dataclass, field

from lexgen.choices import chosen
from lexgen.corpus.registry import READERS
from lexgen.errors import LexgenError
from lexgen.files.encodings import check_encoding
from lexgen.files.notes import Notes


@dataclass(frozen=True, kw_only=True)
class ReaderSettings:
    reader: str | None = None
    encoding: str | None = None
    text_column: str | None = None
    id_column: str | None = None
    new_ids: bool = False
    sentences: bool = False
    basmala: str = "omit"
    buckwalter: bool | None = None  # None lets each file show it
    notes: Notes = field(default_factory=Notes)

    def __post_init__(self) -> None:
        chosen("basmala", self.basmala)
        if self.reader is not None and self.reader not in READERS:
            choices = ", ".join(READERS)
            raise LexgenError(f"reader cannot be {self.reader!r}; choose one of {choices}")
        check_encoding(self.encoding)
