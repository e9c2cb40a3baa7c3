"""What older packs leave unsaid, worked out from the names and messages that they do hold."""

from lexgen.loader.folders import Folder
from lexgen.reasons import ReasonCode
from lexgen.rules.syntax import Rule

# A pack that replaces msa's diacritics may not know these, which the rules that it inherits write.
LATER_DIACRITICS = ("plain-lam",)
_TOO_FEW_MARKS = ("no vowel marks", "too few vowel marks")


def grammar_name(folder: Folder, inherited: str) -> str:
    """That of a pack with no setting `grammar`."""
    verses = folder.settings.get("options", {}).get("verses", ())
    if inherited == "quran" or "stop" in verses or "join" in verses:
        return "quran"
    if "language" in folder.settings:
        if inherited == "dialect":
            return inherited
        return "arabic" if folder.settings["language"] == "Arabic" else "none"
    return inherited


def lost_grammar(folder: Folder, inherited: str) -> str:
    """A warning, if naming its language has cost a pack the grammar of the one that it extends."""
    if inherited == "none" or grammar_name(folder, inherited) != "none":
        return ""
    cause = f'its language is "{folder.settings["language"]}", so no vowels are guessed'
    remedy = f'add grammar = "{inherited}" to have both, or grammar = "none"'
    return f"{folder.place_of('language')}: {cause} and no numbers are read; {remedy}"


def reason_code(rule: Rule) -> ReasonCode | None:
    """That of a rule with no line `code`."""
    if rule.reason.startswith("unknown character"):
        return ReasonCode.UNKNOWN_SIGN
    if rule.reason.startswith("Latin"):
        return ReasonCode.LATIN
    return ReasonCode.TOO_FEW_MARKS if rule.reason in _TOO_FEW_MARKS else None
