"""`--vocabulary`."""

import gzip
import re
import tracemalloc

import pytest
from support import SAMPLE, entries_of, files_of, lines_of, rows_of

import lexgen
from lexgen.lexicon import vocabulary

WORDS = ["فِي", "الْقِطَارِ", "مِنْ", "كُتُبٌ"]
ARPA = (
    "\\data\\\nngram 1=7\nngram 2={pairs}\n\n\\1-grams:\n-1\t<unk>\n-99\t<s>\t-0.5\n-1\t</s>\n"
    + "".join(f"-1.5\t{word}\t-0.3\n" for word in WORDS)
    + "\n\\2-grams:\n{rows}\n\\end\\\n"
)


def arpa(pairs=1):
    return ARPA.format(pairs=pairs, rows="".join(f"-0.2\tفِي ب{n}\n" for n in range(pairs)))


def each(form):
    return "".join(form.format(word=word, n=n) for n, word in enumerate(WORDS, 1))


@pytest.mark.parametrize("name", ["counts-first.txt", "counts-tab.txt", "words.txt", "model.arpa"])
def test_a_list_given_as_a_source_is_recognised(run, cases, here, name):
    status, _, err = run("build", cases / "side-files" / name, "-o", "out")
    assert (status, "so it is read as --vocabulary" in err) == (0, True)
    assert set(entries_of(here / "out")) - {"!SIL"} == {"في", "القطار", "المدينة", "كتب"}
    assert lexgen.check("out").ok
    assert (
        "give it to `lexgen build` as --vocabulary" in run("stats", cases / "side-files" / name).err
    )


@pytest.mark.parametrize(
    "content",
    [
        each("{word}\n"),
        each("   {n} {word}\n"),
        each("{word}\t1{n}\r\n").encode("utf-16"),
        "word;count\n" + each("{word};{n}\n"),
        "<eps> 0\n" + each("{word} {n}\n") + "#0 5\n<s> 6\n</s> 7\n",
        gzip.compress(arpa().encode()),
    ],
    ids=range(6),
)
def test_each_word_gets_its_start_joined_and_pausal_forms(write, here, content):
    lexgen.build([], "out", vocabulary=write("list", content), alphabet="ipa")
    assert {word: set(own) for word, own in entries_of(here / "out").items()} == {
        "فِي": {"f iː", "f i"},
        "الْقِطَارِ": {"ʔ a l q i tˤ aː r", "ʔ a l q i tˤ aː r i", "l q i tˤ aː r", "l q i tˤ aː r i"},
        "مِنْ": {"m i n", "m i n a", "m i n i"},
        "كُتُبٌ": {"k u t u b", "k u t u b u n", "k u t u b u n i"},
    }


def test_transcripts_and_counts_are_untouched(write, here):
    lexgen.build(SAMPLE, "one")
    listed = [*entries_of(here / "one"), "مَكْتَبَةٌ", "ڤِيدْيُو"]
    lexgen.build(SAMPLE, "two", vocabulary=write("list", "\n".join(listed)))
    one, two = files_of(here / "one"), files_of(here / "two")
    for name in "kaldi/text", "sphinx/lexgen.transcription", "sphinx/lexgen.phone":
        assert one[name] == two[name], name
    for name in "lexicon.tsv", "kaldi/dict/lexiconp_silprob.txt", "sphinx/lexgen.dic":
        assert set(one[name].splitlines()) < set(two[name].splitlines()), name
    assert lexgen.check("two").ok


def test_a_word_keeps_its_own_spelling(write, here):
    words = ["2024", "كتـــاب", "قَالَ", "قال", "[noise]", "Google"]
    lexgen.build(SAMPLE, "out", headwords="bare", vocabulary=write("list", "\n".join(words)))
    found = entries_of(here / "out")
    assert set(words) <= set(found)
    assert "K IH T AE: B" in found["كتـــاب"]
    assert found["2024"][0].startswith("E AE L F")
    assert found["[noise]"] == ["NSN"]


def test_what_cannot_be_read_is_listed(run, write, here):
    write("list", "قَالَ\nΠλάτων\n...\nكُتُب(2)\n")
    status, _, err = run("build", "--vocabulary", "list", "-o", "out")
    assert (status, "cannot be read (3)" in err) == (0, True)
    lost = {row["token"]: (row["file"], row["line"]) for row in rows_of(here / "out/rejected.tsv")}
    assert lost == {"Πλάτων": ("list", "2"), "...": ("list", "3"), "كُتُب(2)": ("list", "4")}


def test_the_spoken_style_has_joined_forms_too(write, here):
    lexgen.build([], "out", vocabulary=write("list", each("{word}\n")), style="spoken")
    found = entries_of(here / "out")
    assert {"F IY", "F IH"} <= set(found["فِي"])
    assert "L Q IH TT AE: R" in found["الْقِطَارِ"]


@pytest.mark.parametrize("options", [{}, {"script": "buckwalter", "max_variants": 2}])
def test_batches_change_nothing(write, here, monkeypatch, options):
    words = [*sorted(set(SAMPLE.read_text("utf-8").split()))[::3], "إِسَأَ", "12", "[noise]"]
    told, path = [], write("list", "\n".join(words))
    lexgen.build(SAMPLE, "one", vocabulary=path, guess="none", **options)
    monkeypatch.setattr(vocabulary, "BATCH", 7)
    lexgen.build(SAMPLE, "two", vocabulary=path, guess="none", progress=told.append, **options)
    assert files_of(here / "one") == files_of(here / "two")
    assert sum(told) == SAMPLE.stat().st_size + path.stat().st_size


def test_running_text_is_covered(data, write, here):
    lines = lines_of(data / "vowels/dev-news.txt")[:100]
    tokens = [
        (word.text, str(word))
        for line in lexgen.phonetize_lines(lines, alphabet="arpabet", guess="none")
        for word in line.words
        if re.fullmatch("[\u0621-\u0652]{3,}", word.text) and str(word) != "<unk>"
    ]
    path = write("list", "\n".join(word for word, _ in tokens))
    lexgen.build([], "out", vocabulary=path, guess="none", to=[])
    found = entries_of(here / "out")
    assert len(tokens) > 1500
    assert [(word, phones) for word, phones in tokens if phones not in found[word]] == []


def test_longer_n_grams_are_not_held(write, here):
    def peak(pairs):
        path = write("lm.arpa", arpa(pairs))
        tracemalloc.start()
        lexgen.build([], "out", vocabulary=path, to=[])
        size = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return size

    assert peak(60_000) > peak(160_000) - 2_000_000  # the further lines would take 12 MB


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (arpa()[:-8], "list:15: the language model is cut off"),
        (arpa()[:90], "cut off"),
        (gzip.compress(arpa(500).encode())[:-300], "list"),
        (arpa().replace("1=7", "1=9"), "has 7 1-grams, and its header says 9"),
        (b"mmap lm http\x00\x00", "KenLM's binary format; give the ARPA file"),
        ("فِي\nقَالَ الرَّجُلُ لَهُ\nمِنْ\n", 'list:2: "قَالَ الرَّجُلُ لَهُ" is not one word'),
        ("<s>\n</s>\n", "it holds no words"),
    ],
    ids=range(7),
)
def test_a_faulty_list_is_refused(run, write, here, content, message):
    write("list", content)
    status, _, err = run("build", "--vocabulary", "list", "-o", "out")
    assert (status, message in err) == (1, True), err
    assert not (here / "out").exists()
