"""From a root to its words in a dialect."""

import re
from collections.abc import Iterator, Mapping
from unicodedata import normalize

from lexgen.arabic.analyses import Analysis
from lexgen.arabic.dialects.affixes import ENDING, VERBS, Setting, Slot
from lexgen.arabic.dialects.analyses import described, features_of, pattern_name, spelt
from lexgen.arabic.dialects.analyzer import DialectAnalyzer
from lexgen.arabic.dialects.notation import LATIN, VOWELS, key_of, letters_of, spellings
from lexgen.arabic.dialects.patterns import StemPattern, filler, stem_spellings
from lexgen.arabic.dialects.stems import DialectStem
from lexgen.arabic.morphology.generator import checked_features, checked_root
from lexgen.arabic.morphology.tables import features
from lexgen.errors import LexgenError
from lexgen.text.letters import bare

_HOLLOW = re.compile("1t?[AIUeo]2$|1t?[AIUeo]2[/a]|1Ayi2")
_DICTIONARY_ENDINGS = ("plain", "feminine", "he-did")


def dialect_words(
    analyzer: DialectAnalyzer,
    root: str,
    pattern: str | None,
    wanted: Mapping[str, str],
    clitics: tuple[str, str],
) -> list[Analysis]:
    """With neither pattern nor features, each pattern's dictionary form; else all that fit."""
    root, wanted = checked_root(root), checked_features(wanted, _feature_values(analyzer))
    patterns = [pair for pair in analyzer.stems.patterns.all if _is_named(*pair, pattern)]
    if not patterns:
        raise LexgenError(f'unknown pattern "{str(pattern)[:60]}"; write it on فعل, or give I to X')
    settings = _settings(analyzer, *(key_of(bare(own)).replace("ـ", "") for own in clitics))
    stems = [(slot, stem) for slot, own in patterns for stem in _stems(analyzer, root, slot, own)]
    # A form has several classes of vowels, of which a root takes the likeliest.
    in_order = sorted(stems, key=lambda pair: pair[1].score)
    classes = {(slot[0], stem.kind): stem.pattern for slot, stem in in_order}
    found = []
    for slot, stem in stems:
        if slot[0] not in VERBS or classes[slot[0], stem.kind] == stem.pattern:
            for setting in settings.get(slot, ()):
                is_plain = setting.ending in _DICTIONARY_ENDINGS and (
                    stem.is_feminine == (setting.ending == "feminine")
                )
                is_wanted = is_plain or wanted or pattern or any(clitics)
                fits = wanted.items() <= features_of(stem, setting).items()
                if is_wanted and fits and analyzer.fits(stem, setting):
                    found.append((stem, setting))
    found.sort(key=lambda pair: (-pair[0].score, -pair[1].score))
    words = (described(_text(analyzer, *pair), *pair, 0) for pair in found)
    return list({(word.vowelled, *word.features.items()): word for word in words}.values())


def _feature_values(analyzer: DialectAnalyzer) -> dict[str, list[str]]:
    tables = analyzer.tables
    pairs = [("pos", name) for name in ("NOUN", "ADJ", "VERB")]
    pairs += [("Form", row["form"]) for row in tables["verbs"]]
    pairs += [("Kind", row["kind"]) for row in tables["nouns"]]
    pairs += [pair for row in tables["affixes"] for pair in features(row["features"])]
    found: dict[str, list[str]] = {}
    for name, value in dict.fromkeys(pairs):
        found.setdefault(name, []).append(value)
    return found


def _is_named(slot: Slot, pattern: StemPattern, name: str | None) -> bool:
    if name is None or (slot[0] in VERBS and pattern.kind.lower() == name.strip().lower()):
        return True
    own, name = pattern_name(pattern.whole, slot[0]), normalize("NFC", name.strip())
    return name in (own, bare(own))


def _settings(analyzer: DialectAnalyzer, prefix: str, pronoun: str) -> dict[Slot, list[Setting]]:
    """Those that have just these clitics, beside the person's letter and the ending."""
    found: dict[Slot, dict[tuple[str, str, str], Setting]] = {}
    for slot, setting in analyzer.affixes.beside(prefix, pronoun):
        affixes = setting.chain.affixes
        before = [a.said for a in affixes if a.slot < ENDING and not a.name.startswith("person")]
        after = "+".join([a.said for a in affixes if a.slot > ENDING])
        if _letters(before) == prefix and pronoun in spellings(after, False, True):
            found.setdefault(slot, {}).setdefault(
                (setting.before, setting.after, setting.ending), setting
            )
    if not found:
        raise LexgenError(
            "no word takes those clitics; give a prefix such as و or بال, and a pronoun such as ها"
        )
    return {slot: list(own.values()) for slot, own in found.items()}


def _stems(
    analyzer: DialectAnalyzer, root: str, slot: Slot, pattern: StemPattern
) -> Iterator[DialectStem]:
    """A pattern with two radicals is for hollow, doubled or weak-ended roots."""
    radicals, whole = "".join(map(LATIN.__getitem__, root)), pattern.whole
    if "3" not in whole and len(root) == 3:
        first, second, third = list(radicals)
        if _HOLLOW.search(whole) and not whole.endswith(("A", "I")):
            vowel = "Uo" if second == "w" else "Ie"
            fits = second in "wy" and any(own in whole for own in f"A{vowel}")
            radicals = first + third if fits else ""
        elif whole.removesuffix("ap").endswith("22"):
            radicals = first + second if second == third else ""
        else:
            radicals = first + second if third in "wy" else ""
    elif len(root) == 3 and slot[0] in VERBS:
        is_plain = pattern.kind not in ("II", "III", "V", "VI")
        is_weak = radicals[2] in "wy" or (is_plain and radicals[1] in f"wy{radicals[2]}")
        radicals = "" if is_weak else radicals
    if len(radicals) == len(set(whole) & set("12345")):
        said = pattern.said.translate(filler(radicals))
        key = next(iter(stem_spellings(slot, said)))
        for stem in analyzer.stems.made(key, slot):
            if (stem.said, stem.pattern, stem.kind) == (said, whole, pattern.kind):
                known = [own.score for own in analyzer.stems.known(key, slot) if own.said == said]
                source = "listed" if known else stem.source
                yield stem._replace(root=root, source=source, score=max([stem.score, *known]))
                return


def _text(analyzer: DialectAnalyzer, stem: DialectStem, setting: Setting) -> str:
    before = setting.before.split("-")[:-1]
    has_alif = setting.host != "imperfect" and stem.said[0] in VOWELS
    letters = _letters(before) + "ا" * has_alif + letters_of(stem.said + setting.after)
    if setting.host in VERBS and setting.chain.affixes[-1].slot == ENDING:
        letters = re.sub("(?<!ن)ا$", "ى", letters) + "ا" * setting.after.endswith(("U", "w"))
    return spelt(next(analyzer.joined(stem, setting))[1], True, letters)


def _letters(proclitics: list[str]) -> str:
    """The article loses its alif behind ل, and "I" behind any proclitic."""
    letters = ""
    for said in proclitics:
        has_alif = said[0] in VOWELS and (not letters or (said == "il" and letters[-1] != "ل"))
        letters += "ا" * has_alif + letters_of(said)
    return letters
