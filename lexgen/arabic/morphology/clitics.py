"""The proclitics and the pronoun that a user asks to have on generated words."""

from typing import NamedTuple
from unicodedata import normalize

from lexgen.arabic.morphology.affixes import Affixes, Prefix
from lexgen.arabic.morphology.notation import to_arabic
from lexgen.errors import LexgenError
from lexgen.text.letters import bare

_RARE = 0.01  # beside another that is typed alike


class Clitics(NamedTuple):
    """As they were typed, with any of their marks."""

    prefix: str = ""
    pronoun: str = ""

    def check(self, affixes: Affixes) -> None:
        if not self.prefixes(affixes):
            remedy = "give proclitics in their order, as in و, بال, فس or لل"
            raise LexgenError(f'unknown prefix "{self.prefix[:60]}"; {remedy}')
        if not self.pronouns(affixes):
            choices = ", ".join(filter(None, affixes.pronouns))
            raise LexgenError(f'unknown pronoun "{self.pronoun[:60]}"; choose one of {choices}')

    def prefixes(self, affixes: Affixes) -> list[Prefix]:
        """With the article and without it, unless it is asked for. Bare ل is لِ before a noun."""
        found = [
            prefix
            for own in affixes.prefixes.values()
            for prefix in own
            if any(_is_typed_as(spelling, self.prefix) for spelling in _spellings(prefix))
        ]
        return [
            prefix
            for prefix in found
            if all(own.weight * _RARE < prefix.weight for own in found if own.host == prefix.host)
        ]

    def pronouns(self, affixes: Affixes) -> list[str]:
        """In the notation of enclitics.tsv."""
        own = affixes.pronouns.get(bare(self.pronoun.strip("ـ")), [])
        return [pronoun for pronoun in own if _is_typed_as(to_arabic(pronoun), self.pronoun)] or own


NONE = Clitics()


def _spellings(prefix: Prefix) -> list[str]:
    article = "لْ" if bare(prefix.clitics).endswith("ل") else "الْ"
    return [prefix.clitics, *[prefix.clitics + article] * prefix.article]


def _is_typed_as(spelling: str, typed: str) -> bool:
    typed = normalize("NFC", typed).replace("ـ", "").strip()
    characters = iter(spelling)
    return bare(spelling) == bare(typed) and all(own in characters for own in typed)
