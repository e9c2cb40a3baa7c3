"""Warnings about single words, for the commands that write a line for each line."""

import argparse

from lexgen.cli.terminal import counted, tell
from lexgen.errors import refusal

_MOST = 100


class WordWarnings:
    """A word is warned of once. `hint` follows the count of the words past the first hundred."""

    def __init__(self, name: str, hint: str = "") -> None:
        self._name, self._hint = name, hint
        self._words: set[str] = set()
        self._has_fault = False
        self._has_arabic: bool | None = None

    def saw(self, line: str) -> None:
        """Only for a command that needs Arabic: `finish` refuses a file that showed none."""
        if not self._has_arabic:
            from lexgen.text.letters import ARABIC

            self._has_arabic = ARABIC.search(line) is not None

    def warn(self, line: int, word: str, what: str, is_fault: bool = True) -> None:
        """Only a fault fails `--strict`."""
        self._has_fault |= is_fault
        if word not in self._words:
            self._words.add(word)
            if len(self._words) <= _MOST:
                tell(f'lexgen: {self._name}:{line}: warning: "{word[:60]}" {what}')

    def finish(self, options: argparse.Namespace) -> int:
        """The command's exit status."""
        if len(self._words) > _MOST:
            more = counted(len(self._words) - _MOST, "more word")
            tell(f"lexgen: warning: and {more}" + f"; {self._hint}" * bool(self._hint))
        if options.input not in (None, "-") and self._has_arabic is False:
            remedy = "check the file and its encoding"
            raise refusal(self._name, None, "it holds no Arabic words", remedy)
        return 1 if self._has_fault and options.strict else 0
