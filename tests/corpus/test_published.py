"""Speech corpora as they are published: the cases of `../shared/cases/corpora`."""

import gzip
from pathlib import Path

import pytest
from forms import tarred, zipped
from support import assert_kaldi_accepts, files_of, lines_of, open_corpus, rows_of, table_of

import lexgen
from lexgen.corpus import reader
from lexgen.text.letters import bare

EXPECTED = Path(__file__).parents[3] / "shared/cases/corpora/expected.tsv"
NAMES = sorted({row["file"] for row in rows_of(EXPECTED)}) if EXPECTED.exists() else ["clean"]
NEW_READERS = {
    "textgrid": ["long.TextGrid", "short.TextGrid", "utf16.TextGrid"],
    "elan": ["talk01.eaf"],
    "transcriber": ["talk01.trs"],
    "mgb": ["mgb.xml", "mgb-buckwalter.xml"],
    "vtt": ["talk01.vtt"],
    "srt": ["talk01.srt"],
    "mlf": ["words.mlf"],
    "tdf": ["gale.tdf"],
    "ctm": ["words.ctm"],
    "stm": ["talk01.stm"],
    "telephone": ["callhome.txt", "callhome-script.txt"],
    "audacity": ["audacity.txt"],
    "lhotse": ["lhotse-cuts.jsonl"],
    "whisper": ["whisper.json"],
    "pairs": ["quoted-pairs.txt", "buckwalter-halabi.txt"],
    "fleurs": ["fleurs.tsv"],
    "ljspeech": ["ljspeech.csv"],
}


def words_of(folder):
    """Each utterance's, with one name for all spoken noise."""
    unknown = {
        line.split()[0]
        for line in lines_of(folder / "kaldi/dict/lexicon.txt")
        if line.endswith(" SPN")
    }
    return {
        id: " ".join("<unk>" if word in unknown else bare(word) for word in text.split())
        for id, text in table_of(folder / "kaldi/text").items()
    }


def assert_built_rightly(folder, name):
    expected = [row for row in rows_of(EXPECTED) if row["file"] == name]
    words, data = words_of(folder), folder / "kaldi/data/all"
    assert sorted(words.values()) == sorted(row["words"] for row in expected)
    ids = {text: id for id, text in words.items()}
    assert all(row["id"] in ("", ids[row["words"]]) for row in expected)
    assert data.exists() == bool(expected[0]["recording"])
    if not data.exists():
        return
    assert_kaldi_accepts(folder)
    renamed = {old: new for new, old in table_of(data / "utt2orig").items()}
    segments, speakers, sounds = (
        table_of(data / name) for name in ("segments", "utt2spk", "wav.scp")
    )
    voices = set()
    for row in expected:
        id = renamed.get(ids[row["words"]], ids[row["words"]])
        if row["start"]:
            recording, *times = segments[id].split()
            assert [recording, *map(float, times)] == [
                row["recording"],
                float(row["start"]),
                float(row["end"]),
            ]
        else:
            assert not segments
            assert f"/{row['recording']}.wav" in sounds[id].replace("\\040", " ")
        voices.add((row["speaker"] or id, speakers[id]))
    assert len(voices) == len(dict(voices)) == len(set(speakers.values()))


@pytest.mark.parametrize("name", NAMES)
def test_a_case_gives_its_words_times_and_speakers(name, cases, tmp_path):
    summary = lexgen.build(
        cases / "corpora" / name, tmp_path, headwords="bare", to=["kaldi", "mfa"], latin="reject"
    )
    assert_built_rightly(tmp_path, name)
    assert "--reader" in summary.readers[0]


@pytest.mark.parametrize("name", NAMES)
def test_a_case_is_read_alike_however_it_is_packed(name, cases, write):
    source = cases / "corpora" / name
    files = {f"a/{name}/{n}": c for n, c in files_of(source).items()} or {
        f"a/{name}": source.read_bytes()
    }
    packed = [write("a.zip", zipped(files)), write("a.tar.gz", tarred(files))]
    packed.append([write(f"gz/{n}.gz", gzip.compress(c)) for n, c in files.items()][0].parent)  # noqa: RUF015

    def read(source):
        # In a folder, the number of a list's item follows its file's name.
        return [
            (u.id.rpartition("-")[2] if "docx" in name else u.id, u.text, *u[5:])
            for u in open_corpus(source, {})
        ]

    assert [read(path) for path in packed] == [read(source)] * 3


@pytest.mark.parametrize(
    ("kind", "name"), [(k, n) for k, names in NEW_READERS.items() for n in names]
)
def test_a_format_is_known_by_its_content(kind, name, cases, write):
    corpus = open_corpus(write("data.txt", (cases / "corpora" / name).read_bytes()), {})
    assert len(list(corpus)) == 4
    assert corpus.readers[0].endswith(f"--reader {kind}")


@pytest.mark.parametrize("new_ids", [False, True])
@pytest.mark.parametrize(
    ("kind", "name"), [(k, n) for k, names in NEW_READERS.items() for n in names]
)
def test_without_its_reader_a_case_is_refused_or_read_rightly(
    kind, name, new_ids, cases, tmp_path, monkeypatch
):
    strict = {other: end for other, end in reader.STRICT_READERS.items() if other != kind}
    monkeypatch.setattr(reader, "STRICT_READERS", strict)
    monkeypatch.setattr(
        reader, "LOOSE_READERS", [other for other in reader.LOOSE_READERS if other != kind]
    )
    try:
        summary = lexgen.build(
            cases / "corpora" / name, tmp_path, headwords="bare", new_ids=new_ids
        )
    except lexgen.LexgenError as error:
        assert name in str(error)
        return
    assert f"--reader {kind}" not in summary.readers[0]
    if not new_ids:
        assert_built_rightly(tmp_path, name)
    assert sorted(words_of(tmp_path).values()) == sorted(
        r["words"] for r in rows_of(EXPECTED) if r["file"] == name
    )
