"""Which of the spellings that sound alike is meant."""

import re
from functools import lru_cache
from itertools import cycle
from math import log

from lexgen.arabic.morphology.analyzer import Analyzer, Reach
from lexgen.arabic.morphology.generator import generator_for
from lexgen.text.letters import MARKS

_HABIT = 0.35  # what the look of a spelling counts for, beside its frequency
_UNKNOWN = 1e-5  # uses in a million words of one that has no analysis
_MISPLACED = re.compile(f"[ةى][{MARKS}]*[^{MARKS}]")
_MISPLACED_COST = 5.0
_RECITATION = re.compile("[\u0653\u06d6-\u06ed]")  # signs that the morphology does not know

# Between them these show a hamza in each place, weak and doubled letters, the article and endings.
_SAMPLES: list[tuple[str, dict[str, str]]] = [
    ("ءثر", {}),
    ("ءمن", {"Definite": "Def"}),
    ("سءل", {}),
    ("بدء", {"Case": "Acc"}),
    ("رمي", {}),
    ("دعو", {"Case": "Acc", "Number": "Sing", "Definite": "Ind"}),
    ("وصل", {"Definite": "Def", "Number": "Sing"}),
    ("نظم", {"Number": "Plur"}),
    ("حدد", {"Case": "Gen"}),
    ("زور", {"Gender": "Fem"}),
]
_OF_EACH = 150
_PROCLITICS = ("", "", "وَ", "", "بِ", "", "لِ")


class Homophones:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer
        self.plausibility = lru_cache(1 << 16)(self._plausibility)

    def sample_words(self) -> tuple[str, ...]:
        """Words that show what Arabic spelling looks like, made by the morphology."""
        words = [
            row["word"]
            for name in ("function-words", "words")
            for row in self._analyzer.tables[name]
        ]
        proclitics = cycle(_PROCLITICS)
        for root, features in _SAMPLES:
            forms = generator_for(self._analyzer).generate(root, None, features)
            for form in forms[:: 1 + len(forms) // _OF_EACH]:
                proclitic = next(proclitics)
                # Behind li the article has no alif.
                is_elided = form.prefix.article and proclitic == "لِ"
                words.append(proclitic + form.text[is_elided:])
        return tuple(words)

    def spelling_cost(self, spelling: str, strangeness: float) -> float:
        """Like `strangeness`, which is judged by the letters alone, a negative logarithm."""
        if _MISPLACED.search(spelling):
            return _HABIT * strangeness - log(_UNKNOWN) + _MISPLACED_COST
        return _HABIT * strangeness - log(
            self.plausibility(_RECITATION.sub("", spelling)) + _UNKNOWN
        )

    def _plausibility(self, spelling: str) -> float:
        """How often a vowelled spelling is met in a million words; 0 with no analysis."""
        groups = self._analyzer.analyses(spelling, Reach(most=1, beam=0.5, literal=True))
        return groups[0].weight if groups else 0
