"""How the user asked for sources to be read."""

from dataclasses import dataclass, field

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
    join_verses: bool = False
    notes: Notes = field(default_factory=Notes)
