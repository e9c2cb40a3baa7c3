"""Words that the speaker broke off, which transcribers end with a hyphen."""

from collections.abc import Sequence

from lexgen.arabic.morphology.analyzer import Reach
from lexgen.arabic.morphology.load import load_analyzer
from lexgen.arabic.morphology.script import loose
from lexgen.loader.folders import Folder

_WHOLE, _SHORT_WHOLE = 1.0, 100.0  # uses in a million words, of a word and of one of two letters


def is_fragment(letters: str, following: str, lineage: Sequence[Folder]) -> bool:
    """The speaker starts again, or the letters are no common word. Else the hyphen is a dash."""
    start, again = loose(letters), loose(following)
    if again != start and any(
        again.removeprefix(lead).startswith(start) for lead in ("", "و", "ال")
    ):
        return True
    if len(letters) == 1:  # the label of an item
        return False
    found = load_analyzer(lineage).analyses(letters, Reach(most=1, beam=1e-3, literal=True))
    return not found or found[0].weight < (_WHOLE if len(letters) > 2 else _SHORT_WHOLE)
