"""The tokens of a line. Each distinct one is made once, and compared by identity."""

from enum import Enum, auto

from lexgen.reasons import Reason

MAX_TOKEN_LENGTH = 200


class Kind(Enum):
    WORD = auto()
    NUMBER = auto()
    SHORT = auto()  # may be an abbreviation or a fragment; it holds punctuation or foreign letters
    FILLER = auto()  # a transcriber's tag, whose `word` is its filler phone
    PHRASE = auto()  # the words of one written token, taken together
    REJECTED = auto()
    PAUSE = auto()
    LINE_END = auto()

    __hash__ = object.__hash__  # Enum's own is written in Python, and a hot path here


class Token:
    """`text` is the token as it stands, and `word` as it is read.

    A number or a ligature is read as several words: all but the first are `continued`. A word
    whose vowels are a guess keeps in `typed` what it was before. The words of a token that
    was typed without its spaces are `glued` as well as continued, and stay one in transcripts.
    """

    __slots__ = ("continued", "glued", "kind", "reason", "text", "typed", "word")

    def __init__(
        self,
        kind: Kind,
        text: str = "",
        word: str = "",
        reason: Reason | None = None,
        continued: bool = False,
        typed: str = "",
        glued: bool = False,
    ) -> None:
        self.kind = kind
        self.text = text
        self.word = word
        self.reason = reason
        self.continued = continued
        self.typed = typed
        self.glued = glued

    @property
    def key(self) -> tuple[object, ...]:
        """What identity stands for, which is lost on the way from another process."""
        return self.kind, self.text, self.word, self.reason, self.continued, self.typed, self.glued

    def __reduce__(self) -> tuple[object, ...]:
        return Token, self.key  # several times quicker to pickle than slots are


PAUSE = Token(Kind.PAUSE)
LINE_END = Token(Kind.LINE_END)
