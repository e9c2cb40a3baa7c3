"""What bounds the time and memory that any pack can take. docs/packs/rules.md states each limit."""

import re

from lexgen.reasons import Reason, ReasonCode
from lexgen.rules.symbols import END, FIRST_REFUSAL, START

MAX_DEPTH = 40  # of brackets and groups, one inside another
MAX_SYMBOLS = 2_000_000  # in all of a pack's patterns, with every group written out
MAX_RULES = 2_000  # in one file
MAX_REASONS = 1_000
MAX_OUTPUT = 200  # symbols that one match can write
MAX_WORD = 400  # symbols, twice the characters of the longest token
MAX_WAYS = 100_000  # in which one line can try to match at one place
RUN_WAYS = 100  # of a run: two runs share one word, so each has only a part of it

TOO_LONG = chr(FIRST_REFUSAL)
TOO_LONG_REASON = Reason(ReasonCode.OTHER, f"the rules make it longer than {MAX_WORD} symbols")


def within_length(batch: str) -> str:
    """The batch, with each word that is too long rejected."""
    return re.sub(f"{START}[^{END}]{{{MAX_WORD + 1},}}", START + TOO_LONG, batch)
