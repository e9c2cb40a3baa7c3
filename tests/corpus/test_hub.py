"""Parquet, Arrow and Hugging Face data sets, written by the real library and read offline."""

import sys

import pytest
from support import open_corpus

import lexgen

TEXTS = ["قَالَ لَهُ", "ذَهَبَ الْوَلَدُ"]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """The audio is no sound at all, so any attempt to decode it fails."""
    folder = tmp_path_factory.mktemp("hub")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("HF_HUB_OFFLINE", "1")
        patch.setenv("HF_HOME", str(folder / "cache"))
        datasets = pytest.importorskip("datasets")
        assert datasets.config.HF_HUB_OFFLINE
        audio = [{"bytes": b"no sound", "path": f"{name}.wav"} for name in "ab"]
        rows = datasets.Dataset.from_dict(
            {"id": ["007", "NA"], "audio": audio, "sentence": TEXTS, "speaker_id": [7, 8]}
        )
        rows = rows.cast_column("audio", datasets.Audio())
        rows.to_parquet(folder / "repo/train.parquet")
        rows.save_to_disk(folder / "saved")
        yield folder


@pytest.mark.parametrize(
    "source", ["{}/repo/train.parquet", "{}/repo", "{}/saved", "hf:{}/repo", "hf:{}/repo::train"]
)
def test_rows_are_read_and_audio_is_not(folder, source):
    corpus = open_corpus(source.format(folder), {})
    found = [(u.id, u.text, u.recording, u.speaker) for u in corpus]
    assert found == list(zip(["007", "NA"], TEXTS, "ab", "78", strict=True))


def test_a_wrong_split(folder):
    with pytest.raises(lexgen.LexgenError, match=r"cannot be read.*nonesuch"):
        list(open_corpus(f"hf:{folder}/repo::nonesuch", {}))


def test_a_cut_file(folder, write):
    source = write("cut.parquet", (folder / "repo/train.parquet").read_bytes()[:-9])
    with pytest.raises(lexgen.LexgenError, match=r"cut\.parquet.*cut short"):
        list(open_corpus(source, {}))


@pytest.mark.parametrize("source", ["{}/a.parquet", "hf:{}"])
def test_without_the_extra(source, write, tmp_path, monkeypatch):
    write("a.parquet", "PAR1")
    for name in "datasets", "pyarrow":
        monkeypatch.setitem(sys.modules, name, None)
    with pytest.raises(lexgen.LexgenError, match=r"pip install 'datasets"):
        list(open_corpus(source.format(tmp_path), {}))
