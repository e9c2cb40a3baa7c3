"""Names and loanwords that no list holds, behind their proclitics and with their endings."""

from functools import cache
from unicodedata import normalize

from lexgen.arabic.guessers import loanwords
from lexgen.arabic.guessers.candidates import Candidate, CandidateGroup
from lexgen.arabic.guessers.context import ContextModel, Role
from lexgen.arabic.morphology.affixes import Prefix
from lexgen.arabic.morphology.forms import FormGroup
from lexgen.arabic.morphology.marks import Typed
from lexgen.arabic.morphology.script import cells, skeleton
from lexgen.arabic.morphology.segmentation import Segmenter
from lexgen.arabic.morphology.spelling import with_proclitics
from lexgen.text.letters import DAMMA, FATHA, KASRA, SHADDA, SUKUN, VOWELS

# The weight of an unlisted name of four letters, and the share that each further letter keeps.
_LOANWORD, _LOAN_LETTER = 0.002, 0.25
CASES = {"Nom": (DAMMA, 0.2), "Acc": (FATHA, 0.25), "Gen": (KASRA, 0.55)}


class Names:
    def __init__(self, segmenter: Segmenter, context: ContextModel) -> None:
        self._segmenter, self._context = segmenter, context
        self.role = cache(self._find_role)

    def prefixes(self, letters: str) -> list[tuple[Prefix, int]]:
        """The proclitics that a name can stand behind, and where it then starts."""
        return [
            (prefix, start)
            for prefix, start in self._segmenter.prefix_cuts(skeleton(letters))
            if prefix.host == "noun"
            and "emphasis" not in prefix.tags
            and "آ" not in letters[:start]
            if len(letters) - start > 2 or not start
        ]

    def declined(self, stem: str, prefix: Prefix) -> list[Candidate]:
        """An unlisted name behind its proclitics, with each ending that it can take."""
        return [
            Candidate(
                share,
                with_proclitics(prefix.clitics, prefix.article, text),
                self.role(prefix, case),
                False,
                stem=stem,
                pattern="loanword",
            )
            for text, case, share in _with_endings(stem, prefix)
        ]

    def as_loanwords(self, typed: Typed, least: float) -> list[CandidateGroup]:
        """The word as each that weighs more than `least`."""
        found = []
        for prefix, start in self.prefixes(typed.letters):
            weight = _loanword_weight(typed, prefix, start)
            if weight > least and loanwords.is_plausible(typed.letters[start:]):
                found += self._as_loanword(typed, prefix, start, weight)
        return found

    def _find_role(self, prefix: Prefix, case: str = "") -> Role:
        features = [("pos", "NOUN" if prefix.article else "PROPN")]
        features += [("Definite", "Def")] * prefix.article + [("Case", case)] * bool(case)
        return self._context.tagged(tuple(features), prefix.tags)

    def _as_loanword(
        self, typed: Typed, prefix: Prefix, start: int, weight: float
    ) -> list[CandidateGroup]:
        own = typed.cells[start:]
        if prefix.article:
            own = [(own[0][0], own[0][1].replace(SHADDA, "")), *own[1:]]
        stem, found = loanwords.sounded(own), []
        for candidate in self.declined(stem, prefix):
            agreement, text = typed.fit(candidate.text)
            if agreement:
                found.append((candidate.weight * agreement, text, candidate.role))
        if not found:
            return []
        shares, ends, roles = zip(*found, strict=True)
        return [CandidateGroup(weight, "", shares, ends, roles, False, (), False, stem, "loanword")]


def _loanword_weight(typed: Typed, prefix: Prefix, start: int) -> float:
    # Foreign names are full of long vowels; Arabic words that are merely unlisted are not.
    own = typed.letters[start:]
    vowels = own.count("ا") + own.count("و") + own.count("ي")
    weight = _LOANWORD * _LOAN_LETTER ** max(0, len(own) - 4) * 1.5**vowels * prefix.weight
    if not prefix.article and (prefix.clitics or typed.letters.startswith("ال")):
        weight *= 0.5 if prefix.clitics else 0.01
    return weight * 0.1 if typed.marked else weight  # few write the vowels of a foreign name


def foreign_ends(name: FormGroup) -> tuple[str, ...]:
    """Those of a listed name. A foreign one is said with no ending."""
    if not loanwords.looks_foreign((name.head + name.ends[0])[len("".join(name.prefix.parts)) :]):
        return name.ends
    return tuple([end[:-1] + SUKUN if end.endswith(tuple(VOWELS)) else end for end in name.ends])


def _with_endings(stem: str, prefix: Prefix) -> list[tuple[str, str, float]]:
    """A foreign name is said with no ending, but one with the article declines."""
    (_, its_marks), (last, marks) = [("", ""), *cells(stem)][-2:]
    is_long = last in "اىآ" or its_marks.strip(SHADDA) + last in (f"{KASRA}ي", f"{DAMMA}و")
    if marks.strip(SHADDA):
        return [(normalize("NFC", stem), "", 1)]
    if stem.endswith(f"{KASRA}ي{FATHA}ة"):  # a nisba
        stem = stem[:-2] + SHADDA + stem[-2:]
    if prefix.article and last == "ي" and is_long:
        stem, is_long = stem + SHADDA, False
    if is_long:
        return [(normalize("NFC", stem), "", 1)]
    if not prefix.article and last != "ة" and not marks:
        return [(normalize("NFC", stem + SUKUN), "", 1)]
    cases = ["Gen"] if "preposition" in prefix.tags else list(CASES)
    return [(normalize("NFC", stem + CASES[c][0]), c, CASES[c][1]) for c in cases]
