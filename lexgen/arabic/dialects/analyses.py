"""A dialect word's analyses, as users are given them."""

from math import exp
from unicodedata import normalize

from lexgen.arabic.analyses import Analysis, AnalyzedWord, reason_for
from lexgen.arabic.dialects.affixes import CLOSED, ENDING, VERBS, Setting
from lexgen.arabic.dialects.analyzer import USUAL, Beam, DialectAnalyzer
from lexgen.arabic.dialects.marking import marked
from lexgen.arabic.dialects.notation import VOWELS, as_written, letters_of
from lexgen.arabic.dialects.patterns import filler, stem_spellings
from lexgen.arabic.dialects.stems import DialectStem
from lexgen.arabic.guessers.loanwords import MOST_LETTERS
from lexgen.arabic.morphology.script import is_arabic
from lexgen.arabic.morphology.spelling import written
from lexgen.arabic.morphology.tables import features
from lexgen.text.letters import SUKUN, bare

_PARTS_OF_SPEECH = {"adjective": "ADJ", "participle": "ADJ", "name": "PROPN", "elative": "ADJ"}
_PLAIN_KINDS = ("noun", "loan", "name", "adjective")
_MOST = 12


def analyzed_dialect_word(
    analyzer: DialectAnalyzer, most: int | None, text: str, word: str
) -> AnalyzedWord:
    is_word = is_arabic(word) and len(bare(word)) <= MOST_LETTERS
    readings = analyzer.readings(word, Beam(most or _MOST, USUAL.depth)) if is_word else []
    found: dict[tuple[str, DialectStem, Setting], float] = {}
    for score, reading, stem, setting, _ in readings:
        if setting:
            key = as_written(reading), stem, setting
            found[key] = found.get(key, 0) + exp(score - readings[0].score)
    if not found:
        return AnalyzedWord(text=text, reason=reason_for(word))
    total = sum(found.values())
    analyses = [
        described(vowelled, _with_root(analyzer, stem, setting), setting, share / total)
        for (vowelled, stem, setting), share in sorted(found.items(), key=lambda item: -item[1])
    ]
    return AnalyzedWord(text=text, analyses=tuple(analyses[: most or _MOST]))


def described(vowelled: str, stem: DialectStem, setting: Setting, probability: float) -> Analysis:
    affixes = setting.chain.affixes
    return Analysis(
        root=stem.root,
        pattern=pattern_name(stem.pattern, setting.host) if stem.pattern else "",
        vowelled=normalize("NFC", vowelled),
        features=features_of(stem, setting),
        prefixes=tuple(spelt(own.said, True) for own in affixes if own.slot < ENDING),
        suffixes=tuple(
            spelt(own.said, False) for own in affixes if own.slot >= ENDING and own.said
        ),
        listed=stem.source in ("listed", "standard") or stem.commonness > 0,
        probability=probability,
    )


def features_of(stem: DialectStem, setting: Setting) -> dict[str, str]:
    if setting.host in VERBS:
        found = {"pos": "VERB"} | ({"Form": stem.kind} if stem.pattern else {})
    elif setting.host == "noun":
        found = {"pos": _PARTS_OF_SPEECH.get(stem.kind.rpartition("-")[2], "NOUN")}
        found |= {"Number": "Plur"} if stem.kind == "plural" else {}
        found |= {"Kind": stem.kind} if stem.kind not in (*_PLAIN_KINDS, "plural") else {}
    else:
        found = {"pos": "ADP" if "noun-next" in stem.tags else "PART"}
    for affix in reversed(setting.chain.affixes):  # an ending knows the number better than a prefix
        found |= {
            name: value
            for name, value in features(affix.grammar)
            if name not in found or value == "Plur"
        }
    return found


def pattern_name(cell: str, host: str) -> str:
    """On the root فعل, with the person's ي for an imperfect."""
    said = cell.partition("/")[0]
    is_hollow = "3" not in said and said.rstrip("ap")[-2:] != "22" and said[-1] not in "AI"
    said = said.translate(filler("fl" if is_hollow else "fElll"))
    return spelt(f"y{said}" if host == "imperfect" else said, True)


def spelt(said: str, is_first: bool, letters: str = "") -> str:
    """In Arabic letters, with their marks. `letters` are those of a whole word, if it has parts."""
    if not is_first and said[0] in VOWELS:  # a tatweel bears an ending's vowel
        return f"ـ{spelt(f'b{said}', True)[1:]}"
    letters = letters or "ا" * (said[0] in VOWELS) + letters_of(said)
    text = as_written("".join(marked(letters, said) or letters))
    return normalize("NFC", written(text)).removesuffix(SUKUN * (len(letters) > 1))


def _with_root(analyzer: DialectAnalyzer, stem: DialectStem, setting: Setting) -> DialectStem:
    """A listed stem has the root and the pattern of the likeliest pattern that spells it."""
    if stem.source == "pattern" or setting.host in ("word", "bound"):
        return stem
    found = [
        own
        for end in range(CLOSED + 1)
        for key in stem_spellings((setting.host, end), stem.said)
        for own in analyzer.stems.made(key, (setting.host, end))
        if (own.said, own.is_feminine, own.source) == (stem.said, stem.is_feminine, "pattern")
    ]
    if not (best := max(found, default=None)):
        return stem
    kind = best.kind if setting.host in VERBS else stem.kind
    return stem._replace(root=stem.root or best.root, pattern=best.pattern, kind=kind)
