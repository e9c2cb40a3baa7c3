"""Each refusal is a row that breaks a small valid build in one way."""

import re
import shutil

import pytest

from lexgen.checker import Fault, check_folder
from lexgen.errors import LexgenError

SILENCE = "kaldi/dict/silence_phones.txt"
OPTIONAL = "kaldi/dict/optional_silence.txt"
SPEECH = "kaldi/dict/nonsilence_phones.txt"
QUESTIONS = "kaldi/dict/extra_questions.txt"
LEXICON = "kaldi/dict/lexicon.txt"
LEXICONP = "kaldi/dict/lexiconp.txt"
LEXICONS = "kaldi/dict/lexiconp_silprob.txt"
SILPROB = "kaldi/dict/silprob.txt"
TEXT = "kaldi/text"
DIC = "sphinx/lexgen.dic"
PHONE = "sphinx/lexgen.phone"
FILLER = "sphinx/lexgen.filler"
FILEIDS = "sphinx/lexgen.fileids"
SAID = "sphinx/lexgen.transcription"

BUILD = {
    SILENCE: "SIL\nSPN\n",
    OPTIONAL: "SIL\n",
    SPEECH: "AE AE:\nL\nM\n",
    QUESTIONS: "SIL SPN\nAE:\n",
    LEXICON: "<unk> SPN\nلا L AE:\nلا L AE\nما M AE:\n",
    LEXICONP: "<unk> 1 SPN\nلا 1.0 L AE:\nلا 0.5 L AE\nما 1 M AE:\n",
    LEXICONS: (
        "<unk> 1 0.5 1 1 SPN\nلا 1.0 0.9 1.2 0.8 L AE:\nلا 0.5 0.01 1 1 L AE\nما 1 0.5 1 1 M AE:\n"
    ),
    SILPROB: "<s> 0.99\n</s>_s 1.5\n</s>_n 0.4\noverall 0.2\n",
    TEXT: "u1 لا ما\nu2 لا <unk>\n",
    DIC: "لا L AE:\nلا(2) L AE\nما M AE:\n",
    PHONE: "+SPN+\nAE\nAE:\nL\nM\nSIL\n",
    FILLER: "<s> SIL\n</s> SIL\n<sil> SIL\n<unk> +SPN+\n",
    FILEIDS: "ali/u1\nu2\n",
    SAID: "<s> لا ما </s> (u1)\n<s> لا(2) <unk> </s> (u2)\n",
}

# File, old text (empty to append), new text, line of the fault, words of its cause.
REFUSALS = [
    (OPTIONAL, "SIL", "SIL SPN", 1, "more than one phone"),
    (OPTIONAL, "", "SPN\n", 2, "more than one phone"),
    (OPTIONAL, "SIL", "L", 1, "not a silence phone"),
    (SILENCE, "", "SIL\n", 3, "already listed at silence_phones.txt:1"),
    (SPEECH, "", "L\n", 4, "already listed at nonsilence_phones.txt:2"),
    (SPEECH, "", "SPN\n", 4, "already listed at silence_phones.txt:2"),
    *[
        (SPEECH, "", f"{phone}\n", 4, "reserved form")
        for phone in ("#1", "<eps>", "X_B", "X_E", "X_S", "X_I")
    ],
    (SILENCE, "", "#1\n", 3, "reserved form"),
    (SPEECH, "L\nM", "L M", 2, 'separates the phones "L" and "M"'),
    (QUESTIONS, "", "Q\n", 3, '"Q" is in neither phone list'),
    (LEXICON, "", "ما M AE:\n", 5, "repeats line 4"),
    (LEXICON, "ما M AE:", "ما", 4, "has no phones"),
    (LEXICON, "ما M", "ما Q", 4, '"Q" is in neither phone list'),
    *[(LEXICON, "", f"{word} SIL\n", 5, "reserved") for word in ("<s>", "</s>", "<eps>", "#0")],
    (LEXICON, "<unk> SPN", "!SIL SIL", None, "no entry for the unknown word"),
    *[
        (LEXICONP, "0.5", value, 3, "probability")
        for value in ("0", "0.000", "1.01", "-0.5", "nan", "x", "\N{ARABIC-INDIC DIGIT ONE}")
    ],
    (LEXICONP, "ما 1 M AE:", "ما 1", 4, "has no phones"),
    (LEXICONP, "0.5 L AE", "0.5 M AE", 3, "differs from lexicon.txt:3"),
    (LEXICONP, "ما 1 M AE:\n", "", None, "3 entries but lexicon.txt has 4"),
    (LEXICONS, "ما", "لم", 4, "differs from lexiconp.txt:4"),
    (LEXICONS, "", "لم 1 0.5 1 1 L\n", None, "5 entries but lexiconp.txt has 4"),
    (LEXICONS, "0.5 0.01", "0 0.01", 3, "probability"),
    (LEXICONS, "0.01", "0", 3, "P(silence after)"),
    (LEXICONS, "0.9", "1.1", 2, "P(silence after)"),
    (LEXICONS, "1.2", "0", 2, "correction"),
    (SILPROB, "", "other 0.5\n", 5, "unexpected"),
    (SILPROB, "0.99", "0.9 0.9", 1, "unexpected"),
    (SILPROB, "0.99", "0", 1, "probability"),
    (SILPROB, "0.2", "2", 4, "probability"),
    (SILPROB, "1.5", "0", 2, "correction"),
    (SILPROB, "0.4", "-1", 3, "correction"),
    (SILPROB, "overall 0.2\n", "", None, 'no line for "overall"'),
    (TEXT, "u2", "u1", 2, "repeated"),
    (TEXT, "u2", "U2", 2, "out of order"),
    (TEXT, "ما", "لم", 1, '"لم" is not in the lexicon'),
    *[(TEXT, "ما", word, 1, "reserved") for word in ("<s>", "</s>", "#0")],
    (DIC, "لا(2)", "لا", 2, "repeats lexgen.dic:1"),
    (DIC, "لا L AE:\nلا(2)", "لا(2) L AE:\nلا", 1, "taken for a variant"),
    (DIC, "", "لم(حرف) L\n", 4, "taken for a variant"),
    (DIC, "", "لم\n", 4, "has no phones"),
    (DIC, "", "لم L Q\n", 4, '"Q" is not in the phone list'),
    *[(DIC, "", f"{word} SIL\n", 4, "is a filler") for word in ("<s>", "</s>", "<sil>")],
    (FILLER, "", "ما SIL\n", 5, "repeats lexgen.dic:3"),
    (FILLER, "<sil> SIL", "<sil> +SPN+", 3, "is not SIL"),
    (FILLER, "<sil> SIL\n", "", None, 'no entry for "<sil>"'),
    (FILLER, "+SPN+", "+spn+", 4, "not upper case"),
    (FILLER, "+SPN+", "+NSN+", 4, "not in the phone list"),
    (PHONE, "L\nM", "L M", 4, "more than one phone"),
    (PHONE, "", "L\n", 7, "repeats line 4"),
    (PHONE, "SIL\n", "", None, "SIL is not listed"),
    (PHONE, "", "Q\n", 7, "in no entry"),
    (PHONE, "", "l\n", 7, "differ only in case"),
    (PHONE, "", "#Q\n", 7, "taken for a comment"),
    (FILEIDS, "u2", " u2", 2, "starts with white space"),
    (FILEIDS, "u2", "u2 50 50", 2, "no length"),
    (SAID, "", "<s> ما </s> (u3)\n", None, "3 lines but lexgen.fileids has 2"),
    (SAID, "(u2)", "(u3)", 2, "does not match"),
    (SAID, " (u2)", "", 2, "does not end in an (id)"),
    (SAID, "(u2)", "(u(2))", 2, "does not end in an (id)"),
    (SAID, "(u2)", "(u 2)", 2, "holds white space"),
    (SAID, " (u2)", "(u2)", 2, "no space before the id"),
    (SAID, "<s> لا ", "لا ", 1, "not between <s> and </s>"),
    (SAID, " </s> (u1)", " (u1)", 1, "not between <s> and </s>"),
    (SAID, "لا(2)", "لا(3)", 2, '"لا(3)" is in neither'),
]

# File edited, old text, new text, file blamed, line, words of the cause.
REFUSALS_ELSEWHERE = [
    (QUESTIONS, "AE:", "AE AE:", SPEECH, 1, "no extra question separates"),
    (SAID, "لا(2)", "لا", PHONE, 2, '"AE" is in no training transcript'),
    (SAID, " <unk>", "", PHONE, 1, '"+SPN+" is in no training transcript'),
    (FILLER, "<unk> +SPN+\n", "", SAID, 2, '"<unk>" is in neither'),
    (FILEIDS, "", "u3\n", SAID, None, "2 lines but lexgen.fileids has 3"),
]

EVERYWHERE = {
    "byte-order mark": lambda data: b"\xef\xbb\xbf" + data,
    "carriage return": lambda data: data.replace(b"\n", b"\r\n"),
    "line is empty": lambda data: b"\n" + data,
    "U+00A0": lambda data: data.replace(b"\n", "\N{NO-BREAK SPACE}\n".encode(), 1),
    "U+000C": lambda data: data.replace(b"\n", b"\f\n", 1),
    "not UTF-8": lambda data: "لا".encode("cp1256") + data,
}

ACCEPTED = [
    (LEXICON, "ما M", "ما\tM"),
    (LEXICONP, "0.5", "1e-05"),
    (SILENCE, "SIL\nSPN", "SIL SPN"),
    (TEXT, "", "u3\n"),
    (DIC, "", ";; a comment\n## another\n"),
    (DIC, "", "sam L\nSam L\n>a$*'|{~ L\n(لا) L\n"),
    (FILEIDS, "u2", "long 0 50 u2"),
    (FILEIDS, "u2", "u2 a comment"),
    (SAID, "(u1)", "(ali/u1)"),
]


@pytest.fixture
def build(tmp_path):
    for name, text in {**BUILD, "manifest.json": "{}", "lexicon.tsv": "\r"}.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_bytes(text.encode())
    return tmp_path


@pytest.fixture
def foreign(build):
    """The same files, with nothing to say that lexgen wrote them."""
    (build / "manifest.json").unlink()
    return build


@pytest.fixture
def etc(foreign):
    folder = (foreign / "sphinx").rename(foreign / "etc")
    shutil.rmtree(foreign / "kaldi")
    for file in list(folder.iterdir()):
        part = "_train" if file.suffix in (".fileids", ".transcription") else ""
        file.rename(folder / f"news.v1{part}{file.suffix}")
    (folder / "news.v1_test.fileids").write_bytes(b"t1\n")
    (folder / "news.v1_test.transcription").write_bytes(b"unseen words (t1)\n")
    return folder


def edit(file, old, new):
    text = file.read_bytes().decode()
    assert old in text
    file.write_bytes((text.replace(old, new, 1) if old else text + new).encode())


def assert_named(folder, name, line, cause):
    result = check_folder(folder)
    assert not result.ok
    here = [fault for fault in result.faults if (fault.file, fault.line) == (folder / name, line)]
    assert any(cause in fault.cause for fault in here), result.faults


def test_a_valid_build_passes(build):
    result = check_folder(build)
    assert result.ok
    assert result.checked == (
        f"Kaldi dictionary in {build / 'kaldi/dict'}",
        f"Kaldi transcripts in {build / TEXT}",
        f"Sphinx dictionary in {build / DIC}",
        f"Sphinx transcripts in {build / SAID}",
    )


@pytest.mark.parametrize(("name", "old", "new", "line", "cause"), REFUSALS)
def test_refusal(build, name, old, new, line, cause):
    edit(build / name, old, new)
    assert_named(build, name, line, cause)


@pytest.mark.parametrize(("name", "old", "new", "blamed", "line", "cause"), REFUSALS_ELSEWHERE)
def test_refusal_in_another_file(build, name, old, new, blamed, line, cause):
    edit(build / name, old, new)
    assert_named(build, blamed, line, cause)


@pytest.mark.parametrize(("name", "old", "new"), ACCEPTED)
def test_accepted(build, name, old, new):
    edit(build / name, old, new)
    assert check_folder(build).faults == ()


@pytest.mark.parametrize("name", BUILD)
class TestEveryFile:
    @pytest.mark.parametrize("cause", EVERYWHERE)
    def test_encoding(self, build, name, cause):
        (build / name).write_bytes(EVERYWHERE[cause](BUILD[name].encode()))
        assert_named(build, name, 1, cause)

    def test_no_final_newline(self, build, name):
        (build / name).write_bytes(BUILD[name].encode()[:-1])
        assert_named(build, name, BUILD[name].count("\n"), "no newline")

    def test_deleted(self, build, name):
        (build / name).unlink()
        assert_named(build, name, None, "missing")

    def test_a_folder_in_its_place(self, build, name):
        (build / name).unlink()
        (build / name).mkdir()
        assert_named(build, name, None, "cannot be read")

    def test_empty(self, build, name):
        (build / name).write_bytes(b"")
        if name == QUESTIONS:
            edit(build / SPEECH, "AE AE:", "AE\nAE:")
            assert check_folder(build).ok
        else:
            assert_named(build, name, None, "empty")

    def test_binary(self, build, name):
        (build / name).write_bytes(bytes(range(256)))
        assert_named(build, name, None, "binary")

    def test_noise_gives_printable_faults(self, build, name):
        (build / name).write_bytes(bytes(range(1, 256)) * 3)
        faults = check_folder(build).faults
        assert faults
        assert all(str(fault).isprintable() for fault in faults)


@pytest.mark.parametrize("name", [SPEECH, LEXICON, DIC, PHONE, FILLER, FILEIDS, SAID])
def test_a_lost_file_is_one_fault(build, name):
    (build / name).unlink()
    assert len(check_folder(build).faults) == 1


def test_all_faults_come_in_one_run(build):
    for name in BUILD:
        edit(build / name, "", "\n")
    assert {fault.file for fault in check_folder(build).faults} == {build / name for name in BUILD}


def test_lines_are_numbered_through_a_long_file(build):
    edit(build / TEXT, "", "".join(f"v{n:05} لا ما\n" for n in range(20_000)) + "\nw لم\n")
    assert [fault.line for fault in check_folder(build).faults] == [20_003, 20_004]


def test_repeats_are_capped_and_counted(build):
    edit(build / TEXT, "", "".join(f"v{n:02} word{n}\n" for n in range(25)) + "a ما\n")
    *listed, other, rest = check_folder(build).faults
    assert [fault.line for fault in listed] == list(range(3, 13))
    assert "out of order" in other.cause
    assert rest.cause.startswith("15 more")


@pytest.mark.parametrize("kept", [LEXICON, LEXICONP])
@pytest.mark.parametrize("inside", ["kaldi", "kaldi/dict"])
def test_kaldi_needs_only_one_lexicon(foreign, kept, inside):
    edit(foreign / SPEECH, "AE AE:", "AE\nAE:")
    for name in {LEXICON, LEXICONP, LEXICONS, SILPROB, QUESTIONS} - {kept}:
        (foreign / name).unlink()
    assert check_folder(foreign / inside).ok
    (foreign / kept).unlink()
    assert [fault.file for fault in check_folder(foreign / inside).faults] == [foreign / LEXICON]


def test_silence_probabilities_need_silprob(foreign):
    (foreign / SILPROB).unlink()
    assert_named(foreign, SILPROB, None, "missing")


@pytest.mark.parametrize(
    ("word", "phone", "ok"), [("<UNK>", "L", True), ("<NOISE>", "SPN", True), ("لم", "L", False)]
)
def test_another_recipe_names_its_own_unknown_word(foreign, word, phone, ok):
    for name in (LEXICONP, LEXICONS):
        (foreign / name).unlink()
    edit(foreign / LEXICON, "<unk> SPN", f"{word} {phone}")
    edit(foreign / TEXT, "<unk>", word)
    assert check_folder(foreign).ok == ok


def test_an_etc_folder_has_any_base_name(etc):
    (etc / "spare.dic").write_bytes(b"word Q\n")
    result = check_folder(etc)
    assert result.ok
    assert len(result.checked) == 3
    assert check_folder(etc.parent) == result


def test_test_transcripts_must_match_their_ids(etc):
    edit(etc / "news.v1_test.fileids", "t1", "t2")
    assert_named(etc, "news.v1_test.transcription", 1, "does not match")


def test_test_transcripts_train_no_phone(etc):
    edit(etc / "news.v1_train.transcription", " ما", "")
    edit(etc / "news.v1_test.transcription", "unseen", "ما")
    assert_named(etc, "news.v1.phone", 5, "no training transcript")


def test_two_databases_keep_their_own_transcripts(etc):
    for file in list(etc.iterdir()):
        shutil.copy(file, etc / file.name.replace("v1", "v1_big"))
    edit(etc / "news.v1_big.dic", "", "لم L\n")
    edit(etc / "news.v1_big_train.transcription", "ما", "ما لم")
    assert check_folder(etc).faults == ()


@pytest.mark.parametrize(
    ("name", "cause"), [("absent", "no such folder"), ("notes", "not a folder"), (".", "holds no")]
)
def test_nothing_to_check(tmp_path, name, cause):
    (tmp_path / "notes").touch()
    with pytest.raises(LexgenError, match=f"{re.escape(str(tmp_path / name))}: .*{cause}"):
        check_folder(tmp_path / name)


def test_a_fault_reads_as_place_cause_remedy(tmp_path):
    assert str(Fault(tmp_path, 3, "cause", "remedy")) == f"{tmp_path}:3: cause; remedy"
    assert str(Fault(tmp_path, None, "cause", "remedy")) == f"{tmp_path}: cause; remedy"
