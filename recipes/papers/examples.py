"""The worked examples of the paper on standard Arabic. Vowel marks are model-labelled."""

import csv
from pathlib import Path

import lexgen

from .rows import Row, Table

_LOWERED = {
    "قُنْفُذْ": "high low",
    "قُلْ": "low",
    "هُدْهُدْ": "high low",
    "سِمْسِمْ": "high low",
    "اِرْمِهْ": "high low",
}
_CODES = {
    "شَكَرْنَاهُمْ": "js000 as000 ks000 as110 rs100 ns000 as020 hs000 us009 ms000",
    "مِنْ فَضْلِكْ": "ms000 is010 fs001 fs000 as110 db000 ls000 is009 ks002",
    "أَيْنَ الْكِتَابْ": "hz000 ay000 ns000 as010 ls000 ks000 is000 ts000 as020 bs002",
    "جَاءَ التِّلْمِيذُ مِنْ مَدْرَسَتِهِ": "jb000 as020 hz000 as010 ts000 ts000 is010 ls000 ms000 is020 vb000"
    " us010 ms000 is010 ms001 ms000 as010 ds000 rs100 as100 ss000 as000 ts000 is009 hs000",
}
# The forms that the paper calls correct, in lexgen's IPA.
_LOANS = {
    "يُولْيُو": "juːljuː",
    "يُونْيُو": "juːnjuː",
    "فَرَاوْلَة": "faraːwlah",
    "جُغْرَافْيَا": "dʒuɣraːfjaː",
    "فِيزْيَاء": "fiːzjaːʔ",
    "كِيمْيَاء": "kiːmjaːʔ",
    "التَّاكْسِي": "ʔattaːksiː",
}


def syllables() -> Table:
    (line,) = lexgen.phonetize_lines(["السَّلَام"], alphabet="arpabet", syllables=True)
    row = Row(line.text, "E AE S . S AE . L AE: M", str(line))
    return Table("Table 2: the syllables of a word", [row])


def lowered_vowels() -> Table:
    rows = []
    for line in lexgen.phonetize_lines(_LOWERED, level="allophone", details=True):
        vowels = (features for features in line.words[0].features if "vowel" in features)
        heights = " ".join("low" if "lowered" in features else "high" for features in vowels)
        rows.append(Row(line.text, _LOWERED[line.text], heights))
    return Table("Table 3: the tongue's height in short i and u", rows)


def pharyngealization(data: Path) -> Table:
    title, path = "Tables 4 and 5: pharyngealized syllables", data / "pharyngealization.tsv"
    if not path.is_file():
        remedy = (
            "Copy the paper's two tables there: a header, then a word a row, with tabs between "
            "text (vowelled), syllables and pharyngealized (y or n for each syllable)."
        )
        return Table(title, remark=f"{path} is missing. {remedy}")
    with path.open(encoding="utf-8", newline="") as file:
        published = list(csv.DictReader(file, delimiter="\t"))
    lines = lexgen.phonetize_lines([row["text"] for row in published], syllables=True, pause=False)
    rows = [
        Row(
            row["syllables"],
            row["pharyngealized"],
            " ".join("ny"[syllable.pharyngealized] for syllable in line.syllables),
            f"the paper's row {row['note']}" if "conflicts" in row["note"] else "",
        )
        for row, line in zip(published, lines, strict=True)
    ]
    return Table(title, rows)


def codes() -> Table:
    lines = lexgen.phonetize_lines(_CODES, level="allophone", alphabet="code")
    rows = [Row(line.text, _CODES[line.text], str(line).replace(" | ", " ")) for line in lines]
    return Table("Table 8: five-character codes", rows)


def loanwords() -> Table:
    lines = lexgen.phonetize_lines(_LOANS)
    rows = [Row(line.text, _LOANS[line.text], "".join(line.words[0].phones)) for line in lines]
    remark = "The paper's column holds the correct forms; its own system got all seven wrong."
    return Table("Table 12: the words that the paper's rules mispronounced", rows, remark)
