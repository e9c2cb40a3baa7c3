"""The English and French dictionaries of gruut, in IPA."""

import sqlite3
from contextlib import closing
from functools import cache, cached_property
from importlib.util import find_spec
from pathlib import Path

from lexgen.errors import LexgenError
from lexgen.extras import install_command

_PACKAGES = {"english": "gruut_lang_en", "french": "gruut_lang_fr"}
_QUERIES = 12  # the table has no index, so after so many words it is quicker to read it whole


class ForeignDictionary:
    def __init__(self, path: Path) -> None:
        self._address = f"{path.as_uri()}?immutable=1"
        self._asked: dict[str, str] = {}

    def get(self, word: str) -> list[str]:
        """The sounds of a word in lower case, with ˈ before a stressed vowel; or none."""
        if word not in self._asked and len(self._asked) < _QUERIES:
            self._asked[word] = self._select("and word = ?", word).get(word, "")
        sounds = self._asked[word] if word in self._asked else self._whole.get(word, "")
        return sounds.replace("\u0361", "").replace("ˌ", "").split()

    @cached_property
    def _whole(self) -> dict[str, str]:
        return self._select("")

    def _select(self, condition: str, *values: str) -> dict[str, str]:
        query = f"select word, phonemes from word_phonemes where pron_order = 0 {condition}"
        with closing(sqlite3.connect(self._address, uri=True)) as base:
            return dict(base.execute(query, values))


@cache
def dictionary_of(language: str) -> ForeignDictionary:
    package = find_spec(_PACKAGES[language])
    if package is None or package.origin is None:
        remedy = install_command("french") if language == "french" else "pip install gruut-lang-en"
        raise LexgenError(f"the {language.title()} dictionary is missing; run `{remedy}`")
    return ForeignDictionary(Path(package.origin).with_name("lexicon.db"))
