"""A root to its words."""

from collections.abc import Mapping

from lexgen.arabic.analyses import Analysis, analysis_of
from lexgen.arabic.morphology.clitics import Clitics
from lexgen.arabic.morphology.generator import generator_for
from lexgen.arabic.morphology.load import default_analyzer, load_analyzer
from lexgen.files.paths import StrPath


def generate(
    root: str,
    *,
    pattern: str | None = None,
    features: Mapping[str, str] | None = None,
    prefix: str = "",
    pronoun: str = "",
    pack: StrPath | None = None,
) -> tuple[Analysis, ...]:
    """The vowelled words of a root, the commonest pattern first.

    With neither `pattern` nor `features`, the dictionary form of each pattern. `prefix` is
    proclitics, such as وبال, and `pronoun` an attached pronoun, such as هم.
    """
    if pack is None:
        analyzer = default_analyzer()
    else:
        from lexgen.api.morphology import pack_with_morphology
        from lexgen.arabic.dialects.generator import dialect_words
        from lexgen.arabic.dialects.load import dialect_analyzer

        if (own := pack_with_morphology(pack)).grammar.name == "dialect":
            asked = root, pattern, features or {}, (prefix, pronoun)
            return tuple(dialect_words(dialect_analyzer(own), *asked))
        analyzer = load_analyzer(own.grammar.lineage)
    clitics = Clitics(prefix, pronoun)
    forms = generator_for(analyzer).generate(root, pattern, features or {}, clitics)
    return tuple(analysis_of(form, 0) for form in forms)
