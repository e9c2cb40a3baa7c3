"""The one exception that bad input raises, and the one warning."""

from collections.abc import Collection


class LexgenError(Exception):
    """Input was refused. The message gives the place, the cause and the remedy."""


class LexgenWarning(UserWarning):
    """An option or a setting does not do what its user may expect."""


def refusal(source: object, line: int | None, cause: str, remedy: str) -> LexgenError:
    """Word an error as `file:line: cause; remedy`."""
    place = source if line is None else f"{source}:{line}"
    return LexgenError(f"{place}: {cause}; {remedy}")


def suggestion(name: str, known: Collection[str], otherwise: str, cutoff: float = 0.6) -> str:
    """The remedy for a name that may be misspelt."""
    from difflib import get_close_matches

    close = get_close_matches(name[:100], sorted(known), n=1, cutoff=cutoff)
    return f'did you mean "{close[0]}"?' if close else otherwise
