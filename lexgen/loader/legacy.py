"""What older packs leave unsaid, worked out from the names and messages that they do hold."""

from collections.abc import Sequence

from lexgen.loader.folders import Folder
from lexgen.reasons import ReasonCode
from lexgen.rules.syntax import Rule

_TOO_FEW_MARKS = ("no vowel marks", "too few vowel marks")


def is_arabic(lineage: Sequence[Folder]) -> bool:
    names = [folder.settings["language"] for folder in lineage if "language" in folder.settings]
    return names[-1:] == ["Arabic"]


def grammar_name(lineage: Sequence[Folder]) -> str:
    if any("verses" in folder.settings.get("options", ()) for folder in lineage):
        return "quran"
    return "arabic" if is_arabic(lineage) else "none"


def reason_code(rule: Rule) -> ReasonCode:
    """That of a rule with no line `code`."""
    if rule.reason.startswith("unknown character"):
        return ReasonCode.UNKNOWN_SIGN
    if rule.reason.startswith("Latin"):
        return ReasonCode.LATIN
    return ReasonCode.TOO_FEW_MARKS if rule.reason in _TOO_FEW_MARKS else ReasonCode.OTHER
