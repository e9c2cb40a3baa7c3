"""The papers' counts. Like them, an Arpabet build counts a diphthong as one phoneme."""

import json
import tempfile
from pathlib import Path
from typing import Any, NamedTuple

import lexgen

from .rows import Row, Table


class Built(NamedTuple):
    statistics: dict[str, Any]
    words: list[str]


def built(source: str | Path, pack: str, pause: bool = True) -> Built:
    with tempfile.TemporaryDirectory() as scratch:
        folder = lexgen.build(
            source, Path(scratch, "out"), pack=pack, pause=pause, variants="seen"
        ).folder
        rows = (folder / "lexicon.tsv").read_text("utf-8").splitlines()[1:]
        words = list(dict.fromkeys(row.partition("\t")[0] for row in rows))
        return Built(json.loads((folder / "stats.json").read_text("utf-8")), words)


def rest_of_quran(rest: Built) -> Table:
    return Table("Table 9: the Qur'an but for al-Baqarah", _sizes(rest, 16_675, 453_342, 194_901))


def baqarah(sura: Built, rest: Built) -> Table:
    new = round(100 * len(set(sura.words) - set(rest.words)) / len(sura.words), 2)
    unseen = Row("words not in the rest of the Qur'an, %", 68.21, new)
    remark = "The paper does not say what makes two words the same; here, their vowelled headwords."
    return Table("Table 10: al-Baqarah", [*_sizes(sura, 2_542, 38_827, 16_710), unseen], remark)


def bukhari(source: str | None) -> Table:
    title = "Table 10: the vocabulary of Sahih al-Bukhari"
    if source is None:
        return Table(title, remark="the text has not been fetched; run `make hadith` first.")
    with tempfile.TemporaryDirectory() as scratch:
        text = Path(scratch, "bukhari.txt")
        text.write_text("\n".join(built(source, "msa").words), "utf-8")
        rows = [
            row._replace(remark="at a pause" if pause else "with endings")
            for pause in (True, False)
            for row in _sizes(built(text, "msa", pause), 50_468, 422_530, 185_321)[not pause :]
        ]
    remark = (
        "Each distinct word is said once, alone; the paper does not say how. Its edition differs."
    )
    return Table(title, rows, remark)


def units(quran: list[Built]) -> Table:
    least = len(lexgen.unit_inventory())
    types = [part.statistics["syllable_types"] for part in quran]
    share = sum(t["CV"] + t["CL"] for t in types) / sum(sum(t.values()) for t in types)
    rows = [
        Row("the least inventory", 310, least),
        Row("whole open syllables", 168, len(lexgen.unit_inventory(extend=["syllables"])) - least),
        Row(
            "open syllables, %", 55, round(100 * share, 1), "in the Qur'an; the paper names no text"
        ),
    ]
    return Table("Section 5: the size of the inventory", rows)


def _sizes(corpus: Built, words: int, phonemes: int, syllables: int) -> list[Row]:
    totals = corpus.statistics["totals"]
    return [
        Row("vocabulary", words, totals["words"]),
        Row("phonemes", phonemes, totals["phones"]),
        Row("syllables", syllables, totals["syllables"]),
    ]
