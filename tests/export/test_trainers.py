"""The files for MFA, HTK and k2, their checks, and every trainer's fillers."""

import re
import shutil
import unicodedata

import pytest
from support import SAMPLE, lines_of, rows_of

import lexgen
from lexgen.export import formats, mfa

ALL = list(formats.TRAINERS)
TEXT = "a1 قَدْ [noise] قَدَمٌ <UNK> <sil> ж\nspk/b2 3.5 [laughter] 21 ﷺ قَدْ\n"


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("trainers")
    (folder / "text").write_text(TEXT, "utf-8")
    options = {"headwords": "original", "variants": "seen", "alphabet": "xsampa"}
    lexgen.build(folder / "text", folder / "out", to=ALL, **options)
    return folder / "out"


def test_each_check_passes_together_and_alone(built, tmp_path):
    assert lexgen.check(built).faults == ()
    for name, trainer in formats.TRAINERS.items():
        result = lexgen.check(shutil.copytree(built / name, tmp_path / f"my-{name}"))
        assert result.faults == ()
        assert {line.split()[0] for line in result.checked} == {trainer.title}


def test_tags_are_each_trainers_fillers(built):
    expected = {
        "kaldi/dict/lexicon.txt": ["[noise] NSN", "[laughter] LAU", "<UNK> SPN", "<sil> SIL"],
        "kaldi/dict/silence_phones.txt": ["SIL", "SPN", "NSN", "LAU"],
        "kaldi/text": ["a1 قَدْ [noise] قَدَمٌ <UNK> <sil> <unk>"],
        "sphinx/lexgen.filler": ["[noise] +NSN+", "<UNK> +SPN+", "<sil> SIL"],
        "htk/dict": ["[noise] [] nsn", "<sil> [] sil"],
        "k2/lexicon.txt": ["!SIL SIL", "[noise] NSN"],
        "mfa/corpus/a1.lab": ["قَدْ [noise] قَدَمٌ <unk> <unk>"],
        "lexicon.tsv": ["[noise]\tNSN\t1\t1.0\tfiller"],
    }
    for name, lines in expected.items():
        assert set(lines) <= set(lines_of(built / name)), name
    assert [row["token"] for row in rows_of(built / "rejected.tsv")] == ["ж"]


def test_mfa_reads_back_the_same_entries(tmp_path):
    lexgen.build(SAMPLE, tmp_path / "out", to=["mfa"], alphabet="ipa")
    found = set()
    for word, *fields in map(str.split, lines_of(tmp_path / "out/mfa/lexgen.dict")):
        numbers = [field for field in fields if re.match(r"(\d+\.\d+|1)\b", field)]
        assert numbers == fields[:4]
        found.add((unicodedata.normalize("NFKC", word), " ".join(fields[4:]), numbers[0]))
    rows = rows_of(tmp_path / "out/lexicon.tsv")
    assert found == {(row["word"], row["phones"], row["probability"]) for row in rows}


def test_headwords_that_mfa_would_cut_are_mended(built):
    assert lines_of(built / "mfa/corpus/spk/b2.lab") == ["3_5 [laughter] 21 صلى_الله_عليه_وسلم قَدْ"]


def test_a_huge_corpus_gets_no_labs(run, tmp_path, monkeypatch):
    monkeypatch.setattr(mfa, "MAX_LABS", 1)
    assert "too many utterances" in run("build", SAMPLE, "-o", tmp_path / "o", "--to", "mfa").out
    assert len(lines_of(tmp_path / "o/mfa/text")) == len(lines_of(SAMPLE))
    assert lexgen.check(tmp_path / "o").ok


def test_htk_quotes_numbers_and_escapes_backslashes(built):
    assert r'"21" 1.0 w a: X\\ i d u n w a ?\\ i S r u: n a' in lines_of(built / "htk/dict")
    labels = lines_of(built / "htk/words.mlf")
    assert labels[:3] == ["#!MLF!#", '"*/a1.lab"', "قَدْ"]
    assert '"3.5"' in labels


def test_k2_marks_a_pronunciation_that_is_repeated_or_starts_another(built):
    marked = [line for line in lines_of(built / "k2/lexicon_disambig.txt") if "#" in line]
    assert marked == ["!SIL SIL #1", "<UNK> SPN #1", "<sil> SIL #2", "<unk> SPN #2", "قَدْ q a d #1"]
    tokens, words = (
        [line.split()[0] for line in lines_of(built / f"k2/{name}.txt")]
        for name in ("tokens", "words")
    )
    assert tokens == ["<eps>", *sorted(tokens[1:-3]), "#0", "#1", "#2"]
    assert words == ["<eps>", *sorted(words[1:-3]), "#0", "<s>", "</s>"]


@pytest.mark.parametrize(
    ("id", "trainer", "cause"),
    [
        ("a (1)", "kaldi", "holds a space"),
        ("a(1)", "sphinx", "will not do for Sphinx"),
        ("/a", "mfa", "will not do for MFA"),
        ("a*", "htk", "will not do for HTK"),
    ],
)
def test_an_id_that_a_trainer_cannot_take(write, tmp_path, id, trainer, cause):
    source = write("in.csv", f"id,text\n{id},قَالَ")
    with pytest.raises(lexgen.LexgenError, match=f"in.csv:2: .*{cause}.*--new-ids"):
        lexgen.build(source, tmp_path / "out", to=[trainer])


def test_options_that_a_trainer_cannot_take(tmp_path):
    with pytest.raises(lexgen.LexgenError, match="MFA lower-cases"):
        lexgen.build(SAMPLE, tmp_path / "out", to=["mfa"], script="buckwalter")
    for trainer, phone in ("htk", "a-b"), ("mfa", "1"), ("kaldi", "a_B"), ("k2", "sil"):
        with pytest.raises(lexgen.LexgenError, match=f'the phone "{phone}"'):
            formats.check_phones([trainer], ["a", phone])


@pytest.mark.parametrize(
    ("file", "line", "cause"),
    [
        ("mfa/lexgen.dict", "ب\t1e-05\tb", "is taken for a phone"),
        ("mfa/lexgen.dict", "ب\t1 b", "is taken for a number"),
        ("mfa/lexgen.dict", "ب\t2.5\tb", "is not in (0, 1]"),
        ("mfa/lexgen.dict", "ب\t0.5", "has no phones"),
        ("mfa/lexgen.dict", "$ams\tb", "cuts words at punctuation"),
        ("mfa/lexgen.dict", "tib\tb\nTib\tb", "differ only in case"),
        ("mfa/corpus/a1.lab", "جَاءَ", "is not in the dictionary"),
        ("htk/dict", "a q", "out of order"),
        ("htk/dict", "\ufdfb 'a q", "opens a quotation"),
        ("htk/dict", "\ufdfb 2a", "taken for a probability"),
        ("htk/dict", "\ufdfb q-a", "taken for a triphone"),
        ("htk/dict", "\ufdfb zz", "not in monophones"),
        ("htk/words.mlf", '"*/c.lab"\n21\n.', "taken for a time"),
        ("htk/words.mlf", '"*/c.lab"\nجَاءَ\n.', "is not in dict"),
        ("htk/words.mlf", '"*/a1.lab"\n.', "is repeated"),
        ("htk/phones.mlf", '"*/c.lab"\nq', "does not end"),
        ("k2/lexicon.txt", "<eps> q", "is reserved"),
        ("k2/lexicon.txt", "ب 0.5 q", "is taken for a phone"),
        ("k2/lexicon.txt", "ب q", 'the symbol "ب" is missing'),
        ("k2/lexicon_disambig.txt", "ب q", "or start them"),
        ("k2/tokens.txt", "zz 1", "is repeated"),
    ],
)
def test_check_finds(built, tmp_path, file, line, cause):
    copy = shutil.copytree(built, tmp_path / "out")
    with (copy / file).open("a", encoding="utf-8") as stream:
        stream.write(f"{line}\n")
    assert any(cause in fault.cause for fault in lexgen.check(copy).faults)
