"""Which of the spellings that sound alike is meant."""

import re
from functools import lru_cache
from math import log
from pathlib import Path

from lexgen.arabic.morphology.analyzer import Analyzer, Reach
from lexgen.arabic.morphology.forms import spell
from lexgen.text.letters import DAMMA, FATHA, KASRA, MARKS, SHADDA, SUKUN, TANWIN, VOWELS, bare

_HABIT = 0.35  # what the look of a spelling counts for, beside its frequency
_UNKNOWN = 1e-5  # uses in a million words of one that has no analysis
_DOUBTFUL = 1e-4  # and the most for one whose hamza is not on its usual seat
_THOROUGH = Reach(most=1, beam=0.5, literal=True)
_QUICK = _THOROUGH._replace(unlisted=0)
_MISPLACED = re.compile(f"[ةى][{MARKS}]*[^{MARKS}]|^[ئؤ]|{SUKUN}{SUKUN}")
_MISPLACED_COST = 5.0
# Many that are proposed have a silent letter where no word has one, and need not be analysed: an
# alif after a vowel that is no proclitic's or helping one, or a consonant before a doubled one.
_NEVER_SILENT = re.compile(
    f"^أ{FATHA}ا|[^بلوي{MARKS}][{KASRA}{DAMMA}]{SHADDA}?ا(?![ئء])"
    f"|[^اويىآل{MARKS}][^ا{MARKS}][{VOWELS}{TANWIN}]?{SHADDA}"
)
_RECITATION = re.compile("[\u0653\u06d6-\u06ed]")  # signs that the morphology does not know
TRIGRAMS = Path(__file__).with_name("trigrams.tsv")


def trigram_counts() -> dict[str, int]:
    rows = (line.split("\t") for line in TRIGRAMS.read_text("utf-8").splitlines())
    return {row[0]: int(row[1]) for row in rows if len(row) == 2}


class Homophones:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer
        self._plausibility = lru_cache(1 << 16)(self._find_plausibility)

    def spelling_cost(self, spelling: str, strangeness: float, is_thorough: bool) -> float:
        """Like `strangeness`, which is judged by the letters alone, a negative logarithm."""
        if _MISPLACED.search(spelling):
            return _HABIT * strangeness - log(_UNKNOWN) + _MISPLACED_COST
        uses = self._plausibility(_RECITATION.sub("", spelling), is_thorough)
        return _HABIT * strangeness - log(uses + _UNKNOWN)

    def is_known(self, spelling: str) -> bool:
        if spelling.startswith("لِا"):  # inside a phrase, الِا sounds the same and is commoner
            return False
        return self._plausibility(_RECITATION.sub("", spelling), False) > _DOUBTFUL

    def _find_plausibility(self, spelling: str, is_thorough: bool) -> float:
        """How often a vowelled spelling is met in a million words; 0 with no analysis."""
        if _NEVER_SILENT.search(spelling):
            return 0
        for group in self._analyzer.analyses(spelling, _THOROUGH if is_thorough else _QUICK):
            own = spell(group.prefix, group.stem, group.suffixes[0])
            return group.weight if bare(own) == bare(spelling) else min(group.weight, _DOUBTFUL)
        return 0
