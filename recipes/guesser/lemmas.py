"""The headwords that the texts use far more often than the word lists say."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from lexgen.arabic.guessers.learning import is_vowelled
from lexgen.arabic.morphology.analyzer import Analyzer, Reach
from lexgen.arabic.morphology.forms import FormGroup
from lexgen.arabic.morphology.patterns import CITED, shape_of
from lexgen.arabic.morphology.script import skeleton
from lexgen.arabic.morphology.spelling import written
from lexgen.arabic.morphology.stems import Stem
from lexgen.arabic.morphology.tables import NUNATED_NAME
from lexgen.text.letters import FATHA, TANWIN, bare
from recipes.guesser.counting import OF_CLASSICAL, Row
from recipes.guesser.texts import Source, phrases_of

_REACH = Reach(most=1, beam=0.5, least_slip=1, unlisted=0.3)
_LEAST = 1.2  # the weight of a headword's uses, less that of the weightiest
_SURPRISE = 20  # how many times as often as the lists say
_INFLECTED = 0.1  # the most of a name's uses that have the article or a suffix
_ADJECTIVES = ("active-participle", "passive-participle", "adjective", "nisba")

_Headword = tuple[str, str]  # with its kind


def counted_headwords(sources: Sequence[Source], analyzer: Analyzer) -> Iterator[Row]:
    """One use of each is left out, since any word that is met at all is met once."""
    uses: dict[str, float] = defaultdict(float)
    once: dict[str, float] = defaultdict(float)
    rates: dict[str, float] = defaultdict(float)
    for source in sources:
        for word, count in Counter(w for own in phrases_of(source.lines) for w in own).items():
            uses[word] += count * source.weight
            rates[word] += count * source.weight * (OF_CLASSICAL if source.is_classical else 1)
            once[word] = max(once[word], source.weight)
    words: dict[_Headword, list[str]] = {}
    listed: dict[_Headword, float] = defaultdict(float)
    inflected: set[str] = set()  # as no name is
    for word in sorted(filter(is_vowelled, uses), key=bare):
        for group in analyzer.analyses(word, _REACH):
            if found := _headword(group, analyzer):
                words.setdefault(found[0], []).append(word)
                listed[found[0]] = max(listed[found[0]], found[1])
                if group.prefix.article or not bare(word).removesuffix("ا").endswith(
                    bare(found[0][0])
                ):
                    inflected.add(word)
    total = sum(uses.values())
    for (text, kind), own in words.items():
        used = sum(map(uses.__getitem__, own))
        again = used - max(map(once.__getitem__, own))
        rate = sum(map(rates.__getitem__, own)) * again / used * 1e6 / total
        if again >= _LEAST and rate > _SURPRISE * listed[text, kind]:
            is_plain = sum(uses[word] for word in own if word in inflected) < _INFLECTED * used
            if kind in ("name", "verb") or not (is_plain and _is_name(text, analyzer)):
                yield text, kind, rate
            elif any(mark in word for word in own for mark in TANWIN):
                yield text, NUNATED_NAME, rate


def _is_name(text: str, analyzer: Analyzer) -> bool:
    """Names are listed with no tanwin, so one that has it is taken for a noun."""
    nouns = analyzer.lists.nouns(skeleton(text))
    return any(noun.kind == "name" and written(noun.text) == text for noun in nouns)


def _headword(group: FormGroup, analyzer: Analyzer) -> tuple[_Headword, float] | None:
    """With the weight that it has now. A stem of no known root may as well be a name."""
    stem = group.stem
    if not isinstance(stem, Stem) or not (stem.listed or stem.root in analyzer.lists.roots):
        return None
    return _noun(stem, analyzer) if group.prefix.host == "noun" else _verb(stem, analyzer)


def _verb(stem: Stem, analyzer: Analyzer) -> tuple[_Headword, float] | None:
    """One that keeps a hollow root's middle radical is passed over."""
    assert stem.source
    own = stem.source.form, stem.source.vowels, "perfect"
    perfect = next(p for p in analyzer.patterns.all if (p.form, p.vowels, p.kind) == own)
    templates, perfects = (
        analyzer.patterns.templates(pattern).get(shape_of(stem.root, pattern.first), ())
        for pattern in (stem.source, perfect)
    )
    if not perfects or all(own.text.format(*stem.root) != stem.text for own in templates):
        return None
    text = (perfects[0].text + CITED[end := perfects[0].weak_end][0]).format(*stem.root)
    known = analyzer.lists.verbs(bare(text)).get(text)
    return (written(text + FATHA * (not end)), "verb"), known.weight if known else 0


def _noun(stem: Stem, analyzer: Analyzer) -> tuple[_Headword, float] | None:
    features, shares = dict(stem.features), stem.declension.shares
    kind = "name" if features["pos"] == "PROPN" else features.get("Kind", "")
    kind = "adjective" if kind in _ADJECTIVES else kind
    if "invariable" in shares or not (shares["singular"] or shares["f.singular"]):
        if kind != "sound-plural":
            return None
        return (written(f"{stem.text}{FATHA}ات"), "noun"), stem.weight
    is_feminine = not shares["singular"] or (stem.pattern.endswith("ة") and kind != "adjective")
    for weak_end, endings in CITED.items():
        alike = analyzer.nouns.stems(skeleton(stem.text), weak_end, False)
        if _fields(stem) in map(_fields, alike):
            weight = sum(other.weight for other in alike if other.text == stem.text)
            kind = kind if kind in ("name", "adjective", "elative", "plural") else "noun"
            return (written(stem.text + endings[is_feminine]), kind), weight
    return None


def _fields(stem: Stem) -> tuple[object, ...]:
    return stem.text, stem.root, stem.pattern, stem.declension, stem.weight
