"""How much input may ask of the machine. Each limit is far above what real corpora need."""

from lexgen.errors import LexgenError, refusal

MAX_LINE = 10_000_000  # characters in a line, a paragraph, a row or a JSON document
MAX_RUN = 100_000  # characters with no space among them
MAX_GRID = 100_000_000  # characters in a TextGrid, which is read whole
MAX_SECONDS = 10_000_000  # of a time in a recording: four months
MAX_COLUMNS = 16_384  # as in Excel
MAX_DEPTH = 200  # of XML elements and JSON values
MAX_LAYERS = 4  # of compression and archives, one inside another
MAX_EXPANSION = 100  # times a file's own size; text shrinks to between a third and a fifteenth
FREE_EXPANSION = 32 << 20  # bytes, up to which any file may expand


def too_long(name: str, line: int | None, what: str = "line") -> LexgenError:
    cause = f"the {what} is longer than {MAX_LINE:,} characters"
    return refusal(name, line, cause, "break it into lines, one for each utterance")


def cut_short(name: str, line: int | None, missing: str) -> LexgenError:
    return refusal(name, line, f"the file is cut short: {missing}", "fetch or save it again")


def too_deep(name: str, line: int | None) -> LexgenError:
    cause = f"it is nested more than {MAX_DEPTH} levels deep"
    return refusal(name, line, cause, "save the text alone, one utterance a line")


def declares_entities(name: str, line: int | None) -> LexgenError:
    cause = "it declares XML entities, which could reach outside the file"
    return refusal(name, line, cause, "write out their text, and remove the DOCTYPE")
