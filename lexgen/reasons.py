"""Why a token has no pronunciation. Code branches on a reason's code; its text is for people."""

from enum import StrEnum, auto
from typing import NamedTuple


class ReasonCode(StrEnum):
    TOO_FEW_MARKS = "too-few-marks"  # a guesser may supply them
    STRAY_MARK = "stray-mark"  # a guesser may set it aside
    IMPLAUSIBLE = auto()  # the guesser found no reading
    LATIN = auto()
    UNKNOWN_CHARACTER = auto()
    UNKNOWN_SIGN = "unknown-sign"  # one of the Arabic script
    TAG = auto()
    NUMBER = auto()
    OTHER = auto()


# Those that a rule can give.
RULE_CODES = (
    ReasonCode.TOO_FEW_MARKS,
    ReasonCode.STRAY_MARK,
    ReasonCode.UNKNOWN_SIGN,
    ReasonCode.OTHER,
)


class Reason(NamedTuple):
    code: ReasonCode
    text: str
