"""Which of the spellings that sound alike is meant."""

import re
from functools import cache
from itertools import cycle
from math import log

from lexgen.arabic.guessers.guesser import plausibility
from lexgen.arabic.morphology.generator import generate
from lexgen.arabic.morphology.script import MARKS
from lexgen.arabic.morphology.tables import table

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


@cache
def sample_words() -> tuple[str, ...]:
    """Words that show what Arabic spelling looks like, made by the morphology."""
    words = [row["word"] for name in ("function-words", "words") for row in table(name)]
    proclitics = cycle(_PROCLITICS)
    for root, features in _SAMPLES:
        forms = generate(root, None, features)
        for form in forms[:: 1 + len(forms) // _OF_EACH]:
            proclitic = next(proclitics)
            # Behind li the article has no alif.
            is_elided = form.prefix.article and proclitic == "لِ"
            words.append(proclitic + form.text[is_elided:])
    return tuple(words)


def spelling_cost(spelling: str, strangeness: float) -> float:
    """Like `strangeness`, which is judged by the letters alone, a negative logarithm."""
    if _MISPLACED.search(spelling):
        return _HABIT * strangeness - log(_UNKNOWN) + _MISPLACED_COST
    return _HABIT * strangeness - log(plausibility(_RECITATION.sub("", spelling)) + _UNKNOWN)
