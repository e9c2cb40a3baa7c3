"""However a word is typed, it has the clean word's phones and headword."""

import re
import unicodedata

import pytest
from support import ROOT, lines_of, rows_of, said

import lexgen

FATHA, KASRA, DAMMA, FATHATAN, SHADDA, SUKUN = (
    "\u064e",
    "\u0650",
    "\u064f",
    "\u064b",
    "\u0651",
    "\u0652",
)
MARK = "[\u064b-\u0652]"
# A word with no mark but its ending, or with two bare letters after its only mark, is guessed.
OPEN = re.compile(f"[^\u064b-\u0652]+{MARK}*|إ{KASRA}\\w\\w")


def isolated_forms():
    """Each letter's first presentation form."""
    forms = {}
    for code in range(0xFE80, 0xFEF5):
        forms.setdefault(ord(unicodedata.normalize("NFKC", chr(code))), chr(code))
    return forms


def substitute(pattern, replacement):
    return lambda word: re.sub(pattern, replacement, word)


HABITS = {
    "no sukun": substitute(SUKUN, ""),
    "no mark before a long vowel": substitute(
        f"(?<=[^وفبكل{SUKUN}]){FATHA}(?=[اى])|{KASRA}(?=ي[^او\u064b-\u0652])", ""
    ),
    "no mark on the article": substitute(f"^ال{SUKUN}(?!ت)", "ال"),
    "a fatha on the article": substitute(f"^ا(?=ل{SUKUN}[أإمقكبح])", f"ا{FATHA}"),
    "shadda first": substitute(f"({MARK}){SHADDA}", f"{SHADDA}\\1"),
    "fathatan on the alif": substitute(f"{FATHATAN}({SHADDA}?[اى])", f"\\1{FATHATAN}"),
    "fatha on the alif of lam-alif": substitute(f"(?<=..ل){FATHA}ا", f"ا{FATHA}"),
    "repeated marks": substitute(MARK, r"\g<0>\g<0>"),
    "sukun on a long vowel": substitute(f"({KASRA}ي|{DAMMA}و)(?=[بتدرسلمن])", f"\\1{SUKUN}"),
    "dagger": substitute(f"(?<=^ه{FATHA})(?=ذ(?:{FATHA}ا|{KASRA}ه))|(?<=ى)$", "\u0670"),
    "tatweel": substitute("(?<=.)(?=[بتجسعفقلمنه])", "ــ"),
    "maqsura for ya": substitute(f"ي(?={MARK}*$)", "ى"),
    "presentation forms": lambda word: word.translate(isolated_forms()),
    "decomposed": lambda word: unicodedata.normalize("NFD", word),
    "persian": lambda word: word.translate(str.maketrans("كي", "کی")),
    "invisible marks": lambda word: "\u200f" + "\u200d".join(word) + "\u200e\ufeff",
}


@pytest.fixture(scope="module")
def words():
    rows = rows_of(ROOT / "tests/data/msa-phrases.tsv")
    kinds = ("article", "junction", "pause", "glides-hamza", "unwritten-long-vowel")
    text = " ".join(row["text"] for row in rows if row["kind"] in kinds)
    return sorted(set(re.findall("[\u0621-\u0652]+", unicodedata.normalize("NFC", text))))


def headwords(words, folder):
    folder.mkdir()
    (folder / "in.txt").write_text("\n".join(words), "utf-8")
    lexgen.build(folder / "in.txt", folder / "out", to=["kaldi"], variants="seen")
    return [line.split(" ")[1] for line in lines_of(folder / "out/kaldi/text")]


@pytest.mark.parametrize("habit", HABITS)
def test_a_habit_changes_nothing(habit, words, tmp_path):
    pairs = [(word, HABITS[habit](word)) for word in words]
    settled = ((a, b) for a, b in pairs if a != b and not OPEN.fullmatch(b))
    clean, typed = zip(*settled, strict=True)
    expected = zip(typed, said(clean, pause=False), headwords(clean, tmp_path / "a"), strict=True)
    found = zip(typed, said(typed, pause=False), headwords(typed, tmp_path / "b"), strict=True)
    assert [
        (ours, right) for ours, right in zip(found, expected, strict=True) if ours != right
    ] == []


def test_a_clean_word_is_its_own_headword(tmp_path):
    clean = "الْقَمَرُ وَالشَّمْسُ هَذَا اللَّهُ لِلَّهِ كَتَبُوا مِائَةٌ عَمْرٌو دَاوُدُ بْنُ كِتَابًا هُدًى اكْتُبْ"
    words = unicodedata.normalize("NFC", clean).split()
    assert headwords(words, tmp_path / "a") == words


def test_ya_for_maqsura():
    clean = ["إِلَى", "عَلَى", "حَتَّى", "مُوسَى", "رَمَى", "يَسْعَى", "الْكُبْرَى", "اشْتَرَى", "هُدًى", "تَعَالَى"]
    assert said(word.replace("ى", "ي") for word in clean) == said(clean)


@pytest.mark.parametrize("space", "\t\u00a0\u2003\u2009\u202f\u3000")
def test_any_space_parts_words(space):
    assert said([f"فِي{space}الْبَيْتِ"]) == ["f i | l b a j t"]
