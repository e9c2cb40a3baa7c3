"""What each reader decides, and how it says so."""

import io
import re
import shutil
import sys

import pytest
from forms import save, workbook, zipped
from hypothesis import given
from hypothesis import strategies as st
from support import SAMPLE, lines_of, open_corpus, rows_of

import lexgen
from lexgen.corpus.sentences import sentences
from lexgen.files.lines import BLOCK, read_lines


@pytest.fixture
def read(tmp_path):
    def read(name, content, **options):
        corpus = open_corpus(save(tmp_path, name, content), options)
        found = {utterance.id: " ".join(utterance.text.split()) for utterance in corpus}
        read.notes = "\n".join(corpus.notes)
        return found

    return read


@pytest.mark.parametrize(
    "text",
    [
        "3 كُتُبٍ\n4 أَقْلَامٍ\n5 بُيُوتٍ",
        "1.5 مِلْيُونٍ\n2.5 مِلْيَارٍ",
        "10:30 صَبَاحًا\n11:30 مَسَاءً",
        "1\n2\n3",
        "قَالَ\n1. ذَهَبَ\nجَاءَ\nنَامَ",
        "15-03-2024 يَوْمٌ\n16-03-2024 يَوْمٌ",
        "word قَالَ\nother قَالَ",
        "[noise] قَالَ\n<unk> قَالَ",
        "قِفَا نَبْكِ\tبِسِقْطِ اللِّوَى\nفَتُوضِحَ\tلِمَا نَسَجَتْهَا",
        "قَالَ, ذَهَبَ\nجَاءَ, نَامَ",
    ],
)
def test_what_only_looks_like_ids_is_text(read, text):
    assert list(read("a.txt", text).values()) == [" ".join(t.split()) for t in text.split("\n")]


def test_a_verses_two_numbers_are_no_list(read):
    assert "7|1|قَالَ" in read("a.txt", "7|1|قَالَ\n7|2|ذَهَبَ", reader="list").values()


def test_the_flag_settles_a_doubtful_list(read):
    text = "17 قَالَ\n40 ذَهَبَ\n9 جَاءَ"
    assert read("a.txt", text)["a-000001"] == "17 قَالَ"
    assert "--reader list" in read.notes
    assert read("a.txt", text, reader="list") == {"17": "قَالَ", "40": "ذَهَبَ", "9": "جَاءَ"}
    assert read("a.txt", "1. قَالَ\n2. جَاءَ", reader="text")["a-000001"] == "1. قَالَ"


def test_several_lists_do_not_share_ids(read):
    lists = dict.fromkeys(["a.txt", "b.txt"], "01. قَالَ\n02. جَاءَ")
    assert list(read("lists", lists)) == ["a-01", "a-02", "b-01", "b-02"]


def test_labs_of_one_name_keep_their_folders(read):
    labs = {"ali/1.lab": "قَالَ\nلَهُ", "huda/1.lab": "0 5 sil\n5 9 جَاءَ\n"}
    assert read("labs", labs) == {"ali/1": "قَالَ لَهُ", "huda/1": "<sil> جَاءَ"}


def test_the_vowelled_column_is_chosen_and_a_flag_names_another(read):
    table = "text,diacratized\nقال,قَالَ\n"
    assert list(read("a.csv", table).values()) == ["قَالَ"]
    assert '"diacratized"' in read.notes
    for column in "TEXT", "1":
        assert list(read("a.csv", table, text_column=column).values()) == ["قال"]


def test_cells_stay_as_they_are_written(read):
    table = 'id\tname\tsentence\n007\tx\t"قَالَ\nNA\ty\tجَاءَ" لَهُ\n'
    assert read("a.tsv", table) == {"007": '"قَالَ', "NA": 'جَاءَ" لَهُ'}
    assert list(read("a.tsv", table, id_column="name")) == ["x", "y"]
    assert list(read("a.tsv", table, new_ids=True)) == ["a-000002", "a-000003"]


def test_every_sheet_is_read(read):
    sheets = workbook([["text"], ["قَالَ"]], [["text"], ["جَاءَ"]])
    assert list(read("a.xlsx", sheets).values()) == ["قَالَ", "جَاءَ"]


def test_a_nested_field(read):
    cut = '{"id": "c1", "supervisions": [{"id": "s", "text": "قَالَ"}]}'
    assert read("cuts.jsonl", cut) == {"c1": "قَالَ"}


def test_a_transcriptions_variants_are_no_numbers(read):
    assert read("a.txt", "<s> قَالَ(2) <sil> لَهُ </s> (a)") == {"a": "قَالَ <sil> لَهُ"}


def test_a_books_apparatus_is_left_out_and_counted(read):
    book = "12 - قَالَ [ ص 386 ] لَهُ ( 3 / 14 )\nhttp://example.org/a?b=1\n7\nالْمَادَّةُ ( 9 ) &quot;"
    files = {"T/texts.txt/book.txt": book, "T/doc/notes.txt": "about"}
    assert list(read("t.zip", zipped(files)).values()) == ["قَالَ لَهُ", 'الْمَادَّةُ ( 9 ) "']
    for remark in "item numbers (4)", "addresses (1)", "notes.txt: passed over":
        assert remark in read.notes


def test_a_pages_words_stay_whole_and_its_lines_flow(read):
    page = "<html><p>قَ<font color=red>ا</font>لَ\nلَهُ<br>جَاءَ<p>نَامَ"
    assert list(read("a.html", page).values()) == ["قَالَ لَهُ", "جَاءَ", "نَامَ"]


def test_sentences(read):
    found = read("a.txt", 'قَالَ د. أَحْمَدُ: "جَاءَ 3.5." ثُمَّ نَامَ؟! نَعَمْ ...', sentences=True)
    assert found == {
        "a-000001-001": 'قَالَ د. أَحْمَدُ: "جَاءَ 3.5."',
        "a-000001-002": "ثُمَّ نَامَ؟!",
        "a-000001-003": "نَعَمْ ...",
    }


@given(st.text('قَال د.!؟" )\n3'))
def test_sentences_lose_nothing(text):
    assert " ".join(sentences(text)).split() == text.split()


def test_a_sample_takes_nothing(monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(SAMPLE.read_bytes())))
    corpus = open_corpus("-", {})
    assert corpus.sample() == corpus.sample() == lines_of(SAMPLE)
    assert [utterance.text for utterance in corpus] == lines_of(SAMPLE)


def test_a_build_inside_its_source_is_not_read_again(write):
    folder = write("corpus/a.txt", "قَالَ").parent
    for _ in range(2):
        assert lexgen.build(folder, folder / "out").tokens == 1


@pytest.mark.parametrize("encoding", ["cp1256", "iso-8859-6"])
def test_a_code_page_is_never_misread(data, encoding):
    vowelled = lines_of(data / "news-catt.txt")
    texts = [re.sub("[^\u0621-\u063a\u0641-\u0652 ]", "", line) for line in vowelled]
    texts += [re.sub("[\u064b-\u0652]", "", line) for line in texts]
    doubtful = []
    for text in filter(None, texts):
        try:
            assert list(read_lines(io.BytesIO(text.encode(encoding)), "a")) == [text]
        except lexgen.LexgenError as error:
            assert "--encoding" in str(error)
            doubtful.append(text)
    assert len(doubtful) < len(texts) / 20  # even one sentence nearly always shows which it is


def test_an_ambiguous_code_page_needs_the_flag(run, write):
    source = write("a.txt", "نهر".encode("cp1256"))  # لمر in ISO 8859-6
    assert "--encoding windows-1256" in run("phonetize", "-i", source).err
    assert '"نهر"' in run("phonetize", "-i", source, "--encoding", "windows-1256").err


def test_a_code_page_that_starts_late():
    content = b"a\n" * BLOCK + "قَالَ لَهُ".encode("cp1256")
    assert list(read_lines(io.BytesIO(content), "a"))[-1] == "قَالَ لَهُ"


def test_tashkeela_as_published(data, tmp_path):
    raw = data / "tashkeela/raw"
    archive = shutil.make_archive(tmp_path / "tashkeela", "zip", raw)
    plain, packed = ([u[:2] for u in open_corpus(source, {})] for source in (raw, archive))
    assert plain == packed
    assert not [text for _, text in plain if re.search("[<>]|&[a-z#]+;|://|Sulaiti", text)]
    lexgen.build(archive, tmp_path / "out", sentences=True, variants="seen", to=["kaldi"])
    rejected = {row["token"] for row in rows_of(tmp_path / "out/rejected.tsv")}
    assert not rejected & {"story", "title", "teiHeader", "<", ">"}
