"""How HTK writes a word."""

import re

_ESCAPE = r"((?:\\[0-3][0-7]{2})+)|\\(.)"


def unescaped(field: str) -> str:
    """Without its quotes. HTK writes each byte that is not ASCII in octal."""

    def character(match: re.Match[str]) -> str:
        octets = bytes(int(code, 8) for code in (match[1] or "").split("\\")[1:])
        return match[2] or octets.decode(errors="replace")

    is_quoted = len(field) > 2 and field[0] == field[-1] and field[0] in "'\""
    field = field[1:-1] if is_quoted else field
    return re.sub(_ESCAPE, character, field) if "\\" in field else field
