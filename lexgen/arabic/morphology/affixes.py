"""What stands before a stem and after it, and which go together."""

from dataclasses import dataclass
from functools import cache
from itertools import groupby, product
from math import prod
from operator import itemgetter
from typing import NamedTuple
from unicodedata import normalize

from lexgen.arabic.morphology.notation import to_arabic
from lexgen.arabic.morphology.patterns import WEAK_ENDS
from lexgen.arabic.morphology.script import is_arabic, skeleton
from lexgen.arabic.morphology.tables import Features, MorphologyTables, features, items
from lexgen.text.letters import SHADDA, bare

_PERSONS = "ءنتي"


@dataclass(frozen=True, eq=False)
class Prefix:
    """Proclitics and, in the imperfect, the person's letter."""

    host: str  # a paradigm, or a kind of function word
    clitics: str  # all but the article
    article: bool
    person: str
    parts: tuple[str, ...]
    requires: frozenset[str]
    tags: frozenset[str]
    weight: float


@dataclass(frozen=True, eq=False)
class Suffix:
    """An ending, fused with the stem's weak end and with any attached pronoun."""

    text: str
    needs: str
    parts: tuple[str, ...]  # the ending and the pronoun, each on its own
    has_pronoun: bool
    weight: float
    features: Features
    offers: frozenset[str]
    row: int  # of endings.tsv


@dataclass(frozen=True, eq=False)
class Declension:
    """The `needs` of endings.tsv that a stem meets, and how often it takes each."""

    shares: dict[str, float]


class SuffixChoice(NamedTuple):
    total: float
    suffixes: tuple[Suffix, ...]  # likeliest first
    shares: tuple[float, ...]  # of each
    texts: tuple[str, ...]  # of each, in NFC
    doubled: tuple[str, ...]  # the same, with the shadda of a stem's last letter


_NO_CHOICE = SuffixChoice(0, (), (), (), ())


class Slot(dict[Declension, SuffixChoice]):
    """The suffixes that are spelt alike and suit one prefix, as each declension weighs them."""

    def __init__(self, suffixes: list[Suffix]) -> None:
        super().__init__()
        self.suffixes = suffixes
        self.weight = sum([suffix.weight for suffix in suffixes])  # no choice has more

    def __missing__(self, declension: Declension) -> SuffixChoice:
        shares = declension.shares
        found = [(t.weight * shares[t.needs], t) for t in self.suffixes if shares.get(t.needs)]
        choice = _NO_CHOICE
        if found:
            weights, suffixes = zip(*sorted(found, key=itemgetter(0), reverse=True), strict=True)
            choice = SuffixChoice(sum(weights), suffixes, weights, *_spelt(suffixes))
        self[declension] = choice
        return choice


class Affixes:
    def __init__(self, tables: MorphologyTables) -> None:
        self._tables = tables
        self.prefixes = self._find_prefixes()
        self.pronouns = self._find_pronouns()
        endings = to_arabic("\n".join(row["ending"] for row in tables["endings"]))
        self.ending_letters = "".join(sorted(set(filter(is_arabic, endings))))
        self.suffixes = cache(self._find_suffixes)
        self.slots = cache(self._find_slots)

    def joined(self, forms: list[str]) -> list[str]:
        """Forms in the notation of joins.tsv, in Arabic."""
        return to_arabic("\n".join(self._tables.rewrite("joins", forms))).split("\n")

    def _find_prefixes(self) -> dict[str, list[Prefix]]:
        """By their letters."""
        found: dict[str, list[Prefix]] = {}
        rows = self._tables["proclitics"]
        for host in dict.fromkeys(host for row in rows for host in items(row["hosts"])):
            own = [row for row in rows if host in items(row["hosts"])]
            slots = [[None, *slot] for _, slot in groupby(own, itemgetter("slot"))]
            for chosen, person in product(
                product(*slots), _PERSONS if host == "imperfect" else [""]
            ):
                prefix = _prefix(host, [row for row in chosen if row], person)
                if any(row and row["after"] and row["after"] not in prefix.tags for row in chosen):
                    continue
                letters = skeleton(prefix.clitics)
                if prefix.article:
                    letters += "ل" if letters.endswith("ل") else "ال"
                found.setdefault(letters + person, []).append(prefix)
        return found

    def _find_pronouns(self) -> dict[str, list[str]]:
        """The attached pronouns, by their letters."""
        found: dict[str, list[str]] = {"": [""]}
        for row in self._tables["enclitics"]:
            found.setdefault(bare(to_arabic(row["clitic"])), []).append(row["clitic"])
        return found

    def _find_suffixes(self, paradigm: str, pronoun: str) -> dict[str, dict[str, list[Suffix]]]:
        """By their letters, then by the stem's weak end."""
        rows = [row for row in self._tables["endings"] if row["paradigm"] == paradigm]
        share = 1.0
        if pronoun:
            clitic = next(row for row in self._tables["enclitics"] if row["clitic"] == pronoun)
            share = float(clitic["noun" if paradigm == "noun" else "verb"])
            rows = [r for r in rows if share and (paradigm != "noun" or "=Cons" in r["features"])]
        if not rows:
            return {}
        pairs = list(product(("", *WEAK_ENDS), enumerate(rows)))
        clitic_form = f"={pronoun}" if pronoun else ""
        # P stands for the stem's last consonant, which takes the ending's vowel or a sukun.
        texts = self.joined([f"P{end}+{row['ending']}{clitic_form}" for end, (_, row) in pairs])
        found: dict[str, dict[str, list[Suffix]]] = {}
        for (end, (number, row)), text in zip(pairs, texts, strict=True):
            marks, offers = _described(row["prefix"], row["features"])
            text = "" if row["needs"] == "invariable" else text[1:]
            weight = share * float(row["weight"])
            suffix = Suffix(
                text,
                row["needs"],
                _parts(row["ending"], pronoun),
                bool(pronoun),
                weight,
                marks,
                offers,
                number,
            )
            found.setdefault(bare(text), {}).setdefault(end, []).append(suffix)
        return found

    def _find_slots(
        self, paradigm: str, pronoun: str, letters: str, requires: frozenset[str]
    ) -> dict[str, Slot]:
        """By the stem's weak end."""
        return {
            end: Slot(suited)
            for end, found in self.suffixes(paradigm, pronoun)[letters].items()
            if (suited := [suffix for suffix in found if requires <= suffix.offers])
        }


def _prefix(host: str, rows: list[dict[str, str]], person: str) -> Prefix:
    tags = frozenset(row["tag"] for row in rows)
    parts = [row["clitic"] for row in rows]
    article = "article" in tags
    requires = {row["requires"] for row in rows if row["requires"]}
    if not article:
        requires.add("no article")
    return Prefix(
        host=host,
        clitics="".join(parts[:-1] if article else parts),
        article=article,
        person=person,
        parts=tuple(parts),
        requires=frozenset({*requires, f"prefix={person}"}),
        tags=tags,
        weight=prod(float(row["weight"]) for row in rows),
    )


@cache
def _parts(ending: str, pronoun: str) -> tuple[str, ...]:
    parts = filter(None, (ending.replace(":", "").replace("!", ""), pronoun))
    return tuple(normalize("NFC", to_arabic(part)) for part in parts)


@cache
def _described(prefix: str, marks: str) -> tuple[Features, frozenset[str]]:
    person = bare(to_arabic(prefix))
    offers = {*items(marks), f"prefix={person}"}
    if "Definite=Def" not in offers:
        offers.add("no article")
    return features(marks), frozenset(offers)


@cache
def _spelt(suffixes: tuple[Suffix, ...]) -> list[tuple[str, ...]]:
    return [tuple([normalize("NFC", mark + s.text) for s in suffixes]) for mark in ("", SHADDA)]
