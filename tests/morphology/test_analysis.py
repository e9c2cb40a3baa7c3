"""Expected forms are those of the grammars' paradigms (model-labelled)."""

import csv
import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lexgen
from lexgen import LexgenError, analyze, analyze_lines, generate
from lexgen.arabic.morphology.load import default_analyzer
from lexgen.arabic.morphology.script import RADICALS
from lexgen.text.letters import bare


def nfc(text):
    return unicodedata.normalize("NFC", text)


def analyses(word):
    return analyze(word)[0].analyses


@pytest.mark.parametrize(
    ("root", "pattern", "features", "words"),
    [
        ("كتب", "فَعَلَ", "Person=2", "كَتَبْتَ كَتَبْتِ كَتَبْتُمَا كَتَبْتُمْ كَتَبْتُنَّ"),
        ("قول", "I", "Person=1 Aspect=Perf Voice=Act", "قُلْتُ قُلْنَا"),
        ("خوف", "I", "Person=1 Aspect=Perf Voice=Act", "خِفْتُ خِفْنَا"),
        ("سكت", "فَعَلَ", "Person=1", "سَكَتُّ سَكَتْنَا"),
        ("دعو", "فَعَلَ", "Person=3", "دَعَا دَعَتْ دَعَوَا دَعَتَا دَعَوْا دَعَوْنَ"),
        ("رمي", "فَعَلَ", "Person=3", "رَمَى رَمَتْ رَمَيَا رَمَتَا رَمَوْا رَمَيْنَ"),
        ("نسي", "فَعِلَ", "Person=3", "نَسِيَ نَسِيَتْ نَسِيَا نَسِيَتَا نَسُوا نَسِينَ"),
        ("وقي", "I", "Mood=Imp", "قِ قِي قِيَا قُوا قِينَ"),
        ("مدد", "فَعَلَ", "Mood=Jus Voice=Act Person=1", "أَمْدُدْ أَمُدَّ نَمْدُدْ نَمُدَّ"),
        ("ءكل", "يَفْعُلُ", "Person=1 Mood=Ind", "آكُلُ نَأْكُلُ"),
        ("بدء", "فَعَلَ", "Person=3 Number=Dual", "بَدَآ بَدَأَتَا"),
        ("قوم", "X", "Aspect=Imp Voice=Pass Person=1 Mood=Jus", "أُسْتَقَمْ نُسْتَقَمْ"),
        ("حوذ", "اِسْتَفْعَلَ", "Person=1", "اِسْتَحْوَذْتُ اِسْتَحْوَذْنَا"),
        ("دحرج", "تَفَعْلَلَ", "Person=1", "تَدَحْرَجْتُ تَدَحْرَجْنَا"),
        ("قضي", "فَاعِل", "Gender=Masc Number=Sing Definite=Ind", "قَاضٍ قَاضِيًا قَاضٍ"),
        ("صفو", "مُفْتَعَل", "Gender=Masc Number=Plur Definite=Ind Case=Nom", "مُصْطَفَوْنَ"),
        ("سجد", "مَفَاعِل", "Definite=Ind", "مَسَاجِدُ مَسَاجِدَ مَسَاجِدَ"),
        ("شيء", "فَعْل", "Definite=Ind Case=Acc Number=Sing", "شَيْئًا"),
    ],
)
def test_paradigms(root, pattern, features, words):
    wanted = dict(pair.split("=") for pair in features.split())
    found = generate(root, pattern=pattern, features=wanted)
    assert [word.vowelled for word in found] == nfc(words).split()


@pytest.mark.parametrize("row", default_analyzer().tables["radicals"], ids=lambda row: row["rule"])
def test_each_rule_gives_its_example(row):
    root, word = nfc(row["example"]).split()
    forms = generate(root, features={"Person": "1"}) if word.endswith("تُ") else generate(root)
    is_stem = bare(word[-1]) or word[-1] == "\N{ARABIC SHADDA}"
    nouns = generate(root, features={"Definite": "Cons", "Case": "Gen"}) if is_stem else ()
    jussives = generate(root, features={"Mood": "Jus"}) if word[-1] == "ْ" else ()
    texts = {form.vowelled for form in (*forms, *nouns, *jussives)}
    assert word in texts or nfc(word + "ِ") in texts


@pytest.mark.parametrize(
    ("word", "root", "pattern", "vowelled"),
    [
        ("وسيكتبونها", "كتب", "يَفْعُلُ", "وَسَيَكْتُبُونَهَا"),
        ("بالمدرسة", "درس", "مَفْعَلَة", "بِالْمَدْرَسَةِ"),
        ("للّغة", "لغو", "", "لِلُّغَةِ"),
        ("اتصلوا", "وصل", "اِفْتَعَلَ", "اِتَّصَلُوا"),
        ("قضايا", "قضي", "فَعَائِل", "قَضَايَا"),
        ("كُتِب", "كتب", "فُعِلَ", "كُتِبَ"),
        ("أعلنّا", "علن", "أَفْعَلَ", "أَعْلَنَّا"),
        ("كتاباً", "كتب", "فِعَال", "كِتَابًا"),
        ("اعلنت", "علن", "أَفْعَلَ", "أَعْلَنَتْ"),
        ("للحكومه", "حكم", "فُعُولَة", "لِلْحُكُومَةِ"),
        ("فى", "", "", "فِي"),
        ("عليهم", "", "", "عَلَيْهِمْ"),
    ],
)
def test_the_first_analysis(word, root, pattern, vowelled):
    first = analyses(word)[0]
    assert (first.root, first.pattern, first.vowelled) == (root, nfc(pattern), nfc(vowelled))


def test_affixes_and_features():
    first = analyses("وسيكتبونها")[0]
    assert first.prefixes == ("وَ", "سَ")
    assert [bare(suffix) for suffix in first.suffixes] == ["ون", "ها"]
    assert {"Aspect": "Imp", "Number": "Plur", "Person": "3"}.items() <= first.features.items()


def test_marks_narrow_the_choice():
    assert {nfc("كَتَبَ"), nfc("كُتِبَ"), nfc("كُتُبٌ")} <= {a.vowelled for a in analyses("كتب")}
    assert {a.vowelled for a in analyses("كَتَبَ")} == {nfc("كَتَبَ")}


def test_a_stem_in_no_list_is_analysed_from_its_pattern():
    found = [a for a in analyses("استغظف") if a.root == "غظف"]
    assert found[0].pattern == nfc("اِسْتَفْعَلَ")
    assert not found[0].listed


@pytest.mark.parametrize(
    ("word", "reason"),
    [
        ("ضصثقفغعهخح", "no pattern"),
        ("ون" * 5000, "longer than"),
        ("كَُتب", "contradict"),
        ("word", "not an Arabic word"),
    ],
    ids=["no pattern", "long", "clash", "Latin"],
)
def test_a_word_with_no_analysis_says_why(word, reason):
    (found,) = analyze(word)
    assert not found.analyses
    assert reason in found.reason


@pytest.mark.parametrize(
    ("root", "options", "named"),
    [
        ("قال", {}, "قال"),
        ("ktb", {}, "ktb"),
        ("كتب", {"pattern": "مفعلول"}, "مفعلول"),
        ("كتب", {"pattern": ""}, "unknown pattern"),
        ("دحرج", {"pattern": "X"}, "دحرج"),
        ("كتب", {"features": {"Tense": "Past"}}, "Tense"),
        ("كتب", {"features": {"Number": "Many"}}, "Many"),
    ],
)
def test_what_is_unknown_is_named(root, options, named):
    with pytest.raises(LexgenError, match=named):
        generate(root, **options)


radical = st.sampled_from("ويءنتل") | st.sampled_from(RADICALS)


@settings(max_examples=120)
@given(
    st.sampled_from(default_analyzer().patterns.all),
    st.lists(radical, min_size=4, max_size=4),
    st.data(),
)
def test_every_generated_word_analyses_back(pattern, radicals, data):
    if data.draw(st.integers(0, 5)) == 0:
        radicals[2] = radicals[1]
    root = "".join(radicals[: 4 if "4" in pattern.notation else 3])
    words = generate(root, pattern=pattern.name)
    for word in (
        data.draw(st.lists(st.sampled_from(words), min_size=1, max_size=3)) if words else ()
    ):
        assert (root, word.pattern) in {(a.root, a.pattern) for a in analyses(word.vowelled)}


def test_the_roots_of_a_treebank(data):
    with (data / "roots-padt.tsv").open(encoding="utf-8") as stream:
        rows = list(csv.DictReader(stream, delimiter="\t"))[-500:]
    found = [[a.root for a in w[0].analyses] for w in analyze_lines(row["bare"] for row in rows)]
    pairs = list(zip(rows, found, strict=True))
    assert sum(roots[:1] == [row["root"]] for row, roots in pairs) >= 0.968 * len(rows)
    assert sum(row["root"] in roots for row, roots in pairs) >= 0.986 * len(rows)


@pytest.mark.parametrize(
    ("root", "pattern", "prefix", "pronoun", "word"),
    [
        ("كتب", "مفعول", "وبال", "", "وَبِالْمَكْتُوبِ"),
        ("كتب", "فاعل", "لل", "", "لِلْكَاتِبِ"),
        ("كتب", "I", "فس", "ها", "فَسَيَكْتُبُهَا"),
        ("درس", "مفعلة", "ب", "هم", "بِمَدْرَسَتِهِمْ"),
        ("دعو", "فَعَلَ", "", "ه", "دَعَاهُ"),
    ],
)
def test_words_are_generated_with_clitics(root, pattern, prefix, pronoun, word):
    found = lexgen.generate(root, pattern=pattern, prefix=prefix, pronoun=pronoun)
    assert word in [own.vowelled for own in found]


def test_an_unknown_clitic_is_refused():
    with pytest.raises(lexgen.LexgenError, match="unknown prefix"):
        lexgen.generate("كتب", prefix="بو")
    with pytest.raises(lexgen.LexgenError, match="choose one of ه, ها"):
        lexgen.generate("كتب", pronoun="هو")
