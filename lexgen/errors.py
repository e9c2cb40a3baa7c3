"""The one exception that bad input raises, and the one warning."""


class LexgenError(Exception):
    """Input was refused. The message gives the place, the cause and the remedy."""


class LexgenWarning(UserWarning):
    """An option or a setting does not do what its user may expect."""


def refusal(source: object, line: int | None, cause: str, remedy: str) -> LexgenError:
    """Word an error as `file:line: cause; remedy`."""
    place = source if line is None else f"{source}:{line}"
    return LexgenError(f"{place}: {cause}; {remedy}")
