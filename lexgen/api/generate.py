"""A root to its words."""

from collections.abc import Mapping

from lexgen.arabic.analyses import Analysis, analysis_of
from lexgen.arabic.morphology.clitics import Clitics
from lexgen.arabic.morphology.generator import generator_for
from lexgen.arabic.morphology.load import default_analyzer


def generate(
    root: str,
    *,
    pattern: str | None = None,
    features: Mapping[str, str] | None = None,
    prefix: str = "",
    pronoun: str = "",
) -> tuple[Analysis, ...]:
    """The vowelled words of a root, the commonest pattern first.

    With neither `pattern` nor `features`, the dictionary form of each pattern. `prefix` is
    proclitics, such as وبال, and `pronoun` an attached pronoun, such as هم.
    """
    clitics = Clitics(prefix, pronoun)
    forms = generator_for(default_analyzer()).generate(root, pattern, features or {}, clitics)
    return tuple(analysis_of(form, 0) for form in forms)
